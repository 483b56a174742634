// How fast a run is recorded: against other steppers, the floor, a larger input, and `vm`.

import { machines, record, run } from '../../src/core';
import { runOnFloor } from './floor';
import { check, faster, medians, memoryKeptBy, within } from './measure';
import { runJsInterpreter, runJsSlang } from './peers';
import * as programs from './programs';

const FIB = programs.fib(20);
const PROGRAMS = { 'fib 20': FIB, ...programs.CONTROL_HEAVY };
/** They substitute, or run Prolog. */
const WITHOUT_ENVIRONMENT = ['reduce', 'ck', 'prolog'];

export async function* peers() {
  const source = programs.fibInJavaScript(20);
  check('vm', run(FIB).stdout, '6765\n');
  check('js-slang', (await runJsSlang(source)).value, 6765);
  check('js-interpreter', runJsInterpreter(source), 6765);
  const [ours, slang, interpreter] = await medians([
    () => record(FIB),
    () => runJsSlang(source),
    () => runJsInterpreter(source),
  ]);
  yield faster('recording fib 20, against js-slang running it', [ours, slang], 15);
  yield faster('the same, against js-interpreter', [ours, interpreter], 4);
}

export async function* floor() {
  for (const [name, source] of Object.entries(PROGRAMS)) {
    check(`The floor, on ${name},`, runOnFloor(source), run(source).stdout);
    const times = await medians([() => record(source), () => runOnFloor(source)], 21);
    yield within(`${name}, against the floor`, times, 6);
  }
}

export async function* scaling() {
  for (const [what, program, size] of [
    ['steps', programs.shallow, 15_000],
    ['depth', programs.deep, 20_000],
    ['captures, in a generator', programs.generator, 5000],
    ['captures, in state by shift0', programs.state, 5000],
    ['captures, breadth-first by control', programs.breadthFirst, 5000],
    ['effects', programs.effects, 2000],
    ['winds', programs.winds, 1000],
    ['uses of a macro', programs.macroUses, 200],
    ['text, in ML', programs.definitions, 800],
    ['text, in Scheme', programs.definitionsInScheme, 700],
  ]) {
    const sources = [program(10 * size), program(size)];
    check(`Ten times the ${what}`, run(sources[0]).error?.message, undefined);
    const jobs = sources.map((source) => () => record(source));
    yield within(`ten times the ${what}`, await medians(jobs, 5), 12);
    const kept = sources.map((source) => memoryKeptBy(() => record(source)).megabytes);
    yield within('the memory that it keeps', kept, 12, 'MB');
  }
}

/** For each machine, the program on which it does worst against `vm`. */
export async function* others() {
  for (const { id: machine } of machines) {
    if (machine === 'vm' || WITHOUT_ENVIRONMENT.includes(machine)) continue;
    const measured = [];
    for (const [name, source] of Object.entries(PROGRAMS)) {
      // `fibers` must clone a continuation that is called twice.
      const options = { machine, multiShot: run(source, { machine }).error?.kind === 'one-shot' };
      const { stdout, error } = run(source, options);
      if (error?.kind === 'wrong-machine') continue;
      check(`${machine}, on ${name},`, stdout, run(source).stdout);
      const times = await medians([() => record(source, options), () => record(source)], 5);
      measured.push({ name, times, ratio: times[0] / times[1] });
    }
    const [{ name, times }] = measured.sort((a, b) => b.ratio - a.ratio);
    yield within(`\`${machine}\` against \`vm\`: ${name}`, times, 4);
  }
}

/** The CPS machines have no delimiter, so `others` gives them no program that captures. */
export async function* callcc() {
  const source = programs.coroutines(10_000);
  const on = (machine) => () => record(source, { machine, tailCalls: true });
  for (const machine of ['cps-recycle', 'cps-one-shot']) {
    check(`${machine}, on coroutines,`, on(machine)().outcome.stdout, '1\n');
    const times = await medians([on(machine), on('vm')], 5);
    yield within(`\`${machine}\` against \`vm\`: 20,000 switches by callcc`, times, 4);
  }
}

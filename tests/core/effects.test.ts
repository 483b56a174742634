// OCaml's effects and exceptions. tests/programs/ml/effects-*.ml and exceptions.ml have their outputs.

import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { machines, record, run } from '../../src/core';
import { plain } from '../../src/core/base/text';
import { overviewOf } from '../../src/core/recording/overview';
import { Recording } from '../../src/core/recording/recording';
import { GALLERY } from '../../src/examples';
import { handlerPrograms } from '../support/handlers';
import { seeded } from '../support/programs';

const ABLE = ['vm', 'flat', 'cek-meta', 'reduce'];
const folder = new URL('../programs/ml/', import.meta.url);
const PROGRAMS = readdirSync(folder)
  .filter((name) => /^(effects|exceptions)/.test(name))
  .map((name) => [name, readFileSync(new URL(name, folder), 'utf8')]);

const on = (machine = 'vm') => ({ syntax: 'ml', machine });
const example = (file) => GALLERY.find((each) => each.file === file).source;
const EFFECTS = 'type _ Effect.t += Ask : int Effect.t | Tell : int -> unit Effect.t;;\n';

/** The picture after each move that has this rule. */
function withRule(rule, source, machine) {
  const { snapshot } = record(source, on(machine));
  return movesOf(source, machine).flatMap((move) =>
    move.rule === rule ? snapshot(move.step) : [],
  );
}

/** The rule of each move, with how many reductions and steps it took to get there. */
function movesOf(source, machine) {
  const moves = [];
  for (
    const replay = new Recording(source, on(machine)).extend().history.seek(0);
    replay.upcoming;
  ) {
    const { move } = replay.advance();
    if (move) moves.push({ rule: move.rule, moment: replay.moment, step: replay.step });
  }
  return moves;
}

/** It tries the state after each move, or after every so many of them. */
function expectTrueResiduals(source, machine, stride = 1) {
  const { outcome, residual } = record(source, on(machine));
  const replay = new Recording(source, on(machine)).extend().history.seek(0);
  for (let moves = 0; replay.upcoming;) {
    if (!replay.advance().move || moves++ % stride > 0) continue;
    const text = residual(replay.step);
    const rest = run(text, on());
    expect(rest.error, text).toBeUndefined();
    expect(replay.world.output + rest.stdout, text).toBe(outcome.stdout);
  }
}

describe.each(PROGRAMS)('%s', (_, source) => {
  test('each machine gives the same output, or refuses', () => {
    const { stdout } = run(source, on());
    for (const { id } of machines) {
      const outcome = run(source, {
        ...on(id),
        multiShot: id === 'fibers' && /shift/.test(source),
      });
      if (ABLE.includes(id) || outcome.error?.kind !== 'wrong-machine')
        expect(outcome.error?.message ?? outcome.stdout, id).toBe(stdout);
    }
  });

  test('the residual after a move prints the rest of the output', () => {
    expectTrueResiduals(source, 'vm', 2);
  });
});

describe.each([false, true])('random handlers (with shift: %s)', (hasShift) => {
  test('the four machines make the same moves at the same moments, and print the same', () => {
    const agree = (source) => {
      const [first, ...others] = ABLE.map((machine) => {
        const { stdout, error } = run(source, on(machine));
        const moves = movesOf(source, machine).map(({ rule, moment }) => [rule, moment]);
        return { stdout, error, moves };
      });
      expect(first.error).toBeUndefined();
      for (const other of others) expect(other).toEqual(first);
    };
    fc.assert(fc.property(handlerPrograms({ hasShift }), agree), seeded(25));
  });

  test('residuals are true', () => {
    const programs = handlerPrograms({ hasShift });
    const holds = (source, machine) => expectTrueResiduals(source, machine, 2);
    fc.assert(fc.property(programs, fc.constantFrom(...ABLE), holds), seeded(12));
  });
});

describe.each(ABLE)('on %s', (machine) => {
  const rowsOf = ({ rows }) => rows.map(({ frame, prompt }) => plain(frame ?? prompt.label));
  const passing = example('handler-passing.ml');

  test('a perform shows the handlers that it passes, and the one that takes it', () => {
    const [{ way, heap, sentence }] = withRule('perform', passing, machine);
    expect(rowsOf(way)).toEqual(['try Not_found', 'try Exit']);
    expect(way.handler).toMatchObject({ role: 'effects', label: [{ text: 'handler Ask' }] });
    expect(heap.cards).toMatchObject([{ origin: 'perform Ask', depth: 'deep' }]);
    expect(plain(sentence)).toContain('goes to handler Ask, passing try Not_found and try Exit');
  });

  test('a raise shows the frames that it drops', () => {
    const [{ way }] = withRule('exception-case', passing, machine);
    expect(rowsOf(way)).toEqual(['3 + □', 'try Not_found', '2 * □']);
    expect(plain(way.handler.label)).toBe('try Exit');
  });

  test('a continuation is spent by its resumption, which reads back as it was written', () => {
    const source = `${EFFECTS}match 1 + perform Ask with effect Ask, k -> continue k 2 | v -> v`;
    const [{ step, heap, program }] = withRule('continue', source, machine);
    expect(heap.cards).toMatchObject([{ spentAt: step }]);
    expect(plain(program)).toBe('match 1 + 2 with effect Ask, k -> continue k 2 | v -> v');
  });

  test.each([
    ['try\n 1 / 0 with Not_found -> 0', 'division-by-zero', 2],
    ['Fun.protect ~finally:ignore (fun () ->\n List.hd [])', 'type', 2],
    ['try (\n match 1 with 2 -> 3) with e when false -> 0', 'no-match', 2],
    ['try\n raise Division_by_zero with Exit -> 0', 'user', 2],
    ['try\n 1 + true with _ -> 0', 'type', 2],
    ['try\n perform Ask with effect Tell _, k -> 0', 'user', 2],
    ['try perform Ask with effect Ask, k ->\n continue k 1 + continue k 2', 'user', 2],
    ['try perform Ask with effect Ask, k ->\n k 1', 'not-a-function', 2],
    ['try 0 with _ -> 1;;\n reset (shift k -> continue k 1)', 'type', 2],
    ['match_with ignore ()\n { effc = fun _ -> None }', 'type', 1],
    ['try\n let rec f () = f () in f () with _ -> 0', 'limit', 2],
  ])('%j ends the run', (source, kind, line) => {
    const { error } = run(source, { ...on(machine), maxSteps: 500 });
    expect(error).toMatchObject({ kind, line });
  });
});

test('a record’s handler is named by its cases, and one that has none for an effect is not called', () => {
  const source = `${EFFECTS}let quiet = { retc = Fun.id; exnc = raise; effc = function Tell _ -> Some ignore | _ -> None };;
    try continue_with (fiber (fun () -> perform Ask)) () quiet with effect Ask, k -> continue k 1`;
  const [{ way }, ...others] = withRule('perform', source, 'vm');
  expect(way.rows.map(({ prompt }) => plain(prompt.label))).toEqual(['shallow handler Tell']);
  expect([...others, ...withRule('reperform', source, 'vm')]).toEqual([]);
});

test('each of a scheduler’s threads has a lane of the map', () => {
  const recording = new Recording(example('handler-scheduler.ml'), on()).extend();
  const range = { from: 0, to: recording.steps + 1 };
  const { bars } = overviewOf(recording, range, { width: 1200, height: 200 }).map;
  const lanes = [0, 1, 2].map((lane) => bars.filter((bar) => bar.lane === lane).length);
  expect(lanes).toEqual([4, 2, 2]);
  for (const { lane, origin } of bars) expect(origin?.lane ?? lane).toBe(lane);
});

test('a program that raises, but has no handler, runs on machines without prompts', () => {
  for (const machine of ['cek', 'am', 'cps-heap', 'secd'])
    expect(run('1 + raise Exit', on(machine)).error.message).toContain('Exit was raised');
});

test('a program’s own perform and continue give it no handlers', () => {
  const source =
    'let perform x = shift k -> k x let continue effect = effect;; reset (perform (continue 1))';
  expect(run(source, on('am')).stdout).toBe('1\n');
});

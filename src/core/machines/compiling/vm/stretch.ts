// A quicker way through the commonest transitions, for recording and replaying. Most of `step`'s time
// goes into making a state that nobody looks at, so this keeps the state in local variables instead.
//
// It takes only steps that cannot fail and have no event, and stops before any other. step.ts is the
// definition: tests/core/machines/stretch.test.ts holds this file to it.

import { sizeOf } from '../../../base/list';
import { bind, FREE_WALK, type Environment } from '../../../runtime/environment';
import { WORDS } from '../../../runtime/footprint';
import { isWord } from '../../../runtime/primitives/sizes';
import type { Value } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import type { QuietStretch } from '../../machine';
import type { CompiledProgram } from './compile';
import { isTailPosition, type Instruction } from './instruction';
import { at, env, push, type Env, type Ret, type StackCell, type VmStack } from './stack';
import type { CodeState } from './state';
import { to } from './step';

/** A call with more arguments is left to `step`, so that no step here allocates much. */
const MOST_ARGUMENTS = 4;
const MOST_WORDS_OF_A_STEP = 16 * MOST_ARGUMENTS;

/** A stack in pieces has only so many `free` cells, and needs a step to reach the `floor` lowest. */
export function takeStretch<R>(
  state: CodeState<R>,
  world: World,
  stretch: QuietStretch,
  { functions, tailCalls }: CompiledProgram,
  free = Infinity,
  floor = 0,
): CodeState<R> {
  const start = world.step;
  const most = stretch.last - start;
  const isPlain = !world.hasLabels && !world.seen.multipleValues && !world.seen.keywordArguments;
  const mayNeedCensus = world.nextCensus - world.wordsSpent < most * MOST_WORDS_OF_A_STEP;
  if (state.c === null || !isPlain || mayNeedCensus) return state;

  // The state is ⟨instruction :: later, top :: s⟩.
  let instruction: Instruction = state.c.head;
  let later = state.c.tail;
  let top: StackCell = state.s.head;
  let s: VmStack = state.s.tail;
  const base = sizeOf(s);
  const room = Math.min(stretch.room, free);
  let peak = base;
  let steps = 0;
  let reductions = 0;

  stepping: for (; steps < most; steps++) {
    if (s !== null && s.size === floor) break;
    let next = instruction.next;
    if (instruction.op === 'Return') {
      const { c } = s?.head as Ret;
      if (c === null) break;
      instruction = c.head;
      later = c.tail;
      s = s?.tail ?? null;
      continue;
    }
    if (next === null) break;

    switch (instruction.op) {
      case 'PushEnv':
        if (sizeOf(s) - base >= room) break stepping;
        s = push(top, s);
        if (s.size > peak) peak = s.size;
        break;
      case 'PopEnv': {
        const kept = s?.head as Env;
        s = push(top, s?.tail ?? null);
        top = kept;
        break;
      }
      case 'Const':
        top = instruction.term.value;
        break;
      case 'Access': {
        if (instruction.offset > FREE_WALK || instruction.term.binder.boxed) break stepping;
        let binding: Environment = (top as Env).environment;
        for (let i = instruction.offset; i > 0; i--) binding = binding?.outer ?? null;
        if (binding === null) break stepping;
        top = binding.value;
        break;
      }
      case 'Global': {
        const value = world.peek(instruction.term.global);
        if (value === undefined) break stepping;
        top = value;
        break;
      }
      case 'Closure':
        top = world.closure(instruction.term, (top as Env).environment);
        break;
      case 'Op': {
        const { onWords } = instruction.term.primitive;
        const first = s?.head as Value;
        const second = top as Value;
        if (!onWords || instruction.operands !== 2 || !isWord(first) || !isWord(second))
          break stepping;
        // A warning of overflow says at which step it was.
        world.step = start + steps + 1;
        world.spendOnAtom(WORDS.atom);
        top =
          instruction.order === 'left-to-right'
            ? onWords(first, second, world)
            : onWords(second, first, world);
        s = s?.tail ?? null;
        reductions++;
        break;
      }
      case 'Branch': {
        const chosen = instruction.targets?.[top === false ? 1 : 0]?.instruction;
        if (typeof top !== 'boolean' || !chosen) break stepping;
        next = chosen;
        top = s?.head as Env;
        s = s?.tail ?? null;
        reductions++;
        break;
      }
      case 'Drop':
        top = s?.head as Env;
        s = s?.tail ?? null;
        reductions++;
        break;
      case 'Bind': {
        const { term } = instruction;
        const binder = term.kind === 'let' ? term.bindings[0]?.binder : undefined;
        if (!binder || instruction.operands !== 1) break stepping;
        top = env(bind(binder, top as Value, (s?.head as Env).environment, world));
        s = s?.tail ?? null;
        reductions++;
        break;
      }
      case 'Call': {
        const count = instruction.operands - 1;
        if (count < 1 || count > MOST_ARGUMENTS || instruction.order !== 'left-to-right')
          break stepping;
        const called = linkUnder(s, count - 1);
        const callee = called?.head;
        if (typeof callee !== 'object' || callee.kind !== 'closure') break stepping;
        const { parameters, rest, signature } = callee.lambda;
        const block = functions.get(callee.lambda);
        if (parameters.length !== count || rest || signature || !block?.instruction) break stepping;

        let { environment } = callee;
        let left = count;
        for (const binder of parameters) {
          const argument = --left === 0 ? top : linkUnder(s, left - 1)?.head;
          environment = bind(binder, argument as Value, environment, world);
        }
        const { term: call } = instruction;
        s = called?.tail ?? null;
        if (tailCalls && isTailPosition(next)) {
          const { c, call: earlier } = s?.head as Ret;
          const reused: Ret = {
            kind: 'return',
            c,
            call: call.span ? call : earlier,
            from: block.function,
          };
          s = push(reused, s?.tail ?? null);
        } else s = push({ kind: 'return', c: at(next, later), call, from: block.function }, s);
        top = env(environment);
        next = block.instruction;
        later = null;
        reductions++;
        break;
      }
      default:
        break stepping;
    }
    instruction = next;
  }

  if (steps === 0) return state;
  world.step = start + steps;
  stretch.reductions = reductions;
  stretch.growth = peak - base;
  return to(null, at(instruction, later), push(top, s), state.registers);
}

function linkUnder(s: VmStack, cells: number): VmStack {
  let link = s;
  for (let i = 0; i < cells; i++) link = link?.tail ?? null;
  return link;
}

// Runs a control primitive on any machine that has prompts. The machine's `Control` becomes the
// primitive's `ControlStage`, and the move that comes back becomes the machine's next state.

import { impossible, ProgramError } from '../../base/errors';
import { LimitError } from '../../base/limits';
import type { Rule } from '../../base/snapshot';
import { enter, passedValue } from '../../runtime/calls';
import { resumeWith } from '../../runtime/control/jumps';
import type { Deed, ControlMove, ContextPiece, ControlStage } from '../../runtime/control/stage';
import { WORDS } from '../../runtime/footprint';
import { runControl } from '../../runtime/primitives/define';
import { DEFAULT_PROMPT, type HandlerDepth, type Prompt } from '../../runtime/prompts';
import type { Value } from '../../runtime/values';
import type { World } from '../../runtime/world';
import { nothing } from '../../terms/builders';
import type { Term } from '../../terms/terms';
import type { Focus } from '../machine';
import type { ControlCall, Failure, ToBody } from './contract';
import { underPrompt, type Control } from './control';
import { MOVE_RULES } from './move-rules';

/** Looking under a prompt rebuilds the machine's registers, which takes as long as visiting so many cells. */
const PROMPT_COST = 20;

/** What a state keeps of the move that led to it. */
export type Moved = Deed & {
  /** It removed so many prompts, and then added these. */
  readonly removed: number;
  readonly added: readonly Prompt[];
  readonly next: Focus;
};

/** The machine goes on in K, with a function's body or with a value. */
export type AfterMove<K> = { readonly rule: Rule; readonly move: Moved; readonly K: K } & (
  { readonly body: ToBody } | { readonly body?: undefined; readonly value: Value }
);

/** K is the continuation of the redex. It throws a failure that the program does not handle. */
export function makeMove<K>(
  control: Control<K, unknown>,
  cause: ControlCall | Failure,
  term: Term,
  K: K,
  world: World,
): AfterMove<K> {
  // A call that was deferred has the place of the user's code that led to it.
  const redex = cause.rule === 'move' && cause.redex.span ? cause.redex : term;
  const stage = new MachineStage(control, K, redex, world);
  if (cause.rule === 'fail') {
    if (!world.raising) throw cause.error;
    return stage.after(world.raising(cause.error, stage));
  }
  try {
    const { callee, args } = cause;
    if (callee.kind === 'primitive') return stage.after(runControl(callee, args, stage));
    const reach = callee.reach ?? impossible('a continuation without a tag');
    if (reach.depth) throw notCallable(callee, reach.depth, world);
    return stage.after(resumeWith(callee, reach, passedValue(args, world), stage));
  } catch (error) {
    if (!(error instanceof ProgramError) || error instanceof LimitError) throw error;
    return makeMove(control, { rule: 'fail', error }, redex, K, world);
  }
}

function notCallable(k: Value, depth: HandlerDepth, world: World): ProgramError {
  const resumer = depth === 'deep' ? 'continue' : 'continue_with';
  const message = `${world.describe(k)} is the continuation of an effect, and no function. Resume it with ${resumer}.`;
  return new ProgramError('not-a-function', message);
}

/** A value has reached K's nearest prompt. Null unless that has something to do then, as a wind has. */
export function leavePrompt<K>(
  control: Control<K, unknown>,
  value: Value,
  K: K,
  world: World,
): AfterMove<K> | null {
  const prompt = control.tags?.nearest(K);
  const returned = prompt?.payload?.returned;
  if (!prompt || !returned) return null;
  const stage = new MachineStage(control, K, nothing(), world);
  stage.leave(1);
  return stage.after(returned(value, stage, prompt));
}

class MachineStage<K> implements ControlStage {
  private removed = 0;
  private readonly added: Prompt[] = [];
  /** Whether nothing is known to lie above the nearest prompt. */
  private isClear = false;

  constructor(
    private readonly control: Control<K, unknown>,
    private K: K,
    readonly redex: Term,
    readonly world: World,
  ) {}

  *prompts(): Generator<Prompt> {
    for (const [prompt] of this.levels()) yield prompt;
  }

  *promptsInTailPosition(): Generator<Prompt> {
    for (const [prompt, K] of this.levels()) {
      if (!this.control.tags?.onlyReturns(K, this.world)) return;
      yield prompt;
    }
  }

  delimit(prompt: Prompt): void {
    this.world.reserve(2 * WORDS.cell);
    this.K = underPrompt(this.control, this.K, prompt, this.world);
    this.added.push(prompt);
    this.isClear = true;
  }

  leave(count: number): void {
    for (let i = 0; i < count; i++) {
      this.K = this.under(this.K);
      if (!this.added.pop()) this.removed++;
      this.isClear = false;
    }
  }

  clear(): void {
    this.K = this.control.clear(this.K, DEFAULT_PROMPT);
    this.isClear = true;
  }

  save(passing: number): ContextPiece {
    this.K = this.control.setAside?.(this.K, this.redex, this.world) ?? this.K;
    const above = (K: K): unknown => this.control.save(K, DEFAULT_PROMPT, this.world);
    const passed: ContextPiece['passed'][number][] = [];
    for (const [prompt, K] of this.levels()) {
      if (passed.length === passing) break;
      passed.push({ prompt, saved: above(this.under(K)) });
    }
    return { saved: above(this.K), passed };
  }

  append(saved: unknown): void {
    const { control, K, world } = this;
    this.K = this.isClear ? control.reinstate(saved, K, world) : control.compose(saved, K, world);
    this.isClear = false;
  }

  after({ deed, next }: ControlMove): AfterMove<K> {
    const { K, redex, removed, added } = this;
    const rule = MOVE_RULES[deed.rule];
    if (!next.closure)
      return { rule, move: { ...deed, removed, added, next }, K, value: next.value };
    const { lambda } = next.closure;
    const environment = enter(next.closure, next.args, this.world);
    const operands = [next.closure, ...next.args];
    const body: ToBody = { rule: 'call', redex, operands, lambda, term: lambda.body, environment };
    return { rule, move: { ...deed, removed, added, next: body }, K, body };
  }

  /** Each prompt, with the continuation in which it is the nearest. */
  private *levels(): Generator<[Prompt, K]> {
    for (let { K } = this; ; K = this.under(K)) {
      const prompt = this.control.tags?.nearest(K);
      if (!prompt) return;
      this.world.charge(PROMPT_COST);
      yield [prompt, K];
    }
  }

  private under(K: K): K {
    return this.control.leave(K, DEFAULT_PROMPT) ?? impossible('no prompt to leave');
  }
}

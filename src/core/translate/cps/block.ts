// The code that the CPS transformation is writing. A block is code of its own: a function's body, a
// branch, or what is under a delimiter. It is written a step at a time, in the order in which it runs.

import { descend, type Task } from '../../base/recursion';
import { generated, newValue } from '../../printing/names';
import { lambda, letIn, variable } from '../../terms/builders';
import type { Binder, Lambda, Term } from '../../terms/terms';
import { madeFrom } from '../origins';
import { UNSEEN } from '../terms';
import type { Registers, Style } from './style';

/** Code that is written up to a hole, for the code that runs after it. */
export type Step = (rest: Term) => Term;

export class Blocks {
  /** The registers at the end of the innermost block. */
  registers: Registers;
  private steps: Step[] = [];

  constructor(private readonly style: Style) {
    this.registers = style.start;
  }

  /** A new block: the steps that the task adds, around the term that it gives. */
  *block(task: Task<Term>, registers = this.registers): Task<Term> {
    const outer = [this.steps, this.registers] as const;
    [this.steps, this.registers] = [[], registers];
    const last = yield* descend(task);
    const whole = this.steps.reduceRight((rest, step) => step(rest), last);
    [this.steps, this.registers] = outer;
    return whole;
  }

  /** `origin` is the term of the original that the step does the work of. */
  add(origin: Term, step: Step): void {
    this.steps.push((rest) => madeFrom(origin, step(rest)));
  }

  get lastStep(): Step | undefined {
    return this.steps.at(-1);
  }

  takeBackLastStep(): void {
    this.steps.pop();
  }

  /** Evaluates a trivial term now, and gives the name of its value. */
  name(term: Term, binder = newValue()): Term {
    this.add(term, (rest) => letIn([{ binder, term }], rest));
    return madeFrom(term, variable(binder));
  }

  /** Makes the rest of this block a continuation, and gives its parameter. */
  suspend(origin: Term, taking: (k: Lambda) => Term, v = newValue()): Term {
    const { parameters, registers } = this.style.receive();
    this.add(origin, (rest) =>
      taking(lambda([v, ...parameters], rest, null, { name: UNSEEN, sugar: 'continuation' })),
    );
    this.registers = registers;
    return variable(v);
  }

  /** Names the rest of this block, so that code that uses it twice does not copy it. */
  *join(origin: Term, code: (k: Term) => Task<Term>, binder: Binder | undefined): Task<Term> {
    const j = generated('j', 'join');
    const body = yield* this.block(code(variable(j)));
    return this.suspend(origin, (k) => letIn([{ binder: j, term: k }], body), binder);
  }
}

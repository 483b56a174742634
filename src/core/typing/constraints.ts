// The demands that the rules make of types, and all that differs between the three systems' arrows.

import type { Span } from '../base/errors';
import type { Text } from '../base/text';
import type { TypeSystem } from '../settings/systems';
import type { Source } from '../syntax/common/source';
import { clashOf, type Clash, type Demand } from './clash';
import { Solver } from './solver';
import { ARROW, compound, WEAK, type CompoundType, type Type } from './type';

export class Constraints extends Solver {
  /** The first type error. The phrase is still read to its end, since it may prove not to be covered. */
  clash: Clash | null = null;
  /** The T of `fixed`. */
  private readonly programAnswer = this.fresh(WEAK);

  constructor(
    readonly source: Source,
    readonly system: TypeSystem,
  ) {
    super(source.text.length);
  }

  demand(demand: Demand): void {
    const parts = this.clash ? null : this.unify(demand.found, demand.wanted);
    if (parts) this.clash = clashOf(demand, parts, this.source, this.system);
  }

  /** Notes a type error that is no matter of unification, and gives a type to go on with. */
  fail(message: Text, at: Span, other: Span | null = null): Type {
    this.clash ??= { message, at, others: other ? [other] : [] };
    return this.fresh();
  }

  /** The answer type of a new function or delimiter. */
  newAnswer(level = this.level): Type {
    return this.system === 'fixed' ? this.programAnswer : this.fresh(level);
  }

  /** The α that goes with this β, where nothing is known of it yet. */
  answerBefore(after: Type): Type {
    return this.system === 'answer-types' ? this.fresh() : after;
  }

  /** `parameter / before -> result / after` */
  arrow(
    parameter: Type,
    result: Type,
    before: Type,
    after: Type,
    origin: Span | null,
  ): CompoundType {
    const answers = this.system === 'fixed' ? [] : [before, after];
    return compound(ARROW, origin, [parameter, result, ...answers]);
  }

  /** An arrow that leaves the answer type as it is. */
  plainArrow(
    parameter: Type,
    result: Type,
    origin: Span | null,
    answer = this.newAnswer(),
  ): CompoundType {
    return this.arrow(parameter, result, answer, answer, origin);
  }
}

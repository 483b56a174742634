// What the continuation-passing styles differ in: what goes along with the continuation, and so
// how a context is delimited and how a captured one is resumed.

import { impossible } from '../../base/errors';
import { generated, newValue } from '../../printing/names';
import { tupleTerm } from '../../syntax/ml/lowering/data';
import type { Pattern } from '../../terms/patterns';
import { binderPattern, listPattern } from '../../terms/patterns';
import type { Binder, Capture, Lambda, Term } from '../../terms/terms';
import { application, lambda, match, variable } from '../../terms/builders';
import type { Dialect } from '../dialect';
import { helpersIn } from '../helpers';
import type { Script } from '../../terms/script';
import { EMPTY, UNSEEN } from '../terms';
import { layerName, type Design } from './designs';

/** Null is the identity, which is applied by doing nothing. */
export type ContinuationTerm = Term | null;

/** The trail and the metacontinuations. A style that has no trail never passes it. */
export interface Registers {
  readonly t: Term;
  /** The one at index i - 1 holds what is outside the nearest delimiter of level i. */
  readonly m: readonly Term[];
}

/** The last parameters of a function, and the registers in its body. */
interface Received {
  readonly parameters: Binder[];
  readonly registers: Registers;
}

export const newContinuation = (): Binder => generated('k', 'c', 'cont');
const newTrail = (): Binder => generated('t', 'tr', 'trail');

export class Style {
  readonly metacontinuation: Design['metacontinuation'];
  /** What an empty context is. */
  readonly initial: ContinuationTerm;
  /** What a top-level term starts with. */
  readonly start: Registers;
  readonly definitions: Script;

  constructor(
    private readonly design: Design,
    private readonly dialect: Dialect,
  ) {
    const { definitions, name } = helpersIn(design.initial, dialect);
    this.metacontinuation = design.metacontinuation;
    this.initial = this.metacontinuation === 'none' ? null : name(0);
    const m = Array.from({ length: design.layers }, (_, index) =>
      this.metacontinuation === 'function' ? name(index + 1) : EMPTY,
    );
    this.start = { t: EMPTY, m };
    this.definitions = definitions;
  }

  newMetacontinuation(level: number): Binder {
    const named = (stem: string): string => layerName(stem, level - 1, this.design.layers);
    return generated(named('m'), named('mk'), named('meta'));
  }

  /** New names for the registers, as the last parameters of a function or a continuation. */
  receive(): Received {
    const t = newTrail();
    const { parameters, registers } = this.receiveAbove(0, { t: variable(t), m: [] });
    return { parameters: this.design.hasTrail ? [t, ...parameters] : parameters, registers };
  }

  /** The metacontinuation of a level is passed only those of the levels above it. */
  receiveAbove(level: number, { t, m }: Registers): Received {
    const parameters = Array.from({ length: this.design.layers - level }, (_, index) =>
      this.newMetacontinuation(level + 1 + index),
    );
    const above = parameters.map((binder) => variable(binder));
    return { parameters, registers: { t, m: [...m.slice(0, level), ...above] } };
  }

  passed({ t, m }: Registers): readonly Term[] {
    return this.design.hasTrail ? [t, ...m] : m;
  }

  /** `k v t m` */
  give(k: ContinuationTerm, value: Term, registers: Registers): Term {
    if (!k) return value;
    const empty = this.emptyLayers(k, registers);
    if (empty === 0) return application(k, [value, ...this.passed(registers)]);
    return application(outside(empty, registers), [value, ...registers.m.slice(empty)]);
  }

  /** The metacontinuation of this level, under a new delimiter. */
  push(k: ContinuationTerm, registers: Registers, level: number): Term {
    if (this.emptyLayers(k, registers) >= level) return outside(level, registers);
    if (this.metacontinuation === 'function') {
      const [v, above] = [newValue(), this.receiveAbove(level, registers)];
      const body = this.give(k, variable(v), above.registers);
      return lambda([v, ...above.parameters], body, null, { name: UNSEEN });
    }
    const parts = [k ?? impossible('a continuation'), registers.t];
    const saved = this.dialect.id === 'ml' ? tupleTerm(parts, null) : this.cons(parts);
    return this.cons([saved, outside(level, registers)]);
  }

  /** The registers with nothing in them below this level, as they are right inside a delimiter. */
  cleared({ m }: Registers, level: number): Registers {
    return { t: EMPTY, m: [...this.start.m.slice(0, level - 1), ...m.slice(level - 1)] };
  }

  /** Takes the nearest delimiter away. `within` puts code where `k` and the registers are bound. */
  pop({ m: [m = impossible('a list')] }: Registers): {
    k: Term;
    registers: Registers;
    within: (body: Term) => Term;
  } {
    const binders = [newContinuation(), newTrail(), this.newMetacontinuation(1)] as const;
    const [k, t, outer] = binders;
    const saved: Pattern =
      this.dialect.id === 'ml'
        ? { kind: 'tuple', items: [binderPattern(k), binderPattern(t)] }
        : listPattern([binderPattern(k)], binderPattern(t));
    const pattern = listPattern([saved], binderPattern(outer));
    return {
      k: variable(k),
      registers: { t: variable(t), m: [variable(outer)] },
      within: (body) => match(m, [{ pattern, binders, body }], null, 'let'),
    };
  }

  /** The function that the program gets for a continuation `k`, captured with these registers. */
  resumption({ operator, level }: Capture, k: ContinuationTerm, saved: Registers): Lambda {
    const caller = newContinuation();
    const { parameters, registers } = this.receive();
    // A continuation that is still a λ is used only here, so its body can stand for the call.
    const [v = newValue()] = k?.kind === 'lambda' ? k.parameters : [];
    const resume = (t: Term, m: Registers['m']): Term =>
      k?.kind === 'lambda' ? k.body : this.give(k, variable(v), { t, m });

    const { t } = saved;
    const taking = (body: Term): Lambda => lambda([v, caller, ...parameters], body);
    if (operator.resumes === 'abortive') return taking(resume(t, registers.m));
    if (operator.resumes === 'composed') {
      const later = this.cons([variable(caller), registers.t]);
      const { operation, names } = this.dialect;
      return taking(resume(t === EMPTY ? later : operation(names.append, [t, later]), registers.m));
    }
    if (this.metacontinuation === 'none')
      return taking(application(variable(caller), [resume(t, [])]));
    const pushed = this.push(variable(caller), registers, level);
    return taking(resume(t, [...saved.m.slice(0, level - 1), pushed, ...registers.m.slice(level)]));
  }

  /**
   * How many of k and the metacontinuations after it would only hand a value to the next one. To
   * call those is an administrative redex.
   */
  private emptyLayers(k: ContinuationTerm, { t, m }: Registers): number {
    const hasNoTrail = t === EMPTY || !this.design.hasTrail;
    if (this.metacontinuation !== 'function' || k !== this.initial || !hasNoTrail) return 0;
    return 1 + m.findIndex((each, index) => each !== this.start.m[index] || index === m.length - 1);
  }

  private cons(parts: Term[]): Term {
    return this.dialect.operation(this.dialect.names.cons, parts);
  }
}

function outside(level: number, { m }: Registers): Term {
  return m[level - 1] ?? impossible(`no metacontinuation of level ${level}`);
}

// The call-by-value CPS transformation in one pass. A context is translated along with the term in
// its hole, so only a serious term makes a λv.e, and there are no administrative redexes.
// Functions and calls are here. Bindings, branches and control operators each have a file.

import { impossible } from '../../base/errors';
import { complete, descend, type Task } from '../../base/recursion';
import { newValue } from '../../printing/names';
import { application, lambda, match, newBinder, variable } from '../../terms/builders';
import { isControl } from '../../terms/features';
import { binderPattern, listPattern } from '../../terms/patterns';
import { mapTerms, type Script } from '../../terms/script';
import type { Binder, Lambda, Order, Term } from '../../terms/terms';
import { childrenOf } from '../../terms/walk';
import type { Dialect } from '../dialect';
import { madeFrom } from '../origins';
import { calleeOf, isUseOf, UNIT, UNSEEN } from '../terms';
import { Uses } from '../uses';
import { enterBindings } from './bindings';
import { Blocks, type Step } from './block';
import { branchInContext, branchInTail, forks } from './branches';
import { controlInContext, controlInTail } from './control';
import type { Design } from './designs';
import { withPrimitivesWrapped } from './primitives';
import { seriousIn } from './serious';
import { newContinuation, Style, type ContinuationTerm, type Registers } from './style';

/** The result keeps the source's order of evaluation when it is run left to right. */
export function toCps(
  source: Script,
  design: Design,
  order: Order,
  dialect: Dialect,
): { script: Script; added: number } {
  const script = withPrimitivesWrapped(source, dialect);
  const style = new Style(design, dialect);
  const cps = new CpsTransformer(script, style, order, dialect);
  const items = mapTerms(script, (term) =>
    complete(cps.body(term, cps.serious.has(term) ? style.initial : null)),
  );
  return { script: [...style.definitions, ...items], added: 1 + style.passed(style.start).length };
}

/** A term to evaluate, and the name that the program is about to give its value, if any. */
interface Part {
  readonly term: Term;
  readonly binder?: Binder | undefined;
}

export class CpsTransformer {
  readonly serious: ReadonlySet<Term>;
  readonly uses: Uses;
  readonly code: Blocks;

  constructor(
    script: Script,
    readonly style: Style,
    private readonly order: Order,
    readonly dialect: Dialect,
  ) {
    this.serious = seriousIn(script, style.metacontinuation !== 'none');
    this.uses = new Uses(script);
    this.code = new Blocks(style);
  }

  /** ⟦term⟧ k as a block of its own, where k is a name and so may be used twice. */
  body(term: Term, k: ContinuationTerm, registers?: Registers): Task<Term> {
    return this.code.block(this.tail(term, k), registers);
  }

  /** Writes the steps that evaluate the term, and gives a trivial term for its value. */
  *value(term: Term, binder?: Binder): Task<Term> {
    return madeFrom(term, yield* descend(this.inContext(term, binder)));
  }

  private *tail(whole: Term, k: ContinuationTerm): Task<Term> {
    const term = yield* enterBindings(this, whole);
    return madeFrom(term, yield* this.inTail(term, k));
  }

  private *inTail(term: Term, k: ContinuationTerm): Task<Term> {
    if (forks(this, term)) return yield* branchInTail(this, term, k);
    if (calleeOf(term)) return (yield* this.call(term))(k ?? identity());
    if (isControl(term) && this.serious.has(term)) return yield* controlInTail(this, term, k);
    const value = yield* this.value(term);
    return this.style.give(k, value, this.code.registers);
  }

  private *inContext(term: Term, binder: Binder | undefined): Task<Term> {
    if (calleeOf(term)) return this.code.suspend(term, yield* this.call(term), binder);
    switch (term.kind) {
      case 'constant':
      case 'variable':
      case 'global':
        return term;
      case 'lambda':
        return yield* this.lambda(term);
      case 'operation':
        return { ...term, operands: yield* this.operands(term.operands) };
      case 'assignment':
        return { ...term, term: yield* this.value(term.term) };
      case 'let':
      case 'letrec':
      case 'sequence':
        if (!this.serious.has(term)) return yield* this.body(term, null);
        return yield* this.value(yield* enterBindings(this, term), binder);
      case 'if':
      case 'match':
        return yield* branchInContext(this, term, binder);
      case 'capture':
      case 'delimiter':
      case 'abort':
        return yield* controlInContext(this, term, binder);
      case 'application':
        return impossible('a call without a callee');
    }
  }

  private *operands(terms: readonly Term[]): Task<Term[]> {
    const parts = terms.map((term) => ({ term }));
    if (this.order === 'left-to-right') return yield* this.parts(parts);
    return (yield* this.parts(parts.reverse(), 1)).reverse();
  }

  /**
   * Evaluates the parts in turn. Each that has an effect, or may fail, is given a name. Then up to
   * `most` of the last such, if no step came after them, go back to where they were written.
   */
  *parts(parts: readonly Part[], most = Infinity): Task<Term[]> {
    const { code } = this;
    const terms: Term[] = [];
    const named: { index: number; term: Term; step: Step | undefined }[] = [];
    for (const [index, part] of parts.entries()) {
      const term = yield* this.value(part.term, part.binder);
      const isSettled = this.isValue(term) || isUseOf(part.binder, term);
      terms.push(isSettled ? term : code.name(term, part.binder));
      if (!isSettled) named.push({ index, term, step: code.lastStep });
    }
    for (const { index, term, step } of named.reverse().slice(0, most)) {
      if (step !== code.lastStep) break;
      code.takeBackLastStep();
      terms[index] = term;
    }
    return terms;
  }

  isValue(term: Term): boolean {
    if (term.kind === 'variable') return !this.uses.changing.has(term.binder);
    return term.kind === 'constant' || term.kind === 'lambda';
  }

  *lambda(term: Lambda): Task<Lambda> {
    const k = newContinuation();
    const { parameters, registers } = this.style.receive();
    const added = [k, ...parameters];
    const body = yield* this.body(term.body, variable(k), registers);
    if (!term.rest) return { ...term, parameters: [...term.parameters, ...added], body };

    // The continuation comes last, so it is among the rest: (list rest ... k).
    const [binders, rest] = [[term.rest], newBinder(term.rest.name)];
    const [item, after] = [binderPattern(term.rest), added.map(binderPattern)];
    const pattern = listPattern([], { kind: 'repetition', item, binders, after });
    const clause = { pattern, binders: [...binders, ...added], body };
    return { ...term, rest, body: match(variable(rest), [clause]) };
  }

  /** Evaluates the function and its operands. The call itself waits for its continuation. */
  private *call(term: Term): Task<(k: Term) => Term> {
    const [callee = UNIT, ...operands] = yield* this.operands(childrenOf(term));
    const passed = this.style.passed(this.code.registers);
    const { operation } = this.dialect;
    return (k) => {
      const added = [k, ...passed];
      if (term.kind !== 'operation') return application(callee, [...operands, ...added], null);
      // The call is an apply, whose last operand is a list of more.
      const list = operation('append', [...operands.slice(-1), operation('list', added)]);
      return { ...term, operands: [callee, ...operands.slice(0, -1), list] };
    };
  }
}

function identity(): Term {
  const v = newValue();
  return lambda([v], variable(v), null, { name: UNSEEN });
}

// The local rules for the control operators, which rules.ts writes out.
//
// A lift substitutes into the operator's body, and the body grows with each. So a run only notes
// the frames that were swallowed, and makes all the substitutions at the delimiter. `shown` makes
// them for a state that is looked at.

import { cons, elements, sizeOf, take } from '../../../base/list';
import type { Rule } from '../../../base/snapshot';
import { generated } from '../../../printing/names';
import type { Notation } from '../../../printing/notation';
import { bind } from '../../../runtime/environment';
import { WORDS } from '../../../runtime/footprint';
import { DEFAULT_PROMPT } from '../../../runtime/prompts';
import type { World } from '../../../runtime/world';
import { constant, isBlank, letIn, newBinder, variable } from '../../../terms/builders';
import { featuresOf } from '../../../terms/features';
import { FOUR_OPERATORS, OPERATORS, type Operator } from '../../../terms/operators';
import type { Abort, Binder, Capture, Constant, Lambda, Program, Term } from '../../../terms/terms';
import { rewrite, subterms } from '../../../terms/walk';
import { noDelimiter } from '../../common/control';
import type { Layers } from '../../common/layers/contexts';
import { holeOf } from '../../common/position';
import type { EvaluationContext, TermFrame } from '../../common/term/frame';
import type { Contexts } from '../../common/term/state';
import type { RisingView } from '../../machine';
import type { Decomposer, Decomposition } from '../decompose';
import type { Substitution } from '../substitute';
import { Functions, otherUses } from './functions';
import type { BubbleState } from './index';
import { BUBBLE_RULES, liftRule, topRule } from './rules';

export interface Rising {
  /** As the program has it. */
  readonly written: Capture | Abort;
  /** What that has been rewritten to, if it has no local rules of its own. */
  readonly operator: Capture | Abort;
  /** The context in which it started. */
  readonly origin: EvaluationContext;
  /** The latest first. */
  readonly swallowed: EvaluationContext;
}

/** A rise so far, with the substitutions made. */
export interface Risen extends Pick<RisingView, 'binding'> {
  readonly term: Term;
  readonly swallowed: EvaluationContext;
}

/** The parameters of λs that lie inside one another, in turn. */
const PARAMETERS = 'yzwu';
const MOST_PRIMES = 3;
/** No text goes deeper than this into a term, so later frames need not be put into one that is shown. */
const FRAMES_SHOWN = 1000;

export class LocalRules {
  /** Set if all continuations abort. C's own rules are wrong beside any other operator. */
  private readonly keepsC: boolean;
  private readonly functions: Functions;
  private last: { rising: Rising; risen: Risen } | undefined;

  constructor(
    program: Program,
    private readonly notation: Notation,
    private readonly contexts: Contexts<Layers, Layers>,
    private readonly decomposer: Decomposer,
    private readonly substitution: Substitution<Layers>,
  ) {
    const features = featuresOf(program);
    const isMixed = [...FOUR_OPERATORS, 'callcomp' as const].some((name) => features.has(name));
    this.keepsC = !isMixed && !notation.lacksC;
    this.functions = new Functions(program, notation.data);
  }

  step(rising: Rising, { K, site }: Decomposition, world: World): BubbleState {
    const { operator, swallowed } = rising;
    const goOn = (rule: Rule, next: Rising, K: Layers): BubbleState => {
      return { rule, holds: 'operator', term: next.operator, K, site, rising: next };
    };
    const rewritten = operator.kind === 'capture' && this.rewritten(operator, world);
    if (rewritten) return goOn(rewritten.rule, { ...rising, operator: rewritten.operator }, K);
    const frame = this.contexts.top(K);
    if (!frame) return this.top(rising, { term: operator, K, site }, world);
    world.spend(WORDS.link);
    const lifted = { ...rising, swallowed: cons(frame, swallowed) };
    return goOn(liftRule(operator, frame), lifted, this.contexts.pop(K));
  }

  /** A snapshot asks for one state several times, so the last is kept. */
  shown(rising: Rising): Risen {
    if (this.last?.rising !== rising) this.last = { rising, risen: this.lifted(rising) };
    return this.last.risen;
  }

  /** The operator in terms of one that rises. Null if it rises itself. */
  private rewritten(term: Capture, world: World): { rule: Rule; operator: Capture } | null {
    const { operator, binder: x, body: e } = term;
    const { control, control0, ccontrol } = OPERATORS;
    const { functions, keepsC } = this;
    if (operator === control || operator === control0 || (keepsC && operator === ccontrol))
      return null;
    const size = subterms(e).length;
    world.charge(size);
    world.spend(WORDS.term * size);
    if (keepsC) {
      const k = isBlank(x) ? generated('k') : x;
      const operator = capture(term, ccontrol, k, functions.call(variable(k), e));
      return { rule: BUBBLE_RULES['callcc-to-ccontrol'], operator };
    }

    const fresh = isBlank(x) && !operator.clearsContext ? generated('k') : this.primed(x, 1);
    const k = functions.lambda(
      'v',
      (v) => {
        const call = functions.call(variable(fresh), v);
        if (operator.resumes === 'abortive') return escape(term, control, call);
        if (operator.resumes === 'composed') return call;
        return { kind: 'delimiter', level: 1, body: call, span: null, sugar: 'brackets' };
      },
      term,
    );
    const body = substituted(e, x, k);
    return {
      rule: BUBBLE_RULES[operator.name as 'shift' | 'shift0' | 'callcc' | 'ccontrol' | 'callcomp'],
      operator: capture(
        term,
        operator.removesDelimiter ? control0 : control,
        fresh,
        operator.clearsContext ? body : functions.call(variable(fresh), body),
      ),
    };
  }

  /** F x′. e{λy. x′ f[y] / x}, for each frame f in turn. */
  private lifted({ written, operator, origin, swallowed }: Rising): Risen {
    const lifts = sizeOf(swallowed);
    if (operator.kind === 'abort' || lifts === 0)
      return { term: operator, swallowed, binding: null };
    const { binder: x, body: e } = operator;
    const isRenamed = written.kind === 'capture' && written.binder !== x;
    const fresh = this.primed(x, lifts + Number(isRenamed));
    const k = take(elements(origin), Math.min(lifts, FRAMES_SHOWN)).reduceRight<Term>(
      (outer, frame, index) => this.around(frame, index, outer, operator),
      variable(fresh),
    );
    const term = capture(operator, operator.operator, fresh, substituted(e, x, k));
    return { term, swallowed, binding: isBlank(x) ? null : { name: x.name, term: k } };
  }

  /** ⟨F x. e⟩ → ⟨e{λy. y / x}⟩, after the substitutions of the lifts. */
  private top(rising: Rising, { K, site }: Decomposition, world: World): BubbleState {
    const { written, operator, swallowed } = rising;
    const rule = topRule(operator);
    if (operator.kind === 'abort' || written.kind === 'abort') {
      const term = operator.kind === 'abort' ? operator.term : operator;
      return { rule, holds: 'term', term, K, site, risen: { term, swallowed, binding: null } };
    }
    const rest = operator.operator.removesDelimiter ? this.leave(written, K, world) : K;
    const { binder: x, body: e } = operator;
    const k = isBlank(x) ? null : this.continuation(operator, swallowed, world);
    const environment = k && bind(x, k.value, null, world);
    const { term = e } = this.substitution.close(
      { rule, term: e, environment, K: rest, site },
      world,
    );
    const risen = { term, swallowed, binding: k && { name: x.name, term: k } };
    return { rule, holds: 'term', term, K: rest, site, risen };
  }

  /** Each λ is made a value, so that no later substitution has to go through it. */
  private continuation(operator: Capture, swallowed: EvaluationContext, world: World): Constant {
    const closed = (lambda: Lambda): Constant => constant(world.closure(lambda, null));
    const user = swallowed ? undefined : operator;
    let k = closed(this.functions.lambda('x', (y) => this.resuming(operator, y), user));
    let index = sizeOf(swallowed);
    for (const frame of elements(swallowed)) {
      const nodes = 4 + frame.position.parts.length;
      world.charge(nodes);
      world.spend(WORDS.term * nodes);
      k = closed(this.around(frame, --index, k, operator));
    }
    return k;
  }

  /** λy. k f[y], for the frame f that the operator swallowed after so many others. */
  private around(frame: TermFrame, index: number, k: Term, operator: Capture): Lambda {
    const { contexts, functions } = this;
    const K = contexts.push(frame, contexts.empty);
    const { span } = holeOf(frame.position);
    const body = (y: Term): Term => {
      const filled = this.decomposer.plug({ term: { ...y, span }, K, site: null });
      return this.resuming(operator, functions.call(k, filled));
    };
    const name = PARAMETERS.charAt(index % PARAMETERS.length);
    const site = frame.position.term.span ? null : frame.site;
    return functions.lambda(name, body, index === 0 ? operator : undefined, site);
  }

  /** The λs of C drop their caller's context. */
  private resuming(operator: Capture, body: Term): Term {
    return this.keepsC ? escape(operator, OPERATORS.ccontrol, body) : body;
  }

  private leave(written: Capture, K: Layers, world: World): Layers {
    const rest = this.contexts.leave(K, DEFAULT_PROMPT);
    if (!rest) throw noDelimiter(written, world);
    if (!this.contexts.leave(rest, DEFAULT_PROMPT))
      world.lastDelimiterTakenBy = { capture: written, step: world.step };
    return rest;
  }

  /** k′, k′′, k′′′, and then k′ again. */
  private primed(x: Binder, times: number): Binder {
    if (isBlank(x)) return x;
    const stem = this.notation.vocabulary.nameFor(x.name.replace(/′+$/, ''));
    return newBinder(stem + '′'.repeat(1 + ((times - 1) % MOST_PRIMES)));
  }
}

/** It stands where `place` did. */
function capture(place: Capture, operator: Operator, binder: Binder, body: Term): Capture {
  const sugar = place.sugar === 'dot' ? 'dot' : undefined;
  return { kind: 'capture', operator, level: 1, binder, body, span: place.span, sugar };
}

/** Felleisen's A e: an operator that drops its context, and then evaluates e. */
function escape(place: Capture, operator: Operator, body: Term): Capture {
  return { ...capture(place, operator, newBinder('_'), body), span: null };
}

/** e{k/x}. A variable is bound instead if it is assigned, or if two copies of k could be compared. */
function substituted(e: Term, x: Binder, k: Term): Term {
  if (x.boxed || otherUses(x, e) > 1) return letIn([{ binder: x, term: k }], e);
  return rewrite(e, (term) =>
    term.kind === 'variable' && term.binder === x ? { ...k, span: term.span } : term,
  );
}

// The transitions that every term machine has, in the order of Biernacki's Figure 8.1.
//
// A term with parts pushes a frame and evaluates the first. Each value that comes back moves the
// frame on to the next part. After the last, the frame is popped and the term is contracted.

import { impossible, ProgramError } from '../../../base/errors';
import { cons, type List } from '../../../base/list';
import type { Rule } from '../../../base/snapshot';
import { lookUp, type Environment } from '../../../runtime/environment';
import { WORDS } from '../../../runtime/footprint';
import { promptOf } from '../../../runtime/prompts';
import type { Value } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import type { Order, Term } from '../../../terms/terms';
import { contract, type Contraction, type ControlCall, type Failure } from '../contract';
import { abort, capture, resume } from '../control';
import { leavePrompt, makeMove, type AfterMove } from '../moves';
import { asWritten, holeOf, placed, type Site } from '../position';
import { evaluatedValues, firstFrame, nextFrame, termFrame, type TermFrame } from './frame';
import { enteringRule, type TermRuleId, type TermRules } from './rules';
import type { Contexts, Continue, Eval, TermState } from './state';

const NEXT_OPERAND: Partial<Record<Term['kind'], TermRuleId>> = {
  operation: 'operand-of-op',
  let: 'operand-of-let',
};

/** A frame lists its term's parts. Making a longer list counts as work. */
const FREE_PARTS = 16;

export class TermTransitions<K, Saved> {
  constructor(
    private readonly contexts: Contexts<K, Saved>,
    private readonly rules: TermRules,
    private readonly order: Order,
    private readonly frameCells: number,
  ) {}

  step(state: TermState<K>, world: World): TermState<K> {
    const { copied } = world;
    const next = this.transition(state, world);
    // Where frames are in the heap, so are their copies.
    world.allocated += this.frameCells * (world.copied - copied);
    return next;
  }

  private transition(state: TermState<K>, world: World): TermState<K> {
    if (state.term) return this.fromEval(state, world);
    const { K, value: v } = state;
    const frame = this.contexts.top(K);
    if (frame) return this.fromContinue(frame, this.contexts.pop(K), v, world);
    const [rule, rest] = this.contexts.unwind(K);
    const left = rule === 'pop-meta' && leavePrompt(this.contexts, v, K, world);
    return left ? this.afterMove(left, null) : this.continue(rule, rest, v);
  }

  private fromEval({ term, environment: ρ, K, site }: Eval<K>, world: World): TermState<K> {
    switch (term.kind) {
      case 'constant':
        return this.continue('const', K, term.value);
      case 'variable':
        try {
          return this.continue('access', K, lookUp(term, ρ, world));
        } catch (error) {
          if (!(error instanceof ProgramError)) throw error;
          return this.proceed({ rule: 'fail', error }, term, K, site, world);
        }
      case 'lambda':
        return this.continue('closure', K, world.closure(term, ρ));
      case 'delimiter':
        return this.eval('reset', term.body, ρ, this.contexts.delimit(K, promptOf(term)), site);
      case 'capture': {
        const body = capture(this.contexts, term, ρ, K, world);
        if (body.rule === 'fail') return this.proceed(body, term, K, site, world);
        return this.eval(body.rule, term.body, body.environment, body.K, site);
      }
      // An application, an operation, or an extension.
      default: {
        const frame = firstFrame(term, ρ, site, this.order);
        if (!frame) return this.proceed(contract(term, [], ρ, world), term, K, site, world);
        const { length } = frame.position.parts;
        if (length > FREE_PARTS) world.charge(length);
        // Each part but the last leaves its value in the frame.
        world.spend((WORDS.link + 1) * (length - 1));
        return this.evalHole(enteringRule(term), frame, ρ, K, world);
      }
    }
  }

  /** K is what lies under the frame. */
  private fromContinue(frame: TermFrame, K: K, v: Value, world: World): TermState<K> {
    const { position, values, environment: ρ, site } = frame;
    const { term, passed } = position;
    const next = nextFrame(frame, v);
    if (next) return this.evalHole(NEXT_OPERAND[term.kind] ?? 'operand', next, ρ, K, world);
    if (term.kind === 'abort') return this.continue('abort', abort(this.contexts, K), v);
    const operands = asWritten(term, evaluatedValues(cons(v, values)), this.order);
    return this.proceed(contract(term, operands, ρ, world, passed), term, K, site, world);
  }

  /** The state after a contraction. K is the redex's continuation. */
  private proceed(
    done: Contraction | ControlCall | Failure,
    redex: Term,
    K: K,
    site: Site,
    world: World,
  ): TermState<K> {
    switch (done.rule) {
      case 'call':
        return this.eval('call', done.term, done.environment, K, placed(done.redex, site), done);
      case 'resume':
        return this.continue(...resume(this.contexts, done.k, K, world), done.value, done);
      case 'move':
      case 'fail':
        return this.afterMove(makeMove(this.contexts, done, placed(redex, site), K, world), site);
      // An operation, or an extension.
      default: {
        if (!done.term) return this.continue(done.rule, K, done.value, done);
        const { rule, operands, term, environment: ρ, waiting } = done;
        if (!waiting) return this.eval(rule, term, ρ, K, site, done);
        const kept = operands.slice(0, waiting.index);
        const values = kept.reduce<List<Value>>((earlier, v) => cons(v, earlier), null);
        const frame = termFrame(waiting, values, ρ, site);
        return this.eval(rule, term, ρ, this.push(frame, K, world), site, done);
      }
    }
  }

  private afterMove(after: AfterMove<K>, site: Site): TermState<K> {
    const { rule, move, K } = after;
    if (!after.body) return { rule, move, value: after.value, K };
    const { term, environment, redex } = after.body;
    return { rule, move, term, environment, K, site: placed(redex, site) };
  }

  private evalHole(id: TermRuleId, frame: TermFrame, ρ: Environment, K: K, world: World): Eval<K> {
    return this.eval(id, holeOf(frame.position), ρ, this.push(frame, K, world), frame.site);
  }

  private push(frame: TermFrame, K: K, world: World): K {
    world.allocated += this.frameCells;
    return this.contexts.push(frame, K);
  }

  private eval(
    id: TermRuleId,
    term: Term,
    environment: Environment,
    K: K,
    site: Site,
    contraction?: Contraction,
  ): Eval<K> {
    return { rule: this.rule(id), contraction, term, environment, K, site };
  }

  private continue(id: TermRuleId, K: K, value: Value, contraction?: Contraction): Continue<K> {
    return { rule: this.rule(id), contraction, value, K };
  }

  private rule(id: TermRuleId): Rule {
    return this.rules[id] ?? impossible(`no rule ${id}`);
  }
}

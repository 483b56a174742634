// The transitions of all the CPS machines (Danvy 1999, Figures 4, 8 and 13). A step finds the values
// of an expression's operands, none of which needs a step of its own, and then carries the
// expression out.

import { impossible, ProgramError } from '../../base/errors';
import { callOf } from '../../runtime/calls';
import { bind, lookUp, type Environment } from '../../runtime/environment';
import { WORDS } from '../../runtime/footprint';
import { VOID, type Value } from '../../runtime/values';
import type { World } from '../../runtime/world';
import {
  contract,
  type Contraction,
  type ControlCall,
  type Failure,
  type ToTerm,
} from '../common/contract';
import { asWritten } from '../common/position';
import { RECYCLING, type CpsRuleId, type CpsRules, type MovingRule } from './rules';
import type { CpsContinuation, CpsRunning, CpsSaved, CpsScope, CpsState } from './state';
import type { Move, Strategy } from './strategies';
import { SUBJECT, type Abstraction, type CpsBody, type CpsCode } from './syntax';
import type { Serious, Trivial } from './syntax';
import type { CpsProgram } from './program';

type RuleId = CpsRuleId | Contraction['rule'];

/** A state once its expression's operands have values, which uses up some parameters. */
interface Ready extends CpsScope {
  readonly K: CpsContinuation;
  /** In the order in which they are written. */
  readonly operands: readonly Value[];
}

export class CpsTransitions {
  constructor(
    private readonly program: CpsProgram,
    private readonly strategy: Strategy,
    private readonly rules: CpsRules,
  ) {}

  step(state: CpsState, world: World): CpsState {
    if (!state.code) return this.return(state.value, state, world);
    const e = state.code.expression;
    const ready = this.evaluate(e, state, world);
    const { operands, environment: ρ, K } = ready;

    switch (e.kind) {
      case 'call': {
        const overflow = e.continuation && this.strategy.overflow;
        if (overflow?.isDue(K) && callOf(operands, world).callee.kind === 'closure')
          return this.move('overflow', overflow.move(K, world), state, world);
        return this.proceed(contract(e.source, operands, ρ, world), e, ready, world);
      }
      case 'return':
        return this.return(operands[0] ?? VOID, state, world);
      case 'capture': {
        const { swap, copied, ...left } = this.strategy.capture(K, world);
        world.copied += copied;
        // Written as a spread, this would take four times the memory.
        const k = world.capture<CpsSaved>(e.source, { copy: swap.copy, Φ: swap.Φ, from: e });
        const environment = bind(e.source.binder, k, ρ, world);
        return { ...this.run('callcc', e.body, { ...ready, environment }), ...left };
      }

      // Extensions
      case 'join': {
        const { overflow } = this.strategy;
        if (overflow?.isDue(K)) return this.move('overflow', overflow.move(K, world), state, world);
        const pushed = this.push(e.continuation, ready, world);
        return this.run('join', e.body, { ...ready, parameters: null, K: pushed });
      }
      case 'read':
        return this.pass('read', operands[0] ?? VOID, e, ready);
      case 'drop':
        return this.proceed(contract(e.sequence, operands, ρ, world, e.index), e, ready, world);
      case 'guard':
        return this.proceed(contract(e.source, operands, ρ, world, e.index), e, ready, world);
      // The figure's `let`, and the other extensions.
      default:
        return this.proceed(contract(e.source, operands, ρ, world), e, ready, world);
    }
  }

  /** The state after the contraction of e. */
  private proceed(
    done: Contraction | ControlCall | Failure,
    e: Serious,
    ready: Ready,
    world: World,
  ): CpsState {
    switch (done.rule) {
      case 'call': {
        const c = continuationOf(e);
        const scope = {
          environment: done.environment,
          parameters: null,
          site: done.redex.span ? done.redex : ready.site,
          K: c ? this.push(c, ready, world) : ready.K,
        };
        return this.run(
          c ? 'call' : 'tail-call',
          this.program.ofFunction(done.lambda),
          scope,
          done,
        );
      }
      case 'resume': {
        const saved = done.k.saved as CpsSaved;
        const { K, copied, moved } = this.strategy.restore(saved, world, done.k);
        world.copied += copied;
        world.resume(done.k);
        const rule = this.rule('resume-abortive');
        return { rule, contraction: done, value: done.value, from: saved.from, K, moved };
      }
      case 'fail':
        throw done.error;
      case 'move':
        return impossible('these machines have no tags');
      default: {
        if (!done.term) return this.pass(done.rule, done.value, e, ready, done);
        const { operands, environment, waiting } = done;
        // A match keeps its subject as a parameter while a guard runs.
        const subject = waiting?.term.kind === 'match' ? operands[0] : undefined;
        const parameters =
          subject === undefined
            ? ready.parameters
            : { binder: SUBJECT, value: subject, outer: null };
        const scope = { environment, parameters, site: ready.site, K: ready.K };
        return this.run(done.rule, codeAfter(e, done), scope, done);
      }
    }
  }

  private return(v: Value, state: CpsState, world: World): CpsState {
    const underflow = this.strategy.underflow?.(state.K, world);
    if (underflow) return this.move('underflow', underflow, state, world);
    const [frame, K] = this.strategy.pop(state.K);
    return this.give('return', v, frame.code, frame, K);
  }

  /** Hands a value that was made without a call to the expression's continuation. */
  private pass(
    id: RuleId,
    value: Value,
    from: Serious,
    ready: Ready,
    contraction?: Contraction,
  ): CpsState {
    const c = continuationOf(from);
    if (c) return this.give(id, value, c, ready, ready.K, contraction);
    return { rule: this.rule(id), contraction, value, from, K: ready.K };
  }

  private give(
    id: RuleId,
    value: Value,
    code: Abstraction,
    { environment, parameters: outer, site }: CpsScope,
    K: CpsContinuation,
    contraction?: Contraction,
  ): CpsRunning {
    const parameters = { binder: code.parameter, value, outer };
    return this.run(id, code, { environment, parameters, site, K }, contraction);
  }

  private push(code: Abstraction, ready: Ready, world: World): CpsContinuation {
    const { environment, parameters, site, K } = ready;
    return this.strategy.push({ code, environment, parameters, site }, K, world);
  }

  /** A step that only moves frames. The expression that needed it runs next. */
  private move(id: MovingRule, move: Move, state: CpsState, world: World): CpsState {
    const { K, copied, moved, isRecycled } = move;
    world.copied += copied;
    const rule = this.rule(isRecycled ? RECYCLING[id] : id);
    // Written as a spread, this would slow down every step that reads a state.
    if (!state.code) return { rule, value: state.value, from: state.from, K, moved, isRecycled };
    const { code, environment, parameters, site } = state;
    return { rule, code, environment, parameters, site, K, moved, isRecycled };
  }

  private run(
    id: RuleId,
    code: CpsCode,
    { environment, parameters, site, K }: Omit<Ready, 'operands'>,
    contraction?: Contraction,
  ): CpsRunning {
    return { rule: this.rule(id), contraction, code, environment, parameters, site, K };
  }

  private evaluate(e: Serious, state: CpsRunning, world: World): Ready {
    const { environment, site, K } = state;
    let { parameters } = state;
    // A frame can keep any number of parameters, and a step binds one.
    world.spend(WORDS.link);
    const values = e.operands.map((t) => valueOf(t, environment, world));
    for (let i = values.length - 1; i >= 0; i--) {
      if (e.operands[i]?.kind !== 'parameter') continue;
      ({ value: values[i], outer: parameters } = parameters ?? impossible('no parameter is left'));
    }
    const isOrdered = e.kind === 'call' || e.kind === 'op';
    const operands = isOrdered ? asWritten(e.source, values, this.program.order) : values;
    return { environment, parameters, site, K, operands };
  }

  private rule(id: RuleId): CpsState['rule'] {
    return this.rules[id] ?? impossible(`no rule ${id}`);
  }
}

/** The λv.e that the expression gives its value to. Null if that is ⋆. */
function continuationOf(e: Serious): Abstraction | null {
  return 'continuation' in e ? e.continuation : null;
}

/** The code of the subterm that e's contraction goes on with. */
function codeAfter(e: Serious, { choice }: ToTerm): CpsBody {
  if (e.kind === 'if') return choice === 0 ? e.consequent : e.alternative;
  if (choice === null && 'body' in e) return e.body;
  const cases = e.kind === 'guard' ? e.cases : e;
  const code = cases.kind === 'match' && choice !== null ? cases.clauses[choice] : undefined;
  return code ?? impossible(`no code follows a ${e.kind}`);
}

/** A parameter gets a placeholder here. `evaluate` then fills those in, from the last to the first. */
function valueOf(t: Trivial, environment: Environment, world: World): Value {
  if (t.kind === 'parameter') return VOID;
  if (t.kind === 'constant') return t.value;
  if (t.kind === 'lambda') return world.closure(t, environment);
  const name = t.kind === 'settled' ? t.name : t;
  try {
    return lookUp(name, environment, world);
  } catch (thrown) {
    // The name has no step of its own by which the error could be placed.
    const isEmpty = thrown instanceof ProgramError && thrown.kind === 'uninitialised';
    throw isEmpty ? new ProgramError(thrown.kind, thrown.message, name.span) : thrown;
  }
}

// The cases of an OCaml handler. They are ordinary functions, but each starts by matching its
// argument, and a pattern runs none of the user's code. So a `perform` or a `raise` can look at the
// patterns, and pass a handler that has no case for it without calling anything.

import { clausesOf, matches, WILDCARD, type Pattern } from '../../terms/patterns';
import type { Clause, Match } from '../../terms/terms';
import { lookUp, type Environment } from '../environment';
import type { HandlerCases, Prompt } from '../prompts';
import { is, type Value } from '../values';
import type { World } from '../world';
import type { ControlStage } from './stage';

/** What makes control go to a handler. */
export type Signal = 'exception' | 'effect';

export interface HandlerRoute {
  readonly prompt: Prompt;
  readonly cases: HandlerCases;
  /** The function that has its cases for the signal. */
  readonly taker: Value;
  /** Nearest first. */
  readonly passed: readonly Prompt[];
}

/** The way to the nearest handler that may take this exception or effect. */
export function routeToCase(
  signal: Signal,
  value: Value,
  stage: Pick<ControlStage, 'prompts' | 'world'>,
): HandlerRoute | null {
  const passed: Prompt[] = [];
  for (const prompt of stage.prompts()) {
    const cases = prompt.payload?.cases;
    const taker = cases?.[signal];
    if (cases && taker !== undefined && mayTake(cases, signal, value, stage.world))
      return { prompt, cases, taker, passed };
    passed.push(prompt);
  }
  return null;
}

/** The constructors that the handler has cases for. `_` stands for any that only a run can tell. */
export function namesHandled(cases: HandlerCases, signal: Signal, world: World): string[] {
  if (cases[signal] === undefined) return [];
  const clauses = clausesFor(cases, signal, world)?.filter(({ declines }) => !declines);
  return [...new Set(clauses?.flatMap(({ pattern }) => constructorsOf(pattern)) ?? ['_'])];
}

/** The match's clauses, with each local exception or effect under the name that it has in ρ. */
export function clausesIn(match: Match, ρ: Environment, world: World): readonly Clause[] {
  return clausesOf(match, (term) => {
    const isName = term.kind === 'variable' || term.kind === 'global';
    const value = isName ? lookUp(term, ρ, world) : term.kind === 'constant' && term.value;
    return is(value, 'variant') ? value.name : '';
  });
}

function mayTake(cases: HandlerCases, signal: Signal, value: Value, world: World): boolean {
  const clauses = clausesFor(cases, signal, world);
  if (!clauses) return true;
  const first = clauses.find(({ pattern }) => matches(pattern, value, new Map(), world));
  // A record's function that has no case is called all the same, and fails.
  return first ? first.guard !== undefined || !first.declines : cases.isRecord;
}

/** Null unless the function starts with a match that says what it takes. */
function clausesFor(cases: HandlerCases, signal: Signal, world: World): readonly Clause[] | null {
  const taker = cases[signal] ?? false;
  if (!is(taker, 'closure')) return null;
  const { parameters, body, declines } = taker.lambda;
  if (declines && signal === 'effect') return [{ pattern: WILDCARD, binders: [], body, declines }];
  if (body.kind !== 'match' || body.subject.kind !== 'variable') return null;
  const isOwn = cases.isRecord ? signal === 'effect' : body.sugar === 'parameter';
  if (!isOwn || body.subject.binder !== parameters[0]) return null;
  const clauses = clausesIn(body, taker.environment, world);
  if (cases.isRecord) return clauses;
  // A case for an effect matches the pair of it and its continuation.
  return clauses.map(({ pattern, ...clause }) => {
    const [own = pattern] = signal === 'effect' && pattern.kind === 'tuple' ? pattern.items : [];
    return { ...clause, pattern: own };
  });
}

function constructorsOf(pattern: Pattern): string[] {
  if (pattern.kind === 'variant') return [pattern.name];
  if (pattern.kind === 'or') return pattern.patterns.flatMap(constructorsOf);
  const parts = pattern.kind === 'and' ? pattern.patterns : [];
  const names = parts.flatMap(constructorsOf).filter((name) => name !== '_');
  return names.length > 0 ? names : ['_'];
}

// Environments, which give variables their values. An environment is a list of bindings that never
// changes, so closures and continuations can share it. A variable that is assigned is bound to a
// box, whose content is in the world's store.

import { impossible, ProgramError } from '../base/errors';
import type { Assignment, Binder, GlobalVariable, LetRec, Variable } from '../terms/terms';
import { WORDS } from './footprint';
import type { Box, Value } from './values';
import type { World } from './world';

/** The papers' ρ, innermost binding first. It keeps the binders so that cells can show names. */
export type Environment = EnvironmentEntry | null;

export interface EnvironmentEntry {
  readonly binder: Binder;
  /** For a boxed binder, the box. */
  readonly value: Value;
  readonly outer: Environment;
}

/** Shorter walks along an environment count as part of the step, not as work. */
export const FREE_WALK = 32;

export function bind(
  binder: Binder,
  value: Value,
  outer: Environment,
  world: World,
): EnvironmentEntry {
  world.spend(WORDS.link);
  return { binder, value: binder.boxed ? newBox(binder, [value], world) : value, outer };
}

export function bindAll(
  binders: readonly Binder[],
  values: readonly Value[],
  outer: Environment,
  world: World,
): Environment {
  let environment = outer;
  let i = 0;
  for (const binder of binders)
    environment = bind(binder, values[i++] ?? impossible('too few values'), environment, world);
  return environment;
}

/** Each function's closure gets the environment that binds them all, so they can call each other. */
export function bindRecursively(term: LetRec, outer: Environment, world: World): Environment {
  const closures: { environment: Environment }[] = [];
  let environment = outer;
  for (const { binder, lambda } of term.bindings) {
    if (lambda === null) {
      world.spend(WORDS.link);
      environment = { binder, value: newBox(binder, [], world), outer: environment };
    } else {
      const closure = world.closure(lambda, environment);
      closures.push(closure);
      environment = bind(binder, closure, environment, world);
    }
  }
  for (const closure of closures) closure.environment = environment;
  world.charge(term.bindings.length - 1);
  return environment;
}

export function* bindingsOf(environment: Environment): Generator<EnvironmentEntry> {
  for (let binding = environment; binding; binding = binding.outer) yield binding;
}

/** What a binding holds now; undefined before its definition has run. */
export function contentOf({ binder, value }: EnvironmentEntry, world: World): Value | undefined {
  return binder.boxed ? world.peek(value as Box) : value;
}

export function lookUp(
  name: Variable | GlobalVariable,
  environment: Environment,
  world: World,
): Value {
  const value =
    name.kind === 'global'
      ? world.peek(name.global)
      : contentOf(bindingFor(name.binder, environment, world), world);
  if (value !== undefined) return value;
  throw undefinedName(name, 'used');
}

export function assign(
  term: Assignment,
  value: Value,
  environment: Environment,
  world: World,
): void {
  const { target } = term;
  const owner =
    target.kind === 'global'
      ? target.global
      : (bindingFor(target.binder, environment, world).value as Box);
  if (!term.defines && world.peek(owner) === undefined) throw undefinedName(target, 'assigned');
  world.write(owner, 0, value, variableName(target));
}

export function variableName(name: Variable | GlobalVariable): string {
  return name.kind === 'global' ? name.global.name : name.binder.name;
}

function undefinedName(name: Variable | GlobalVariable, use: string): ProgramError {
  const fault = name.kind === 'global' && name.global.fault;
  if (fault) return new ProgramError(fault.kind, fault.message, name.span);
  const message = `${variableName(name)} is ${use} before its definition has run.`;
  return new ProgramError('uninitialised', message);
}

function bindingFor(binder: Binder, environment: Environment, world: World): EnvironmentEntry {
  let distance = 0;
  for (let binding = environment; binding; binding = binding.outer, distance++) {
    if (binding.binder !== binder) continue;
    if (distance > FREE_WALK) world.charge(Math.floor(distance / FREE_WALK));
    return binding;
  }
  return impossible(`${binder.name} is not in the environment`);
}

function newBox({ name }: Binder, initial: readonly Value[], world: World): Box {
  return { kind: 'box', ...world.allocate(initial, name) };
}

// Lazy values. One has a slot that starts with a function of `()`. That is `Forcing` while the
// function runs, and then `Forced v` or `Raised e`. Forcing is written in ML, so a continuation can
// be captured through it.

import { ANY, primitive } from '../../../runtime/primitives/define';
import { newStruct } from '../../../runtime/structs';
import { is, type Primitive, type Value } from '../../../runtime/values';
import { assigning } from '../../common/primitives';
import { inModule, kindOf } from './kinds';

export const LAZY = kindOf('lazy', 'a lazy value', 'Lazy.from_fun', { state: 'Lazy.set_state' });

export const LAZY_PRIMITIVES: readonly Primitive[] = [
  primitive('Lazy.from_fun', [ANY], (state, world) => newStruct(LAZY.type, state, world)),
  primitive('Lazy.from_val', [ANY], ([argument], world) =>
    newStruct(LAZY.type, [{ kind: 'variant', name: 'Forced', rank: 0, argument }], world),
  ),
  primitive('Lazy.state', [LAZY], ([it], world) => world.read(it)),
  assigning('Lazy.set_state', [LAZY, ANY], ([it, state], world) => world.write(it, 0, state)),
  primitive('Lazy.is_val', [LAZY], ([it], world) => isReady(world.read(it))),
];

/** OCaml does not delay a constant or a function. */
function isReady(state: Value): boolean {
  if (is(state, 'closure')) return /^(constant|lambda)$/.test(state.lambda.body.kind);
  return is(state, 'variant') && state.name === 'Forced';
}

const forcing = (run: string): string => `fun l -> match Lazy.state l with
  Forced v -> v | Forcing -> raise Lazy.Undefined | Raised e -> raise e
  | f -> Lazy.set_state l Forcing; let v = ${run} in Lazy.set_state l (Forced v); v`;

/** Where an exception can be handled, forcing again raises it again. */
export const FORCE_AMONG_HANDLERS = forcing(
  '(try f () with e -> Lazy.set_state l (Raised e); raise e)',
);

export const LAZY_FUNCTIONS = inModule('Lazy', {
  force: forcing('f ()'),
  map: 'fun f l -> lazy (f (Lazy.force l))',
  map_val: 'fun f l -> if Lazy.is_val l then Lazy.from_val (f (Lazy.force l)) else Lazy.map f l',
});

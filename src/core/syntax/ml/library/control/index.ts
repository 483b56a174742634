// The part of ML's library that has to do with effects and exceptions.

import { INTEGER, primitive } from '../../../../runtime/primitives/define';
import { VOID, type Primitive } from '../../../../runtime/values';
import { EFFECTS } from './effects';
import { DEEP_HANDLERS } from './handlers';
import { PRINTEXC } from './printexc';
import { SUSPENSION } from './suspension';

const EXIT = primitive('exit', [INTEGER], (_, world) => {
  world.hasExited = true;
  return VOID;
});

export const ML_CONTROL: readonly Primitive[] = [
  ...DEEP_HANDLERS,
  ...EFFECTS,
  ...SUSPENSION,
  ...PRINTEXC,
  EXIT,
];

export const ML_CONTROL_FUNCTIONS: Readonly<Record<string, string>> = {
  'Fun.protect': `fun ~finally work ->
    match work () with
    | result -> (try finally () with e -> raise (Fun.Finally_raised e)); result
    | exception x -> (try finally () with e -> raise (Fun.Finally_raised e)); raise x`,
  'Printexc.raise_with_backtrace': 'fun x _ -> raise x',
  'Effect.Deep.discontinue_with_backtrace': 'fun k x _ -> discontinue k x',
  'Effect.Shallow.discontinue_with_backtrace': 'fun k x _ h -> discontinue_with k x h',
};

/** These need no `open`, so that a read-back can have them bare. OCaml has them in these modules. */
const MODULES = {
  Effect: 'perform',
  'Effect.Deep': 'continue discontinue match_with try_with',
  'Effect.Shallow': 'fiber continue_with discontinue_with',
};

export const ML_CONTROL_ALIASES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(MODULES).flatMap(([module, names]) =>
    names.split(' ').map((name) => [`${module}.${name}`, name]),
  ),
);

// `Option`, `Result`, `Either` and `Fun`.

import { inModule } from '../kinds';

const option = (parameters: string, none: string, some: string): string =>
  `fun ${parameters} -> match o with None -> ${none} | Some x -> ${some}`;
const result = (parameters: string, ok: string, error: string): string =>
  `fun ${parameters} -> match r with Ok x -> ${ok} | Error e -> ${error}`;
const either = (parameters: string, left: string, right: string): string =>
  `fun ${parameters} -> match e with Either.Left x -> ${left} | Either.Right x -> ${right}`;

export const OPTION_FUNCTIONS = {
  ...inModule('Option', {
    some: 'fun x -> Some x',
    value: option('o ~default', 'default', 'x'),
    get: option('o', 'invalid_arg "option is None"', 'x'),
    bind: option('o f', 'None', 'f x'),
    join: option('o', 'None', 'x'),
    map: option('f o', 'None', 'Some (f x)'),
    fold: option('~none ~some o', 'none', 'some x'),
    iter: option('f o', '()', 'f x'),
    is_none: option('o', 'true', 'false'),
    is_some: option('o', 'false', 'true'),
    to_list: option('o', '[]', '[x]'),
    to_seq: option('o', 'Seq.empty', 'Seq.return x'),
    to_result: option('~none o', 'Error none', 'Ok x'),
    equal:
      'fun same a b -> match a, b with Some x, Some y -> same x y | None, None -> true | _ -> false',
    compare: `fun order a b -> match a, b with Some x, Some y -> order x y
      | _ -> compare (Option.is_some a) (Option.is_some b)`,
  }),
  ...inModule('Result', {
    ok: 'fun x -> Ok x',
    error: 'fun e -> Error e',
    value: result('r ~default', 'x', 'default'),
    get_ok: result('r', 'x', 'invalid_arg "result is Error _"'),
    get_error: result('r', 'invalid_arg "result is Ok _"', 'e'),
    bind: result('r f', 'f x', 'r'),
    join: result('r', 'x', 'r'),
    map: result('f r', 'Ok (f x)', 'r'),
    map_error: result('f r', 'r', 'Error (f e)'),
    fold: result('~ok ~error r', 'ok x', 'error e'),
    iter: result('f r', 'f x', '()'),
    iter_error: result('f r', '()', 'f e'),
    is_ok: result('r', 'true', 'false'),
    is_error: result('r', 'false', 'true'),
    to_option: result('r', 'Some x', 'None'),
    to_list: result('r', '[x]', '[]'),
    to_seq: result('r', 'Seq.return x', 'Seq.empty'),
  }),
  ...inModule('Either', {
    left: 'fun x -> Either.Left x',
    right: 'fun x -> Either.Right x',
    is_left: either('e', 'true', 'false'),
    is_right: either('e', 'false', 'true'),
    find_left: either('e', 'Some x', 'None'),
    find_right: either('e', 'None', 'Some x'),
    map_left: either('f e', 'Either.Left (f x)', 'e'),
    map_right: either('f e', 'e', 'Either.Right (f x)'),
    map: either('~left ~right e', 'Either.Left (left x)', 'Either.Right (right x)'),
    fold: either('~left ~right e', 'left x', 'right x'),
  }),
  ...inModule('Fun', {
    const: 'fun x _ -> x',
    flip: 'fun f x y -> f y x',
    compose: 'fun f g x -> f (g x)',
    negate: 'fun p x -> not (p x)',
  }),
};

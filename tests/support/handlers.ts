// Random ML programs with handlers of every spelling. Each is well typed in OCaml, unless it has a shift.

import fc from 'fast-check';

const PRELUDE = `open Effect
open Effect.Deep
type _ Effect.t += A : int -> int Effect.t | B : int -> int Effect.t
exception X of int
let say n = print_int n; print_string " "; n
let kept : (int -> int) ref = ref (fun n -> n)
let nothing : (int, int) Shallow.handler =
  { retc = (fun v -> v); exnc = raise; effc = (fun _ -> None) }
`;

const pick = (items) => fc.constantFrom(...items);
const written = (write, ...parts) => fc.tuple(...parts).map((all) => `(${write(...all)})`);

/** A term that gives an integer. `names` are the integers in scope, and `resumers` apply a continuation. */
function term(size, { names, resumers, hasShift }) {
  const leaf = fc.oneof(fc.integer({ min: 0, max: 9 }).map(String), ...names.map(fc.constant));
  const effect = pick(['A', 'B']);
  const performing = written((e, n) => `perform (${e} ${n})`, effect, leaf);
  if (size === 0) return fc.oneof(leaf, performing);

  const [x, k] = [`x${size}`, `k${size}`];
  const part = (more = [], others = []) =>
    term(size - 1, { names: [...names, ...more], resumers: [...resumers, ...others], hasShift });
  const deep = [(n) => `continue ${k} ${n}`, (n) => `discontinue ${k} (X ${n})`];
  const shallow = [
    (n) => `Shallow.continue_with ${k} ${n} nothing`,
    (n) => `Shallow.discontinue_with ${k} (X ${n}) nothing`,
  ];
  /** Most cases resume, and some do so twice, or not at all. */
  const resuming = (ways) =>
    fc.oneof(
      part([x], ways),
      written((e) => `let ${x} = ${ways[0](`(say ${x})`)} in ${e}`, part([x], ways)),
      written((way) => way(`(${x} + 1)`), pick(ways)),
    );
  const guard = pick(['', '', ` when say ${x} > 4`]);
  const effectCase = fc
    .tuple(effect, guard, resuming(deep))
    .map(([e, when, body]) => `| effect ${e} ${x}, ${k}${when} -> ${body}`);
  const exceptionCase = fc
    .tuple(guard, part([x]))
    .map(([when, body]) => `X ${x}${when} -> ${body}`);
  const effc = (module, ways) =>
    fc.tuple(pick(['', 'print_string "? "; ']), effect, guard, resuming(ways)).map(
      ([noise, e, when, body]) => `effc = fun (type a) (e : a Effect.t) -> ${noise}match e with
        | ${e} ${x}${when} -> Some (fun (${k} : (a, int) ${module}.continuation) -> ${body})
        | _ -> None`,
    );
  const fields = `retc = (fun v -> v + 1); exnc = (function X n -> say n | e -> raise e)`;

  const choices = [
    () => performing,
    () => written((a, b) => `let ${x} = say ${a} in ${x} + ${b}`, part(), part([x])),
    () => written((a, b) => `let ${x} = ${a} in ${b} - ${x}`, part(), part([x])),
    () => written((n) => `if ${n} mod 2 = 0 then raise (X ${n}) else 10 / (${n} - 1)`, leaf),
    () => written((a, c) => `try ${a} with ${c} | Division_by_zero -> 7`, part(), exceptionCase),
    () => written((a, c) => `try ${a} with ${c}`, part(), effectCase),
    () =>
      written(
        (a, v, c, e) => `match ${a} with ${c} | ${x} -> ${v} | exception ${e}`,
        part(),
        part([x]),
        effectCase,
        exceptionCase,
      ),
    () => written((a, f) => `try_with (fun () -> ${a}) () { ${f} }`, part(), effc('Deep', deep)),
    () =>
      written(
        (a, f) => `match_with (fun ${x} -> ${a}) 3 { ${fields}; ${f} }`,
        part([x]),
        effc('Deep', deep),
      ),
    () =>
      written(
        (a, f) => `Shallow.continue_with (Shallow.fiber (fun ${x} -> ${a})) 4 { ${fields}; ${f} }`,
        part([x]),
        effc('Shallow', shallow),
      ),
    () =>
      written((a) => `Fun.protect ~finally:(fun () -> print_string "! ") (fun () -> ${a})`, part()),
    ...resumers.flatMap((way) => [
      () => written(way, leaf),
      () => written((n) => `kept := (fun n -> ${way('n')}); ${n}`, leaf),
    ]),
  ];
  if (hasShift)
    choices.push(
      () => written((a) => `reset (${a})`, part()),
      () =>
        written(
          (operator, a) => `${operator} j${size} -> ${a}`,
          pick(['shift', 'control']),
          part([], [(n) => `j${size} ${n}`]),
        ),
    );
  return pick(choices).chain((choice) => choice());
}

/** Every effect and exception that gets to the top is handled there, so each program runs to its end. */
export function handlerPrograms({ hasShift = false, depth = 3 } = {}) {
  const guarded = (body) => `let () = ignore (say (
    try ${hasShift ? `reset (${body})` : body} with
    | effect A n, k -> continue k (say (n + 1))
    | e -> print_string (Printexc.to_string e); 0))\n`;
  return term(depth, { names: [], resumers: [], hasShift }).map(
    (body) => PRELUDE + guarded(body) + guarded('!kept 5'),
  );
}

// Corners of OCaml's syntax and scoping. Each output is the one that OCaml 5.3 gives.

import { describe, expect, test } from 'vitest';
import { record, run } from '../../src/core';

const ml = (source) => run(source, { syntax: 'ml' });

const EFFECTS = 'open Effect open Effect.Deep';

describe('gives OCaml’s output, and so do its residuals', () => {
  test.each([
    [
      'strings in comments',
      `(* "*)" '"' {| (* |} *) let () = print_string "(*" (* it's "(*" *)`,
      '(*',
    ],
    [
      'a module opened in a pattern',
      `module M = struct exception E of int type r = { a : int } end
       let f M.{ a } = a
       let () = try raise (M.E 1) with M.(E n) -> print_int (n + f { M.a = 2 })`,
      '3',
    ],
    [
      'rarer types',
      `type s = Set.Make(String).t and 'a l = 'a list constraint 'a = int
       module type E = sig module type T end
       module type F = (E with module type T = E) -> (X : E) -> E
       type any = Any : 'a * ('a -> int) -> any
       let g (h : ?x : int -> unit -> int) (Any (type a) ((v, f) : a * _)) = h () + f v
       let () = print_int (g (fun ?(x = 1) () -> x) (Any (2, succ)))`,
      '4',
    ],
    [
      'a plus sign, and binding operators with only a name',
      `let ( let+ ) x f = f x let ( and+ ) a b = (a, b) let x = +1 let y = 2
       let () = print_int (let+ x and+ y in x +1 + y)`,
      '4',
    ],
    [
      'indexing after the letter or the name of a capture',
      `type t = S of int let shift n = n + 1 let a = [| 1 |]
       let () = match S a.(0) with S n -> print_int (n + shift a.(0))`,
      '3',
    ],
    [
      'signatures that hide a name from open',
      `module A = struct let y = 0 end
       module B : module type of A = struct let x = 2 let y = 3 end
       module M : sig
         module type T = sig val y : int end
         module N : T
         module F (X : sig end) : T
       end = struct
         module type T = sig val y : int end
         module N = struct let x = 4 let y = 5 end
         module F (X : sig end) = struct let x = 6 let y = 7 end
       end
       let x = 1 let length = 8
       module G (O : Set.OrderedType) = struct open O let z = length end
       module H = G (String)
       open B open M.N open M.F (struct end)
       let () = print_int x; print_int H.z`,
      '18',
    ],
    [
      'an exception and a variant of one name',
      `module M = struct
         exception Error of string
         let f = function Ok n -> n | Error _ -> 0
         exception Stop
         let stop () = raise Stop
         type light = Stop | Go
         let g () = try stop () with Stop -> print_int 1
       end
       let () = print_int (M.f (Error 1)); M.g ()`,
      '01',
    ],
    [
      'an effect, a variant and an exception of one name',
      `${EFFECTS}
       module M = struct
         exception Yield of int
         type _ Effect.t += Yield : int -> unit Effect.t
         type status = Done | Yield of int
         let effc (type a) (e : a Effect.t) =
           match e with Yield n -> Some (fun (_ : (a, status) continuation) -> Yield n) | _ -> None
         let run f = match_with f () { retc = (fun () -> Done); exnc = raise; effc }
       end
       let () = match M.run (fun () -> perform (M.Yield 3)) with Yield n -> print_int n | Done -> ()
       let () = try perform (M.Yield 4) with effect M.Yield n, _ -> print_int n`,
      '34',
    ],
    [
      'labels left out after a partial call',
      `let f ~x ~y = x - y let g = f ~y:1 let h = f let () = print_int (g 7); print_int (h 3 1)`,
      '62',
    ],
    [
      'records that hold themselves',
      `type node = { v : int; mutable next : node; mutable last : node option }
       let rec a = { v = 1; next = b; last = None } and b = { v = 2; next = a; last = Some b }
       let ring v = let rec n = { v; next = n; last = None } in n
       let () = print_int a.next.next.v; print_int (ring 3).next.v`,
      '13',
    ],
    [
      'names that are used after others have hidden them',
      `let max a b = a + b let x = 1
       module List = struct include List let map f l = rev (map f l) end
       module M = struct let y = 1 end module Old = M module M = struct let y = 2 end
       include (struct let x = 5 end : sig end)
       let () = Stdlib.(List.iter print_int (List.map succ [max 1 2; x; Old.y]))`,
      '322',
    ],
    [
      'operators that hide the library’s',
      `module T = struct let get r = !r let set r v = r := v let ( ! ) r = get r + 1 let ( := ) r v = set r (v * 2) end
       open T let () = let r = ref 0 in r := 2; print_int !r`,
      '5',
    ],
  ])('%s', (_, source, stdout) => {
    const outcome = ml(source);
    expect(outcome.error).toBeUndefined();
    expect([outcome.stdout, outcome.warnings ?? []]).toEqual([stdout, []]);
    const recording = record(source, { syntax: 'ml' });
    const { steps } = recording.outcome;
    expect(ml(recording.residual(0)).stdout).toBe(stdout);
    for (let step = 1; step < steps; step += Math.ceil(steps / 12)) {
      const rest = ml(recording.residual(step));
      expect([rest.error, stdout.endsWith(rest.stdout)]).toEqual([undefined, true]);
    }
  });
});

describe('warns where OCaml may read the text in another way', () => {
  test.each([
    ['(* "*) print_int 2; (*" *) print_int 1', '21', 'comment'],
    ['match None with None _ -> 1 | _ -> 2', '2\n', 'constructor'],
    [
      'module M = struct exception Error of int let r : (int, int) result = Error 1 end ;; 1',
      '1\n',
      'constructor',
    ],
  ])('%s', (source, stdout, kind) => {
    expect(ml(source)).toMatchObject({ stdout, warnings: [{ kind }] });
  });

  test('but a lone quote in a comment is only text', () => {
    const { stdout, warnings = [] } = ml('(* a 5" nail *) print_string "a"');
    expect([stdout, warnings]).toEqual(['a', []]);
  });
});

test('a session skips the echoes of exceptions, modules and signatures', () => {
  const { stdout, error } = run(`# exception Stop;;
exception Stop
# module type S = sig val x : int end;;
module type S = sig val x : int end
# module F (X : S) = struct exception E let y = X.x + 1 end;;
module F :
  (X : S) ->
    sig
      exception E
      val y : int
    end
# include F (struct let x = 1 end);;
exception E
val y : int = 2
# module L = List;;
module L = List
# y;;
- : int = 2
`);
  expect([stdout, error]).toEqual(['2\n', undefined]);
});

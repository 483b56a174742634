// ML's library as a whole: its tables, its warnings, and how its data reads back. The programs
// tests/programs/ml/library-*.ml check what its functions give.

import { describe, expect, test } from 'vitest';
import { record, run } from '../../src/core';
import { ML_NAMES } from '../../src/core/syntax/ml/library';

const ml = (source) => run(source, { syntax: 'ml' });

test('every name has a value', () => {
  const words = [...ML_NAMES].filter((name) => /^([A-Z]|\w+_)/.test(name));
  expect(words.length).toBeGreaterThan(500);
  const outcome = ml(`let all () = [${words.join('; ')}] ;; 1`);
  expect(outcome.error).toBeUndefined();
  expect(outcome.stdout).toBe('1\n');
});

test('opening a module brings in no name that OCaml lacks', () => {
  expect(ml('let to_list = 1 open Queue ;; to_list').stdout).toBe('1\n');
  expect(ml('open Queue ;; of_list []').error?.kind).toBe('unbound-variable');
});

test('a continuation can be captured through a container, and resumed twice', () => {
  const source = `module S = Set.Make (Int) ;;
    reset (fun () -> [S.elements (S.map (fun n -> shift (fun k -> k n @ k (-n))) (S.of_list [1; 2]))])`;
  expect(ml(source).stdout).toBe('[[1; 2]; [-2; 1]; [-1; 2]; [-2; -1]]\n');
});

describe('a run warns once, where OCaml would differ', () => {
  test.each([
    ['overflow', 'let rec f n = if n = 0 then 1 else ▸n * f (n - 1) ;; f 25'],
    ['overflow', '▸max_int + 1'],
    ['unsigned', '▸Printf.sprintf "%x" (-1)'],
    ['bytes', '1 + ▸String.length "é"'],
    ['hash', '▸Hashtbl.hash (1, succ)'],
    ['stderr', '▸prerr_endline "a"; prerr_endline "b"'],
    ['layout', '▸Format.printf "@[<v>a@ b@]@."'],
    ['unflushed', 'Format.printf "a"; ▸print_string "b"'],
    ['random', '▸Random.self_init ()'],
    ['sort', '▸List.sort (fun a b -> print_int a; a - b) [2; 1]'],
  ])('%s: %s', (kind, marked) => {
    const { warnings, error } = ml(marked.replace('▸', ''));
    expect(error).toBeUndefined();
    expect(warnings).toMatchObject([{ kind, column: marked.indexOf('▸') + 1 }]);
  });

  test('and not where it would agree', () => {
    const source = 'Format.printf "a@."; print_string "é"; max_int - 1 + (1 lsl 62)';
    expect(ml(source)).toMatchObject({ stdout: 'a\né-2\n', warnings: [] });
  });
});

describe('data reads back as what it is', () => {
  test.each([
    ['let q = Queue.create () in Queue.add 1 q; Queue.add 2 q; q', 'Queue.of_list [1; 2]'],
    ['let s = Stack.create () in Stack.push 1 s; Stack.push 2 s; s', 'Stack.of_list [2; 1]'],
    ['let t = Hashtbl.create 20 in Hashtbl.add t "a" 1; t', 'Hashtbl.of_list 32 [("a", 1)]'],
    ['let module S = Set.Make (Int) in S.of_list [2; 1]', 'Set.sorted_by compare [1; 2]'],
    ['let b = Buffer.create 1 in Buffer.add_string b "ab"; b', 'Buffer.of_string "ab"'],
    ['lazy (1 + 2)', 'lazy (1 + 2)'],
    ['let l = lazy (1 + 2) in ignore (Lazy.force l); l', 'Lazy.from_val 3'],
  ])('%s', (making, written) => {
    const recorded = record(`let it = ${making} ;; print_int 1; ignore it`, { syntax: 'ml' });
    const residuals = Array.from({ length: recorded.outcome.steps }, (_, i) =>
      recorded.residual(i),
    );
    expect(residuals.findLast((text) => text?.includes('print_int'))).toContain(written);
  });
});

describe('what is missing is refused by name', () => {
  test.each([
    ['Domain.spawn ignore', 'domains or threads (Domain.spawn)'],
    ['Unix.sleep 1', 'operating system (Unix.sleep)'],
    ['read_line ()', 'input or files (read_line)'],
    ['Seq.transpose', 'Seq.transpose'],
    ['Printf.printf "%Ld" 1', 'format %L'],
  ])('%s', (source, named) => {
    expect(ml(source).error).toMatchObject({
      kind: 'unsupported',
      message: expect.stringContaining(named),
    });
  });
});

import { describe, expect, test } from 'vitest';
import { run } from '../../../src/core';
import { CLASSICS } from './support';

describe.each(CLASSICS)('%s refuses before it runs', (machine) => {
  // prettier-ignore
  test.each([
    ['shift',                'ml',     'print_int (shift k -> 1)'],
    ['printing',             'ml',     'print_int 1'],
    ['printing',             'ml',     'List.iter print_int [1]'],
    ['printing',             'ml',     'Printf.printf "%d" 1'],
    ['printing',             'scheme', "(map display '(1))"],
    ['printing',             'scheme', '(format #t "~a" 1)'],
    ['assignment',           'ml',     'let r = ref 0 in r := 1'],
    ['assignment',           'ml',     'incr (ref 0)'],
    ['assignment',           'scheme', '(let ([x 0]) (set! x 1))'],
    ['assignment',           'scheme', '(vector-set! (vector 0) 0 1)'],
    ['assignment',           'scheme', '(set-box! (box 0) 1)'],
    ['assignment',           'scheme', '(struct cell (v) #:mutable) (set-cell-v! (cell 0) 1)'],
    ['a match with a guard', 'ml',     'match 1 with n when n > 0 -> n'],
  ])('%s, in %s: %s', (name, syntax, form) => {
    const source = `1 ${syntax === 'ml' ? ';;' : ''}\n${form}`;
    const { stdout, error } = run(source, { syntax, machine });
    expect(stdout).toBe('');
    expect(error).toMatchObject({ kind: 'wrong-machine', line: 2 });
    expect(error.message).toMatch(new RegExp(`does not run ${name}\\. These machines do: .*vm`));
  });

  test('but not the formats that only make a string', () => {
    expect(run('Printf.sprintf "%d" 1', { syntax: 'ml', machine }).stdout).toBe('"1"\n');
    expect(run('(format "~a" 1)', { syntax: 'scheme', machine }).stdout).toBe('"1"\n');
  });
});

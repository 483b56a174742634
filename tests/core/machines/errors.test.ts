import { describe, expect, test } from 'vitest';
import { run } from '../../../src/core';
import { EVERY_MACHINE, GENERAL } from './support';

const runOn = (machine, source) => run(source, { syntax: 'scheme', machine, rules: true });

describe.each([...GENERAL, 'vm'])('a missing delimiter on %s', (machine) => {
  test('names the operator that used up the last one, and its step', () => {
    const source = '(reset0 (reset0\n (shift0 a\n  (control0 b\n   (shift0 c 1)))))';
    const { error, rules } = runOn(machine, source);
    expect(error).toMatchObject({ kind: 'no-delimiter', line: 4, column: 4 });
    expect(error.message).toContain(
      `control0 b used up the last one at step ${rules.indexOf('control0') + 1}.`,
    );
  });

  test.each([
    ['there never was one', '(+ 1 (shift0 k 2))'],
    ['the last one ended by itself', '(+ (reset0 (reset0 (shift0 a 1))) (shift0 k 2))'],
    ['it was an earlier form that used one up', '(reset0 (shift0 a 1)) (shift0 k 2)'],
  ])('blames no operator if %s', (_, source) => {
    expect(runOn(machine, source).error.message).toContain('there is none around it');
  });
});

describe('a machine refuses control that it lacks', () => {
  const LEVEL_ONE = [...GENERAL, 'bubble', 'vm'];
  const DELIMITED = [...LEVEL_ONE, 'fibers'];

  test.each([
    ['prompt', '(prompt 1)', [...DELIMITED, 'hierarchy', 'vm-dump']],
    ['shift', '(shift k 1)', [...DELIMITED, 'hierarchy', 'vm-dump']],
    ['control', '(control k 1)', [...DELIMITED, 'hierarchy']],
    [
      'call/cc',
      '(call/cc (λ (k) 1))',
      [...LEVEL_ONE, 'cek', 'cps-heap', 'cps-copy', 'cps-segments', 'cps-recycle', 'cps-one-shot'],
    ],
    ['abort', '(abort 1)', [...DELIMITED, 'cek']],
    ['call-with-composable-continuation', '(call-with-composable-continuation -)', LEVEL_ONE],
    ['reset2', '(reset2 1)', ['reduce', 'ck', 'hierarchy']],
  ])('%s, by name, before running, and lists the machines that run it', (name, form, able) => {
    const listed = EVERY_MACHINE.filter((id) => able.includes(id)).join(', ');
    for (const machine of EVERY_MACHINE) {
      const { error, stdout } = runOn(machine, `(display "ran")\n(define (unused) ${form})`);
      if (able.includes(machine)) {
        expect(error, machine).toBeUndefined();
        continue;
      }
      expect(stdout).toBe('');
      expect(error).toEqual({
        kind: 'wrong-machine',
        message: `The machine ${machine} does not run ${name}. These machines do: ${listed}.`,
        line: 2,
        column: 18,
      });
    }
  });

  test('and lists only machines that run the whole program', () => {
    const { error } = runOn('cek', '(reset (shift0 k 1))');
    expect(error.message).not.toContain('hierarchy');
  });

  test('at the user’s mention, where the operator is a value from the library', () => {
    const { error } = runOn('hierarchy', '1\n(map call/cc (list -))');
    expect(error).toMatchObject({ kind: 'wrong-machine', line: 2, column: 6 });
  });

  test('as unsupported, where levels are mixed with another operator', () => {
    for (const machine of EVERY_MACHINE)
      expect(runOn(machine, '(reset2 (shift0 k 1))').error.kind, machine).toBe('unsupported');
  });
});

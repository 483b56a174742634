// The built command's translate.

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const CONTROL = '1 + reset ((control c -> 2 * c 3) + (control d -> 4))';

const shiftscope = (args, input = CONTROL) =>
  spawnSync(process.execPath, [CLI, ...args.split(' ')], { input, encoding: 'utf8' });

test('what it prints runs, with the order of the original built in', () => {
  const source = '(print_int 1; 1) + (control k -> print_int 2; k 2)';
  const result = shiftscope('translate - --to dynamic-cps --order right-to-left', source);
  expect(result).toMatchObject({ status: 0, stderr: '' });
  expect(shiftscope('run - --machine cek', result.stdout).stdout).toBe('213\n');
});

test('a program out of reach is the program’s fault', () => {
  const result = shiftscope('translate - --to cps');
  expect(result).toMatchObject({ status: 1, stdout: '' });
  expect(result.stderr).toMatch(
    /^<stdin>:1:13: “To CPS” \(cps\) does not reach control\..*\n {14}\^\n$/s,
  );
});

test.each(['translate -', 'translate - --to anf'])('%s is a wrong call', (args) => {
  const result = shiftscope(args);
  expect(result).toMatchObject({ status: 2, stdout: '' });
  expect(result.stderr).toContain('The choices are: cps, cps2, dynamic-cps, control, shift.');
});

test('a link can show a translation beside the program', () => {
  expect(shiftscope('link - --translate dynamic-cps').stdout).toContain('&translate=dynamic-cps&');
  expect(shiftscope('link - --translate anf').status).toBe(2);
});

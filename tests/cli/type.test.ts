// The built command's type.

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const QUIT = 'let quit () = shift k -> "gone" ;;\nreset (1 + quit ())';

const type = (input, ...flags) =>
  spawnSync(process.execPath, [CLI, 'type', '-', ...flags], { input, encoding: 'utf8' });

test('prints a line for each phrase', () => {
  expect(type(QUIT)).toMatchObject({
    status: 0,
    stdout: "quit : unit / 'a -> 'b / string\n- : string\n",
  });
});

test('a clash is the program’s fault, and shows both places', () => {
  const { status, stdout, stderr } = type(QUIT, '--system', 'murthy', '--short');
  expect([status, stdout]).toEqual([1, "quit : unit => 'a\n"]);
  expect(stderr).toMatch(/^<stdin>:2:7: Two answer types clash\..*\n<stdin>:1:26: /s);
});

test('what is not typed is no error', () => {
  expect(type('callcc (fun k -> 1)')).toMatchObject({
    status: 0,
    stdout: 'Line 1 is not typed by this system, because it uses callcc.\n',
  });
});

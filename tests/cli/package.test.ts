// The packed package, installed outside the checkout, as its users get it.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const folder = fs.mkdtempSync(join(tmpdir(), 'shiftscope-'));
const [staged, user] = [join(folder, 'staged'), join(folder, 'user')];
const COMMAND = join(user, 'node_modules/.bin/shiftscope');

const exec = (file, args, cwd = user) => execFileSync(file, args, { cwd, encoding: 'utf8' });

beforeAll(() => {
  // Packing would build again, under the other tests' feet. So a copy without scripts is packed.
  const manifest = JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8'));
  fs.cpSync(join(ROOT, 'dist'), join(staged, 'dist'), { recursive: true });
  fs.writeFileSync(join(staged, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const tarball = exec('npm', ['pack', '--silent'], staged).trim();

  fs.mkdirSync(user);
  fs.writeFileSync(join(user, 'package.json'), '{ "type": "module" }');
  exec('npm', ['install', '--offline', '--no-audit', join(staged, tarball)]);
}, 60_000);

afterAll(() => fs.rmSync(folder, { recursive: true }));

test('it brings no other package, and the library imports nothing', () => {
  expect(fs.readdirSync(join(user, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
    'shiftscope',
  ]);
  const library = fs.readFileSync(join(user, 'node_modules/shiftscope/dist/lib/index.js'), 'utf8');
  expect(library.match(/^import .*|\breact\b.*/gim)).toBeNull();
});

test('the command runs a file', () => {
  fs.writeFileSync(join(user, 'twice.rkt'), '(reset (+ 1 (shift k (k (k 5)))))');
  expect(exec(COMMAND, ['run', 'twice.rkt'])).toBe('7\n');
});

test('the command serves the page', async () => {
  const server = spawn(COMMAND, ['--port', '0'], { cwd: user });
  onTestFinished(() => server.kill());
  const address = String(await once(server.stdout, 'data')).trim();
  const page = fs.readFileSync(join(ROOT, 'dist/page/index.html'), 'utf8');
  expect((await (await fetch(address)).text()) === page).toBe(true);
});

test('the library runs, and its types tell right from wrong', () => {
  fs.writeFileSync(
    join(user, 'use.ts'),
    `import { record, type Snapshot } from 'shiftscope';
     const { outcome, snapshot } = record('1 + 2', { order: 'right-to-left' });
     const last: Snapshot = snapshot(outcome.steps);
     console.log(last.output.text);
     // @ts-expect-error: there is no such order
     void (() => record('', { order: 'upwards' }));`,
  );
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  exec(process.execPath, [tsc, '--strict', '--module', 'nodenext', 'use.ts']);
  expect(exec(process.execPath, ['use.js'])).toBe('3\n\n');
});

// The package, as its users get it: from its tarball and from git, into a project and globally.
// It is built three times over, so `npm run test:package` runs this, and `npm test` does not.

import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, test } from 'vitest';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const folder = fs.mkdtempSync(join(tmpdir(), 'shiftscope-'));
const checkout = join(folder, 'checkout');

/** Without what `npm run` has set, which a user's shell does not have. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_(local_|global_)?prefix|NODE_ENV|VITEST.*)$/.test(name),
  ),
);
const exec = async (cwd, file, ...args) =>
  (await promisify(execFile)(file, args, { cwd, env })).stdout;

/** A repository of the files as they are now, so that changes are tested before they are committed. */
beforeAll(async () => {
  const files = await exec(ROOT, 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const file of files.split('\0').filter((each) => each && fs.existsSync(join(ROOT, each))))
    fs.cpSync(join(ROOT, file), join(checkout, file));
  const git = (...args) =>
    exec(checkout, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.org', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--message', 'The files');
  fs.symlinkSync(join(ROOT, 'node_modules'), join(checkout, 'node_modules'));
});

afterAll(() => fs.rmSync(folder, { recursive: true }));

let packing;
async function tarball() {
  await (packing ??= exec(checkout, 'npm', 'pack'));
  return join(
    checkout,
    fs.readdirSync(checkout).find((name) => name.endsWith('.tgz')),
  );
}

for (const [from, source] of [
  ['git', () => `git+${pathToFileURL(checkout)}`],
  ['its tarball', tarball],
])
  for (const isGlobal of [true, false])
    test.concurrent(
      `from ${from}, ${isGlobal ? 'globally' : 'into a project'}`,
      async (context) => {
        const user = fs.mkdtempSync(join(folder, 'user-'));
        fs.writeFileSync(join(user, 'package.json'), '{ "type": "module" }');
        const where = isGlobal ? ['--global', '--prefix', user] : [];
        await exec(user, 'npm', 'install', '--no-audit', ...where, await source());

        const modules = join(user, isGlobal ? 'lib/node_modules' : 'node_modules');
        const packages = fs.readdirSync(modules).filter((name) => name[0] !== '.');
        context.expect(packages, 'it brings no other package').toEqual(['shiftscope']);
        context
          .expect(fs.readdirSync(join(modules, 'shiftscope')))
          .toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);

        const command = join(isGlobal ? join(user, 'bin') : join(modules, '.bin'), 'shiftscope');
        await checkCommand(command, user, context);
        if (!isGlobal) await checkLibrary(user, context);
      },
    );

async function checkCommand(command, user, { expect, onTestFinished }) {
  fs.writeFileSync(join(user, 'twice.rkt'), '(reset (+ 1 (shift k (k (k 5)))))');
  expect(await exec(user, command, 'run', 'twice.rkt')).toBe('7\n');

  const server = spawn(command, ['--port', '0'], { cwd: user });
  onTestFinished(() => server.kill());
  const address = String(await once(server.stdout, 'data')).trim();
  const page = fs.readFileSync(join(fs.realpathSync(command), '../../page/index.html'), 'utf8');
  expect(page).toContain('<title>shiftscope</title>');
  expect((await (await fetch(address)).text()) === page).toBe(true);
}

/** It imports nothing, it runs, and its types tell right from wrong. */
async function checkLibrary(user, { expect }) {
  const library = fs.readFileSync(join(user, 'node_modules/shiftscope/dist/lib/index.js'), 'utf8');
  expect(library.match(/^import .*|\bp?react\b.*/gim)).toBeNull();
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
  await exec(user, process.execPath, tsc, '--strict', '--module', 'nodenext', 'use.ts');
  expect(await exec(user, process.execPath, 'use.js')).toBe('3\n\n');
}

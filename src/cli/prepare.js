// npm runs this to build the package: after `npm ci`, before `npm pack`, and on installing from git.
//
// From git, npm clones into its cache, runs `npm install` there, and then packs the clone. Under
// `--global` that inner install is global too. It fetches no dependency, and it leaves a link to the
// short-lived clone where the package is about to go. So this mends both.

import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join, sep } from 'node:path';

const real = (path) => (existsSync(path) ? realpathSync(path) : path);
const npm = (command) => execSync(`npm ${command}`, { stdio: 'inherit' });
const ask = (question) => execSync(`npm ${question}`, { encoding: 'utf8' }).trim();

const here = real('.');
// INIT_CWD is the folder in which npm was called.
const isInnerInstall =
  real(process.env.INIT_CWD ?? '') === here && here.startsWith(real(ask('config get cache')) + sep);

if (isInnerInstall) {
  const installed = join(ask('root --global'), 'shiftscope');
  if (real(installed) === here) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
} else {
  if (!existsSync('node_modules/vite')) npm('ci --global=false --include=dev --ignore-scripts');
  npm('run build');
}

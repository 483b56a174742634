// npm runs this to build the package: after `npm ci`, before `npm pack`, and on installing from git.
//
// From git, npm first runs `npm install` in a clone, and then packs that. Under `--global` the inner
// install is global too: it fetches no dependency, and leaves a link to the short-lived clone where
// the package is about to go. So this mends both.

import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { env, platform } = process;
const isHere = (path) => existsSync(path) && realpathSync(path) === realpathSync('.');
const npm = (command) => execSync(`npm ${command}`, { stdio: 'inherit' });
const isInnerInstall = env._PACOTE_NO_PREPARE_ && isHere(env.INIT_CWD);

if (!isInnerInstall) {
  if (!existsSync('node_modules/vite')) npm('ci --global=false --include=dev --ignore-scripts');
  npm('run build');
} else if (env.npm_config_global === 'true') {
  const lib = join(env.npm_config_global_prefix, platform === 'win32' ? '' : 'lib');
  const installed = join(lib, 'node_modules/shiftscope');
  if (isHere(installed)) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}

// npm runs this to build the package: after `npm ci`, before `npm pack`, and on installing from git.
//
// From git, npm first runs `npm install` in a clone, and then packs that. Under `--global` the inner
// install is global too: it fetches no dependency, and leaves a link to the short-lived clone where
// the package is about to go. So this mends both.

import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const npm = (command, stdio = 'inherit') => execSync(`npm ${command}`, { stdio, encoding: 'utf8' });
const { _PACOTE_NO_PREPARE_: isInnerInstall, npm_config_global: global } = process.env;

if (!isInnerInstall) {
  if (!existsSync('node_modules/vite')) npm('ci --global=false --include=dev --ignore-scripts');
  npm('run build');
} else if (global === 'true') {
  const installed = join(npm('root --global', 'pipe').trim(), 'shiftscope');
  if (existsSync(installed) && realpathSync(installed) === realpathSync('.')) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}

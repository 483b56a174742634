// Makes sure that the browser tests have the browsers that they need, or says how to get them.

import { spawnSync } from 'node:child_process';
import { findChromium, NEEDS_ALL, otherBrowsers } from './installed.js';

function attempt(command, seconds) {
  console.log(`A browser is missing. Trying: ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, { shell: true, stdio: 'inherit', env, timeout: seconds * 1000 });
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

const isRoot = process.getuid?.() === 0;
const missingOthers = () =>
  otherBrowsers().flatMap(({ isMissing, packages }) => (NEEDS_ALL && isMissing ? packages : []));

// As root, Playwright can also install the system libraries that its Chromium needs.
if (!findChromium() && !NEEDS_ALL) {
  attempt('npx playwright install chromium', 180);
  if (isRoot && findChromium()) attempt('npx playwright install-deps chromium', 240);
}
const packages = [...(findChromium() ? [] : ['chromium']), ...missingOthers()].join(' ');
if (packages && isRoot)
  attempt(`apt-get update && apt-get install -y --no-install-recommends ${packages}`, 600);

if (!findChromium())
  fail(`The browser tests need Chromium or Chrome. Do one of these, then run them again:
  npx playwright install --with-deps chromium
  sudo apt-get install chromium
  export CHROMIUM=/path/to/chrome`);
if (missingOthers().length > 0)
  fail(`With ALL_BROWSERS=1, the tests need Firefox and WebKit too. On Debian:
  sudo apt-get install ${missingOthers().join(' ')}`);

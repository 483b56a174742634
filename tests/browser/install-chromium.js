// Makes sure that the browser tests have a Chromium, or says how to get one.

import { spawnSync } from 'node:child_process';
import { findChromium } from './chromium.js';

function attempt(command, seconds) {
  console.log(`No Chromium found. Trying: ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, { shell: true, stdio: 'inherit', env, timeout: seconds * 1000 });
}

const isRoot = process.getuid?.() === 0;

// As root, Playwright can also install the system libraries that its Chromium needs.
if (!findChromium()) {
  attempt('npx playwright install chromium', 180);
  if (isRoot && findChromium()) attempt('npx playwright install-deps chromium', 240);
}
if (!findChromium() && isRoot)
  attempt('apt-get update && apt-get install -y --no-install-recommends chromium', 300);

if (!findChromium()) {
  console.error(`The browser tests need Chromium or Chrome. Do one of these, then run them again:
  npx playwright install --with-deps chromium
  sudo apt-get install chromium
  export CHROMIUM=/path/to/chrome`);
  process.exit(1);
}

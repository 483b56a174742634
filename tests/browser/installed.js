// Finds the browsers that this system has.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/** With this set, as .ci/run sets it, a missing Firefox or WebKit is installed, and not left out. */
export const NEEDS_ALL = process.env.ALL_BROWSERS === '1';

/** The one that the setting names, or else the first on PATH, or else one in another usual place. */
function find(setting, names, elsewhere = []) {
  const { [setting]: chosen, PATH = '' } = process.env;
  if (chosen && !existsSync(chosen))
    throw new Error(`${setting} is set to ${chosen}, but there is no such file.`);
  const onPath = names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  return chosen || [...onPath, ...elsewhere].find(existsSync);
}

export function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  return find('CHROMIUM', names, [chromium.executablePath()]);
}

const MAC_FIREFOX = '/Applications/Firefox.app/Contents/MacOS/firefox';

/** The programs that each needs, with undefined for a missing one, and Debian's packages of them. */
export function otherBrowsers() {
  return [
    {
      name: 'Firefox',
      programs: [find('FIREFOX', ['firefox-esr', 'firefox'], [MAC_FIREFOX])],
      packages: 'firefox-esr',
    },
    {
      name: 'WebKit',
      programs: [find('WEBKIT_DRIVER', ['WebKitWebDriver']), find('XVFB_RUN', ['xvfb-run'])],
      packages: 'webkit2gtk-driver xvfb xauth',
    },
  ].map((browser) => ({ ...browser, isMissing: browser.programs.includes(undefined) }));
}

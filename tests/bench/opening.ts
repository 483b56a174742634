// How soon a link shows its picture on a slow processor, beside the release that this must beat.

import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { launchChromium, linkTo, PAGE } from './browser';
import { percentile, under, within } from './measure';
import * as programs from './programs';

const RELEASE = 'bdd8770';
const SLOWDOWN = 4;
const ROUNDS = 9;

export async function* opening() {
  yield under('the built page, gzipped', gzipSync(readFileSync(PAGE)).length / 1000, 750, 'kB');

  const files = [PAGE, process.env.RELEASE_PAGE ?? builtRelease()];
  const browser = await launchChromium();
  try {
    for (const [name, source] of [
      ['ML', programs.queens(5)],
      ['Scheme', readFileSync('src/examples/amb.rkt', 'utf8')],
    ]) {
      const times = files.map(() => []);
      // They take turns, so a busy spell falls on both alike.
      for (let round = 0; round < ROUNDS; round++)
        for (const [i, file] of files.entries())
          times[i].push(await timesOf(browser, pathToFileURL(file).href + linkTo(source, 100)));
      const medians = (moment) =>
        times.map((each) =>
          percentile(
            each.map((time) => time[moment]),
            50,
          ),
        );
      const against = `${SLOWDOWN}× slower, against ${RELEASE}: ${name}`;
      yield within(`link to first paint, ${against}`, medians('frame'), 0.75);
      yield within(`link to first picture, ${against}`, medians('picture'), 0.75);
    }
  } finally {
    await browser.close();
  }
}

/** From the history, with the packages of its time. It is kept until `npm ci` runs here again. */
function builtRelease() {
  const folder = `node_modules/.cache/shiftscope-${RELEASE}`;
  if (!existsSync(`${folder}/${PAGE}`)) {
    mkdirSync(folder, { recursive: true });
    execSync(`git archive ${RELEASE} | tar -x -C ${folder}`);
    execSync('npm ci --ignore-scripts && npm run build:page', { cwd: folder });
  }
  return `${folder}/${PAGE}`;
}

/** Each load has a new profile, so nothing is cached. Chromium slows only the page's main thread. */
async function timesOf(browser, address) {
  const tab = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const devtools = await tab.context().newCDPSession(tab);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  await tab.addInitScript(() => {
    window.painted = new Promise((settle) => {
      new MutationObserver((_, observer) => {
        if (!document.querySelector('.stage svg.diagram text')) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => settle(performance.now())));
      }).observe(document, { childList: true, subtree: true });
    });
  });
  await tab.goto(address, { waitUntil: 'commit' });
  const times = await tab.evaluate(async () => ({
    picture: await window.painted,
    frame: performance.getEntriesByName('first-contentful-paint')[0].startTime,
  }));
  await tab.close();
  return times;
}

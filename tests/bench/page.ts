// The built page in Chromium: how soon it paints a step, and how long it keeps its main thread.

import { pathToFileURL } from 'node:url';
import { launchChromium, linkTo, PAGE } from './browser';
import { check, figure, percentile, under } from './measure';
import * as programs from './programs';

const FRAME_MS = 16.7;
const PRESSES = 100;

export async function* page() {
  const browser = await launchChromium();
  try {
    for (const [name, source, step] of [
      ['queens by amb', programs.queens(5), 100],
      ['10 million steps', programs.fib(27), 5_000_000],
      ['100,000 captures', programs.MANY_CAPTURES, 5_000_000],
      ['100,000 calls deep', programs.deep(100_000), 1_400_000],
    ]) {
      const tab = await opened(browser, source, step);
      await settled(tab);
      const times = await pressTimes(tab);
      check('Pressing the keys', times.length, PRESSES);
      const ms = percentile(times, 95);
      const row = under(`key press to painted step, 95th percentile: ${name}`, ms, FRAME_MS, 'ms');
      yield { ...row, seen: figure(percentile(times, 50), 'ms') };
      await tab.close();
    }

    const [recording, dragging] = [[], []];
    for (let round = 0; round < 3; round++) {
      const tab = await opened(browser, programs.queens(9).replace('(place 9', '(place 0'), 0);
      // Playwright finds elements on the main thread, so it does that outside the measurements.
      const timeline = tab.getByRole('slider', { name: 'Timeline' });
      const box = await timeline.boundingBox();
      // One key turns the 0 into a 9, and the run into a long one.
      await tab.getByRole('textbox', { name: 'Program' }).press('ControlOrMeta+End');
      for (const key of [...Array(4).fill('ArrowLeft'), 'Shift+ArrowLeft'])
        await tab.keyboard.press(key);
      recording.push(await longestTask(tab, () => type(tab, '9')));
      check('Placing 9 queens', await timeline.getAttribute('aria-valuemax'), '10000000');
      dragging.push(await longestTask(tab, () => drag(tab, box)));
      await tab.close();
    }
    yield under(
      'the longest main-thread task while recording',
      percentile(recording, 50),
      50,
      'ms',
    );
    yield under('the same while dragging across the run', percentile(dragging, 50), 50, 'ms');
  } finally {
    await browser.close();
  }
}

async function opened(browser, source, step) {
  const tab = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await tab.goto(pathToFileURL(PAGE).href + linkTo(source, step));
  await tab.locator(`[role=slider][aria-valuenow="${step}"]:not([aria-valuemax="0"])`).waitFor();
  return tab;
}

/** The worker goes on for a while after the run, to index it and to try the other order. */
async function settled(tab) {
  await tab.locator('progress').waitFor({ state: 'detached' });
  await tab.getByText('Mapping…').waitFor({ state: 'detached' });
  await tab.waitForTimeout(4000);
}

/**
 * From the key's event until the new step is in the document, plus the style, layout and paint of
 * the frame that shows it. The wait for the display's next frame is left out: no page can shorten it.
 */
async function pressTimes(tab) {
  await tab.evaluate(() => {
    const timeline = document.querySelector('[role=slider][aria-label=Timeline]');
    let pressedAt;
    window.times = [];
    addEventListener('keydown', ({ timeStamp }) => (pressedAt = timeStamp), true);
    // A frame starts with the first of its callbacks, which may be the page's own.
    let frame = {};
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (callback) =>
      request((id) => {
        if (id !== frame.id) frame = { id, start: performance.now() };
        callback(id);
      });
    new MutationObserver(() => {
      const drawing = performance.now() - pressedAt;
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => window.times.push(drawing + performance.now() - frame.start);
      requestAnimationFrame(() => port2.postMessage(null));
    }).observe(timeline, { attributeFilter: ['aria-valuenow'] });
  });
  for (let press = 0; press < PRESSES; press++) {
    await tab.keyboard.press(press % 5 === 4 ? 'ArrowLeft' : 'ArrowRight');
    await tab.waitForTimeout(80);
  }
  return tab.evaluate(() => window.times);
}

async function type(tab, key) {
  await tab.keyboard.press(key);
  await tab.waitForTimeout(6000);
}

async function drag(tab, { x, y, width }) {
  await tab.mouse.move(x + 2, y + 20);
  await tab.mouse.down();
  await tab.mouse.move(x + width - 2, y + 20, { steps: 200 });
  await tab.mouse.up();
}

/** From Chromium's own trace, since a page hears only of tasks over 50 ms. */
async function longestTask(tab, job) {
  const browser = tab.context().browser();
  await browser.startTracing(tab, { categories: ['disabled-by-default-devtools.timeline'] });
  await job();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const main = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf);
  const tasks = traceEvents.filter(
    (event) => event.name === 'RunTask' && main.includes(threadOf(event)),
  );
  return percentile(
    tasks.map(({ dur = 0 }) => dur / 1000),
    100,
  );
}

// What the drivers of Firefox and WebKit share. Playwright drives only its own patched builds of
// those two, so the ones that a system has are driven by WebDriver's commands.

/* global document -- Some of these functions run in the page. */

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';

export const WINDOW = { width: 1280, height: 800 };

/** WebDriver's codes for the keys that type no character. */
const KEYS = {
  Enter: '\uE007',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  ArrowLeft: '\uE012',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

/** A few words for driving a page, from a browser's three commands. */
export function driverOf({ navigate, execute, perform }) {
  const act = (type, actions) => perform({ actions: [{ type, id: type, actions }] });
  const evaluate = (script, ...args) =>
    execute({ script: `return (${script})(...arguments)`, args });
  const textsOf = (selector) =>
    evaluate((all) => Array.from(document.querySelectorAll(all), (e) => e.textContent), selector);

  return {
    evaluate,
    goto: (url) => navigate({ url }),
    shows: (selector, text) =>
      expect.poll(async () => (await textsOf(selector)).join('\n')).toContain(text),
    press: (...keys) =>
      act(
        'key',
        keys.flatMap((key) =>
          ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key })),
        ),
      ),
    /** Clicks the first element that fits the selector and has the text. */
    async click(selector, text = '') {
      let point;
      await expect
        .poll(async () => (point = await evaluate(middleOf, selector, text)))
        .toBeTruthy();
      await act('pointer', [
        { type: 'pointerMove', ...point },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]);
    },
  };
}

/** Runs in the page. */
function middleOf(selector, text) {
  const all = Array.from(document.querySelectorAll(selector));
  const element = all.find(({ textContent }) => textContent.includes(text));
  if (!element) return null;
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

/** Calls `use` while the program runs, and then ends it and all that it has started. */
export async function whileRunning(program, args, env, use) {
  const options = { detached: true, stdio: 'ignore', env: { ...process.env, ...env } };
  const child = spawn(program, args, options);
  const ended = once(child, 'exit');
  try {
    await use();
  } finally {
    if (child.exitCode === null) process.kill(-child.pid);
    await ended;
  }
}

/** Tries again until a program that is starting answers. */
export function onceReady(ask) {
  return expect(ask).toPass({ timeout: 40_000, intervals: [100] });
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

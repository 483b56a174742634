// How the page starts: what it evaluates before its picture, and what it says when it cannot start.

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { APPENDIX, expect, PAGE, test } from './fixtures';

/** A string from each part that must wait for the picture. */
const LATE = { editor: 'cm-announced', gallery: 'Walking trees', lectures: 'Previous stop' };

const serveChanged = (page, change, headers = {}) =>
  page.route('/', (route) =>
    route.fulfill({ contentType: 'text/html', headers, body: change(readFileSync(PAGE, 'utf8')) }),
  );

test('the page is under 750 kB gzipped', () => {
  expect(gzipSync(readFileSync(PAGE)).length).toBeLessThan(750_000);
});

test('the linked step is drawn before the editor and the gallery are evaluated', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    const code = (window.code = { early: '', late: '' });
    const noting = (target, args) => {
      const when = document.querySelector('.stage svg.diagram text') ? 'late' : 'early';
      if (args[0] === 'exports') code[when] += args.at(-1);
      return new target(...args);
    };
    window.Function = new Proxy(Function, {
      construct: noting,
      apply: (target, _, args) => noting(target, args),
    });
    // On a busy machine, the page would give up waiting for the picture.
    const { setTimeout } = window;
    window.setTimeout = (act, ms) => setTimeout(act, ms >= 1000 ? 100 * ms : ms);
  });
  await app.open(APPENDIX, '&step=14');
  expect(await app.text()).toBe(APPENDIX);
  await app.choose(/^Examples/, 'Gallery');
  await expect(page.getByRole('searchbox')).toBeVisible();

  const { early, late } = await page.evaluate(() => window.code);
  const partsIn = (code) => Object.keys(LATE).filter((part) => code.includes(LATE[part]));
  expect([partsIn(early), partsIn(late)]).toEqual([[], ['editor', 'gallery']]);
  // An import of the machines or of a syntax would break either bound. See docs/architecture.md.
  expect(early.length).toBeLessThan(800_000);
  expect(late.length).toBeLessThan(800_000);
});

test('a file that is cut short shows the frame, and then says so', async ({ page }) => {
  await serveChanged(page, (html) => html.slice(0, html.length / 2));
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'shiftscope' })).toBeVisible();
  await page.evaluate(() => document.getAnimations().forEach((each) => each.finish()));
  await expect(page.getByText('has not started yet')).toBeVisible();
});

test('a host that forbids eval gets a message with the cause', async ({ page }) => {
  await serveChanged(page, String, { 'content-security-policy': "script-src 'unsafe-inline'" });
  await page.goto('/');
  await expect(page.getByRole('alert')).toContainText(/failed in this browser.*unsafe-eval/);
});

for (const [when, missing] of [
  ['starts', 'TextDecoder'],
  ['draws', 'ResizeObserver'],
])
  test(`a browser that lacks something when the page ${when} gets a message`, async ({ page }) => {
    await page.addInitScript((name) => Reflect.deleteProperty(window, name), missing);
    await page.goto('/#code=1');
    await expect(page.getByRole('alert')).toContainText(`${missing} is not defined`);
  });

for (const [how, script, view] of [
  ['is refused', null, ''],
  ['has an error', 'not JavaScript', '&view=present'],
  ['never answers', '', '&view=embed'],
])
  test(`a worker that ${how} at the start is reported, and can be tried again`, async ({
    app,
    page,
  }) => {
    await page.addInitScript((script) => {
      window.Worker = new Proxy(Worker, {
        construct(target, args) {
          if (window.isMended) return new target(...args);
          if (script === null) throw new DOMException('Not here.', 'SecurityError');
          return new target(URL.createObjectURL(new Blob([script])));
        },
      });
    }, script);
    await app.open(APPENDIX, `&step=14${view}`);
    await expect(app.alert).toContainText('your program is safe');
    expect(await app.text()).toBe(APPENDIX);
    await page.evaluate(() => (window.isMended = true));
    await app.button('Run again').click();
    await app.isAt(14);
  });

test('a run ends though its worker’s message ports are dead, as WebKit’s can be', async ({
  app,
  page,
}) => {
  await app.open(APPENDIX);
  await app.hasSteps(19);
  await page.workers()[0].evaluate(() => (MessagePort.prototype.postMessage = () => undefined));
  await app.paste('let rec f n = if n = 0 then 42 else f (n - 1) in f 20000');
  await expect(app.now).toContainText('20000');
  await app.button('Last').click();
  await expect(app.output).toContainText('42');
});

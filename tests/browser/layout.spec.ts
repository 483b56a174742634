// How the page shares its room: on real screens, among its tabs, and from step to step.

import { APPENDIX, expect, test } from './fixtures';

const LONG = [
  ...Array.from({ length: 40 }, (_, i) => `let v${i} = ${i};;`),
  'let rec sum n = if n = 0 then 0 else n + sum (n - 1);;',
  'print_int (reset (sum 30))',
].join('\n');

const box = (page, selector) => page.locator(selector).first().boundingBox();

/** The buttons and menus whose words are cut, or that lie off the screen. */
const unreadable = (page) =>
  page.locator(':is(.header, .transport, .heading) button:visible').evaluateAll((buttons) =>
    buttons
      .filter((button) => {
        const { right, bottom } = button.getBoundingClientRect();
        const isCut = [button, ...button.children].some(
          (e) => e.scrollWidth > e.clientWidth + 1 && e.clientWidth > 0,
        );
        return isCut || right > innerWidth || bottom > innerHeight;
      })
      .map(({ textContent }) => textContent),
  );

test.describe('with a touch screen', () => {
  test.use({ hasTouch: true });

  test('every screen shows the source, the picture and controls that can be read', async ({
    app,
    page,
  }) => {
    await app.open(LONG, '&step=400');
    await app.isAt(400);
    let step = 400;
    for (const [width, height, lines] of [
      [1366, 650, 15],
      [911, 433, 6],
      [768, 1024, 10],
      [390, 844, 4],
      [844, 390, 5],
    ]) {
      await page.setViewportSize({ width, height });
      await app.button('Step').tap();
      await app.isAt(++step);
      const [editor, line] = [await box(page, '.editor'), await box(page, '.cm-line')];
      expect(editor.height / line.height, `${width}×${height}`).toBeGreaterThanOrEqual(lines);
      for (const part of [page.locator('.editor'), page.locator('.state'), app.now, app.timeline])
        await expect(part).toBeInViewport({ ratio: 0.95 });
      expect(await unreadable(page), `${width}×${height}`).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
});

test('the tab suits the way of stepping until the reader chooses, and output is always in view', async ({
  app,
  page,
}) => {
  const chosen = page.getByRole('tab', { selected: true });
  await app.open('print_string "early"; 1 + 2', '&step=99');
  await expect(chosen).toHaveText('Code');
  await expect(app.output.getByText('early')).toBeInViewport();
  await app.button('frames').click();
  await expect(chosen).toHaveText('Output');
  await chosen.press('ArrowLeft');
  await expect(app.pane('Reductions so far')).toContainText('1 + 2');
  await app.button('cells').click();
  await expect(page.locator('.formula')).toBeVisible();
  await expect(chosen).toHaveText('Reductions');
});

test('a long run has its expression indented in a column, and nothing moves as it is stepped', async ({
  app,
  page,
}) => {
  const boxes = () =>
    Promise.all(['.now', '.state', '.told', '.editor'].map((each) => box(page, each)));
  await app.open(LONG, '&detail=frames');
  await expect(app.now).toContainText('v0');
  await app.editor.waitFor();
  const before = await boxes();
  expect(before[0].y).toBe(before[1].y);
  await page.evaluate(() => (location.hash += '&step=400'));
  await expect(app.now).toContainText(/\n +\(\d+ \+/);
  expect(await boxes()).toEqual(before);

  // The line that is running has been brought into view, and the reader may then look elsewhere.
  const scroller = page.locator('.cm-scroller');
  await expect(page.locator('.cm-run.current').first()).toBeInViewport();
  await scroller.evaluate((element) => element.scrollTo(0, 0));
  for (let i = 0; i < 5; i++) await page.keyboard.press('ArrowRight');
  await app.isAt(405);
  await expect(scroller).toHaveJSProperty('scrollTop', 0);
});

test('a pasted program gets frames, a draft keeps its way of stepping, and a link has cells', async ({
  app,
  page,
}) => {
  const isIn = async (detail, by) => {
    await expect(app.button(detail)).toHaveAttribute('aria-pressed', 'true');
    await expect(app.button(`By: ${by}`)).toBeVisible();
  };
  await app.open(APPENDIX);
  await isIn('cells', 'machine transition');
  await app.paste('let x = 6 in x * 7');
  await isIn('frames', 'reduction');
  await app.button('Step').click();
  await expect(app.now).toHaveText('6 * 7');
  await page.keyboard.press('f');
  await page.goto('/');
  await expect(app.editor).toHaveText('let x = 6 in x * 7');
  await isIn('cells', 'reduction');
});

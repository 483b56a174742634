// Stack copying: flat memory, sharing, the cost panel, the experiment and the tour.

import { readFileSync } from 'node:fs';
import { APPENDIX, expect, expectAccessible, test } from './fixtures';

const ESCAPES = `let depth = 9;;
let rec dive n = if n = 0 then callcc (fun a -> callcc (fun b -> 0)) else 1 + dive (n - 1);;
dive depth`;

test('on flat, a reset moves rp and no cell', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open('1 + 2 * reset (3 + 4)', '&machine=flat&step=6');
  const place = (selector) => page.locator(selector).last().boundingBox();
  const waiting = () =>
    Promise.all(['1', '2'].map((n) => place(`.cell:has-text("value  ${n}") text`)));
  const [before, rp] = [await waiting(), await place('.register:has-text("rp")')];
  await app.button('Step').click();
  await expect(app.region('meta')).toContainText('saved rp');
  expect(await waiting()).toEqual(before);
  expect((await place('.register:has-text("rp")')).y).toBeLessThan(rp.y);
});

test('the cost panel counts so far and in all, and the timeline can show it', async ({
  app,
  page,
}) => {
  await app.open(APPENDIX, '&step=14');
  await app.tab('Cost').click();
  await expect(app.pane('Cost').locator('dd')).toHaveText([
    '1 of 2',
    '1 of 1',
    '2 of 5',
    '1 of 4',
    '6',
  ]);
  await page.getByLabel('copying on the timeline').check();
  await expect(app.timeline).toContainText('5 copied');
  await page.getByLabel('allocation on the timeline').check();
  await expect(app.timeline).toContainText('4 allocated');
  await page.keyboard.press('ArrowRight');
  await app.isAt(15);
});

test('tail calls bound a loop’s depth, and are kept in the link', async ({ app, page }) => {
  await app.open('let rec f n = if n = 0 then 0 else f (n - 1) in f 50');
  await app.tab('Cost').click();
  const peak = async () => Number(await app.pane('Cost').locator('dd').last().textContent());
  await expect.poll(peak).toBeGreaterThan(50);
  await app.choose('tail calls: off', /^on/);
  await expect.poll(peak).toBeLessThan(10);
  await expect(page).toHaveURL(/tailCalls=true/);
});

test('two continuations point at one segment, and the cache has a size', async ({ app, page }) => {
  await app.open(ESCAPES, '&machine=cps-segments');
  await expect(app.pane('CPS form')).toContainText('λ');
  await app.button('Next event').click();
  await app.button('Next event').click();
  await expect(page.locator('.card')).toHaveCount(2);
  await expect(page.locator('.diagram .block')).toHaveCount(3);
  await expect(app.pane('CPS form').locator('.piece.heap').first()).toBeAttached();
  await app.choose('cache: 4 frames', /^16 frames/);
  await expect(page).toHaveURL(/cacheSize=16/);
  await app.tab('Cost').click();
  await expect(app.pane('Cost').locator('dd').nth(2)).toContainText('of 18');
});

test('an experiment is charted, kept in the link, and a point opens its run', async ({
  app,
  page,
}) => {
  await app.open(ESCAPES, '&machine=cps-copy');
  await app.button('Step').click();
  await app.choose('Study', 'Experiment');
  await page.getByLabel('from').fill('x');
  await expect(app.alert).toContainText('two whole numbers');
  await page.getByLabel('from').fill('10');
  await app.button('Remove flat').click();
  await expect(page).toHaveURL(/experiment=depth,10,18,cps-copy,cps-segments&/);
  await page.reload();
  await expect(page.getByText('18 runs. A point')).toBeVisible();
  const row = (machine) => page.getByRole('row', { name: machine }).locator('td small');
  await expect(row('cps-copy').last()).toHaveText('18');
  await expect(row('cps-segments')).toHaveText(Array(9).fill('4'));
  await expectAccessible(page);

  await page.locator('.point:has-text("cps-copy, depth = 15")').last().click();
  await expect(app.editor).toContainText('let depth = 15');
  await app.tab('Cost').click();
  await expect(app.pane('Cost').locator('dd').nth(2)).toHaveText('0 of 30');
  await page.goBack();
  await expect(app.pane('Experiment')).toBeVisible();
});

test('a long experiment shows progress, and can be cancelled', async ({ app, page }) => {
  await app.open('let n = 1;; for i = 1 to n do () done', '&experiment=n,0,9000000,cek,ck,am');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(page.getByRole('row', { name: 'cek' }).getByRole('button').first()).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByText(/Stopped after \d+ of 30 runs/)).toBeVisible();
  // The run has a worker, and so have the types.
  await expect.poll(() => page.workers().length).toBe(2);
});

test('a program without an integer is offered a sample experiment', async ({ app, page }) => {
  await app.open(APPENDIX);
  await app.hasSteps(19);
  await app.choose('Study', 'Experiment');
  await app.button('open a sample').click();
  await expect(page.getByText('30 runs. A point')).toBeVisible();
});

test('the cost of one yield is charted beside the times of real systems', async ({ app, page }) => {
  await app.open(APPENDIX);
  await app.choose('Study', 'Experiment: one yield');
  await expect(page).toHaveURL(/experiment=depth,0,1000,flat,split,fibers,per=yields/);
  await page.reload();
  await expect(page.getByRole('button', { name: '4,004' })).toBeVisible();
  const systems = page.getByRole('region', { name: 'Real systems' });
  await expect(systems.getByRole('row', { name: 'fibers OCaml' })).toContainText('ns');
  await expectAccessible(page);
  await app.choose(/^one more of yields/, 'the whole run');
  await expect(systems).toHaveCount(0);
});

test('the whole tour can be walked, and each question tried', async ({ app, page }) => {
  test.slow();
  await page.goto('/');
  await app.choose('Study', 'What a reset costs');
  for (let number = 1; number <= 8; number++) {
    const lesson = app.pane(`Slide ${number} of 8`);
    await expect(lesson).toBeVisible();
    await app.button(/^Question/).click();
    const before = await app.text();
    await app.button('Try it').click();
    await expect.poll(app.text).not.toBe(before);
    await app.button('Show the answer').click();
    await expect(lesson.locator('.remark > .prose')).toContainText(/\d/);
    await expect(app.alert).toHaveCount(0);
    if (number < 8) await app.button('Next slide').click();
  }
});

test('a link to a lesson’s stop opens with the lesson', async ({ app, page }) => {
  await page.goto('/');
  await app.choose('Study', 'What a capture copies');
  await app.button('Stop 2').click();
  await app.isAt(14);
  await expect(page).toHaveURL(/step=14/);
  await page.reload();
  await expect(app.pane('Slide 2 of 8')).toContainText('copies them, 3 cells');
  await app.button('Step').click();
  await expect(app.button('return to this stop')).toBeVisible();
  await app.button('Next event').click();
  await expect(app.pane('Slide 2 of 8')).toContainText('Calling k sets a new delimiter');
  await app.button(/^Question/).click();
  await app.button('Try it').click();
  await expect(app.editor).toContainText('200');
  await expect(page).not.toHaveURL(/step=[1-9]/);
  await page.reload();
  await expect(app.button('Show the answer')).toBeVisible();
});

const RESET_LESSON = '1 + 2 * reset (3 + 4)\n';

for (const settings of ['', '&lesson=juggling.2'])
  test(`a lesson’s text opens without the lesson, in a link with “${settings}”`, async ({
    app,
  }) => {
    await app.open(RESET_LESSON, `&machine=flat&step=7${settings}`);
    await app.isAt(7);
    await expect(app.button('Close the lecture')).toBeHidden();
    await expect(app.alert).toHaveCount(0);
  });

test('a draft with a lesson’s text opens without the lesson', async ({ app, page }) => {
  await page.goto('/');
  await app.paste(RESET_LESSON);
  await page.goto('/');
  await expect(app.button('your draft')).toBeVisible();
  await expect(app.button('Close the lecture')).toBeHidden();
});

test('a stored link opens its lesson, until the reader leaves the tour', async ({ app, page }) => {
  const links = readFileSync(new URL('../fixtures/links-v1.json', import.meta.url), 'utf8');
  const { link, state } = JSON.parse(links).find(({ state }) => state.lesson === 'reset.3');
  await page.goto(`/${link}`);
  await app.isAt(state.step);
  await expect(app.button('Stop 3')).toHaveAttribute('aria-current', 'true');

  await app.choose(/^Examples/, 'an early exit');
  await expect(app.button('Close the lecture')).toBeHidden();
  await page.goBack();
  await app.button('Close the lecture').click();
  await expect(page).not.toHaveURL(/lesson=/);
  await page.reload();
  await app.isAt(state.step);
  await expect(app.button('Close the lecture')).toBeHidden();
});

test('a link tells a lesson’s question from its last stop, at the same step', async ({
  app,
  page,
}) => {
  await page.goto('/');
  await app.choose('Study', 'What a capture copies');
  await app.button('Stop 4').click();
  await expect(page).toHaveURL(/lesson=capture\.4&/);
  await app.button(/^Question/).click();
  await expect(page).toHaveURL(/lesson=capture\.5&/);
  await page.reload();
  await expect(app.button('Show the answer')).toBeVisible();
});

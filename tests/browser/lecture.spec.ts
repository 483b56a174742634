// Lectures: giving one from its built file, writing one in the page, and the links of a whole view.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { APPENDIX, CLI, expect, expectAccessible, test } from './fixtures';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const MODEL = pathOf('../../src/lecture/shipped/class.md');
const STORED = readFileSync(pathOf('../fixtures/lecture-v1.txt'));

const remarkOn = (page) => page.locator('.remark:not([inert])');

async function openBuilt(page, info) {
  const file = info.outputPath('class.html');
  writeFileSync(file, execFileSync(process.execPath, [CLI, 'lecture', MODEL], { maxBuffer: 1e8 }));
  await page.context().setOffline(true);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(pathToFileURL(file).href);
  await expect(page.getByRole('heading', { name: 'From contexts to the trail' })).toBeVisible();
}

async function openStored(app, page) {
  await page.goto('/');
  const choosing = page.waitForEvent('filechooser');
  await app.choose(/^Lecture/, 'Open a lecture');
  await (await choosing).setFiles({ name: 'mine.md', mimeType: 'text/markdown', buffer: STORED });
  await expect(app.pane('Slide 1 of 3')).toContainText('is an ordinary function');
}

test('the model lecture is given from its file with a clicker alone, there and back', async ({
  app,
  page,
}, info) => {
  test.slow();
  await openBuilt(page, info);
  const said = () => page.getByRole('region', { name: 'Slide' }).innerText();
  const walked = [await said()];
  while (await app.button('Next stop').isEnabled()) {
    await page.keyboard.press('PageDown');
    await expect.poll(said).not.toBe(walked.at(-1));
    walked.push(await said());
  }
  const markdown = readFileSync(MODEL, 'utf8');
  const [titles, stops] = [/^## (.*) \{/gm, /^- [@?]/gm].map((each) => [
    ...markdown.matchAll(each),
  ]);
  for (const [, title] of titles) expect(walked.join('\n')).toContain(title);
  expect(walked.length).toBeGreaterThan(titles.length + stops.length);

  for (const before of walked.slice(0, -1).reverse()) {
    await page.keyboard.press('PageUp');
    await expect.poll(said).toBe(before);
  }
});

test('a lecturer steps freely, edits the program, and comes back to the stop', async ({
  app,
  page,
}, info) => {
  await openBuilt(page, info);
  for (let press = 0; press < 4; press++) await page.keyboard.press('PageDown');
  await expect(app.now).toHaveText('1 + 2 * 7');
  await expectAccessible(page);
  await page.keyboard.press('ArrowRight');
  await expect(app.now).toHaveText('1 + 14');
  await app.button('Return to this stop').click();
  await expect(app.now).toHaveText('1 + 2 * 7');

  await app.editor.fill('40 + 2');
  await expect(app.now).toContainText('4');
  await page.keyboard.press('PageUp');
  await expect(app.now).toHaveText('1 + 2 * 7');
  await page.keyboard.press('l');
  await expect(page.getByRole('dialog')).toContainText('local file');
  await page.reload();
  await expect(remarkOn(page)).toContainText('has become 7');
});

test('a lecture’s file is kept, edited with a live result, and shared as a link', async ({
  app,
  page,
  browser,
}) => {
  await openStored(app, page);
  await page.keyboard.press('PageDown');
  await app.isAt(8);
  await expect(remarkOn(page).locator('math')).toHaveText('2×□');

  await app.button(/^Edit$/).click();
  await page.getByRole('textbox', { name: 'Lecture' }).press('ControlOrMeta+End');
  await page.keyboard.insertText(
    '\n```ml\n6 * 7\n```\n- @resume: Never.\n- @end: It is {result} <b>.',
  );
  await expect(remarkOn(page)).toHaveText('It is 42 <b>.');
  await expect(page.getByRole('status').getByText('never reaches @resume')).toContainText(
    'Line 47',
  );
  await expectAccessible(page);

  await expect(page).toHaveURL(/lesson=3\.2&/);
  const reader = await browser.newPage();
  await reader.goto(page.url());
  await expect(remarkOn(reader)).toHaveText('It is 42 <b>.');
  await reader.close();

  await page.goto('/');
  await app.choose(/^Lecture/, /^Delimited control$/);
  await expect(page.getByText('never reaches @resume')).toBeVisible();
  const saving = page.waitForEvent('download');
  await app.choose(/^Lecture/, 'Save a handout');
  expect(readFileSync(await (await saving).path(), 'utf8')).toContain('<h2>Answers</h2>');
});

test('a stored draft of a lecture opens', async ({ app, page }) => {
  const draft = readFileSync(pathOf('../fixtures/lecture-draft-v1.json'), 'utf8');
  await page.addInitScript((text) => localStorage.setItem('shiftscope.lecture.old', text), draft);
  await page.goto('/');
  await app.choose(/^Lecture/, /^Kept$/);
  await expect(remarkOn(page)).toHaveText('It is 3.');
});

test('adding steps writes a lecture', async ({ app, page }) => {
  await app.open(APPENDIX, '&machine=flat');
  await app.button('Next event').click();
  await app.button('Next event').click();
  await expect(app.region('heap')).toBeVisible();
  await app.choose(/^Lecture/, 'Add this step');
  await expect(remarkOn(page)).toContainText('control');
  await page.keyboard.press('End');
  await expect(app.now).toHaveText('5');
  await app.choose(/^Lecture/, 'Add this step');
  const text = page.getByRole('textbox', { name: 'Lecture' });
  await expect(text).toContainText(
    /## Slide 1```ml machine=flat1 \+ reset.*- @capture: .*- @end: /,
  );
});

test('a link keeps the whole view, and Present shows it as a QR code', async ({ app, page }) => {
  const view = 'detail=frames&by=event&predict=true&breakpoints=1&note=%3Cb%3ELook';
  await app.open(APPENDIX, `&${view}`);
  await expect(page.getByRole('complementary', { name: 'Note' })).toContainText('<b>Look');
  await expect(page.locator('.cm-breakpoint')).toHaveCount(1);
  await app.button('Step').click();
  await expect(page).toHaveURL(new RegExp(`${view}&step=[1-9].*&sum=`));
  await page.keyboard.press('p');
  await app.button('QR code').click();
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
});

test('in a comparison, Predict asks which operator gives what', async ({ app, page }) => {
  await app.open(APPENDIX, '&compare=shift,control&predict=true');
  const question = page.getByRole('group', { name: 'Predict' });
  await expect(question).toContainText('Choose the result of shift');
  await expect(app.pane('shift')).toContainText('result hidden');
  await page.keyboard.press('2');
  await page.keyboard.press('2');
  await expect(question).toContainText('1 of 2 right.');
  await page.keyboard.press('End');
  await expect(question).toBeHidden();
});

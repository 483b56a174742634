// Whatever a program or a link does, the page stays usable and the text stays whole.

import { constants, deflateRawSync } from 'node:zlib';
import { APPENDIX, expect, test } from './fixtures';

/** It never ends, and its stack never grows. */
const SPIN = 'let rec spin n = spin (n + 1) in spin 0';
const FOR_EVER = '&tailCalls=true&maxSteps=9000000000';

async function expectUsable(app, source) {
  expect(await app.text()).toBe(source);
  await app.button('Step').click();
  await app.button('Back').click();
  await app.isAt(0);
  await app.paste('1 + 1');
  await app.hasSteps(5);
}

for (const [fault, source, message] of [
  ['endless recursion', 'let rec f n = 1 + (2 + (3 + f n)) in f 0', '2,000,000 cells'],
  ['endless output', 'while true do print_string "and again and again " done', '1 MB'],
  ['a squaring loop', 'let rec f n = f (n * n) in f 2', '100,000 digits'],
])
  test(`${fault} ends at a limit`, async ({ app }) => {
    await app.open(source);
    await expect(app.alert).toContainText(new RegExp(`Line 1, column \\d+:.*${message}`));
    await expectUsable(app, source);
  });

test('a link that inflates to gigabytes is refused', async ({ app, page }) => {
  await app.open('2 + 2');
  await app.paste(APPENDIX);
  // A flushed block can be repeated. An address holds 2 MB, which is enough for 1.4 GB.
  const block = deflateRawSync(Buffer.alloc(8e6, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const bomb = Buffer.concat([...Array(180).fill(block), deflateRawSync('')]);
  await page.evaluate((z) => void (location.hash = `z=${z}`), bomb.toString('base64url'));
  await expect(page.getByText('longer than the limit of 256,000 bytes')).toBeVisible();
  await expectUsable(app, APPENDIX);
});

test('a key held down takes one step for each repeat, even during a run', async ({ app, page }) => {
  await app.open(SPIN, FOR_EVER);
  await expect(app.button('Stop')).toBeVisible();
  const hold = (key, repeats) =>
    page.evaluate(
      ([key, repeats]) => {
        for (let i = 0; i < repeats; i++)
          document.body.dispatchEvent(
            new KeyboardEvent('keydown', { key, repeat: true, bubbles: true }),
          );
      },
      [key, repeats],
    );
  await hold('ArrowRight', 500);
  await app.isAt(500);
  await hold('ArrowLeft', 700);
  await app.isAt(0);
  await expectUsable(app, SPIN);
});

test('a long run can be stepped, stopped and continued', async ({ app, page }) => {
  await app.open(SPIN, FOR_EVER);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Step').click();
  await app.isAt(1);
  await app.button('Stop').click();
  await expect(app.alert).toContainText('You stopped the run');
  await expect(page.getByRole('progressbar')).toBeHidden();
  const recorded = async () => Number(await app.timeline.getAttribute('aria-valuemax'));
  const stoppedAt = await recorded();
  await app.button('Last').click();
  await app.isAt(stoppedAt);

  await app.button('Continue').click();
  await expect.poll(recorded).toBeGreaterThan(stoppedAt);
  await app.isAt(stoppedAt);
  await expect(page).toHaveURL(/maxSteps=9000000000&/);
});

test('edits during a run all arrive, and the last one is what runs', async ({ app, page }) => {
  await app.open(SPIN, FOR_EVER);
  await expect(app.button('Stop')).toBeVisible();
  await app.editor.click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type(' + 1 + 2');
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.type('if true then 7 else ');
  await app.hasSteps(4);
  expect(await app.text()).toBe(`if true then 7 else ${SPIN} + 1 + 2`);
});

for (const [how, die] of [
  ['throws', () => void setTimeout(() => JSON.parse('{'))],
  ['ends without a word', () => close()],
])
  test(`a worker that ${how} is replaced`, async ({ app, page }) => {
    await app.open(APPENDIX);
    await app.hasSteps(19);
    await page.workers()[0].evaluate(die);
    await page.keyboard.press('ArrowRight');
    await expect(app.alert).toContainText('your program is safe');
    await app.button('Run again').click();
    await expect(app.alert).toBeHidden();
    await page.keyboard.press('Home');
    await expectUsable(app, APPENDIX);
  });

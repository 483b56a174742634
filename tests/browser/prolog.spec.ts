import { expect, test } from './fixtures';

const PROGRAM = 'p :- (true ; true), !, q.\np.\nq. q.\n?- p.';

test('the machine follows the text into Prolog and out again', async ({ app, page }) => {
  await app.open('1 + 2', '&machine=cek-trail&compare=shift,control');
  await app.paste(PROGRAM);
  await expect(app.button('Machine: Prolog engine')).toBeVisible();
  await page.keyboard.press('End');
  await expect(app.output.locator('pre')).toHaveText('2');
  await app.choose('all solutions', 'first solution');
  await expect(app.output.locator('pre')).toHaveText('true');

  await app.paste('(+ 1 2)');
  await expect(app.button('Machine: Virtual machine')).toBeVisible();
  await expect(app.alert).toHaveCount(0);
});

test('the event after two choices is the cut that strikes them out', async ({ app, page }) => {
  await app.open(PROGRAM);
  await expect(app.now).toHaveText('p');
  for (let event = 0; event < 2; event++) await page.keyboard.press('Shift+ArrowRight');
  await expect(app.region('meta').locator('.cell')).toHaveCount(2);
  await page.keyboard.press('Shift+ArrowRight');
  await expect(page.locator('.cell.dropped')).toHaveCount(2);
  await expect(app.region('meta')).toHaveCount(0);
  await expect(app.now).toHaveText('q');
});

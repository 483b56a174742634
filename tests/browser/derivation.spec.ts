// A derivation's slide: its changes, both stages stepped together, and the link to that.

import { expect, expectAccessible, test } from './fixtures';

test('a slide shows its changes, then steps both stages, and its link opens both', async ({
  app,
  page,
}) => {
  await page.goto('/');
  await app.choose(/^Lecture/, 'Contexts are continuations as data');
  await expect(app.pane('Slide 1 of 18')).toBeVisible();
  const changes = app.pane('Changes');
  while (!(await changes.isVisible())) await app.button(/^(Go on|Next slide)$/).click();
  await expect(changes.locator('ins').last()).toContainText('fun sum -> sum');
  await expectAccessible(page);

  await app.button('Go on').click();
  const [before, after] = ['One step on a sum', 'One step, in CPS'].map((name) =>
    app.pane(name).locator('.now code'),
  );
  const isAtFirstSum = async () => {
    await expect(before).toHaveText(/run \(Add \(Num 1,\s+Add \(Num \(add \(2, 3\)\),\s+Num 4/);
    await expect(after).toHaveText(/fun r ->[^]*add \(2, 3\)/);
  };
  await isAtFirstSum();
  await expect(page).toHaveURL(/lesson=danvy-step-cps\.1&(?!.*lecture=)/);
  await page.reload();
  await isAtFirstSum();

  await app.button(/^Step/).click();
  for (const pane of [before, after]) await expect(pane).not.toContainText('add (2, 3)');
  await app.button('Close the lecture').click();
  await expect(app.pane('One step on a sum')).toBeHidden();
  await expect(app.now).toHaveCount(1);
});

import { APPENDIX, expect, expectAccessible, test } from './fixtures';

for (const colorScheme of ['light', 'dark'])
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    for (const settings of [
      '',
      '&detail=frames',
      '&compare=reduce,flat',
      '&view=embed',
      '&view=present',
    ]) {
      await page.goto('about:blank');
      await app.open(APPENDIX, `&step=13${settings}`);
      await expect(app.region('heap').first()).toBeVisible();
      await expectAccessible(page);
    }
    await page.keyboard.press('q');
    await app.button('1 + ⟨3 +').click();
    await expect(page.getByText('Not this time.')).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press('?');
    await expectAccessible(page);
  });

test('a step is announced, and the diagram can be read as text', async ({ app, page }) => {
  await app.open(APPENDIX, '&step=13');
  await app.button('Step').click();
  await expect(page.locator('[aria-live]').getByText('Step 14. Calling k₁ with 3')).toBeAttached();
  const list = page.getByRole('list', { name: 'The diagram as text' });
  await expect(list).toContainText(
    'The trail means 2 * □. From the top: return to 2 * □, at 18; value 2.',
  );
  await expect(app.region('trail').locator('> title')).toContainText('no delimiter');
});

test('the chosen theme outlasts a reload', async ({ app, page }) => {
  await page.goto('/');
  await app.button('Switch theme').click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(15, 20, 26)');
});

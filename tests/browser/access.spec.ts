import AxeBuilder from '@axe-core/playwright';
import { APPENDIX, expect, test } from './fixtures';

for (const colorScheme of ['light', 'dark'])
  for (const settings of ['&step=14', '&step=14&compare=reduce,vm'])
    test(`axe finds nothing in the ${colorScheme} theme at ${settings}`, async ({ app, page }) => {
      await page.emulateMedia({ colorScheme });
      await app.open(APPENDIX, settings);
      await expect(app.region('trail')).toBeVisible();
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
    });

test('the chosen theme outlasts a reload', async ({ app, page }) => {
  await page.goto('/');
  await app.button('Switch theme').click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(15, 20, 26)');
});

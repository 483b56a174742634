import { APPENDIX, expect, test } from './fixtures';

test('a menu is worked by its keys, and by a click outside it', async ({ app, page }) => {
  const focused = page.locator(':focus');
  const menus = page.getByRole('menu');
  async function leadsTo(words, ...keys) {
    for (const key of keys) await page.keyboard.press(key);
    await expect(focused).toContainText(words);
  }
  await app.open(APPENDIX, '&step=3');
  await app.button('Study').focus();
  await page.keyboard.press('ArrowDown');
  const items = page.locator('.menu .item');
  await expect(items.first()).toBeFocused();
  await leadsTo(await items.nth(1).textContent(), 'ArrowUp', 'ArrowDown', 'Tab');
  await leadsTo(await items.last().textContent(), 'End');
  await leadsTo(/^Translate/, 't', 'r');
  await leadsTo('CPS', 'ArrowRight');
  await expect(menus).toHaveCount(2);
  await leadsTo(/^Translate/, 'ArrowLeft');
  await leadsTo(/^Study$/, 'Escape');
  await expect(menus).toHaveCount(0);
  await app.isAt(3);

  await app.button('Export').click();
  await app.now.click();
  await expect(menus).toHaveCount(0);
});

test('on a phone, every menu lies within the window', async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await app.open(APPENDIX);
  const menu = page.getByRole('menu').last();
  for (const name of [/^By:/, /^Machine/, 'Export', 'Study']) {
    await page.keyboard.press('Escape');
    await app.button(name).click();
    await expect(menu.locator('.item').first()).toBeVisible();
    await expect(menu).toBeInViewport({ ratio: 1 });
  }
  await menu.getByText('Translate').click();
  await expect(page.getByRole('menu')).toHaveCount(2);
  await expect(menu).toBeInViewport({ ratio: 1 });
});

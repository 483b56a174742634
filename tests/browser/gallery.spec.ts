// The gallery, and the first tour.

import { expect, expectAccessible, test } from './fixtures';

const galleryOf = (page) => page.getByRole('dialog', { name: 'Gallery' });
const boxOf = (page) => page.getByRole('searchbox', { name: 'Search the gallery' });

async function browse(app, page) {
  await page.goto('/');
  await app.choose(/^Examples/, 'Gallery');
  await expect(boxOf(page)).toBeFocused();
}

test('the keyboard alone finds an example, picks its syntax and steps it', async ({
  app,
  page,
}) => {
  await page.goto('/');
  await app.button(/^Examples/).press('Enter');
  await expect(page.getByRole('menuitem', { name: 'Gallery' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(boxOf(page)).toBeFocused();
  await page.keyboard.type('kitani');
  await expect(galleryOf(page).getByRole('status')).toHaveText('3 examples');
  for (const key of ['ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
  await expect(boxOf(page)).toBeFocused();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight', 'Enter'])
    await page.keyboard.press(key);

  await expect(galleryOf(page)).toBeHidden();
  await expect(app.button('Examples: a reset that returns a function')).toBeFocused();
  await expect(app.now).toContainText('string-append');
  await page.keyboard.press('End');
  await expect(app.output).toContainText('"Hello world"');
});

test('Enter opens the first example found, as its file sets it up, without its result', async ({
  app,
  page,
}) => {
  await browse(app, page);
  await boxOf(page).fill('emit scheme');
  await expect(galleryOf(page)).not.toContainText('(1 3 4)');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/machine=hierarchy/);
  await expect(app.editor).toContainText(';; The search backtracks');
  await expect(app.editor).not.toContainText('(1 3 4)');
  await expect(app.alert).toHaveCount(0);
});

test('a search that finds nothing says so, and leaving changes nothing', async ({ app, page }) => {
  await browse(app, page);
  await boxOf(page).fill('<b>(zebra\\');
  await page.keyboard.press('Enter');
  await expect(galleryOf(page)).toContainText('No example has all of those words.');
  await boxOf(page).clear();
  await page.keyboard.press('Escape');
  await expect(galleryOf(page)).toBeHidden();
  await expect(app.button('Examples: control reaches its caller')).toBeFocused();
});

test('a click on an entry opens it, and leaves Space to play it', async ({ app, page }) => {
  await browse(app, page);
  const entry = galleryOf(page).getByRole('listitem').filter({ hasText: 'the trail as a queue' });
  await entry.click({ position: { x: 30, y: 15 } });
  await expect(app.pane('control')).toContainText('34512');
  await expect(app.pane('shift')).toContainText('45312');
  await page.keyboard.press('Space');
  await expect(app.button('Pause')).toBeVisible();
});

for (const colorScheme of ['light', 'dark'])
  test(`axe finds nothing in the gallery in the ${colorScheme} theme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await browse(app, page);
    await page.keyboard.press('ArrowDown');
    await expectAccessible(page);
  });

test('on a phone the gallery fits, and its last entry can be opened', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await browse(app, page);
  await expect(galleryOf(page)).toBeInViewport({ ratio: 1 });
  const list = galleryOf(page).locator('.found');
  expect(await list.evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0);
  const last = list.getByRole('button').last();
  await last.scrollIntoViewIfNeeded();
  await expect(boxOf(page)).toBeInViewport();
  await last.click();
  await expect(app.editor).toContainText('?- outing.');
});

test('the first tour has five lessons, and ends at the fifth', async ({ app, page }) => {
  test.slow();
  await page.goto('/');
  await app.choose('Study', 'What is a context?');
  for (let number = 1; number <= 5; number++) {
    await expect(app.pane(`Slide ${number} of 5`)).toBeVisible();
    while (await app.button('Go on').isVisible()) {
      await expect(app.button('return to this stop')).toBeHidden();
      await app.button('Go on').click();
    }
    await app.button('Show the answer').click();
    if (number < 5) await app.button('Next slide').click();
  }
  await expect(app.output).toContainText('control0: 4');
  await expect(app.button('Next slide')).toBeHidden();
});

test('a lesson says so when its panes have been changed', async ({ app, page }) => {
  await page.goto('/');
  await app.choose('Study', 'The four operators');
  await app.choose(/^control0/, 'Remove this pane');
  await app.button('return to this stop').click();
  await expect(app.pane('control0')).toBeVisible();
});

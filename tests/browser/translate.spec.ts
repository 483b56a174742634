import { APPENDIX, expect, test } from './fixtures';

const sidesOf = (page) => {
  const translation = page.getByRole('textbox', { name: 'Translation' });
  const litIn = async (editor) =>
    (await editor.locator('.cm-counterpart').allTextContents()).join('|');
  return { translation, litIn };
};

test('a translation opens beside the program, and each runs from its own step', async ({
  app,
  page,
}) => {
  const { translation } = sidesOf(page);
  const translate = async (name) => {
    await app.choose('Study', 'Translate');
    await page.getByRole('menuitem', { name }).first().click();
  };
  await app.open(APPENDIX, '&machine=cek-trail&step=3');
  await translate('To CPS');
  await expect(app.alert).toContainText('Line 1, column 13: “To CPS” (cps) does not reach');
  await expect(translation).toBeHidden();

  await translate('To dynamic CPS');
  await expect(translation).toContainText('In dynamic CPS');
  await expect(app.alert).toBeHidden();
  await expect(app.now).toContainText('let m');
  expect(await app.text()).toBe(APPENDIX);
  await page.keyboard.press('ArrowRight');
  await app.isAt(1);
  await page.keyboard.press('t');
  await app.isAt(3);
  await expect(app.now).toContainText('control c');
  await page.keyboard.press('t');
  await app.isAt(1);

  await expect(page).toHaveURL(/machine=cek-trail.*translate=dynamic-cps&side=translation.*step=1/);
  await page.reload();
  await expect(app.now).toContainText('let m');
  await app.isAt(1);
  await page.keyboard.press('End');
  await expect(app.output).toContainText('5');

  await page.getByRole('button', { name: 'Edit', exact: true }).click();
  await expect(app.editor).toContainText('In dynamic CPS');
  await page.goBack();
  await expect(translation).toContainText('In dynamic CPS');
  await page.goBack();
  await expect(translation).toBeHidden();
  expect(await app.text()).toBe(APPENDIX);
});

test('a term lights what it became, and the translation follows typing', async ({ app, page }) => {
  const { translation, litIn } = sidesOf(page);
  const source = 'let g f x = 1 + f (2 * x)';
  await page.setViewportSize({ width: 420, height: 800 });
  await app.open(source, '&translate=cps&side=translation');
  await translation.getByText('fun', { exact: true }).hover();
  await expect.poll(() => litIn(app.editor)).toBe('f (2 * x)');
  await expect(app.editor.locator('.cm-counterpart')).toBeInViewport();

  await page.mouse.move(0, 0);
  await app.editor.focus();
  for (const key of ['ControlOrMeta+End', ...Array(8).fill('ArrowLeft')])
    await page.keyboard.press(key);
  await page.keyboard.press('Shift+End');
  await expect.poll(() => litIn(translation)).toMatch(/^f \(2 \* x\) \(fun v ->\|v\|\)$/);

  await page.keyboard.press('End');
  await page.keyboard.insertText(';; control k -> 7');
  await expect(
    page.getByRole('status').filter({ hasText: 'does not reach control' }),
  ).toBeVisible();
  await expect(app.now).toContainText('control k');
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.insertText(';; g succ 20');
  await expect(translation).toContainText('g succ_k 20');

  await app.button('Close the translation').click();
  await app.editor.focus();
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(app.text).toBe(source);
});

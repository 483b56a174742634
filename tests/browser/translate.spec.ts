import { APPENDIX, expect, test } from './fixtures';

test('a translation opens as a new program, and a refusal says where and why', async ({
  app,
  page,
}) => {
  const translate = async (name) => {
    await app.choose('Study', 'Translate');
    await page.getByRole('menuitem', { name }).first().click();
  };
  await app.open(APPENDIX, '&machine=cek-trail');
  await translate('To CPS');
  await expect(app.alert).toContainText('Line 1, column 13: “To CPS” (cps) does not reach');
  expect(await app.text()).toBe(APPENDIX);

  await translate('To dynamic CPS');
  await expect(app.editor).toContainText('In dynamic CPS');
  await expect(app.alert).toBeHidden();
  await expect(app.now).toContainText('let m');
  await page.keyboard.press('End');
  await expect(app.output).toContainText('5');
  await expect(page).toHaveURL(/machine=cek-trail/);

  await page.goBack();
  await expect.poll(app.text).toBe(APPENDIX);
});

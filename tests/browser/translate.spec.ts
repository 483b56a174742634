import { APPENDIX, expect, test } from './fixtures';

test('a translation opens as a new program, and a refusal says where and why', async ({
  app,
  page,
}) => {
  await app.open(APPENDIX, '&machine=cek-trail');
  await app.choose('Study', /^To CPS/);
  await expect(app.alert).toContainText('Line 1, column 13: The translation cps does not reach');
  expect(await app.text()).toBe(APPENDIX);

  await app.choose('Study', 'To dynamic CPS');
  await expect(app.editor).toContainText('In dynamic CPS');
  await expect(app.alert).toBeHidden();
  await expect(app.output).toContainText('5');
  await expect(page).toHaveURL(/machine=cek-trail/);

  await page.goBack();
  await expect.poll(app.text).toBe(APPENDIX);
});

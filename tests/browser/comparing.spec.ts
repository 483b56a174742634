import { APPENDIX, expect, test } from './fixtures';

const AT_THE_RESUMPTION = '1 + ⟨2 * (3 + (control d -> 4))⟩';

test('one program gives four answers under the four operators', async ({ app, page }) => {
  await page.goto('/');
  await app.choose(/^Examples/, 'four operators, four answers');
  for (const [operator, result] of Object.entries({
    shift: 15,
    control: 9,
    shift0: 8,
    control0: 5,
  }))
    await expect(app.pane(operator).locator('.result')).toHaveText(`result ${result}`);
  await expect(page).toHaveURL(/compare=shift,control,shift0,control0/);
  await page.reload();
  await expect(page.locator('.pane')).toHaveCount(4);
});

test('shift and control part where the continuation is called', async ({ app }) => {
  await app.open(APPENDIX);
  await app.choose('Compare', 'shift and control');
  await app.button('Go to where they part').click();
  await app.isAt(14);
  await expect(app.now).toHaveText(['1 + ⟨2 * ⟨3 + (shift d -> 4)⟩⟩', AT_THE_RESUMPTION]);
  await expect(app.pane('shift').locator('[data-region=meta]')).toHaveCount(2);
  await expect(app.pane('control').locator('[data-region=trail]')).toHaveCount(1);
});

test('an operator that fails does so in its own pane', async ({ app }) => {
  await app.open('reset (shift a -> shift b -> 1)', '&compare=shift,shift0&step=99');
  await expect(app.pane('shift')).toContainText('result 1');
  await expect(app.pane('shift0')).toContainText('used up the last one');
});

test('machines go in lock step, and a frame lights its counterparts', async ({ app }) => {
  await app.open(APPENDIX, '&compare=ck,cek-trail,am,vm&step=13');
  await app.button('Step').click();
  await expect(app.now).toHaveText(Array(4).fill(AT_THE_RESUMPTION));
  await app.pane('cek-trail').locator('[data-region=trail] .cell').hover();
  await expect(app.pane('ck').locator('.cell.lit')).toContainText('2 * □');
  await expect(app.pane('am').locator('[data-region=trail] .cell.lit')).toHaveCount(1);
  await expect(app.pane('vm').locator('[data-region=trail] .cell.lit')).toHaveCount(2);
});

test('the derivation goes down two rungs at a time, and keeps the moment', async ({
  app,
  page,
}) => {
  await app.open(APPENDIX, '&step=14');
  await app.isAt(14);
  await app.choose('Compare', 'The derivation');
  const ladder = ['reduce', 'ck', 'cek-meta', 'cek-trail', 'am', 'vm', 'flat'];
  for (const [index, to] of ladder.slice(1).entries()) {
    const from = ladder[index];
    await app.button(`: ${from} to ${to}`).click();
    await expect(app.pane(from)).toContainText('resume-composed');
    await expect(app.pane(to).locator('.now')).toHaveText(AT_THE_RESUMPTION);
    await expect(app.pane('By machine')).toContainText(/§|Figure/);
    await expect(page).toHaveURL(new RegExp(`compare=${from},${to}&`));
  }
  for (const to of ['fibers', 'split']) {
    await app.button(`: flat to ${to}`).click();
    await expect(app.pane(to).locator('.now')).toHaveText(AT_THE_RESUMPTION);
  }
  await app.button('Stop comparing').click();
  await app.isAt(14);
});

test('switching machines keeps the moment', async ({ app }) => {
  await app.open(APPENDIX, '&step=14');
  await app.isAt(14);
  await app.choose(/^Machine:/, 'Reduction semantics');
  await app.isAt(5);
  await expect(app.now).toHaveText(AT_THE_RESUMPTION);
  await expect(app.pane('Reductions so far')).toContainText('1 + ⟨2 * k₁ 3⟩');
  await app.choose(/^Machine:/, 'Virtual machine');
  await app.isAt(14);
  await app.button('Back').click();
  await app.isAt(13);
  await app.choose(/^Machine:/, 'Flat memory');
  await expect(app.region('meta')).toContainText('saved rp');
  await app.isAt(13);
});

for (const view of ['', '&view=present'])
  test(`a narrow pane shows the redex of a long program, and marks its cuts ${view}`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await app.open(
      'let rec visit i = if i = 6 then [] else i :: visit (control k -> 100 :: k (i + 1));; prompt (visit 0)',
      `&compare=vm,am,cek-trail,cek-meta&step=170${view}`,
    );
    await expect(app.now).toHaveText(Array(4).fill(/^⟨….*if\s+6\s+=\s+6.*…⟩$/s));
    const isWhole = (code) => code.offsetHeight <= code.parentElement.clientHeight + 1;
    for (const code of await app.now.all()) expect(await code.evaluate(isWhole)).toBe(true);
  });

// Asking about a run: Over and Out, a typed step, the residual, variables, the inspector and output.

import { expect, expectAccessible, test } from './fixtures';

const FACT = 'let rec fact n =\n  if n = 0 then 1\n  else n * fact (n - 1);;\n100 + fact 3';

test('Over and Out finish a call and a frame, and a step can be typed', async ({ app, page }) => {
  await app.open(FACT, '&by=reduction');
  await app.isAt(0);
  for (let i = 0; i < 5; i++) await page.keyboard.press('ArrowRight');
  await expect(app.now).toContainText('if 2 = 0');
  const step = await app.timeline.getAttribute('aria-valuenow');
  await app.button(/^Over$/).click();
  await expect(app.now).toHaveText('100 + 3 * 2');

  const field = page.getByRole('textbox', { name: 'Go to step' });
  await field.fill('soon');
  await field.press('Enter');
  await expect(app.now).toHaveText('100 + 3 * 2');
  await field.fill(step);
  await field.press('Enter');
  await app.isAt(step);
  await page.keyboard.press('u');
  await expect(app.now).toHaveText('100 + 6');
});

test('Over stops at a jump and says so, and a long one can be given up', async ({ app, page }) => {
  await app.open('let f x = 2 * shift k -> k x;; 1 + reset (10 + f 3)');
  await app.button(/^Over$/).click();
  await expect(page.locator('.stop-remark')).toContainText('shift captured it as part of k₁');

  await app.open('let rec loop n = loop (n + 1);; 1 + loop 0', '&tailCalls=true');
  await app.button(/^Over$/).click();
  await expect(page.locator('.stop-remark')).toContainText('Still looking');
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.stop-remark')).toHaveCount(0);
});

test('Edit from here opens the residual, and Back returns to what was typed', async ({
  app,
  page,
}) => {
  const typed = 'let r = ref 1 in r := !r + 5; !r';
  await page.goto('/');
  await app.paste(typed);
  await page.getByRole('textbox', { name: 'Go to step' }).fill('11');
  await page.keyboard.press('Enter');
  await app.isAt(11);
  await app.button('Edit from here').click();
  await expect.poll(app.text).toContain('let ref₁ = ref 1;;');
  await page.goBack();
  await expect.poll(app.text).toBe(typed);
  await app.isAt(11);

  await app.open('a.\n?- a.');
  await app.button('Edit from here').click();
  await expect(app.alert).toContainText('A Prolog state cannot be edited');
});

const SHARING = `(define (counter) (let ([n 0]) (lambda () (set! n (+ n 1)) n)))
(define tick (counter))
(define (twice x) (reset (list x (tick) (shift k (append (k 1) (k 2))))))
(displayln "first")
(twice 7)`;

async function atSecondCall(app, page, settings = '') {
  await app.open(SHARING, `&detail=frames${settings}`);
  await app.button(/^Next event$/).click();
  await expect(async () => {
    await page.keyboard.press('Shift+ArrowRight');
    await expect(page.locator('.sentence').first()).toContainText('a second time', {
      timeout: 200,
    });
  }).toPass({ intervals: [0] });
}

test('a variable gives its value to the mouse and the keyboard, and follows the run', async ({
  app,
  page,
}) => {
  await app.open(FACT, '&by=reduction');
  await app.isAt(0);
  const tip = page.getByRole('tooltip');
  await app.editor.getByText('n', { exact: true }).nth(1).hover();
  await expect(tip).toContainText('n has no value now');
  await page.keyboard.press('ArrowRight');
  await expect(tip).toHaveText('n = 3');
  await page.mouse.move(0, 0);
  await expect(tip).toHaveCount(0);

  await app.editor.focus();
  await page.keyboard.press('ControlOrMeta+Home');
  for (let i = 0; i < 'let rec f'.length; i++) await page.keyboard.press('ArrowRight');
  await expect(tip).toContainText('fact = fun n ->');
  await page.keyboard.press('Alt+Enter');
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  await expect(inspector).toContainText('fact is a function, from line 1');
  await page.keyboard.press('Escape');
  await expect(app.editor).toBeFocused();
  expect(await app.text()).toBe(FACT);
});

test('a card opens in the inspector, which moves nothing and leads to steps', async ({
  app,
  page,
}) => {
  await atSecondCall(app, page);
  const before = await app.now.boundingBox();
  await page.locator('.card').getByText('shift k', { exact: true }).click();
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  await expect(inspector).toContainText('Called twice');
  expect(await app.now.boundingBox()).toEqual(before);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page, '.inspector');
  }

  await inspector.getByRole('link', { name: /^step/ }).first().click();
  await expect(page.locator('.sentence')).toContainText('as k₁');
  await expect(inspector).toContainText(
    `at step ${await app.timeline.getAttribute('aria-valuenow')}`,
  );
  await inspector.getByRole('link', { name: '7', exact: true }).click();
  await expect(inspector).toContainText('an integer');

  await page.keyboard.press('Escape');
  await app.output.getByText('first').click();
  await expect(page.locator('.sentence')).toContainText('first');
});

test.describe('by touch, in a comparison', () => {
  test.use({ hasTouch: true });
  test('a name and a value in the second pane open', async ({ app, page }) => {
    await atSecondCall(app, page, '&compare=vm,ck');
    await app.editor.getByText('tick', { exact: true }).first().tap();
    await page.getByRole('tooltip').getByRole('link').first().tap();
    const inspector = page.getByRole('complementary', { name: 'Inspector' });
    await expect(inspector).toContainText('Captured variables');
    await app.button('Close').tap();
    await app
      .pane('ck')
      .locator('.now [data-continuation], .sentence [data-continuation]')
      .first()
      .tap();
    await expect(inspector).toContainText('ck, at step');
  });
});

test('pointing at a use of a macro shows its expansion, even one with an error', async ({
  app,
  page,
}) => {
  await app.open('(define-syntax-rule (shift e) (if e))\n(shift 1)');
  await expect(app.alert).toContainText('In the expansion of shift');
  await app.editor.getByText('shift', { exact: true }).last().hover();
  await expect(page.getByRole('tooltip').locator('pre')).toHaveText('(if 1)');
});

import { expect, test } from './fixtures';

const SOURCE = 'let quit () = shift k -> string_of_int (k 2) ;;\nreset (1 + quit ())';

test('types stand beside phrases, on cards and under the mouse', async ({ app, page }) => {
  await app.open(SOURCE, '&machine=cek-meta');
  const [first, second] = [0, 1].map((i) => app.editor.locator('.cm-line').nth(i));
  await expect(first).toHaveAttribute('data-type', 'quit : unit => int');
  await expect(second).toHaveAttribute('data-type', '- : string');
  expect(await app.text()).toBe(SOURCE);

  await page.keyboard.press('End');
  await expect(app.region('heap').first()).toContainText(': int -> int');

  await second.getByText('quit').hover();
  const tip = page.getByRole('note', { name: 'Type' });
  await expect(tip).toContainText('quit () : int');
  await expect(tip).toContainText('answers int, but the delimiter returns string');

  await app.tab('Types').click();
  await app.choose('short form', 'canonical form');
  await expect(first).toHaveAttribute('data-type', 'quit : unit / int -> int / string');
});

test('a clash shows its places and stops no run, and control is just not typed', async ({
  app,
}) => {
  await app.open(SOURCE, '&system=murthy');
  await expect(app.pane('Type error')).toContainText('Two answer types clash');
  await expect(app.editor.locator('.cm-clash.other').first()).toBeVisible();
  await expect(app.alert).toBeHidden();
  await app.timeline.press('End');
  await expect(app.output).toContainText('"3"');

  await app.paste('prompt (1 + control k -> k 2)');
  await app.tab('Types').click();
  await expect(app.pane('Types')).toContainText(
    'not typed by this system, because it uses control',
  );
  await expect(app.pane('Type error')).toBeHidden();
  await app.button('Type it by fixed').click();
  await expect(app.pane('Types')).toContainText('- : int');
});

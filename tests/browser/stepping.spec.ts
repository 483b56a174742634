import { APPENDIX, expect, test } from './fixtures';

const SUM = 'let rec sum n = if n = 0 then 0 else n + sum (n - 1);;\nsum 5000';

test('a first visit opens with something in every region, and says what each is', async ({
  app,
  page,
}) => {
  await page.goto('/');
  await app.hasSteps(19);
  for (const region of ['stack', 'trail', 'meta', 'heap'])
    await expect(app.region(region).first()).toBeInViewport();
  await expect(page.getByRole('note')).toContainText(/stack.*trail.*metacontinuation.*card/);
  await app.button('First').click();
  await expect(app.now).toHaveText(APPENDIX);
  await expect(app.button('Back')).toBeDisabled();
  await app.button('Step').click();
  await app.isAt(6);
  await app.button('Last').click();
  await expect(app.output).toContainText('5');
  await expect(app.button('Step')).toBeDisabled();
});

test('step 14 shows the stack, the trail, the metacontinuation and the heap', async ({
  app,
  page,
}) => {
  await app.open(APPENDIX, '&step=14');
  await expect(app.now).toHaveText('1 + ⟨2 * (3 + (control d -> 4))⟩');
  await expect(app.region('stack')).toContainText('□ + (control d -> 4)');
  await expect(app.region('trail')).toContainText('2 * □');
  await expect(app.region('meta')).toContainText('1 + □');
  await expect(app.region('heap')).toContainText('control c, step 6');
  await expect(page.getByText('1 cell copied')).toBeVisible();
  await expect(app.pane('Step 14')).toContainText('resume-composed');
  await expect(page.locator('.row.trail')).toContainText('Op *');
  await expect(page.locator('.cm-run.current')).toHaveText('c 3');
});

test('each step looks the same going back as it did going forward', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open(APPENDIX);
  const seen = async (step) => {
    await app.isAt(step);
    // The types in the editor come when they are ready, and belong to no step.
    return page.locator('main').evaluate((main) => {
      const copy = main.cloneNode(true);
      copy.querySelector('.cm-editor').remove();
      return copy.textContent;
    });
  };
  // The editor and the code are loaded after the first picture.
  for (const part of [app.region('stack'), app.editor, page.getByText('PopEnv').first()])
    await expect(part).toBeVisible();
  const forward = [];
  for (let step = 0; step <= 19; step++) {
    forward.push(await seen(step));
    await page.keyboard.press('ArrowRight');
  }
  expect(new Set(forward).size).toBe(20);
  for (let step = 19; step >= 0; step--) {
    expect(await seen(step)).toBe(forward[step]);
    await page.keyboard.press('ArrowLeft');
  }
});

test('the keys move by step, by event and to the ends, but never while typing', async ({
  app,
  page,
}) => {
  await app.open(APPENDIX);
  await app.hasSteps(19);
  for (const [key, step] of [
    ['PageDown', 1],
    ['Shift+ArrowRight', 4],
    ['Shift+ArrowRight', 6],
    ['Shift+ArrowRight', 14],
    ['PageUp', 13],
    ['Shift+ArrowLeft', 6],
    ['End', 19],
    ['Home', 0],
  ]) {
    await page.keyboard.press(key);
    await app.isAt(step);
  }
  await app.editor.click();
  await page.keyboard.press('End');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ArrowRight');
  await app.isAt(1);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Next control event');
});

test('fast presses add up, and leave nothing in flight', async ({ app, page }) => {
  await app.open(APPENDIX);
  await app.hasSteps(19);
  await page.evaluate(() => {
    const keys = [...Array(30).fill('ArrowRight'), ...Array(5).fill('ArrowLeft')];
    for (const key of keys)
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  });
  await app.isAt(14);
  await expect(page.locator('.flights')).toHaveCount(0);
  await expect(app.region('trail')).toBeVisible();
});

test('play runs to the end and stops; moving by reduction skips the rest', async ({
  app,
  page,
}) => {
  await app.open(APPENDIX);
  await app.hasSteps(19);
  await app.choose(/^By:/, /^reduction/);
  await app.button('Step').click();
  await app.isAt(6);
  await app.choose(/^By:/, '10 a second');
  await page.keyboard.press('Space');
  await app.isAt(19);
  await expect(app.button('Play')).toBeVisible();
});

test('dragging the timeline redraws as it goes', async ({ app, page }) => {
  await app.open(APPENDIX);
  await app.hasSteps(19);
  const { x, y, width } = await app.timeline.boundingBox();
  await page.mouse.move(x + 2, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + (14.5 / 20) * width, y + 20, { steps: 5 });
  await app.isAt(14);
  await expect(app.region('trail')).toBeVisible();
  await page.mouse.up();
});

for (const [reducedMotion, flights] of [
  ['no-preference', [0, 0, 1, 1]],
  ['reduce', [0, 0, 0, 0]],
])
  test(`only a copy sends cells flying (motion: ${reducedMotion})`, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion });
    await app.open(APPENDIX, '&step=3');
    await expect(app.region('stack')).toBeVisible();
    await page.evaluate(() => {
      const flown = (window.flown = new Set());
      const note = () =>
        document.querySelectorAll('.flights .cell').forEach((cell) => flown.add(cell));
      new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
    });
    const counts = [];
    // A reset, a plain step, a capture, and the capture undone.
    for (const [button, step] of [
      ['Step', 4],
      ['Step', 5],
      ['Step', 6],
      ['Back', 5],
    ]) {
      await expect(page.locator('.flights')).toHaveCount(0);
      await page.evaluate(() => window.flown.clear());
      await app.button(button).click();
      await app.isAt(step);
      counts.push(await page.evaluate(() => window.flown.size));
    }
    expect(counts).toEqual(flights);
  });

test('a deep stack folds, keeps its top in view, and unfolds on a click', async ({ app, page }) => {
  await app.open(SUM, '&step=90000');
  const cells = app.region('stack').locator('.cell');
  await expect(cells.first()).toBeInViewport();
  const shown = await cells.count();
  await app.button(/^Unfold [\d,]+ cells/).click();
  await expect.poll(() => cells.count()).toBeGreaterThan(shown);
  await app.button('Fold again').click();
  await expect(cells).toHaveCount(shown);
  await expect(page.getByText(/^… 9,\d{3} cells$/)).toBeVisible();
});

test('pointing at a continuation lights its card and its source', async ({ app, page }) => {
  await app.open(APPENDIX, '&step=14');
  await page.locator('.sentence [data-continuation]').hover();
  await expect(page.locator('.card.lit')).toHaveCount(1);
  await expect(page.locator('.cm-run.pointed').first()).toContainText('control c');
});

test('going back undoes output and state', async ({ app, page }) => {
  await app.open('let r = ref 1;;\nprint_string "one"; r := 2', '&step=999');
  await expect(app.output).toContainText('one');
  await expect(page.locator('.slot.fresh')).toContainText('1 → 2');
  await app.button('Back').click();
  await expect(page.locator('.slot.fresh')).toHaveCount(0);
  await app.button('First').click();
  await expect(app.output).not.toContainText('one');
});

test('the frames of a library function are named', async ({ app }) => {
  await app.open('reset (List.map (fun x -> shift k -> k x) [1; 2])');
  await app.button('Next event').click();
  await app.isAt(1);
  await app.button('Next event').click();
  await expect(app.region('heap')).toContainText('List.map');
});

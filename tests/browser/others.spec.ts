// One short walk through the page in Firefox and in WebKit, served and from disk.

import { expect, APPENDIX, PAGE, test } from './fixtures';
import { NEEDS_ALL, otherBrowsers } from './installed.js';
import { inFirefox } from './others/firefox.js';
import { inWebKit } from './others/webkit.js';

const SESSIONS = { Firefox: inFirefox, WebKit: inWebKit };
const PICTURE = '.stage svg.diagram';
const REMARK = '.remark:not([inert])';

for (const { name, programs, isMissing } of otherBrowsers())
  test(`${name} opens a link, steps, edits, copies, presents and lectures`, async ({ server }) => {
    test.skip(isMissing && !NEEDS_ALL, `${name} is not installed`);
    expect(isMissing, `${name} is required`).toBe(false);
    test.slow();
    await SESSIONS[name](programs, async (page) => {
      await test.step('served', () => walk(page, server));
      await test.step('from disk', () => walk(page, PAGE.href));
    });
  });

async function walk(page, address) {
  const timeline = () =>
    page.evaluate(() => document.querySelector('[aria-label=Timeline]')?.ariaValueNow);
  const isAt = (step) => expect.poll(timeline).toBe(String(step));

  await test.step('open a link', async () => {
    await page.goto(`${address}#code=${encodeURIComponent(APPENDIX)}&step=14`);
    await isAt(14);
    await page.shows('.now code', '1 + ⟨2 * (3 + (control d -> 4))⟩');
    await page.shows(`${PICTURE} [data-region=trail]`, '2 * □');
    await page.shows('.cm-content', APPENDIX);
  });

  await test.step('step', async () => {
    await page.press('ArrowRight', 'ArrowRight', 'ArrowLeft');
    await isAt(15);
    await page.click('[aria-label=Last]');
    await page.shows('.output', '5');
  });

  await test.step('edit', async () => {
    await page.click('.cm-content');
    await page.press('End', ...' - 47', 'Escape');
    await page.shows('.cm-content', `${APPENDIX} - 47`);
    await page.shows('.now code', '47');
    await page.click('[aria-label=Last]');
    await page.shows('.output', '-42');
  });

  await test.step('copy a link, and open it', async () => {
    const step = await timeline();
    await page.evaluate(watchClipboard);
    await page.click('button', 'Copy link');
    await page.shows('.copy-link', 'Copied the link');
    const link = await page.evaluate(() => document.body.dataset.copied);
    await page.goto('about:blank');
    await page.goto(link);
    await isAt(step);
    await page.shows('.cm-content', `${APPENDIX} - 47`);
  });

  await test.step('present', async () => {
    const step = await timeline();
    await page.click('button', 'Present');
    await page.shows('.lectern', `Step ${step}`);
    await page.press('PageUp');
    await page.shows('.lectern', `Step ${step - 1}`);
    await page.shows(PICTURE, '47');
    await page.click('.lectern button', 'leave');
  });

  await test.step('give a lecture', async () => {
    await page.click('.header button', 'Lecture');
    await page.click('[role=menu] .item', 'From contexts to the trail');
    await page.shows('.slide', 'From contexts to the trail');
    await page.press('p', 'PageDown');
    await page.shows('.lecture-side', 'The rest of the computation');
    await page.press('PageDown');
    await page.shows(REMARK, 'Which operation happens first?');
    await page.press('PageDown', 'PageDown');
    await page.shows(REMARK, 'has become 7');
    await page.shows('.now code', '1 + 2 * 7');
    await page.click('.lectern button', 'leave');
  });
}

/** Runs in the page. A script may not read the clipboard, so this notes what goes to it. */
function watchClipboard() {
  const { clipboard } = navigator;
  const write = clipboard.writeText.bind(clipboard);
  clipboard.writeText = (text) => write((document.body.dataset.copied = text));
}

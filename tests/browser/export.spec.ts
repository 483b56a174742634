import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { APPENDIX, expect, expectAccessible, test } from './fixtures';

const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

const shiftscope = (args, input = APPENDIX) =>
  execFileSync(process.execPath, [CLI, ...args.split(' ')], { input, encoding: 'utf8' });

const choose = (app, item) => app.choose(/^Export/, item);

async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: String(bytes) };
}

async function downloadedRange(page, app, item, fill = async () => {}) {
  await choose(app, item);
  await fill();
  return downloaded(page, () => app.button('Download').click());
}

/** How the cells of the tower are painted, in the page or in a slide. */
const paintOf = (page) =>
  page.locator('[data-region] :is(rect, path, tspan)').evaluateAll((elements) =>
    elements.map((element) => {
      const { fill, stroke, strokeWidth, strokeDasharray, fontFamily, fontWeight } =
        getComputedStyle(element);
      return [
        element.tagName,
        fill,
        stroke,
        strokeWidth,
        strokeDasharray,
        fontFamily,
        fontWeight,
      ].join();
    }),
  );

async function opened(context, svg) {
  const page = await context.newPage();
  await page.goto(`data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`);
  await expect(page.locator('parsererror')).toHaveCount(0);
  return page;
}

for (const theme of ['light', 'dark'])
  test(`a ${theme} slide is the command’s, and is painted as the page is`, async ({
    page,
    app,
    context,
  }) => {
    await page.emulateMedia({ colorScheme: theme, reducedMotion: 'reduce' });
    await app.open(APPENDIX, '&step=14');
    await app.isAt(14);
    const onPage = new Set(await paintOf(page));
    const { name, text } = await downloaded(page, () => choose(app, 'as SVG'));
    expect(name).toBe('shiftscope-step-14.svg');
    expect(text === shiftscope(`svg - --step 14 --theme ${theme}`)).toBe(true);

    const slide = await opened(context, text);
    expect(new Set(await paintOf(slide))).toEqual(onPage);
    const fonts = await slide.evaluate(async () =>
      Array.from(await document.fonts.ready, ({ status }) => status),
    );
    expect(fonts).toEqual(['loaded', 'loaded']);
  });

test('a PNG is the slide at twice its size', async ({ page, app }) => {
  await app.open(APPENDIX, '&step=14');
  await app.isAt(14);
  const { name, bytes } = await downloaded(page, () => choose(app, 'as PNG'));
  expect([name, bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual([
    'shiftscope-step-14.png',
    2560,
    1440,
  ]);
  const colours = await page.evaluate(async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
    canvas.drawImage(image, 0, 0);
    return new Set(
      new Uint32Array(canvas.getImageData(0, 0, image.width, image.height).data.buffer),
    ).size;
  }, bytes.toString('base64'));
  expect(colours).toBeGreaterThan(100);
});

test('a range of a comparison becomes a zip of slides', async ({ page, app }) => {
  await app.open(APPENDIX, '&compare=shift,control');
  await app.isAt(0);
  const { bytes } = await downloadedRange(page, app, 'as slides', async () => {
    await expectAccessible(page);
    await page.getByLabel('From step').fill('5');
    await page.getByRole('spinbutton', { name: 'to step' }).fill('4');
    await expect(page.locator('dialog input:invalid')).toHaveCount(1);
    await page.getByRole('spinbutton', { name: 'to step' }).fill('14');
    await page.getByLabel('Control events').check();
  });
  const files = unzipSync(bytes);
  expect(Object.keys(files)).toEqual(['step-05.svg', 'step-06.svg', 'step-14.svg']);
  expect(strFromU8(files['step-14.svg'])).toMatch(/>shift<.*>control</s);
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('the table is the command’s', async ({ page, app }) => {
  await app.open(APPENDIX, '&machine=cek-trail');
  await app.isAt(0);
  const { name, text } = await downloadedRange(page, app, 'as LaTeX');
  expect([name, text]).toEqual([
    'shiftscope-trace.tex',
    shiftscope('trace - --format latex --machine cek-trail'),
  ]);
});

test('a long export can be cancelled, and one that is cut says where', async ({ page, app }) => {
  const names = [];
  page.on('download', (download) => names.push(download.suggestedFilename()));
  await app.open('for i = 1 to 200 do () done');
  await app.isAt(0);
  await choose(app, 'as slides');
  await expect(page.getByRole('dialog')).toContainText('at most 200 slides');
  await app.button('Download').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByRole('dialog')).toBeHidden();

  await downloadedRange(page, app, 'as LaTeX', () =>
    page.getByRole('spinbutton', { name: 'to step' }).fill('9999'),
  );
  await expect(app.alert).toContainText('ends at step 1,999');
  expect(names).toEqual(['shiftscope-trace.tex']);
});

test('a program full of markup stays text in every export', async ({ page, app, context }) => {
  const strings = ['<script>alert(1)</script>', '</svg>]]>&\'\\"', '%$#^~_{}\\\\', '\x01\x1b'];
  const source = `(list ${strings.map((each) => `"${each}"`).join(' ')})`;
  await app.open(source, '&syntax=scheme&machine=reduce');
  await app.isAt(0);
  const { text } = await downloaded(page, () => choose(app, 'as SVG'));
  const slide = await opened(context, text);
  await expect(slide.locator('script')).toHaveCount(0);
  const words = (await slide.locator('text').allTextContents()).join(' ');
  for (const each of strings.slice(0, 3)) expect(words).toContain(each);

  expect((await downloaded(page, () => choose(app, 'as PNG'))).name).toMatch(/png$/);
  const zip = await downloadedRange(page, app, 'as slides');
  expect(strFromU8(Object.values(unzipSync(zip.bytes))[0]) === text).toBe(true);
  const table = await downloadedRange(page, app, 'as LaTeX');
  expect(table.text).toContain('\\symbol{37}\\symbol{36}\\symbol{35}');
  expect(table.text).not.toContain('%$#');
});

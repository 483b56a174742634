// The built page, served by the built command, and a few words for driving it.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export { expect };

export const APPENDIX = '1 + reset ((control c -> 2 * c 3) + (control d -> 4))';

export const PAGE = new URL('../../dist/page/index.html', import.meta.url);
export const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

export async function expectAccessible(page, part) {
  await expect(page.locator('pre.editor'), 'the editor has been loaded').toHaveCount(0);
  // Otherwise axe opens a second page each time, which only a page with foreign frames needs.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await (part ? axe.include(part) : axe).analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
}

export function drive(page) {
  const app = {
    timeline: page.getByRole('slider', { name: 'Timeline' }),
    output: page.getByRole('region', { name: 'Output' }),
    editor: page.getByRole('textbox', { name: 'Program' }),
    now: page.locator('.now code'),
    alert: page.getByRole('alert'),
    button: (name) => page.getByRole('button', { name }),
    tab: (name) => page.getByRole('tab', { name }),
    region: (name) => page.locator(`[data-region=${name}]`),
    pane: (name) => page.getByRole('region', { name, exact: true }),

    open: (code, settings = '') => page.goto(`/#code=${encodeURIComponent(code)}${settings}`),
    isAt: (step) => expect(app.timeline).toHaveAttribute('aria-valuenow', String(step)),
    hasSteps: (steps) => expect(app.timeline).toHaveAttribute('aria-valuemax', String(steps)),

    async text() {
      await app.editor.waitFor();
      return (await app.editor.locator('.cm-line').allTextContents()).join('\n');
    },
    async paste(text) {
      await app.editor.click();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.insertText(text);
      await page.keyboard.press('Escape');
      await app.editor.blur();
    },
    async choose(menu, item) {
      await app.button(menu).click();
      await page.getByRole('menu').getByText(item).first().click();
    },
  };
  return app;
}

export const test = base.extend({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = spawn(process.execPath, [CLI, '--port', '0']);
      const [address] = await once(server.stdout, 'data');
      await use(String(address).trim());
      server.kill();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ server }, use) => use(server),

  app: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(drive(page));
    expect(errors).toEqual([]);
  },
});

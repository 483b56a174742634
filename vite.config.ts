import { readFile } from 'node:fs/promises';
import { lezer } from '@lezer/generator/rollup';
import react from '@vitejs/plugin-react';
import subsetFont from 'subset-font';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig, type Plugin, type ViteUserConfig } from 'vitest/config';

/** Latin, Greek, Cyrillic, subscripts, arrows and mathematics: two fifths of the font's size. */
const KEPT_RANGES =
  '20-17f 2b0-52f 1d00-1dbf 2000-22ff 25a0-25ff 2713-2717 27e6-27ff 2c7c-2c7c fffd-fffd';

function charactersIn(range: string): string[] {
  const [from, to] = range.split('-').map((hex) => parseInt(hex, 16));
  return Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i));
}

const smallerMonospace: Plugin = {
  name: 'smaller-monospace',
  enforce: 'pre',
  load: {
    filter: { id: /dejavu-mono.*\.woff2\?inline$/ },
    async handler(id) {
      const font = await subsetFont(
        await readFile(id.replace('?inline', '')),
        KEPT_RANGES.split(' ').flatMap(charactersIn).join(''),
        // Name 0 is the copyright notice, and 13 the licence.
        { targetFormat: 'woff2', preserveNameIds: [0, 13] },
      );
      return `export default 'data:font/woff2;base64,${font.toString('base64')}';`;
    },
  },
};

/** One HTML file with the fonts inside, so it also opens from disk. Its script is its worker's too. */
const page: ViteUserConfig = {
  plugins: [lezer(), smallerMonospace, react(), viteSingleFile()],
  build: {
    outDir: 'dist/page',
    modulePreload: false,
    rolldownOptions: {
      output: { format: 'iife', strict: true },
      transform: { define: { 'import.meta': '{}' } },
    },
  },
  // Without `css`, Vitest would empty the style sheets that the exports read.
  test: { include: ['tests/**/*.test.ts'], testTimeout: 60_000, css: true, maxWorkers: '100%' },
};

/** One module with its dependencies inside, so an installed copy needs no other package. */
function bundle(entry: string, outDir: string): ViteUserConfig {
  return {
    plugins: [lezer(), smallerMonospace],
    publicDir: false,
    ssr: { noExternal: true },
    // The library runs in browsers too, so it takes the build of fflate that imports nothing of Node's.
    resolve: { alias: { fflate: 'fflate/browser' } },
    build: { ssr: entry, outDir },
  };
}

/** The peers and Playwright stay outside, to be found from tests/bench. */
const bench: ViteUserConfig = {
  ...bundle('tests/bench/main.ts', 'tests/bench/dist'),
  ssr: { noExternal: true, external: ['js-slang', 'js-interpreter', '@playwright/test'] },
};

export default defineConfig(({ mode }) => {
  if (mode === 'library') return bundle('src/core/index.ts', 'dist/lib');
  if (mode === 'cli') return bundle('src/cli/main.ts', 'dist/cli');
  return mode === 'bench' ? bench : page;
});

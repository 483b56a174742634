import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { factsAsData } from './src/build/facts.ts';
import { smallerFonts } from './src/build/fonts.ts';
import { nativeCore } from './src/build/native-core.ts';
import { onePackedFile } from './src/build/pack.ts';
import { grammars } from './src/build/script.ts';

/** One HTML file with the fonts inside, so it also opens from disk. Its script is its worker's too. */
const page: ViteUserConfig = {
  plugins: [grammars, smallerFonts, factsAsData, onePackedFile, nativeCore],
  // Preact has React's API at a tenth of the size.
  resolve: { alias: { react: 'preact/compat', 'react-dom': 'preact/compat' } },
  build: { outDir: 'dist/page' },
  // Without `css`, Vitest would empty the style sheets that the exports read.
  test: {
    include: ['tests/**/*.test.ts'],
    exclude: ['tests/package', '**/node_modules'],
    testTimeout: 60_000,
    css: true,
    maxWorkers: '100%',
  },
};

/** One module with its dependencies inside, so an installed copy needs no other package. */
function bundle(entry: string, outDir: string): ViteUserConfig {
  return {
    plugins: [grammars, smallerFonts],
    publicDir: false,
    ssr: { noExternal: true },
    // The library runs in browsers too, so it takes the build of fflate that imports nothing of Node's.
    resolve: { alias: { fflate: 'fflate/browser' } },
    build: { ssr: entry, outDir, rolldownOptions: { checks: { bundlerTimings: false } } },
  };
}

/** The peers and Playwright stay outside, to be found from tests/bench. */
const bench: ViteUserConfig = {
  ...bundle('tests/bench/main.ts', 'tests/bench/dist'),
  ssr: { noExternal: true, external: ['js-slang', 'js-interpreter', '@playwright/test'] },
};

const packageTests: ViteUserConfig = {
  test: { include: ['tests/package/*.test.ts'], testTimeout: 600_000, hookTimeout: 60_000 },
};

export default defineConfig(({ mode }) => {
  if (mode === 'library') return bundle('src/core/index.ts', 'dist/lib');
  if (mode === 'cli') return bundle('src/cli/main.ts', 'dist/cli');
  if (mode === 'package') return packageTests;
  return mode === 'bench' ? bench : page;
});

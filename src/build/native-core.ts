// Under Vitest, each use of an import goes through a getter, and that makes the machines several
// times slower. So for a single run, `core` is compiled first, and Node loads it as it is.

import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build, normalizePath, type Plugin } from 'vite';
import type { ViteUserConfig } from 'vitest/config';
import { grammars } from './script.ts';

const CORE = normalizePath(resolve('src/core'));
const PREFIX = 'shiftscope-core-';
const SOURCE = /(?<!\.d)\.ts$/;

let compiled: Promise<string> | undefined;

export const nativeCore: Plugin = {
  name: 'native-core',
  // While Vitest watches, it must see the files themselves.
  apply: () => process.env.VITEST === 'true' && process.argv.includes('run'),
  enforce: 'pre',
  config: (): ViteUserConfig => ({
    test: { server: { deps: { external: [new RegExp(PREFIX)] } } },
  }),
  async resolveId(source, importer) {
    const { id = '' } = (await this.resolve(source, importer)) ?? {};
    if (!id.startsWith(`${CORE}/`) || !SOURCE.test(id)) return null;
    return id.replace(CORE, await (compiled ??= compile())).replace(SOURCE, '.mjs');
  },
};

/** Gives a temporary folder that has a module for each of the source's. */
async function compile(): Promise<string> {
  const outDir = realpathSync(mkdtempSync(join(tmpdir(), PREFIX)));
  process.on('exit', () => rmSync(outDir, { recursive: true }));
  const files = readdirSync(CORE, { recursive: true, encoding: 'utf8' });
  const entries = files
    .filter((file) => SOURCE.test(file))
    .map((file) => [file.replace(SOURCE, ''), join(CORE, file)] as const);
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    plugins: [grammars],
    ssr: { noExternal: true },
    build: {
      ssr: true,
      outDir,
      sourcemap: true,
      rolldownOptions: {
        input: Object.fromEntries(entries),
        output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' },
      },
    },
  });
  return normalizePath(outDir);
}

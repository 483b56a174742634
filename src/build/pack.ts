// Makes the page one HTML file. Its styles go in the head, and its code in a pack at the end.

import { compress } from 'lzma1';
import type { Plugin, Rolldown } from 'vite';
import { LZMA_PROPERTIES } from '../app/start/lzma.ts';
import type { Pack } from '../app/start/pack.ts';
import { scriptBuilt } from './script.ts';

type Chunk = Rolldown.OutputChunk;

/** Higher levels take longer and gain next to nothing. */
const LEVEL = 7;
/** The name of the part that has the fonts, which are compressed already. */
const FONTS = 'woff2';
const LOADER = 'src/app/start/loader.ts';

export const onePackedFile: Plugin = {
  name: 'one-packed-file',
  apply: 'build',
  enforce: 'post',
  config: () => ({
    build: {
      cssCodeSplit: false,
      modulePreload: false,
      assetsDir: '',
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: {
        checks: { bundlerTimings: false },
        output: {
          format: 'cjs',
          strict: true,
          dynamicImportInCjs: false,
          codeSplitting: { groups: [{ name: FONTS, test: /\.woff2/ }] },
        },
        transform: { define: { 'import.meta': '{}' } },
      },
    },
  }),
  async generateBundle(_, bundle) {
    const { 'index.html': page, ...others } = bundle;
    if (page?.type !== 'asset') this.error('The build made no index.html.');
    const files = Object.values(others);
    const styles = files.flatMap((file) => (file.type === 'asset' ? [String(file.source)] : []));
    const chunks = inOrderOfNeed(files.filter((file) => file.type === 'chunk'));
    const pack = packOf(new Map(chunks.map(({ fileName, code }) => [`./${fileName}`, code])));
    const loader = await scriptBuilt({
      lib: { entry: LOADER, formats: ['iife'], name: 'loader' },
    });
    const script = loader.replace('THE_PACK', () => JSON.stringify(pack));

    page.source = String(page.source)
      .replace(/\s*<script type="module".*?<\/script>/, '')
      .replace(/<link rel="stylesheet".*?>/, () => `<style>${styles.join('')}</style>`)
      .replace('</body>', () => `<script>${script}</script></body>`);
    for (const name of Object.keys(others)) Reflect.deleteProperty(bundle, name);
  },
};

/** The parts are given by name, and the entry first. */
export function packOf(parts: ReadonlyMap<string, string>): Pack {
  const isPlain = ([name]: readonly [string, string]): boolean => name.startsWith(`./${FONTS}-`);
  const packed = [...parts].filter((part) => !isPlain(part));
  let end = 0;
  const ranges = packed.map(
    ([name, code]) => [name, [end, (end += Buffer.byteLength(code))]] as const,
  );
  const data = compress(Buffer.from(packed.map(([, code]) => code).join('')), LEVEL);
  if (data[0] !== LZMA_PROPERTIES) throw new Error('The page cannot unpack this kind of LZMA.');
  return {
    data: Buffer.from(data).toString('base64'),
    parts: Object.fromEntries(ranges),
    plain: Object.fromEntries([...parts].filter(isPlain)),
  };
}

/**
 * To reach a part, all those before it are unpacked. So the entry and what it imports come first,
 * then what they load late, and so on.
 */
function inOrderOfNeed(chunks: readonly Chunk[]): Chunk[] {
  const named = (names: readonly string[]): Chunk[] =>
    names.flatMap((name) => chunks.filter(({ fileName }) => fileName === name));
  const ordered = new Set<Chunk>();
  const add = (chunk: Chunk): void => {
    if (ordered.has(chunk)) return;
    ordered.add(chunk);
    named(chunk.imports).forEach(add);
  };
  chunks.filter(({ isEntry }) => isEntry).forEach(add);
  for (const chunk of ordered) named(chunk.dynamicImports).forEach(add);
  return [...ordered];
}

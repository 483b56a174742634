// Makes the page one HTML file. Its styles go in the head, and its code in a pack at the end.

import { compress } from 'lzma1';
import type { Plugin, Rolldown } from 'vite';
import { LZMA_PROPERTIES } from '../app/start/lzma.ts';
import type { Pack } from '../app/start/pack.ts';
import { scriptBuilt } from './script.ts';

type Chunk = Rolldown.OutputChunk;

/** Higher levels take longer and gain next to nothing. */
const LEVEL = 7;
/** The name of the part that has the fonts. */
const FONTS = 'woff2';
const PAGE = 'src/app/page.tsx';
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
    // Fonts do not compress, and the first picture must not wait for its code to be unpacked.
    const isFirst = ({ isEntry, name, facadeModuleId }: Chunk): boolean =>
      isEntry || name === FONTS || facadeModuleId?.endsWith(PAGE) === true;
    const plain = Array.from(withImports(chunks.filter(isFirst), chunks), nameOf);
    const pack = packOf(new Map(chunks.map((chunk) => [nameOf(chunk), chunk.code])), plain);
    const loader = await scriptBuilt({
      lib: { entry: LOADER, formats: ['iife'], name: 'loader' },
    });
    const script = loader.replace('THE_PACK', () =>
      JSON.stringify(pack).replace(/<(?=\/?script|!--)/gi, '\\u003c'),
    );

    page.source = String(page.source)
      .replace(/\s*<script type="module".*?<\/script>/, '')
      .replace(/<link rel="stylesheet".*?>/, () => `<style>${styles.join('')}</style>`)
      .replace('</body>', () => `<script>${script}</script></body>`);
    for (const name of Object.keys(others)) Reflect.deleteProperty(bundle, name);
  },
};

/** The parts are given by name, and the entry first. Those in `plain` are not compressed. */
export function packOf(parts: ReadonlyMap<string, string>, plain: readonly string[] = []): Pack {
  const isPlain = ([name]: readonly [string, string]): boolean => plain.includes(name);
  const packed = [...parts].filter((part) => !isPlain(part));
  let end = 0;
  const ranges = packed.map(
    ([name, code]) => [name, [end, (end += Buffer.byteLength(code))]] as const,
  );
  const data = compress(Buffer.from(packed.map(([, code]) => code).join('')), LEVEL);
  if (data[0] !== LZMA_PROPERTIES) throw new Error('The page cannot unpack this kind of LZMA.');
  return {
    entry: [...parts.keys()][0] ?? '',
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
  const ordered = withImports(
    chunks.filter(({ isEntry }) => isEntry),
    chunks,
  );
  // The loop also visits what it adds.
  for (const { dynamicImports } of ordered)
    for (const chunk of withImports(named(dynamicImports, chunks), chunks)) ordered.add(chunk);
  return [...ordered];
}

/** The roots, each followed by all that it imports in the ordinary way. */
function withImports(roots: readonly Chunk[], chunks: readonly Chunk[]): Set<Chunk> {
  const found = new Set<Chunk>();
  const add = (chunk: Chunk): void => {
    if (found.has(chunk)) return;
    found.add(chunk);
    named(chunk.imports, chunks).forEach(add);
  };
  roots.forEach(add);
  return found;
}

function named(names: readonly string[], chunks: readonly Chunk[]): Chunk[] {
  return names.flatMap((name) => chunks.filter(({ fileName }) => fileName === name));
}

function nameOf({ fileName }: Chunk): string {
  return `./${fileName}`;
}

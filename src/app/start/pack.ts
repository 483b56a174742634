// The built page holds its code as a pack: CommonJS modules, called parts, in one compressed text.

import { LzmaDecoder } from './lzma';

export interface Pack {
  /** The parts one after another, compressed with LZMA, in base64. */
  readonly data: string;
  /** The bytes that each part takes of that, once unpacked. The first part is the entry. */
  readonly parts: Readonly<Record<string, readonly [from: number, to: number]>>;
  /** The code of the parts that would only take time to unpack, since they do not compress. */
  readonly plain: Readonly<Record<string, string>>;
}

type Part = (exports: object, require: (name: string) => object) => void;

/** Runs the entry. Any other part is unpacked and evaluated only when something imports it. */
export function runPack({ data, parts, plain }: Pack): void {
  const decoder = new LzmaDecoder(atob(data));
  const evaluated = new Map<string, object>();

  function require(name: string): object {
    const known = evaluated.get(name);
    if (known) return known;
    const range = parts[name];
    const code = range ? new TextDecoder().decode(decoder.slice(...range)) : plain[name];
    if (code === undefined) throw new Error(`The page has no part ${name}.`);
    const exports = {};
    evaluated.set(name, exports);
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- This is the page's own code.
    const part = new Function('exports', 'require', `${code}\n//# sourceURL=${name}`) as Part;
    part(exports, require);
    return exports;
  }
  require(Object.keys(parts)[0] ?? '');
}

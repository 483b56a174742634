// The built page holds its code as a pack: CommonJS modules, called parts, in one compressed text.

import { LzmaDecoder } from './lzma';

export interface Pack {
  /** The name of the part that runs first. */
  readonly entry: string;
  /** The parts one after another, compressed with LZMA, in base64. */
  readonly data: string;
  /** The bytes that each part takes of that, once unpacked. */
  readonly parts: Readonly<Record<string, readonly [from: number, to: number]>>;
  /** The code of the parts that are not compressed, since the first picture needs them. */
  readonly plain: Readonly<Record<string, string>>;
}

type Part = (exports: object, require: (name: string) => object) => void;

/** Runs the entry. Any other part is unpacked and evaluated only when something imports it. */
export function runPack({ entry, data, parts, plain }: Pack): void {
  let decoder: LzmaDecoder | undefined;
  const evaluated = new Map<string, object>();

  function require(name: string): object {
    const known = evaluated.get(name);
    if (known) return known;
    const range = parts[name];
    const bytes = range && (decoder ??= new LzmaDecoder(atob(data))).slice(...range);
    const code = bytes ? new TextDecoder().decode(bytes) : plain[name];
    if (code === undefined) throw new Error(`The page has no part ${name}.`);
    const exports = {};
    evaluated.set(name, exports);
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- This is the page's own code.
    const part = new Function('exports', 'require', `${code}\n//# sourceURL=${name}`) as Part;
    part(exports, require);
    return exports;
  }
  require(entry);
}

// `Hashtbl.hash`, to the bit, since it decides the order in which a table is listed. It is
// MurmurHash3 over the value as OCaml lays it out in memory, taken breadth first.

import { is, type Value, type Variant } from '../../../runtime/values';
import type { World } from '../../../runtime/world';

/** It stops after so many atoms, and looks at no more than so many values in all. */
const MOST = { atoms: 10, values: 100 };
const UNKNOWN =
  'OCaml hashes this key by how it lies in memory, so the hash, and a table’s order, may differ there.';

const rotated = (word: number, by: number): number => (word << by) | (word >>> (32 - by));

function mixed(hash: number, word: number): number {
  const scrambled = Math.imul(rotated(Math.imul(word, 0xcc9e2d51), 15), 0x1b873593);
  return (Math.imul(rotated(hash ^ scrambled, 13), 5) + 0xe6546b64) | 0;
}

function withAtom(hash: number, atom: bigint | number | string): number {
  if (typeof atom === 'bigint') {
    const tagged = BigInt.asIntN(64, 2n * atom + 1n);
    return mixed(hash, Number(BigInt.asIntN(32, (tagged >> 32n) ^ (tagged >> 63n) ^ tagged)));
  }
  // Adding 0 makes -0 into 0.
  if (typeof atom === 'number')
    return new Int32Array(Float64Array.of(atom + 0).buffer).reduce(mixed, hash);
  const bytes = Array.from(
    encodeURI(atom.replace(/\p{Cs}/gu, '?')).matchAll(/%(..)|./g),
    ([plain, code]) => (code ? parseInt(code, 16) : plain.charCodeAt(0)),
  );
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  new Uint8Array(words.buffer).set(bytes);
  return words.reduce(mixed, hash) ^ bytes.length;
}

interface MemoryBlock {
  readonly tag: number;
  readonly size: number;
  readonly fields: readonly Value[];
}

/** An integer, a float, a string or a block. Null for a value whose layout is not known. */
function layoutOf(value: Value, world: World): bigint | number | string | MemoryBlock | null {
  if (typeof value !== 'object') return typeof value === 'boolean' ? BigInt(value) : value;
  switch (value.kind) {
    case 'nil':
    case 'void':
      return 0n;
    case 'character':
      return BigInt(value.text.charCodeAt(0));
    case 'float':
      return value.value;
    case 'pair':
      return block([value.car, value.cdr]);
    case 'tuple':
      return block(value.items);
    case 'variant':
      return layoutOfVariant(value, world);
    case 'struct':
    case 'box':
    case 'vector': {
      if (is(value, 'struct') && !value.type.isRecord) return null;
      const fields = value.initial.slice(0, MOST.values).map((_, i) => world.read(value, i));
      const isUnboxed =
        !is(value, 'box') && fields.length > 0 && fields.every((each) => is(each, 'float'));
      return isUnboxed ? null : { tag: 0, size: value.initial.length, fields };
    }
    default:
      return null;
  }
}

function block(fields: readonly Value[], tag = 0): MemoryBlock {
  return { tag, size: fields.length, fields };
}

function layoutOfVariant(variant: Variant, world: World): bigint | MemoryBlock {
  const { name, rank, argument } = variant;
  if (argument === null) return BigInt(rank);
  if (name.startsWith('`')) return block([BigInt(rank), argument]);
  const inner = variant.isFlat ? layoutOf(argument, world) : null;
  return typeof inner === 'object' && inner ? { ...inner, tag: rank } : block([argument], rank);
}

export function ocamlHash(key: Value, world: World): number {
  let [hash, atoms] = [0, 0];
  // The loop also visits what it adds.
  const values = [key];
  for (const value of values) {
    if (atoms === MOST.atoms) break;
    const layout = layoutOf(value, world);
    world.charge(typeof layout === 'string' ? layout.length : 1);
    if (layout === null) world.warn('hash', UNKNOWN);
    else if (typeof layout !== 'object') [hash, atoms] = [withAtom(hash, layout), atoms + 1];
    else {
      hash = mixed(hash, (layout.size << 10) | layout.tag);
      values.push(...layout.fields.slice(0, MOST.values - values.length));
    }
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) & 0x3fffffff;
}

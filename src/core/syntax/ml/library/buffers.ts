// Buffers and byte sequences. Each has one slot, which holds its text as a string.

import {
  ANY,
  CHARACTER,
  expect,
  INTEGER,
  primitive,
  STRING,
} from '../../../runtime/primitives/define';
import { sizedString } from '../../../runtime/primitives/sizes';
import { newStruct } from '../../../runtime/structs';
import type { Primitive, Struct } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { assigning } from '../../common/primitives';
import { kindOf } from './kinds';
import { characterAt, lengthOfText, partOfText } from './strings';

export const BUFFER = kindOf('buffer', 'a buffer', 'Buffer.of_string', { text: 'Buffer.refill' });
const BYTES = kindOf('bytes', 'a byte sequence', 'Bytes.of_string', { text: 'Bytes.refill' });

const textIn = (it: Struct, world: World): string => expect(STRING, world.read(it));

export function appendToBuffer(buffer: Struct, text: string, world: World): void {
  world.write(buffer, 0, sizedString([textIn(buffer, world), text], world));
}

function overwrite(bytes: Struct, start: bigint, text: string, reason: string, world: World): void {
  const [old, length] = [textIn(bytes, world), lengthOfText(text, world)];
  const before = partOfText(old, 0n, start, reason, world);
  const replaced = partOfText(old, start, length, reason, world);
  world.write(
    bytes,
    0,
    sizedString([before, text, old.slice(before.length + replaced.length)], world),
  );
}

const BLIT = 'String.blit / Bytes.blit_string';

export const ML_BUFFERS: readonly Primitive[] = [
  ...[BUFFER, BYTES].flatMap((kind) => [
    primitive(kind.type.maker, [STRING], (text, world) => newStruct(kind.type, text, world)),
    assigning(kind.type.setters[0] ?? '', [kind, STRING], ([it, text], world) =>
      world.write(it, 0, text),
    ),
  ]),
  primitive('Buffer.create', [ANY], (_, world) => newStruct(BUFFER.type, [''], world)),
  primitive('Buffer.contents', [BUFFER], ([it], world) => world.read(it)),
  primitive('Buffer.length', [BUFFER], ([it], world) => lengthOfText(textIn(it, world), world)),
  assigning('Buffer.clear', [BUFFER], ([it], world) => world.write(it, 0, '')),
  assigning('Buffer.add_string', [BUFFER, STRING], ([it, text], world) =>
    appendToBuffer(it, text, world),
  ),
  assigning('Buffer.add_char', [BUFFER, CHARACTER], ([it, { text }], world) =>
    appendToBuffer(it, text, world),
  ),

  primitive('Bytes.to_string', [BYTES], ([it], world) => world.read(it)),
  primitive('Bytes.get', [BYTES, INTEGER], ([it, i], world) =>
    characterAt(textIn(it, world), i, world),
  ),
  assigning('Bytes.set', [BYTES, INTEGER, CHARACTER], ([it, i, { text }], world) =>
    overwrite(it, i, text, 'index out of bounds', world),
  ),
  assigning(
    'Bytes.blit_string',
    [STRING, INTEGER, BYTES, INTEGER, INTEGER],
    ([source, from, target, to, length], world) =>
      overwrite(target, to, partOfText(source, from, length, BLIT, world), BLIT, world),
  ),
];

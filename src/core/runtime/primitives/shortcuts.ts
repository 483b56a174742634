// Most operations are on two small integers, where the checks and the limits cost far more than the
// arithmetic, and cannot fail. The comparisons mean the same there in ML and in Scheme. ML has its own
// arithmetic, which watches for overflow.

import type { Primitive } from '../values';

const SHORTCUTS = new Map<string, Primitive['onWords']>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['=', (a, b) => a === b],
  ['<>', (a, b) => a !== b],
  ['<', (a, b) => a < b],
  ['>', (a, b) => a > b],
  ['<=', (a, b) => a <= b],
  ['>=', (a, b) => a >= b],
]);

export function withShortcuts(primitives: readonly Primitive[]): Primitive[] {
  return primitives.map((primitive) =>
    Object.assign(primitive, { onWords: SHORTCUTS.get(primitive.name) }),
  );
}

// Arrays.

import { ANY, expectation, INTEGER, primitive } from '../../../runtime/primitives/define';
import { is, type Primitive, type Vector } from '../../../runtime/values';
import { assigning } from '../../common/primitives';
import { outOfBounds } from './failures';

const ARRAY = expectation('an array', (value): value is Vector => is(value, 'vector'));

function indexIn({ initial: { length } }: Vector, index: bigint): number {
  if (index >= 0n && index < length) return Number(index);
  throw outOfBounds(`An array of length ${length} has no index ${index}.`);
}

export const ML_ARRAYS: readonly Primitive[] = [
  primitive('Array.get', [ARRAY, INTEGER], ([array, i], world) =>
    world.read(array, indexIn(array, i)),
  ),
  assigning('Array.set', [ARRAY, INTEGER, ANY], ([array, i, value], world) =>
    world.write(array, indexIn(array, i), value),
  ),
];

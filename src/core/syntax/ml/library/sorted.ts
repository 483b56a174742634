// Sets and maps. Each holds its comparison and a sorted row of its items, which for a map are pairs.
// It has no shape besides, so a residual rebuilds it exactly. Searching calls the comparison, and
// so is written in ML, in functions/sorted.ts. A key that is absent has the index -1 - its place.

import {
  ANY,
  expect,
  expectation,
  INTEGER,
  Mismatch,
  primitive,
} from '../../../runtime/primitives/define';
import { expectList, sizedList } from '../../../runtime/primitives/lists';
import { is, NONE, some, VOID } from '../../../runtime/values';
import type { Primitive, Struct, Value } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { COUPLE, frozen, kindOf, LIST, listedKind, optionOf } from './kinds';
import { compare } from './ordering';

const SET = kindOf('set', 'a set', 'Set.sorted_by', { compare: null, elements: null });
const MAP = kindOf('map', 'a map', 'Map.sorted_by', { compare: null, bindings: null });
const ROW = listedKind((items) => items);
const SORTED = expectation(
  'a set or a map',
  (value): value is Struct => SET.accepts(value) || MAP.accepts(value),
);

/** A row is copied far faster than a list is walked, so it is charged less. */
const ITEMS_OF_A_UNIT = 32;

const orderOf = ({ initial }: Struct): Value => initial[0] ?? VOID;
const itemsOf = ({ initial }: Struct): readonly Value[] => expect(ROW, initial[1] ?? VOID).initial;

function itemAt(sorted: Struct, index: bigint): Value {
  const item = itemsOf(sorted)[Number(index)];
  if (item === undefined) throw new Mismatch('the index of an item', index);
  return item;
}

function keyAt(sorted: Struct, index: bigint): Value {
  const item = itemAt(sorted, index);
  return sorted.type === MAP.type ? expect(COUPLE, item).items[0] : item;
}

function holding(like: Struct, items: readonly Value[], world: World): Struct {
  world.charge(Math.floor(items.length / ITEMS_OF_A_UNIT));
  world.reserve(items.length);
  return { ...like, initial: [orderOf(like), frozen(ROW, items)] };
}

/** The search takes one step if the comparison is the library's own `compare`, which needs no call. */
function indexOf(key: Value, sorted: Struct, world: World): Value {
  const order = orderOf(sorted);
  if (!is(order, 'closure') || order.lambda.name !== 'compare' || order.lambda.span) return NONE;
  let [low, high] = [0n, BigInt(itemsOf(sorted).length)];
  while (low < high) {
    const middle = (low + high) / 2n;
    const side = compare(key, keyAt(sorted, middle), world);
    if (side === 0) return some(middle);
    [low, high] = side < 0 ? [low, middle] : [middle + 1n, high];
  }
  return some(-1n - low);
}

export const SORTED_PRIMITIVES: readonly Primitive[] = [
  ...[SET, MAP].map((kind) =>
    primitive(kind.type.maker, [ANY, LIST], ([order, list], world) =>
      holding(frozen(kind, [order]), expectList(list, world), world),
    ),
  ),
  primitive('Sorted.like', [SORTED, LIST], ([it, list], world) =>
    holding(it, expectList(list, world), world),
  ),
  primitive('Sorted.order', [SORTED], ([it]) => orderOf(it)),
  primitive('Sorted.size', [SORTED], ([it]) => BigInt(itemsOf(it).length)),
  primitive('Sorted.items', [SORTED], ([it], world) => {
    world.charge(itemsOf(it).length);
    return sizedList(itemsOf(it), world);
  }),
  primitive('Sorted.index', [ANY, SORTED], ([key, it], world) => indexOf(key, it, world)),
  primitive('Sorted.key', [SORTED, INTEGER], ([it, i]) => keyAt(it, i)),
  primitive('Sorted.value', [MAP, INTEGER], ([it, i]) => expect(COUPLE, itemAt(it, i)).items[1]),
  primitive('Sorted.item_opt', [SORTED, INTEGER], ([it, i]) => optionOf(itemsOf(it)[Number(i)])),
  primitive('Sorted.put', [SORTED, INTEGER, ANY], ([it, i, item], world) =>
    holding(it, itemsOf(it).toSpliced(Number(i < 0n ? -1n - i : i), Number(i >= 0n), item), world),
  ),
  primitive('Sorted.without', [SORTED, INTEGER], ([it, i], world) =>
    holding(it, itemsOf(it).toSpliced(Number(i), 1), world),
  ),
];

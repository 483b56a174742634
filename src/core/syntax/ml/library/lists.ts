// ML's primitives for lists.

import { count } from '../../../base/text';
import { ANY, expectation, INTEGER, Mismatch, primitive } from '../../../runtime/primitives/define';
import { expectList, lengthOfList, sizedList } from '../../../runtime/primitives/lists';
import { is, pair, type Pair, type Primitive, type Value, NIL } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { exceptionNamed, MlFailure, notFound, RaisingMismatch } from './failures';
import { same } from './ordering';

type Couple = readonly [Value, Value];

const LIST = expectation(
  'a list',
  (value): value is Value => is(value, 'pair') || is(value, 'nil'),
);

function firstPair(list: Value, reason: string): Pair {
  if (is(list, 'pair')) return list;
  const expected = 'a list that is not empty';
  if (!is(list, 'nil')) throw new Mismatch(expected, list);
  throw new RaisingMismatch(expected, list, exceptionNamed('Failure', reason));
}

export const ML_LISTS: readonly Primitive[] = [
  primitive('::', [ANY, LIST], ([head, tail]) => pair(head, tail)),
  primitive('@', [LIST, LIST], ([front, back], world) =>
    sizedList(expectList(front, world), world, back),
  ),
  primitive('List.hd', [ANY], ([list]) => firstPair(list, 'hd').car),
  primitive('List.tl', [ANY], ([list]) => firstPair(list, 'tl').cdr),
  primitive('List.length', [LIST], ([list], world) => BigInt(lengthOfList(list, world))),
  primitive('List.rev', [LIST], ([list], world) =>
    sizedList(expectList(list, world).reverse(), world),
  ),
  primitive('List.rev_append', [LIST, LIST], ([front, back], world) =>
    sizedList(expectList(front, world).reverse(), world, back),
  ),
  primitive('List.concat', [LIST], ([lists], world) =>
    expectList(lists, world)
      .map((list) => expectList(list, world))
      .reduceRight((rest, items) => sizedList(items, world, rest), NIL),
  ),
  primitive('List.nth', [LIST, INTEGER], ([list, index], world) => {
    let rest = list;
    let passed = 0;
    for (; is(rest, 'pair') && BigInt(passed) !== index; rest = rest.cdr) passed++;
    world.charge(passed);
    if (is(rest, 'pair')) return rest.car;
    const size = count(passed, 'element');
    throw new MlFailure(
      'range',
      `A list of ${size} has none at index ${world.describe(index)}.`,
      index < 0n
        ? exceptionNamed('Invalid_argument', 'List.nth')
        : exceptionNamed('Failure', 'nth'),
    );
  }),
  primitive('List.mem', [ANY, LIST], ([wanted, list], world) =>
    expectList(list, world).some((item) => same(wanted, item, world)),
  ),
  primitive('List.assoc', [ANY, LIST], ([key, list], world) => {
    const value = valueUnder(key, list, world);
    if (value !== undefined) return value;
    throw notFound(`no pair has the key ${world.describe(key)}`);
  }),
  primitive('List.assoc_opt', [ANY, LIST], ([key, list], world) => {
    const argument = valueUnder(key, list, world) ?? null;
    return { kind: 'variant', name: argument === null ? 'None' : 'Some', rank: 0, argument };
  }),
  primitive(
    'List.mem_assoc',
    [ANY, LIST],
    ([key, list], world) => valueUnder(key, list, world) !== undefined,
  ),
  primitive('List.split', [LIST], ([list], world) => {
    const couples = couplesIn(list, world);
    const items = ([0, 1] as const).map((side) =>
      sizedList(
        couples.map((couple) => couple[side]),
        world,
      ),
    );
    return { kind: 'tuple', items };
  }),
];

function valueUnder(wanted: Value, list: Value, world: World): Value | undefined {
  return couplesIn(list, world).find(([key]) => same(wanted, key, world))?.[1];
}

function couplesIn(list: Value, world: World): Couple[] {
  return expectList(list, world).map((item) => {
    if (is(item, 'tuple') && item.items.length === 2) return item.items as Couple;
    throw new Mismatch('a list of pairs', list);
  });
}

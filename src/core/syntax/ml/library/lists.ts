// ML's primitives for lists.

import { count } from '../../../base/text';
import { ANY, INTEGER, Mismatch, primitive } from '../../../runtime/primitives/define';
import { expectList, lengthOfList, sizedList } from '../../../runtime/primitives/lists';
import { is, pair, type Pair, type Primitive, type Value, NIL } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { exceptionNamed, invalidArgument, MlFailure, notFound, RaisingMismatch } from './failures';
import { COUPLE, LIST, optionOf, type Couple } from './kinds';
import { same } from './ordering';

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
    const [rest, passed] = skipped(list, index, world);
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
  primitive('List.nth_opt', [LIST, INTEGER], ([list, index], world) => {
    const [rest] = skipped(list, natural(index, 'List.nth'), world);
    return optionOf(is(rest, 'pair') ? rest.car : undefined);
  }),
  primitive('List.take', [INTEGER, LIST], ([length, list], world) =>
    sizedList(expectList(list, world).slice(0, Number(natural(length, 'List.take'))), world),
  ),
  primitive(
    'List.drop',
    [INTEGER, LIST],
    ([length, list], world) => skipped(list, natural(length, 'List.drop'), world)[0],
  ),
  primitive('List.is_empty', [LIST], ([list]) => is(list, 'nil')),
  primitive('List.mem', [ANY, LIST], ([wanted, list], world) =>
    expectList(list, world).some((item) => same(wanted, item, world)),
  ),
  primitive('List.assoc', [ANY, LIST], ([key, list], world) => {
    const value = valueUnder(key, list, world);
    if (value !== undefined) return value;
    throw notFound(`no pair has the key ${world.describe(key)}`);
  }),
  primitive('List.assoc_opt', [ANY, LIST], ([key, list], world) =>
    optionOf(valueUnder(key, list, world)),
  ),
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

function natural(n: bigint, reason: string): bigint {
  if (n < 0n) throw invalidArgument(reason, `${reason} takes no negative number.`);
  return n;
}

/** What follows the first so many elements, and how many of those there were. */
function skipped(list: Value, most: bigint, world: World): [Value, number] {
  let [rest, passed] = [list, 0];
  for (; is(rest, 'pair') && BigInt(passed) !== most; rest = rest.cdr) passed++;
  world.charge(passed);
  return [rest, passed];
}

function valueUnder(wanted: Value, list: Value, world: World): Value | undefined {
  return couplesIn(list, world).find(([key]) => same(wanted, key, world))?.[1];
}

function couplesIn(list: Value, world: World): Couple['items'][] {
  return expectList(list, world).map((item) => {
    if (COUPLE.accepts(item)) return item.items;
    throw new Mismatch('a list of pairs', list);
  });
}

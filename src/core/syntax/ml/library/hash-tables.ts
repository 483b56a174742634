// `Hashtbl`, on the tables that Scheme's library has too. A table is listed in OCaml's order: by
// bucket, and in a bucket from the newest binding. So it counts the buckets that OCaml's would have.

import { entriesOf } from '../../../runtime/entries';
import { bitLength } from '../../../runtime/numbers';
import { ANY, expect, expectation, INTEGER, primitive } from '../../../runtime/primitives/define';
import { expectList, sizedList } from '../../../runtime/primitives/lists';
import { newStruct } from '../../../runtime/structs';
import { emptyTable, entryFor, withEntry, withoutEntry } from '../../../runtime/tables';
import { is, NIL, pair, unlist, VOID } from '../../../runtime/values';
import type { Primitive, Struct, Table, Tuple, Value } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { assigning } from '../../common/primitives';
import { notFound } from './failures';
import { ocamlHash } from './hash';
import { COUPLE, frozen, kindOf, LIST, listedKind, optionOf, tupleOf } from './kinds';

/** `buckets` is their number, or once that has grown, the pair of the first number and the present one. */
const HASHTBL = kindOf('table', 'a hash table', 'Hashtbl.of_list', {
  buckets: 'Hashtbl.resize',
  bindings: 'Hashtbl.refill',
});
const [BUCKETS, BINDINGS] = [0, 1];
const HASHED = 'Hashtbl.Hashed';
const FEWEST_BUCKETS = 16n;

/** The table has a list of bindings for each key, newest first. The counts are of bindings. */
type Contents = readonly [table: Table, size: bigint, added: bigint];
type Binding = Tuple & { readonly items: readonly [key: Value, value: Value, serial: bigint] };

const CONTENTS = listedKind((parts) => oldestFirst(parts as Contents).map(asCouple));
const SIZES = expectation(
  'a number of buckets',
  (value): value is Value => typeof value === 'bigint' || COUPLE.accepts(value),
);

const empty = (): Contents => [emptyTable('hash'), 0n, 0n];
const asCouple = ({ items: [key, value] }: Binding): Value => tupleOf(key, value);

function oldestFirst([table]: Contents): Binding[] {
  return entriesOf(table)
    .flatMap(({ value }) => unlist(value).items as Binding[])
    .sort((a, b) => Number(a.items[2] - b.items[2]));
}

function contentsIn(it: Struct, world: World): Contents {
  return expect(CONTENTS, world.read(it, BINDINGS)).initial as Contents;
}

function bucketsIn(it: Struct, world: World): { first: bigint; now: bigint } {
  const sizes = world.read(it, BUCKETS);
  const [first = VOID, now = first] = is(sizes, 'tuple') ? sizes.items : [sizes];
  return { first: expect(INTEGER, first), now: expect(INTEGER, now) };
}

function under([table]: Contents, key: Value, world: World): Value {
  return entryFor(table, key, world)?.value ?? NIL;
}

function found(it: Struct, key: Value, world: World): Value | undefined {
  const bindings = under(contentsIn(it, world), key, world);
  return is(bindings, 'pair') ? (bindings.car as Binding).items[1] : undefined;
}

function adding(contents: Contents, key: Value, value: Value, world: World): Contents {
  const [table, size, added] = contents;
  const bindings = pair(tupleOf(key, value, added), under(contents, key, world));
  return [withEntry(table, key, bindings, world), size + 1n, added + 1n];
}

function filled(list: Value, world: World): Value {
  const couples = expectList(list, world).map((each) => expect(COUPLE, each).items);
  const all = couples.reduce((so, [key, value]) => adding(so, key, value, world), empty());
  return frozen(CONTENTS, all);
}

function store(it: Struct, contents: Contents, world: World): void {
  const { first, now } = bucketsIn(it, world);
  if (contents[1] > 2n * now) world.write(it, BUCKETS, tupleOf(first, 2n * now));
  world.write(it, BINDINGS, frozen(CONTENTS, contents));
}

/** Gives the key's newest binding this value, or with none, removes it. False if it has no binding. */
function rebind(it: Struct, key: Value, value: Value | undefined, world: World): boolean {
  const contents = contentsIn(it, world);
  const [[table, size, added], bindings] = [contents, under(contents, key, world)];
  if (!is(bindings, 'pair')) return false;
  const [, , serial] = (bindings.car as Binding).items;
  const rest = value === undefined ? bindings.cdr : pair(tupleOf(key, value, serial), bindings.cdr);
  const next = is(rest, 'nil')
    ? withoutEntry(table, key, world)
    : withEntry(table, key, rest, world);
  store(it, [next, value === undefined ? size - 1n : size, added], world);
  return true;
}

/** A key of a table from `Hashtbl.Make` is `Hashed (hash, serial, key)`. The serial tells it from others of its hash. */
function hashedParts(key: Value): [hash: bigint, serial: bigint] | null {
  const argument = (is(key, 'variant') && key.name === HASHED && key.argument) ?? false;
  const [hash, serial] = is(argument, 'tuple') ? argument.items : [];
  return typeof hash === 'bigint' && typeof serial === 'bigint' ? [hash, serial] : null;
}

function hashIn(key: Value, world: World): bigint {
  return hashedParts(key)?.[0] ?? BigInt(ocamlHash(key, world));
}

/** The pair of the table's keys that have this hash, and a key that is not among them. */
function candidates(it: Struct, hash: bigint, key: Value, world: World): Value {
  const all = entriesOf(contentsIn(it, world)[0]).map((entry) => entry.key);
  world.charge(all.length);
  const known = all.filter((each) => hashedParts(each)?.[0] === hash);
  const serial = known.reduce((most, each) => Math.max(most, Number(hashedParts(each)?.[1])), 0);
  const argument = tupleOf(hash, BigInt(serial + 1), key);
  return tupleOf(sizedList(known, world), { kind: 'variant', name: HASHED, rank: 0, argument });
}

function inOrder(it: Struct, world: World): Value[] {
  world.charge(Number(contentsIn(it, world)[1]));
  const mask = bucketsIn(it, world).now - 1n;
  return oldestFirst(contentsIn(it, world))
    .reverse()
    .map((binding) => ({ binding, bucket: hashIn(binding.items[0], world) & mask }))
    .sort((a, b) => Number(a.bucket - b.bucket))
    .map(({ binding }) => asCouple(binding));
}

export const ML_HASH_TABLES: readonly Primitive[] = [
  primitive('Hashtbl.hash', [ANY], ([key], world) => BigInt(ocamlHash(key, world))),
  primitive('Hashtbl.create', [INTEGER], ([wanted], world) => {
    const buckets =
      wanted <= FEWEST_BUCKETS ? FEWEST_BUCKETS : 1n << BigInt(bitLength(wanted - 1n));
    return newStruct(HASHTBL.type, [buckets, filled(NIL, world)], world);
  }),
  primitive('Hashtbl.of_list', [SIZES, LIST], ([sizes, list], world) =>
    newStruct(HASHTBL.type, [sizes, filled(list, world)], world),
  ),
  primitive('Hashtbl.copy', [HASHTBL], ([it], world) =>
    newStruct(HASHTBL.type, [world.read(it, BUCKETS), world.read(it, BINDINGS)], world),
  ),
  primitive('Hashtbl.candidates', [HASHTBL, INTEGER, ANY], (args, world) =>
    candidates(...args, world),
  ),
  primitive('Hashtbl.length', [HASHTBL], ([it], world) => contentsIn(it, world)[1]),
  primitive('Hashtbl.to_list', [HASHTBL], ([it], world) => sizedList(inOrder(it, world), world)),
  primitive(
    'Hashtbl.mem',
    [HASHTBL, ANY],
    ([it, key], world) => found(it, key, world) !== undefined,
  ),
  primitive('Hashtbl.find_opt', [HASHTBL, ANY], ([it, key], world) =>
    optionOf(found(it, key, world)),
  ),
  primitive('Hashtbl.find', [HASHTBL, ANY], ([it, key], world) => {
    const value = found(it, key, world);
    if (value === undefined) throw notFound(`the table has no key ${world.describe(key)}`);
    return value;
  }),
  primitive('Hashtbl.find_all', [HASHTBL, ANY], ([it, key], world) => {
    const bindings = expectList(under(contentsIn(it, world), key, world), world) as Binding[];
    return sizedList(
      bindings.map(({ items }) => items[1]),
      world,
    );
  }),
  assigning('Hashtbl.add', [HASHTBL, ANY, ANY], ([it, key, value], world) =>
    store(it, adding(contentsIn(it, world), key, value, world), world),
  ),
  assigning('Hashtbl.replace', [HASHTBL, ANY, ANY], ([it, key, value], world) => {
    if (!rebind(it, key, value, world))
      store(it, adding(contentsIn(it, world), key, value, world), world);
  }),
  assigning('Hashtbl.remove', [HASHTBL, ANY], ([it, key], world) =>
    rebind(it, key, undefined, world),
  ),
  assigning('Hashtbl.clear', [HASHTBL], ([it], world) => store(it, empty(), world)),
  assigning('Hashtbl.reset', [HASHTBL], ([it], world) => {
    world.write(it, BUCKETS, bucketsIn(it, world).first);
    store(it, empty(), world);
  }),
  assigning('Hashtbl.resize', [HASHTBL, SIZES], ([it, sizes], world) =>
    world.write(it, BUCKETS, sizes),
  ),
  assigning('Hashtbl.refill', [HASHTBL, LIST], ([it, list], world) =>
    world.write(it, BINDINGS, filled(list, world)),
  ),
];

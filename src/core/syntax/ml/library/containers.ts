// Queues, stacks and atomic references. Each has one slot, so a step that changes one is one write.

import { ANY, expect, INTEGER, primitive } from '../../../runtime/primitives/define';
import { expectList, lengthOfList, sizedList } from '../../../runtime/primitives/lists';
import { newStruct } from '../../../runtime/structs';
import { is, NIL, pair, unlist } from '../../../runtime/values';
import type { Primitive, Struct, Value } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { assigning } from '../../common/primitives';
import { exceptionNamed, MlFailure } from './failures';
import { in63Bits } from './integers';
import { frozen, inModule, kindOf, LIST, listedKind, optionOf, type Kind } from './kinds';
import { isSameObject } from './ordering';

const QUEUE = kindOf('queue', 'a queue, front first', 'Queue.of_list', { items: 'Queue.refill' });
const STACK = kindOf('stack', 'a stack, top first', 'Stack.of_list', { items: 'Stack.refill' });
const ATOMIC = kindOf('atomic', 'an atomic reference', 'Atomic.make', { contents: 'Atomic.set' });

/** A queue's front, its back in reverse, and its length. The front is empty only if the back is. */
const LINE = listedKind(([front = NIL, back = NIL]) =>
  unlist(front).items.concat(unlist(back).items.reverse()),
);

/** How a container keeps its items. Each function takes what its slot holds. */
interface Discipline {
  readonly holding: (list: Value, world: World) => Value;
  readonly listed: (held: Value, world: World) => Value;
  readonly length: (held: Value, world: World) => Value;
  readonly first: (held: Value) => Value | undefined;
  readonly rest: (held: Value, world: World) => Value;
  readonly adding: (item: Value, held: Value, world: World) => Value;
}

const headOf = (list: Value): Value | undefined => (is(list, 'pair') ? list.car : undefined);
const tailOf = (list: Value): Value => (is(list, 'pair') ? list.cdr : NIL);
const lengthOf = (list: Value, world: World): bigint => BigInt(lengthOfList(list, world));
const lineIn = (held: Value): [Value, Value, bigint] =>
  expect(LINE, held).initial as [Value, Value, bigint];

function line(front: Value, back: Value, length: bigint, world: World): Value {
  if (is(front, 'pair')) return frozen(LINE, [front, back, length]);
  return frozen(LINE, [sizedList(expectList(back, world).reverse(), world), NIL, length]);
}

const FIRST_IN_FIRST_OUT: Discipline = {
  holding: (list, world) => line(list, NIL, lengthOf(list, world), world),
  listed(held, world) {
    const [front, back] = lineIn(held);
    return sizedList(expectList(front, world).concat(expectList(back, world).reverse()), world);
  },
  length: (held) => lineIn(held)[2],
  first: (held) => headOf(lineIn(held)[0]),
  rest(held, world) {
    const [front, back, length] = lineIn(held);
    return line(tailOf(front), back, length - 1n, world);
  },
  adding(item, held, world) {
    const [front, back, length] = lineIn(held);
    return line(front, pair(item, back), length + 1n, world);
  },
};

const LAST_IN_FIRST_OUT: Discipline = {
  holding: (list) => list,
  listed: (held) => held,
  length: lengthOf,
  first: headOf,
  rest: tailOf,
  adding: (item, held) => pair(item, held),
};

/** A primitive that writes to the store, and gives a value too. */
export function changing(row: Primitive): Primitive {
  return { ...row, effect: 'assignment' };
}

function container(module: string, { type, accepts }: Kind, rule: Discipline): Primitive[] {
  const IT = { description: `a ${type.name}`, accepts };
  const name = (member: string): string => `${module}.${member}`;
  const made = (held: Value, world: World): Value => newStruct(type, [held], world);
  const peek = (it: Struct, world: World): Value | undefined => rule.first(world.read(it));
  const take = (it: Struct, world: World): Value | undefined => {
    const first = peek(it, world);
    if (first !== undefined) world.write(it, 0, rule.rest(world.read(it), world));
    return first;
  };
  const present = (item: Value | undefined): Value => {
    if (item !== undefined) return item;
    const empty = name('Empty');
    throw new MlFailure('user', `${empty}: this ${type.name} is empty.`, exceptionNamed(empty));
  };
  return [
    primitive(name('create'), [ANY], (_, world) => made(rule.holding(NIL, world), world)),
    primitive(name('of_list'), [LIST], ([list], world) => made(rule.holding(list, world), world)),
    primitive(name('copy'), [IT], ([it], world) => made(world.read(it), world)),
    primitive(name('to_list'), [IT], ([it], world) => rule.listed(world.read(it), world)),
    primitive(name('length'), [IT], ([it], world) => rule.length(world.read(it), world)),
    primitive(name('is_empty'), [IT], ([it], world) => peek(it, world) === undefined),
    primitive(name('top'), [IT], ([it], world) => present(peek(it, world))),
    primitive(name('top_opt'), [IT], ([it], world) => optionOf(peek(it, world))),
    changing(primitive(name('pop'), [IT], ([it], world) => present(take(it, world)))),
    changing(primitive(name('pop_opt'), [IT], ([it], world) => optionOf(take(it, world)))),
    assigning(name('drop'), [IT], ([it], world) => present(take(it, world))),
    assigning(name('push'), [ANY, IT], ([item, it], world) =>
      world.write(it, 0, rule.adding(item, world.read(it), world)),
    ),
    assigning(name('clear'), [IT], ([it], world) => world.write(it, 0, rule.holding(NIL, world))),
    assigning(name('refill'), [IT, LIST], ([it, list], world) =>
      world.write(it, 0, rule.holding(list, world)),
    ),
  ];
}

function exchange(it: Struct, value: Value, world: World): Value {
  const previous = world.read(it);
  world.write(it, 0, value);
  return previous;
}

function add(it: Struct, amount: bigint, world: World): Value {
  return exchange(it, in63Bits(expect(INTEGER, world.read(it)) + amount), world);
}

export const CONTAINERS: readonly Primitive[] = [
  ...container('Queue', QUEUE, FIRST_IN_FIRST_OUT),
  ...container('Stack', STACK, LAST_IN_FIRST_OUT),

  primitive('Atomic.make', [ANY], (contents, world) => newStruct(ATOMIC.type, contents, world)),
  primitive('Atomic.get', [ATOMIC], ([it], world) => world.read(it)),
  assigning('Atomic.set', [ATOMIC, ANY], ([it, value], world) => world.write(it, 0, value)),
  assigning('Atomic.incr', [ATOMIC], ([it], world) => add(it, 1n, world)),
  assigning('Atomic.decr', [ATOMIC], ([it], world) => add(it, -1n, world)),
  ...[
    primitive('Atomic.exchange', [ATOMIC, ANY], ([it, value], world) => exchange(it, value, world)),
    primitive('Atomic.fetch_and_add', [ATOMIC, INTEGER], ([it, n], world) => add(it, n, world)),
    primitive('Atomic.compare_and_set', [ATOMIC, ANY, ANY], ([it, seen, value], world) => {
      const isUnchanged = isSameObject(world.read(it), seen, world);
      if (isUnchanged) world.write(it, 0, value);
      return isUnchanged;
    }),
  ].map(changing),
];

const traversals = (module: string): Record<string, string> =>
  inModule(module, {
    iter: `fun f items -> List.iter f (${module}.to_list items)`,
    fold: `fun f a items -> List.fold_left f a (${module}.to_list items)`,
    to_seq: `fun items -> List.to_seq (${module}.to_list items)`,
    add_seq: `fun items s -> Seq.iter (fun x -> ${module}.push x items) s`,
    of_seq: `fun s -> let items = ${module}.create () in ${module}.add_seq items s; items`,
  });

export const CONTAINER_FUNCTIONS = {
  ...traversals('Queue'),
  ...traversals('Stack'),
  'Queue.transfer': `fun source target ->
    Queue.refill target (Queue.to_list target @ Queue.to_list source); Queue.clear source`,
};

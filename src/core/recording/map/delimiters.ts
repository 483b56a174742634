// The delimiters in force, with no frames between them. They are held as the layers of the CPS
// hierarchy are, so that saving and restoring them costs the same however many there are.

import { cons, elements, sizeOf, type List } from '../../base/list';

/** A list for each level. An entry is one delimiter, with those of lower levels that it hides. */
export type Delimiters = readonly List<Delimiters>[];

export function delimiterCount(delimiters: Delimiters): number {
  let height = 0;
  for (const layer of delimiters) height += sizeOf(layer);
  return height;
}

export function delimited(delimiters: Delimiters, level: number): Delimiters {
  const hidden = inside(delimiters, level);
  const layer = cons(hidden, delimiters[level - 1] ?? null, 1 + delimiterCount(hidden));
  return outside(delimiters, level).with(level - 1, layer);
}

/** Those that an operator of this level captures. */
export function inside(delimiters: Delimiters, level: number): Delimiters {
  return delimiters.slice(0, level - 1);
}

/** Those that it leaves. */
export function outside(delimiters: Delimiters, level: number): Delimiters {
  return level === 1 ? delimiters : delimiters.map((layer, i) => (i < level - 1 ? null : layer));
}

export function restored(saved: Delimiters, delimiters: Delimiters): Delimiters {
  return saved.length === 0 ? delimiters : [...saved, ...delimiters.slice(saved.length)];
}

/** The saved ones on top of the caller's, which may be of any level. */
export function stackedOn(saved: Delimiters, delimiters: Delimiters): Delimiters {
  const highest = saved.findLastIndex((layer) => layer !== null);
  const entries = Array.from(elements(saved[highest] ?? null));
  const oldest = entries.pop();
  if (!oldest) return delimiters;
  const layer = [...entries, stackedOn(oldest, delimiters.slice(0, highest))].reduceRight(
    (under, hidden) => cons(hidden, under, 1 + delimiterCount(hidden)),
    delimiters[highest] ?? null,
  );
  return [...saved.slice(0, highest), layer, ...delimiters.slice(highest + 1)];
}

/** Without the nearest. */
export function left(delimiters: Delimiters): Delimiters {
  const index = delimiters.findIndex((layer) => layer !== null);
  const layer = delimiters[index];
  return layer ? restored(layer.head, delimiters.with(index, layer.tail)) : delimiters;
}

// The one pass that chooses names. Terms point at their binders, so nothing can be captured until
// they are written down. A binder keeps its name unless that would hide something that its scope
// uses: an outer binder, or a word such as a library name. Then it gets a number, as in `base2`.

import { countWhile } from '../base/list';
import { isBlank } from '../terms/builders';
import { wordsInPattern } from '../terms/patterns';
import { bindersOf, groupsOf, isHelper, type Item, type Script } from '../terms/script';
import type { Binder, Term } from '../terms/terms';
import { childrenOf } from '../terms/walk';
import type { NameOf, Vocabulary } from './notation';

/** A binder that the user did not write. It takes the first stem that is no name of the user's. */
interface Generated extends Binder {
  readonly stems: readonly string[];
}

export function generated(name: string, ...others: string[]): Generated {
  return { name, boxed: false, stems: [name, ...others] };
}

export const newValue = (): Binder => generated('v', 'w', 'u');

/** A string is a word whose meaning the script does not define. */
type Named = Binder | string;

/** The script, flattened to what matters here. */
type Event =
  | { readonly kind: 'term'; readonly term: Term }
  | { readonly kind: 'use'; readonly named: Named }
  | { readonly kind: 'enter' | 'leave'; readonly binders: readonly Binder[] };

/** A variable that the script does not bind keeps its name, like a word. */
export function chooseNames(script: Script, vocabulary: Vocabulary): NameOf {
  const chosen = new Map<Binder, string>();
  const nameOf: NameOf = (binder) => chosen.get(binder) ?? binder.name;
  const events = eventsOf(script, vocabulary);
  const bound = new Set(bindersIn(events));
  if (bound.size === 0) return nameOf;
  const written = script.some(isHelper)
    ? bindersIn(
        eventsOf(
          script.filter((item) => !isHelper(item)),
          vocabulary,
        ),
      )
    : [...bound];
  const taken = new Set(written.flatMap((binder) => (isGenerated(binder) ? [] : binder.name)));

  const places = new Map<Named, number[]>();
  const ends = new Map<readonly Binder[], number>();
  for (const [index, event] of events.entries()) {
    if (event.kind === 'leave') ends.set(event.binders, index);
    const used =
      event.kind === 'term'
        ? vocabulary.wordsOf(event.term)
        : event.kind === 'use'
          ? [event.named]
          : [];
    for (const named of used) {
      const key = typeof named === 'string' || bound.has(named) ? named : named.name;
      if (!places.get(key)?.push(index)) places.set(key, [index]);
    }
  }

  /** The binders in force under each name, innermost last. */
  const scope = new Map<string, Binder[]>();
  /** For each open scope, the stacks that it has added to. */
  const entered: Binder[][][] = [];
  const numbers = new Map<string, number>();
  for (const [from, event] of events.entries()) {
    if (event.kind === 'leave') for (const stack of entered.pop() ?? []) stack.pop();
    if (event.kind !== 'enter') continue;
    const stacks: Binder[][] = [];
    entered.push(stacks);
    const to = ends.get(event.binders) ?? Infinity;
    const siblings = new Set<string>();
    for (const binder of event.binders) {
      const isFree = (name: string): boolean => {
        const hidden = scope.get(name)?.at(-1) ?? name;
        if (siblings.has(name) || vocabulary.isReserved(name)) return false;
        return hidden === binder || !isBetween(places.get(hidden) ?? [], from, to);
      };
      // A function that is shown twice has its binders twice, and one name must suit both places.
      const earlier = chosen.get(binder);
      const isUnused = (name: string): boolean => !scope.has(name) && !places.has(name);
      const isUnnamed = isBlank(binder) && !places.has(binder);
      const stems = isGenerated(binder)
        ? binder.stems.filter((stem) => isUnnamed || !taken.has(stem))
        : [binder.name];
      let name = earlier ?? stems[0];
      const mayRepeat = vocabulary.isSequential || !siblings.has(binder.name);
      if (name === undefined || !(isUnnamed ? mayRepeat : isFree(name))) {
        const suits = (each: string): boolean => (earlier ? isUnused(each) : isFree(each));
        const stem = vocabulary.nameFor(stems[0] ?? binder.name);
        name = numbered(stem, numbers, (each) => !taken.has(each) && suits(each));
        if (earlier) taken.add(name);
      }
      chosen.set(binder, name);
      siblings.add(name);
      const stack = scope.get(name) ?? [];
      scope.set(name, stack);
      stack.push(binder);
      stacks.push(stack);
    }
  }
  return nameOf;
}

function bindersIn(events: readonly Event[]): Binder[] {
  return events.flatMap((event) => (event.kind === 'enter' ? event.binders : []));
}

/** So many numbers are tried each time. After those it counts on, or the work would be quadratic. */
const REUSED_NUMBERS = 20;

function numbered(
  stem: string,
  highest: Map<string, number>,
  isFree: (name: string) => boolean,
): string {
  const base = /\d$/.test(stem) ? `${stem}_` : stem;
  let number = 2;
  while (!isFree(base + String(number)))
    number = 1 + (number < REUSED_NUMBERS ? number : Math.max(number, highest.get(stem) ?? 0));
  if (number > REUSED_NUMBERS) highest.set(stem, number);
  return base + String(number);
}

function isGenerated(binder: Binder): binder is Generated {
  return 'stems' in binder;
}

/** The places are in order. */
function isBetween(places: readonly number[], from: number, to: number): boolean {
  return (places[countWhile(places, (place) => place < from)] ?? Infinity) < to;
}

const uses = (named: Named): Event => ({ kind: 'use', named });
const inside = (term: Term): Event => ({ kind: 'term', term });

function scoped(names: readonly Binder[], terms: readonly Term[], words: string[] = []): Event[] {
  // The two ends of a scope are paired by this array.
  const binders = [...names];
  const within = [...words.map(uses), ...terms.map(inside)];
  return [{ kind: 'enter', binders }, ...within, { kind: 'leave', binders }];
}

/** In Scheme a top-level name is in force everywhere, and in ML from its definition on. */
function outline(script: Script, { isSequential }: Vocabulary): Event[] {
  const isOrdered = isSequential && script.some(({ kind }) => kind === 'definition');
  const groups = isOrdered ? groupsOf(script) : [{ items: script, isRecursive: true }];
  const contents = (item: Item): Event[] =>
    item.kind === 'declaration' ? item.names.map(uses) : [inside(item.term)];
  return groups.flatMap(({ items, isRecursive }) => {
    const enter = { kind: 'enter', binders: [...new Set(items.flatMap(bindersOf))] } as const;
    const rest = items.flatMap(contents);
    return isRecursive ? [enter, ...rest] : [...rest, enter];
  });
}

function eventsOf(script: Script, vocabulary: Vocabulary): Event[] {
  const events: Event[] = [];
  const pending = outline(script, vocabulary).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    events.push(next);
    if (next.kind === 'term') for (const part of layerOf(next.term).reverse()) pending.push(part);
  }
  return events;
}

function layerOf(term: Term): Event[] {
  switch (term.kind) {
    case 'variable':
      return [uses(term.binder)];
    case 'assignment':
      return [inside(term.target), inside(term.term)];
    case 'lambda':
      return scoped(term.parameters.concat(term.rest ?? []), [term.body]);
    case 'capture':
      return scoped([term.binder], [term.body]);
    case 'let':
    case 'letrec': {
      const binders = term.bindings.map(({ binder }) => binder);
      if (term.kind === 'letrec') return scoped(binders, childrenOf(term));
      return [...term.bindings.map((each) => inside(each.term)), ...scoped(binders, [term.body])];
    }
    case 'match':
      return [
        inside(term.subject),
        ...term.clauses.flatMap(({ pattern, binders, guard, body }) =>
          scoped(binders, guard ? [guard, body] : [body], wordsInPattern(pattern)),
        ),
        ...(term.constructors ?? []).map((each) => inside(each.term)),
      ];
    default:
      return childrenOf(term).map(inside);
  }
}

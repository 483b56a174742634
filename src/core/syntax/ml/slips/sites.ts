// Lists every expression of a program, with what its surroundings say about it.

import type { Span } from '../../../base/errors';
import { fixityOf } from '../grammar/precedence';
import type { LetDefinition, Phrase } from '../reader/expression';
import type { AsResolved, Bound, Resolved } from '../resolver/resolved';

export type OfKind<Kind extends Resolved['kind']> = Resolved & { readonly kind: Kind };

/** A top-level definition or expression. */
interface Outermost extends Span {
  readonly definition: LetDefinition<AsResolved> | null;
  readonly isLast: boolean;
}

export interface SlipSite {
  readonly form: Resolved;
  readonly phrase: Outermost;
  /** What becomes of its value. It is `shown` at the top level, and `data` to a primitive. */
  readonly use: 'dropped' | 'shown' | 'data' | 'called' | 'other';
  /** Whether a `;;` could follow it, because no bracket or keyword is waiting to be closed. */
  readonly mayEnd: boolean;
}

type Part = readonly [form: Resolved | null, use: SlipSite['use'], isOpen?: boolean];

/** Outermost first, and in the order of the text. */
export function sitesIn(phrases: readonly Phrase<AsResolved>[]): SlipSite[] {
  return phrases.flatMap((each) => {
    const isLast = each === phrases.at(-1);
    if (each.kind === 'expression') {
      const { from, to } = each.expression;
      const phrase = { from, to, definition: null, isLast };
      return sitesUnder({ form: each.expression, phrase, use: 'shown', mayEnd: true });
    }
    if (each.kind !== 'definition') return [];
    const { from, to, bindings } = each.definition;
    const phrase = { from, to, definition: each.definition, isLast };
    return bindings.flatMap(({ pattern, value }, i) =>
      sitesUnder({ form: value, phrase, use: useBy(pattern), mayEnd: i === bindings.length - 1 }),
    );
  });
}

export function sitesUnder(root: SlipSite): SlipSite[] {
  const sites: SlipSite[] = [];
  const pending = [root];
  for (let site = pending.pop(); site; site = pending.pop()) {
    sites.push(site);
    for (const [form, use, isOpen = false] of partsOf(site).reverse())
      if (form) pending.push({ form, use, phrase: site.phrase, mayEnd: site.mayEnd && isOpen });
  }
  return sites;
}

function partsOf({ form, use }: SlipSite): Part[] {
  switch (form.kind) {
    case 'literal':
    case 'variable':
    case 'built-in':
    case 'constructor':
    case 'new-constructor':
      return [];
    case 'group':
      return [[form.inner, use]];
    case 'tuple':
    case 'list':
    case 'array':
      return form.items.map((item) => [item, 'other', form.kind === 'tuple']);
    case 'record':
      return [form.base, ...form.fields.map(({ value }) => value)].map((part) => [part, 'other']);
    case 'field':
      return [[form.record, 'other']];
    case 'labelled':
      return [[form.value, 'other']];
    case 'sequence':
      return form.items.map((item) => [item, item === form.items.at(-1) ? use : 'dropped', true]);
    case 'application': {
      const takesData = /^([-+*/^]|mod|&&|\|\||not|(print|string_of)_\w+)$/.test(calledIn(form));
      const isOpen = (operand: Resolved): boolean => isInfix(form) || operand.to === form.to;
      return [
        [form.callee, 'called'],
        ...form.operands.map((each): Part => [each, takesData ? 'data' : 'other', isOpen(each)]),
      ];
    }
    case 'if':
      return [
        [form.test, 'data'],
        [form.consequent, form.alternative ? use : 'dropped', !form.alternative],
        [form.alternative, use, true],
      ];
    case 'let':
      return [
        ...form.definition.bindings.map(({ pattern, value }): Part => [value, useBy(pattern)]),
        [form.body, use, true],
      ];
    case 'fun': {
      const defaults = form.labels?.map((each): Part => [each?.fallback ?? null, 'other']) ?? [];
      return [...defaults, [form.body, 'other', true]];
    }
    case 'capture':
      return [[form.body, 'other', true]];
    case 'match':
    case 'handle':
      return [
        ['subject' in form ? form.subject : form.body, 'other'],
        ...form.cases.flatMap((each): Part[] => [
          [each.guard, 'data'],
          [each.body, use, each === form.cases.at(-1)],
        ]),
      ];
    case 'for':
      return [
        [form.first, 'data'],
        [form.last, 'data'],
        [form.body, 'dropped'],
      ];
    case 'while':
      return [
        [form.test, 'data'],
        [form.body, 'dropped'],
      ];
    case 'delimited':
      return [[form.body, 'other']];
  }
}

/** `let () = e` drops a value. `let _ = e` does too, but says that it means to. */
function useBy({ pattern }: Bound): SlipSite['use'] {
  return pattern.kind === 'literal' ? 'dropped' : 'other';
}

/** The patterns that the form itself holds. */
export function patternsIn(form: Resolved): readonly Bound[] {
  if (form.kind === 'fun') return form.parameters;
  if ('cases' in form)
    return form.cases.flatMap(({ pattern, continuation }) =>
      continuation ? [pattern, continuation] : pattern,
    );
  if (form.kind === 'let') return form.definition.bindings.map(({ pattern }) => pattern);
  if (form.kind === 'capture') return [form.continuation];
  return form.kind === 'for' ? [form.counter] : [];
}

/** The name of the built-in that the form calls, or else the empty string. */
export function calledIn(form: Resolved): string {
  return form.kind === 'application' && form.callee.kind === 'built-in' ? form.callee.name : '';
}

/** Whether the call is written `a + b`. */
export function isInfix({ callee, from }: OfKind<'application'>): boolean {
  if (callee.from === from) return false;
  const name = callee.kind === 'variable' ? callee.binder.name : 'name' in callee && callee.name;
  return name !== false && fixityOf(name) !== undefined;
}

/** The form, the part that it ends with, the part that that ends with, and so on up to a bracket. */
export function* endingsOf(whole: Resolved): Generator<Resolved> {
  for (let form: Resolved | null | undefined = whole; form?.to === whole.to;) {
    yield form;
    if (form.kind === 'if') form = form.alternative ?? form.consequent;
    else if (form.kind === 'application') form = form.operands.at(-1);
    else if ('cases' in form) form = form.cases.at(-1)?.body;
    else form = 'items' in form ? form.items.at(-1) : 'body' in form ? form.body : null;
  }
}

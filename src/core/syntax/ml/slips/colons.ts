// `(x:xs)` gives `x` the type `xs`, and types are ignored. A real annotation looks the same, so
// there is a warning only where the word after the colon is no type.

import type { Span } from '../../../base/errors';
import { fixBy, inserting } from '../../common/fixes';
import { nodesUnder } from '../../common/tree';
import type { Survey } from './survey';

const BUILT_IN_TYPES =
  'int bool string char unit list option ref float array exn bytes result cont vect eff continuation lazy_t'.split(
    ' ',
  );
const DECLARATION =
  /\b(?:type|and)\s+(?:nonrec\s+)?(?:'\w+\s+|\([^()]*\)\s*)?([\w']+)\s*(?![\w'])/g;
/** A colon and then only words, up to the end of an annotation. */
const ANNOTATION = /(\s*):(\s*)([a-z_][\w' ]*)([)=])/y;
/** What the rest of a list is usually called. */
const TAIL = /^([a-z]ss?|rest|tail|tl)['\d]*$/;

export function colonsForCons(survey: Survey): void {
  const { source, sites, patterns } = survey;
  if (!source.text.includes(':')) return;
  const declared = Array.from(source.text.matchAll(DECLARATION), ([, name]) => name);
  const types = new Set([...BUILT_IN_TYPES, ...declared]);
  const names = new Set(patterns.flatMap(({ binders }) => binders.map(({ name }) => name)));
  // Constructors need no declaration here, so a program that has some may name a type that has none.
  const mayOmitTypes = sites.some(({ form }) => form.kind === 'constructor');

  const check = (head: Span, isTail: (word: string, isTight: boolean) => boolean): void => {
    ANNOTATION.lastIndex = head.to;
    const [, before = '', after = '', words, end] = ANNOTATION.exec(source.text) ?? [];
    const type = words?.trim() ?? '';
    const last = type.split(' ').at(-1);
    if (!last || types.has(last) || !isTail(last, before + after === '' && end === ')')) return;
    const colon = head.to + before.length;
    const range = { from: head.from, to: colon + 1 + after.length + type.length };
    const message = `One colon gives a type, so ${type} was read as the type of ${survey.quote(head)}, and ignored. A list's head and tail are joined by :: instead.`;
    source.warn(range, 'list-colon', message, fixBy('Use ::', inserting(colon, ':')));
  };

  for (const node of patterns.flatMap(({ written }) => nodesUnder(written)))
    if (node.name === 'Pattern')
      check(node, (word, isTight) => {
        const head = source.textOf(node);
        if (TAIL.test(word) || word === `${head}s`) return true;
        // A module's own type is called t by custom.
        if (word === 't') return head === 'h' || head === '_';
        return isTight && !mayOmitTypes;
      });
  for (const { form } of sites)
    if (form.kind === 'group')
      check(form.inner, (word) => names.has(word) && word !== source.textOf(form.inner));
}

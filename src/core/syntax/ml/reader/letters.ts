// The papers write a capture with a letter: `S k. e` or `Sk.e`. S and ξ are shift, F is control, and
// C is Felleisen's operator. An index, as in S₀ or S₂, is the number in shift0 or shift2.

import { impossible, type Span } from '../../../base/errors';
import type { Source } from '../../common/source';
import type { TreeNode } from '../../common/tree';
import { captureWritten } from '../grammar/keywords';
import { leaf } from './row';

const OPERATOR_LETTERS = { shift: 'Sξ𝒮𝓢', control: 'Fℱ𝓕', ccontrol: 'C𝒞𝓒' };
const LETTERS = Object.values(OPERATOR_LETTERS).join('');

/** The first UTF-16 unit of each letter. */
export const LETTER_STARTS = new Set(Array.from(LETTERS, (letter) => letter.charCodeAt(0)));

// A name that touches the letter has one letter of its own, or `String.length` would be a capture.
const HEAD =
  String.raw`([${LETTERS}])(_?\d\d?|[₀-₉]{1,2})?` +
  String.raw`( +[a-z_α-κμ-ω][\w'’′″₀-₉]*|(?:[a-zα-κμ-ω](?:_?\d+|[₀-₉]+)?['’′″]*|_)) *\.(?!\.)`;

export const LETTER_HEAD = new RegExp(`^${HEAD}`, 'u');

/** A capture as only the papers write it, by a letter or as `control k. e` or `shift k -> e`. */
export const PAPER_CAPTURE = new RegExp(
  String.raw`(?<![\w'])(${HEAD}|(shift\d*|control\d*|callcc|ccontrol) +[\w'′]+ *(\.|->|→))`,
  'u',
);

/** The operator and the name in a `Letter` token. */
export function letterHead(
  head: Span,
  source: Source,
): { operator: string; continuation: TreeNode } {
  const [, letter = '', written = '', name = ''] =
    LETTER_HEAD.exec(source.textOf(head)) ?? impossible('a letter');
  const [word] =
    Object.entries(OPERATOR_LETTERS).find(([, letters]) => letters.includes(letter)) ?? [];
  const operator = `${word ?? ''}${written.normalize('NFKC').replace('_', '')}`;
  if (!captureWritten(operator)) throw source.refuse(head, `operator ${letter}${written}`);
  const to = head.from + letter.length + written.length + name.length;
  const kind = name.trim() === '_' ? 'Wildcard' : 'Name';
  return { operator, continuation: leaf(kind, to - name.trim().length, to) };
}

/**
 * `S s.[0]` is also a constructor applied to a character of a string. It is read so if the program
 * binds `s`, unless the brackets hold what is surely a list.
 */
export function withIndexing(program: TreeNode, source: Source): TreeNode {
  const bound = new Set<string>();
  const collect = (node: TreeNode, isPattern: boolean): void => {
    if (isPattern && node.name === 'Name') bound.add(source.textOf(node));
    for (const child of node.children)
      collect(child, isPattern || /^(Pattern|Parameters)$/.test(node.name));
  };
  collect(program, false);

  const asIndexing = (head: TreeNode, list: TreeNode): TreeNode[] | null => {
    const words = Array.from(source.textOf(head).matchAll(/[^ .]+/g), ({ 0: word, index }) =>
      leaf(
        /^[A-Z]/.test(word) ? 'Constructor' : 'Name',
        head.from + index,
        head.from + index + word.length,
      ),
    );
    const name = source.textOf(words.at(-1) ?? head);
    const items = list.children.slice(1, -1).map((item) => source.textOf(item));
    const isList = items.length === 0 || items[0] === name || items.includes(';');
    return bound.has(name) && !isList ? [...words, leaf('.', head.to - 1, head.to)] : null;
  };
  const rewritten = (node: TreeNode): TreeNode => ({
    ...node,
    children: node.children.flatMap((child, i) => {
      const next = node.children[i + 1];
      const mayIndex = child.name === 'Letter' && next?.name === 'List';
      return (mayIndex ? asIndexing(child, next) : null) ?? rewritten(child);
    }),
  });
  return rewritten(program);
}

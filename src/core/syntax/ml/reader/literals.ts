// What ML's tokens stand for: the values of literals, and the plain spelling of names.

import type { Span } from '../../../base/errors';
import { clipped } from '../../../base/text';
import { parseInteger } from '../../../runtime/primitives/sizes';
import type { Source } from '../../common/source';
import type { TreeNode } from '../../common/tree';
import { float } from '../../../runtime/numbers';
import type { Float, Value } from '../../../runtime/values';

export const INTEGER_SPELLING = /^(\d[\d_]*|0x[\da-f][\da-f_]*|0o[0-7][0-7_]*|0b[01][01_]*)$/i;

const ESCAPE = /\\(\n[ \t]*|\d{3}|x[\da-fA-F]{2}|o[0-3][0-7]{2}|u\{[\da-fA-F]{1,6}\}|[^])/g;
const NAMED = new Map(Object.entries({ n: '\n', t: '\t', r: '\r', b: '\b' }));

/** What papers and word processors put for the operators. */
const TYPESET = new Map(
  Object.entries({ '×': '*', '∗': '*', '−': '-', '–': '-', '≠': '<>', '≤': '<=', '≥': '>=' }),
);

/** The token's value, or undefined if it is not a literal. */
export function literalOf(source: Source, token: TreeNode): Value | undefined {
  switch (token.name) {
    case 'Number':
      return numberOf(source, token);
    case 'Boolean':
      return wordOf(source, token) === 'true';
    case 'String':
      if (source.text[token.from] !== '{') return unescaped(source, token);
      return source.verbatim(token).replace(/^\{\w*\||\|\w*\}$/g, '');
    case 'Character': {
      const text = unescaped(source, token);
      if (Array.from(text).length === 1) return { kind: 'character', text };
      throw source.fault(token, `${quotedText(source, token)} is not one character.`);
    }
    default:
      return undefined;
  }
}

export function numberOf(source: Source, token: TreeNode): bigint | Float {
  const word = wordOf(source, token);
  if (INTEGER_SPELLING.test(word))
    return parseInteger(word.replaceAll('_', ''), source.span(token));
  if (/^[\d_]+(\.[\d_]*)?(e[-+]?\d+)?$/i.test(word)) return float(Number(word.replaceAll('_', '')));
  const shown = quotedText(source, token);
  if (/^[\d_]+[lLn]$/.test(word)) throw source.refuse(token, `fixed-width integers (${shown})`);
  if (/^0x[\da-f_]+[.p]/i.test(word)) throw source.refuse(token, `hexadecimal floats (${shown})`);
  throw source.fault(token, `${shown} is not a number. Is a space or an operator missing?`);
}

/** A name or an operator, in its plain spelling. */
export function wordOf(source: Source, { from, to }: Span): string {
  const word = source.text.slice(from, to);
  return TYPESET.get(word) ?? word.replaceAll('′', "'").replaceAll('″', "''");
}

/** A token as a message quotes it. */
export function quotedText(source: Source, { from, to }: Span): string {
  return clipped(source.text.slice(from, to).replace(/\s+/g, ' '), 30);
}

function unescaped(source: Source, token: TreeNode): string {
  // The range includes the quotes, so that an invisible character next to one is kept.
  const content = source.verbatim(token).slice(1, -1);
  return content.replace(ESCAPE, (escape, body: string) => {
    if (body.startsWith('\n')) return '';
    if (body.length === 1) return NAMED.get(body) ?? (/[\\"'` “”]/.test(body) ? body : escape);
    const code = Number(body.replace(/^[xo]/, '0$&').replace(/^u\{(.*)\}$/, '0x$1'));
    const isValid = body.startsWith('u') ? code <= 0x10ffff && code >> 11 !== 0x1b : code <= 255;
    if (isValid) return String.fromCodePoint(code);
    throw source.fault(token, `There is no character ${escape}.`);
  });
}

// The things that the grammar's own tokens cannot express: comments and attributes that nest, quoted
// strings, the names of control operators, such as `shift2`, and the papers' letters for them.

import { ExternalTokenizer, type InputStream, type Stack } from '@lezer/lr';
import { isMlControl } from '../grammar/keywords';
import * as terms from '../grammar/ml.grammar.terms';
import { nestedComment } from '../../common/comments';
import { LETTER_HEAD, LETTER_STARTS } from './letters';

export const comments = new ExternalTokenizer(
  nestedComment('(*', '*)', { closed: terms.Comment, unclosed: terms.UnclosedComment }),
);

/** No head of a capture or of a quoted string that a person writes is longer. */
const LONGEST_HEAD = 40;

function textAhead(input: InputStream, length = LONGEST_HEAD): string {
  return String.fromCharCode(...Array.from({ length }, (_, i) => Math.max(input.peek(i), 0)));
}

/** `[@inline]` and `[@@deriving show]` are skipped as comments are. */
export const attributes = new ExternalTokenizer((input) => {
  if (input.next !== '['.charCodeAt(0) || textAhead(input, 2) !== '[@') return;
  for (let [depth, isQuoted] = [0, false]; input.peek(0) >= 0;) {
    const character = textAhead(input, 1);
    input.advance(isQuoted && character === '\\' ? 2 : 1);
    if (character === '"') isQuoted = !isQuoted;
    else if (!isQuoted && character === '[') depth++;
    else if (!isQuoted && character === ']' && --depth === 0) {
      input.acceptToken(terms.Attribute);
      return;
    }
  }
});

/** `{|text|}` and `{id|text|id}`, which have no escapes. */
export const quotedStrings = new ExternalTokenizer((input) => {
  if (input.next !== '{'.charCodeAt(0)) return;
  const [opening, id = ''] = /^\{([a-z_]*)\|/.exec(textAhead(input)) ?? [];
  if (!opening) return;
  const closing = `|${id}}`;
  for (input.advance(opening.length); input.peek(0) >= 0; input.advance())
    if (textAhead(input, closing.length) === closing) {
      input.acceptToken(terms.QuotedString, closing.length);
      return;
    }
  input.acceptToken(terms.QuotedString);
});

export const letters = new ExternalTokenizer(
  (input, stack) => {
    if (!LETTER_STARTS.has(input.next)) return;
    const ahead = textAhead(input);
    const [head] = LETTER_HEAD.exec(ahead) ?? [];
    // With records, arrays and modules, `F r.x` and `St.x` select.
    if (
      head &&
      stack.dialectEnabled(terms.Dialect_dots) &&
      /^[SFC].*\.\S$/.test(ahead.slice(0, head.length + 1))
    )
      return;
    // In `λS k. e` they are parameters.
    if (head && stack.canShift(terms.Letter)) input.acceptToken(terms.Letter, head.length);
  },
  { contextual: true },
);

const HANDLER_WORD = /^(effect|perform|(dis)?continue(_with)?|(try|match)_with)$/;

export function classifyName(word: string, stack: Stack): number {
  const isColoured = stack.dialectEnabled(terms.Dialect_editor) && HANDLER_WORD.test(word);
  return isColoured || isMlControl(word) ? terms.ControlName : -1;
}

// What the top levels of OCaml and Caml Light answer, and how far each answer goes.

import type { TextLine } from '../../common/lines';

/** A value with its type. What the phrase printed may come before a `- :` on its line. */
const VALUE = /- :( |$)|^\s*(val (\S+|\( \S+ \)) :( |$)|(?!let\b)[\w']+ :( [^=]*=|$))/;
const NOTICE =
  /^\s*((Exception|Uncaught exception):|(Type|Exception) \S+ defined|Stack overflow during|Interrupted\.)/;
const MESSAGE = /^\s*(Error|Warning|Alert)\b[^:=]*:/;
/** After this the top level quotes the phrase, and then gives its message. */
const PLACE = /^\s*(Toplevel input:|(File "[^"]*", l|L)ines? \d.*:$|Characters \d+-\d+:)/;
const DECLARATION =
  /^\s*(type|exception|external|module(?: type)?) (?:nonrec )?(?:\(.*?\) |[+-]?'\w+ )?(\w+)/;
const QUOTATION = /^(\s|>|\d+ \||\.\.\.)/;

/** These are replies even in a text that has no prompt. */
export const SURE_REPLY = /^\s*(- :( |$)|val (\S+|\( \S+ \)) :( |$))/;

/** The next line that is not part of the reply at `start`, or `start` if there is no reply there. */
export function endOfReply(
  lines: readonly TextLine[],
  start: number,
  phrase: string,
  isCode: (line: string) => boolean,
): number {
  const at = (index: number): string => lines[index]?.text ?? '';
  const first = at(start);
  let end = start + 1;
  if (PLACE.test(first) || MESSAGE.test(first)) {
    if (PLACE.test(first)) while (QUOTATION.test(at(end))) end++;
    const isOver = (line: string): boolean =>
      line === '' ||
      VALUE.test(line) ||
      PLACE.test(line) ||
      (isCode(line) && !isIndented(line, first));
    while (!isOver(at(end))) end++;
    return end;
  }
  if (/;;$/.test(first)) return start;
  if (echoes(first, phrase)) {
    const isPlainType = /^\s*type (?!.*\+=)/.test(first);
    while (
      /^\s*(\||and\b|\})/.test(at(end)) ||
      (!isPlainType && isIndented(at(end), first)) ||
      (at(end) !== '' && /(=|\bof|[*{;]|->)$/.test(at(end - 1)))
    )
      end++;
    return /;;$/.test(at(end - 1)) ? start : end;
  }
  if (!isAnswer(first)) return start;
  // The top level breaks a long reply where it is plainly unfinished, or after a constructor.
  let [depth, hasValue] = [0, NOTICE.test(first)];
  for (
    let line = first.replace(/^.*?(?=- :)/, '');
    at(end) !== '' && !/;;$/.test(at(end));
    line = at(end++)
  ) {
    const bare = line.replace(/"([^"\\]|\\.)*"|'[^']'|`.`/g, '0');
    depth += bare.split(/[([{]/).length - bare.split(/[)\]}]/).length;
    hasValue ||= /=(?!>)/.test(bare);
    const isOpen = depth > 0 || /([=:,*]|[-=]>)$/.test(bare);
    const mayGoOn = !hasValue || /\b[A-Z][\w']*$/.test(bare) || !isCode(at(end));
    if (!isOpen && !(mayGoOn && isIndented(at(end), first))) break;
  }
  return end;
}

export function isAnswer(line: string): boolean {
  // In code, a `- :` can only be inside a string or a comment.
  return NOTICE.test(line) || VALUE.test(line.replace(/"[^"]*"|\(\*.*\*\)/g, '0'));
}

/** OCaml repeats each type, exception and module that a phrase declares or includes. */
function echoes(line: string, phrase: string): boolean {
  const [, keyword = '', name] = DECLARATION.exec(line) ?? [];
  if (name === undefined) return false;
  const declaring = String.raw`^\s*include +[A-Z(]|\b${keyword}\b[^=]*\b${name}\b`;
  return new RegExp(declaring).test(phrase);
}

function isIndented(line: string, above: string): boolean {
  return line.search(/\S/) > above.search(/\S/);
}

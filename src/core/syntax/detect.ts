// Guesses which syntax a text is in. The first clue decides, so typing more seldom changes the
// answer.

import { SYNTAX_FACTS, type SyntaxFacts } from './facts';
import { PAPER_CAPTURE } from './ml/reader/letters';
import { opensMlSession } from './ml/reader/transcript';
import { opensSchemeSession, schemeTranscript } from './scheme/reader/transcript';
import { blanked } from './common/lines';
import { Source } from './common/source';
import { SYNTAX_IDS, type SyntaxId } from './syntax';

const { ml, scheme } = SYNTAX_FACTS;

/** A string, a word, or any other character. That is close to the tokens of ML and Scheme. */
const TOKEN = /["“”](?:[^"“”\\]|\\.)*["“”]?|[^\s()[\]"“”;,'`]+|\S/gs;

/** Patterns that only one syntax has. They are tried in turn wherever a token starts. */
const CLUES: readonly (readonly [RegExp, SyntaxId])[] = [
  [/^'([^\\'\n]|\\[^'\n]{1,3}|\\')'/u, 'ml'],
  [/^(['`]|#([|;!\\:'`]|lang|(t|f|true|false)\b|[xbo][\da-f]+\b))/i, 'scheme'],
  [/^\(\s*(let\s+([^\s()]+\s*)?\(\s*[[(]|([+*/<>=]|[<>]=)\s+[^\s)])/, 'scheme'],
  [/^(,|[⟨\\]|λ[^\s(]|\(\s*(-?\d|["“]))/, 'ml'],
];

/** No program in ML or Scheme starts like any of these. */
const PROLOG_OPENINGS = [
  /^(%|\/\*|(\| )?[:?][-−–])/,
  // A fact, or the head of a rule.
  /^([\p{Ll}\p{Lo}][\p{L}\p{M}\p{N}_]*|('[^'\n]*')+)(\([^\n"*]*\))?\s*(\.(\s|%|\/\*|$)|:[-−–]|-->)/u,
  // A first clause with a slip in it.
  /^\w[\w\s,;.!()]*[:?]-/,
];

const INFIX = /^([-+*/^@<>=&|:×−→]+|!=)$/;

export function detectSyntax(original: string): SyntaxId {
  const { text, tag } = new Source(original);
  const named = SYNTAX_IDS.find((id) => id === tag?.language);
  if (named) return named;
  if (opensMlSession(text)) return 'ml';
  if (opensSchemeSession(text)) return 'scheme';
  if (!/^\s*(Examples?:\s*)?>\s/.test(text)) return byClues(text.replace(/^\s*#[ \t]/, ''));
  // Any REPL may prompt with >, and its replies must not count. ML's would have said their types.
  const { skipped } = schemeTranscript(text);
  const hasReplies = skipped.some(({ from, to }) => text.slice(from, to).trim() !== '>');
  const isTyped = /^\s*(- :|val )/m.test(text);
  return byClues(blanked(text, skipped), hasReplies && !isTyped ? 'scheme' : undefined);
}

/** Without a clue it is the `likely` syntax, or else the first token decides. */
function byClues(text: string, likely?: SyntaxId): SyntaxId {
  const opening = text.trimStart();
  if (/^ξ.*\. *[^\s%]/.test(opening.slice(0, 80))) return 'ml';
  if (PROLOG_OPENINGS.some((pattern) => pattern.test(opening))) return 'prolog';

  const tokens = new RegExp(TOKEN);
  let [previous, end, depth] = ['', 0, 0];
  let fallback = likely;

  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const { 0: token, index } = match;
    const startsLine = previous === '' || text.slice(end, index).includes('\n');
    const ahead = text.slice(index, index + 80);
    if (ahead.startsWith('(*')) return commentOrProduct(text.slice(index));
    if (ahead.startsWith('#(')) return delimiterOrVector(text.slice(index));
    const clue = CLUES.find(([pattern]) => pattern.test(ahead))?.[1];

    if (token === ';') {
      if (previous !== '' && /^;;[ \t\r]*(\n|$)/.test(ahead)) return 'ml';
      if (startsLine) return 'scheme';
      // A sequence in ML, or a comment in Scheme, whose words must not count.
      tokens.lastIndex = (text.indexOf('\n', index) + 1 || text.length + 1) - 1;
    } else if (depth === 0 && !startsLine && previous !== ')') {
      // Scheme has nothing after a word outside brackets.
      return 'ml';
    } else {
      const verdict = clue ?? wordClue(token, previous, depth === 0 && !startsLine);
      if (verdict) return verdict;
    }

    fallback ??= token === '(' ? 'scheme' : 'ml';
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    [previous, end] = [token, tokens.lastIndex];
  }
  return fallback ?? 'ml';
}

/** The text starts with `#(`. A vector holds no capture, and is no operand of an infix operator. */
function delimiterOrVector(text: string): SyntaxId {
  const code = text.replace(/"([^"\\]|\\.)*"|#\\./gs, '0');
  let [depth, end] = [0, code.length];
  for (const { 0: bracket, index } of code.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth > 0) continue;
    end = index + 1;
    break;
  }
  const [inside, after] = [code.slice(0, end), code.slice(end)];
  const hasCapture = PAPER_CAPTURE.test(inside) || /\(fun .*->|λ\w+\./.test(inside);
  const goesOn = /^[ \t]*(([-+*/^@×−<>=]|::) +[^\s;]|[+*×]\(|[^;\n]*;;[ \t\r]*(\n|$))/.test(after);
  return hasCapture || goesOn ? 'ml' : 'scheme';
}

/** `isOperand` says that it follows a closing bracket at the top level, on the same line. */
function wordClue(token: string, previous: string, isOperand: boolean): SyntaxId | null {
  if (token === '(' || token === ')' || token === 'λ') return null;
  if (isOperand) return 'ml';
  if (INFIX.test(token))
    // (map + xs ys) passes an operator, where (x + y) applies one.
    return previous === '(' || scheme.libraryNames.includes(previous) ? null : 'ml';
  if (knows(scheme, token)) return previous === '(' && !knows(ml, token) ? 'scheme' : null;
  if (knows(ml, token) || /^[A-Z]\w*\.|\w\.$/.test(token)) return 'ml';
  // Names such as list->tree, tree-walk and done? are Scheme's.
  return previous === '(' && /^[a-z]{2,}(->?[a-z]{2,}|[?!]$)/.test(token) ? 'scheme' : null;
}

function knows({ keywords, libraryNames }: SyntaxFacts, word: string): boolean {
  return keywords.includes(word) || libraryNames.includes(word);
}

/** The text starts with `(*`. Its brackets balance at `*)` if that is a comment. */
function commentOrProduct(text: string): SyntaxId {
  if (!/^\(\*([\s()]|$)/.test(text)) return 'ml';
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth > 0) continue;
    if (index > 2 && text[index - 1] === '*') return 'ml';
    // A comment may hold a lone bracket, as in (* 1) first *).
    const rest = text.slice(index + 1);
    return rest.includes('*)') && /^\s*[^\s();'#]/.test(rest) ? 'ml' : 'scheme';
  }
  // Still being typed, or never closed. A product starts with numbers or a bracket.
  return /^\(\*[\s\d-]*(\(|$)/.test(text) && !text.includes('*)') ? 'scheme' : 'ml';
}

// From text to a tree without faults, or to the error that best explains what is wrong.

import { ProgramError, type Span } from '../../../base/errors';
import { blanked } from '../../common/lines';
import type { Source } from '../../common/source';
import { warnOfDoubts } from '../../common/transcript';
import { checkBrackets, parse } from '../../common/tree';
import type { Bracket, Parsed, TreeNode } from '../../common/tree';
import { lackedKeyword } from '../library/missing';
import { parser } from '../grammar/ml.grammar';
import { quotedMarksIn } from './comments';
import { withIndexing } from './letters';
import { withOwnNames } from './own-names';
import { quotedText } from './literals';
import { codeOf, mlTranscript } from './transcript';

const CLOSERS = new Map(
  Object.entries({
    '(': ')',
    '[': ']',
    '[|': '|]',
    '{': '}',
    begin: 'end',
    struct: 'end',
    sig: 'end',
  }),
);

/** Directives that change no result. */
const IDLE_DIRECTIVE =
  /^#(require|load|directory|warnings|warn_error|thread|labels|principal|rectypes|print_depth|print_length|use "topfind")( *"[^"\n]*"| +\w+)?|^#!.*/gm;

/** The advice that is added to a syntax error inside each kind of head. */
const SHAPES = new Map(
  Object.entries({
    Fun: 'A function is written fun x -> …',
    Binding: 'A definition is written let name = …',
    Case: 'A case is written | pattern -> …',
    For: 'A loop is written for i = 1 to n do … done',
    TypeDefinition: 'A type is written type t = A | B of int',
    ExceptionDefinition: 'An exception is written exception E of int',
    ModuleBinding: 'A module is written module M = struct … end',
    SignatureDefinition: 'A signature is written module type S = sig … end',
  }),
);

export interface ParsedProgram {
  readonly root: TreeNode;
  readonly comments: readonly Span[];
  /** Whether it has records, arrays or modules. */
  readonly hasDots: boolean;
}

const QUOTED_MARK =
  'OCaml reads strings inside comments, and so would not take this as the start or end of one.';

/** A text that can be read with no regard to quotes in its comments is read so. */
export function parseProgram(source: Source): ParsedProgram {
  const marks = quotedMarksIn(source.text);
  if (marks.length === 0) return parseText(source, source.text);
  try {
    const program = parseText(source, source.text);
    const edges = new Set(program.comments.flatMap(({ from, to }) => [from, to - 2]));
    const mark = marks.find(({ from }) => edges.has(from));
    if (mark) source.warn(mark, 'comment', QUOTED_MARK);
    return program;
  } catch (thrown) {
    if (!(thrown instanceof ProgramError)) throw thrown;
    return parseText(source, blanked(source.text, marks));
  }
}

function parseText(source: Source, whole: string): ParsedProgram {
  const transcript = mlTranscript(whole);
  warnOfDoubts(source, transcript);
  const text = codeOf(whole, transcript).replace(IDLE_DIRECTIVE, (it) => ' '.repeat(it.length));
  const { root, skipped, dialects } = tokenized(text);
  const tokens = root.children;

  checkClosed(source, tokens, skipped);
  checkKeywords(source, tokens);
  checkBrackets(source, bracketsAmong(source, tokens));
  const { root: parsed, fault } = parse(parserFor('Program', dialects), text);
  if (fault) throw explain(source, tokens, fault);
  const program = withOwnNames(parsed, source);
  const hasLetters = tokens.some(({ name }) => name === 'Letter');
  const hasDots = dialects.includes('dots');
  return { root: hasLetters ? withIndexing(program, source) : program, comments: skipped, hasDots };
}

function parserFor(top: string, dialects: readonly string[]): typeof parser {
  return parser.configure({ top, dialect: dialects.join(' ') });
}

/** The tokens, in the dialects that the text turns out to need. */
function tokenized(text: string): Parsed & { readonly dialects: readonly string[] } {
  const plain = parse(parserFor('Tokens', []), text);
  const tokens = plain.root.children;
  const hasModules = tokens.some(
    ({ name, from }, i) =>
      /^(module|ModuleTypeWords|struct)$/.test(name) ||
      (name === 'Letter' && /^(let|rec|and)$/.test(tokens[i - 1]?.name ?? '')) ||
      (name === 'Name' && /^\n?include +[A-Z]/.test(text.slice(Math.max(0, from - 1), from + 12))),
  );
  const hasDots =
    hasModules ||
    tokens.some(({ name, from }) => /^(\{|\[\|)$/.test(name) || text.startsWith('Array.', from));
  const dialects = [...(hasModules ? ['modules'] : []), ...(hasDots ? ['dots'] : [])];
  return { ...(hasDots ? parse(parserFor('Tokens', dialects), text) : plain), dialects };
}

function checkClosed(source: Source, ...lists: (readonly TreeNode[])[]): void {
  const isOpenQuotation = (token: TreeNode): boolean =>
    token.name === 'String' && /^\{(\w*)\|(?![^]*\|\1\}$)/.test(source.textOf(token));
  const unclosed = lists
    .flat()
    .find((each) => each.name.startsWith('Unclosed') || isOpenQuotation(each));
  if (!unclosed) return;
  const { name, from } = unclosed;
  if (name.endsWith('String'))
    throw source.fault({ from, to: from + 1 }, 'This string is never closed.');
  const hint = source.text.startsWith('(*)', from) ? ' Multiplication is written ( * ).' : '';
  throw source.fault({ from, to: from + 2 }, `This comment is never closed.${hint}`);
}

function checkKeywords(source: Source, tokens: readonly TreeNode[]): void {
  // `object` alone may be a name of the program's, but then it would have no `end` to spare.
  const count = (pattern: RegExp): number => tokens.filter(({ name }) => pattern.test(name)).length;
  const hasSpareEnd = count(/^end$/) > count(/^(begin|struct|sig)$/);
  for (const [index, token] of tokens.entries()) {
    const word = source.textOf(token);
    const lacked = token.name === 'Name' ? lackedKeyword(word) : undefined;
    if (lacked) throw source.refuse(token, lacked);
    if (word === 'object' && hasSpareEnd) throw source.refuse(token, 'objects (object … end)');
    const [before, next] = [tokens[index - 1]?.name ?? '', tokens[index + 1]];
    const pair = `${word} ${next ? source.textOf(next) : ''}`;
    if (token.name === 'Directive' && word !== '#' && /^(function|with|\|)$/.test(before))
      throw source.refuse(token, `patterns that name a type (${quotedText(source, token)})`);
    if (token.name === 'Directive' && word !== '#')
      throw source.refuse(token, `directives or objects (${quotedText(source, token)})`);
    if (before === '(' && word === '.' && next?.from === token.to && next.name === 'Operator')
      throw source.refuse(token, 'indexing operators of a program’s own');
    if (/^(:|=|of)$/.test(before) && word === '<' && tokens[index + 2]?.name === ':')
      throw source.refuse(token, 'objects (the type < … >)');
    if (pair === 'module rec') throw source.refuse(token, 'recursive modules (module rec)');
    if (/^(let|\[) %/.test(pair) && next?.from === token.to)
      throw source.refuse(token, 'syntax extensions (%name)');
  }
}

function* bracketsAmong(source: Source, tokens: readonly TreeNode[]): Generator<Bracket> {
  for (const [index, token] of tokens.entries()) {
    // Unit is a value, and nests nothing.
    const isUnit = (at: number): boolean =>
      tokens[at]?.name === '(' && tokens[at + 1]?.name === ')';
    if (isUnit(index) || isUnit(index - 1)) continue;
    // Each of the angle brackets in Unicode is followed by its partner.
    const partner = (): string => String.fromCharCode(source.text.charCodeAt(token.from) + 1);
    const closedBy = token.name === 'LeftAngle' ? partner() : CLOSERS.get(token.name);
    if (closedBy !== undefined) yield { ...token, closedBy };
    else if (/^([)\]}]|\|]|end|RightAngle)$/.test(token.name)) yield token;
  }
}

function explain(
  source: Source,
  tokens: readonly TreeNode[],
  { range, within }: NonNullable<Parsed['fault']>,
): ProgramError {
  const shape = within.map(({ name }) => SHAPES.get(name)).findLast(Boolean);
  const advice = shape ? ` ${shape}` : '';
  const next = tokens.find(({ to }) => to > range.from);

  const stray = /\S/u.exec(
    source.text.slice(range.from, Math.min(range.to, next?.from ?? Infinity)),
  );
  if (stray) {
    const from = range.from + stray.index;
    return explainCharacter(source, { from, to: from + stray[0].length });
  }
  if (!next) return source.fault(tokens.at(-1) ?? range, `The program ends too early.${advice}`);
  const line = source.text.slice(source.text.lastIndexOf('\n', next.from) + 1, next.to);
  if (/^\s*effect +[A-Z]\w* *:$/.test(line))
    return source.fault(
      next,
      'In OCaml 5 an effect is declared type _ Effect.t += E : int Effect.t.',
    );
  return source.fault(next, `${quotedText(source, next)} was not expected here.${advice}`);
}

function explainCharacter(source: Source, range: Span): ProgramError {
  const character = source.textOf(range);
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const shown = /\p{C}/u.test(character) ? `U+${code}` : character;
  return source.fault(range, `The character ${shown} has no meaning here in ML.`);
}

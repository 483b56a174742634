// From text to a tree without faults, or to the error that best explains what is wrong.

import type { ProgramError, Span } from '../../../base/errors';
import type { Source } from '../../common/source';
import { warnOfDoubts } from '../../common/transcript';
import { checkBrackets, parse } from '../../common/tree';
import type { Bracket, Parsed, TreeNode } from '../../common/tree';
import { lackedKeyword } from '../library/missing';
import { parser } from '../grammar/ml.grammar';
import { withIndexing } from './letters';
import { withOwnNames } from './own-names';
import { quotedText } from './literals';
import { codeOf, mlTranscript } from './transcript';

const tokenizer = parser.configure({ top: 'Tokens' });

const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', begin: 'end' }));

/** The advice that is added to a syntax error inside each kind of head. */
const SHAPES = new Map(
  Object.entries({
    Fun: 'A function is written fun x -> …',
    Binding: 'A definition is written let name = …',
    Case: 'A case is written | pattern -> …',
    For: 'A loop is written for i = 1 to n do … done',
    TypeDefinition: 'A type is written type t = A | B of int',
  }),
);

export function parseProgram(source: Source): TreeNode {
  const transcript = mlTranscript(source.text);
  warnOfDoubts(source, transcript);
  const text = codeOf(source.text, transcript);
  const { root, skipped } = parse(tokenizer, text);
  const tokens = root.children;

  checkClosed(source, tokens, skipped);
  checkKeywords(source, tokens);
  checkBrackets(source, bracketsAmong(source, tokens));
  const { root: parsed, fault } = parse(parser, text);
  if (fault) throw explain(source, tokens, fault);
  const program = withOwnNames(parsed, source);
  return tokens.some(({ name }) => name === 'Letter') ? withIndexing(program, source) : program;
}

function checkClosed(source: Source, ...lists: (readonly TreeNode[])[]): void {
  const unclosed = lists.flat().find(({ name }) => name.startsWith('Unclosed'));
  if (!unclosed) return;
  const { name, from } = unclosed;
  if (name === 'UnclosedString')
    throw source.fault({ from, to: from + 1 }, 'This string is never closed.');
  const hint = source.text.startsWith('(*)', from) ? ' Multiplication is written ( * ).' : '';
  throw source.fault({ from, to: from + 2 }, `This comment is never closed.${hint}`);
}

function checkKeywords(source: Source, tokens: readonly TreeNode[]): void {
  for (const [index, token] of tokens.entries()) {
    const word = source.textOf(token);
    const lacked = token.name === 'Name' ? lackedKeyword(word) : undefined;
    if (lacked) throw source.refuse(token, lacked);
    if (token.name === 'Directive' && word !== '#')
      throw source.refuse(token, `directives (${quotedText(source, token)})`);
    if (token.name === 'open' && tokens[index - 1]?.name === 'let')
      throw source.refuse(token, 'local modules (let open)');
    if (token.name === '[' && source.text[token.to] === '|')
      throw source.refuse(token, 'arrays ([| … |])');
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
    else if (/^([)\]}]|end|RightAngle)$/.test(token.name)) yield token;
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
  if (next.name === '{') return source.refuse(next, 'records ({ … })');
  return source.fault(next, `${quotedText(source, next)} was not expected here.${advice}`);
}

function explainCharacter(source: Source, range: Span): ProgramError {
  const ahead = source.text.slice(range.from, range.from + 2);
  if (/^[~?][a-z(]/.test(ahead)) return source.refuse(range, 'labelled arguments (~name)');
  if (/^`[A-Z]/.test(ahead)) return source.refuse(range, 'polymorphic variants (`Name)');
  const character = source.textOf(range);
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const shown = /\p{C}/u.test(character) ? `U+${code}` : character;
  return source.fault(range, `The character ${shown} has no meaning here in ML.`);
}

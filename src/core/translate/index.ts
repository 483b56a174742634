// From a program's text to that of its translation:
// text → Program → Script → translated Script → names → text, which is read once more as a check.

import { ProgramError, type ErrorKind } from '../errors';
import { readProgram } from '../language';
import { detectSyntax } from '../language/detect';
import { positionOf } from '../language/source';
import type { SyntaxId } from '../language/syntax';
import type { Order, Program, Term } from '../language/terms';
import { LimitError, LIMITS } from '../limits';
import { MACHINES } from '../machines';
import { ableAmong } from '../machines/support';
import { DEFAULT_ORDER, type Options } from '../options';
import type { Diagnostic } from '../recording/recording';

import { withCells } from './cells';
import type { Dialect } from './dialect';
import { assignNames } from './names';
import { checkReach } from './reach';
import { scriptOf } from './read';
import { withoutUnusedHelpers, type Script } from './script';
import { subterms } from './terms';
import { TRANSLATIONS, type TranslationId } from './translations';
import { uncurried } from './uncurry';
import { Uses } from './uses';
import { withVoidAllowed, withVoidPassed } from './void';
import { DIALECTS } from './write';

export { TRANSLATION_IDS, TRANSLATIONS, type TranslationId } from './translations';

/** A program, and how to run it to get the original's output. */
export interface Translated {
  readonly source: string;
  readonly syntax: SyntaxId;
  readonly order: Order;
  /** The ids of the machines that run it. */
  readonly able: readonly string[];
}

const PLACEHOLDERS = [
  'Some definitions became assignments, so using such',
  'a name too early is no longer an error.',
];

const RENAMED = 'A function with a new name also prints by that name.';

/** No text makes it throw. One that is no program, or is out of reach, gets an error with a place. */
export function translate(
  text: string,
  to: TranslationId,
  { syntax = detectSyntax(text), order = DEFAULT_ORDER }: Pick<Options, 'syntax' | 'order'> = {},
): Translated | { readonly error: Diagnostic<ErrorKind> } {
  try {
    return translated(text, to, syntax, order);
  } catch (thrown) {
    if (!(thrown instanceof ProgramError)) throw thrown;
    const { kind, message, span } = thrown;
    return { error: { kind, message, ...positionOf(text, span?.from ?? 0) } };
  }
}

function translated(text: string, to: TranslationId, syntax: SyntaxId, order: Order): Translated {
  const translation = TRANSLATIONS[to];
  const dialect = dialectOf(syntax);
  const program = readProgram(text, dialect.syntax);
  checkReach(program, to);

  const { isDirect } = translation;
  const read = scriptOf(program, text, dialect, (code) => !isDirect || hasControl(code));
  const { script: settled, stray } = withVoidPassed(
    dialect.id === 'ml' ? uncurried(read.script) : read.script,
  );
  const declared = withCells(settled, translation.needs(settled), dialect);
  const applied = translation.apply(declared.script, order, dialect);
  const script = withoutUnusedHelpers(
    withVoidAllowed(applied.script, stray, applied.added, dialect),
  );
  read.structs.checkAgainst(script, dialect);
  assignNames(script, dialect);

  const comment = dialect.comment([
    ...applied.heading,
    ...(declared.hasCells ? PLACEHOLDERS : []),
    ...(dialect.id === 'scheme' && renamesFunction(script) ? [RENAMED] : []),
    ...(order === DEFAULT_ORDER ? [] : [orderNote(isDirect)]),
  ]);
  const source = `${comment}\n\n${dialect.write(script)}`;
  const able = ableAmong(MACHINES, readBack(source, dialect));
  return { source, syntax, order: isDirect ? order : DEFAULT_ORDER, able };
}

function dialectOf(syntax: string): Dialect {
  const dialect = DIALECTS.find(({ id }) => id === syntax);
  if (dialect) return dialect;
  const name = syntax.charAt(0).toUpperCase() + syntax.slice(1);
  const message = `No translation reaches ${name}. They are for ML and Scheme.`;
  throw new ProgramError('unsupported', message);
}

function hasControl(code: Term): boolean {
  return subterms(code).some(({ kind }) => kind === 'capture' || kind === 'delimiter');
}

function renamesFunction(script: Script): boolean {
  const uses = new Uses(script);
  return [...uses.functions].some(
    ([binder, { name }]) => name && name !== binder.name && uses.escapes(binder),
  );
}

function orderNote(isDirect: boolean): string {
  return isDirect
    ? 'Run it right to left, like the original.'
    : 'The original’s right-to-left order is built in.';
}

/** The limits are left to the reader, since only it knows what counts as nesting. */
function readBack(source: string, { syntax }: Dialect): Program {
  try {
    return readProgram(source, syntax);
  } catch (thrown) {
    if (!(thrown instanceof ProgramError)) throw thrown;
    if (!(thrown instanceof LimitError))
      throw new ProgramError(
        'unsupported',
        `The translation would not read back: ${thrown.message}`,
      );
    const excess =
      thrown.limit === 'nesting'
        ? `nest deeper than the limit of ${LIMITS.nesting} levels`
        : `be longer than the limit of ${LIMITS.programBytes / 1000} kB`;
    throw new ProgramError('limit', `The translation of this program would ${excess}.`);
  }
}

// From a program's text to that of its translation:
// text → Program → Script → translated Script → names → text, which is read once more as a check.

import { ProgramError, type Diagnostic, type ErrorKind } from '../base/errors';
import { plain, toText } from '../base/text';
import { scriptTexts } from '../printing/print';
import { evaluate } from '../machines/evaluate';
import { readProgram, SYNTAXES } from '../syntax';
import { diagnosticOf } from '../syntax/common/source';
import { detectSyntax } from '../syntax/detect';
import type { SyntaxId } from '../syntax/syntax';
import { isControl } from '../terms/features';
import type { Binder, Order, Program, Term } from '../terms/terms';
import { LimitError, LIMITS } from '../base/limits';
import { subterms } from '../terms/walk';
import { MACHINES } from '../machines';
import { ableAmong } from '../machines/common/support';
import { DEFAULT_ORDER, type Options } from '../settings/options';
import { withAnonymityKept } from './anonymous';
import type { TranslationId } from './catalogue';
import { withCells } from './cells';
import type { Correspondence } from './correspondence';
import { DIALECTS, type Dialect } from './dialect';
import { headingOf } from './heading';
import { chooseNames } from '../printing/names';
import { correspondenceOf, withOrigins } from './origins';
import { checkReach } from './reach';
import { scriptOf } from './read';
import { withoutUnusedHelpers } from '../terms/script';
import { TRANSLATIONS } from './translations';
import { uncurried } from './uncurry';
import { withVoidAllowed, withVoidPassed } from './void';

/** A program, and how to run it to get the original's output. */
export interface Translated {
  readonly source: string;
  readonly syntax: SyntaxId;
  readonly order: Order;
  /** The ids of the machines that run it. */
  readonly able: readonly string[];
  readonly correspondence: Correspondence;
}

export type Result = Translated | { readonly error: Diagnostic<ErrorKind> };

/** No text makes it throw. One that is no program, or is out of reach, gets an error with a place. */
export function translate(
  text: string,
  to: TranslationId,
  { syntax = detectSyntax(text), order = DEFAULT_ORDER }: Pick<Options, 'syntax' | 'order'> = {},
): Result {
  try {
    return translated(text, to, syntax, order);
  } catch (thrown) {
    if (!(thrown instanceof ProgramError)) throw thrown;
    return { error: diagnosticOf(thrown, text) };
  }
}

function translated(text: string, to: TranslationId, syntax: SyntaxId, order: Order): Translated {
  const dialect = dialectOf(syntax);
  const program = readProgram(text, dialect.syntax, evaluate);
  checkReach(program, to);

  const { isDirect, needs, apply } = TRANSLATIONS[to];
  const isMl = dialect.id === 'ml';
  const copies = (code: Term): boolean => !isDirect || subterms(code).some(isControl);
  const read = scriptOf(program, text, dialect, copies);
  const original = withOrigins(read.script);
  const calls = isMl
    ? { script: uncurried(original), stray: new Set<Binder>() }
    : withVoidPassed(original);
  const { script: declared, hasCells } = withCells(calls.script, needs(calls.script), dialect);
  const { script: applied, added, title } = apply(declared, order, dialect);
  const script = withoutUnusedHelpers(
    isMl
      ? applied
      : withAnonymityKept(withVoidAllowed(applied, calls.stray, added, dialect), dialect),
  );
  read.structs.checkAgainst(script, dialect);

  const heading = headingOf(script, { title, hasCells, isDirect, order }, dialect);
  const nameOf = chooseNames(script, dialect.vocabulary);
  const texts = [toText(`${heading}\n\n`), ...scriptTexts(script, dialect.syntax.notation, nameOf)];
  const source = texts.map(plain).join('');
  const able = ableAmong(MACHINES, readBack(source, dialect));
  const correspondence = correspondenceOf(program, texts);
  return { source, syntax, order: isDirect ? order : DEFAULT_ORDER, able, correspondence };
}

function dialectOf(syntax: SyntaxId): Dialect {
  const dialect = DIALECTS.find(({ id }) => id === syntax);
  if (dialect) return dialect;
  const message = `No translation reaches ${SYNTAXES[syntax].name}. They are for ML and Scheme.`;
  throw new ProgramError('unsupported', message);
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

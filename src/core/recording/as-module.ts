// Finds out whether a file with a `#lang` line, which ran as at a REPL, would print something else
// as a module. Quotes do not count.

import { ProgramError, type Warning } from '../base/errors';
import { SYNTAXES } from '../syntax';
import { languageLineIn } from '../syntax/scheme/reader/language';
import { load } from './load';
import { differsSoon } from './order';
import type { Recording } from './recording';
import type { Run } from './run';
import { MODULE_WARNING } from './wording';

/** For a finished run. */
export function moduleWarnings(recording: Recording): Warning[] {
  const { source, syntax, machine, options, program } = recording;
  const isInDoubt = syntax === 'scheme' && program && options.topLevel !== 'module';
  const line = isInDoubt && languageLineIn(source);
  if (!line) return [];
  let run: Run;
  try {
    ({ run } = load(
      source,
      SYNTAXES[syntax],
      machine,
      { ...options, topLevel: 'module' },
      undefined,
    ));
  } catch (thrown) {
    if (!(thrown instanceof ProgramError)) throw thrown;
    return [];
  }
  if (!differsSoon(recording, run, withoutQuotes)) return [];
  const message =
    'Racket runs this file as a module, and then it prints something else. Here its forms ran as at a REPL, since topLevel is not module.';
  return [{ kind: MODULE_WARNING, message, span: { from: line.from, to: line.to } }];
}

function withoutQuotes(output: string): string {
  return output.replaceAll("'", '');
}

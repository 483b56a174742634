// Types a program's text, phrase by phrase, up to the first phrase that gets no type.

import { ProgramError, type ErrorKind, type Span } from '../base/errors';
import { isTooLong, LimitError } from '../base/limits';
import { text, toText, type Text } from '../base/text';
import { DEFAULT_ORDER, type Options } from '../settings/options';
import { DEFAULT_SYSTEM, onlyMlIsTyped, type TypeSystem } from '../settings/systems';
import { SYNTAXES } from '../syntax';
import { Source } from '../syntax/common/source';
import { detectSyntax } from '../syntax/detect';
import { readUnlessForeign } from '../syntax/foreign';
import { standingAlone } from '../syntax/ml/grammar/precedence';
import { resolveProgram } from '../syntax/ml/resolver/resolve';
import { Uncovered } from './clash';
import { Inference } from './inference';
import { TypePrinter, type TypeForm } from './print';
import { inferExpression } from './rules/expressions';
import { inferPhrase, placeOfPhrase, type Conclusion } from './rules/phrases';

export type TypeOptions = Pick<Options, 'system' | 'order' | 'syntax'>;

/** The type of an expression or of a defined name, as it was when its phrase ended. */
export interface PhraseType extends Readonly<Record<TypeForm, string>> {
  readonly name: string | null;
  readonly line: number;
  readonly span: Span;
}

/** Why typing stopped before the end. All but `untyped` are errors. */
export interface TypingStop {
  readonly kind: ErrorKind | 'untyped';
  readonly message: Text;
  readonly span: Span;
  /** Where the types that clash come from. */
  readonly others: readonly Span[];
  /** What is not typed, and a system that does type it. */
  readonly construct?: string;
  readonly coveredBy?: TypeSystem | undefined;
}

export interface Typing {
  readonly types: readonly PhraseType[];
  readonly stop: TypingStop | null;
  /** What is needed to tell the types of subterms. Null if the text is no ML program. */
  readonly inference: Inference | null;
  /** Each phrase that has its types. Here the places are ranges of the cleaned text. */
  readonly phrases: readonly { readonly at: Span; readonly conclusions: readonly Conclusion[] }[];
}

const START: Span = { from: 0, to: 0 };

/** No text makes it throw. */
export function typeProgram(written: string, options: TypeOptions): Typing {
  const types: PhraseType[] = [];
  const phrases: Typing['phrases'][number][] = [];
  let inference: Inference | null = null;
  let at = START;
  const source = new Source(isTooLong(written) ? '' : written);
  const spanOf = (range: Span): Span => source.span(range) ?? range;
  const stopped = (stop: TypingStop | null): Typing => ({ types, stop, inference, phrases });

  try {
    if (isTooLong(written)) throw new LimitError('programBytes');
    const {
      syntax = detectSyntax(written),
      system = DEFAULT_SYSTEM,
      order = DEFAULT_ORDER,
    } = options;
    if (syntax !== 'ml') {
      const message = toText(onlyMlIsTyped(SYNTAXES[syntax].name));
      return stopped({ kind: 'untyped', message, span: START, others: [] });
    }
    const program = readUnlessForeign(source, SYNTAXES.ml, () => resolveProgram(source));
    inference = new Inference(source, system, order, inferExpression);
    for (const phrase of program) {
      at = placeOfPhrase(phrase);
      const conclusions = inferPhrase(inference, phrase);
      if (inference.clash) break;
      for (const { type } of conclusions) inference.checkPrintable(type);
      for (const each of conclusions) types.push(phraseType(each, source));
      phrases.push({ at, conclusions });
    }
  } catch (thrown) {
    if (thrown instanceof Uncovered) {
      const { construct, at: place, coveredBy } = thrown;
      const message = text`Line ${String(source.lineOf(place))} is not typed by this system, because it uses ${construct}.`;
      return stopped({
        kind: 'untyped',
        message,
        span: spanOf(place),
        others: [],
        construct,
        coveredBy,
      });
    }
    if (!(thrown instanceof ProgramError)) throw thrown;
    const { kind, message, span } = thrown;
    if (!inference?.clash)
      return stopped({ kind, message: toText(message), span: span ?? spanOf(at), others: [] });
  }
  const { clash } = inference;
  return stopped(
    clash && {
      kind: 'type',
      message: clash.message,
      span: spanOf(clash.at),
      others: clash.others.map(spanOf),
    },
  );
}

function phraseType({ name, at, type }: Conclusion, source: Source): PhraseType {
  return {
    name: name && standingAlone(name),
    line: source.lineOf(at),
    span: source.span(at) ?? at,
    canonical: new TypePrinter('canonical').print(type),
    short: new TypePrinter('short').print(type),
  };
}

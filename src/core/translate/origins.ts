// Which term of the original each part of a translation came from. A term carries its origin as its
// key, through every pass, and the layout gives that key to the term's text. What a pass makes
// without an origin belongs to the term around it.

import type { Span } from '../base/errors';
import { countWhile } from '../base/list';
import type { Text } from '../base/text';
import { keyed, keyOfTerm } from '../printing/marks';
import { rewriteAll, type Script } from '../terms/script';
import type { Program, Term } from '../terms/terms';
import { termsOf, type Rewriting } from '../terms/walk';
import type { Correspondence, Stretch } from './correspondence';

/** Each term that the user wrote becomes its own origin. */
export function withOrigins(script: Script): Script {
  return rewriteAll(script, (term) => (term.span ? keyed(term, keyFor(term.span)) : term));
}

/** `made`, as what `original` has become, unless it has an origin already. */
export function madeFrom(original: Term, made: Term): Term {
  const key = keyOfTerm(original);
  return key === undefined || keyOfTerm(made) !== undefined ? made : keyed(made, key);
}

/** Like `rewriteAll`. What replaces a term takes over its origin. */
export function rewriteKeepingOrigins(script: Script, rule: Rewriting): Script {
  return rewriteAll(script, (term, original) => madeFrom(term, rule(term, original)));
}

/** `phrases` are the laid out parts of the translation, which follow one another from its start. */
export function correspondenceOf({ forms }: Program, phrases: readonly Text[]): Correspondence {
  const terms = new Map<string | undefined, Span>();
  for (const { span } of termsOf(forms))
    if (span) terms.set(keyFor(span), { from: span.from, to: span.to });
  const topLevel = outermost([...terms.values()]);

  const stretches: Stretch[] = [];
  let to = 0;
  for (const phrase of phrases) {
    const origins = phrase.map(({ value }) => terms.get(value));
    // The head of a definition is the text of no term. It goes with the form of what follows it.
    let form: Span | undefined;
    for (let index = origins.length - 1; index >= 0; index--) {
      const origin = origins[index];
      if (origin) form = topLevel[countWhile(topLevel, ({ from }) => from <= origin.from) - 1];
      else origins[index] = form;
    }
    for (const [index, { text }] of phrase.entries()) {
      const [from, origin] = [to, origins[index] ?? form];
      to += text.length;
      if (origin) stretches.push({ from, to, origin });
    }
  }
  return { terms: [...terms.values()], stretches };
}

function keyFor({ from, to }: Span): string {
  return `${from}-${to}`;
}

/** Those that are inside no other, in order. */
function outermost(spans: readonly Span[]): Span[] {
  const kept: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.from - b.from || b.to - a.to))
    if (span.to > (kept.at(-1)?.to ?? -1)) kept.push(span);
  return kept;
}

// Tells the types inside a program: those of the subterm at a place, and of each continuation.
// A variable has the name that it has in its phrase's canonical type.

import type { Span } from '../base/errors';
import { countWhile } from '../base/list';
import { text, type Text } from '../base/text';
import { TYPE_SYSTEMS } from '../settings/systems';
import { asCode, quotedCode } from './clash';
import type { Inference, Judgement } from './inference';
import { pureArrowsIn, soleAnswerOf, TypePrinter } from './print';
import type { Typing } from './program';
import { nodesOf, type CompoundType, type Type } from './type';

const TYPE_WIDTH = 300;
/** Writing a type may take as long as it is large, so no more nodes than this go on cards. */
const MOST_CARD_NODES = 300_000;

export interface SubtermType {
  readonly span: Span;
  /** Its code and its type. A function that is called has a second row, for the call. */
  readonly rows: readonly { readonly code: Text; readonly type: string }[];
  /** Those of the last row. A name in a pattern has none. */
  readonly answers: { readonly before: string; readonly after: string } | null;
  /** Set if the answer type changes. */
  readonly change: Text | null;
  /** Where its rule comes from, or that the phrase has no type as a whole. */
  readonly remark: string;
}

/** The smallest subterm that covers the span. */
export function subtermType(typing: Typing, place: Span): SubtermType | null {
  const { inference } = typing;
  if (!inference) return null;
  const spanOf = ({ at }: Judgement): Span => inference.source.span(at) ?? at;
  const size = ({ at }: Judgement): number => at.to - at.from;
  let found: Judgement | undefined;
  for (const each of inference.judgements) {
    const { from, to } = spanOf(each);
    if (from <= place.from && place.to <= to && (!found || size(each) < size(found))) found = each;
  }
  if (!found) return null;

  const { at } = found;
  const call = inference.judgements.find(({ callee }) => callee === at);
  const whole = call ?? found;
  const { printer, isTyped } = printerAt(typing, at);
  const rows = (call ? [found, call] : [found]).map((each) => ({
    code: quotedCode(inference.source, each.at),
    type: shown(printer, each),
  }));
  const [before, after] = [whole.before, whole.after].map(
    (type) => type && shown(printer, { type }),
  );
  const answers = before && after ? { before, after } : null;
  const remark = isTyped
    ? sourceOf(whole, inference)
    : 'This phrase has no type. These are the types found before typing stopped.';
  return { span: spanOf(whole), rows, answers, change: answers && changeOf(answers), remark };
}

/** The type of k for each capture in the phrases that have types. */
export function continuationTypes(typing: Typing): { span: Span; type: string }[] {
  const { inference, phrases } = typing;
  const end = phrases.at(-1)?.at.to ?? 0;
  let nodes = 0;
  return (inference?.captures ?? []).flatMap((capture) => {
    if (capture.at.to > end || nodes > MOST_CARD_NODES) return [];
    const { printer, seen } = printerAt(typing, capture.at);
    nodes += nodesOf(capture.type, ...seen).length;
    const span = inference?.source.span(capture.at) ?? capture.at;
    return { span, type: shown(printer, capture) };
  });
}

/** A printer that has named the variables of the top-level name or expression that the range is in. */
function printerAt(
  { phrases }: Typing,
  range: Span,
): { printer: TypePrinter; seen: Type[]; isTyped: boolean } {
  const printer = new TypePrinter('canonical', TYPE_WIDTH);
  const phrase = phrases[countWhile(phrases, ({ at }) => at.to < range.to)];
  const { conclusions = [] } = phrase ?? {};
  const own = conclusions[Math.max(0, countWhile(conclusions, ({ at }) => at.from < range.to) - 1)];
  if (own) printer.print(own.type);
  return { printer, seen: own ? [own.type] : [], isTyped: phrase !== undefined };
}

/** A use of a pure function shows as pure, though it is used at one answer type. */
function shown(printer: TypePrinter, { type, scheme }: Pick<Judgement, 'type' | 'scheme'>): string {
  const general = scheme ? pureArrowsIn(scheme.type) : new Set<CompoundType>();
  const own = pureArrowsIn(type);
  const isPure = (node: Type): node is CompoundType => {
    if (node.kind !== 'compound') return false;
    const quantified = node.copyOf && general.has(node.copyOf) && soleAnswerOf(node.copyOf);
    if (quantified && scheme?.quantified.has(quantified)) return true;
    const answer = own.has(node) && soleAnswerOf(node);
    return !!answer && !printer.hasNamed(answer);
  };
  return printer.print(type, new Set(nodesOf(type).filter(isPure)));
}

function changeOf({ before, after }: { before: string; after: string }): Text | null {
  if (before === after) return null;
  const isCertain = ![before, after].some((type) => /^'\w+$/.test(type));
  return text`It ${isCertain ? 'changes' : 'may change'} the answer type: its context up to the delimiter answers ${asCode(before)}, but the delimiter returns ${asCode(after)}.`;
}

function sourceOf({ published, after }: Judgement, { system }: Inference): string {
  if (!after) return '';
  if (!published) return 'This rule is shiftscope’s own, and not a paper’s.';
  return `Rule: ${published === 'system' ? TYPE_SYSTEMS[system].source : 'the polymorphic let, after Asai and Kameyama'}.`;
}

// The two ways in which a phrase gets no type, and their wording: a clash between two types, and a
// construct that the system does not cover.

import type { Span } from '../base/errors';
import { clipped, join, styled, text, type Text } from '../base/text';
import type { TypeSystem } from '../settings/systems';
import type { Source } from '../syntax/common/source';
import { pureArrowsIn, TypePrinter } from './print';
import type { Disagreement } from './solver';
import type { Type } from './type';

/** A type error. Its places are ranges of the cleaned text. */
export interface Clash {
  readonly message: Text;
  readonly at: Span;
  /** Where the types that clash come from. */
  readonly others: readonly Span[];
}

/** Thrown at what the system has no rule for. `construct` completes "it uses …". */
export class Uncovered extends Error {
  constructor(
    readonly construct: string,
    readonly at: Span,
    /** A system that does cover it. */
    readonly coveredBy?: TypeSystem,
  ) {
    super(construct);
  }
}

/** A rule's demand that the type found at some code be the one wanted there. */
export interface Demand {
  readonly of: keyof typeof OF_VALUES | keyof typeof OF_ANSWERS;
  readonly at: Span;
  readonly found: Type;
  readonly wanted: Type;
  /** The code to point at if neither type says where it comes from. */
  readonly because?: Span;
}

type Complaint = (code: Text, found: Text, wanted: Text) => Text;

const OF_VALUES = {
  value: (code, found, wanted) => text`${code} has type ${found}, but ${wanted} is expected.`,
  pattern: (code, found, wanted) =>
    text`The pattern ${code} is for ${found}, but its value has type ${wanted}.`,
  callee: (code, found) => text`${code} has type ${found}, so it cannot take an argument.`,
  passed: (code, found, wanted) =>
    text`${code} passes ${found} to its function, which takes ${wanted}.`,
  recursion: (code, found, wanted) =>
    text`${code} has type ${found}, but a recursive use needs ${wanted}.`,
} satisfies Record<string, Complaint>;

const OF_ANSWERS = {
  delimited: (code, found, wanted) =>
    text`${code} gives its delimiter ${found}, but the answer type there must be ${wanted}.`,
  call: (code, found, wanted) =>
    text`The call ${code} makes its delimiter return ${found}, but the answer type there must be ${wanted}.`,
  branch: (code, found, wanted) =>
    text`The branch ${code} needs its context to answer ${found}, but another branch needs ${wanted}.`,
  unchanged: (code, found, wanted) =>
    text`${code} needs its context to answer ${found}, but a guard or a loop must keep the answer type ${wanted}.`,
  body: (code, found, wanted) =>
    text`${code} needs its context to answer ${found}, but a recursive call needs ${wanted}.`,
  definition: (code, found, wanted) =>
    text`${code} needs its context to answer ${found}, but that ends with the definition, which answers ${wanted}.`,
  written: (code, found, wanted) =>
    text`${code} changes the answer type from ${found} to ${wanted}.`,
} satisfies Record<string, Complaint>;

const RESTRICTIONS: Record<TypeSystem, string> = {
  'answer-types': '',
  murthy: ' Under murthy, each delimiter has one answer type.',
  fixed: ' Under fixed, the whole program has one answer type.',
};

const CODE_WIDTH = 40;
const TYPE_WIDTH = 200;

export function clashOf(
  demand: Demand,
  parts: Disagreement,
  source: Source,
  system: TypeSystem,
): Clash {
  const { of, at, found, wanted } = demand;
  const [printer, pure] = [new TypePrinter('canonical', TYPE_WIDTH), pureArrowsIn(found, wanted)];
  const shown = (type: Type): Text => asCode(printer.print(type, pure));
  const complaint = { ...OF_VALUES, ...OF_ANSWERS }[of];
  const sentences = [complaint(quotedCode(source, at), shown(found), shown(wanted))];

  const [first, second] = [parts.found, parts.wanted];
  if (first.kind === 'variable' || second.kind === 'variable')
    sentences.push(
      text`No type can contain itself, as it would if ${shown(first)} were ${shown(second)}.`,
    );
  else if (first.head !== second.head && first.head.name === second.head.name)
    sentences.push(text`Two different types are named ${asCode(first.head.name)}.`);

  const others: Span[] = [];
  const place = (range: Span): Text =>
    text`${quotedCode(source, range)} on line ${String(source.lineOf(range))}`;
  for (const part of of === 'callee' ? [first] : [second, first]) {
    const origin = part.kind === 'compound' && part.origin;
    if (!origin || [at, ...others].some((range) => isSameRange(range, origin))) continue;
    others.push(origin);
    sentences.push(text`The type ${shown(part)} comes from ${place(origin)}.`);
  }
  if (others.length === 0 && demand.because && !isSameRange(at, demand.because)) {
    others.push(demand.because);
    sentences.push(text`It clashes with ${place(demand.because)}.`);
  }

  const said = join(sentences, ' ');
  const isAnswer = of in OF_ANSWERS || parts.isInAnswer;
  const message = isAnswer ? text`Two answer types clash. ${said}${RESTRICTIONS[system]}` : said;
  return { message, at, others };
}

export function asCode(words: string): Text {
  return styled(words, { role: 'code' });
}

/** The start of the code, on one line. */
export function quotedCode(source: Source, { from, to }: Span): Text {
  const start = source.textOf({ from, to: Math.min(to, from + 20 * CODE_WIDTH) });
  return asCode(clipped(start.replace(/\s+/g, ' '), CODE_WIDTH));
}

function isSameRange(a: Span, b: Span): boolean {
  return a.from === b.from && a.to === b.to;
}

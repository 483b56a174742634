// Line breaks and indentation, in the manner of Wadler's printer: a group goes on one line if it
// fits, and otherwise breaks at each of its own `LINE`s.

export type Doc = string | Break | Box;

interface Break {
  readonly kind: 'break';
  readonly width: number;
}

interface Box {
  readonly kind: 'group' | 'nest' | 'align';
  readonly indent: number;
  readonly parts: readonly Doc[];
  /** On one line. Knowing it beforehand keeps the layout linear. */
  readonly width: number;
}

const WIDTH = 60;
/** Deeper code stays here, so that its text does not grow with the square of its depth. */
const MOST_INDENT = 36;

/** A space, or a new line. */
export const LINE: Doc = { kind: 'break', width: 1 };
/** Nothing, or a new line. */
export const GAP: Doc = { kind: 'break', width: 0 };
/** Always a new line. */
export const NEWLINE: Doc = { kind: 'break', width: Infinity };

/** One doc, or any number of them. */
type Part = Doc | readonly Doc[];

function box(kind: Box['kind'], indent: number, given: readonly Part[]): Doc {
  const parts = given.flat();
  return { kind, indent, parts, width: parts.reduce((sum, part) => sum + widthOf(part), 0) };
}

export const group = (...parts: Part[]): Doc => box('group', 0, parts);
export const concat = (...parts: Part[]): Doc => box('nest', 0, parts);
export const nest = (indent: number, ...parts: Part[]): Doc => box('nest', indent, parts);
/** Its lines start in the column where it does. */
export const align = (...parts: Part[]): Doc => box('align', 0, parts);

export function separated(docs: readonly Doc[], ...separator: Doc[]): Doc[] {
  return docs.flatMap((doc, index) => (index === 0 ? doc : [...separator, doc]));
}

/** As many on each line as fit. */
export function filled(docs: readonly Doc[], mark = ''): Doc[] {
  const last = docs.length - 1;
  return docs.map((doc, index) => group(index > 0 ? LINE : '', doc, index < last ? mark : ''));
}

export function widthOf(doc: Doc): number {
  return typeof doc === 'string' ? doc.length : doc.width;
}

export function fitsALine(doc: Doc): boolean {
  return widthOf(doc) <= WIDTH;
}

export function layOut(root: Doc): string {
  let [text, column] = ['', 0];
  const pending = [{ doc: root, indent: 0, isFlat: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { doc, indent, isFlat } = next;
    if (typeof doc === 'string' || (doc.kind === 'break' && isFlat)) {
      text += typeof doc === 'string' ? doc : ' '.repeat(doc.width);
      column += widthOf(doc);
    } else if (doc.kind === 'break') {
      column = Math.min(indent, MOST_INDENT);
      text += `\n${' '.repeat(column)}`;
    } else {
      const inner = {
        indent: doc.kind === 'align' ? column : indent + doc.indent,
        isFlat: isFlat || (doc.kind === 'group' && column + doc.width <= WIDTH),
      };
      for (const part of doc.parts.toReversed()) pending.push({ doc: part, ...inner });
    }
  }
  return text;
}

/** Blank lines go around every phrase that takes more than one line. */
export function paragraphs(phrases: readonly string[]): string {
  const isLong = (phrase = ''): boolean => phrase.includes('\n');
  const gap = (index: number): string =>
    index > 0 && (isLong(phrases[index - 1]) || isLong(phrases[index])) ? '\n' : '';
  return phrases.map((phrase, index) => `${gap(index)}${phrase}\n`).join('');
}

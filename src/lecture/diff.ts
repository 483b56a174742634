// What changed from one program to another. A line is set beside the line that it most resembles, and
// not only beside an equal one, so that the few words which differ can be marked.

/** Runs of more lines, or of more words, than this are compared no further than their equal ends. */
const MOST_PAIRS = 250_000;
/** Two lines are versions of one if they share this much of their words. */
const LEAST_LIKENESS = 0.4;
/** An equal line outweighs two that are only alike. An empty one says little. */
const WEIGHTS = { equal: 2, empty: 0.3 };

export interface DiffLine {
  /** From 1. */
  readonly number: number;
  readonly words: readonly { readonly text: string; readonly isChanged: boolean }[];
}

/** One side is null where a line was only added, or only removed. */
export interface DiffRow {
  readonly before: DiffLine | null;
  readonly after: DiffLine | null;
  readonly isSame: boolean;
}

export function diffOf(before: string, after: string): DiffRow[] {
  const [olds, news] = [linesOf(before), linesOf(after)];
  const rows: DiffRow[] = [];
  let [i, j] = [0, 0];
  const addUpTo = (oldEnd: number, newEnd: number): void => {
    // Lines that have no partner share rows, to save height.
    while (i < oldEnd || j < newEnd)
      rows.push({
        before: i < oldEnd ? marked(olds[i++]) : null,
        after: j < newEnd ? marked(news[j++]) : null,
        isSame: false,
      });
  };
  for (const [old, next] of aligned(olds, news, likeness)) {
    addUpTo(old, next);
    rows.push(pairOf(olds[i++] as Line, news[j++] as Line));
  }
  addUpTo(olds.length, news.length);
  return rows;
}

interface Written {
  readonly text: string;
}

interface Line extends Written {
  readonly number: number;
  /** Names, single marks and runs of spaces. Together they are the text. */
  readonly words: readonly Written[];
  /** What tells it from other lines: its words, but for spaces, commas and parentheses. */
  readonly telling: ReadonlySet<string>;
}

function linesOf(source: string): Line[] {
  return source
    .trimEnd()
    .split('\n')
    .map((text, index) => ({
      text,
      number: index + 1,
      words: Array.from(text.matchAll(/[\p{L}\p{N}_']+|\s+|->|::|./gu), ([text]) => ({ text })),
      telling: new Set(text.match(/[\p{L}\p{N}_']+|[^\p{L}\p{N}_'\s(),]+/gu)),
    }));
}

function likeness(a: Line, b: Line): number {
  if (a.text === b.text) return a.text === '' ? WEIGHTS.empty : WEIGHTS.equal;
  const shared = [...a.telling].filter((word) => b.telling.has(word)).length;
  const share = (2 * shared) / (a.telling.size + b.telling.size);
  return share >= LEAST_LIKENESS ? share : 0;
}

function pairOf(old: Line, next: Line): DiffRow {
  const pairs = aligned(old.words, next.words, (a, b) =>
    a.text === b.text ? a.text.trim().length : 0,
  );
  return {
    before: marked(old, new Set(pairs.map(([i]) => i))),
    after: marked(next, new Set(pairs.map(([, j]) => j))),
    isSame: old.text === next.text,
  };
}

/** `kept` has the indices of the words that the other side has too. A space goes with its neighbours. */
function marked(line: Line | undefined, kept?: ReadonlySet<number>): DiffLine | null {
  if (!line) return null;
  const isNew = (index: number): boolean => index in line.words && !kept?.has(index);
  const words = line.words.map(({ text }, index) => ({
    text,
    isChanged: text.trim() === '' ? isNew(index - 1) && isNew(index + 1) : isNew(index),
  }));
  return { number: line.number, words };
}

/** The pairs of indices, in order, whose scores have the greatest sum. A score of 0 makes no pair. */
function aligned<Item extends Written>(
  as: readonly Item[],
  bs: readonly Item[],
  score: (a: Item, b: Item) => number,
): [number, number][] {
  const most = Math.min(as.length, bs.length);
  let [start, end] = [0, 0];
  while (start < most && as[start]?.text === bs[start]?.text) start++;
  while (start + end < most && as.at(-1 - end)?.text === bs.at(-1 - end)?.text) end++;
  const [n, m] = [as.length - start - end, bs.length - start - end];
  const inner =
    n * m > MOST_PAIRS
      ? []
      : bestPairs(n, m, (i, j) => score(as[start + i] as Item, bs[start + j] as Item));
  return [
    ...Array.from({ length: start }, (_, i): [number, number] => [i, i]),
    ...inner.map(([i, j]): [number, number] => [start + i, start + j]),
    ...Array.from({ length: end }, (_, i): [number, number] => [start + n + i, start + m + i]),
  ];
}

function bestPairs(
  n: number,
  m: number,
  score: (i: number, j: number) => number,
): [number, number][] {
  // The best sum for what is left from i and j on.
  const sums = new Float64Array((n + 1) * (m + 1));
  const best = (i: number, j: number): number => sums[i * (m + 1) + j] ?? 0;
  for (let i = n - 1; i >= 0; i--)
    for (let j = m - 1; j >= 0; j--)
      sums[i * (m + 1) + j] = Math.max(
        best(i + 1, j),
        best(i, j + 1),
        score(i, j) + best(i + 1, j + 1),
      );

  const pairs: [number, number][] = [];
  for (let [i, j] = [0, 0]; i < n && j < m;) {
    const own = score(i, j);
    if (own > 0 && best(i, j) === own + best(i + 1, j + 1)) pairs.push([i++, j++]);
    else if (best(i, j) === best(i + 1, j)) i++;
    else j++;
  }
  return pairs;
}

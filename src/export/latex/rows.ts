// A state as one row of plain text, as in Fujii and Asai's Figure 4: a list for each of its parts.

import type { BandView } from '../../core/machines/machine';
import type { Recording } from '../../core/recording/recording';
import { snapshotAt } from '../../core/recording/snapshot';
import type { Band, Cell, Detail, ListingLine, Snapshot, Window } from '../../core/base/snapshot';
import { continuationName, count, plain, subscript } from '../../core/base/text';
import { cellsIn } from '../../diagram/cells';
import { hasChunks } from '../../diagram/chunks';
import { chunkWording } from '../../diagram/definitions';

/** How many cells of a list are written out. */
const CELLS = 8;

export interface TableRow {
  /** By the heading of their column. */
  readonly parts: ReadonlyMap<string, string>;
  /** What the step put in the heap or the store, which the parts only name. */
  readonly notes: readonly string[];
}

/** Gives the rows of one table in turn. It remembers the heap that it has described. */
export function rowWriter(recording: Recording, detail: Detail): (step: number) => TableRow {
  const described = new Set<string>();
  return (step) => {
    const snapshot = snapshotAt(recording, step, {}, detail === 'frames' ? detail : undefined);
    const fresh = [...heapOf(snapshot), ...definitionsOf(snapshot)].filter(
      ([name]) => !described.has(name),
    );
    for (const [name] of fresh) described.add(name);
    const written = snapshot.store.filter((slot) => slot.fresh);
    return {
      parts: new Map([
        ['step', String(step)],
        ['rule', snapshot.rule?.id ?? 'start'],
        ...partsOf(snapshot, recording),
      ]),
      notes: [
        ...fresh.map(([name, content]) => `${name} = ${content}`),
        ...written.map(({ name, text }) => `${name} := ${plain(text)}`),
      ],
    };
  };
}

function partsOf(snapshot: Snapshot, { history }: Recording): [string, string][] {
  const { engine, state } = history.seek(snapshot.step);
  if (!state) return [];
  const { tower, registers, heap, continuesIn } = snapshot;
  const { bands, focusCells } = engine.view(state);
  if (snapshot.detail === 'frames') return framePartsOf(tower, bands);
  // With no cell set aside for the focus, the bands that stand apart are the whole state.
  if (snapshot.standApart && focusCells === 0) return tower.map(componentOf);
  // Compiled code keeps its operand on the stack. The other machines hold theirs in a register.
  const isCompiled = engine.listing.length > 0;
  const held = tower
    .flatMap(({ segments }) => cellsIn(segments))
    .slice(0, isCompiled ? 0 : focusCells);

  const parts: [string, string][] = [
    isCompiled
      ? ['code', codeOf(snapshot, engine.listing)]
      : ['control', held.map(cellText).join(', ')],
  ];
  // Unlike a snapshot, a view has the empty bands too.
  for (const { region, label, mark } of bands) {
    const band = tower.find((each) => each.region === region);
    if (!heap.blocks || (band?.size ?? 0) > held.length)
      parts.push([label, band ? listOf(band, held) : '[]']);
    if (mark)
      parts.push([mark.label, mark.height > 0 ? `the lowest ${count(mark.height, 'cell')}` : '[]']);
  }
  if (heap.blocks) parts.push(['in the heap', blockName(continuesIn)]);
  if (hasChunks(tower)) parts.push(['memory', memoryOf(tower)]);
  if (registers.length > 0)
    parts.push([
      'registers',
      registers.map(({ name, address }) => `${name} = ${address}`).join(', '),
    ]);
  return parts;
}

/** The fibers or the parts of segments that the cells lie in, top first. A trap does not end a fiber. */
function memoryOf(windows: readonly Window[]): string {
  return windows
    .flatMap(({ segments }) => segments.flatMap(({ chunks = [] }) => chunks))
    .filter(({ kind, stack }, i, all) => kind !== 'fiber' || all[i - 1]?.stack !== stack)
    .map(chunkWording)
    .map(({ name, places }) => `${name} (${places[0] ?? ''})`)
    .join(' → ');
}

/** The focus, and each band's rows. Unlike a snapshot, a view has the empty bands too. */
function framePartsOf(tower: readonly Band[], bands: readonly BandView[]): [string, string][] {
  const focus = cellsIn(tower[0]?.segments ?? []).slice(0, 1);
  const rowText = ({ text, variables }: Cell): string =>
    variables ? `${plain(text)} {${plain(variables)}}` : plain(text);
  const columns = bands
    .filter(({ holds }) => !holds)
    .map(({ label, region }): [string, string] => {
      const band = tower.find((each) => each.region === region);
      return [
        band?.label ?? label,
        band ? listOf(band, focus, rowText, band.isUncounted ? null : 'frame') : '[]',
      ];
    });
  return [['focus', focus.map(rowText).join('')], ...columns];
}

/** One component of a figure's state. Its heading says what it holds, so only a frame is named. */
function componentOf(band: Band): [string, string] {
  const named = ({ label, text }: Cell): string =>
    label ? `${label}(${plain(text)})` : plain(text);
  const isRegister = band.holds === 'register';
  return [
    band.label,
    isRegister ? cellsIn(band.segments).map(named).join('') : listOf(band, [], named),
  ];
}

function codeOf({ codePointers: [next] }: Snapshot, listing: readonly ListingLine[]): string {
  return next === undefined ? '[]' : `${next}: ${listing[next]?.text ?? ''} :: …`;
}

/** The local functions and locations that the state names. A definition is `name = content`. */
function definitionsOf({ where }: Snapshot): [string, string][] {
  return where.flatMap((definition): [string, string][] => {
    const [, name, content] = /^(\S+) = (.*)$/s.exec(plain(definition)) ?? [];
    return name && content ? [[name, content]] : [];
  });
}

/** Each continuation and each shared block, with its name. */
function heapOf({ heap, detail }: Snapshot): [string, string][] {
  const cards = heap.cards.map((card): [string, string] => {
    if (detail === 'frames') return [plain(continuationName(card.id)), plain(card.context)];
    const name = `${plain(continuationName(card.id))}${card.isCopy ? ', copied' : ''}`;
    if (card.spentAt !== undefined)
      return [name, `spent at step ${card.spentAt}, which meant ${plain(card.context)}`];
    const cells = card.continuesIn === null ? listOf(card) : blockName(card.continuesIn);
    const note = card.note === null ? '' : `, ${card.note}`;
    return [name, `${cells}${note}, which means ${plain(card.context)}`];
  });
  const blocks = (heap.blocks ?? []).map(({ id, size, cells, next }): [string, string] => [
    blockName(id),
    [...cells.map(cellText), ...hidden(size - cells.length), blockName(next)].join(' :: '),
  ]);
  return [...blocks.reverse(), ...cards];
}

/** Top first, less the cells that are `held` elsewhere. ⟨⟩ stands for a delimiter. Without a noun, the rest are not counted. */
function listOf(
  window: Window,
  held: readonly Cell[] = [],
  written = cellText,
  noun: string | null = 'cell',
): string {
  const all = cellsIn(window.segments);
  const shown = all.filter((cell) => !held.includes(cell)).slice(0, CELLS);
  const left = window.size - all.filter((cell) => held.includes(cell)).length - shown.length;
  const last = window.segments.findLastIndex(({ cells }) =>
    cells.some((cell) => shown.includes(cell)),
  );
  const items = window.segments
    .slice(0, left > 0 ? last + 1 : undefined)
    .flatMap(({ delimiter, prompt, cells }) => [
      ...(delimiter === null
        ? []
        : [`⟨${delimiter > 1 ? subscript(delimiter) : plain(prompt?.label ?? [])}⟩`]),
      ...cells.filter((cell) => shown.includes(cell)).map(written),
    ]);
  const rest = noun === null || (left === 0 && window.hasMoreSegments) ? ['…'] : hidden(left, noun);
  return [...items, ...rest, '[]'].join(' :: ');
}

function cellText({ kind, label, text, beside }: Cell): string {
  const content = plain(text);
  if (beside) return `(${plain(beside)}, ${content})`;
  if (kind === 'env') return `Env${content.replace(/^\[ \]$/, '[]')}`;
  if (kind === 'return') return `Ret(${content})`;
  return kind === 'pointer' ? `(${label} ${content})` : content;
}

function hidden(cells: number, noun = 'cell'): string[] {
  return cells > 0 ? [`… ${count(cells, noun)}`] : [];
}

function blockName(id: number | null): string {
  return id === null ? '[]' : `#${id}`;
}

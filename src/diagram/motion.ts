// What moves between two pictures. Motion shows cost: only copied cells cross to or from the heap.

import { allFigures, COPY_SUFFIX, holderOf, middleOf } from './layout';
import type { Bounds, Figure, Point, StateLayout } from './layout';

export interface Motion {
  /** For figures of the new picture, by key: where each starts from, relative to its place. */
  readonly slides: ReadonlyMap<string, Point>;
  /** The keys of figures that were not there before. */
  readonly arrivals: ReadonlySet<string>;
  readonly flights: readonly Flight[];
}

/** A copy of a cell on its way between the tower and the heap. */
interface Flight {
  readonly figure: Movable;
  readonly from: Bounds;
  readonly to: Bounds;
  /** The key of the cell that appears when it lands. */
  readonly becomes: string | undefined;
}

type Movable = Figure & { readonly box: Bounds };

export function motionBetween(shown: StateLayout, next: StateLayout): Motion {
  const flights = flightsBetween(shown, next);
  const landing = new Set(flights.map(({ becomes }) => becomes));
  const before = movablesIn(shown);
  const slides = new Map<string, Point>();
  const arrivals = new Set<string>();

  for (const figure of movablesIn(next)) {
    // A card's cells move with the card.
    if (landing.has(figure.key) || figure.cell?.holder) continue;
    const origin = originOf(figure, before, Math.abs(next.step - shown.step) === 1);
    if (!origin) arrivals.add(figure.key);
    else if (origin.box.y !== figure.box.y) {
      // Only a card changes columns.
      const x = figure.continuation ? origin.box.x - figure.box.x : 0;
      slides.set(figure.key, { x, y: origin.box.y - figure.box.y });
    }
  }
  return { slides, arrivals, flights };
}

/** Finds a figure in the picture before, by its key. After a single step, a cell may have moved one place. */
function originOf(
  { key, cell, box }: Movable,
  before: readonly Movable[],
  isOneStep: boolean,
): Movable | undefined {
  // The focus is in one place, whatever it holds.
  if (key === 'focus') return before.find((other) => other.key === key);
  const alike = before.filter((other) => other.cell?.content === cell?.content);
  const same = alike.find((other) => other.key === key);
  if (same || !cell || !isOneStep) return same;
  return alike.find(
    (other) =>
      other.cell?.holder === null &&
      other.box.x === box.x &&
      Math.abs(other.cell.height - cell.height) <= 1,
  );
}

/** Going forwards plays the new step's copy; going back one step plays the old step's in reverse. */
function flightsBetween(shown: StateLayout, next: StateLayout): Flight[] {
  const isForwards = next.step > shown.step;
  const isOneStep = Math.abs(next.step - shown.step) === 1;
  const [earlier, later] = isForwards ? [shown, next] : [next, shown];
  const { transfer } = later;
  if (!isForwards && !isOneStep) return [];
  if (!transfer) return isForwards ? flightsWithin(later) : [];

  const { direction, base, cells, unit } = transfer;
  // A trail's links are copied, but the cells that they lead to are not.
  if (unit === 'link') return [];
  if (later.detail === 'frames') return rowFlights(earlier, later, isForwards, isOneStep);
  const withCopies = direction === 'resume' ? later : isOneStep ? earlier : null;
  const inTower = new Map<number, Movable>();
  for (const figure of withCopies ? movablesIn(withCopies) : [])
    if (figure.cell?.holder === null) inTower.set(figure.cell.height - base, figure);
  const inCard = new Map<number, Movable>();
  for (const figure of movablesIn(later))
    if (figure.cell?.holder === holderOf(transfer))
      inCard.set(figure.cell.height - (transfer.top?.over ?? 0), figure);

  const toHeap = (direction === 'capture') === isForwards;
  const heights = new Set(
    [...inTower.keys(), ...inCard.keys()].filter((height) => height >= 0 && height < cells),
  );
  return Array.from(heights).flatMap((height): Flight[] => {
    const [low, high] = [inTower.get(height), inCard.get(height)];
    const figure = (toHeap ? (low ?? high) : (high ?? low)) as Movable;
    const size = { width: figure.box.width / 2, height: figure.box.height / 2 };
    const tower = low?.box ?? {
      ...figure.box,
      x: transfer.tower.x - figure.box.width,
      y: transfer.tower.y - size.height,
    };
    const heap = high?.box ?? { ...size, x: transfer.heap.x, y: transfer.heap.y - size.height / 2 };
    if (!toHeap) return [{ figure, from: heap, to: tower, becomes: low?.key }];
    // Undoing a resumption sends the copies back into a card that never lost its own.
    return [{ figure, from: tower, to: heap, becomes: isForwards ? high?.key : undefined }];
  });
}

/**
 * The copies of a step that neither captures nor resumes. Those of a card come from its original. The
 * tower does not show the memory that its own came from, so they come in from beside it.
 */
function flightsWithin(layout: StateLayout): Flight[] {
  const all = movablesIn(layout);
  const { base = 0, cells = 0 } = layout.recopied ?? {};
  return all.flatMap((figure): Flight | [] => {
    const { key, cell, box } = figure;
    if (!cell) return [];
    const isRecopied = cell.holder === null && cell.height >= base && cell.height < base + cells;
    const original = cell.holder?.endsWith(COPY_SUFFIX) && key.replace(COPY_SUFFIX, '');
    const from = isRecopied
      ? { ...box, x: box.x + box.width / 2, y: box.y + box.height }
      : all.find((other) => other.key === original)?.box;
    return from ? { figure, from, to: box, becomes: key } : [];
  });
}

/** In `frames` a card has no rows, so those that left the tower or came to it fly to or from the whole card. */
function rowFlights(
  earlier: StateLayout,
  later: StateLayout,
  isForwards: boolean,
  isOneStep: boolean,
): Flight[] {
  const { transfer } = later;
  const card = transfer?.cells && movablesIn(later).find(({ key }) => key === holderOf(transfer));
  if (!transfer || !card) return [];
  const rowsIn = (layout: StateLayout): Movable[] =>
    movablesIn(layout).filter(({ cell, key }) => cell && key !== 'focus');
  const isCapture = transfer.direction === 'capture';
  const kept = rowsIn(later).filter(({ style }) => !isCapture || !style.includes('fresh'));
  const captured = (): Movable[] => {
    const left = rowsIn(earlier).filter(
      ({ key, cell }) =>
        !kept.some((row) => row.key === key && row.cell?.content === cell?.content),
    );
    // call/cc copies the rows, and leaves them where they are too.
    return left.length > 0 ? left : rowsIn(earlier).filter(({ style }) => !style.includes('meta'));
  };
  const rows = isCapture
    ? isOneStep
      ? captured()
      : []
    : transfer.top
      ? kept.slice(0, transfer.top.frames)
      : kept.filter(({ style }) => style.includes('fresh'));
  return rows.map((figure) => {
    const scale = Math.min(
      1,
      card.box.width / figure.box.width,
      card.box.height / figure.box.height,
    );
    const [width, height] = [figure.box.width * scale, figure.box.height * scale];
    const heap = { x: card.box.x, y: middleOf(card.box) - height / 2, width, height };
    return isCapture === isForwards
      ? { figure, from: figure.box, to: heap, becomes: undefined }
      : { figure, from: heap, to: figure.box, becomes: figure.key };
  });
}

function movablesIn({ figures }: StateLayout): Movable[] {
  return allFigures(figures).filter((figure): figure is Movable => figure.box !== undefined);
}

// From a machine's lazy view of a state to the bounded, plain Snapshot.

import { take } from '../../base/list';
import type { Span } from '../../base/errors';
import type { Band, Detail, Fold, Snapshot, Unfolded } from '../../base/snapshot';
import { costOf, NO_COST } from '../cost';
import { placeOfNextStep } from '../place';
import { stateApart } from '../read-back/plugged';
import { ReadBack } from '../read-back';
import { contextOf, inOneRegion, withNearestDelimiter } from '../read-back/context';
import type { ValueKeys } from '../read-back/keys';
import type { Recording } from '../recording';
import { withValuesPassed } from './calls';
import { framesAmong, frameTower, withLines } from './frames';
import { heapOf, slotsOf } from './heap';
import { highlightsOf } from './highlights';
import { findReferences } from './references';
import { riseOf } from './rising';
import { sentenceOf } from './sentence';
import { droppedFrom, towerOf, transferOf } from './tower';
import { wayOf } from './way';
import { copiedInto } from './written';

/** How much a snapshot holds while everything is folded. */
const PROGRAM_WIDTH = 150;
const DEFINITIONS = 4;
const OUTPUT_LENGTH = 4000;
const CODE_POINTERS = 6;
const SEARCHED = 400;

const NOTHING: Omit<Snapshot, 'step' | 'detail' | 'sentence' | 'output'> = {
  program: [],
  where: [],
  rule: null,
  tower: [],
  standApart: false,
  dropped: null,
  codePointers: [],
  line: null,
  registers: [],
  continuesIn: null,
  cost: NO_COST,
  status: null,
  moment: 0,
  heap: { cards: [], others: 0, hasMore: false, blocks: null },
  transfer: null,
  store: [],
  highlights: [],
};

/** A snapshot that will be drawn is given its `detail`. Its texts of code are then `Code`, to fit any box. */
export function snapshotAt(
  recording: Recording,
  step: number,
  unfolded: Unfolded = {},
  drawnIn?: Detail,
  keys?: ValueKeys,
): Snapshot {
  const detail = drawnIn ?? 'cells';
  recording.checkStep(step);
  if (!recording.program)
    return { ...NOTHING, step, detail, sentence: [], output: { text: '', hidden: 0 } };

  const before = step > 0 ? recording.history.seek(step - 1) : null;
  const after = before?.fork() ?? recording.history.seek(0);
  if (before) after.advance();

  const widen = (fold: Fold, size: number): number => size * 4 ** (unfolded[fold] ?? 0);
  const { engine, state, world } = after;
  const hidden = Math.max(0, world.output.length - widen('output', OUTPUT_LENGTH));
  const told = {
    step,
    detail,
    sentence: sentenceOf(before, after, detail, !!unfolded.library),
    output: { text: world.output.slice(hidden), hidden },
  };
  if (!state) return { ...NOTHING, ...told };

  const view = engine.view(state);
  const previous = before?.upcoming ? engine.view(before.upcoming) : null;
  const transfer = before && previous && transferOf(before, previous, after, view);
  const width = widen('program', PROGRAM_WIDTH);
  const context = contextOf(view.bands, width);
  // The block that this step loaded is shown once more, though nothing may refer to it now.
  const loadedFrom = previous && previous.continuesIn?.id === transfer?.block ? [previous] : [];
  const references = findReferences(view, recording.program, after, widen('heap', SEARCHED));
  const readBack = new ReadBack(
    after,
    !unfolded.program && !unfolded.library,
    drawnIn !== undefined,
    // A goal is no value.
    recording.program.isLogic ? undefined : keys,
  );
  const apart = stateApart(before, after);
  const program = apart
    ? readBack.plugged(
        engine.focus(apart),
        inOneRegion(contextOf(engine.view(apart).bands, width)),
        width,
      )
    : readBack.plugged(
        engine.focus(state),
        drawnIn ? withNearestDelimiter(context, view.bands) : context,
        width,
      );
  const resumed = state.rule?.event === 'resume' ? world.lastTransferred : null;
  const framing = { readBack, transfer, widen, lineOf: lineFinder(recording) };
  const saved = resumed && engine.viewSaved(resumed);
  const held = heapOf(references, [view, ...loadedFrom], engine, framing, detail === 'cells');
  const heap = drawnIn ? withValuesPassed(held, recording, after) : held;
  const way =
    state.move &&
    previous &&
    before?.upcoming &&
    wayOf(state.move, previous, engine.focus(before.upcoming), framing);
  const common = {
    ...(way && { way }),
    ...told,
    program: program.text,
    where: readBack.definitions(program.mentioned, widen('program', DEFINITIONS), width / 3),
    rule: state.rule,
    codePointers: take(view.codePointers?.() ?? [], CODE_POINTERS),
    line: view.line ?? null,
    cost: costOf(world),
    moment: after.moment,
    transfer,
    store: slotsOf(framing),
    highlights: highlightsOf(
      before?.upcoming ? placeOfNextStep(engine, before.upcoming, PROGRAM_WIDTH) : null,
      context,
    ),
  };
  const hanging = ([top]: readonly Band[]): Pick<Snapshot, 'isRootFirst' | 'rise'> => {
    const height = top?.segments[0]?.cells[0]?.height ?? 0;
    const rise = view.rising && riseOf(view.rising, height, framing);
    return view.isRootFirst ? { isRootFirst: true, ...(rise && { rise }) } : {};
  };
  if (detail === 'cells' || view.isInUsersTerms) {
    const tower = towerOf(view, previous, saved, framing);
    const dropped = previous && droppedFrom(previous, framing);
    const recopied = transfer ? undefined : copiedInto(view);
    const shown = (band: Band): Band => (detail === 'cells' ? band : withLines(band, framing));
    return {
      ...common,
      ...hanging(tower),
      tower: tower.map(shown),
      standApart: view.standApart ?? false,
      dropped: dropped && shown(dropped),
      ...(recopied && { recopied }),
      registers: view.registers ?? [],
      continuesIn: view.continuesIn?.id ?? null,
      status: view.status ?? null,
      ...(view.statusGloss && { statusGloss: view.statusGloss }),
      heap,
    };
  }

  // A continuation that is shared, and not copied, puts no new frame in the tower.
  const shared = saved && (transfer?.cells === 0 || transfer?.top) ? [saved] : [];
  const wasThere = previous ? framesAmong([...previous.bands, ...shared]) : () => true;
  const focus = engine.focus(state);
  const lookedUp = !focus.term && !state.rule?.reduction && before?.upcoming;
  const worked = (lookedUp ? engine.focus(lookedUp) : focus).term;
  const tower = frameTower(view, focus, wasThere, framing, worked);
  return { ...NOTHING, ...common, ...hanging(tower), tower, heap };
}

const LINE_ENDS = new WeakMap<Recording, readonly number[]>();

/** Lines count from 1. */
export function lineFinder(recording: Recording): (span: Span) => number {
  return ({ from }) => {
    const ends =
      LINE_ENDS.get(recording) ??
      Array.from(recording.source.matchAll(/\r\n?|\n/g), ({ index }) => index);
    LINE_ENDS.set(recording, ends);
    return 1 + ends.filter((end) => end < from).length;
  };
}

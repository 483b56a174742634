// Runs the setup in the worker, moves about in the run, and puts the worker's replies in the store.

import { create } from 'zustand';
import type { Reach } from '../../core/recording/asking/finishing';
import { leadOf } from '../../core/settings/studies';
import type { Direction, Grain } from '../../core/recording/search';
import type { Detail, Fold, Unfolded } from '../../core/base/snapshot';
import { Client, type News } from '../worker/client';
import type { Place, Setup, Shown } from '../worker/protocol';
import { breakpointsInRun, setupToRun } from './sides';
import { BEGINNING, isAnswerShown, isStale, picksMade, useApp, type AppState } from './state';

/** Each unfolding shows four times as much. This many show a thousand cells, which still draw quickly. */
const MOST_UNFOLDS = 3;

/** What the next move forwards will probably show. It has a store of its own, so that nothing renders for it. */
export const useAhead = create<{ readonly next: Shown | null }>(() => ({ next: null }));

const client = new Client({
  onAhead: (next) => useAhead.setState({ next }),
  onReply: (reply) => useApp.setState((state) => ({ ...afterReply(state, reply), crash: null })),
  onCrash: (crash) => useApp.setState({ crash, isPlaying: false }),
});

/** Runs a newly opened program, from this step. */
export function start(setup: Setup, step: number): void {
  const anchor = { machine: leadOf(setup), step, moment: BEGINNING, isEnd: false };
  useApp.setState({ anchor });
  rerun(setup);
}

/**
 * Runs a changed setup, at the place that the user last chose. That place outlasts runs that are
 * too short for it, such as those of a half-typed text, and on another machine it is the same moment.
 */
export function rerun(setup: Setup): void {
  const { anchor, detail, translation } = useApp.getState();
  const running = setupToRun({ setup, translation });
  useApp.setState({
    setup,
    running,
    crash: null,
    unfolded: [],
    isPlaying: false,
    pointed: null,
    hasMoved: false,
  });
  if (!running) useApp.setState({ report: null, picture: null });
  else if (anchor.machine === leadOf(setup)) client.open(running, { step: anchor.step }, detail);
  else client.open(running, anchor.isEnd ? { step: Infinity } : { moment: anchor.moment }, detail);
}

/** Asks the worker one of `QUESTIONS` about the run, at the step that it has got to. */
export const ask = client.ask.bind(client);

export function setDetail(detail: Detail): void {
  useApp.setState({ detail });
  client.send({ kind: 'detail', detail });
}

export function stopRun(): void {
  client.send({ kind: 'stop' });
}

function afterReply(state: AppState, reply: News): Partial<AppState> {
  const { running: setup, picture, anchor, hasMoved, opened } = state;
  if (!setup) return {};
  const same = picture?.setup === setup ? picture : null;
  const report = reply.progress ? { ...reply.progress, setup } : state.report;
  const [compiled, shown] = [reply.compiled ?? same?.compiled, reply.shown ?? same?.shown];
  const progress = reply.progress ?? same?.progress;
  // A broken edit keeps the picture, but a broken program that was just opened has none.
  if (!compiled || !shown || !progress)
    return { report, picture: picture?.opened === opened ? picture : null };

  const machine = leadOf(setup);
  const { step, moment } = shown;
  const isEnd = progress.isComplete && step === progress.steps;
  const isAnchored = hasMoved || (machine === anchor.machine && step === anchor.step);
  return {
    report,
    picture: { setup, opened, compiled, progress, shown },
    anchor: isAnchored ? { machine, step, moment, isEnd: isEnd && step > 0 } : anchor,
    isPlaying: state.isPlaying && !(reply.shown && (isEnd || shown.isBreakpoint || shown.question)),
  };
}

function go(place: Place): void {
  const state = useApp.getState();
  if (isStale(state) || state.experiment) return;
  useApp.setState({ hasMoved: true, isAsOpened: false });
  client.go(place);
}

export function goTo(step: number): void {
  useApp.setState({ isPlaying: false });
  go({ step: Math.max(0, step) });
}

/** Like `goTo`, but the step is the anchor at once, and not only when its picture has come. */
export function settleAt(step: number): void {
  goTo(step);
  useApp.setState(({ anchor }) => ({ anchor: { ...anchor, step, isEnd: false }, hasMoved: false }));
}

export function move(direction: Direction, grain: Grain | null = useApp.getState().grain): void {
  const state = useApp.getState();
  const shown = state.picture?.shown;
  const isAnswering = direction === 1 && shown?.question && !isAnswerShown(state);
  useApp.setState({
    isPlaying: false,
    guess: isAnswering ? { step: shown.step + 1, picks: picksMade(state) } : null,
  });
  // Where one step has both, its answer is shown first, and then the question about the next.
  if (direction === 1 && shown?.question && !isAnswering) return;
  go({
    direction,
    target: { grain: isAnswering ? 'transition' : grain, breakpoints: breakpointsInRun(state) },
  });
}

/** Over or Out. */
export function goToFinish(reach: Reach): void {
  useApp.setState({ isPlaying: false, guess: null });
  go({ reach, breakpoints: breakpointsInRun(useApp.getState()) });
}

/** Makes the next move while playing. */
export function playOn(): void {
  const state = useApp.getState();
  go({ direction: 1, target: { grain: state.grain, breakpoints: breakpointsInRun(state) } });
}

/** At the end, playing starts again from the beginning. */
export function togglePlaying(): void {
  const state = useApp.getState();
  const { picture, isPlaying } = state;
  if (!picture || isStale(state) || picture.progress.steps === 0) return;
  useApp.setState({ isPlaying: !isPlaying });
  if (isPlaying) return;
  if (picture.progress.isComplete && picture.shown.step === picture.progress.steps) go({ step: 0 });
  else playOn();
}

export function unfold(pane: number, fold: Fold): void {
  const { unfolded } = useApp.getState();
  const panes = Array.from(
    { length: Math.max(pane + 1, unfolded.length) },
    (_, i) => unfolded[i] ?? {},
  );
  const times = Math.min((panes[pane]?.[fold] ?? 0) + 1, MOST_UNFOLDS);
  setUnfolded(panes.with(pane, { ...panes[pane], [fold]: times }));
}

export function setUnfolded(unfolded: readonly Unfolded[]): void {
  if (isStale(useApp.getState())) return;
  useApp.setState({ unfolded });
  client.send({ kind: 'unfold', unfolded });
}

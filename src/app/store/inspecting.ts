// What the user is asking about: the name that they point at, and the things open in the inspector.

import { create } from 'zustand';
import type { Opened } from '../../core/recording/asking/inspector';
import type { Occurrence } from '../../core/recording/asking/variables';
import { ask, goTo } from './running';
import { unfoldedIn, useApp, type AppState } from './state';

/** One thing that the worker keeps for the inspector, and the page of its parts that is shown. */
export interface Inspected {
  readonly id: number;
  readonly page: number;
}

interface Asking {
  readonly occurrence: Occurrence | null;
  readonly pane: number;
  /** Each was opened from the one before it. The last is shown. */
  readonly path: readonly Inspected[];
}

/** The worker keeps a few more than this. */
const LONGEST_PATH = 20;

export const useAsking = create<Asking>(() => ({ occurrence: null, pane: 0, path: [] }));

// What was asked about one run means nothing in another.
useApp.subscribe(({ running }, previous) => {
  if (running !== previous.running) useAsking.setState({ occurrence: null, path: [] });
});

/** The step on show, unless it belongs to an earlier text than the one in the editor. */
export function shownNow({
  picture,
  running,
  experiment,
}: AppState): NonNullable<AppState['picture']>['shown'] | null {
  return picture?.setup === running && !experiment ? picture.shown : null;
}

/** `step` is the pane's own, at which the user saw it. */
export async function inspect(pane: number, what: Opened, step?: number): Promise<void> {
  const snapshot = shownNow(useApp.getState())?.snapshots[pane];
  const id = snapshot && (await ask('open', pane, what, step ?? snapshot.step));
  if (!id) return;
  useAsking.setState(({ path }) => ({
    pane,
    occurrence: null,
    path: [...(what.kind === 'part' ? path.slice(1 - LONGEST_PATH) : []), { id, page: 0 }],
  }));
}

/** Opens the value, or else the card, that a click in the picture is on. */
export function inspectAt(target: Element): void {
  const state = useApp.getState();
  const pane = Number(target.closest('[data-pane]')?.getAttribute('data-pane') ?? 0);
  const detail = shownNow(state)?.snapshots[pane]?.detail;
  if (!detail || !target.closest('.state-view, .sentence')) return;
  const key = target.getAttribute('data-value');
  const id = Number(target.closest('[data-continuation]')?.getAttribute('data-continuation'));
  if (key) void inspect(pane, { kind: 'picture', key, detail, unfolded: unfoldedIn(state, pane) });
  else if (id) void inspect(pane, { kind: 'continuation', id });
}

/** Lists all the values in the picture. In a comparison, each further call takes the next pane. */
export function inspectAll(): void {
  const state = useApp.getState();
  const { pane, path } = useAsking.getState();
  const panes = (shownNow(state)?.snapshots ?? []).flatMap((snapshot, i) => (snapshot ? i : []));
  const next = (path.length > 0 ? panes.find((each) => each > pane) : undefined) ?? panes[0];
  if (next !== undefined) void inspect(next, { kind: 'all', detail: state.detail });
}

export function turnPage(by: 1 | -1): void {
  useAsking.setState(({ path }) => ({
    path: path.map((each) => (each === path.at(-1) ? { ...each, page: each.page + by } : each)),
  }));
}

/** Closes the tooltip, or else the inspector, and says whether either was open. */
export function stopAsking(): boolean {
  const { occurrence, path } = useAsking.getState();
  useAsking.setState(occurrence ? { occurrence: null } : { path: [] });
  return occurrence !== null || path.length > 0;
}

/** Goes to a step of one pane's own run. */
export async function goToStepOf(pane: number, step: number): Promise<void> {
  const onTimeline = await ask('timelineStep', pane, step);
  if (onTimeline !== undefined) goTo(onTimeline);
}

/** Goes to the step that printed the character at this offset of a pane's output. */
export async function goToPrinter(pane: number, offset: number): Promise<void> {
  const step = shownNow(useApp.getState()) && (await ask('printer', pane, offset));
  if (typeof step === 'number') await goToStepOf(pane, step);
}

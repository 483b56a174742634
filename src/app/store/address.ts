// Keeps the address bar holding a link to what the page shows.

import { byteLength, isTooLong, LIMITS } from '../../core/base/limits';
import { encodeLink, type LinkState } from '../../core/settings/link';
import { DEFAULT_ORDER } from '../../core/settings/options';
import { THROUGH_MACHINE, type Stepping } from '../../core/settings/stepping';
import { AddressBar, type HistoryEntry } from '../keeping/address';
import { keysOf } from '../lecture/known';
import { useApp, type AppState } from './state';

export const addressBar = new AddressBar();

// prettier-ignore
const LINKED = [
  'setup', 'running', 'translation', 'picture', 'anchor', 'experiment', 'lecture', 'view',
  'detail', 'grain', 'breakpoints', 'note',
] as const;

/** The part of the state that a link is made from. */
type Linked = Pick<AppState, (typeof LINKED)[number]>;

export function linkedPartOf(state: AppState): Linked {
  return Object.fromEntries(LINKED.map((key) => [key, state[key]])) as Linked;
}

export function keepAddressCurrent(): void {
  useApp.subscribe((state, previous) => {
    const isChanged = LINKED.some((key) => state[key] !== previous[key]);
    if (isChanged && !state.isAsOpened) addressBar.replace(() => entryOf(state));
  });
}

export function entryOf(state: AppState): HistoryEntry {
  return { fragment: fragmentOf(state), draft: state.draft };
}

/** Empty if the text is too long for any link to open. One that `standsAlone` is for another file. */
export function fragmentOf(state: Linked, standsAlone = false): string {
  const { setup, lecture } = state;
  if (isTooLong(setup.source)) return '';
  const fits = lecture && byteLength(lecture.text) <= LIMITS.lectureBytes;
  return encodeLink({ ...linkStateOf(state), ...(fits && keysOf(lecture, standsAlone)) });
}

/** The program and its view. What is as usual is left out. */
export function linkStateOf(state: Linked): LinkState {
  const { setup, running, translation, picture, anchor, experiment, view, breakpoints, note } =
    state;
  const isCurrent = picture?.setup === running && picture.shown.hasArrived;
  return {
    ...setup,
    order: setup.order === DEFAULT_ORDER ? undefined : setup.order,
    compare: setup.compare.length > 0 ? setup.compare : undefined,
    experiment: experiment ?? undefined,
    translate: translation?.to,
    side: translation?.side === 'translation' ? translation.side : undefined,
    view: view ?? undefined,
    ...steppingOf(state),
    predict: setup.asks || undefined,
    breakpoints: breakpoints.length > 0 ? breakpoints.toSorted((a, b) => a - b) : undefined,
    note: note || undefined,
    step: isCurrent ? picture.shown.step : anchor.step,
  };
}

/** The detail and the grain, as links and drafts hold them: what goes without saying is left out. */
export function steppingOf({ detail, grain }: Pick<AppState, 'detail' | 'grain'>): Stepping {
  return {
    detail: detail === THROUGH_MACHINE.detail ? undefined : detail,
    by: grain === THROUGH_MACHINE.by ? undefined : (grain ?? 'breakpoint'),
  };
}

// Opens a translation beside the program, and makes it again in a worker whenever the program changes.

import { LASTING_NAMES, machineFor, settingsIn } from '../../core/settings/options';
import type { Side, TranslationId } from '../../core/settings/studies';
import type { Result } from '../../core/translate';
import { addressBar, entryOf } from '../store/address';
import { open } from '../store/opening';
import { rerun, start } from '../store/running';
import { newTranslation, sideRunning, translatesAlike } from '../store/sides';
import { translationNow, turnTo } from '../store/sides';
import { useApp, type AppState } from '../store/state';
import { startJob } from '../worker/jobs';
import type { Setup } from '../worker/protocol';

/** Most translations are done before this, and need no notice. */
const PATIENCE_MS = 700;
/** Typing must pause for this long before its text is translated. */
const PAUSE_MS = 200;
const WORKING = 'Translating…';
const STOPPED = {
  kind: 'limit',
  message: 'The browser stopped the work.',
  line: 1,
  column: 1,
} as const;

/** The translation that is under way, if one is. */
let pending: { setup: Setup; stop: () => void } | null = null;

export function followTranslation(): void {
  keepCurrent(useApp.getState(), useApp.getState());
  useApp.subscribe(keepCurrent);
}

function keepCurrent(state: AppState, previous: AppState): void {
  const { setup, translation, opened } = state;
  const isReplaced = opened !== previous.opened || translation?.to !== previous.translation?.to;
  if (pending && (isReplaced || !translatesAlike(pending.setup, setup))) pending.stop();
  if (pending || !translation || translationNow(state)) return;
  const isTyping = !isReplaced && setup.source !== previous.setup.source;
  request(translation.to, isTyping ? PAUSE_MS : 0, receive);
}

/** If none is open yet and the program is out of reach, a notice says so, and nothing else changes. */
export function openTranslation(to: TranslationId): void {
  const { setup, translation } = useApp.getState();
  if (translation) {
    useApp.setState({ translation: { ...translation, to }, isAsOpened: false });
    if (translation.side === 'translation') start(setup, 0);
    return;
  }
  request(to, 0, (result) => {
    if (!('error' in result)) {
      begin(to, result);
      return;
    }
    const { line, column, message } = result.error;
    useApp.setState({ notice: `Not translated. Line ${line}, column ${column}: ${message}` });
  });
}

/** It adds an entry to the history, so the browser's Back returns to the program as it was shown. */
function begin(to: TranslationId, result: Result): void {
  const state = useApp.getState();
  const setup = { ...state.setup, compare: [] };
  const translation = newTranslation(to, 'original', setup.machine);
  addressBar.leave(entryOf(state));
  useApp.setState({
    translation: { ...translation, made: { setup, to, result } },
    experiment: null,
    lecture: null,
    isEditingLecture: false,
    isFirstVisit: false,
    isAsOpened: false,
    notice: null,
  });
  turnTo('translation');
  receive(result, setup);
}

function receive(result: Result, setup = useApp.getState().setup): void {
  const { translation } = useApp.getState();
  if (!translation) return;
  const shown = 'error' in result ? translation.shown : result;
  const breakpoints = shown?.source === translation.shown?.source ? translation.breakpoints : [];
  const made = { setup, to: translation.to, result };
  useApp.setState({ translation: { ...translation, made, shown, breakpoints } });
  if (translation.side === 'original') return;
  if ('error' in result) turnTo('original');
  rerun('error' in result ? setup : onAbleMachine(setup, result.able));
}

/** A machine that runs the original may lack the operator that the translation has. */
function onAbleMachine(setup: Setup, able: readonly string[]): Setup {
  const usual = machineFor(setup.source, { syntax: setup.syntax });
  return able.includes(setup.machine) || !able.includes(usual)
    ? setup
    : { ...setup, machine: usual };
}

function request(to: TranslationId, delay: number, onResult: (result: Result) => void): void {
  pending?.stop();
  const { setup } = useApp.getState();
  let endWorker: (() => void) | undefined;
  const finish = (result: Result): void => {
    // The store hears of the result first, or it would ask for the translation again.
    onResult(result);
    if (pending?.stop === stop) stop();
  };
  const timers = [
    setTimeout(() => {
      const job = { kind: 'translate', setup, to } as const;
      endWorker = startJob(job, finish, () => finish({ error: STOPPED }));
    }, delay),
    setTimeout(
      () => useApp.getState().translation ?? useApp.setState({ notice: WORKING }),
      PATIENCE_MS,
    ),
  ];
  function stop(): void {
    pending = null;
    timers.forEach(clearTimeout);
    endWorker?.();
    if (useApp.getState().notice === WORKING) useApp.setState({ notice: null });
  }
  pending = { setup, stop };
}

export function runSide(side: Side): void {
  const state = useApp.getState();
  const result = translationNow(state);
  const isRefused = result !== null && 'error' in result;
  if (!state.translation || side === sideRunning(state) || isRefused) return;
  turnTo(side);
  useApp.setState({ isAsOpened: false });
  rerun(
    result && side === 'translation' ? onAbleMachine(state.setup, result.able) : { ...state.setup },
  );
}

export function runOtherSide(): void {
  runSide(sideRunning(useApp.getState()) === 'original' ? 'translation' : 'original');
}

export function closeTranslation(): void {
  runSide('original');
  useApp.setState({ translation: null, isAsOpened: false });
}

/** As a new program, it can be changed or translated again. The browser's Back returns to the two. */
export function editTranslation(): void {
  const state = useApp.getState();
  const result = translationNow(state);
  if (!result || 'error' in result) return;
  const { source, syntax, order, able } = result;
  const settings = settingsIn(onAbleMachine(state.setup, able), LASTING_NAMES);
  open({ ...settings, source, syntax, order, topLevel: undefined });
}

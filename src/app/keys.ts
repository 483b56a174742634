// The keyboard shortcuts, in one table that both the listener and the help read.

import { panBy, showWholeRun, zoomBy } from './map/range';
import { inspectAll, stopAsking } from './store/inspecting';
import { guess, present, stopPresenting, toggle, togglePredicting } from './store/presenting';
import { goToFinish, goTo, move, togglePlaying } from './store/running';
import { chooseStepping } from './store/settings';
import { useApp } from './store/state';
import { runOtherSide } from './translate/store';
import { focusGoToStep } from './transport/GoToStep';

interface Shortcut {
  /** As `KeyboardEvent.key` has them, after `Shift+` where that makes a difference. */
  readonly keys: readonly string[];
  readonly shown: readonly string[];
  readonly meaning: string;
  readonly act: (key: string) => void;
}

// prettier-ignore
export const SHORTCUTS: readonly Shortcut[] = [
  { keys: ['ArrowRight'], shown: ['→'], meaning: 'Step', act: () => move(1) },
  { keys: ['ArrowLeft'], shown: ['←'], meaning: 'Back', act: () => move(-1) },
  { keys: ['PageDown', 'PageUp'], shown: ['Page Down', 'Page Up'], meaning: 'The same; in a lecture, from stop to stop', act: page },
  { keys: ['Shift+ArrowRight'], shown: ['Shift →'], meaning: 'Next control event', act: () => move(1, 'event') },
  { keys: ['Shift+ArrowLeft'], shown: ['Shift ←'], meaning: 'Previous control event', act: () => move(-1, 'event') },
  { keys: ['o'], shown: ['O'], meaning: 'Over: finish the current call', act: () => goToFinish('over') },
  { keys: ['u'], shown: ['U'], meaning: 'Out: finish the current frame', act: () => goToFinish('out') },
  { keys: ['g'], shown: ['G'], meaning: 'Go to a step by its number', act: focusGoToStep },
  { keys: ['i'], shown: ['I'], meaning: 'Inspect the values in the picture', act: inspectAll },
  { keys: ['Home'], shown: ['Home'], meaning: 'The first step', act: () => goTo(0) },
  { keys: ['End'], shown: ['End'], meaning: 'The last step', act: () => goTo(Infinity) },
  { keys: [' '], shown: ['Space'], meaning: 'Play or pause', act: togglePlaying },
  { keys: ['f'], shown: ['F'], meaning: 'Frames or cells', act: () => chooseStepping({ detail: useApp.getState().detail === 'cells' ? 'frames' : 'cells' }) },
  { keys: ['t'], shown: ['T'], meaning: 'Beside a translation: run the other one', act: runOtherSide },
  { keys: ['+', '=', '-'], shown: ['+', '−'], meaning: 'Zoom the map and the timeline', act: (key) => zoomBy(key === '-' ? 1 / 2 : 2) },
  { keys: ['[', ']'], shown: ['[', ']'], meaning: 'Pan them', act: (key) => panBy(key === '[' ? -1 / 2 : 1 / 2) },
  { keys: ['0'], shown: ['0'], meaning: 'Show the whole run', act: showWholeRun },
  { keys: ['p'], shown: ['P'], meaning: 'Present', act: present },
  { keys: ['Escape'], shown: ['Esc'], meaning: 'Close the inspector, stop presenting, or leave the editor', act: () => stopAsking() || stopPresenting() },
  { keys: ['s'], shown: ['S'], meaning: 'Presenting: the source', act: () => toggle('showsSource') },
  { keys: ['r'], shown: ['R'], meaning: 'Presenting: reveal the result', act: () => toggle('isRevealed') },
  { keys: ['l'], shown: ['L'], meaning: 'The link, as a QR code', act: () => toggle('showsQrCode') },
  { keys: ['q'], shown: ['Q'], meaning: 'Predict: ask what comes next', act: togglePredicting },
  { keys: Array.from('123456789'), shown: ['1', '2', '3'], meaning: 'Answer', act: answer },
  { keys: ['?'], shown: ['?'], meaning: 'This help', act: () => useApp.setState({ isHelpOpen: true }) },
];

function page(key: string): void {
  const direction = key === 'PageDown' ? 1 : -1;
  if (useApp.getState().lecture)
    void import('./lecture/giving').then(({ turn }) => turn(direction));
  else move(direction);
}

/** Predict's question comes before a lecture's. */
function answer(key: string): void {
  const { picture, lecture } = useApp.getState();
  const choice = Number(key) - 1;
  if (picture?.shown.question) guess(choice);
  else if (lecture) void import('./lecture/giving').then(({ choose }) => choose(choice));
}

/** What else clickers send. Their “start” button must not reload the page, and “blank” reveals. */
const CLICKER: Partial<Record<string, string>> = {
  ArrowDown: 'PageDown',
  ArrowUp: 'PageUp',
  F5: 'p',
  b: 'r',
  '.': 'r',
};

/** Where keys are for typing, or for choosing. */
const OWNS_ALL_KEYS =
  '.cm-editor, input:not([type=checkbox]), textarea, dialog, [role=menu], [role=separator]';
const OWNS_SPACE = 'button, [role=button], [type=checkbox]';

export function listenForKeys(): void {
  // A lecturer who has typed in the program goes on with the clicker, which has no Esc.
  addEventListener(
    'keydown',
    (event) => {
      const { key, target } = event;
      const isTyping = target instanceof HTMLElement && target.closest('.cm-editor');
      if (!isTyping || useApp.getState().view !== 'present' || !key.startsWith('Page')) return;
      event.preventDefault();
      event.stopPropagation();
      target.blur();
      page(key);
    },
    { capture: true },
  );
  addEventListener('keydown', (event) => {
    const { key, target, shiftKey, ctrlKey, metaKey, altKey, defaultPrevented } = event;
    if (ctrlKey || metaKey || altKey || defaultPrevented || !(target instanceof Element)) return;
    if (target.closest(OWNS_ALL_KEYS) || (key === ' ' && target.closest(OWNS_SPACE))) return;
    const name =
      shiftKey && key.startsWith('Arrow')
        ? `Shift+${key}`
        : key.length === 1
          ? key.toLowerCase()
          : key;
    const meant = useApp.getState().view === 'present' ? (CLICKER[name] ?? name) : name;
    const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(meant));
    if (!shortcut) return;
    event.preventDefault();
    shortcut.act(meant);
  });
}

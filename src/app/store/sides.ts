// A program may have a translation beside it, and one of the two sides is run. The user's text is
// always `setup`, so drafts and links hold that, whichever side runs.

import type { Side, TranslationId } from '../../core/settings/studies';
import type { Result } from '../../core/translate';
import type { Setup } from '../worker/protocol';
import { BEGINNING, useApp, type AppState, type OpenTranslation } from './state';

type Sides = Pick<AppState, 'setup' | 'translation'>;

export function newTranslation(to: TranslationId, side: Side, machine: string): OpenTranslation {
  const otherAnchor = { machine, step: 0, moment: BEGINNING, isEnd: false };
  return { to, side, otherAnchor, made: null, shown: null, breakpoints: [] };
}

export function sideRunning({ translation }: Pick<AppState, 'translation'>): Side {
  return translation?.side ?? 'original';
}

/** Whether the two have the same translations. */
export function translatesAlike(a: Setup, b: Setup): boolean {
  return a.source === b.source && a.syntax === b.syntax && a.order === b.order;
}

/** The translation of the program as it is now, or its refusal. Null until the worker has answered. */
export function translationNow({ setup, translation }: Sides): Result | null {
  const made = translation?.made;
  return made && made.to === translation.to && translatesAlike(made.setup, setup)
    ? made.result
    : null;
}

/** Null if the translation is to run, and is not there. */
export function setupToRun(sides: Sides): Setup | null {
  if (sideRunning(sides) === 'original') return sides.setup;
  const result = translationNow(sides);
  if (!result || 'error' in result) return null;
  const { source, syntax, order } = result;
  return { ...sides.setup, source, syntax, order, topLevel: undefined };
}

export function breakpointsInRun({ translation, breakpoints }: AppState): readonly number[] {
  return translation?.side === 'translation' ? translation.breakpoints : breakpoints;
}

/** Makes this the side to run next, at the place where it was left. */
export function turnTo(side: Side): void {
  const { translation, anchor } = useApp.getState();
  if (!translation || translation.side === side) return;
  useApp.setState({
    translation: { ...translation, side, otherAnchor: anchor },
    anchor: translation.otherAnchor,
    guess: null,
  });
}

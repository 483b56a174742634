// Changes the settings of the open program. Each change is saved and run again.

import { isOneOfFour } from '../../core/terms/operators';
import type { SyntaxId } from '../../core/syntax/syntax';
import { LIMITS } from '../../core/base/limits';
import { aboutMachine } from '../../core/machines/about';
import type { Transformation } from '../../core/machines/common/derivation';
import { leadOf } from '../../core/settings/studies';
import type { Interruption } from '../../core/recording/recording';
import { machineFor } from '../../core/settings/options';
import { languageLineIn } from '../../core/syntax/scheme/reader/language';
import type { Setup } from '../worker/protocol';
import { saveSettings } from './drafting';
import { rerun, setDetail } from './running';
import { useApp, type AppState } from './state';

/** New text with a `#lang` line runs as a module. Links, drafts and examples say for themselves. */
export function topLevelFor(source: string): Setup['topLevel'] {
  return languageLineIn(source) ? 'module' : undefined;
}

/** The reader's own choice of detail or of grain. It is kept in the draft. */
export function chooseStepping(choice: Partial<Pick<AppState, 'detail' | 'grain'>>): void {
  useApp.setState({ ...choice, hasChosenStepping: true, isAsOpened: false });
  if (choice.detail) setDetail(choice.detail);
  saveSettings(useApp.getState().setup);
}

export function change(settings: Partial<Omit<Setup, 'source'>>): void {
  const setup = { ...useApp.getState().setup, ...settings };
  if (setup.compare.length > 0) useApp.setState({ experiment: null });
  saveSettings(setup);
  useApp.setState({ isAsOpened: false });
  rerun(setup);
}

/** When the text changes from Prolog to another syntax, or back, the machine must change with it. */
export function suited(setup: Setup): Setup {
  const machine = machineFor(setup.source, { syntax: setup.syntax });
  const runsProlog = (id: string): boolean => aboutMachine(id).features.includes('goals');
  return runsProlog(machine) === runsProlog(setup.machine)
    ? setup
    : { ...setup, machine, compare: [] };
}

/** Choosing one of the compared machines makes it the lead. Choosing another ends their comparison. */
export function switchMachine(machine: string): void {
  const { compare } = useApp.getState().setup;
  const goesOn = compare.includes(machine) || compare.every(isOneOfFour);
  change({ machine, compare: goesOn ? compare : [] });
}

/** With undefined, the syntax is detected from the text. */
export function switchSyntax(syntax: SyntaxId | undefined): void {
  change(suited({ ...useApp.getState().setup, syntax }));
}

/** With no names, the comparison ends, on the machine that led it. */
export function compareWith(compare: readonly string[]): void {
  const { setup } = useApp.getState();
  change({ compare, earlier: undefined, machine: leadOf({ machine: leadOf(setup), compare }) });
}

/** Compares a machine with the one derived from it. That one leads, because its steps are finer. */
export function showRung({ from, to }: Transformation): void {
  change({ compare: [from, to], earlier: undefined, machine: to });
}

/** Doubles the limit that was hit. Those on work and memory rise only above the default `maxSteps`. */
export function continueRun(interruption: Interruption): void {
  const { maxSteps } = useApp.getState().setup;
  const passed = Math.max(maxSteps ?? LIMITS.steps, interruption === 'steps' ? 1 : LIMITS.steps);
  change({ maxSteps: interruption === 'user' ? maxSteps : 2 * passed });
}

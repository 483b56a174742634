// Replaces the program with another, whether it comes from a link, a draft, an example or a file.

import { machineFor, settingsIn } from '../../core/settings/options';
import { detectSyntax } from '../../core/syntax/detect';
import { FIRST_EXAMPLE } from '../../examples/facts';
import type { LectureRun } from '../../lecture/lecture';
import { listDrafts, removeDraft } from '../keeping/drafts';
import { lectureOf } from '../lecture/known';
import { addressBar, entryOf } from './address';
import { ownDrafts } from './drafting';
import { start } from './running';
import { newTranslation } from './sides';
import { BLANK, useApp } from './state';

/** It says itself which lecture or draft it belongs to. Having the same text as one is not enough. */
interface Opening extends LectureRun {
  /** Its id as a draft. */
  readonly id?: string | undefined;
}

/** Adds an entry to the history, so that the browser's Back returns to the program before. */
export function open(program: Opening, file: string | null = null): void {
  const before = entryOf(useApp.getState());
  show(program, file);
  useApp.setState({ isAsOpened: false });
  addressBar.leave(before, entryOf(useApp.getState()));
}

/** Leaves the history alone. Where it does not say, the detail, the moves and Predict stay as they are. */
export function show(program: Opening, file: string | null = null): void {
  const { order = BLANK.order, compare = [] } = program;
  const machine = machineFor(program.source, program);
  const { experiment = null, step = 0, translate, side = 'original' } = program;
  const lecture = lectureOf(program);
  // The editor has one kind of line end, and its offsets must be the run's.
  const source = program.source.replace(/\r\n?/g, '\n');
  // A syntax that would be detected anyway is left unset, so pasting text in another still works.
  const syntax = program.syntax === detectSyntax(source) ? undefined : program.syntax;
  const setup = {
    ...settingsIn(program),
    source,
    syntax,
    machine,
    order,
    compare,
    earlier: lecture && compare.length === 0 && !experiment ? program.earlier : undefined,
    asks: program.predict ?? useApp.getState().setup.asks,
  };
  const lines = source.split('\n').length;
  useApp.setState(({ opened, detail, grain, isEditingLecture }) => ({
    setup,
    detail: program.detail ?? detail,
    grain: program.by === 'breakpoint' ? null : (program.by ?? grain),
    breakpoints: [...new Set(program.breakpoints)].filter((line) => line <= lines),
    note: program.note || null,
    opened: opened + 1,
    draft:
      ownDrafts().find((draft) => draft.id === program.id && draft.source === source)?.id ?? null,
    file,
    isRevealed: false,
    guess: null,
    experiment,
    translation: translate ? newTranslation(translate, side, machine) : null,
    lecture,
    isEditingLecture: isEditingLecture && lecture !== null,
    notice: null,
    isFirstVisit: false,
    hasChosenStepping: false,
    isAsOpened: true,
  }));
  start(setup, step);
}

/** Opens the latest of the other drafts in its place, or else the first example. */
export function deleteDraft(id: string): void {
  removeDraft(id);
  open(listDrafts()[0] ?? FIRST_EXAMPLE);
}

// Keeps the types of the open ML program current. Inference has a worker of its own, which lasts from
// edit to edit, so it never holds up a run.

import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Span } from '../../core/base/errors';
import type { SubtermType } from '../../core/typing/explain';
import type { TypeForm } from '../../core/typing/print';
import { read, write } from '../keeping/storage';
import { NO_CARD_TYPES, useCardTypes } from '../store/card-types';
import { syntaxInUse, useApp } from '../store/state';
import type { Answers } from '../worker/jobs';
import type { Setup } from '../worker/protocol';
import { spawn } from '../worker/spawn';
import type { ProgramTypes, SubtermJob, TypeJob } from '../worker/typing';

export const TYPE_DISPLAYS = ['short', 'canonical', 'hidden'] as const;

interface TypesState {
  /** How types are written beside their phrases. While they are hidden, only their tab has them. */
  readonly display: TypeForm | 'hidden';
  /** The latest answer, and the setup that it is for. Null unless the program is in ML. */
  readonly typed: (ProgramTypes & { readonly setup: Setup }) | null;
  /** Why the worker stopped, if it did. */
  readonly crash: string | null;
  /** What is pointed at, and the offset at which its tooltip stands. */
  readonly pointed: (SubtermType & { readonly anchor: number }) | null;
}

const DISPLAY_KEY = 'shiftscope.types';
/** After an edit. It keeps a half-typed phrase from flashing an error. */
const REST_MS = 250;

export const useTypes = create<TypesState>(() => ({
  display: TYPE_DISPLAYS.find((each) => each === read(DISPLAY_KEY)) ?? 'short',
  typed: null,
  crash: null,
  pointed: null,
}));

let worker: Worker | null = null;
/** The worker answers in order. */
const awaited: ((answer: unknown) => void)[] = [];

/** The answer is undefined if the worker dies. The next question starts another. */
function request<Job extends TypeJob | SubtermJob>(
  job: Job,
): Promise<Answers[Job['kind']] | undefined> {
  worker ??= spawn((crash) => {
    worker?.terminate();
    worker = null;
    useTypes.setState({ typed: null, crash });
    for (const settle of awaited.splice(0)) settle(undefined);
  });
  if (worker) worker.onmessage = ({ data }: MessageEvent) => awaited.shift()?.(data);
  worker?.postMessage({ job });
  return new Promise((settle) => awaited.push(settle as (answer: unknown) => void));
}

export function displayTypes(display: TypesState['display']): void {
  useTypes.setState({ display, pointed: null });
  write(DISPLAY_KEY, display);
}

/** The types of the program as it is now, or null while they are on their way. */
export function typesOf(setup: Setup, { typed }: Pick<TypesState, 'typed'>): ProgramTypes | null {
  return typed && typesAlike(typed.setup, setup) ? typed : null;
}

export async function subtermAt(place: Span): Promise<SubtermType | null> {
  const { typed, display } = useTypes.getState();
  const isCurrent = (): boolean => typesOf(useApp.getState().setup, { typed }) !== null;
  if (display === 'hidden' || !isCurrent() || isTyping) return null;
  const subterm = await request({ kind: 'subterm', place });
  return isCurrent() ? (subterm ?? null) : null;
}

function typesAlike(a: Setup, b: Setup): boolean {
  return a.source === b.source && a.order === b.order && a.system === b.system;
}

let isTyping = false;

/** One program is typed at a time. Those that came and went meanwhile are skipped. */
async function retype(): Promise<void> {
  const state = useApp.getState();
  const { source, order, system } = state.setup;
  const isMl = syntaxInUse(state).id === 'ml';
  if (!isMl) useTypes.setState({ typed: null });
  if (!isMl || isTyping || typesOf(state.setup, useTypes.getState())) return;
  isTyping = true;
  const answer = await request({ kind: 'type', source, options: { syntax: 'ml', order, system } });
  isTyping = false;
  if (!answer) return;
  useTypes.setState({ typed: { ...answer, setup: state.setup }, crash: null, pointed: null });
  await retype();
}

function showOnCards({ typed, display }: TypesState): void {
  if (!typed || display === 'hidden') {
    useCardTypes.setState(NO_CARD_TYPES);
    return;
  }
  const byOffset = new Map(typed.continuations.map(({ span, type }) => [span.from, type]));
  const now = useCardTypes.getState();
  // The diagram is laid out again whenever these change.
  if (now.source !== typed.setup.source || !shallow(now.byOffset, byOffset))
    useCardTypes.setState({ source: typed.setup.source, byOffset });
}

export function followTypes(): void {
  let timer: number | undefined;
  useApp.subscribe((state, previous) => {
    if (typesAlike(state.setup, previous.setup) && syntaxInUse(state) === syntaxInUse(previous))
      return;
    const isEdit = state.setup.source !== previous.setup.source && state.opened === previous.opened;
    clearTimeout(timer);
    timer = window.setTimeout(() => void retype(), isEdit ? REST_MS : 0);
  });
  useTypes.subscribe((state, previous) => {
    if (state.typed !== previous.typed || state.display !== previous.display) showOnCards(state);
  });
  void retype();
}

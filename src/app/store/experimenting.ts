// Starts, changes and leaves an experiment, which charts a program's cost as one integer varies.

import { CONTRASTS } from '../../core/machines/common/pairings';
import { THROUGH_MACHINE } from '../../core/settings/stepping';
import type { Experiment } from '../../core/settings/studies';
import { withValue, type TopLevelInteger } from '../../core/recording/experiment';
import { shippedWithSlide } from '../../lecture/shipped';
import { rehearsalOf } from '../lecture/rehearsal';
import { open } from './opening';
import { change } from './settings';
import { hasPanes, useApp } from './state';

const FIRST_SERIES = 3;

/** The slides of the tours whose questions have an experiment that is also offered by itself. */
type ReadySlide = 'coroutines' | 'one-yield';

export function setExperiment(experiment: Experiment | null): void {
  if (hasPanes(useApp.getState().setup)) change({ compare: [], earlier: undefined });
  useApp.setState({ experiment, isAsOpened: false, isPlaying: false });
}

/** Starts with the program's first integer, from nothing to a few times its value. */
export function startExperiment(): void {
  const { report, setup } = useApp.getState();
  const { name = 'n', value = 0 } = report?.integers[0] ?? {};
  const contrasts = CONTRASTS.filter((id) => report?.able.includes(id));
  const machines = [...new Set([setup.machine, ...contrasts])].slice(0, FIRST_SERIES);
  const to = Math.min(Math.max(10, 2 * value), 1000);
  setExperiment({ name, from: Math.ceil(to / 10), to, machines });
}

export async function openReadyExperiment(id: ReadySlide): Promise<void> {
  const { beats } = await rehearsalOf(shippedWithSlide(id) ?? '');
  const sample = beats.findLast(({ slide }) => slide.id === id)?.stop?.question?.variant;
  if (sample) open(sample);
}

/** Back returns to the experiment. */
export function openRun(integer: TopLevelInteger, machine: string, value: number): void {
  const { running: setup, lecture } = useApp.getState();
  if (!setup) return;
  const source = withValue(setup.source, integer, value);
  open({
    ...setup,
    ...THROUGH_MACHINE,
    machine,
    source,
    lecture: lecture?.text,
    lesson: lecture?.place,
  });
}

// A job is work that may take seconds: an experiment, an export, a translation or a lecture. Each
// gets a worker to itself, so stepping goes on meanwhile, and ending the worker cancels the job.

import type { Measurement, TopLevelInteger } from '../../core/recording/experiment';
import type { Experiment } from '../../core/settings/studies';
import type { translate } from '../../core/translate';
import type { TranslationId } from '../../core/translate/catalogue';
import type { SubtermType } from '../../core/typing/explain';
import type { Lecture } from '../../lecture/lecture';
import type { ExportJob, ExportReply } from './exporting';
import type { Setup } from './protocol';
import { spawn } from './spawn';
import type { ProgramTypes, SubtermJob, TypeJob } from './typing';

export interface Trial {
  readonly kind: 'measure';
  readonly setup: Setup;
  readonly integer: TopLevelInteger;
  readonly experiment: Experiment;
}

export type Job =
  | Trial
  | ExportJob
  | TypeJob
  | SubtermJob
  | { readonly kind: 'translate'; readonly setup: Setup; readonly to: TranslationId }
  | { readonly kind: 'rehearse' | 'handout'; readonly text: string };

/** What each kind of job sends back, once or many times. */
export interface Answers {
  readonly measure: Measurement;
  readonly export: ExportReply;
  readonly translate: ReturnType<typeof translate>;
  readonly rehearse: Lecture;
  readonly handout: string;
  readonly type: ProgramTypes;
  readonly subterm: SubtermType | null;
}

/** Called by the page. It returns a function that ends the worker. */
export function startJob<Kind extends Job['kind']>(
  job: Job & { readonly kind: Kind },
  onAnswer: (answer: Answers[Kind]) => void,
  onCrash: () => void,
): () => void {
  const worker = spawn(onCrash);
  if (!worker) return () => undefined;
  worker.onmessage = ({ data }: MessageEvent<Answers[Kind]>) => onAnswer(data);
  worker.postMessage({ job });
  return () => worker.terminate();
}

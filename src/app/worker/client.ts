// The page's end of the worker. It drops late replies, and replaces a worker that is stuck or dead.

import type { Measurement } from '../../core/recording/experiment';
import type { TranslationJob } from '../translate/job';
import type { ExportJob, ExportReply } from './exporting';
import type { Neighbours, Place, Reply, Request, Setup, Trial } from './protocol';
import { spawn } from './spawn';

/** A worker that owes a reply and has been silent for this long is not worth waiting for. */
const PATIENCE_MS = 700;
/** A worker that the browser has ended says nothing, so silence is all there is to go by. */
const SILENCE_MS = 5000;

export type News = Pick<Reply, 'compiled' | 'progress' | 'shown'>;

export interface Listener {
  readonly onReply: (reply: News) => void;
  readonly onCrash: (message: string) => void;
}

export function startTrial(
  trial: Trial,
  onMeasured: (measurement: Measurement) => void,
  onCrash: () => void,
): () => void {
  return startAlone(trial, ({ data }: MessageEvent<Measurement>) => onMeasured(data), onCrash);
}

export function startExport(
  job: ExportJob,
  onReply: (reply: ExportReply) => void,
  onCrash: () => void,
): () => void {
  return startAlone(job, ({ data }: MessageEvent<ExportReply>) => onReply(data), onCrash);
}

/** Gives a job a worker of its own. Returns the function that ends it. */
export function startAlone(
  job: Trial | ExportJob | TranslationJob,
  onmessage: Worker['onmessage'],
  onerror: () => void,
): () => void {
  const worker = Object.assign(spawn(), { onmessage, onerror });
  worker.postMessage(job);
  return () => worker.terminate();
}

export class Client {
  private worker: Worker | null = null;
  private run = 0;
  private owesReplySince: number | null = null;
  private sent = 0;
  private isRecording = false;
  private neighbours: Neighbours = {};
  private alarm: number | undefined;

  constructor(private readonly listener: Listener) {}

  /** Cancels the run before. */
  open(setup: Setup, place: Place): void {
    if (performance.now() - (this.owesReplySince ?? Infinity) > PATIENCE_MS) this.discard();
    this.worker ??= this.start();
    this.send({ kind: 'open', run: ++this.run, setup, place });
  }

  /** A single step is usually here already, and is then drawn in the frame of its key press. */
  go(place: Place): void {
    const isOneStep =
      'direction' in place &&
      place.target.grain === 'transition' &&
      place.target.breakpoints.length === 0;
    const shown = isOneStep ? this.neighbours[place.direction] : undefined;
    this.send(shown ? { kind: 'went', step: shown.step } : { kind: 'go', place });
    if (shown) this.listener.onReply({ shown });
  }

  send(request: Request): void {
    this.neighbours = {};
    if (this.owesReplySince === null) this.expectReply(true);
    this.sent++;
    this.worker?.postMessage(request);
  }

  private start(): Worker {
    const worker = spawn();
    this.sent = 0;
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.progress) this.isRecording = !data.progress.isComplete;
      this.expectReply(data.heard < this.sent || this.isRecording);
      if (data.run !== this.run) return;
      if (data.shown) this.neighbours = {};
      if (!data.neighbours) this.listener.onReply(data);
      else if (data.heard === this.sent) this.neighbours = data.neighbours;
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.discard();
      this.listener.onCrash(event.message || 'The browser stopped it.');
    };
    return worker;
  }

  /** The worker is left running, since it may only be slow. A reply then takes the message back. */
  private expectReply(isOwed: boolean): void {
    clearTimeout(this.alarm);
    this.owesReplySince = isOwed ? performance.now() : null;
    if (isOwed)
      this.alarm = window.setTimeout(
        () => this.listener.onCrash('It no longer answers.'),
        SILENCE_MS,
      );
  }

  private discard(): void {
    this.worker?.terminate();
    this.worker = null;
    this.expectReply(false);
  }
}

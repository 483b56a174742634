// The page's end of the worker. It drops late replies, and replaces a worker that is stuck or dead.

import type { Measurement } from '../../core/recording/experiment';
import type { TranslationJob } from '../translate/job';
import type { ExportJob, ExportReply } from './exporting';
import type { Place, Reply, Request, Setup, Trial } from './protocol';
import MachineWorker from './worker?worker&inline';

/** A worker that owes a reply and has been silent for this long is not worth waiting for. */
const PATIENCE_MS = 700;

export interface Listener {
  readonly onReply: (reply: Reply) => void;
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
  const worker = Object.assign(new MachineWorker(), { onmessage, onerror });
  worker.postMessage(job);
  return () => worker.terminate();
}

export class Client {
  private worker: Worker | null = null;
  private run = 0;
  private owesReplySince: number | null = null;

  constructor(private readonly listener: Listener) {}

  /** Cancels the run before. */
  open(setup: Setup, place: Place): void {
    if (performance.now() - (this.owesReplySince ?? Infinity) > PATIENCE_MS) this.discard();
    this.worker ??= this.start();
    this.send({ kind: 'open', run: ++this.run, setup, place });
  }

  send(request: Request): void {
    this.owesReplySince ??= performance.now();
    this.worker?.postMessage(request);
  }

  private start(): Worker {
    const worker = new MachineWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      const isDone = data.run === this.run && data.progress?.isComplete !== false;
      this.owesReplySince = isDone ? null : performance.now();
      if (data.run === this.run) this.listener.onReply(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.discard();
      this.listener.onCrash(event.message || 'The browser stopped it.');
    };
    return worker;
  }

  private discard(): void {
    this.worker?.terminate();
    [this.worker, this.owesReplySince] = [null, null];
  }
}

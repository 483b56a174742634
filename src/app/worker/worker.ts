// Records in short slices, so that a request never waits long. Many requests get one reply.

import { measure } from '../../core/recording/experiment';
import { translate } from '../../core/translate';
import type { TranslationJob } from '../translate/job';
import { exporting, type ExportJob } from './exporting';
import type { Reply, Request, Trial } from './protocol';
import { Session } from './session';

const SLICE_MS = 4;
const FIRST_SLICE_MS = 12;
const PROGRESS_MS = 120;
/** By then the page has drawn what it asked for. */
const LOOK_AHEAD_MS = 16;

class Server {
  private current: { readonly run: number; readonly session: Session } | null = null;
  private opening: Extract<Request, { kind: 'open' }> | null = null;
  private isFirstReply = false;
  private isAsked = false;
  private isScheduled = false;
  private reportedAt = 0;
  private heard = 0;
  private lookAhead: ReturnType<typeof setTimeout> | undefined;
  /** Unlike a timer, a message to oneself is not slowed down when it repeats. */
  private readonly ticks = new MessageChannel();

  constructor() {
    this.ticks.port1.onmessage = () => this.tick();
  }

  receive(request: Request): void {
    if (request.kind === 'open') {
      // While the user types, only the last of the texts that have queued up is read.
      this.opening = request;
    } else {
      const session = this.open();
      if (request.kind === 'go') session?.go(request.place);
      else if (request.kind === 'went') session?.go({ step: request.step });
      else if (request.kind === 'stop') session?.cancel();
      else if (session) session.unfolded = request.unfolded;
    }
    this.heard++;
    this.isAsked ||= request.kind !== 'went';
    this.schedule();
    clearTimeout(this.lookAhead);
    this.lookAhead = setTimeout(() => this.sendNeighbours(), LOOK_AHEAD_MS);
  }

  private sendNeighbours(): void {
    if (this.isAsked) this.tick();
    if (!this.current) return;
    const { run, session } = this.current;
    postMessage({ run, heard: this.heard, neighbours: session.neighbours() } satisfies Reply);
  }

  private open(): Session | undefined {
    if (this.opening) {
      const { run, setup, place } = this.opening;
      this.opening = null;
      const last = this.current?.session;
      this.current = { run, session: last?.continuesAs(setup) ? last : new Session(setup) };
      this.current.session.go(place);
      this.isFirstReply = true;
    }
    return this.current?.session;
  }

  private schedule(): void {
    if (!this.isScheduled) this.ticks.port2.postMessage(null);
    this.isScheduled = true;
  }

  private tick(): void {
    this.isScheduled = false;
    this.open();
    if (!this.current) return;
    const { run, session } = this.current;
    const deadline = performance.now() + (this.isFirstReply ? FIRST_SLICE_MS : SLICE_MS);
    // A move is answered first. A new run gets one slice, in which most runs end.
    if (this.isFirstReply || !this.isAsked)
      while (session.hasWork && performance.now() < deadline) session.work();

    const isDue =
      session.isComplete || this.isFirstReply || deadline > this.reportedAt + PROGRESS_MS;
    const progress = isDue ? session.takeProgress() : undefined;
    if (progress || this.isAsked) {
      const reply: Reply = {
        run,
        heard: this.heard,
        compiled: this.isFirstReply ? session.compiled() : undefined,
        progress,
        shown: this.isAsked || session.needsShowing ? session.shown() : undefined,
      };
      postMessage(reply);
      [this.isFirstReply, this.isAsked] = [false, false];
    }
    if (progress) this.reportedAt = performance.now();
    if (session.hasWork) this.schedule();
  }
}

const server = new Server();
addEventListener(
  'message',
  ({ data }: MessageEvent<Request | Trial | ExportJob | TranslationJob>) => {
    if (data.kind === 'export') {
      for (const reply of exporting(data)) postMessage(reply);
    } else if (data.kind === 'translate') {
      postMessage(translate(data.setup.source, data.to, data.setup));
    } else if (data.kind === 'measure') {
      const { setup, integer, experiment } = data;
      for (const measurement of measure(setup.source, setup, integer, experiment))
        postMessage(measurement);
    } else {
      server.receive(data);
    }
  },
);

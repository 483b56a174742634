// The worker's end of the protocol. It records a run in short slices, so that a request never waits
// long, and answers all the requests that have queued up with one reply.

import type { Reply, Request } from './protocol';
import { Session } from './session';

const SLICE_MS = 4;
const FIRST_SLICE_MS = 12;
const PROGRESS_MS = 120;
/** By then the page has drawn what it asked for. */
const LOOK_AHEAD_MS = 16;

export class Server {
  private current: { readonly run: number; readonly session: Session } | null = null;
  private opening: Extract<Request, { kind: 'open' }> | null = null;
  private isFirstReply = false;
  private isAsked = false;
  private isScheduled = false;
  private reportedAt = 0;
  private heard = 0;
  private lookAhead: ReturnType<typeof setTimeout> | undefined;
  private spareTick: ReturnType<typeof setTimeout> | undefined;
  /** Unlike a timer, a message to oneself is not slowed down when it repeats. */
  private readonly ticks = new MessageChannel();

  constructor(private readonly post: (reply: Reply) => void) {
    this.ticks.port1.onmessage = () => this.isScheduled && this.tick();
  }

  receive(request: Request): void {
    if (request.kind === 'ask') {
      const { id, question, given } = request;
      const settle = (value: unknown): void =>
        this.post({ run: this.current?.run ?? 0, heard: this.heard, answer: { id, value } });
      const session = this.open();
      if (session) session.answer(question, given, settle);
      else settle(undefined);
      if (session?.hasWork) this.schedule();
      return;
    }
    if (request.kind === 'open') {
      // While the user types, only the last of the texts that have queued up is read.
      this.opening = request;
    } else {
      const session = this.open();
      if (request.kind === 'go') session?.go(request.place);
      else if (request.kind === 'went') session?.go({ step: request.step });
      else if (request.kind === 'stop') session?.cancel();
      else if (session && request.kind === 'detail') session.detail = request.detail;
      else if (session && request.kind === 'unfold') session.unfolded = request.unfolded;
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
    this.post({ run, heard: this.heard, neighbours: session.neighbours() });
  }

  private open(): Session | undefined {
    if (this.opening) {
      const { run, setup, place, detail } = this.opening;
      this.opening = null;
      const last = this.current?.session;
      const session = last?.continuesAs(setup) ? last : new Session(setup);
      this.current = { run, session };
      session.detail = detail;
      // Most runs end within this slice. A move that has queued up then starts from `place`.
      workOn(session, FIRST_SLICE_MS);
      session.go(place);
      this.isFirstReply = true;
    }
    return this.current?.session;
  }

  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    this.ticks.port2.postMessage(null);
    // WebKit sends the message by way of its network process, and loses it if that has restarted.
    this.spareTick = setTimeout(() => this.tick(), SLICE_MS);
  }

  private tick(): void {
    this.isScheduled = false;
    clearTimeout(this.spareTick);
    this.open();
    if (!this.current) return;
    const { run, session } = this.current;
    // A request is answered before any more is recorded.
    if (!this.isAsked) workOn(session, SLICE_MS);
    if (session.takeArrival()) this.isAsked = true;

    const isDue =
      session.isComplete || this.isFirstReply || performance.now() > this.reportedAt + PROGRESS_MS;
    const progress = isDue ? session.takeProgress() : undefined;
    if (progress || this.isAsked) {
      const reply: Reply = {
        run,
        heard: this.heard,
        compiled: this.isFirstReply ? session.compiled() : undefined,
        progress,
        shown: this.isAsked || session.needsShowing ? session.shown() : undefined,
      };
      this.post(reply);
      [this.isFirstReply, this.isAsked] = [false, false];
    }
    if (progress) this.reportedAt = performance.now();
    if (session.hasWork) this.schedule();
  }
}

function workOn(session: Session, milliseconds: number): void {
  const deadline = performance.now() + milliseconds;
  while (session.hasWork && performance.now() < deadline) session.work();
}

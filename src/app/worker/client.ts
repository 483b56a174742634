// The page's end of the worker. It drops late replies, and replaces a worker that is stuck or dead.

import type { Detail } from '../../core/base/snapshot';
import type { Neighbours, Place, Reply, Request, Setup, Shown } from './protocol';
import type { AnswerTo, ArgumentsOf, Question } from './questions';
import { spawn } from './spawn';

/** A worker that owes a reply and has been silent for this long is not worth waiting for. */
const PATIENCE_MS = 700;
/** A worker that the browser has ended says nothing, so silence is all there is to go by. */
const SILENCE_MS = 5000;

export type News = Pick<Reply, 'compiled' | 'progress' | 'shown'>;

interface Listener {
  readonly onReply: (reply: News) => void;
  /** Told what a move forwards would show, when that is known in advance. */
  readonly onAhead?: (next: Shown) => void;
  readonly onCrash: (message: string) => void;
}

export class Client {
  private worker: Worker | null = null;
  private run = 0;
  /** When the worker was last heard from or asked, if it has more to say. */
  private owesReplySince: number | null = null;
  /** How many requests this worker was sent. A reply whose `heard` is less has more behind it. */
  private sent = 0;
  private asked = 0;
  private readonly awaited = new Map<number, (value: unknown) => void>();
  private isRecording = false;
  private isReportedSilent = false;
  private neighbours: Neighbours = {};
  private alarm: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly listener: Listener) {}

  /** Starts a new run, and cancels the one before. */
  open(setup: Setup, place: Place, detail: Detail = 'cells'): void {
    if (performance.now() - (this.owesReplySince ?? Infinity) > PATIENCE_MS) this.discard();
    this.worker ??= this.start();
    this.send({ kind: 'open', run: ++this.run, setup, place, detail });
    for (const settle of this.awaited.values()) settle(undefined);
    this.awaited.clear();
  }

  /** The answer is undefined if another run is opened first, or if this one did not start. */
  ask<Name extends Question>(
    question: Name,
    ...given: ArgumentsOf<Name>
  ): Promise<AnswerTo<Name> | undefined> {
    const id = ++this.asked;
    // A question changes nothing, so it is not counted among the requests.
    this.worker?.postMessage({ kind: 'ask', id, question, given } satisfies Request);
    return new Promise((settle) => this.awaited.set(id, settle as (value: unknown) => void));
  }

  /** The worker sends the steps next to the one shown in advance, so a move like the last need not wait. */
  go(place: Place): void {
    const isExpected =
      'direction' in place &&
      place.target.grain === this.neighbours.grain &&
      place.target.breakpoints.length === 0;
    const shown = isExpected ? this.neighbours[place.direction] : undefined;
    this.send(shown ? { kind: 'went', step: shown.step } : { kind: 'go', place });
    if (shown) this.listener.onReply({ shown });
  }

  send(request: Request): void {
    this.neighbours = {};
    if (this.owesReplySince === null) this.expectReply(true);
    this.sent++;
    this.worker?.postMessage(request);
  }

  private start(): Worker | null {
    const worker = spawn((reason) => {
      this.discard();
      this.listener.onCrash(reason);
    });
    if (!worker) return null;
    this.sent = 0;
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.answer) {
        this.awaited.get(data.answer.id)?.(data.answer.value);
        this.awaited.delete(data.answer.id);
        return;
      }
      // A reply about an earlier run shows only that the worker is alive.
      if (data.run !== this.run) {
        this.expectReply(this.owesReplySince !== null);
        return;
      }
      if (data.progress) this.isRecording = !data.progress.isComplete;
      this.expectReply(data.heard < this.sent || this.isRecording);
      if (data.shown) this.neighbours = {};
      if (!data.neighbours || this.isReportedSilent) this.listener.onReply(data);
      this.isReportedSilent = false;
      if (!data.neighbours || data.heard !== this.sent) return;
      this.neighbours = data.neighbours;
      if (data.neighbours[1]) this.listener.onAhead?.(data.neighbours[1]);
    };
    return worker;
  }

  /** A silent worker is reported but left running, since it may only be slow. A reply ends the report. */
  private expectReply(isOwed: boolean): void {
    clearTimeout(this.alarm);
    this.owesReplySince = isOwed ? performance.now() : null;
    if (isOwed)
      this.alarm = setTimeout(() => {
        this.isReportedSilent = true;
        this.listener.onCrash('It no longer answers.');
      }, SILENCE_MS);
  }

  private discard(): void {
    this.worker?.terminate();
    this.worker = null;
    this.expectReply(false);
  }
}

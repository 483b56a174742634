// The limit on memory. Steps tell the world what they allocate, before they do. Most of that is soon
// garbage, so the total refuses nothing: it only says when memory could be full. A census then finds
// what is really in use, and only that is held against the limit.
//
// States never change, so a census need only add what is new since the last. That total includes
// what has died since, so everything is counted afresh before a program is refused.
//
// Checkpoints keep old data alive, but are only there for speed. So those that keep too much are
// dropped, and none counts against the program.

import { LimitError } from '../base/limits';
import { cellsAt, type ControlEvent } from '../base/snapshot';
import { levelsIn } from '../machines/common/layers/contexts';
import { WORD_BYTES, WORDS } from '../runtime/footprint';
import type { World } from '../runtime/world';
import { Census } from './census';
import type { Checkpoints } from './checkpoints';
import type { Run } from './run';

/** Shares of the limit: what checkpoints may keep after a census, and the least between two. */
const FOR_CHECKPOINTS = 0.09;
const BETWEEN_CENSUSES = 0.06;
/** The share that a replay may take on top of all that. A census needs as much for itself. */
const FOR_REPLAYS = 0.5;

/** Machines push cells without telling the world, so the depth is read after every so many steps. */
export const DEPTH_INTERVAL = 256;

export class Budget {
  private census = new Census();
  private cells = 0;
  private lastCapture = 0;
  /** What a control event leaves behind: a prompt or a continuation, with a layer for each level. */
  private readonly eventWords: number;

  /** Holds the run to so many bytes from now on. */
  constructor(
    private readonly run: Run,
    private readonly checkpoints: Checkpoints,
    private readonly bytes: number,
  ) {
    const { world } = run;
    this.eventWords = WORDS.cell + 2 * levelsIn(run);
    checkpoints.spareWords = (FOR_REPLAYS * bytes) / WORD_BYTES;
    // Nothing is known of a run that is taken up again, until its first census.
    world.nextCensus = world.step === 0 ? this.roomBeside(0) : 0;
    world.takeCensus = (pending) => this.takeCensus(pending);
  }

  /** Call it after each step whose number is a multiple of `DEPTH_INTERVAL`. */
  noteDepth(): void {
    const { engine, upcoming, world } = this.run;
    const cells = upcoming ? cellsAt(engine.depth(upcoming)) : 0;
    // A step can also bring back any number of cells that exist already.
    world.wordsSpent += WORDS.cell * Math.max(0, Math.min(cells - this.cells, DEPTH_INTERVAL));
    this.cells = cells;
  }

  /** A capture can keep cells that no reading of the depth saw. `copied` is their number, if known. */
  noteEvent(event: ControlEvent, copied: number, world: World): void {
    world.wordsSpent += this.eventWords;
    if (event !== 'capture') return;
    const pushed = Math.min(world.step - this.lastCapture, copied || Infinity, DEPTH_INTERVAL);
    world.wordsSpent += WORDS.cell * pushed;
    this.lastCapture = world.step;
  }

  /** `pending` is what the current step has reserved, which no state points at yet. */
  private takeCensus(pending: number): void {
    const most = this.bytes / WORD_BYTES;
    const isUpdate = this.census.words > 0;
    let fits = this.countWithin(most - pending);
    if (!fits && isUpdate) {
      this.census = new Census();
      fits = this.countWithin(most - pending);
    }
    const { census } = this;
    if (!fits) {
      this.census = new Census();
      throw new LimitError('memoryBytes', null, this.bytes);
    }
    const withCheckpoints = census.fork();
    const allowed = census.words + FOR_CHECKPOINTS * most;
    this.checkpoints.keepOnly((checkpoint) => withCheckpoints.admit(checkpoint, allowed));
    const { world } = this.run;
    world.nextCensus = world.wordsSpent + this.roomBeside(census.words + pending);
  }

  /** Brings the census up to date, and says whether it found at most so many words. */
  private countWithin(most: number): boolean {
    const { census, run } = this;
    const { world } = run;
    census.atomsMade = world.atomsMade;
    census.forget([world, world.compared]);
    return census.count([run.stateInHand(), run.forms, world], most);
  }

  private roomBeside(used: number): number {
    return Math.round(((1 + BETWEEN_CENSUSES) * this.bytes) / WORD_BYTES - used);
  }
}

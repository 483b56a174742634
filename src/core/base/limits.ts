// The limits that keep any program from taking the page down, and the error for passing one.

import { ProgramError, type Span } from './errors';
import { numeral } from './text';

/** Reaching a limit is fine; passing one is a `limit` error. */
export const LIMITS = {
  programBytes: 256_000,
  lectureBytes: 256_000,
  lectureStops: 1000,
  nesting: 500,
  steps: 10_000_000,
  cells: 2_000_000,
  work: 50_000_000,
  memoryBytes: 270_000_000,
  digits: 100_000,
  elements: 1_000_000,
  outputBytes: 1_000_000,
} as const;

export type Limit = keyof typeof LIMITS;

const MESSAGES: Record<Limit, (most: string) => string> = {
  programBytes: (most) => `The program is longer than the limit of ${most} bytes (256 kB).`,
  lectureBytes: (most) => `The lecture is longer than the limit of ${most} bytes (256 kB).`,
  lectureStops: (most) => `The lecture has more than the limit of ${most} slides and stops.`,
  nesting: (most) => `The nesting here is deeper than the limit of ${most} levels.`,
  steps: (most) => `The program was still running at the limit of ${most} steps. It may never end.`,
  cells: (most) =>
    `The stacks grew past the limit of ${most} cells. A loop or a recursion here may never end.`,
  work: (most) => `The work inside steps passed the limit of ${most} cells copied or visited.`,
  memoryBytes: (most) => `The program needs more memory than the limit of ${most} bytes.`,
  digits: (most) => `This integer is longer than the limit of ${most} digits.`,
  elements: (most) => `This string or vector is longer than the limit of ${most} elements.`,
  outputBytes: (most) => `The output grew past the limit of ${most} bytes (1 MB).`,
};

/** In place of the message for `cells`, where tail calls would have kept the stacks low. */
export const TAIL_CALLS_OFF = {
  cause: `The stacks grew past the limit of ${numeral(LIMITS.cells)} cells, because tail calls are off: each turn of this loop leaves a return address.`,
  remedy: 'Turn them on with the option tailCalls, or the flag --tail-calls.',
} as const;

export class LimitError extends ProgramError {
  constructor(
    readonly limit: Limit,
    span: Span | null = null,
    most: number = LIMITS[limit],
  ) {
    super('limit', MESSAGES[limit](numeral(most)), span);
  }
}

export function byteLength(text: string): number {
  return /^[\0-\x7f]*$/.test(text) ? text.length : new TextEncoder().encode(text).length;
}

export function isTooLong(text: string): boolean {
  return text.length > LIMITS.programBytes || byteLength(text) > LIMITS.programBytes;
}

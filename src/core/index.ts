// The public API. Everything exported here is kept for good.

export { machines, record, run } from './api';
export { decodeLink, encodeLink } from './link';
export type { DecodedLink, LinkState } from './link';
export type { Options } from './options';
export type { Outcome } from './recording/recording';
export type { Snapshot } from './snapshot';

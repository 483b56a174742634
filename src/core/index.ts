// The public API. Everything exported here is kept for good.

export { machines, record, run } from './api';
export { types } from './typing';
export { decodeLink, encodeLink } from './settings/link';
export type { DecodedLink, LinkState } from './settings/link';
export type { Options } from './settings/options';
export type { Outcome } from './recording/recording';
export type { Snapshot } from './base/snapshot';

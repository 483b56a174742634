// Real implementations of continuations, each with the machine that is nearest to it.
// docs/runtimes.md has the sources, and tests/bench/systems/measure.js writes the times.

import times from './yield-times.json';

export interface RealSystem {
  readonly name: string;
  readonly machine: string;
  /** Set if it was measured: its version, and the time of one yield at each of `YIELD_DEPTHS`. */
  readonly measured?: { readonly version: string; readonly nanoseconds: readonly number[] };
}

export const YIELD_DEPTHS: readonly number[] = times.depths;

export const REAL_SYSTEMS: readonly RealSystem[] = [
  { name: 'Guile', machine: 'flat', measured: times.systems.guile },
  { name: 'GHC', machine: 'flat' },
  { name: 'Racket', machine: 'split', measured: times.systems.racket },
  { name: 'Chez call/cc', machine: 'split', measured: times.systems.chez },
  { name: 'Chez call/1cc', machine: 'split', measured: times.systems.chezOneShot },
  { name: 'Gambit', machine: 'split' },
  { name: 'OCaml', machine: 'fibers', measured: times.systems.ocaml },
  { name: 'Wasmtime', machine: 'fibers' },
  { name: 'Java’s virtual threads', machine: 'cps-segments' },
  { name: 'CHICKEN', machine: 'cps-heap' },
];

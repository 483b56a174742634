// One column of addressed cells, as §6 of Asai and Kitani and §6 of Fujii and Asai describe it.
//
// The cells from the reset pointer rp up to the stack pointer sp are the current region: what an
// operator captures. Right under it lie the previous rp and a return address, and under those the
// previous region. So a delimiter moves no cell, but a capture and a resumption copy every one.

import { impossible } from '../../../base/errors';
import { cons, elements, sizeOf, type Link, type List } from '../../../base/list';
import { WORDS } from '../../../runtime/footprint';
import type { Prompt } from '../../../runtime/prompts';
import type { World } from '../../../runtime/world';
import { isRet, onlyReturns, returnOn, under } from '../vm/stack';
import type { StackCell, CodePointers, Ret, SavedRp, VmStack } from '../vm/stack';
import type { CodeContexts, CodeContinuation } from '../vm/state';

/**
 * The column is a persistent list, so that states share it. A pointer into it is the list of the
 * cells under that address, and the address is that list's size. So the stack s is also sp.
 */
export type Memory = CodeContinuation<FlatRegisters>;

export interface FlatRegisters {
  readonly rp: VmStack;
  /**
   * The return addresses that composed resumptions pushed in this region, top first. No rule reads
   * this: it lets the picture find `vm`'s trail without a walk down the column.
   */
  readonly callers: List<Link<StackCell>>;
}

/** A copy of a region, in the heap. */
export interface SavedRegion {
  readonly c: CodePointers;
  /** Lowest first. */
  readonly cells: readonly StackCell[];
  /** How many cells lie at or under each caller's return address, top first. */
  readonly callers: readonly number[];
}

export const FLAT_CONTEXTS: CodeContexts<FlatRegisters, SavedRegion> = {
  empty: { rp: null, callers: null },
  isFinal: ({ s }) => s.size === 1,
  stacks: ({ s }) => [s],
  unwind: (K) => (regionSize(K) > 0 ? ['pop-trail', popCaller(K)] : ['pop-meta', leave(K)]),

  delimit,
  save: (K, _, world) => copyOut(K, world),
  // sp := rp
  clear: ({ registers: { rp } }) => memory(null, rp, rp, null),
  leave: (K) => K.registers.rp && leave(K),
  reinstate: copyIn,
  tags: {
    nearest: ({ registers: { rp } }) => rp && savedRpOn(rp).prompt,
    onlyReturns: (K, world) => onlyReturns(K, K.registers.rp, world),
  },
  compose: (saved, K, world) => copyIn(saved, pushCaller(K), world),
};

function regionSize({ s: sp, registers: { rp } }: Memory): number {
  return sizeOf(sp) - sizeOf(rp);
}

/** push Ret c */
function pushCaller({ c, s: sp, registers: { rp, callers } }: Memory): Memory {
  const top = cons(returnTo(c), sp);
  return memory(null, top, rp, cons(top, callers));
}

/** pop Ret c */
function popCaller({ s: sp, registers: { rp, callers } }: Memory): Memory {
  return memory(returnOn(sp).c, under(sp), rp, callers?.tail ?? null);
}

/** push Ret c; push rp; rp := sp */
function delimit({ c, s: sp, registers: { rp, callers } }: Memory, prompt: Prompt): Memory {
  const top = cons<StackCell>({ kind: 'pointer', prompt, rp, callers }, cons(returnTo(c), sp));
  return memory(null, top, top, null);
}

/** sp := rp; pop rp; pop Ret c */
function leave({ registers }: Memory): Memory {
  const { rp, callers } = savedRpOn(registers.rp);
  const sp = under(registers.rp);
  return memory(returnOn(sp).c, under(sp), rp, callers);
}

/** The cells M[rp..sp], copied to a new block. */
function copyOut(K: Memory, world: World): SavedRegion {
  // The block has a word for each cell, and up to two for each caller.
  world.copy(regionSize(K), 1);
  world.allocated += regionSize(K);
  world.reserve(2 * sizeOf(K.registers.callers));
  const cells = new Array<StackCell>(regionSize(K));
  for (let i = cells.length - 1, { s } = K; i >= 0 && s; i--, s = s.tail) cells[i] = s.head;
  const base = sizeOf(K.registers.rp);
  const callers = Array.from(elements(K.registers.callers), ({ size }) => size - base);
  return { c: K.c, cells, callers };
}

/** The block's cells, copied to the addresses from sp up. */
function copyIn(saved: SavedRegion, { s, registers }: Memory, world: World): Memory {
  const { c, cells } = saved;
  world.copy(cells.length);
  world.reserve(WORDS.link * saved.callers.length);
  let [sp, callers] = [s, registers.callers];
  for (const cell of cells) {
    const top = cons(cell, sp);
    if (isRet(cell) && !cell.call) callers = cons(top, callers);
    sp = top;
  }
  return memory(c, sp, registers.rp, callers);
}

function memory(
  c: CodePointers,
  sp: VmStack,
  rp: VmStack,
  callers: FlatRegisters['callers'],
): Memory {
  return { c, s: sp, registers: { rp, callers } };
}

export function savedRpOn(s: VmStack): SavedRp {
  const cell = s?.head;
  return typeof cell === 'object' && cell.kind === 'pointer'
    ? cell
    : impossible('no saved reset pointer under the region');
}

function returnTo(c: CodePointers): Ret {
  return { kind: 'return', c, call: null, from: undefined };
}

// What a state still refers to. The search is bounded, so that a snapshot costs the same at any depth.

import type { Environment } from '../../runtime/environment';
import { contentsOf } from '../../runtime/equality';
import type { Program, Term } from '../../terms/terms';
import { childrenOf, termsOf } from '../../terms/walk';
import { is, type Continuation, type Value } from '../../runtime/values';
import type { BlockView, CellView, View } from '../../machines/machine';
import type { Run } from '../run';
import { savedCells, topOf, type Cells } from './top';

export interface References {
  /** Nearest the top of the stack first. */
  readonly continuations: readonly Continuation[];
  /** False if the search gave up, so that what it did not find may still be live. */
  readonly isComplete: boolean;
}

type Reference = Extract<Value, object> | NonNullable<Environment>;

export function findReferences(
  view: View,
  { globals }: Program,
  { engine, world }: Run,
  most: number,
): References {
  const continuations: Continuation[] = [];
  // A set visits what is added to it while it is iterated, so it is also the queue.
  const seen = new Set<Reference>();
  let isComplete = true;
  let cellsLeft = most;
  let termsLeft = 4 * most;

  const visit = (reference: Value | Environment | undefined): void => {
    if (typeof reference !== 'object' || reference === null) return;
    if (seen.size < 2 * most) seen.add(reference);
    else if (!seen.has(reference)) isComplete = false;
  };
  // Substitution puts values inside terms.
  const constantsIn = function* (term: Term): Generator<Value> {
    if (!engine.substitutes) return;
    for (const each of termsOf([{ kind: 'expression', term }])) {
      if (termsLeft-- <= 0) return void (isComplete = false);
      if (each.kind === 'constant') yield each.value;
      const owner = each.kind === 'assignment' ? each.target : each;
      if (owner.kind === 'global') yield world.peek(owner.global) ?? false;
    }
  };
  const heldBy = (cell: CellView): (Value | Environment)[] => {
    switch (cell.kind) {
      case 'value':
        return [cell.value];
      case 'env':
        return [cell.environment];
      case 'data':
        return [cell.environment ?? null, ...cell.values];
      case 'term':
        return [...constantsIn(cell.term)];
      case 'frame': {
        const { term, hole, environment, evaluated } = cell.frame;
        const rest = childrenOf(term).filter((part) => part !== hole && !evaluated.has(part));
        return [
          environment,
          ...evaluated.values(),
          ...rest.flatMap((part) => [...constantsIn(part)]),
        ];
      }
      case 'saved':
        return cell.bands.flatMap((band) => savedCells(band)).flatMap(heldBy);
      case 'return':
      case 'pointer':
        return [];
    }
  };
  const visitCells = (run: Cells): void => {
    const allowed = Math.min(cellsLeft, most / 4);
    if (run.size > allowed) isComplete = false;
    cellsLeft -= Math.min(run.size, allowed);
    const top = topOf(run, 0, allowed);
    for (const { cell } of top.flatMap(({ cells }) => cells))
      for (const held of heldBy(cell)) visit(held);
    for (const { view } of top)
      for (const held of view.prompt?.payload?.written.operands ?? []) visit(held ?? undefined);
    if (world.raising && top.at(-1)?.isFollowed) isComplete = false;
  };

  const blocks = new Set<number>();
  const visitBlocks = (first: BlockView | null | undefined): void => {
    for (let block = first; block && !blocks.has(block.id); block = block.next()) {
      if (cellsLeft <= 0) return void (isComplete = false);
      const { id, size, cells } = block;
      blocks.add(id);
      visitCells({ size, segments: () => [{ cells, frames: () => [] }] });
    }
  };

  view.bands.forEach(visitCells);
  visitBlocks(view.continuesIn);
  for (const global of globals) {
    const value = world.peek(global);
    // Most globals are functions that close over nothing.
    if (value !== undefined && !(is(value, 'closure') && value.environment === null)) visit(value);
  }
  for (const reference of seen) {
    if ('binder' in reference) {
      visit(reference.value);
      visit(reference.outer);
    } else if (reference.kind === 'closure') {
      visit(reference.environment);
      for (const constant of constantsIn(reference.lambda)) visit(constant);
    } else if (reference.kind === 'continuation') {
      continuations.push(reference);
      if (world.isSpent(reference)) continue;
      if (reference.reach?.depth === 'deep')
        for (const held of reference.reach.prompt.payload?.written.operands ?? [])
          visit(held ?? undefined);
      const saved = engine.viewSaved(reference);
      visitCells(saved);
      visitBlocks(saved.continuesIn);
    } else if (reference.kind === 'primitive') {
      for (const part of reference.deferred?.call ?? []) visit(part ?? undefined);
      visit(reference.recipe?.cell);
    } else if (reference.kind === 'box') {
      visit(world.peek(reference));
    } else if (
      'initial' in reference
        ? reference.initial.length > most
        : 'size' in reference && reference.size > most
    ) {
      isComplete = false;
    } else {
      for (const part of contentsOf(reference, world)) visit(part);
    }
  }
  return { continuations, isComplete };
}

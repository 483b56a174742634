// The types that go on cards. They are empty at the first picture, and types/store.ts fills them in.

import { useMemo } from 'react';
import { create } from 'zustand';
import type { Card, Snapshot } from '../../core/base/snapshot';
import type { Setup } from '../worker/protocol';
import { comparesOperators, runsEarlier } from './state';

interface CardTypes {
  readonly source: string | null;
  /** By where the capture starts. */
  readonly byOffset: ReadonlyMap<number, string>;
}

export const NO_CARD_TYPES: CardTypes = { source: null, byOffset: new Map() };

export const useCardTypes = create(() => NO_CARD_TYPES);

/** Gives the function that puts each continuation's type on its card, in a snapshot of this pane. */
export function useTypedCards(setup: Setup, pane: number): (snapshot: Snapshot) => Snapshot {
  const runsOther = comparesOperators(setup) || runsEarlier(setup, pane);
  const types = useCardTypes(({ source, byOffset }) =>
    source === setup.source && byOffset.size > 0 && !runsOther ? byOffset : null,
  );
  return useMemo(() => {
    const typed = (card: Card): Card => {
      const type = card.span && types?.get(card.span.from);
      return type ? { ...card, type } : card;
    };
    return (snapshot) =>
      types
        ? { ...snapshot, heap: { ...snapshot.heap, cards: snapshot.heap.cards.map(typed) } }
        : snapshot;
  }, [types]);
}

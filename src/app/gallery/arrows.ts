import type { KeyboardEvent } from 'react';

/** ↓ and ↑ go through the search box and the entries; → and ← between an entry's syntaxes. */
export function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const { key, target, currentTarget } = event;
  if (!(target instanceof Element)) return;
  const row = target.closest('.search, li');
  const rows = Array.from(currentTarget.querySelectorAll('.search, li'));
  const controlOf = (offset: number): Element | null | undefined =>
    row && rows[rows.indexOf(row) + offset]?.querySelector('input, button');
  const neighbours: Partial<Record<string, Element | null>> = {
    ArrowDown: controlOf(1),
    ArrowUp: controlOf(-1),
    ArrowRight: target.nextElementSibling,
    ArrowLeft: target.previousElementSibling,
  };
  const next = neighbours[key];
  if (!(next instanceof HTMLButtonElement || next instanceof HTMLInputElement)) return;
  event.preventDefault();
  next.focus({ preventScroll: true });
  next.closest('li')?.scrollIntoView({ block: 'nearest' });
}

// The list that a menu or a submenu opens: where it lies, and the keys that move through it.

import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

/** Letters that are typed within this time of each other spell the start of one item. */
const SPELLING_MS = 1000;
/** A menu whose button is lower than this share of the window opens upwards. */
const LOW = 0.6;

export interface Opening {
  /** The button or the item that it belongs to. */
  readonly anchor: HTMLElement;
  readonly isByKey: boolean;
}

interface Props extends Opening {
  readonly isBeside?: boolean;
  /** Called for Esc, and in a submenu for the left arrow too. */
  readonly onLeave: () => void;
  readonly children: ReactNode;
}

export function Popup({ anchor, isByKey, isBeside = false, onLeave, children }: Props): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const spelt = useRef({ letters: '', at: 0 });
  const { top, bottom, left, right } = useBox(anchor);

  useLayoutEffect(() => {
    const element = list.current;
    element?.focus();
    if (!element || !isByKey) return undefined;
    const focusFirst = (): void => {
      if (document.activeElement === element) itemsIn(element)[0]?.focus();
    };
    focusFirst();
    // The items may still be loading.
    const observer = new MutationObserver(focusFirst);
    observer.observe(element, { childList: true });
    return () => observer.disconnect();
  }, [isByKey]);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey, timeStamp } = event;
    if (ctrlKey || metaKey || altKey || event.defaultPrevented) return;
    const items = itemsIn(list.current);
    const at = items.findIndex((item) => item === document.activeElement);
    const before = timeStamp - spelt.current.at < SPELLING_MS ? spelt.current.letters : '';
    const moves: Partial<Record<string, number>> = {
      ArrowDown: Math.min(at + 1, items.length - 1),
      ArrowUp: at < 0 ? -1 : Math.max(at - 1, 0),
      Home: 0,
      PageUp: 0,
      End: -1,
      PageDown: -1,
    };
    const move = moves[key];

    if (move !== undefined) items.at(move)?.focus();
    else if (key === 'Escape' || (key === 'ArrowLeft' && isBeside)) onLeave();
    else if (key === 'Enter' || (key === ' ' && before === '')) items[at]?.click();
    else if (key.length === 1) {
      spelt.current = { letters: before + key.toLowerCase(), at: timeStamp };
      itemSpelt(spelt.current.letters, items, at)?.focus();
    } else if (key !== 'Tab') return;
    event.preventDefault();
  }

  const side = isBeside ? 'beside' : bottom > LOW * innerHeight ? 'above' : 'below';
  const [x, y] = { beside: [right, top], above: [left, top], below: [left, bottom] }[side];
  return createPortal(
    <div
      ref={list}
      className="menu"
      role="menu"
      aria-labelledby={anchor.id}
      tabIndex={-1}
      data-side={side}
      style={{ '--x': `${Math.round(x ?? 0)}px`, '--y': `${Math.round(y ?? 0)}px` }}
      onKeyDown={onKeyDown}
    >
      {children}
    </div>,
    document.body,
  );
}

/** Where the element is in the window, also after that is resized or anything in it is scrolled. */
function useBox(element: HTMLElement): DOMRect {
  const [box, setBox] = useState(() => element.getBoundingClientRect());
  useLayoutEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    for (const type of ['resize', 'scroll'])
      addEventListener(type, () => setBox(element.getBoundingClientRect()), options);
    return () => listening.abort();
  }, [element]);
  return box;
}

function itemsIn(list: HTMLElement | null): HTMLElement[] {
  return Array.from(list?.querySelectorAll<HTMLElement>('.item:not([aria-disabled=true])') ?? []);
}

/** One letter, typed again and again, goes round the items that start with it. */
function itemSpelt(letters: string, items: HTMLElement[], at: number): HTMLElement | undefined {
  const start = letters.replace(/^(.)\1+$/, '$1');
  const from = start.length === 1 ? at + 1 : Math.max(at, 0);
  return [...items.slice(from), ...items.slice(0, from)].find(({ textContent }) =>
    textContent.toLowerCase().startsWith(start),
  );
}

// Parts of the page that are evaluated only after its first picture. See docs/architecture.md.

import { createElement, useEffect, type ComponentType, type ReactNode } from 'react';
import { create } from 'zustand';
import { useApp } from '../store/state';
import { showFailure } from './failure';
import { afterPaint } from './paint';

/** A program that is slow to give a picture must not keep its editor away. */
const PATIENCE_MS = 5000;

let queue: Promise<unknown> | undefined;

/** Runs `load` after the first picture, and after the loads before it. Keys are heard between them. */
export function afterFirstPicture(load: () => Promise<unknown>): void {
  queue = (queue ?? firstPicture())
    .then(() => new Promise((settle) => setTimeout(settle)))
    .then(load)
    .catch(showFailure);
}

/** Makes a hook for something that is loaded when the hook is first used. Until then it gives null. */
export function lateValue<Value>(load: () => Promise<Value>): () => Value | null {
  const useLoaded = create<{ readonly value: Value | null }>(() => ({ value: null }));
  let isAsked = false;
  const ask = (): void => {
    if (!isAsked) afterFirstPicture(async () => useLoaded.setState({ value: await load() }));
    isAsked = true;
  };
  return function useLate(): Value | null {
    useEffect(ask, []);
    return useLoaded().value;
  };
}

/** A component that is loaded when it is first rendered. `Meanwhile` stands in for it until then. */
export function late<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  Meanwhile: ComponentType<Props> = () => null,
): ComponentType<Props> {
  const useLoaded = lateValue(load);
  return function Late(props: Props): ReactNode {
    return createElement(useLoaded() ?? Meanwhile, props);
  };
}

async function firstPicture(): Promise<void> {
  await new Promise<void>((settle) => {
    const check = (): void => {
      const { report, crash } = useApp.getState();
      if (report === null && crash === null) return;
      unsubscribe();
      settle();
    };
    const unsubscribe = useApp.subscribe(check);
    check();
    setTimeout(settle, PATIENCE_MS);
  });
  // One frame gives the picture its room, and the next shows it.
  await afterPaint();
  await afterPaint();
}

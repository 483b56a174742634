// Starts a worker. The built page is one file, so the worker's script is a copy of the page's own.

import { reasonIn } from '../start/failure';

const EARLY = 'first';
/** The development server's worker does not announce itself. */
const LONGEST_START_MS = import.meta.env.DEV ? 0 : 1000;

let address: string | undefined;
let early: Worker | null = null;

/**
 * Starts the first worker before it is asked for, so that it gets ready while the page does. A browser
 * starts one only while the page is idle, so the page waits for this promise before it gets busy.
 */
export function spawnEarly(): Promise<unknown> {
  return new Promise((settle) => {
    // One that fails is dropped. The next then fails too, when there is a page to say so.
    early = spawn(() => {
      early?.terminate();
      early = null;
    }, EARLY);
    if (early) early.onmessage = settle;
    setTimeout(settle, LONGEST_START_MS);
  });
}

/** Called in a worker, as soon as it runs. A `Client` takes the message for a sign of life. */
export function announceIfEarly(): void {
  if (isEarlyWorker()) postMessage({});
}

export function isEarlyWorker(): boolean {
  return self.name === EARLY;
}

/** `onCrash` hears of an error in the worker. If the browser refuses to start one, this gives null. */
export function spawn(onCrash: (reason: string) => void, name = ''): Worker | null {
  try {
    const worker = early ?? newWorker(name);
    early = null;
    worker.onerror = (event) => {
      event.preventDefault();
      onCrash(event.message || 'The browser stopped the worker, or did not let it start.');
    };
    return worker;
  } catch (thrown) {
    queueMicrotask(() => onCrash(`The browser did not start a worker: ${reasonIn(thrown)}`));
    return null;
  }
}

function newWorker(name: string): Worker {
  if (import.meta.env.DEV) return new Worker('/src/app/worker/worker.ts', { type: 'module' });
  address ??= URL.createObjectURL(new Blob([ownScript()], { type: 'text/javascript' }));
  // A page that was opened from disk may start a classic worker, but not a module.
  return new Worker(address, { name });
}

/** A host or an extension may add scripts, but hardly a longer one. */
function ownScript(): string {
  const texts = Array.from(document.scripts, ({ text }) => text);
  return texts.reduce((longest, text) => (text.length > longest.length ? text : longest));
}

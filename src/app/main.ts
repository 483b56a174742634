// The page and its workers run this one script, so the built file holds the machines only once.

import '../diagram/theme.css';
import './ui/base.css';
import './ui/controls.css';
import './start/start.css';
import { restoreTheme } from './keeping/theme';
import { showFailure } from './start/failure';
import { afterPaint } from './start/paint';
import { announceIfEarly, spawnEarly } from './worker/spawn';

async function startPage(): Promise<void> {
  restoreTheme();
  // The frame in index.html is painted before any more is unpacked.
  await Promise.all([spawnEarly(), afterPaint()]);
  await import('./page');
}

async function startWorker(): Promise<void> {
  announceIfEarly();
  await import('./worker/worker');
}

(typeof document === 'undefined' ? startWorker() : startPage()).catch(showFailure);

// Times one yield in OCaml, Chez Scheme, Racket and Guile, and writes the times for the page to
// show. docs/runtimes.md gives the method. The four systems must be on PATH.

import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const DEPTHS = [10, 100, 1000, 10_000];
const ROUNDS = 15;
/** Two of the clocks count milliseconds, so a run must be much longer than one. */
const LEAST_SECONDS = 0.15;
const TIMES = new URL('../../../src/examples/yield-times.json', import.meta.url);

const CHEZ = ['scheme', '--program', 'yield.ss'];
const SYSTEMS = {
  ocaml: { version: ['ocamlopt', '-version'], command: ['./yield'] },
  chez: { version: ['scheme', '--version'], command: [...CHEZ, 'call/cc'] },
  chezOneShot: { version: ['scheme', '--version'], command: [...CHEZ, 'call/1cc'] },
  racket: { version: ['racket', '--version'], command: ['racket', 'yield.rkt'] },
  guile: { version: ['guile', '--version'], command: ['guile', '--auto-compile', 'yield.scm'] },
};

// The compilers leave files beside the sources, and Guile in its cache.
const folder = mkdtempSync(join(tmpdir(), 'shiftscope-'));
const options = { cwd: folder, env: { ...process.env, XDG_CACHE_HOME: folder }, stdio: 'pipe' };
const outputOf = ([program, ...rest]) => String(execFileSync(program, rest, options));
const secondsOf = ({ command, depth, yields }) => Number(outputOf([...command, depth, yields]));

function versionOf([program, ...rest]) {
  const { error, output } = spawnSync(program, rest);
  if (error) throw new Error(`${program} is not on PATH.`);
  return /\d+(\.\d+)+/.exec(output.join(''))[0];
}

function calibrated(command, depth) {
  const job = { command, depth, yields: 1000, best: Infinity };
  while (secondsOf(job) < LEAST_SECONDS) job.yields *= 2;
  return job;
}

function measure() {
  const versions = Object.values(SYSTEMS).map(({ version }) => versionOf(version));
  cpSync(new URL('.', import.meta.url), folder, { recursive: true });
  outputOf(['ocamlopt', 'yield.ml', '-o', 'yield']);
  outputOf(['raco', 'make', 'yield.rkt']);
  const jobs = Object.values(SYSTEMS).map(({ command }) =>
    DEPTHS.map((depth) => calibrated(command, depth)),
  );
  // The jobs take turns, so a busy spell falls on all alike.
  for (let round = 0; round < ROUNDS; round++)
    for (const job of jobs.flat()) job.best = Math.min(job.best, secondsOf(job));

  const perYield = ({ best, yields }) => Number(((best / yields) * 1e9).toPrecision(2));
  return Object.keys(SYSTEMS).map((id, i) => [
    id,
    { version: versions[i], nanoseconds: jobs[i].map(perYield) },
  ]);
}

try {
  const systems = Object.fromEntries(measure());
  writeFileSync(TIMES, `${JSON.stringify({ depths: DEPTHS, systems }, null, 2)}\n`);
  console.log(`Nanoseconds for one yield, at depths ${DEPTHS.join(', ')}:`);
  for (const [id, { version, nanoseconds }] of Object.entries(systems))
    console.log(`${id} ${version}: ${nanoseconds.join(', ')}`);
} finally {
  rmSync(folder, { recursive: true });
}

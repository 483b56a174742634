// A link names a step by its number, so a program must take the same steps in every release.
// A new program or machine adds a line to the fixture. No line that is there may change.

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { machines, run } from '../../src/core';
import { syntaxOfFile } from '../../src/core/syntax/decode';
import { GALLERY } from '../../src/examples';
import { LESSONS, THIRD_TOUR } from '../lecture/support';

const ROOT = new URL('../../', import.meta.url);

const files = ['src/examples/', 'tests/programs/ml/', 'tests/programs/scheme/'].flatMap((folder) =>
  readdirSync(new URL(folder, ROOT))
    .filter((name) => /\.(ml|rkt|pl)$/.test(name))
    .map((name) => folder + name),
);

const pinned = [
  ...files.sort().map((file) => ({
    name: file,
    source: readFileSync(new URL(file, ROOT), 'utf8'),
    syntax: syntaxOfFile(file),
    maxSteps: GALLERY.find((example) => file === `src/examples/${example.file}`)?.maxSteps,
  })),
  ...[...LESSONS, ...THIRD_TOUR].map(({ title, source }) => ({
    name: `“${title}”`,
    source,
    syntax: 'ml',
  })),
];

test('every example, lesson and test program takes its pinned number of steps on every machine', async () => {
  const lines = pinned.flatMap(({ name, source, syntax, maxSteps }) =>
    machines.flatMap(({ id }) => {
      const { steps } = run(source, { syntax, machine: id, maxSteps });
      return steps > 0 ? `${name} ${id} ${steps}\n` : [];
    }),
  );
  await expect(lines.join('')).toMatchFileSnapshot('../fixtures/step-counts.txt');
});

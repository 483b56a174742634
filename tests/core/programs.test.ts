// Each file in tests/programs says in its comments what it does:
//   expect: a line of output          error: kind at line N          order: right-to-left

import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { run } from '../../src/core';

const folder = new URL('../programs/', import.meta.url);
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
  /\.(ml|rkt)$/.test(name),
);

function annotations(source, key) {
  const comment = new RegExp(`\\(\\* ${key}: ?(.*?) \\*\\)$|; ${key}: ?(.*)$`, 'gm');
  return Array.from(source.matchAll(comment), (match) => match[1] ?? match[2]);
}

describe('a program does what its comments say', () => {
  test.each(files)('%s', (name) => {
    const source = readFileSync(new URL(name, folder), 'utf8');
    const [order] = annotations(source, 'order');
    const [error] = annotations(source, 'error');
    const lines = annotations(source, 'expect');
    expect(lines.length > 0 || error !== undefined).toBe(true);

    const outcome = run(source, { syntax: name.endsWith('.ml') ? 'ml' : 'scheme', order });
    const failure = outcome.error && `${outcome.error.kind} at line ${outcome.error.line}`;
    expect(failure, outcome.error?.message).toBe(error);
    expect(outcome.stdout.replace(/\n$/, '')).toBe(lines.join('\n'));
  });
});

// The manual's examples do what it says, and its links lead somewhere. docs/extending.md says how
// to write an example so that it is checked.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scripts } from '../../package.json';
import * as library from '../../src/core';
import { plain } from '../../src/core/base/text';
import { rehearse } from '../../src/lecture/rehearse';
import { PAGES, ROOT, type Block, type Page, type Table } from './pages';

const CLI = fileURLToPath(new URL('dist/cli/main.js', ROOT));
const SYNTAX_OF_TAG = { ocaml: 'ml', scheme: 'scheme', prolog: 'prolog' };
/** Equations, formats and sketches, which have nothing to run. */
const UNCHECKED_TAGS = ['', 'text', 'json', 'tsx'];

const matches = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), ([, found]) => found);

const optionsOf = ({ tag, settings }: Block): library.Options => ({
  syntax: SYNTAX_OF_TAG[tag],
  ...settings,
});

function checkProgram(block: Block): void {
  const claims = (words: string): string[] =>
    matches(block.text, new RegExp(`(?:\\(\\*|;|%) ${words} (.*?)(?: \\*\\))?$`, 'gm'));
  const [lines, [failure]] = [claims('prints'), claims('fails with')];
  expect(lines.length > 0 || failure !== undefined, 'it says what it does').toBe(true);

  const { stdout, error } = library.run(block.text, optionsOf(block));
  expect(error?.kind, error?.message).toBe(failure);
  expect(stdout).toBe(lines.map((line) => `${line}\n`).join(''));
}

function checkLibraryCalls({ text }: Block): void {
  expect(text).toContain('// =>');
  const body = text
    .replace(/^import .*$/gm, '')
    .replace(/^(.*);\s+\/\/ => (.*)$/gm, 'expect($1).toEqual($2);');
  const scope = { ...library, expect };
  new Function(...Object.keys(scope), body)(...Object.values(scope));
}

function checkCommands({ text }: Block, page: Page): void {
  const cwd = mkdtempSync(join(tmpdir(), 'shiftscope-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const block of page.blocks)
    if (block.settings.file) writeFileSync(join(cwd, block.settings.file), block.text);

  const script = [
    'shiftscope() { "$NODE" "$CLI" "$@"; }',
    'exec 2>&1',
    ...matches(text, /^\$ (.*)$/gm),
  ].join('\n');
  const env = { ...process.env, NODE: process.execPath, CLI };
  const { stdout } = spawnSync('sh', ['-c', script], { cwd, env, encoding: 'utf8' });
  expect(stdout).toBe(`${text}\n`.replace(/^\$ .*\n/gm, ''));
}

function checkLecture({ text }: Block): void {
  const { slides, problems } = rehearse(text);
  expect(problems).toEqual([]);
  expect(slides).not.toEqual([]);
}

function checkExcerpt({ tag, settings, text }: Block): void {
  const quoted = tag === 'diff' ? matches(text, /^[ -](.*)$/gm).join('\n') : text;
  expect(readFileSync(new URL(settings.from, ROOT), 'utf8')).toContain(quoted);
}

function checkScripts({ text }: Block): void {
  expect(text, 'the command belongs in a console block').not.toMatch(/\bshiftscope /);
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(matches(text, /npm run (\S+)/g)));
}

const CHECKS: Record<string, (block: Block, page: Page) => void> = {
  ocaml: checkProgram,
  scheme: checkProgram,
  prolog: checkProgram,
  js: checkLibraryCalls,
  console: checkCommands,
  markdown: checkLecture,
  ts: checkExcerpt,
  diff: checkExcerpt,
  sh: checkScripts,
};

/** A row's step is in the column `step`, or in a column for each machine. */
function checkSteps({ rows, blockAbove }: Table): void {
  const columns = Object.keys(rows[0]).filter(
    (column) => column === 'step' || library.machines.some(({ id }) => id === column),
  );
  expect(columns).not.toEqual([]);
  for (const column of columns) {
    const options = { ...optionsOf(blockAbove), ...(column !== 'step' && { machine: column }) };
    const recording = library.record(blockAbove.text, options);
    for (const row of rows)
      expect(plain(recording.snapshot(Number(row[column])).program)).toBe(row['the program now']);
  }
}

function isBroken(link: string, from: Page): boolean {
  const target = new URL(link, from.url);
  if (target.protocol !== 'file:') return false;
  if (!target.hash) return !existsSync(target);
  const page = PAGES.find(({ url }) => url.pathname === target.pathname);
  return !page?.anchors.includes(target.hash.slice(1));
}

describe.each(PAGES.map((page) => [page.path, page] as const))('%s', (_, page) => {
  test('has no broken link', () => {
    expect(page.links.filter((link) => isBroken(link, page))).toEqual([]);
  });

  for (const block of page.blocks.filter(({ tag }) => !UNCHECKED_TAGS.includes(tag)))
    test(`${block.tag}: ${block.text.split('\n')[0]}`, () => {
      expect(Object.keys(CHECKS)).toContain(block.tag);
      CHECKS[block.tag](block, page);
    });

  for (const table of page.tables.filter(({ rows }) => 'the program now' in rows[0]))
    test(`the steps of ${table.blockAbove?.text}`, () => checkSteps(table));
});

test('the README links to every page, and counts the machines', () => {
  const [readme, ...others] = PAGES;
  expect(readme.links).toEqual(expect.arrayContaining(others.map(({ path }) => path)));
  expect(readFileSync(readme.url, 'utf8')).toContain(`${library.machines.length} machines`);
});

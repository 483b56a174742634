// The manual, read as the code blocks, tables, links and headings of its pages.

import { readdirSync, readFileSync } from 'node:fs';
import { Marked, type Token } from 'marked';

export const ROOT = new URL('../../', import.meta.url);

export interface Block {
  readonly tag: string;
  /** The `key=value` pairs after the tag. */
  readonly settings: Readonly<Record<string, string>>;
  readonly text: string;
}

export interface Table {
  readonly rows: readonly Readonly<Record<string, string>>[];
  readonly blockAbove: Block | undefined;
}

export interface Page {
  readonly path: string;
  readonly url: URL;
  readonly blocks: Block[];
  readonly tables: Table[];
  readonly links: string[];
  readonly anchors: string[];
}

function blockOf(info: string, text: string): Block {
  const [tag = '', ...pairs] = info.split(' ');
  return { tag, settings: Object.fromEntries(pairs.map((pair) => pair.split('='))), text };
}

/** As GitHub makes it. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d_ -]/gu, '')
    .replaceAll(' ', '-');
}

const withoutTicks = ({ text }: { text: string }): string => text.replaceAll('`', '');

function readPage(path: string): Page {
  const url = new URL(path, ROOT);
  const page: Page = { path, url, blocks: [], tables: [], links: [], anchors: [] };
  const marked = new Marked();
  marked.walkTokens(marked.lexer(readFileSync(url, 'utf8')), (token: Token) => {
    if (token.type === 'code') page.blocks.push(blockOf(token.lang ?? '', token.text));
    if (token.type === 'heading') page.anchors.push(anchorOf(token.text));
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    if (token.type === 'table') {
      const columns = token.header.map(withoutTicks);
      const rows = token.rows.map((cells) =>
        Object.fromEntries(cells.map((cell, i) => [columns[i], withoutTicks(cell)])),
      );
      page.tables.push({ rows, blockAbove: page.blocks.at(-1) });
    }
  });
  return page;
}

export const PAGES: readonly Page[] = [
  'README.md',
  ...readdirSync(new URL('docs/', ROOT))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
].map(readPage);

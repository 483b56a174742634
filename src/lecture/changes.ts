// What a slide changes in an earlier slide's program, as tables with the two side by side. Each is a
// page that a projector can show whole.

import { count } from '../core/base/text';
import type { EarlierProgram } from '../core/recording/comparison';
import { escapeXml } from '../export/svg/xml';
import { diffOf, type DiffLine, type DiffRow } from './diff';
import type { Html } from './lecture';

const PAGE_ROWS = 25;
/** Type is sized for at least so many characters, and at most so many. A longer line wraps. */
const COLUMNS = { least: 44, most: 72 };

/** A number stands for so many lines that are the same, and are left out. */
type Row = DiffRow | number;

export function changesTo({ source, titles }: EarlierProgram, after: string): Html[] {
  const rows = withGaps(diffOf(source, after));
  if (rows.length === 0) return ['<p>The program is the same as before.</p>'];
  const pages = pagesOf(rows);
  // Every page has type of the same size.
  const height = Math.max(...pages.map(({ length }) => length)) + 1;
  const width = rows.reduce<number>((most, row) => Math.max(most, widthOf(row)), COLUMNS.least);
  const sizes = `--rows: ${height}; --columns: ${Math.min(width, COLUMNS.most)}`;
  return pages.map((page, index) => {
    const place = pages.length > 1 ? ` <small>${index + 1} of ${pages.length}</small>` : '';
    const head = `<tr><td></td><th>Before: ${escapeXml(titles.earlier)}</th><td></td><th>After${place}</th></tr>`;
    return `<table class="changes" style="${sizes}"><thead>${head}</thead><tbody>${page.map(rowHtml).join('')}</tbody></table>`;
  });
}

/** Keeps one line on each side of a change, unless that is empty. */
function withGaps(rows: readonly DiffRow[]): Row[] {
  const isChange = (index: number): boolean => rows[index]?.isSame === false;
  const isNear = (row: DiffRow, index: number): boolean =>
    isChange(index) || (widthOf(row) > 0 && (isChange(index - 1) || isChange(index + 1)));
  const kept: Row[] = [];
  let gap: DiffRow[] = [];
  for (const [index, row] of rows.entries()) {
    if (!isNear(row, index)) {
      gap.push(row);
      continue;
    }
    if (kept.length > 0) kept.push(...(gap.length > 1 ? [gap.length] : gap));
    kept.push(row);
    gap = [];
  }
  return kept;
}

/** As few pages as will do, each ended at a gap or an empty line if it can be. */
function pagesOf(rows: readonly Row[]): Row[][] {
  const isBreak = (row: Row | undefined): boolean => row !== undefined && widthOf(row) === 0;
  const pages: Row[][] = [];
  for (let rest = rows; rest.length > 0;) {
    const left = Math.ceil(rest.length / PAGE_ROWS);
    const [least, even] = [rest.length - (left - 1) * PAGE_ROWS, Math.ceil(rest.length / left)];
    const breaks = Array.from({ length: PAGE_ROWS + 1 }, (_, i) => i)
      .filter((i) => i >= least - 1 && i > 0 && left > 1 && isBreak(rest[i]))
      .sort((a, b) => Math.abs(a - even) - Math.abs(b - even));
    const [end = even] = breaks;
    pages.push(rest.slice(0, end));
    rest = rest.slice(breaks.length > 0 ? end + 1 : end);
  }
  return pages;
}

function widthOf(row: Row): number {
  const lengthOf = (line: DiffLine | null): number =>
    line?.words.reduce((sum, { text }) => sum + text.length, 0) ?? 0;
  return typeof row === 'number' ? 0 : Math.max(lengthOf(row.before), lengthOf(row.after));
}

function rowHtml(row: Row): Html {
  if (typeof row === 'number')
    return `<tr class="gap"><td></td><td colspan="3">${count(row, 'line')} the same</td></tr>`;
  const { before, after, isSame } = row;
  return `<tr>${sideHtml(before, isSame ? null : 'del')}${sideHtml(after, isSame ? null : 'ins')}</tr>`;
}

function sideHtml(line: DiffLine | null, tag: 'del' | 'ins' | null): Html {
  if (!line) return '<td></td><td></td>';
  if (!tag)
    return `<td>${line.number} </td><td>${line.words.map(({ text }) => escapeXml(text)).join('')}</td>`;
  const code = line.words
    .map(({ text, isChanged }) =>
      isChanged ? `<${tag}>${escapeXml(text)}</${tag}>` : escapeXml(text),
    )
    .join('')
    .replaceAll(`</${tag}><${tag}>`, '');
  const [style, sign] = tag === 'del' ? ['removed', '−'] : ['added', '+'];
  return `<td class="${style}">${line.number}${sign}</td><td class="${style}">${code}</td>`;
}

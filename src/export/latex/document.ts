// A whole LaTeX document: the program, and a table of the steps of each run.

import { LINE_END } from '../../core/syntax/common/source';
import type { Comparison } from '../../core/recording/comparison';
import type { Recording } from '../../core/recording/recording';
import { findStop } from '../../core/recording/search';
import type { Detail } from '../../core/base/snapshot';
import { count, numeral } from '../../core/base/text';
import { EXPORT_LIMITS, stepsIn, type Range, type Steps, type Writing } from '../range';
import { escaped } from './escape';
import { rowWriter, type TableRow } from './rows';
import { tableOf } from './table';

const SOURCE_LINES = 60;
const LONGEST_LINE = 1000;

const PREAMBLE = String.raw`% Made by shiftscope. Compile it with pdflatex.
\documentclass{article}
\usepackage[a4paper,landscape,margin=15mm,includefoot]{geometry}
\usepackage{amssymb,array,booktabs,longtable}
% A column that takes this share of the line, and breaks its text into lines.
\newcolumntype{L}[1]{>{\raggedright\arraybackslash\ttfamily\frenchspacing}p{\dimexpr#1\linewidth-2\tabcolsep\relax}}
\setlength{\parindent}{0pt}
\renewcommand{\arraystretch}{1.2}
\begin{document}
\footnotesize\raggedright\frenchspacing`;

/** Compared runs take different steps, so each has a table of its own over the same stretch. */
export function* writeLatex(
  comparison: Comparison,
  range: Range,
  detail: Detail = 'cells',
): Writing<string> {
  const { recordings, operators, titles, longest } = comparison;
  const [froms, tos] = [comparison.stepsAt(range.from), comparison.stepsAt(range.to)];
  const sections = [sourceOf(longest.source)];
  let cutAt: number | null = null;
  for (const [pane, recording] of recordings.entries()) {
    const own = { ...range, from: froms[pane] ?? 0, to: tos[pane] ?? 0 };
    const chosen = stepsIn(own, EXPORT_LIMITS.rows, findStop.bind(null, recording));
    const rowAt = rowWriter(recording, detail);
    const rows: TableRow[] = [];
    for (const step of recording.program ? chosen.steps : []) {
      yield (pane + rows.length / chosen.steps.length) / recordings.length;
      rows.push(rowAt(step));
    }
    const operator = operators[pane] ? `, with \\texttt{${operators[pane].name}}` : '';
    sections.push([
      `\\subsection*{${escaped(titles[pane] ?? recording.machine.name, LONGEST_LINE)}${operator}}`,
      ...(rows.length > 0 ? tableOf(rows) : []),
      ...endingOf(recording, chosen),
    ]);
    if (chosen.cutAt !== null)
      cutAt = Math.min(cutAt ?? Infinity, comparison.timelineStep(recording, chosen.cutAt));
  }
  const body = sections.map((lines) => lines.join('\n'));
  return { content: [PREAMBLE, ...body, '\\end{document}\n'].join('\n\n'), cutAt };
}

function sourceOf(source: string): string[] {
  const lines = source.trimEnd().split(LINE_END);
  const more = lines.length - SOURCE_LINES;
  return [
    '\\subsection*{Program}',
    ...lines.slice(0, SOURCE_LINES).map((line) => `\\mbox{}${typed(line)}\\par`),
    ...(more > 0 ? [`\\ldots\\ and ${count(more, 'more line')}.`] : []),
  ];
}

function endingOf({ steps: last, error }: Recording, { steps, cutAt }: Steps): string[] {
  if (cutAt !== null)
    return [`The table ends at its limit of ${numeral(EXPORT_LIMITS.rows)} rows. The run goes on.`];
  return error && steps.at(-1) === last ? [`The run stops here. ${typed(error.message)}`] : [];
}

function typed(text: string): string {
  return `\\texttt{${escaped(text, LONGEST_LINE)}}`;
}

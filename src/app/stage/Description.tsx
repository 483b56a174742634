import type { ReactNode } from 'react';
import type { Cell, Snapshot, Way } from '../../core/base/snapshot';
import { continuationName, count, plain } from '../../core/base/text';
import { cellsIn } from '../../diagram/cells';
import { chunkWording, statusWords, wordingOf } from '../../diagram/definitions';
import { WAY_WORDS } from '../../diagram/way';

/** The diagram as text, in the order in which it is drawn. */
export function Description({ snapshot }: { readonly snapshot: Snapshot }): ReactNode {
  const { tower, dropped, heap, store, registers, continuesIn, detail, rise } = snapshot;
  const status = statusWords(snapshot);
  const goesOn = (block: number | null): string =>
    block === null ? '' : ` It goes on in segment ${block}.`;
  const lines = [
    ...(status === null ? [] : [`${status}.`]),
    ...(snapshot.way ? [wayWords(snapshot.way)] : []),
    ...registers.map(({ name, address }) => `${name} is ${address}.`),
    ...tower.flatMap(({ label, holds, mark, size, segments }) => [
      ...(segments.length === 0 ? [`The ${label} is empty.`] : []),
      ...segments.flatMap(({ delimiter, prompt, context, cells, chunks = [] }) => [
        ...(delimiter === null
          ? []
          : [
              delimiter > 1
                ? `A delimiter of level ${delimiter}.`
                : `A delimiter${prompt ? `: ${plain(prompt.label)}` : ''}.`,
            ]),
        holds
          ? `In the ${label}${holds === 'data' ? ', from the top' : ''}: ${listed(cells)}.`
          : `The ${label} means ${plain(context)}. From the top: ${listed(cells)}.`,
        ...chunks
          .map(chunkWording)
          .map(({ name, places }) => `Memory: ${name}, ${places[0] ?? ''}.`),
      ]),
      ...(size > cellsIn(segments).length
        ? [`The ${label} has ${count(size, detail === 'frames' ? 'row' : 'cell')} in all.`]
        : []),
      ...(mark ? [`The ${mark.label} is the lowest ${count(mark.height, 'cell')} of it.`] : []),
    ]),
    ...(rise?.swallowed
      ? [`The operator has swallowed ${count(rise.swallowed, 'frame')}: ${listed(rise.frames)}.`]
      : []),
    ...(rise?.binding ? [`${rise.binding.name} is ${plain(rise.binding.text)}.`] : []),
    ...(dropped
      ? [`This step dropped ${count(dropped.size, 'cell')} of the ${dropped.label}.`]
      : []),
    ...(continuesIn === null ? [] : [goesOn(continuesIn).trim()]),
    ...heap.cards.map(
      ({ id, origin, context, size, calls, live, continuesIn }) =>
        `In the heap, ${plain(continuationName(id))} from ${origin} means ${plain(context)}: ${count(size, 'cell')}, ${count(calls, 'call')}${live ? '' : ', unreachable'}.${goesOn(continuesIn)}`,
    ),
    ...(heap.blocks ?? []).map(
      ({ id, cells, next }) => `Segment ${id} holds ${listed(cells)}.${goesOn(next)}`,
    ),
    ...store.map(({ name, text }) => `In the store, ${name} is ${plain(text)}.`),
  ];
  return (
    <ul className="description" aria-label="The diagram as text" tabIndex={0}>
      {lines.map((line, index) => (
        <li key={index}>{line}</li>
      ))}
    </ul>
  );
}

function wayWords({ signal, value, rows, hasMore, handler }: Way): string {
  const { starts, ends } = WAY_WORDS[signal];
  const steps = rows.map((row) =>
    'frame' in row ? `It drops ${plain(row.frame)}.` : `It passes ${plain(row.prompt.label)}.`,
  );
  const rest = hasMore ? ['It goes further.'] : [];
  return [`${plain(value)} ${starts}.`, ...steps, ...rest, `${plain(handler.label)} ${ends}.`].join(
    ' ',
  );
}

function listed(cells: readonly Cell[]): string {
  const each = cells.map((cell) => {
    const { beside, line, variables } = cell;
    const { name, text, term } = wordingOf(cell);
    const said = `${beside ? `${plain(beside)} with` : name} ${plain(text)}`.trimStart();
    const notes = [term, line && `line ${line}`, variables && `where ${plain(variables)}`];
    return [said, ...notes.filter(Boolean)].join(', ');
  });
  return each.join('; ') || 'nothing';
}

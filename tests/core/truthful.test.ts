// What a snapshot says about a step is what the machine did.

import { describe, expect, test } from 'vitest';
import { record } from '../../src/core';
import { plain } from '../../src/core/base/text';
import { capturersFor, machinesFor } from './machines/support';

function snapshots(source, machine) {
  const { outcome, snapshot } = record(source, { machine, multiShot: true });
  return Array.from({ length: outcome.steps + 1 }, (_, step) => snapshot(step));
}

const cellsIn = (windows) =>
  windows.flatMap(({ segments }) => segments.flatMap(({ cells }) => cells));
const writtenIn = (windows) =>
  cellsIn(windows).flatMap(({ fresh, text }) => (fresh ? plain(text) : []));

describe('a sentence gives a location with what it held before the step', () => {
  // prettier-ignore
  test.each([
    ['let r = ref 1 ;; r := 5 ;; !r', ':= takes r (holding 1) and 5'],
    ['let r = ref 1 in incr r', 'incr takes ref₁ (holding 1)'],
    ['let r = ref 1 ;; decr r', 'decr takes r (holding 1)'],
    ['(set-box! (box 1) 5)', 'set-box! takes box₁ (holding 1) and 5'],
    ['(vector-set! (vector 1 2) 0 5)', 'vector-set! takes vector₁ (holding 1, 2), 0 and 5'],
    ['(vector-fill! (vector 1 2) 5)', 'vector-fill! takes vector₁ (holding 1, 2) and 5'],
    ['(struct p (x) #:mutable) (set-p-x! (p 1) 5)', 'p₁ (holding 1) and 5'],
  ])('%s', (source, phrase) => {
    for (const machine of machinesFor(source)) {
      const sentences = snapshots(source, machine).map(({ sentence }) => plain(sentence));
      expect(sentences.join('\n'), machine).toContain(phrase);
    }
  });

  test('a name that stands for its own value is described', () => {
    const told = snapshots('let r = ref 1 ;; let f x = x ;; f !r', 'cek').map(({ sentence }) =>
      plain(sentence),
    );
    expect(told.join('\n')).toMatch(/f is a function[^]*r is a location that holds 1/);
  });
});

describe('the cells marked as written', () => {
  const TWICE = '1 + reset (2 * (3 + (4 + shift k -> k (k 5))))';

  test.each(capturersFor(TWICE))('on %s are, at a transfer, those that were copied', (machine) => {
    const transfers = snapshots(TWICE, machine).filter(({ transfer }) => transfer);
    expect(transfers).toHaveLength(3);
    for (const { transfer, tower, heap } of transfers) {
      const copied = transfer.unit === 'link' ? 0 : transfer.cells;
      if (transfer.direction === 'capture') expect(writtenIn(heap.cards)).toHaveLength(copied);
      // The value that was passed lies on top of them.
      else
        expect(
          cellsIn(tower.slice(0, 1))
            .slice(1)
            .filter(({ fresh }) => fresh),
        ).toHaveLength(copied);
    }
  });

  test('leave out old frames that a capture uncovers from deep down', () => {
    const source =
      'let rec d n = if n = 0 then shift k -> 0 else 1 + d (n - 1) ;; 2 * reset (d 80)';
    const { tower } = snapshots(source, 'cek-marks').find(({ transfer }) => transfer);
    expect(cellsIn(tower).at(-1)).toMatchObject({ kind: 'frame', fresh: false });
  });

  test('include a cell that is pushed where an equal one was popped', () => {
    const { tower } = snapshots('1 * 1', 'vm').at(-1);
    expect(writtenIn(tower)).toEqual(['1']);
  });

  test('leave out the stack that SECD takes back from its dump', () => {
    const all = snapshots('7 + (fun x -> x) 2', 'secd');
    const back = all.findLast((_, step) => step > 0 && all[step - 1].tower.at(-1).size > 0);
    expect(writtenIn(back.tower.slice(0, 1))).toEqual(['2']);
  });
});

test.each(['reduce', 'vm', 'cek-meta'])('on %s, a deep read-back keeps its focus', (machine) => {
  const source = 'let rec d n = if n = 0 then 12345 else 1000000 + d (n - 1) ;; d 60';
  const { outcome, snapshot } = record(source, { machine });
  const all = Array.from({ length: outcome.steps }, (_, step) => snapshot(step));
  const deepest = all.filter(
    ({ moment }) => moment === all.find(({ program }) => /\+ 12345/.test(plain(program))).moment,
  );
  for (const { program } of deepest) expect(plain(program)).toMatch(/^… .*12345.* …$/);
});

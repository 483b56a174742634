// Edit from here: the residual comes with a machine that runs it.

import { expect, test } from 'vitest';
import { editableAt } from '../../../src/core/recording/asking/editing';
import { Comparison } from '../../../src/core/recording/comparison';
import { APPENDIX, capturersFor } from '../machines/support';
import { recorded } from './support';

function expectSameEnding(recording) {
  const step = recording.history.firsts.capture;
  const { source, machine } = editableAt(recording, step);
  expect(recorded(source, machine).outcome().stdout).toBe(recording.outcome().stdout);
  return machine;
}

test('the machine stays, unless it cannot run how a continuation is written', () => {
  const source = '1 + callcc (fun k -> 10 + k 2)';
  const chosen = new Map(
    capturersFor(source).map((id) => [id, expectSameEnding(recorded(source, id))]),
  );
  expect([chosen.get('cek-meta'), chosen.get('cps-heap')]).toEqual(['cek-meta', 'vm']);
});

test('each pane of a comparison gives the program under its own operator', () => {
  const { recordings } = new Comparison(APPENDIX, {}, ['shift', 'control']).extend();
  for (const recording of recordings) expectSameEnding(recording);
});

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { compress } from 'lzma1';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LzmaDecoder } from '../../src/app/start/lzma';
import { runPack } from '../../src/app/start/pack';
import { packOf } from '../../src/build/pack';
import { seeded } from '../support/programs';

const packed = (bytes) => Buffer.from(compress(bytes, 3)).toString('latin1');

test('any bytes come back, whichever slice is asked for first', () => {
  // A few pieces, many times over, make every kind of match.
  const repetitive = fc
    .tuple(fc.array(fc.uint8Array({ minLength: 1 }), { minLength: 1 }), fc.infiniteStream(fc.nat()))
    .map(([pieces, picks]) =>
      Buffer.concat([...picks.take(300)].map((i) => pieces[i % pieces.length])),
    );
  fc.assert(
    fc.property(repetitive, fc.nat(), (bytes, cut) => {
      const decoder = new LzmaDecoder(packed(bytes));
      const middle = cut % bytes.length;
      const slices = [decoder.slice(0, middle), decoder.slice(middle, bytes.length)];
      expect(Buffer.concat(slices).equals(bytes)).toBe(true);
    }),
    seeded(30),
  );
});

test('a long text comes back, and one that is cut short is refused', () => {
  const bytes = readFileSync('package-lock.json');
  const whole = packed(bytes);
  expect(bytes.equals(new LzmaDecoder(whole).slice(0, bytes.length))).toBe(true);
  expect(() => new LzmaDecoder(whole.slice(0, 999)).slice(0, bytes.length)).toThrow('cut short');
});

test('a part is evaluated once, and only if something imports it', () => {
  const said = [];
  vi.stubGlobal('say', (word) => said.push(word));
  onTestFinished(() => vi.unstubAllGlobals());
  const parts = {
    entry: "say(require('shared').word + require('shared').word + require('./woff2-a').font)",
    './woff2-a': "exports.font = '!'",
    unused: "say('unused')",
    shared: "say('shared'); exports.word = 'λ'",
  };
  runPack(packOf(new Map(Object.entries(parts)), ['./woff2-a']));
  expect(said).toEqual(['shared', 'λλ!']);
});

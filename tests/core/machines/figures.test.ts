// Lock step leaves each machine's own transitions free. These hold them to the papers' figures.

import { describe, expect, test } from 'vitest';
import { run } from '../../../src/core';

describe('each machine takes its figure’s transitions', () => {
  const COMPOSING = '(reset ((control k (k (λ (x) x))) 1))';
  const CAPTURE = 'reset enter-app control enter-app';
  const CALL = 'operand closure resume-composed operand const call';

  // prettier-ignore
  test.each([
    ['reduce', COMPOSING,
      'decompose-reset control plug decompose resume-composed plug decompose call plug decompose pop-meta plug'],
    ['ck',        COMPOSING, `${CAPTURE} const ${CALL} const end pop-meta end`],
    ['cek-marks', COMPOSING, `${CAPTURE} access ${CALL} access pop-mark`],
    ['cek-meta',  COMPOSING, `${CAPTURE} access ${CALL} access end pop-meta end`],
    ['cek-trail', COMPOSING, `${CAPTURE} access ${CALL} access end pop-trail end end-trail pop-meta end end-trail`],
    ['am',        COMPOSING, `${CAPTURE} access ${CALL} access pop-trail hold pop-meta`],
    ['cek', '((λ (x) x) (let/cc k (k 1)))',
      'enter-app closure operand callcc enter-app access operand const resume-abortive call access'],
    ['hierarchy', '(reset2 (reset1 (shift2 k (k 1))))',
      'reset reset shift enter-app access operand const resume-delimited ' +
      'end pop-meta end end-layer pop-meta end end-layer pop-meta end end-layer'],
  ])('%s', (machine, source, expected) => {
    const { stdout, rules } = run(source, { syntax: 'scheme', machine, rules: true });
    expect(stdout).toBe('1\n');
    expect(rules.join(' ')).toBe(expected);
  });

  test('am takes an Append apart from the left', () => {
    const source = '(reset (+ (control k (* 2 (k 1))) (control k (- (k 3) 5))))';
    const { stdout, rules } = run(source, { syntax: 'scheme', machine: 'am', rules: true });
    expect(stdout).toBe('3\n');
    expect(rules.slice(rules.indexOf('pop-trail')).join(' ')).toBe(
      'pop-trail append hold op pop-trail hold operand const op pop-meta',
    );
  });
});

describe('copying a list of n elements, as in the thesis’s §10.5', () => {
  const n = 30;
  const AT_THE_END = "(control k (k '()))";

  // prettier-ignore
  test.each([
    ['with one capture, at the end',      AT_THE_END, '(visit (cdr xs))',                 n,                 0],
    ['with a capture around each call',   AT_THE_END, '(control k (k (visit (cdr xs))))', 2 * n,             0],
    ['with a capture before each call',   "'()",      '(visit (control k (k (cdr xs))))', (n * (n + 3)) / 2, (n * (n - 1)) / 2],
  ])('%s', (_, base, rest, frames, links) => {
    const source = `
      (define (visit xs) (if (null? xs) ${base} (cons (car xs) ${rest})))
      (prompt (visit '(${'1 '.repeat(n)})))`;
    const copiedOn = (machine) => run(source, { syntax: 'scheme', machine }).copied;
    expect(copiedOn('cek-meta')).toBe(frames);
    expect(copiedOn('cek-marks')).toBe(2 * frames);
    expect(copiedOn('cek-trail')).toBe(links);
    expect(copiedOn('am')).toBe(0);
  });
});

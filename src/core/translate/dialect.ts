// The syntaxes that a translation can be written in.

import type { Vocabulary } from '../printing/notation';
import { ml } from '../syntax/ml';
import { mlCall } from '../syntax/ml/library';
import { scheme } from '../syntax/scheme';
import { schemeCall } from '../syntax/scheme/library';
import type { Syntax } from '../syntax/syntax';
import { application, lambda, newBinder, nothing } from '../terms/builders';
import type { Operation, Term } from '../terms/terms';
import type { Value } from '../runtime/values';

/** All that a translation needs to know about a syntax. */
export interface Dialect {
  readonly id: 'ml' | 'scheme';
  readonly syntax: Syntax;
  readonly vocabulary: Vocabulary;

  /** What a name holds until its definition has run. */
  readonly placeholder: Value;
  /** A primitive of the library, by its name. */
  readonly operation: (name: string, operands: Term[]) => Operation;
  readonly names: Readonly<Record<'cons' | 'append' | 'fail', string>>;
  /** A function that does nothing but evaluate the term, and a call of such a function. */
  readonly thunk: (body: Term) => Term;
  readonly forced: (thunk: Term) => Term;

  readonly comment: (lines: readonly string[]) => string;
}

export const DIALECTS: readonly Dialect[] = [
  {
    id: 'ml',
    syntax: ml,
    vocabulary: ml.notation.vocabulary,
    placeholder: { kind: 'variant', name: 'Undefined', rank: 0, argument: null },
    operation: mlCall,
    names: { cons: '::', append: '@', fail: 'failwith' },
    thunk: (body) => lambda([newBinder('()')], body),
    forced: (thunk) => application(thunk, [nothing()]),
    comment: (lines) => `(* ${lines.join('\n   ')} *)`,
  },
  {
    id: 'scheme',
    syntax: scheme,
    vocabulary: scheme.notation.vocabulary,
    placeholder: { kind: 'symbol', name: 'undefined' },
    operation: schemeCall,
    names: { cons: 'cons', append: 'append', fail: 'error' },
    thunk: (body) => lambda([], body),
    forced: (thunk) => application(thunk, []),
    comment: (lines) => lines.map((line) => `;; ${line}`).join('\n'),
  },
];

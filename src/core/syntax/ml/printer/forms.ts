// The shapes that ML's forms share. The form around a term says how tightly the term must bind, on
// the scale of `PRECEDENCE`, and the term gets brackets only if it binds more loosely than that.

import { align, concat, filled, group, nest, separated, type Doc } from '../../../printing/doc';
import type { NameOf } from '../../../printing/notation';
import type { Term } from '../../../terms/terms';
import { PRECEDENCE } from '../grammar/precedence';

export interface MlPrinter {
  readonly nameOf: NameOf;
  /** The term, in brackets unless it binds at least this tightly. */
  readonly term: (term: Term, least: number) => Doc;
}

/** A form, before any brackets. */
export interface MlForm {
  readonly doc: Doc;
  readonly precedence: number;
}

export function atomic(doc: Doc): MlForm {
  return { doc, precedence: Infinity };
}

export function bracketed({ doc, precedence }: MlForm, least: number): Doc {
  return precedence >= least ? doc : concat('(', align(doc), ')');
}

/** What the last part of a form needs. It ends where the form does, or at the form's bracket. */
export function tailOf(least: number, precedence: number = PRECEDENCE.open): number {
  return precedence >= least ? least : PRECEDENCE.cases;
}

export function mlApplied(callee: Doc, operands: readonly Doc[]): MlForm {
  return { doc: nest(2, filled([callee, ...operands])), precedence: PRECEDENCE.application };
}

export function listForm(items: readonly Doc[]): MlForm {
  return atomic(concat('[', align(filled(items, ';')), ']'));
}

export function tupleForm(items: readonly Doc[]): MlForm {
  return atomic(concat('(', align(filled(items, ',')), ')'));
}

export function arrayForm(items: readonly Doc[]): MlForm {
  return atomic(concat('[|', align(filled(items, ';')), '|]'));
}

/** `{x = 1; y = 2}`. `start` is what stands before the first field. */
export function recordForm(fields: readonly Doc[], start: Doc = ''): MlForm {
  return atomic(concat('{', align(group(start, separated(fields, ';'))), '}'));
}

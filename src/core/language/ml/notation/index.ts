import type { Notation } from '../../syntax';
import { inForce } from './control';
import { termOf } from './terms';
import { precedenceOf, written } from './values';

export const notation: Notation = {
  conditions: 'boolean',
  term: termOf,
  value: written,
  literal: (value, text) => ({ text, precedence: precedenceOf(value) }),
  delimited: inForce,
};

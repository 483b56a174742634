// The terms that make the library's kinds of data, such as `Queue.of_list [1; 2]`.

import { isConstant, word } from '../../../printing/shapes';
import { is, NIL, VOID, type StructType } from '../../../runtime/values';
import { constant } from '../../../terms/builders';
import type { Term } from '../../../terms/terms';
import { mlCall } from '../library';
import { LAZY } from '../library/lazy';

/** A residual gives `()` for a part that it fills in later. */
export function builtInTerm(type: StructType, parts: readonly Term[]): Term {
  const { maker, fields } = type;
  const [first] = parts;
  if (!first) return word(maker);
  if (type === LAZY.type) {
    const result = forcedIn(first);
    return result ? mlCall('Lazy.from_val', [result]) : mlCall(maker, parts);
  }
  const placeholder = (part: Term, index: number): Term =>
    isConstant(part, VOID) && /^(items|bindings)$/.test(fields[index] ?? '') ? constant(NIL) : part;
  return mlCall(maker, parts.map(placeholder));
}

/** The v of the state `Forced v`. */
function forcedIn(state: Term): Term | undefined {
  if (state.kind === 'application' && state.callee.kind === 'global')
    return state.callee.global.name === 'Forced' ? state.operands[0] : undefined;
  const value = state.kind === 'constant' && state.value;
  const isForced = is(value, 'variant') && value.name === 'Forced';
  return isForced && value.argument !== null ? constant(value.argument) : undefined;
}

// The sentences for finding a redex, and for each step of an operator's rise.

import type { Rule } from '../../../base/snapshot';
import { text, toText, type Text } from '../../../base/text';
import { isBlank } from '../../../terms/builders';
import { controlWord } from '../../../terms/operators';
import type { Capture } from '../../../terms/terms';
import { nearestPrompt, type Layers } from '../../common/layers/contexts';
import { contextSegment, printable } from '../../common/term/view';
import type { RisingView, Words } from '../../machine';
import type { BubbleState } from './index';
import type { Rising } from './rising';

export function foundRedex({ holds, term, K, rule }: BubbleState, words: Words): Text {
  const opening = `The search ${rule?.event === 'delimit' ? 'enters a delimiter, and ' : ''}`;
  const found = words.term(term);
  if (holds === 'term')
    return term.kind === 'delimiter'
      ? text`${opening}stops before another, ${found}.`
      : text`${opening}finds nothing to reduce, only the value ${found}.`;
  const context = K.C1 && words.context([contextSegment(K.C1)], 'stack');
  if (holds !== 'operator')
    return text`${opening}finds the redex ${found}${context ? text`, in the context ${context}` : ''}.`;
  const way = context ? text`It will rise through ${context}` : 'There is no frame around it';
  return text`${opening}finds the operator ${found}. ${way}.`;
}

/** The step from `rising`, in the context K, took this rule and led to `after`. */
export function toldRising(
  rising: Rising,
  K: Layers,
  rule: Rule | null,
  after: RisingView | undefined,
  words: Words,
): Text {
  const { operator } = rising;
  const name = words.code(controlWord(operator));
  const binding =
    after?.binding &&
    text`${words.code(after.binding.name)} is now ${words.term(after.binding.term)}`;
  const ours = rule?.source ? '' : ' This rule is ours.';
  if (!rule?.event && operator.kind === 'capture')
    return text`${name} is rewritten as ${rewriting(operator, rule, words)}.${ours}`;

  if (K.C1) {
    const swallowed = printable(K.C1.head);
    const frame = words.context([{ cells: () => [], frames: () => [swallowed] }], 'stack');
    const effect = binding ?? 'Nothing keeps it, so it is gone';
    return text`${name} swallows the frame ${frame}, and rises past it. ${effect}.${ours}`;
  }
  const isRemoved = operator.kind === 'capture' && operator.operator.removesDelimiter;
  const reached = nearestPrompt(K)
    ? `the delimiter, ${isRemoved ? 'and takes it away' : 'which stays'}`
    : 'the top of the form, which acts as a delimiter';
  const left = operator.kind === 'abort' ? 'Only its value is left' : 'Its body is next';
  return text`${name} reaches ${reached}. ${left}${binding ? text`, and ${binding}` : ''}.${ours}`;
}

/** Completes "shift is rewritten as …". */
function rewriting({ operator, binder }: Capture, rule: Rule | null, words: Words): Text {
  const k = isBlank(binder) ? toText('its continuation') : words.code(binder.name);
  // Only the rule that leads to C is the thesis's.
  if (operator.name === 'callcc' && rule?.source)
    return text`${words.code('ccontrol')}, with a body that passes its value to ${k}`;
  const F = words.code(operator.removesDelimiter ? 'control0' : 'control');
  const kept = operator.clearsContext ? '' : ', whose body puts the context back';
  const calls = {
    delimited: text`, with a delimiter around each call of ${k}`,
    abortive: text`. Each call of ${k} will first drop its caller’s context`,
    composed: '',
  };
  return text`${F}${kept}${calls[operator.resumes]}`;
}

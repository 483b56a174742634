// The three lists as one column, each in its own order. A directive lies under the values that
// are ready for it, and on top of its environment.

import type { Environment } from '../../../language/environment';
import { elements, sizeOf, type List } from '../../../list';
import { count } from '../../../text';
import type { CellView, Focus, SegmentView, View } from '../../machine';
import { aroundFocus, directiveCell, focusOf, framesOf, type Directive } from '../directives';
import { nonEmpty } from '../stacks';
import { RULES } from './rules';
import { hasEnvironment, type State } from './step';

export function cellsIn({ c, l, s }: State): number {
  return sizeOf(c) + sizeOf(l) + sizeOf(s);
}

export function focus({ rule, c, l, s }: State): Focus {
  const inHand = focusOf(c, l?.head ?? null, s);
  // Counting an index down does not come to its place in the text again, as a breakpoint would see it.
  return inHand.term && rule === RULES.skip
    ? { ...inHand, term: { ...inHand.term, span: null } }
    : inHand;
}

export function view(state: State): View {
  const { c, l, s } = state;
  const isOnTerm = focus(state).term !== undefined;
  const segment: SegmentView = {
    cells: () => cellsOf(state),
    frames: () => framesOf(...aroundFocus(c, s), dealer(isOnTerm ? nonEmpty(l).tail : l)),
  };
  return {
    bands: [{ region: 'stack', label: 'C, L, S', size: cellsIn(state), segments: () => [segment] }],
    focusCells: isOnTerm ? 2 : 1,
    status: `${count(sizeOf(c), 'directive')} on C, ${count(sizeOf(l), 'environment')} on L, ${count(sizeOf(s), 'value')} on S`,
  };
}

function* cellsOf({ c, l, s }: State): Generator<CellView> {
  const [environmentOf, values] = [dealer(l), elements(s)];
  function* ready(most: number): Generator<CellView> {
    for (let i = 0; i < most; i++) {
      const next = values.next();
      if (!next.done) yield { kind: 'value', label: 'S', value: next.value };
    }
  }
  // How many values the directives above will leave for the next one that takes any.
  let coming = 0;
  for (const directive of elements(c)) {
    if (directive.awaits) yield* ready(directive.awaits.length - coming);
    coming = directive.awaits ? 1 : coming + 1;
    yield directiveCell(directive);
    if (hasEnvironment(directive))
      yield { kind: 'env', label: 'L', environment: environmentOf(directive) };
  }
  if (!c) yield* ready(1);
}

/** Deals the environments out to the directives, in turn. */
function dealer(l: List<Environment>): (directive: Directive) => Environment {
  let rest = l;
  return (directive) => {
    if (!hasEnvironment(directive)) return null;
    const { head, tail } = nonEmpty(rest);
    rest = tail;
    return head;
  };
}

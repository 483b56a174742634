// `let rec node = { next = node }`. The record is made with () in each mutable field that holds a name
// of its own `let rec`, and those fields are set straight afterwards.

import { VOID } from '../../../runtime/values';
import type { Binder } from '../../../terms/terms';
import { spanning, ungrouped, type LetDefinition } from '../reader/expression';
import type { AsResolved, Resolved } from './resolved';

export interface Untied {
  readonly definition: LetDefinition<AsResolved>;
  /** The assignments that must follow the definition. */
  readonly ties: readonly Resolved[];
}

export function untied(definition: LetDefinition<AsResolved>): Untied {
  const ties: Resolved[] = [];
  if (!definition.isRecursive) return { definition, ties };
  const own = new Set(definition.bindings.flatMap(({ pattern }) => pattern.binders));
  const bindings = definition.bindings.map((binding) => {
    const [[binder], made] = [binding.pattern.binders, ungrouped<AsResolved>(binding.value)];
    if (!binder || made.kind !== 'record' || !made.type) return binding;
    const { setters } = made.type;
    const fields = made.fields.map((field) => {
      if (!setters.includes(field.name) || !holdsOneOf(own, field.value)) return field;
      const range = spanning(field, field);
      const record: Resolved = { kind: 'variable', binder, ...range };
      ties.push({
        kind: 'application',
        callee: { kind: 'built-in', name: '<-', writtenAs: '<-', ...range },
        operands: [{ kind: 'field', record, field: field.name, ...range }, field.value],
        ...range,
      });
      return { ...field, value: { kind: 'literal', value: VOID, ...range } as const };
    });
    return { ...binding, value: { ...made, fields } };
  });
  return { definition: { ...definition, bindings }, ties };
}

/** Whether it is one of these names, perhaps inside constructors. */
function holdsOneOf(binders: ReadonlySet<Binder>, value: Resolved): boolean {
  let inner = ungrouped<AsResolved>(value);
  while (inner.kind === 'application' && inner.callee.kind === 'constructor' && inner.operands[0])
    inner = ungrouped<AsResolved>(inner.operands[0]);
  return inner.kind === 'variable' && binders.has(inner.binder);
}

// Random programs, as trees for the definitional interpreter and as ML text for the machines.

import fc from 'fast-check';

export const FOUR = ['shift', 'control', 'shift0', 'control0'];

/** Seeded, so that a failure can be repeated. */
export const seeded = (numRuns) => ({ numRuns, seed: 20210717 });

const pick = (items) => fc.constantFrom(...items);

/**
 * Closed terms that mostly compute an integer. A scope lists integer variables, functions
 * (continuations among them) and references. `extended` adds the rest of the core language.
 */
export function terms({ operators = FOUR, delimiters = true, extended = false, depth = 5 } = {}) {
  const term = (size, scope) => {
    const leaf = fc.oneof(
      fc.integer({ min: 0, max: 9 }).map((value) => ({ kind: 'number', value })),
      ...scope.integers.map((name) => fc.constant({ kind: 'variable', name })),
    );
    if (size === 0) return leaf;

    const [x, f, k, r] = ['x', 'f', 'k', 'r'].map((letter) => letter + size);
    const part = (names = {}) =>
      term(size - 1, {
        integers: scope.integers.concat(names.integers ?? []),
        functions: scope.functions.concat(names.functions ?? []),
        references: scope.references.concat(names.references ?? []),
      });
    const node = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
    const lambda = (name, names) => node('fun', { name: fc.constant(name), body: part(names) });
    const template = (write, ...parts) =>
      node('template', { write: fc.constant(write), parts: fc.tuple(...parts) });

    const choices = [
      () => leaf,
      ...Array(3).fill(() =>
        node('op', { op: pick(['+', '-', '*']), left: part(), right: part() }),
      ),
      () => node('app', { callee: lambda(x, { integers: x }), operand: part() }),
      () =>
        node('app', { callee: lambda(f, { functions: f }), operand: lambda(x, { integers: x }) }),
    ];
    const add = (weight, choice) => choices.push(...Array(weight).fill(choice));
    if (delimiters) add(2, () => node('reset', { body: part() }));
    if (operators.length > 0)
      add(3, () =>
        node('capture', {
          operator: pick(operators),
          name: fc.constant(k),
          body: part({ functions: k }),
        }),
      );
    if (scope.functions.length > 0)
      add(5, () =>
        node('app', { callee: node('variable', { name: pick(scope.functions) }), operand: part() }),
      );
    if (extended) {
      choices.push(
        () => template((a, b, c) => `if ${a} < 5 then ${b} else ${c}`, part(), part(), part()),
        () => template((a, b) => `let ${x} = ${a} in ${b}`, part(), part({ integers: x })),
        () =>
          template(
            (a, b, c) => `let ${x} = ${a} and ${x}' = ${b} in ${c} - ${x}'`,
            part(),
            part(),
            part({ integers: x }),
          ),
        () => template((a, b) => `let ${r} = ref ${a} in ${b}`, part(), part({ references: r })),
        () => template((a, b) => `print_int ${a}; print_string " "; ${b}`, part(), part()),
        () =>
          template(
            (a, b) => `let rec ${f} n = if n = 0 then ${a} else ${b} + ${f} (n - 1) in ${f} 2`,
            part(),
            part(),
          ),
        () =>
          template(
            (a, b, c, d) =>
              `match [${a}; 2; ${b}] with [0; _; _] -> 0 | ${x} :: _ when ${c} > 3 -> ${d} | _ -> 1`,
            ...[part(), part(), part({ integers: x }), part({ integers: x })],
          ),
        () =>
          template(
            (a) => `List.fold_left (+) 0 (List.map (fun ${x} -> ${a}) [1; 2])`,
            part({ integers: x }),
          ),
        () => template((a, b) => `${a} / ${b}`, part(), part()),
      );
      for (const name of scope.references)
        choices.push(() => template((a) => `${name} := ${a} + !${name}; !${name}`, part()));
    }
    return pick(choices).chain((choice) => choice());
  };

  const whole = term(depth, { integers: [], functions: [], references: [] });
  if (!delimiters) return whole;
  const around = (body) => ({
    kind: 'op',
    op: '+',
    left: { kind: 'number', value: 1 },
    right: { kind: 'reset', body },
  });
  return fc
    .tuple(fc.integer({ min: 0, max: 3 }), whole)
    .map(([resets, body]) => Array(resets).fill(0).reduce(around, body));
}

export function toMl(term) {
  switch (term.kind) {
    case 'number':
      return String(term.value);
    case 'variable':
      return term.name;
    case 'fun':
      return `(fun ${term.name} -> ${toMl(term.body)})`;
    case 'app':
      return `(${toMl(term.callee)} ${toMl(term.operand)})`;
    case 'op':
      return `(${toMl(term.left)} ${term.op} ${toMl(term.right)})`;
    case 'reset':
      return `(reset (fun () -> ${toMl(term.body)}))`;
    case 'capture':
      return term.operator === 'abort'
        ? `(let ${term.name} = fun v -> v in abort ${toMl(term.body)})`
        : `(${term.operator} (fun ${term.name} -> ${toMl(term.body)}))`;
    case 'template':
      return `(${term.write(...term.parts.map(toMl))})`;
  }
}

/** ML texts. `operators` may also hold callcc, ccontrol and abort. */
export const programs = (options) => terms(options).map(toMl);

// Random programs as data, their text, and an interpreter that shares nothing with the machine: it
// has no continuations, but generates solutions, and tells its caller when it was cut.

import fc from 'fast-check';

const HEADS = ['p', 'q', 'r', 's'];

/** A body calls only later heads, so every search ends. */
function bodies(callable, depth) {
  const leaf = fc.constantFrom(...callable, ...callable, 'true', '!', '!', 'fail', 'missing');
  if (depth === 0) return leaf;
  const parts = fc.array(bodies(callable, depth - 1), { minLength: 2, maxLength: 3 });
  return fc.oneof(leaf, fc.record({ connective: fc.constantFrom(',', ';'), parts }));
}

/** The clauses of one head need not stand together. A fact has no body. */
export const logicPrograms = fc.record({
  clauses: fc.array(
    fc.oneof(
      ...HEADS.map((head, i) =>
        fc.record({
          head: fc.constant(head),
          body: fc.option(bodies(HEADS.slice(i + 1), 2), { freq: 3 }),
        }),
      ),
    ),
    { minLength: 5, maxLength: 10 },
  ),
  query: bodies(HEADS, 2),
});

export function textOf({ clauses, query }) {
  const written = (goal, outer?) => {
    if (typeof goal === 'string') return goal;
    const inner = goal.parts.map((part) => written(part, goal.connective)).join(goal.connective);
    return !outer || (outer === ';' && goal.connective === ',') ? inner : `(${inner})`;
  };
  const lines = clauses.map(({ head, body }) =>
    body ? `${head} :- ${written(body)}.` : `${head}.`,
  );
  return [...lines, `?- ${written(query)}.`].join('\n');
}

export function countSolutions({ clauses, query }) {
  /** Yields once for each solution, and returns whether backtracking ran into a cut. */
  function* solve(goal) {
    if (goal === 'true' || goal === '!') {
      yield;
      return goal === '!';
    }
    if (typeof goal === 'string') {
      const own = clauses.filter(({ head }) => head === goal);
      yield* solve({ connective: ';', parts: own.map(({ body }) => body ?? 'true') });
      return false;
    }
    const [first, ...parts] = goal.parts;
    if (goal.connective === ';')
      return first !== undefined && ((yield* solve(first)) || (yield* solve({ ...goal, parts })));
    if (parts.length === 0) return yield* solve(first);
    for (const solutions = solve(first); ;) {
      const { done, value } = solutions.next();
      if (done) return value;
      if (yield* solve({ ...goal, parts })) return true;
    }
  }
  return Array.from(solve(query)).length;
}

// The meaning of the four operators, after Fujii and Asai's Listing 1: an interpreter that passes
// a continuation c, a trail t (a function, or null) and a metacontinuation m (a list of c and t).
// It shares nothing with the machines. Calls are returned as thunks, to spare the host's stack.

export class NoDelimiter extends Error {}

const initial = (v, t, m) => () => {
  if (t) return t(v, null, m);
  return m ? m.c(v, m.t, m.rest) : { answer: v };
};

const cons = (h, t) => (t ? (v, later, m) => () => h(v, cons(t, later), m) : h);
const append = (first, second) => (first ? cons(first, second) : second);

const ARITHMETIC = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b };

const evaluate = (e, env, c, t, m) => () => {
  const both = (first, second, finish) =>
    evaluate(
      first,
      env,
      (a, t1, m1) => evaluate(second, env, (b, t2, m2) => finish(a, b, t2, m2), t1, m1),
      t,
      m,
    );

  switch (e.kind) {
    case 'number':
      return c(BigInt(e.value), t, m);
    case 'variable':
      return c(env[e.name], t, m);
    case 'fun':
      return c((v, ...rest) => evaluate(e.body, { ...env, [e.name]: v }, ...rest), t, m);
    case 'op':
      return both(e.left, e.right, (a, b, t2, m2) => () => c(ARITHMETIC[e.op](a, b), t2, m2));
    case 'app':
      return both(e.callee, e.operand, (f, v, t2, m2) => f(v, c, t2, m2));
    case 'reset':
      return evaluate(e.body, env, initial, null, { c, t, rest: m });
    case 'capture': {
      const k = e.operator.startsWith('shift')
        ? (v, c1, t1, m1) => () => c(v, t, { c: c1, t: t1, rest: m1 })
        : (v, c1, t1, m1) => () => c(v, append(t, cons(c1, t1)), m1);
      const inner = { ...env, [e.name]: k };
      if (!e.operator.endsWith('0')) return evaluate(e.body, inner, initial, null, m);
      if (!m) throw new NoDelimiter();
      return evaluate(e.body, inner, m.c, m.t, m.rest);
    }
  }
};

export function interpret(term) {
  let next = evaluate(term, {}, initial, null, null);
  while (typeof next === 'function') next = next();
  return next.answer;
}

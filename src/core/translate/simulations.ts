// One operator by the other, in direct style.

import { generated } from '../printing/names';
import { OPERATORS } from '../terms/operators';
import type { Binder, Term } from '../terms/terms';
import { application, lambda, letIn, newBinder, variable } from '../terms/builders';
import type { Dialect } from './dialect';
import { exposedIn } from './exposure';
import { helpersIn, type HelperText } from './helpers';
import type { Script } from '../terms/script';
import { Uses } from './uses';
import { madeFrom, rewriteKeepingOrigins } from './origins';

/**
 * Biernacki's Definition 8.3: shift becomes control, and its k becomes λx. #(k x).
 * Above level 1 the rule is ours: the prompt has the level of the shift.
 * A k that is passed on is bound to that function once, so that it stays one value.
 */
export function shiftByControl(script: Script): Script {
  const uses = new Uses(script);
  /** The level of each k that is only ever called. */
  const called = new Map<Binder, number>();
  for (const term of uses.terms)
    if (term.kind === 'capture' && term.operator === OPERATORS.shift && !uses.escapes(term.binder))
      called.set(term.binder, term.level);

  return rewriteKeepingOrigins(script, (term) => {
    if (term.kind === 'delimiter') return { ...term, writtenAs: promptName(term.level) };
    if (term.kind === 'application') {
      const { callee, operands } = term;
      const level = callee.kind === 'variable' && called.get(callee.binder);
      if (!level) return term;
      // An operand that may capture has to be evaluated outside the new prompt.
      const isInert = operands.every(({ kind }) => kind === 'constant' || kind === 'variable');
      return isInert ? prompt(term, level) : { ...term, callee: delimited(callee, level) };
    }
    if (term.kind !== 'capture' || term.operator !== OPERATORS.shift) return term;
    const control = { ...term, operator: OPERATORS.control, writtenAs: undefined };
    if (called.has(term.binder)) return control;
    const binder = newBinder(term.binder.name);
    return {
      ...control,
      binder,
      body: letIn(
        [{ binder: term.binder, term: delimited(variable(binder), term.level) }],
        term.body,
      ),
    };
  });
}

function delimited(k: Term, level: number): Term {
  const x = generated('x', 'v', 'w');
  return lambda([x], prompt(application(k, [variable(x)]), level));
}

function prompt(body: Term, level = 1): Term {
  return { kind: 'delimiter', level, body, span: null, writtenAs: promptName(level) };
}

function promptName(level: number): string {
  return level > 1 ? `prompt${level}` : 'prompt';
}

/** After §10.11: the answer of every reset is a function that waits for a trail. */
const CONTROL_BY_SHIFT: HelperText = {
  ml: `
    let theta1 v trail = match trail with [] -> v | k :: rest -> k v rest;;
    let prompt' body = reset (theta1 (body ())) [];;
    let control' body = shift k -> fun trail -> prompt' (fun () ->
      body (fun v -> shift caller -> fun later -> k v (trail @ caller :: later)))`,
  scheme: `
    (define ((theta1 v) trail) (match trail ['() v] [(cons k rest) ((k v) rest)]))
    (define (prompt* body) ((reset (theta1 (body))) '()))
    (define (control* body) (shift k (lambda (trail) (prompt* (lambda ()
      (body (lambda (v) (shift caller (lambda (later)
        ((k v) (append trail (cons caller later))))))))))))`,
};

/** The program's own shifts go by way of control, since every reset now expects a trail. */
export function controlByShift(source: Script, dialect: Dialect): Script {
  const { definitions, name } = helpersIn(CONTROL_BY_SHIFT, dialect);
  const script = shiftByControl(source);
  const isExposed = exposedIn(script);
  // The top level is a delimiter too.
  const delimited = script.map((item) =>
    item.kind === 'expression' && isExposed(item.term)
      ? { ...item, term: madeFrom(item.term, prompt(item.term)) }
      : item,
  );
  const simulated = rewriteKeepingOrigins(delimited, (term) => {
    if (term.kind === 'delimiter') return application(name(1), [dialect.thunk(term.body)]);
    return term.kind === 'capture'
      ? application(name(2), [lambda([term.binder], term.body)])
      : term;
  });
  return [...definitions, ...simulated];
}

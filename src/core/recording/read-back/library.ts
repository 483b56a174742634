// Library code is shown as the call that it came from. Before its work begins it is that call,
// `List.map f [1; 2]`. After that it is folded around the part being evaluated, `List.map … (f 1) …`.

import { ELIDED, HOLE, marked, markOf } from '../../printing/marks';
import { application } from '../../terms/builders';
import type { LibraryCode } from '../../terms/library';
import type { Binder, Global, Term } from '../../terms/terms';
import { childrenOf, rewrite, subterms, withChildren } from '../../terms/walk';

/** The arguments for which the term is what is left of a call, or null if its work has begun. */
export function argumentsIn(
  term: Term,
  { call }: LibraryCode,
  names: ReadonlyMap<Global, string>,
): readonly Term[] | null {
  if (!call) return null;
  // A function that waits for more arguments has a body that has been read as the whole call.
  const body = term.kind === 'lambda' ? term.body : null;
  if (body?.kind === 'application' && body.library && !body.library.call)
    return body.operands.slice(0, call.parameters.length);

  const found = new Map<Binder, Term>();
  const isInstance = (code: Term, instance: Term): boolean => {
    if (code.kind === 'variable' && call.parameters.includes(code.binder)) {
      if (!found.has(code.binder)) found.set(code.binder, instance);
      return true;
    }
    const [parts, others] = [childrenOf(code), childrenOf(instance)];
    if (parts.length !== others.length) return false;
    if (code.kind === 'global')
      return instance.kind === 'global' && instance.global.name === names.get(code.global);
    if (parts.length === 0) return true;
    if (
      code.kind === 'operation' &&
      instance.kind === 'operation' &&
      code.primitive !== instance.primitive
    )
      return false;
    const isSame = code.kind === instance.kind && (instance.library !== undefined || body !== null);
    return isSame && parts.every((part, index) => isInstance(part, others[index] ?? ELIDED));
  };
  if (!isInstance(call.code, term)) return null;
  const given = call.parameters.flatMap((binder) => found.get(binder) ?? []);
  return given.length === call.parameters.length ? given : null;
}

/** `calleeOf` gives the name of the function that some library code belongs to. */
export function withCallsFolded(whole: Term, calleeOf: (code: LibraryCode) => Term): Term {
  return rewrite(whole, (term) => {
    const [{ library }, mark] = [term, markOf(term)];
    const operands = library && foldedOperands(term);
    if (!operands) return term;
    const fold = { ...application(calleeOf(library), operands), library };
    return mark ? marked(fold, mark) : fold;
  });
}

/**
 * Where there is room, a call that waits for one value says what it will do next. So
 * `let y = f 1 in y :: List.map f [2]` is `f 1 :: List.map f [2]`, which folding leaves alone.
 */
export function withRestShown(whole: Term): Term {
  return rewrite(whole, (term) => {
    if (term.kind !== 'let' || !term.library || term.body.kind !== 'operation') return term;
    const [[bound, ...others], [first, ...rest]] = [term.bindings, childrenOf(term.body)];
    const isBound = (each: Term): boolean =>
      each.kind === 'variable' && each.binder === bound?.binder;
    if (!bound || others.length > 0 || !first || !isBound(first)) return term;
    if (rest.flatMap(subterms).some(isBound)) return term;
    const [shown, mark] = [withChildren(term.body, [bound.term, ...rest]), markOf(term)];
    return mark ? marked(shown, mark) : shown;
  });
}

/** Only what binds or branches is folded. The rest, such as `1 :: List.map f [2]`, reads as calls. */
function foldedOperands(term: Term): readonly Term[] | null {
  const evaluated = evaluatedIn(term).map(unfolded);
  // Those before the one being evaluated have their values.
  const inner = evaluated.find((each) => !isValue(each)) ?? evaluated.at(-1);
  return inner ? [ELIDED, inner, ELIDED] : null;
}

function evaluatedIn(term: Term): readonly Term[] {
  // A parameter's pattern is written in the head of its function.
  if (term.sugar === 'parameter') return [];
  if (term.kind === 'let') return term.bindings.map((bound) => bound.term);
  if (term.kind === 'letrec') return [term.body];
  return term.kind === 'if' || term.kind === 'match' ? childrenOf(term).slice(0, 1) : [];
}

/** A fold directly inside another becomes one with it. */
function unfolded(term: Term): Term {
  const [before, inner, after] = term.kind === 'application' && term.library ? term.operands : [];
  return inner && before === ELIDED && after === ELIDED ? inner : term;
}

function isValue(term: Term): boolean {
  if (term.kind === 'constant') return term.value !== HOLE.value;
  return term.kind === 'lambda' || term.kind === 'variable';
}

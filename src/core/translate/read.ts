// From the forms that a machine runs to the items that a person wrote.

import { impossible } from '../base/errors';
import { generated } from '../printing/names';
import { SCHEME_DATA } from '../syntax/scheme/printer/vocabulary';
import { constant, newBinder, operation, variable, primitiveIn } from '../terms/builders';
import { Source } from '../syntax/common/source';
import type { Binder, Constant, Form, Global, Lambda, Program, Term } from '../terms/terms';
import { rewrite, subterms } from '../terms/walk';
import { is, NIL, unlist, type Value } from '../runtime/values';
import type { Dialect } from './dialect';
import { asItems, definition, type Item, type Script } from '../terms/script';
import { Structs } from './structs';

/** `copies` says whether a library function has to be translated too, or can go by its name. */
export function scriptOf(
  program: Program,
  text: string,
  dialect: Dialect,
  copies: (code: Term) => boolean,
): { script: Script; structs: Structs } {
  const forms = withoutIdleInheritance(program.forms);
  const source = new Source(text);
  const structs = new Structs(forms, source, dialect);
  const reader = new Reader(forms, structs, dialect, copies);
  const types = (dialect.syntax.declarationsIn?.(source) ?? []).map(({ range, text }) => ({
    from: source.span(range)?.from ?? 0,
    items: [{ kind: 'declaration', text, names: [] } as const],
  }));
  // A let rec defines its functions first, so its forms are not in the order of the text.
  let from = -1;
  const placed = forms.map((form) => {
    from = Math.max(from, form.term.span?.from ?? -1);
    return { from, items: [...structs.declaredIn(form), ...reader.itemsOf(form)] };
  });
  const all = [...placed, ...types].sort((a, b) => a.from - b.from);
  return { script: all.flatMap(({ items }): readonly Item[] => items), structs };
}

class Reader {
  private readonly binders = new Map<Global, Binder>();
  /** The library's functions that stay in the library. */
  private readonly kept = new Map<Global, Term>();

  constructor(
    forms: readonly Form[],
    private readonly structs: Structs,
    private readonly dialect: Dialect,
    copies: (code: Term) => boolean,
  ) {
    for (const form of forms) {
      if (form.kind === 'expression') {
        const { term } = form;
        if (term.kind === 'match' && term.sugar === 'definition') this.adoptPattern(term);
      } else if (isLibrary(form)) {
        const { global } = form;
        const name = dialect.vocabulary.bare(form.term.name ?? global.name);
        if (copies(form.term))
          this.binders.set(global, generated(dialect.vocabulary.nameFor(name)));
        else this.kept.set(global, { kind: 'global', global: { ...global, name }, span: null });
      }
    }
  }

  itemsOf(form: Form): Item[] {
    const { term } = form;
    if (form.kind === 'definition') {
      if (this.kept.has(form.global) || this.structs.primitiveOf(form.global)) return [];
      return [definition(this.binderOf(form.global), this.term(term), isLibrary(form))];
    }
    return asItems(this.term(term));
  }

  private term(root: Term): Term {
    return rewrite(root, (original) => {
      const term = this.structs.hoisted(original);
      switch (term.kind) {
        case 'constant':
          return this.dialect.id === 'scheme' ? unquoted(term) : term;
        case 'global': {
          const named = this.kept.get(term.global) ?? variable(this.binderOf(term.global));
          return { ...named, span: term.span };
        }
        case 'assignment':
          if (term.target.kind === 'variable') return term;
          return { ...term, target: variable(this.binderOf(term.target.global)) };
        case 'application': {
          const primitive = primitiveIn(term.callee);
          return primitive ? operation(primitive, term.operands, term.span) : term;
        }
        default:
          return term;
      }
    });
  }

  /** `let a, b = …` copies each binder of its pattern to a global, so the two can be one. */
  private adoptPattern({ clauses: [clause] }: Term & { kind: 'match' }): void {
    for (const copy of subterms(clause?.body ?? impossible('a clause')))
      if (copy.kind === 'assignment' && copy.target.kind === 'global')
        if (copy.term.kind === 'variable') this.binders.set(copy.target.global, copy.term.binder);
  }

  private binderOf(global: Global): Binder {
    const binder = this.binders.get(global) ?? newBinder(this.dialect.vocabulary.bare(global.name));
    this.binders.set(global, binder);
    return binder;
  }
}

function isLibrary(form: Form): form is Form & { readonly term: Lambda } {
  return form.term.kind === 'lambda' && form.term.library !== undefined;
}

/**
 * In Scheme, a library name that the program defines again starts with the library's value.
 * That is of no use if nothing can read it before the new definition.
 */
function withoutIdleInheritance(forms: readonly Form[]): Form[] {
  const mayRead = (term: Term): boolean =>
    /^(global|capture|abort)$/.test(term.kind) || (term.kind === 'assignment' && !term.defines);
  const redefined = new Set<Global>();
  for (const form of forms) {
    const { term } = form;
    if (form.kind === 'expression' && subterms(term).some(mayRead)) break;
    if (form.kind === 'definition' && term.span) redefined.add(form.global);
    if (term.kind === 'assignment' && term.target.kind === 'global')
      redefined.add(term.target.global);
  }
  return forms.filter(
    (form) => form.kind === 'expression' || form.term.span || !redefined.has(form.global),
  );
}

/** `` `(1 ,car) `` is a constant that no quotation can write, so a call has to build it. */
function unquoted(term: Constant): Term {
  const { value } = term;
  if (!is(value, 'pair') && !is(value, 'vector')) return term;
  const { items, tail } = is(value, 'pair') ? unlist(value) : { items: value.initial, tail: NIL };
  const inner = (part: Value): Term => unquoted(constant(part));
  return SCHEME_DATA.construct(value, items.map(inner), tail === NIL ? null : inner(tail));
}

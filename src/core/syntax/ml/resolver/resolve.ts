// ML's second pass. It copies the syntax tree with each name replaced by its meaning. Every error
// that the reader leaves is found here, in the order of the text, so lowering cannot fail.

import { ProgramError, type Span } from '../../../base/errors';
import { numeral } from '../../../base/text';
import { complete, descend, mapTask, type Task } from '../../../base/recursion';
import type { Source } from '../../common/source';
import { readPhrases } from '../reader';
import { spanning } from '../reader/expression';
import type { Case, Expression, LetDefinition, ParameterLabel, Phrase } from '../reader/expression';
import { parseProgram, type ParsedProgram } from '../reader/parse';
import { Calls } from './calls';
import { Constructors } from './constructors';
import type { ResolvedLet, Resolving } from './context';
import { untied } from './cycles';
import type { ModulePlace } from './definitions';
import { afterForcing, guardForcing } from './lazy-patterns';
import { letsAround, Modules } from './modules';
import { MlNames } from './names';
import { packed } from './packages';
import { readPattern, type Binding } from './patterns';
import { Records } from './records';
import type { AsResolved, Bound, Resolved } from './resolved';

type OfKind<Kind> = Expression & { readonly kind: Kind };

/** A functor's body is copied for each application, and a case's for each kind of pattern that it has. */
const MOST_CODE = 1_000_000;

/** Reads the text, and resolves it. */
export function resolveProgram(source: Source): Phrase<AsResolved>[] {
  const parsed = parseProgram(source);
  const { modules } = new Resolver(source, parsed);
  const place: ModulePlace = { phrases: [], qualifier: '', isLocal: false };
  for (const phrase of readPhrases(parsed, source)) complete(modules.phrase(phrase, place));
  return place.phrases;
}

class Resolver implements Resolving {
  readonly names: MlNames;
  readonly constructors: Constructors;
  readonly records: Records;
  readonly modules: Modules;
  private readonly calls: Calls;
  private size = 0;

  constructor(
    readonly source: Source,
    { root, hasDots }: ParsedProgram,
  ) {
    this.names = new MlNames(source);
    this.constructors = new Constructors(this);
    this.records = new Records(hasDots ? root : null, source);
    this.modules = new Modules(this, hasDots);
    this.calls = new Calls(this);
  }

  count(size: number, place: Span): void {
    this.size += size;
    if (this.size <= MOST_CODE) return;
    const message = `With its functors applied and its shared cases copied, the program is longer than the limit of ${numeral(MOST_CODE)} characters.`;
    throw new ProgramError('limit', message, this.source.span(place));
  }

  /** Resolves an expression in the scope of what these patterns bind. */
  *resolve(expression: Expression, patterns: readonly Binding[] = []): Task<Resolved> {
    this.count(1, expression);
    const close = this.names.scope();
    for (const { members } of patterns) this.names.bind(members);
    const resolved = yield* descend(this.layer(expression));
    close();
    return resolved;
  }

  *define(definition: LetDefinition, qualifier = ''): Task<ResolvedLet> {
    const { source, names } = this;
    const { isRecursive } = definition;
    const seen = new Set<string>();
    const heads = [];
    for (const { pattern: node, ...binding } of definition.bindings) {
      const bound = yield* readPattern(node, this, qualifier);
      if (bound.pattern.kind === 'binder')
        this.calls.noteDefinition(bound.pattern.binder, binding.value);
      else if (isRecursive) throw source.fault(node, 'let rec defines a name, and not a pattern.');
      for (const name of bound.members.keys()) {
        if (seen.has(name)) throw source.fault(node, `${name} is defined twice in this let.`);
        seen.add(name);
      }
      heads.push({ ...binding, pattern: bound });
    }

    const members = heads.flatMap(({ pattern }) => [...pattern.members]);
    const bindings = [];
    if (isRecursive) names.bind(members);
    for (const head of heads) {
      const [name = '_'] =
        head.pattern.pattern.kind === 'binder' ? head.pattern.members.keys() : [];
      names.unfinished.push(name);
      const value = yield* this.resolve(head.value);
      if (head.pattern.pattern.kind === 'binder')
        this.calls.notePartial(head.pattern.pattern.binder, value);
      bindings.push({ ...head, value });
      names.unfinished.pop();
    }
    if (!isRecursive) names.bind(members);
    return { ...untied({ ...definition, bindings }), members };
  }

  /** What it binds is in force until `resolve` closes its scope. */
  private *layer(form: Expression): Task<Resolved> {
    const range = spanning(form, form);
    switch (form.kind) {
      case 'literal':
        return form;
      case 'name':
        return { ...this.names.require(form), ...range };
      case 'constructor':
        return { ...this.constructors.made(form, this.calls.familyOf(form)), ...range };
      case 'group':
        return { ...form, inner: yield* this.resolve(form.inner) };
      case 'tuple':
      case 'list':
      case 'array':
      case 'sequence':
        return { ...form, items: yield* mapTask(form.items, (item) => this.resolve(item)) };
      case 'record':
        return yield* this.record(form);
      case 'field': {
        const record = yield* this.resolve(form.record);
        this.records.check({ from: form.to - form.field.length, to: form.to, name: form.field });
        return { ...form, record };
      }
      case 'labelled':
        return { ...form, value: yield* this.resolve(form.value) };
      case 'application':
        return yield* this.calls.resolve(form);
      case 'if': {
        const test = yield* this.resolve(form.test);
        const consequent = yield* this.resolve(form.consequent);
        const alternative = form.alternative && (yield* this.resolve(form.alternative));
        return { ...form, test, consequent, alternative };
      }
      case 'let': {
        const { definition, ties } = yield* this.define(form.definition);
        const rest = yield* this.resolve(form.body);
        const body: Resolved =
          ties.length > 0
            ? { kind: 'sequence', items: [...ties, rest], ...spanning(rest, rest) }
            : rest;
        const patterns = definition.bindings.map(({ pattern }) => pattern);
        return {
          ...form,
          definition,
          body: afterForcing(patterns, body),
        };
      }
      case 'local': {
        const place: ModulePlace = { phrases: [], qualifier: '', isLocal: true };
        yield* this.modules.phrase(form.phrase, place);
        return letsAround(place.phrases, yield* this.resolve(form.body), range);
      }
      case 'package': {
        const place: ModulePlace = { phrases: [], qualifier: '', isLocal: true };
        const module = yield* this.modules.structure(form.module, place);
        if (!module.keys())
          throw this.source.fault(form, 'To pack this module again, give its signature.');
        return letsAround(place.phrases, packed(module, range), range);
      }
      case 'fun':
        return yield* this.function(form);
      case 'match': {
        const subject = form.subject && (yield* this.resolve(form.subject));
        return { ...form, subject, cases: yield* mapTask(form.cases, (each) => this.case(each)) };
      }
      case 'handle': {
        const body = yield* this.resolve(form.body);
        return { ...form, body, cases: yield* mapTask(form.cases, (each) => this.case(each)) };
      }
      case 'for': {
        const counter = yield* readPattern(form.counter, this);
        const [first, last] = [yield* this.resolve(form.first), yield* this.resolve(form.last)];
        return { ...form, counter, first, last, body: yield* this.resolve(form.body, [counter]) };
      }
      case 'while': {
        const test = yield* this.resolve(form.test);
        return { ...form, test, body: yield* this.resolve(form.body) };
      }
      case 'capture': {
        const continuation = yield* readPattern(form.continuation, this);
        return { ...form, continuation, body: yield* this.resolve(form.body, [continuation]) };
      }
      case 'delimited':
        return { ...form, body: yield* this.resolve(form.body) };
    }
  }

  /** A default sees the parameters before its own. */
  private *function(form: OfKind<'fun'>): Task<Resolved> {
    const parameters: Bound[] = [];
    const labels: (ParameterLabel<AsResolved> | null)[] = [];
    for (const [i, node] of form.parameters.entries()) {
      const written = form.labels?.[i] ?? null;
      const fallback = written?.fallback ? yield* this.resolve(written.fallback) : null;
      const parameter = yield* readPattern(node, this);
      this.names.bind(parameter.members);
      parameters.push(parameter);
      labels.push(written && { ...written, fallback });
    }
    const body = afterForcing(parameters, yield* this.resolve(form.body));
    return { ...form, parameters, labels: form.labels && labels, body };
  }

  private *case(written: Case): Task<Case<AsResolved>> {
    const family = written.takes === 'value' ? undefined : written.takes;
    const pattern = yield* readPattern(written.pattern, this, '', family);
    const continuation = written.continuation && (yield* readPattern(written.continuation, this));
    const bound = continuation ? [pattern, continuation] : [pattern];
    const guard = written.guard && (yield* this.resolve(written.guard, bound));
    const body = yield* this.resolve(written.body, bound);
    return {
      takes: written.takes,
      pattern,
      continuation,
      guard: guardForcing(pattern, guard),
      body: afterForcing([pattern], body),
    };
  }

  private *record(form: OfKind<'record'>): Task<Resolved> {
    const base = form.base && (yield* this.resolve(form.base));
    const fields = [];
    for (const field of form.fields) {
      this.records.check(field);
      fields.push({ ...field, value: yield* this.resolve(field.value) });
    }
    const type = base ? undefined : this.records.typeOf(form.fields, form);
    return { ...form, base, fields, ...(type && { type }) };
  }
}

// What is plain about a program without running it or typing it: which names are functions, and of
// what, and which values are data. It answers only where it is sure, so that no warning is a guess.

import { is, VOID, type Value } from '../../../runtime/values';
import type { Binder } from '../../../terms/terms';
import { Indentation } from '../../common/indentation';
import { short, type Source } from '../../common/source';
import type { Span } from '../../../base/errors';
import { captureWritten } from '../grammar/keywords';
import { ML_CONSTANTS, ML_FUNCTIONS, ML_PRIMITIVES } from '../library';
import { ungrouped, type LetDefinition, type Phrase } from '../reader/expression';
import type { AsResolved, Bound, BuiltIn, Resolved } from '../resolver/resolved';
import { calledIn, patternsIn, sitesIn, type SlipSite } from './sites';

type Data =
  'unit' | 'integer' | 'float' | 'boolean' | 'text' | 'list' | 'tuple' | 'reference' | 'variant';

/** A function, with the parameters that it still waits for. Those of a built-in are null. */
interface Waiting {
  readonly parameters: readonly (Bound | null)[];
  readonly result: KnownShape;
}

/** Null where nothing is known. */
export type KnownShape = Data | Waiting | null;

/** What the built-ins give, by their names. */
const RESULTS: readonly (readonly [RegExp, Data])[] = [
  [/^(print_\w+|Printf\.printf|:=|<-|incr|decr|ignore|assert|List\.iteri?)$/, 'unit'],
  [/^([-+*/]|~-|mod|succ|pred|abs|compare|int_of_[a-z]+|\w+\.length)$/, 'integer'],
  [/^([<=>]=?|<>|!=|&&|\|\||not|List\.(mem|exists|for_all))$/, 'boolean'],
  [/^(\^|string_of_\w+|Printf\.sprintf|String\.(sub|make|concat))$/, 'text'],
  [/^(::|@|List\.(tl|rev|concat|mapi?|filter|init|sort))$/, 'list'],
  [/^ref$/, 'reference'],
];

/** How far to follow names and bodies. It also ends the search in a recursive function. */
const DEPTH = 12;

export class Survey {
  readonly sites: readonly SlipSite[];
  readonly lines: Indentation;
  /** The top-level definitions. */
  readonly definitions: readonly LetDefinition<AsResolved>[];
  readonly patterns: readonly Bound[];
  readonly topLevelNames: ReadonlySet<string>;
  private readonly values = new Map<Binder, Resolved>();
  private readonly continuations = new Set<Binder>();
  private readonly used = new Set<Binder>();
  private readonly usedAsData = new Set<Binder>();
  private readonly passed = new Map<Binder, Resolved[]>();

  constructor(
    phrases: readonly Phrase<AsResolved>[],
    readonly source: Source,
  ) {
    this.sites = sitesIn(phrases);
    this.lines = new Indentation(source.text);
    this.definitions = phrases.flatMap((each) => ('definition' in each ? [each.definition] : []));
    const heads = this.definitions.flatMap(({ bindings }) => bindings.map((each) => each.pattern));
    this.patterns = [...heads, ...this.sites.flatMap(({ form }) => patternsIn(form))];
    this.topLevelNames = new Set(heads.flatMap(({ binders }) => binders.map(({ name }) => name)));
    for (const definition of this.definitions) this.define(definition);
    for (const site of this.sites) this.note(site);
  }

  shapeOf(written: Resolved, depth = DEPTH): KnownShape {
    if (depth === 0) return null;
    const inner = (part: Resolved | undefined): KnownShape =>
      part ? this.shapeOf(part, depth - 1) : null;
    const form = ungrouped<AsResolved>(written);
    switch (form.kind) {
      case 'literal':
        return shapeOfLiteral(form.value);
      case 'list':
      case 'tuple':
        return form.kind;
      case 'for':
      case 'while':
        return 'unit';
      case 'constructor':
        return form.name === 'None' ? 'variant' : null;
      case 'built-in':
        return shapeOfBuiltIn(form);
      case 'variable':
        if (this.continuations.has(form.binder)) return { parameters: [null], result: null };
        return inner(this.values.get(form.binder));
      case 'fun':
        // Labels let a call give its arguments in any order, or leave some out.
        return form.labels ? null : waiting(form.parameters, inner(form.body));
      case 'match':
        return form.subject ? null : { parameters: [null], result: null };
      case 'if':
        return form.alternative ? null : 'unit';
      case 'sequence':
        return inner(form.items.at(-1));
      case 'application':
        if (form.callee.kind === 'constructor') return 'variant';
        return shapeAfter(inner(form.callee), form.operands.length);
      default:
        return null;
    }
  }

  /** The parameters that it still waits for. There are none unless it is known to be a function. */
  parametersOf(form: Resolved): Waiting['parameters'] {
    const shape = this.shapeOf(form);
    return isWaiting(shape) ? shape.parameters : [];
  }

  /** Whether the parameter is `()`, `_` or a name that is never used. */
  takesNothing({ pattern }: Bound): boolean {
    if (pattern.kind === 'binder') return !this.used.has(pattern.binder);
    return pattern.kind === 'wildcard' || (pattern.kind === 'literal' && pattern.value === VOID);
  }

  /** Whether the pattern, or the use of its name, rules out a tuple. */
  takesNoTuple({ pattern }: Bound): boolean {
    if (pattern.kind === 'binder') return this.usedAsData.has(pattern.binder);
    return /^(literal|list|variant)$/.test(pattern.kind);
  }

  /** What the program's calls give to this parameter. */
  passedTo(binder: Binder): readonly Resolved[] {
    return this.passed.get(binder) ?? [];
  }

  /** A part of the program, as a message quotes it. */
  quote(range: Span): string {
    return short(this.source.textOf(range).slice(0, 200).replace(/\s+/g, ' '));
  }

  private define({ bindings }: LetDefinition<AsResolved>): void {
    for (const { pattern: bound, value } of bindings)
      if (bound.pattern.kind === 'binder') this.values.set(bound.pattern.binder, value);
  }

  private note({ form, use }: SlipSite): void {
    if (form.kind === 'let') this.define(form.definition);
    if (form.kind === 'capture') this.noteContinuation(form.continuation);
    if (form.kind === 'variable') this.used.add(form.binder);
    if (use === 'data') this.noteData(form);
    if (form.kind === 'match' && form.cases.some(({ pattern }) => pattern.pattern.kind === 'list'))
      this.noteData(form.subject);
    if (form.kind !== 'application') return;

    const { callee, operands } = form;
    const [first, second] = operands.map((operand) => ungrouped<AsResolved>(operand));
    this.noteData(callee);
    if (/^[<=>]+$/.test(calledIn(form)) && second?.kind === 'literal') this.noteData(first);
    if (captureWritten(calledIn(form)) && first?.kind === 'fun')
      this.noteContinuation(first.parameters[0]);
    this.parametersOf(callee).forEach((parameter, i) => {
      const [binder, operand] = [nameOf(parameter), operands[i]];
      if (binder && operand && !this.passed.get(binder)?.push(operand))
        this.passed.set(binder, [operand]);
    });
  }

  private noteContinuation(bound: Bound | undefined): void {
    const binder = nameOf(bound);
    if (binder) this.continuations.add(binder);
  }

  private noteData(form: Resolved | null | undefined): void {
    if (form?.kind === 'variable') this.usedAsData.add(form.binder);
  }
}

/** The binder of a pattern that is only a name. */
export function nameOf(bound: Bound | null | undefined): Binder | null {
  return bound?.pattern.kind === 'binder' ? bound.pattern.binder : null;
}

export function isWaiting(shape: KnownShape): shape is Waiting {
  return typeof shape === 'object' && shape !== null;
}

/** What a call with so many operands gives. */
export function shapeAfter(callee: KnownShape, operands: number): KnownShape {
  if (operands === 0) return callee;
  if (!isWaiting(callee) || operands > callee.parameters.length) return null;
  return waiting(callee.parameters.slice(operands), callee.result);
}

function waiting(parameters: Waiting['parameters'], result: KnownShape): KnownShape {
  if (parameters.length === 0) return result;
  if (!isWaiting(result)) return { parameters, result };
  return { parameters: [...parameters, ...result.parameters], result: result.result };
}

function shapeOfLiteral(value: Value): Data {
  if (is(value, 'float')) return 'float';
  if (typeof value === 'bigint') return 'integer';
  if (typeof value === 'boolean') return 'boolean';
  return is(value, 'void') ? 'unit' : 'text';
}

function shapeOfBuiltIn({ name, format }: BuiltIn): KnownShape {
  const head = /^fun (.*?) ->/.exec(ML_FUNCTIONS.get(name) ?? '')?.[1];
  // Labels and a format that is not known leave the number of operands open.
  if (ML_CONSTANTS.has(name) || (!format && /[~?]|format/.test(head ?? ''))) return null;
  const written = head?.trim().split(/ +/).length;
  const ofControl = name === 'throw' || name === '<-' ? 2 : 1;
  const length = (format ?? ML_PRIMITIVES.get(name))?.arity[0] ?? written ?? ofControl;
  const result = RESULTS.find(([names]) => names.test(name))?.[1] ?? null;
  return waiting(
    Array.from({ length }, () => null),
    result,
  );
}

// Slips about where a branch ends. An `if` takes less than its indentation may suggest, and a
// `match` or a name in a pattern takes more.

import { NIL } from '../../../runtime/values';
import type { Pattern } from '../../../terms/patterns';
import { bracketing } from '../../common/fixes';
import { spanning, type Case } from '../reader/expression';
import type { AsResolved, Resolved } from '../resolver/resolved';
import { endingsOf, type SlipSite } from './sites';
import { nameOf, type Survey } from './survey';

type Cases = readonly Case<AsResolved>[];

/** `if c then a; b`, with `b` indented under `a`. */
export function shortBranch({ form }: SlipSite, survey: Survey): void {
  if (form.kind !== 'sequence') return;
  const { lines, source } = survey;
  for (const [i, item] of form.items.entries()) {
    if (item.kind !== 'if') continue;
    let last = item;
    while (last.alternative?.kind === 'if') last = last.alternative;
    const branch = last.alternative ?? last.consequent;
    const column = lines.columnOf(branch.from);
    if (branch.kind === 'group' || column <= lines.columnOf(item.from)) continue;

    const hasOwnLine = lines.before(branch.from) === '';
    let end = i + 1;
    for (let next = form.items[end]; next; next = form.items[++end]) {
      const isBeside = !lines.areApart(branch.from, next.from);
      if (isBeside ? !hasOwnLine : lines.indentAt(next.from) !== column) break;
    }
    const [first, final] = [form.items[i + 1], form.items[end - 1]];
    if (!first || !final || end === i + 1) continue;
    const keyword = last.alternative ? 'else' : 'then';
    const message = `This is indented as part of the ${keyword} branch, but it always runs, since ; ends an if. A branch of several parts needs brackets.`;
    source.warn(first, 'branch-end', message, bracketing(spanning(branch, final)));
  }
}

/** Cases that are never tried, or not by the match that they were meant for. */
export function strayCases(survey: Survey): void {
  /** For a match that ends a case of another, that case. */
  const enclosing = new Map<Resolved, Cases[number]>();
  for (const { form } of survey.sites) {
    if (form.kind !== 'match') continue;
    const last = form.cases.at(-1);
    const inner = last && innerMatch(last.body);
    if (inner) enclosing.set(inner, last);

    const outer = enclosing.get(form);
    const index =
      (outer && firstDedented(form.cases, outer, survey)) ?? firstUnreached(form.cases) ?? 0;
    const [previous, stray] = [form.cases[index - 1], form.cases[index]];
    if (!previous || !stray) continue;
    const name = nameOf(previous.pattern)?.name;
    if (outer && !(name && index === 1)) {
      const message =
        'This case was read as part of the inner match, which takes all the cases after it. To end that match sooner, put it in brackets.';
      const fix = bracketing(spanning(form, previous.body));
      survey.source.warn(stray.pattern.written, 'branch-end', message, fix);
    } else if (name) {
      const message = `A name in a pattern matches anything, so the cases after ${name} are never tried. A constructor starts with a capital, and a comparison goes after when.`;
      survey.source.warn(previous.pattern.written, 'pattern-name', message);
    }
  }
}

function innerMatch(body: Resolved): Resolved | undefined {
  for (const form of endingsOf(body)) if (form.kind === 'match') return form;
  return undefined;
}

/** `let f 0 = 1`, and then `let f n = …`. */
export function definitionByEquations(survey: Survey): void {
  const bindings = survey.definitions.map(({ bindings }) => bindings[0]);
  for (const [i, later] of bindings.entries()) {
    const earlier = bindings[i - 1];
    const name = nameOf(later?.pattern)?.name;
    if (!later || earlier?.value.kind !== 'fun' || later.value.kind !== 'fun') continue;
    if (name === undefined || name !== nameOf(earlier.pattern)?.name) continue;
    const isPartial = earlier.value.parameters.some(
      (bound) => /^(literal|list)$/.test(bound.pattern.kind) && !survey.takesNothing(bound),
    );
    const isUsedBetween = /\S/.test(
      survey.source.textOf({ from: earlier.to, to: later.from }).replaceAll(';', ''),
    );
    if (!isPartial || isUsedBetween) continue;
    const message = `This hides the ${name} above it, and adds no case to it. A function with several cases is one definition, with match or function.`;
    survey.source.warn(later.pattern.written, 'equations', message);
  }
}

/** The first case that leaves the column of the inner cases for that of the outer one. */
function firstDedented(cases: Cases, outer: Cases[number], { lines }: Survey): number | undefined {
  const columnOf = ({ pattern }: Cases[number]): number => lines.columnOf(pattern.written.from);
  const leads = ({ pattern }: Cases[number]): boolean =>
    /^\|?\s*$/.test(lines.before(pattern.written.from));
  const index = cases.findIndex((each, i) => {
    const previous = cases[i - 1];
    if (!previous || !leads(each) || columnOf(each) > columnOf(outer)) return false;
    // A first case beside its `with` says nothing of where the others belong.
    return columnOf(previous) > columnOf(outer) && (leads(previous) || (i > 1 && leads(outer)));
  });
  return index < 0 ? undefined : index;
}

/** The first case that the simplest of patterns before it leave nothing for. */
function firstUnreached(cases: Cases): number | undefined {
  const seen = new Set<string>();
  for (const [i, { pattern, guard }] of cases.entries()) {
    const isCovered = [['_'], ['[]', '::'], ['true', 'false'], ['None', 'Some']].some((whole) =>
      whole.every((part) => seen.has(part)),
    );
    if (isCovered) return i;
    if (!guard) seen.add(coveredBy(pattern.pattern));
  }
  return undefined;
}

/** The constructor of which the pattern matches every value, or `_` if it matches anything. */
function coveredBy(pattern: Pattern): string {
  const isAny = ({ kind }: Pattern): boolean => kind === 'wildcard' || kind === 'binder';
  if (isAny(pattern)) return '_';
  if (pattern.kind === 'literal' && pattern.value === NIL) return '[]';
  if (pattern.kind === 'literal' && typeof pattern.value === 'boolean') return `${pattern.value}`;
  if (pattern.kind === 'variant' && (!pattern.argument || isAny(pattern.argument)))
    return pattern.name;
  const isCons = pattern.kind === 'list' && pattern.items.length === 1;
  return isCons && [...pattern.items, pattern.tail].every(isAny) ? '::' : '';
}

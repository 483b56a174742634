// The residual: a state as a closed program, which prints what the run has still to print. It is
// the definitions of the things that the state names, then its read-back, then the forms to come.

import { ProgramError, type Span } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import { complete, descend, type Task } from '../../base/recursion';
import { namesWithin, printScript } from '../../printing/print';
import type { SlotReader } from '../../printing/notation';
import { pair, VOID, type StructType } from '../../runtime/values';
import { readProgram, SYNTAXES } from '../../syntax';
import { Source } from '../../syntax/common/source';
import { defining, globalVariable, nothing, variable, primitiveIn } from '../../terms/builders';
import { definition, expressionItem, type Item, type Script } from '../../terms/script';
import type { Binder, Form, Term } from '../../terms/terms';
import { outsideFunctions, subterms } from '../../terms/walk';
import type { Recording } from '../recording';
import type { Run } from '../run';
import { contextOf } from './context';
import { definitionOfThing } from './definitions';
import { withNamesKept } from './function-names';
import { withLateDefinitions } from './late';
import { stateApart } from './plugged';
import { MOST_FRAMES, Reifier } from './reify';
import { Things } from './things';

/** Null for Prolog, for a text that did not run, and for a state too large to be read as a program. */
export function residualAt(recording: Recording, step: number): string | null {
  recording.checkStep(step);
  const { program } = recording;
  const syntax = SYNTAXES[recording.syntax];
  if (!program || program.isLogic) return null;
  // Each replay builds data of its own, so only one is kept at a time.
  const { output } = recording.history.seek(recording.steps).world;
  const before = recording.history.seek(Math.max(0, step - 1));
  const after = before.fork();
  after.advanceTo(step);
  const isWithinForm = step > 0 && after.upcoming === after.state;
  const run =
    isWithinForm && after.engine.substitutes && stateApart(before, after) ? before : after;
  const parts = new Residual(run).parts(output.includes('#<procedure', run.world.output.length));
  if (!parts) return null;

  const { notation } = syntax;
  const source = new Source(recording.source);
  const declared = [
    ...(syntax.declarationsIn?.(source) ?? []).map(({ text }) => text),
    ...parts.structs.map((span) => source.excerpt(span)),
  ];
  const [aliases = [], ...others] = parts.scripts;
  const declarations = declared.map((text): Item => ({ kind: 'declaration', text, names: [] }));
  // Names are chosen for each part by itself, so the read-back has those that the page shows.
  const text = [[...aliases, ...declarations], ...others]
    .map((script) => printScript(script, notation, namesWithin(script, notation)))
    .filter(Boolean)
    .join('\n');
  try {
    readProgram(text, syntax);
  } catch (thrown) {
    if (thrown instanceof ProgramError && thrown.kind === 'limit') return null;
  }
  return program.module && text ? `#lang ${program.module.language}\n${text}` : text;
}

class Residual {
  private readonly things: Things;
  private readonly reifier: Reifier;
  /** The assignments that put into locations what could not be there from the start. */
  private readonly writes: Term[] = [];

  constructor(private readonly run: Run) {
    this.things = new Things(run);
    const extent = { nodes: LIMITS.programBytes, atom: Infinity, foldsLibrary: false };
    this.reifier = new Reifier(this.things, run.world, extent);
  }

  parts(showsFunctions: boolean): { scripts: Script[]; structs: Span[] } | null {
    const { run, things, reifier } = this;
    const { engine, upcoming, world } = run;
    if (!upcoming) return { scripts: [], structs: [] };
    const context = contextOf(engine.view(upcoming).bands, MOST_FRAMES);
    const now = this.asPrinted(run.form, reifier.whole(engine.focus(upcoming), context));
    const later = run.forms.slice(run.formsOver + 1).flatMap((form) => this.termOf(form));

    // A declaration is copied as text, so what its `prop:procedure` names must be defined too.
    for (const global of things.topLevel.methods)
      reifier.term(globalVariable(global), { environment: null });

    const seeding = world.seed === 0n ? null : world.notation.data.seeding?.(world.seed);
    if (seeding) this.writes.push(reifier.libraryName(seeding));

    const meanings = new Map<Binder, Term>();
    // The loop also visits what it adds.
    for (const binder of reifier.mentioned) {
      const term = definitionOfThing(binder, things, reifier, run, this.slotsOf(binder));
      if (reifier.isCut) return null;
      if (term && !this.isMember(term, binder.name)) meanings.set(binder, term);
    }
    if (reifier.isCut) return null;

    const isAlias = (binder: Binder): boolean => things.meanings.get(binder)?.kind === 'alias';
    const ordered = inOrder(meanings);
    const defined = (binders: Binder[]): Item[] =>
      binders.map((binder) => definition(binder, meanings.get(binder) ?? nothing()));
    const definitions = [
      ...defined(ordered.filter((each) => !isAlias(each))),
      ...this.writes.map(expressionItem),
    ];
    const members = new Set(Array.from(things.topLevel.members.keys(), ({ name }) => name));
    const isVariable = (binder: Binder): boolean =>
      things.meanings.get(binder)?.kind === 'slot' && !members.has(binder.name);
    const draft = {
      definitions,
      parts: [[now], later],
      names: [...reifier.mentioned].filter(isVariable),
    };
    const scripts = withLateDefinitions(draft, world.notation.vocabulary.isSequential);
    return {
      scripts: [
        defined(ordered.filter(isAlias)),
        ...(showsFunctions ? scripts.map(withNamesKept) : scripts),
      ],
      structs: [...new Set(things.topLevel.members.values())],
    };
  }

  private termOf(form: Form): Term | [] {
    const { term } = form;
    if (this.isMember(term)) return [];
    const whole =
      form.kind === 'expression' ? term : defining(globalVariable(form.global), term, null);
    return this.asPrinted(form, this.reifier.term(whole, { environment: null }));
  }

  /** What is left of a form, written so that its value is printed only if the form's is. */
  private asPrinted(form: Form | undefined, term: Term): Term {
    const isQuiet = form?.kind === 'expression' && form.isQuiet;
    return (isQuiet && this.run.world.notation.data.unprinted?.(term)) || term;
  }

  /** A struct's declaration defines its functions, each under its own name. */
  private isMember(term: Term, name?: string): boolean {
    const primitive = primitiveIn(term);
    if (!primitive || (name ?? primitive.name) !== primitive.name) return false;
    return this.things.topLevel.members.has(primitive);
  }

  /**
   * What a location was made with is older than it, but what was written later may refer back to it.
   * So that is put in after all the definitions.
   */
  private slotsOf(binder: Binder): SlotReader {
    const { reifier, run } = this;
    const reader: SlotReader = {
      now(it) {
        const slots = run.world.slotsOf(it);
        return slots ? pair(reader.read(slots, 0), reader.read(slots, 1)) : it;
      },
      read: (owner, index = 0) => {
        const value = run.world.read(owner, index);
        // A record's constructor may not take every field.
        const { given, isLazy }: Partial<StructType> = owner.kind === 'struct' ? owner.type : {};
        const isGiven = !isLazy && (given?.includes(index) ?? true);
        if (value === owner.initial[index] || (isGiven && typeof value !== 'object')) return value;
        const content = reifier.value(value);
        const isClosed =
          owner.kind === 'struct' && !subterms(content).some(({ kind }) => kind === 'variable');
        if (isGiven && (content.kind === 'constant' || isClosed)) return value;
        const write = run.world.notation.data.write(owner, index, variable(binder), content);
        this.writes.push(write.kind === 'operation' ? reifier.libraryName(write) : write);
        // What a promise is made with waits, so it may name anything.
        return isLazy ? value : VOID;
      },
    };
    return reader;
  }
}

/** Each comes after what it needs at once, and if it can, after what its functions will need. */
function inOrder(meanings: ReadonlyMap<Binder, Term>): Binder[] {
  const sorted = (binders: Iterable<Binder>, partsOf: (term: Term) => Term[]): Binder[] => {
    const [seen, order] = [new Set<Binder>(), [] as Binder[]];
    function* visit(binder: Binder): Task<void> {
      const term = meanings.get(binder);
      if (!term || seen.has(binder)) return;
      seen.add(binder);
      for (const part of partsOf(term))
        if (part.kind === 'variable') yield* descend(visit(part.binder));
      order.push(binder);
    }
    for (const binder of binders) complete(visit(binder));
    return order;
  };
  return sorted(sorted(meanings.keys(), subterms), outsideFunctions);
}

// What a program's text says about its top-level names. It is found once for each program, so that
// choosing a name at some step costs the same however long the program is.

import type { Span } from '../../base/errors';
import type { Notation } from '../../printing/notation';
import type { Primitive } from '../../runtime/values';
import { structFunctionIn } from '../../terms/builders';
import type { Form, Global, Term } from '../../terms/terms';
import { termsOf } from '../../terms/walk';

const KNOWN = new WeakMap<readonly Form[], TopLevel>();

export function topLevelOf(forms: readonly Form[], notation: Notation): TopLevel {
  const topLevel = KNOWN.get(forms) ?? new TopLevel(forms, notation);
  KNOWN.set(forms, topLevel);
  return topLevel;
}

export class TopLevel {
  /** The user's globals under each name, oldest first. Only in ML can there be several. */
  readonly named = new Map<string, Global[]>();
  /** The index of the last form that gives each a value. Infinity if it is ever assigned. */
  readonly lastChange = new Map<Global, number>();
  /** The name of each library function that the program uses. */
  readonly library = new Map<Global, string>();
  /** The library's names and the keywords that the program is written with. */
  readonly words: Set<string>;
  /** Those of them that stand for no value, and so can be given no other name. */
  readonly keywords = new Set<string>();
  /** The words and globals that it uses below a newer definition of their name, as ML's modules allow. */
  readonly usedWhileHidden = new Set<string | Global>();
  /** The functions of the program's structs, each with the place of its declaration. */
  readonly members = new Map<Primitive, Span>();
  /** The names that hold the functions of their `prop:procedure`. */
  readonly methods = new Set<Global>();
  /** Whether some call may have no arguments. A continuation takes that for void. */
  hasEmptyCall = false;

  constructor(
    forms: readonly Form[],
    private readonly notation: Notation,
  ) {
    const { vocabulary, data } = notation;
    this.words = new Set(data.words);
    for (const [index, form] of forms.entries()) {
      if (vocabulary.isSequential) this.noteHiddenUses(form);
      if (form.kind === 'definition' && form.term.kind === 'lambda' && form.term.library)
        this.library.set(form.global, vocabulary.bare(form.term.name ?? form.global.name));
      else if (form.kind === 'definition') this.noteChange(form.global, index, form.term);

      for (const term of termsOf([form])) {
        if (term.kind === 'assignment') {
          const global = term.target.kind === 'global' ? term.target.global : null;
          this.noteChange(global, term.defines ? index : Infinity, term.term);
        }
        if (term.kind === 'application') this.hasEmptyCall ||= term.operands.length === 0;
        if (term.kind === 'global') continue;
        for (const word of vocabulary.wordsOf(term)) {
          this.words.add(word);
          const isCall = term.kind === 'operation' && term.primitive.delaysFrom === undefined;
          if (term.kind !== 'constant' && !isCall) this.keywords.add(word);
        }
      }
    }
    this.hasEmptyCall ||= this.words.has('apply');
    for (const name of this.library.values()) this.words.add(name);
  }

  private noteHiddenUses(form: Form): void {
    const { vocabulary } = this.notation;
    for (const term of termsOf([form])) {
      if (term.kind === 'global' && !this.library.has(term.global)) {
        const newest = this.named.get(vocabulary.bare(term.global.name))?.at(-1);
        if (this.lastChange.has(term.global) && newest !== term.global)
          this.usedWhileHidden.add(term.global);
      } else
        for (const word of vocabulary.wordsOf(term))
          if (this.named.has(word)) this.usedWhileHidden.add(word);
    }
  }

  private noteChange(global: Global | null, index: number, term: Term): void {
    const member = structFunctionIn(term);
    if (member && term.span) this.members.set(member, term.span);
    const procedure = member?.makes?.procedure;
    if (typeof procedure === 'object' && procedure.global) this.methods.add(procedure.global);
    if (!global) return;
    const name = this.notation.vocabulary.bare(global.name);
    if (!this.lastChange.has(global) && !this.named.get(name)?.push(global))
      this.named.set(name, [global]);
    this.lastChange.set(global, Math.max(index, this.lastChange.get(global) ?? 0));
  }
}

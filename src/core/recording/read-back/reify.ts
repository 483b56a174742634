// From a machine's values, environments and frames to one plain term. Variables are replaced by
// their values, frames are plugged into one another, and things (see things.ts) go by their names.
// It looks at a bounded number of nodes, and puts `…` for the rest.

import { clipped } from '../../base/text';
import type { Focus, Frame } from '../../machines/machine';
import { ELIDED, HOLE, marked, markOf, unmarked } from '../../printing/marks';
import type { SlotReader } from '../../printing/notation';
import { word } from '../../printing/shapes';
import type { Environment } from '../../runtime/environment';
import { contentsOf } from '../../runtime/equality';
import { termsOfRatio, type Exact } from '../../runtime/numbers';
import { is, NIL, type Box, type Value } from '../../runtime/values';
import { outwardly, recipeOf, type Continuation, type Recipe } from '../../runtime/values';
import type { World } from '../../runtime/world';
import { application, constant, globalVariable, variable } from '../../terms/builders';
import type { LibraryCode } from '../../terms/library';
import type { Assignment, Binder, Constant, Delimiter, GlobalVariable } from '../../terms/terms';
import type { Operation, Term, Variable } from '../../terms/terms';
import { childrenOf, rewrite, withChildren } from '../../terms/walk';
import type { Context, Layer } from './context';
import {
  deferredTerm,
  formOf,
  primitiveCall,
  promptTerm,
  withDeferredMade,
  type LayerSetting,
} from './control';
import type { ValueKeys } from './keys';
import { argumentsIn, withCallsFolded, withRestShown } from './library';
import type { Things } from './things';

export interface Extent {
  /** How many nodes to look at in all. */
  readonly nodes: number;
  /** How many characters of a string or a numeral to keep. */
  readonly atom: number;
  /** Whether library code whose work has begun is folded. */
  readonly foldsLibrary: boolean;
  /** Set where the text will be indented, and so has room for what a library call has left to do. */
  readonly showsRest?: boolean;
}

/** However large the inner layers of a context are, each outer one gets this many nodes. */
const NODES_OF_A_LAYER = 12;
/** A long atom that is kept whole counts as many nodes. So do digits that are found only to be dropped. */
const CHARACTERS_OF_A_NODE = { kept: 20, dropped: 1000 };
/** This recurses on terms, so deeper ones are left out. */
export const MOST_DEPTH = 1000;
/** Calls in a row leave frames that add no layer, so a whole context may have more of those. */
export const MOST_FRAMES = 100_000;

/** Where a term is read: its environment, and the frame's values and hole if it is a frame's. */
interface Scope {
  readonly environment: Environment;
  readonly frame?: Frame;
  /** What goes in the hole. It is used once, since one goal of Prolog's may stand in two places. */
  filling?: Term | undefined;
}

export class Reifier {
  /** The things that it has named, in order. */
  readonly mentioned = new Set<Binder>();
  /** Whether anything was left out. */
  isCut = false;
  private left: number;
  private depth = 0;
  private hasLibraryCode = false;

  constructor(
    private readonly things: Things,
    private readonly world: World,
    private readonly extent: Extent,
    /** If given, each value gets a key from it. */
    private readonly keys?: ValueKeys,
  ) {
    this.left = extent.nodes;
  }

  /** The layers around the focus, or around another term such as the hole. */
  plugged(
    inside: Focus | Term,
    layers: readonly Layer[],
    isColoured = false,
    setting: LayerSetting = inside === HOLE ? 'held' : 'running',
  ): Term {
    const [first] = layers;
    const place =
      first && 'frame' in first && first.frame.term.kind === 'let' ? first.frame.hole : undefined;
    let term = 'kind' in inside ? inside : this.focus(inside, place);
    if (term !== HOLE && isColoured)
      term = marked(term, { style: { region: 'stack', role: 'focus', ...markOf(term)?.style } });
    if (isColoured || layers.length > 0) term = marked(term, { hasFocus: true });
    for (const [index, layer] of layers.entries()) {
      if (!this.needsAll) this.left = Math.max(this.left, NODES_OF_A_LAYER);
      if ('delimiter' in layer) {
        const payload = layer.prompt?.payload;
        const form =
          payload && formOf(payload, layers, index, setting, this.needsAll ? this.world : null);
        const delimited = form
          ? promptTerm(form, term, this)
          : this.delimited(term, layer.delimiter);
        term = marked(delimited, { hasFocus: true, isInForce: true });
        continue;
      }
      const { frame, region } = layer;
      const outer = this.term(frame.term, { environment: frame.environment, frame, filling: term });
      // Where a frame reads as the whole library call, the focus may be no part of what is written.
      const isCall = frame.term.library?.call && !outer.library?.call;
      const role = isColoured && isCall ? 'focus' : undefined;
      term = marked(outer, { hasFocus: true, style: region && { region, ...(role && { role }) } });
    }
    const folds = this.hasLibraryCode && this.extent.foldsLibrary;
    if (folds && this.extent.showsRest) term = withRestShown(term);
    return folds ? withCallsFolded(term, (code) => this.owner(code)) : term;
  }

  /** Like `plugged`, for a context that is of no use unless all of it is there. */
  whole(inside: Focus | Term, { layers, isWhole }: Context, setting?: LayerSetting): Term {
    const fits = isWhole && layers.length <= MOST_DEPTH;
    return fits ? this.plugged(inside, layers, true, setting) : this.cut();
  }

  /** A continuation's context around a term, as a part of a larger one. */
  inside(k: Continuation, term: Term, setting: LayerSetting): Term {
    const { layers, isWhole } = this.things.contextIn(
      k,
      this.needsAll ? MOST_FRAMES : this.extent.nodes,
    );
    if (!isWhole || this.depth + layers.length > MOST_DEPTH) return this.cut();
    this.left -= layers.length;
    return rewrite(this.plugged(term, layers, false, setting), unmarked);
  }

  delimited(body: Term, level: number): Delimiter {
    const writtenAs = this.things.freeKeyword(
      level > 1 ? [`reset${level}`, `prompt${level}`] : ['reset', 'prompt', 'reset0', 'prompt0'],
    );
    return { kind: 'delimiter', level, body, span: null, sugar: 'brackets', writtenAs };
  }

  /** `place` is the term in a `let` that gave the value. A function has no name until that binds it. */
  value(value: Value, place?: Term): Term {
    if (is(value, 'thunk'))
      return value.alias === undefined ? this.term(value.term, value) : this.value(value.alias);
    if (is(value, 'closure')) {
      const { lambda } = value;
      if (lambda.library?.call?.parameters.length === 0) return this.owner(lambda.library);
      if (lambda.span && lambda.span === place?.span && lambda.name) return this.contents(value);
    }
    const binder = this.things.ofValue(value);
    if (!binder) return this.contents(value);
    if (!is(value, 'continuation')) return this.mention(binder);
    return marked(this.mention(binder), { style: { region: 'heap', continuation: value.id } });
  }

  /** The value written out, even if it has a name. `slots` stands in for the store. */
  contents(value: Value, slots: SlotReader = this.world): Term {
    const term = this.writtenOut(outwardly(value), slots);
    return this.keys?.onValue(term, value, this.things) ?? term;
  }

  private writtenOut(value: Value, slots: SlotReader): Term {
    if (typeof value !== 'object' || value.kind === 'fraction') return this.atom(value);
    if (value.kind === 'closure') return this.term(value.lambda, value);
    const [recipe, pending] = [recipeOf(value), is(value, 'primitive') && value.deferred];
    if (recipe) return this.within(() => this.remade(recipe));
    if (pending) return this.within(() => deferredTerm(pending, this));
    const isAtom = value.kind === 'variant' ? value.argument === null : !COMPOUND.has(value.kind);
    if (isAtom) return this.libraryName(constant(value));
    if (!this.enter()) return ELIDED;

    const parts: Term[] = [];
    const items = this.itemsOf(value, slots);
    let next = items.next();
    for (; !next.done && (this.left-- > 0 || parts.length === 0); next = items.next())
      parts.push(this.value(next.value));
    if (!next.done) parts.push(this.cut());
    const tail = next.done && next.value !== NIL ? this.value(next.value) : null;
    this.depth--;
    const made = this.world.notation.data.construct(value, parts, tail);
    return made.kind === 'operation' ? this.libraryName(made) : made;
  }

  /** `isBound` says that the term is in a `let`. */
  term(term: Term, scope: Scope, isBound = false): Term {
    const { frame, filling } = scope;
    if (filling && term === frame?.hole) {
      scope.filling = undefined;
      return filling;
    }
    const value = frame?.evaluated.get(term);
    if (value !== undefined) return this.value(value, isBound ? term : undefined);
    if (term.kind === 'variable' || term.kind === 'global') return this.name(term, scope);
    if (term.kind === 'constant') return this.constant(term, isBound);
    if (!this.enter()) return ELIDED;
    let whole = withChildren(
      term,
      childrenOf(term).map((child) => this.term(child, scope, term.kind === 'let')),
    );
    this.depth--;

    if (whole.kind === 'delimiter' && whole.prompt?.payload) {
      const { payload } = whole.prompt;
      const form = this.needsAll && payload.role === 'parameters' ? payload.whole : payload.written;
      return promptTerm(form, whole.body, this);
    }
    const made = withDeferredMade(whole);
    if (made !== whole) return made;
    if (whole.kind === 'assignment') whole = { ...whole, target: this.target(whole, scope) };
    if (whole.kind === 'delimiter' && !whole.writtenAs)
      whole = { ...whole, writtenAs: this.delimited(whole, whole.level).writtenAs };
    const { library } = whole;
    const given = library && argumentsIn(whole, library, this.things.topLevel.library);
    if (given)
      return {
        ...application(this.owner(library), given),
        library: { owner: library.owner, labels: library.call?.labels },
      };
    this.hasLibraryCode ||= library !== undefined;
    return whole.kind === 'operation' ? this.libraryName(whole) : whole;
  }

  /** A term whose outermost layer is something of the library's, under a name that means that here. */
  libraryName(term: Constant | GlobalVariable | Operation): Term {
    const meant =
      term.kind === 'operation' ? term.primitive : term.kind === 'constant' && term.value;
    if (meant && is(meant, 'primitive') && this.things.topLevel.members.has(meant)) return term;
    const [name] = this.world.notation.vocabulary.wordsOf(term);
    const itself = term.kind === 'operation' ? constant(term.primitive) : term;
    const alias = name !== undefined && this.things.aliasOf(name, itself);
    if (!alias) return term;
    // It may have another name that is free, as `map` has in `List.map`.
    if (term.writtenAs) return this.libraryName({ ...term, writtenAs: undefined });
    const callee = this.mention(alias);
    return term.kind === 'operation' ? application(callee, term.operands) : callee;
  }

  /** The values directly inside, and then what ends a list: `NIL`, an atom or a pair with a name. */
  private *itemsOf(value: Value, slots: SlotReader): Generator<Value, Value> {
    if (is(value, 'box') || is(value, 'vector') || is(value, 'struct'))
      for (const index of value.initial.keys()) yield slots.read(value, index);
    else if (!is(value, 'pair')) yield* contentsOf(value, this.world);
    let rest = is(value, 'pair') ? value : NIL;
    // A pair that has been changed has a name, so only the first can be one.
    for (
      let isFirst = true;
      is(rest, 'pair') && (isFirst || !this.things.ofValue(rest));
      isFirst = false
    ) {
      const { car, cdr } = slots.now(rest);
      yield car;
      rest = cdr;
    }
    return rest;
  }

  private remade({ call: [maker, ...args], cell, progress }: Recipe): Term {
    const parts = cell ? [this.world.read(cell), ...args] : args;
    if (progress) parts.push(this.world.read(progress));
    return primitiveCall(
      maker,
      parts.map((part) => this.value(part)),
      this,
    );
  }

  private focus(focus: Focus, place: Term | undefined): Term {
    return focus.term ? this.term(focus.term, focus) : this.value(focus.value, place);
  }

  private constant(term: Constant, isBound: boolean): Term {
    if (term.writtenAs) return this.libraryName(term);
    const written = this.value(term.value, isBound ? term : undefined);
    // Its place tells a printer a branch that the user left out from one that was written.
    return written.kind === 'constant' && written.value === term.value && !written.writtenAs
      ? (this.keys?.onLiteral(term, this.things) ?? term)
      : written;
  }

  private name(term: Variable | GlobalVariable, { environment }: Scope): Term {
    if (term.kind === 'global') {
      if (term.global.fault) return term;
      const name = this.things.topLevel.library.get(term.global);
      if (name === undefined) return this.mention(this.things.ofGlobal(term.global));
      return this.libraryName({ ...word(name), writtenAs: term.writtenAs });
    }
    for (let binding = environment; binding; binding = binding.outer) {
      if (binding.binder !== term.binder) continue;
      if (!term.binder.boxed) return this.bound(binding.value);
      return this.mention(this.things.ofVariable(term.binder.name, binding.value as Box));
    }
    return term;
  }

  /** Going through a variable takes as much of JavaScript's stack as going into a term. */
  private bound(value: Value): Term {
    this.depth++;
    const term = this.value(value);
    this.depth--;
    return term;
  }

  private target({ target }: Assignment, scope: Scope): Assignment['target'] {
    const name = this.name(target, scope);
    return name.kind === 'variable' ? name : target;
  }

  private owner({ owner }: LibraryCode): Term {
    return this.name(globalVariable(owner), { environment: null });
  }

  private atom(value: Exact | boolean | string): Term {
    const { atom } = this.extent;
    if (typeof value === 'boolean') return constant(value);
    if (typeof value === 'bigint' && BigInt.asIntN(32, value) === value) return constant(value);
    if (this.needsAll && this.isCut) return ELIDED;
    const text = typeof value === 'object' ? termsOfRatio(value).join('/') : String(value);
    if (this.needsAll) {
      this.left -= Math.floor(text.length / CHARACTERS_OF_A_NODE.kept);
      return this.left < 0 ? this.cut() : constant(value);
    }
    if (text.length <= atom) return constant(value);
    if (typeof value === 'string') return constant(clipped(value, atom));
    this.left -= Math.floor(text.length / CHARACTERS_OF_A_NODE.dropped);
    return word(clipped(text, atom));
  }

  /** Whether it is for a residual, which is of no use once anything has been left out. */
  private get needsAll(): boolean {
    return this.extent.atom === Infinity;
  }

  private mention(binder: Binder): Term {
    this.mentioned.add(binder);
    return this.keys?.onName(variable(binder), binder, this.things) ?? variable(binder);
  }

  /** Counts one more node, and goes into it if there is room. */
  private enter(): boolean {
    if (this.left-- > 0 && this.depth < MOST_DEPTH) return ++this.depth > 0;
    this.cut();
    return false;
  }

  private within(make: () => Term): Term {
    if (!this.enter()) return ELIDED;
    const term = make();
    this.depth--;
    return term;
  }

  private cut(): Term {
    this.isCut = true;
    return ELIDED;
  }
}

const COMPOUND: ReadonlySet<string> = new Set([
  'pair',
  'tuple',
  'values',
  'box',
  'vector',
  'struct',
  'table',
]);

// The read-back: a state, or any part of one, written as the expression that it stands for.
// reify.ts makes that a term, and printing/ makes the term text. residual.ts does the same without
// leaving anything out, and adds the definitions that make it a program.

import { take } from '../../base/list';
import {
  plain,
  text,
  toText,
  type Region,
  type Text,
  clip,
  join,
  type PieceStyle,
} from '../../base/text';
import { withFirst } from '../../machines/common/segments';
import type { Focus, Frame, MachineState, SegmentView } from '../../machines/machine';
import { docOf, withDoc } from '../../printing/code';
import { FOLD, inStyle, type Doc } from '../../printing/doc';
import { withinDelimiter, withoutOuterLayers } from '../../printing/folding';
import { layOut } from '../../printing/layout';
import { HOLE } from '../../printing/marks';
import { termDoc } from '../../printing/print';
import { is } from '../../runtime/values';
import type { Box, Struct, Value, Vector } from '../../runtime/values';
import type { World } from '../../runtime/world';
import type { Binder, Term } from '../../terms/terms';
import type { Run } from '../run';
import { contextOf, type Context } from './context';
import { definitionOfThing } from './definitions';
import type { ValueKeys } from './keys';
import { MOST_DEPTH, Reifier } from './reify';
import { Things } from './things';

/** A text has about a node for each character, and sugar hides some more. */
const NODES_PER_CHARACTER = 2;
/** The layers of a context seldom average fewer characters, so more could not be shown. */
const LAYER_WIDTH = 4;
const LEAST_ATOM = 12;
/** A Doc that is kept holds so many times as much as its line. */
const DOC_REACH = 4;

/** All that one of these writes uses the same names. Each text is at most `width` characters. */
export class ReadBack {
  readonly things: Things;
  readonly world: World;

  constructor(
    private readonly run: Run,
    private readonly foldsLibrary = true,
    /** Set if each text is to be `Code`, with a Doc that can be laid out again in more room. */
    readonly keepsDocs = false,
    /** If given, each value's pieces get a key from it. */
    private readonly keys?: ValueKeys,
  ) {
    if (keys) keys.run = run;
    this.things = new Things(run);
    this.world = run.world;
  }

  /** The whole state, with each layer in the colour of the region where it lies. */
  state(state: MachineState, width: number): Text {
    const { engine } = this.run;
    return this.plugged(engine.focus(state), contextOf(engine.view(state).bands, width), width)
      .text;
  }

  /** The context around the focus, and the things that it names. */
  plugged(focus: Focus, context: Context, width: number): { text: Text; mentioned: Binder[] } {
    const reifier = this.reifier(width, this.foldsLibrary);
    const text = this.written(reifier, focus, context, width, true);
    return {
      text,
      mentioned: shownIn(this.keepsDocs ? layOut(docOf(text), {}) : text, reifier.mentioned),
    };
  }

  /** `2 * □`, for the segments of one region. A delimiter on top of them is no part of it. */
  context(region: Region, segments: Iterable<SegmentView>, width: number): Text {
    const bare = withFirst(segments, (first) => ({ cells: first.cells, frames: first.frames }));
    const context = contextOf([{ region, segments: () => bare }], this.reachOf(width));
    // A box has room for the library's code, where a line has not.
    const reifier = this.reifier(width, this.foldsLibrary && !this.keepsDocs);
    return this.written(reifier, HOLE, context, width, false, { region });
  }

  /** A line that is made of other texts, with the Doc that lays them out in more room. */
  composed(line: Text, doc: () => Doc): Text {
    return this.keepsDocs ? withDoc(line, doc(), Infinity) : line;
  }

  /** A term or a value on its own, in no region's colour. */
  alone(focus: Focus, width: number): Text {
    return this.print(this.reifier(width, this.foldsLibrary).plugged(focus, []), width);
  }

  value(value: Value, width: number): Text {
    // Most cells hold a small number, which needs none of the passes.
    const isSmall = typeof value === 'bigint' && BigInt.asIntN(24, value) === value;
    if (!isSmall) return this.alone({ value }, width);
    return [{ text: String(value), ...(this.keys && { value: this.keys.ofValue(value) }) }];
  }

  /** One frame, as the code that it is, even if that is the library's. */
  frame(frame: Frame, width: number): Text {
    return this.print(this.reifier(width, false).plugged(HOLE, [{ frame }]), width);
  }

  /** What a location holds: `1`, or `1, 2, 3` if it has several slots. */
  slots(owner: Box | Vector | Struct, width: number): Text {
    const indices = take(owner.initial.keys(), width);
    const all = indices.map((index) => this.world.read(owner, index));
    // A container is told by its items alone.
    const items = all.filter((value) => is(value, 'struct') && value.type.shownAs);
    const held = (items.length > 0 ? items : all).map((value) => this.value(value, width));
    return held.length === 0 ? toText('nothing') : clip(join(held, ', '), width);
  }

  /** A thing's name, which opens it. */
  name(binder: Binder): Text {
    const thing = this.things.meanings.get(binder);
    const value = thing && this.keys?.ofNamed(binder.name, thing);
    return [{ text: binder.name, ...(value && { value }) }];
  }

  /** The value written out, even if it has a name. */
  contents(value: Value, width: number): Text {
    return this.print(this.reifier(width, this.foldsLibrary).contents(value), width);
  }

  /**
   * `ref₁ = ref 5`, for the first of these things and of those that they name in turn. It leaves out
   * what the reader finds elsewhere: top-level values in the text, and continuations on their cards.
   */
  definitions(mentioned: readonly Binder[], most: number, width: number): Text[] {
    const texts: Text[] = [];
    // The loop also visits what it adds.
    const binders = new Set(mentioned);
    for (const binder of binders) {
      if (!this.things.needsDefinition(binder)) continue;
      if (texts.length === most) return [...texts, toText(FOLD)];
      const reifier = this.reifier(width, false);
      const term = definitionOfThing(binder, this.things, reifier, this.run);
      if (!term) continue;
      const isAlias = this.things.meanings.get(binder)?.kind === 'alias';
      const meaning = this.print(term, width);
      texts.push(text`${this.name(binder)} = ${isAlias ? 'the library’s ' : ''}${meaning}`);
      for (const inner of shownIn(meaning, reifier.mentioned)) binders.add(inner);
    }
    return texts;
  }

  private written(
    reifier: Reifier,
    inside: Focus | Term,
    { layers, isWhole, beyond }: Context,
    width: number,
    isColoured: boolean,
    style?: PieceStyle,
  ): Text {
    const most = Math.min(MOST_DEPTH, Math.ceil(this.reachOf(width) / LAYER_WIDTH) + 1);
    const term = reifier.plugged(inside, layers.slice(0, most), isColoured);
    const doc = termDoc(term, this.world.notation);
    if (isWhole && layers.length <= most) return this.laidOut(doc, width, style);
    const delimiter = beyond && reifier.plugged(HOLE, [{ delimiter: beyond }]);
    const inner = delimiter ? withinDelimiter(termDoc(delimiter, this.world.notation), doc) : doc;
    return this.laidOut(withoutOuterLayers(inner), width, style);
  }

  private print(term: Term, width: number): Text {
    return this.laidOut(termDoc(term, this.world.notation), width);
  }

  private laidOut(bare: Doc, width: number, style?: PieceStyle): Text {
    const doc = style ? inStyle(style, bare) : bare;
    const line = layOut(doc, { budget: width });
    return this.keepsDocs && typeof doc !== 'string'
      ? withDoc(line, doc, this.reachOf(width))
      : line;
  }

  /** How many characters are printed for a text of this width. */
  private reachOf(width: number): number {
    return this.keepsDocs ? width * DOC_REACH : width;
  }

  private reifier(width: number, foldsLibrary: boolean): Reifier {
    const [nodes, atom] = [
      this.reachOf(width) * NODES_PER_CHARACTER,
      Math.max(LEAST_ATOM, this.reachOf(width) / 2),
    ];
    const extent = { nodes, atom, foldsLibrary, showsRest: this.keepsDocs };
    return new Reifier(this.things, this.world, extent, this.keys);
  }
}

/** The things whose names were not folded away, in the order in which they are read. */
function shownIn(shown: Text, mentioned: ReadonlySet<Binder>): Binder[] {
  const words = plain(shown).split(/[\s()[\]⟨⟩,;]+!*|^!+/);
  const placeOf = ({ name }: Binder): number => words.indexOf(name);
  return [...mentioned]
    .filter((each) => placeOf(each) >= 0)
    .sort((a, b) => placeOf(a) - placeOf(b));
}

// What each kind of value consists of, for the inspector: a few words, its code, and its parts.

import type { Span } from '../../base/errors';
import { take } from '../../base/list';
import { clipped, count, numeral, toText, type Text } from '../../base/text';
import { entriesOf, isSet } from '../../runtime/entries';
import { bindingsOf } from '../../runtime/environment';
import { contentsOf } from '../../runtime/equality';
import { captureName } from '../../runtime/prompts';
import { is, NIL, outwardly, spineOf } from '../../runtime/values';
import type { Box, Closure, Continuation, Pair, Table, Thunk, Value } from '../../runtime/values';
import type { Binder } from '../../terms/terms';
import { termsOf } from '../../terms/walk';
import type { ReadBack } from '../read-back';
import type { ValueKeys } from '../read-back/keys';
import type { Thing } from '../read-back/things';
import type { Run } from '../run';
import { isLayer, layersIn } from './layers';
import { heldBy } from './variables';

export interface ValuePart {
  readonly label: Text;
  readonly text: Text;
}

const WIDTH = { code: 300, part: 60, atom: 2000 };
const TERMS_SEARCHED = 5000;

/** Parts are written only if they are on the page. */
export type LazyPart = () => ValuePart;

export interface Contents {
  readonly kind: string;
  readonly code?: Text;
  readonly title?: string;
  readonly parts?: Iterable<LazyPart>;
}

export class Describer {
  constructor(
    private readonly run: Run,
    private readonly readBack: ReadBack,
    private readonly keys: ValueKeys,
    private readonly lineOf: (span: Span) => number,
  ) {}

  variable(value: Value | undefined): Contents {
    if (value === undefined) return { kind: 'a variable whose definition has not run' };
    return { kind: 'a variable, kept in the store', title: 'Holds', parts: [this.part('', value)] };
  }

  contents(value: Value): Contents {
    const { readBack, run } = this;
    const alone = (kind: string): Contents => ({
      kind,
      code: readBack.contents(value, WIDTH.part),
    });
    if (typeof value === 'boolean') return alone('a boolean');
    if (typeof value === 'bigint') return this.atom('an integer', String(value), 'digit');
    if (typeof value === 'string') return this.atom('a string', value, 'character');
    const holding = (kind: string, labelOf: (index: number) => string): Contents => {
      const held = 'initial' in value ? value.initial : contentsOf(value, run.world);
      const read = (index: number): Value =>
        'initial' in value ? run.world.read(value, index) : (held[index] ?? NIL);
      const parts = lazily(held.length, (index) => this.part(labelOf(index), read(index))());
      return { kind, title: 'Holds', parts };
    };
    const isMl = run.world.notation.vocabulary.isSequential;
    switch (value.kind) {
      case 'closure':
      case 'thunk':
        return this.closure(value);
      case 'continuation':
        return this.continuation(value);
      case 'pair':
        return this.pairs(value);
      case 'box':
        return holding(isMl ? 'a reference' : 'a box', () => '');
      case 'vector':
        return holding(
          `${isMl ? 'an array' : 'a vector'} of ${count(value.initial.length, 'slot')}`,
          numeral,
        );
      case 'struct':
        if (value.type.shownAs) return this.contents(outwardly(value));
        return holding(
          value.type.description ?? `a struct ${value.type.name}`,
          (index) => value.type.fields[index] ?? '',
        );
      case 'table':
        return this.table(value);
      case 'tuple':
        return holding(`a tuple of ${value.items.length}`, (index) => numeral(index + 1));
      case 'values':
        return holding(`${count(value.items.length, 'value')} at once`, (index) =>
          numeral(index + 1),
        );
      case 'variant':
        return holding(`the constructor ${value.name}`, () => '');
      default:
        return alone(ATOMS[value.kind]);
    }
  }

  private atom(kind: string, written: string, unit: string): Contents {
    const isLong = written.length > WIDTH.part;
    const code = toText(clipped(written, WIDTH.atom));
    return { kind: isLong ? `${kind} of ${count(written.length, unit)}` : kind, code };
  }

  private pairs(list: Pair): Contents {
    const { world } = this.run;
    const { length, tail } = spineOf(list, world);
    const part = this.part.bind(this);
    function* parts(): Generator<LazyPart> {
      let [rest, index]: [Value, number] = [list, 0];
      for (; index < length && is(rest, 'pair'); rest = world.now(rest).cdr)
        yield part(index++, world.now(rest).car);
      if (!is(rest, 'nil')) yield part('end', rest);
    }
    if (is(tail, 'pair')) return { kind: 'a circular list', title: 'Items', parts: parts() };
    if (is(tail, 'nil'))
      return { kind: `a list of ${numeral(length)}`, title: 'Items', parts: parts() };
    if (length > 1)
      return { kind: `a chain of ${count(length, 'pair')}`, title: 'Items', parts: parts() };
    return {
      kind: 'a pair',
      title: 'Holds',
      parts: [part('car', world.now(list).car), part('cdr', tail)],
    };
  }

  private table(table: Table): Contents {
    const entries = entriesOf(table);
    const parts = lazily(table.size, (index) => {
      const { key = false, value = false } = entries[index] ?? {};
      if (isSet(table)) return this.part('', key)();
      return { ...this.part('', value)(), label: this.readBack.value(key, WIDTH.part) };
    });
    const kind = isSet(table)
      ? `a set of ${numeral(table.size)}`
      : `a hash table of ${count(table.size, 'key')}`;
    return { kind, title: 'Holds', parts };
  }

  private closure(value: Closure | Thunk): Contents {
    const term = value.kind === 'closure' ? value.lambda : value.term;
    const used = new Set<Binder>();
    for (const each of take(termsOf([{ kind: 'expression', term }]), TERMS_SEARCHED)) {
      const name = each.kind === 'assignment' ? each.target : each;
      if (name.kind === 'variable') used.add(name.binder);
    }
    const captured = Array.from(bindingsOf(value.environment)).filter(({ binder }) =>
      used.delete(binder),
    );
    const parts = captured.reverse().map(({ binder, value }): LazyPart => {
      if (!binder.boxed) return this.part(binder.name, value);
      const slot = value as Box;
      return () =>
        this.named(this.readBack.things.ofVariable(binder.name, slot).name, { kind: 'slot', slot });
    });
    const kind = value.kind === 'closure' ? 'a function' : 'an argument that is not yet evaluated';
    return {
      kind: term.span ? `${kind}, from line ${this.lineOf(term.span)}` : `${kind} of the library`,
      code: this.readBack.alone({ term, environment: null }, WIDTH.code),
      title: 'Captured variables',
      parts,
    };
  }

  private continuation(k: Continuation): Contents {
    const { readBack, run, lineOf } = this;
    const saved = run.engine.viewSaved(k);
    function* parts(): Generator<LazyPart> {
      for (const layer of layersIn(saved.segments())) {
        if (!isLayer(layer)) continue;
        yield () => {
          if (!('frame' in layer)) return { label: [], text: toText('a delimiter') };
          const { term, hole } = layer.frame;
          const span = hole.span ?? term.span;
          const owner = term.library && readBack.things.topLevel.library.get(term.library.owner);
          const label = toText(owner ? `in ${owner}` : span ? `line ${lineOf(span)}` : '');
          return { label, text: readBack.frame(layer.frame, WIDTH.part) };
        };
      }
    }
    const { span } = k.capture;
    const isBare = take(parts(), 1).length === 0;
    return {
      kind: `a continuation, from ${captureName(k.capture)}${span ? ` on line ${lineOf(span)}` : ''}`,
      ...(isBare && { code: toText('□') }),
      title: 'Frames, innermost first',
      parts: parts(),
    };
  }

  /** `ref₁`, and what it stands for. */
  named(name: string, thing: Thing): ValuePart {
    const { keys, readBack } = this;
    const value = heldBy(thing, this.run);
    const label = name.startsWith(' ') ? [] : [{ text: name, value: keys.ofNamed(name, thing) }];
    if (value === undefined) return { label, text: toText('not yet defined') };
    if (is(value, 'continuation') && thing.kind === 'value')
      return {
        label,
        text: readBack.context('heap', this.run.engine.viewSaved(value).segments(), WIDTH.part),
      };
    const isOwnName = readBack.things.ofValue(value)?.name === name;
    return { label, text: readBack[isOwnName ? 'contents' : 'value'](value, WIDTH.part) };
  }

  private part(label: string | number, value: Value): LazyPart {
    return () => ({
      label: toText(typeof label === 'number' ? numeral(label) : label),
      text: this.readBack.value(value, WIDTH.part),
    });
  }
}

const ATOMS = {
  nil: 'the empty list',
  void: 'no value in particular',
  eof: 'the end of a file',
  character: 'a character',
  fraction: 'a fraction',
  float: 'a floating-point number',
  symbol: 'a symbol',
  tag: 'a prompt tag',
  primitive: 'a built-in function',
};

function* lazily(length: number, partAt: (index: number) => ValuePart): Generator<LazyPart> {
  for (let index = 0; index < length; index++) yield () => partAt(index);
}

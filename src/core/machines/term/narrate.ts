// One sentence for each rule. What a control rule does to the continuation is the machine's to say.

import { impossible } from '../../errors';
import { nameOf } from '../../language/environment';
import type { Resumption } from '../../language/operators';
import type { Capture, Match, Term } from '../../language/terms';
import { is, type Value } from '../../language/values';
import { take } from '../../list';
import type { TowerRegion } from '../../snapshot';
import { text, type Text } from '../../text';
import type { SegmentView, Words } from '../machine';
import { assigned, gained, listed, series } from '../phrases';
import type { Design } from './engine';
import { guardedSubject, type Frame } from './frame';
import type { Eval, State } from './state';
import type { Transitions } from './step';
import { segmentOf } from './view';

/** One step, as a machine's own phrases need it. */
export interface Scene<K> {
  readonly rule: string | undefined;
  /** At a resumption, the caller's continuation. */
  readonly before: K;
  readonly after: K;
  readonly level: number;
  readonly copied: number;
  /** All that K has above its nearest delimiter, in a region's colour. */
  readonly context: (K: K, region: TowerRegion) => Text;
  /** Only the current context of K, without its trail. */
  readonly current: (K: K, region: TowerRegion) => Text;
}

export interface Phrases<K> {
  /** Where frames go. The default is `the context`. */
  readonly stack?: string;
  readonly delimit: (scene: Scene<K>) => Text;
  /** Completes "shift …". */
  readonly capture: (scene: Scene<K>) => Text;
  /** Each completes "Calling k₁ with 3 …". */
  readonly resume: Readonly<Record<Resumption, (scene: Scene<K>) => Text>>;
  readonly unwind: (scene: Scene<K>, value: Text) => Text;
}

export function narrate<K, Saved>(
  before: State<K>,
  after: State<K>,
  words: Words,
  design: Design<K, Saved>,
  transitions: Transitions<K, Saved>,
): Text {
  const narrator = new Narrator(after, words, design, transitions);
  if (before.term) return narrator.ofEval(before);
  const { K, value } = before;
  const frame = design.contexts.top(K);
  if (frame) return narrator.ofContinue(frame, design.contexts.pop(K), value);
  return design.phrases.unwind(narrator.scene(K), words.value(value));
}

class Narrator<K, Saved> {
  constructor(
    private readonly after: State<K>,
    private readonly words: Words,
    private readonly design: Design<K, Saved>,
    private readonly transitions: Transitions<K, Saved>,
  ) {}

  ofEval({ term, K }: Eval<K>): Text {
    const { words, design, after } = this;
    const next = this.next();
    const stack = design.phrases.stack ?? 'the context';
    switch (term.kind) {
      case 'constant':
        return text`${next} is a value already, so it is passed to ${stack}.`;
      case 'variable':
        return text`The environment says that ${words.code(nameOf(term))} is ${next}. That value is passed to ${stack}.`;
      case 'global': {
        const isFunction = !after.term && is(after.value, 'closure');
        return text`${words.code(nameOf(term))} is looked up in the store. Its value, ${isFunction ? 'a function' : next}, is passed to ${stack}.`;
      }
      case 'lambda':
        return design.substitutes
          ? text`The function ${next} is a value already: substitution has left it no free variable.`
          : text`The function ${next} becomes a closure: its code, together with the current environment.`;
      case 'letrec': {
        const names = series(term.bindings.map(({ binder }) => words.code(binder.name)));
        return design.substitutes
          ? text`The recursive definition of ${names} is substituted into the body, which gives ${next}.`
          : text`The environment gains ${names}. A function defined here closes over the new environment, so it can call itself.`;
      }
      case 'delimiter':
        return design.phrases.delimit(this.scene(K, term.level));
      case 'capture':
        return this.capture(term, K);
      default:
        return after.term
          ? text`${next} is evaluated first. The rest, ${this.pushed()}, is pushed on ${stack} as a frame.`
          : this.operation(term, []);
    }
  }

  /** K is what lay under the frame. */
  ofContinue(frame: Frame, K: K, v: Value): Text {
    const { words, after } = this;
    const { term } = frame.position;
    const [value, next] = [words.value(v), this.next()];
    if (after.rule?.id === 'operand')
      return text`${value} is ready, and waits in the top frame, which is now ${this.pushed()}. ${next} is next.`;
    switch (term.kind) {
      case 'application':
        return this.call(this.transitions.operands(frame, v), K);
      case 'if':
        return text`The test gave ${value}, so ${next} is next.`;
      case 'let':
        return this.design.substitutes
          ? text`${this.bound(term.bindings.length)} is substituted into the body, which gives ${next}.`
          : text`The environment gains ${this.bound(term.bindings.length)}.`;
      case 'sequence':
        return text`The value ${value} is dropped, and the sequence goes on with ${next}.`;
      case 'match':
        return this.match(term, frame, v);
      case 'assignment':
        return assigned(term, value, words);
      case 'abort': {
        const isDelimited = this.design.contexts.isDelimited(K, 1);
        return text`${words.code('abort')} throws away ${this.scene(K).context(K, 'stack')}, ${isDelimited ? 'the context down to the delimiter' : 'the whole context'}, and keeps only ${value}. Nothing is copied.`;
      }
      default:
        return this.operation(term, this.transitions.operands(frame, v));
    }
  }

  scene(before: K, level = 1): Scene<K> {
    const { words, after } = this;
    const { picture } = this.design;
    function* aboveDelimiter(K: K): Generator<SegmentView> {
      for (const band of picture.bands(K))
        for (const segment of band.segments()) {
          if ((segment.delimiter ?? 0) >= level) return;
          yield segment;
        }
    }
    return {
      rule: after.rule?.id,
      before,
      after: after.K,
      level,
      copied: words.copied,
      context: (K, region) => words.context(aboveDelimiter(K), region),
      current: (K, region) => words.context(take(aboveDelimiter(K), 1), region),
    };
  }

  private operation(term: Term, operands: readonly Value[]): Text {
    const { name } = term.kind === 'operation' ? term.primitive : impossible('no operation');
    const applied = operands.length > 0 ? text`takes ${listed(operands, this.words)}` : 'runs';
    return text`${this.words.code(name)} ${applied} and gives ${this.next()}.`;
  }

  private call([callee, ...args]: readonly Value[], K: K): Text {
    const { words, design, after } = this;
    const calling = text`Calling ${words.value(callee ?? impossible('no function'))} with ${listed(args, words)}`;
    if (after.rule?.event === 'resume') {
      const { operator, level } = words.transferred().capture;
      return text`${calling} ${design.phrases.resume[operator.resumes](this.scene(K, level))}`;
    }
    if (!after.term) return text`${calling} gives ${this.next()} at once: it is a primitive.`;
    return design.substitutes
      ? text`${calling} ${args.length > 0 ? 'substitutes into its body, which gives' : 'gives its body'} ${this.next()}.`
      : text`${calling} goes on with its body ${this.next()}, in the closure's environment. No return address is pushed: the caller's frames are what waits.`;
  }

  private capture({ operator, level, binder }: Capture, K: K): Text {
    const { words, design } = this;
    const scene = this.scene(K, level);
    const k = words.transferred();
    const saved = words.context(design.picture.saved(k.saved as Saved).segments(), 'heap');
    const inside = design.contexts.isDelimited(K, level) ? ', inside the same delimiter' : '';
    const aftermath = !operator.clearsContext
      ? 'The context stays as it is.'
      : operator.removesDelimiter
        ? text`The delimiter goes too, so the body runs in ${scene.context(scene.after, 'stack')}.`
        : `The body starts in an empty context${inside}.`;
    return text`${words.code(`${operator.name}${level > 1 ? level : ''}`)} ${design.phrases.capture(scene)}: ${words.code(binder.name)} is now ${words.value(k)}, which means ${saved}. ${aftermath}`;
  }

  private match({ clauses }: Match, frame: Frame, v: Value): Text {
    const { words, after } = this;
    const subject = guardedSubject(frame);
    if (subject !== undefined)
      return v === false
        ? text`The guard is false, so ${words.value(subject)} goes on to the next case that it fits: ${this.next()} is next.`
        : text`The guard holds, so ${this.next()} is next.`;
    const index = clauses.findIndex(({ guard, body }) => (guard ?? body) === after.term);
    const { binders = [], guard } = clauses[index] ?? {};
    const bindings = binders.length > 0 ? text`, with ${this.bound(binders.length)}` : '';
    return text`${words.value(v)} fits case ${String(index + 1)}${bindings}. ${guard ? 'Its guard ' : ''}${this.next()} is next.`;
  }

  /** The term or the value that the step led to. */
  private next(): Text {
    const { words, after } = this;
    return after.term ? words.term(after.term, after.environment) : words.value(after.value);
  }

  private pushed(): Text {
    const frame = this.design.contexts.top(this.after.K) ?? impossible('no frame was pushed');
    return this.words.context([segmentOf(() => [frame])], 'stack');
  }

  private bound(bindings: number): Text {
    return gained(this.after.term ? this.after.environment : null, bindings, this.words);
  }
}

// What the rules share while they go through one program, and the judgements that they leave behind.
//
// `α ⊢ e : τ; β` says that e has type τ, and that if its context up to the delimiter answers α, the
// delimiter returns β. So e changes the answer type from α, `before`, to β, `after`. A rule is handed
// β, which belongs to what runs first, and gives back τ and α, which belongs to what runs last.

import type { Span } from '../base/errors';
import { complete, descend, type Task } from '../base/recursion';
import type { TypeSystem } from '../settings/systems';
import type { Source } from '../syntax/common/source';
import type { TreeNode } from '../syntax/common/tree';
import type { Resolved } from '../syntax/ml/resolver/resolved';
import type { Binder, Order } from '../terms/terms';
import { Constraints } from './constraints';
import { Declarations } from './declarations';
import { LibraryTypes } from './library';
import { WEAK, type Type, type TypeScheme } from './type';
import { TypeReader, variablesByName } from './written';

export interface Typed {
  readonly type: Type;
  readonly before: Type;
  /** For a name, what its type is an instance of. */
  readonly scheme?: TypeScheme;
  /** Whose rule it is, unless it is one of our extensions to the rest of ML. */
  readonly published?: 'system' | 'polymorphism';
}

/** The type of some code. A name in a pattern has no answer types. */
export interface Judgement extends Partial<Typed> {
  readonly at: Span;
  readonly type: Type;
  readonly after?: Type;
  /** For a call, the function that is called. */
  readonly callee?: Span | undefined;
}

type Rules = (inference: Inference, form: Resolved, after: Type) => Task<Typed>;

export class Inference extends Constraints {
  readonly declarations = new Declarations(this);
  readonly library = new LibraryTypes(this, this.declarations);
  /** Names are resolved, so one table serves all scopes. */
  readonly schemes = new Map<Binder, TypeScheme>();
  readonly judgements: Judgement[] = [];
  /** Each capture, with the type of its continuation. */
  readonly captures: Judgement[] = [];
  /** Whether the program so far can make a reference or an array, which a `reset` might do. */
  mayAllocate = false;
  /** Whether a capture has been met outside every function and delimiter. */
  isCaptureExposed = false;
  private annotations = this.newAnnotations();

  constructor(
    source: Source,
    system: TypeSystem,
    readonly order: Order,
    private readonly rules: Rules,
  ) {
    super(source, system);
  }

  *infer(form: Resolved, after: Type): Task<Typed> {
    const typed = yield* descend(this.rules(this, form, after));
    const callee = form.kind === 'application' ? form.callee : undefined;
    this.note({ at: form, after, callee, ...typed });
    return typed;
  }

  /** Infers the form's type, demands that it is this one, and gives α. */
  *check(form: Resolved, wanted: Type, after: Type): Task<Type> {
    const { type, before } = yield* this.infer(form, after);
    this.demand({ of: 'value', at: form, found: type, wanted });
    return before;
  }

  /** Infers the parts of a tuple or a call in the order in which they run. Their types stay in the text's order. */
  *operands(forms: readonly Resolved[], after: Type): Task<{ types: Type[]; before: Type }> {
    const isReversed = this.order === 'right-to-left';
    const types: Type[] = [];
    let before = after;
    for (const form of isReversed ? forms.toReversed() : forms) {
      const typed = yield* this.infer(form, before);
      types.push(typed.type);
      before = typed.before;
    }
    return { types: isReversed ? types.reverse() : types, before };
  }

  /** Runs the rule for the body of a function or a delimiter, which no capture can leave. */
  *sheltered<Result>(rule: Task<Result>): Task<Result> {
    const { isCaptureExposed } = this;
    const result = yield* rule;
    this.isCaptureExposed = isCaptureExposed;
    return result;
  }

  note(judgement: Judgement): void {
    if (!this.clash) this.judgements.push(judgement);
  }

  annotation(written: TreeNode): Type {
    return complete(this.annotations.read(written));
  }

  /** The variables of annotations are fresh in each phrase. */
  beginPhrase(): void {
    this.annotations = this.newAnnotations();
  }

  private newAnnotations(): TypeReader {
    return new TypeReader(this, {
      source: this.source,
      isLibrary: false,
      named: (name) => this.declarations.types.get(name),
      variable: variablesByName(() => this.fresh(WEAK + 1)),
      answer: () => this.newAnswer(),
    });
  }
}

// ML's syntax tree once its names are resolved. Each use of a name points at what it means, and
// each pattern has made its binders, so a later pass needs no scopes and meets no unknown name.
// Modules are gone from it: their members are plain definitions, under names such as `M.x`.

import type { Span } from '../../../base/errors';
import type { Primitive } from '../../../runtime/values';
import type { Pattern } from '../../../terms/patterns';
import type { Binder } from '../../../terms/terms';
import type { TreeNode } from '../../common/tree';
import type { Expression } from '../reader/expression';

export type Resolved = Expression<AsResolved>;

export interface AsResolved {
  readonly name: Meaning;
  readonly pattern: Bound;
  /** A local exception or effect, which is a new constructor each time that it is declared. */
  readonly expression: {
    readonly kind: 'new-constructor';
    readonly name: string;
    readonly isException: boolean;
    /** The names of the program's other constructors. */
    readonly taken: ReadonlySet<string>;
  };
  /** It only marks where a module was defined. Its members are phrases of their own. */
  readonly phrase: Span & { readonly kind: 'module' };
}

export type Meaning =
  /** A name of the program's own, local or top-level. */
  { readonly kind: 'variable'; readonly binder: Binder } | Constructor | BuiltIn;

/**
 * A run tells constructors apart by name. So an exception or an effect has a name that no other has:
 * `M.E` for one in a module, and `E₂` for the second `E`.
 */
export interface Constructor {
  readonly kind: 'constructor';
  readonly name: string;
  /** As its values have them. */
  readonly rank: number;
  readonly isFlat?: boolean;
  /** Set if only the run can tell which constructor it is. This variable then holds it. */
  readonly holder?: Binder;
  readonly family?: Family;
  /** Those of its name that were in force where it was declared. */
  readonly hides?: readonly Constructor[];
  /** Set if it is declared with no argument. */
  readonly isBare?: boolean;
}

/** Any other constructor that is added to a type counts as an effect. */
export type Family = 'variant' | 'exception' | 'effect';

/** A name from the library, or a control operator. */
export interface BuiltIn {
  readonly kind: 'built-in';
  /** The name in the library's tables, such as `List.map` for `map`. */
  readonly name: string;
  readonly writtenAs: string;
  /** For a call of `printf` or `sprintf`, the primitive that its format gives. */
  readonly format?: Primitive;
}

/** A pattern, and each binder in it. */
export interface Bound {
  readonly pattern: Pattern;
  readonly binders: readonly Binder[];
  readonly written: TreeNode;
  /** Where its parts are written: each part's own node first, and then the brackets around it. */
  readonly nodes?: ReadonlyMap<Pattern, readonly TreeNode[]>;
  /** Its parts that are written `lazy p`, outermost first. Their binders are not among its own. */
  readonly forced?: readonly Forced[] | undefined;
}

/** The p of `lazy p`. `holder` stands in its place, and gets the lazy value. */
export interface Forced extends Bound {
  readonly holder: Binder;
}

// Gives the library's names their types. Each arrow leaves the answer type as it is. A function that
// is an argument is called by the last arrow, so its arrows share their answer type with that one.

import { impossible, type Span } from '../base/errors';
import { complete } from '../base/recursion';
import { Source } from '../syntax/common/source';
import type { TreeNode } from '../syntax/common/tree';
import { libraryName } from '../syntax/ml/library';
import { operandCount, partsOfFormat } from '../syntax/ml/library/conversions';
import { parseProgram } from '../syntax/ml/reader/parse';
import type { BuiltIn } from '../syntax/ml/resolver/resolved';
import { Uncovered } from './clash';
import type { Constraints } from './constraints';
import type { Declarations } from './declarations';
import { FORMAT_OPERANDS, FORMAT_RESULTS, LIBRARY_DECLARATIONS, SIGNATURES } from './signatures';
import { compound, HEADS, type Type, type TypeScheme } from './type';
import { TypeReader, variablesByName, type NamedType } from './written';

interface Parsed {
  readonly source: Source;
  readonly declarations: readonly TreeNode[];
}

let signatures: ReadonlyMap<string, string> | undefined;
const PARSED = new Map<string, Parsed>();

export class LibraryTypes {
  private readonly schemes = new Map<string, TypeScheme>();
  /** A program may go on to declare types of the same names. */
  private readonly named: ReadonlyMap<string, NamedType>;

  constructor(
    private readonly constraints: Constraints,
    declared: Declarations,
  ) {
    const { source, declarations } = parsed(LIBRARY_DECLARATIONS);
    for (const each of declarations) declared.declare(each, source, true);
    this.named = new Map(declared.types);
  }

  schemeOf(use: BuiltIn & Span): TypeScheme {
    const { name, writtenAs } = use;
    signatures ??= signaturesByName();
    const isSecondName = signatures.has(writtenAs) && libraryName(writtenAs) === name;
    const signature = signatures.get(isSecondName ? writtenAs : name);
    // The functions of Obj are the identity to a run, but are there to get around types.
    if (signature === undefined || writtenAs.startsWith('Obj.'))
      throw new Uncovered(writtenAs, use);
    const scheme = this.schemes.get(signature) ?? this.read(signature);
    this.schemes.set(signature, scheme);
    return scheme;
  }

  /** The type of `printf` or `sprintf` where this is its format. */
  formatting(use: BuiltIn & Span, format: string, at: Span): Type {
    const result = FORMAT_RESULTS.get(use.name);
    if (!result) throw new Uncovered(use.writtenAs, use);
    const operands: Type[] = [compound(HEADS.string, use)];
    for (const part of partsOfFormat(format, (what) => new Uncovered(what, at))) {
      if (typeof part === 'string') continue;
      const name = FORMAT_OPERANDS.find(([letters]) => letters.test(part.letter))?.[1];
      if (!name) continue;
      // Each * is an operand that gives a width or a precision.
      for (let i = 1; i < operandCount(part); i++) operands.push(compound(HEADS.int, at));
      operands.push(compound(HEADS[name], at));
    }
    return operands.reduceRight(
      (rest, operand) => this.constraints.plainArrow(operand, rest, use),
      compound(HEADS[result], use),
    );
  }

  private read(signature: string): TypeScheme {
    const { constraints } = this;
    const { source, declarations } = parsed(`type t = ${signature}`);
    const written = declarations[0]?.children.at(-1)?.children.at(-1) ?? impossible('a signature');
    constraints.level++;
    const shared = constraints.newAnswer();
    const reader = new TypeReader(constraints, {
      source,
      isLibrary: true,
      named: (name) => this.named.get(name),
      variable: variablesByName(() => constraints.fresh()),
      answer: (isPartial) => (isPartial ? constraints.newAnswer() : shared),
    });
    const type = complete(reader.read(written));
    constraints.level--;
    return constraints.generalise(type);
  }
}

function signaturesByName(): Map<string, string> {
  const lines = Array.from(SIGNATURES.matchAll(/(\S.*) : (.*)/g));
  return new Map(
    lines.flatMap(([, names = '', type = '']) => names.split(' ').map((name) => [name, type])),
  );
}

function parsed(text: string): Parsed {
  const known = PARSED.get(text);
  if (known) return known;
  const source = new Source(text, true);
  const made = { source, declarations: parseProgram(source).root.children };
  PARSED.set(text, made);
  return made;
}

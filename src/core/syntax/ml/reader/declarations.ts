// The declarations that a residual or a translation must repeat, since they leave no trace among the terms.

import type { Source } from '../../common/source';
import { nodesUnder, type TreeNode } from '../../common/tree';
import type { TypeDeclaration } from '../../syntax';
import { parseProgram } from './parse';
import { childNamed } from './row';

/** A run knows an exception or an effect by its name, so all that it needs of one is its inline record. */
export function typesDeclaredIn(source: Source): TypeDeclaration[] {
  const inlineRecords = ({ children }: TreeNode): TypeDeclaration[] =>
    children
      .filter((variant) => variant.name === 'Variant' && childNamed(variant, 'Fields'))
      .map((range) => ({ range, text: `type inline = ${source.verbatim(range)}` }));
  return nodesUnder(parseProgram(source).root)
    .flatMap((node) => {
      if (node.name === 'ExceptionDefinition') return inlineRecords(node);
      if (node.name !== 'TypeDefinition') return [];
      const isExtension = node.children.some((binding) => childNamed(binding, 'Operator'));
      return isExtension
        ? node.children.flatMap(inlineRecords)
        : { range: node, text: source.verbatim(node) };
    })
    .sort((a, b) => a.range.from - b.range.from);
}

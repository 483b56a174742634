// `control2 x -> e` is a capture. But in `when control2 x -> e` and `control2 s.[0]`, a program
// that has its own `control2` calls it. So a program that binds such a name has it as a plain one.

import { isLaterControl } from '../../../terms/operators';
import type { Source } from '../../common/source';
import type { TreeNode } from '../../common/tree';

export function withOwnNames(program: TreeNode, source: Source): TreeNode {
  if (!/control[1-9]/.test(source.text)) return program;
  const own = new Set<string>();
  const collect = (node: TreeNode, isPattern: boolean): void => {
    if (isPattern && node.name === 'Control') own.add(source.textOf(node));
    for (const child of node.children)
      collect(child, isPattern || /^(Pattern|Parameters)$/.test(node.name));
  };
  collect(program, false);

  const renamed = (node: TreeNode): TreeNode => {
    const word = node.name === 'Control' ? source.textOf(node) : '';
    if (own.has(word) && isLaterControl(word)) return { ...node, name: 'Name' };
    return { ...node, children: node.children.map(renamed) };
  };
  return renamed(program);
}

// Signatures. Types are ignored, so all that a signature does is to hide the members that it leaves out.

import type { Source } from '../../common/source';
import type { TreeNode } from '../../common/tree';
import { wordOf } from '../reader/literals';
import { moduleKey, signatureKey, type Member, type Module, type Signature } from './members';
import type { MlNames } from './names';

const UNKNOWN: Signature = { kind: 'signature', keys: null };

/** The signature that a module type stands for. Those of the library hide nothing. */
export function signatureOf(node: TreeNode | undefined, names: MlNames, source: Source): Signature {
  if (node?.name === 'ModuleType')
    return signatureOf(node.children[node.children[0]?.name === '(' ? 1 : 0], names, source);
  if (node?.name === 'Signature') return listedIn(node.children, names, source);
  const named = node?.name === 'Constructor' && names.member(wordOf(source, node), signatureKey);
  return named && named.kind === 'signature' ? named : UNKNOWN;
}

function listedIn(tokens: readonly TreeNode[], names: MlNames, source: Source): Signature {
  const keys = new Map<string, Signature | null>();
  const wordAt = (index: number): string => {
    const token = tokens[index];
    return token ? wordOf(source, token).replace(/^\(\s*|\s*\)$/g, '') : '';
  };
  for (const [index, token] of tokens.entries()) {
    if (token.name === 'val') keys.set(wordAt(index + 1), null);
    else if (token.name === 'ModuleTypeWords') keys.set(signatureKey(wordAt(index + 1)), null);
    else if (token.name === 'module') {
      const inner = wordAt(index + 2) === ':' ? tokens[index + 3] : undefined;
      keys.set(moduleKey(wordAt(index + 1)), signatureOf(inner, names, source));
    } else if (token.name === 'include') {
      const included = signatureOf(tokens[index + 1], names, source).keys;
      if (!included) return UNKNOWN;
      for (const [key, inner] of included) keys.set(key, inner);
    } else if (token.name === 'Constructor' && !/^(module|include)$/.test(wordAt(index - 1)))
      keys.set(wordAt(index), null);
  }
  return { kind: 'signature', keys };
}

/** The module as it looks from outside the signature. */
export function seal(module: Module, { keys }: Signature): Module {
  if (!keys || module.kind !== 'structure') return module;
  const get = (key: string): Member | undefined => {
    const [member, inner] = [keys.has(key) ? module.get(key) : undefined, keys.get(key)];
    return inner && member?.kind === 'structure' ? seal(member, inner) : member;
  };
  return { kind: 'structure', get, keys: () => keys.keys() };
}

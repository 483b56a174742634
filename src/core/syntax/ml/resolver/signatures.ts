// Signatures. Types are ignored, so all that a signature does is to hide the members that it leaves out.

import type { Source } from '../../common/source';
import type { TreeNode } from '../../common/tree';
import { wordOf } from '../reader/literals';
import { isModule, moduleKey, signatureKey } from './members';
import type { Member, Module, ModuleSignature } from './members';
import type { MlNames } from './names';

const UNKNOWN: ModuleSignature = { kind: 'signature', keys: null };

/** The library's signatures that a functor's parameter often has. Its others hide nothing. */
const LIBRARY_SIGNATURES = new Map(
  Object.entries({
    'Set.OrderedType': ['compare'],
    'Map.OrderedType': ['compare'],
    'Hashtbl.HashedType': ['equal', 'hash'],
  }),
);

const ITEM_START = /^(val|type|exception|module|ModuleTypeWords|include|open|end|;;)$/;

/** The signature that a module type stands for. That of a functor is the signature of its result. */
export function signatureOf(
  node: TreeNode | undefined,
  names: MlNames,
  source: Source,
): ModuleSignature {
  return node ? signatureIn([node], names, source) : UNKNOWN;
}

/** The row is a module type, with any parameters before it and any constraints after it. */
function signatureIn(row: readonly TreeNode[], names: MlNames, source: Source): ModuleSignature {
  const constraints = row.findIndex(({ name }) => name === 'with');
  const parts = row.slice(0, constraints < 0 ? undefined : constraints);
  const [last, before] = parts.filter(({ name }) => name !== ')').reverse();
  if (last?.name === 'Signature') return listedIn(last.children, names, source);
  if (last?.name === 'ModuleType' || last?.name === 'Group')
    return signatureIn(last.children, names, source);
  if (last?.name !== 'Constructor') return UNKNOWN;

  const path = wordOf(source, last);
  const named = names.member(path, before?.name === 'of' ? moduleKey : signatureKey);
  if (named?.kind === 'signature') return named;
  const keys = named?.kind === 'structure' ? named.keys() : LIBRARY_SIGNATURES.get(path);
  return keys ? { ...UNKNOWN, keys: new Map(Array.from(keys, (key) => [key, null])) } : UNKNOWN;
}

function listedIn(tokens: readonly TreeNode[], names: MlNames, source: Source): ModuleSignature {
  const keys = new Map<string, ModuleSignature | null>();
  const close = names.scope();
  let isKnown = true;
  for (const [keyword, ...rest] of itemsAmong(tokens)) {
    const name = rest[0] ? wordOf(source, rest[0]).replace(/^\(\s*|\s*\)$/g, '') : '';
    const inner = (): ModuleSignature => signatureIn(rest.slice(1), names, source);
    switch (keyword?.name) {
      case 'val':
        keys.set(name, null);
        break;
      case 'ModuleTypeWords':
        keys.set(signatureKey(name), null);
        names.bind([[signatureKey(name), inner()]]);
        break;
      case 'module':
        keys.set(moduleKey(name), rest[1]?.name === '=' ? null : inner());
        break;
      case 'include': {
        const included = signatureIn(rest, names, source).keys;
        isKnown &&= included !== null;
        for (const [key, signature] of included ?? []) keys.set(key, signature);
        break;
      }
      default:
        for (const token of rest)
          if (token.name === 'Constructor') keys.set(wordOf(source, token), null);
    }
  }
  close();
  return isKnown ? { kind: 'signature', keys } : UNKNOWN;
}

/** A keyword starts an item, except in `with module …` and `module type of …`. */
function itemsAmong(tokens: readonly TreeNode[]): TreeNode[][] {
  const items: TreeNode[][] = [];
  for (const [i, token] of tokens.entries()) {
    const goesOn = /^(with|and)$/.test(tokens[i - 1]?.name ?? '') || tokens[i + 1]?.name === 'of';
    if (ITEM_START.test(token.name) && !goesOn) items.push([token]);
    else items.at(-1)?.push(token);
  }
  return items;
}

/** The module as it looks from outside the signature. */
export function seal(module: Module, signature: ModuleSignature): Module {
  const { keys } = signature;
  if (!keys || module.kind === 'library-functor') return module;
  if (module.kind === 'functor') return { ...module, result: signature };
  const get = (key: string): Member | undefined => {
    const [member, inner] = [keys.has(key) ? module.get(key) : undefined, keys.get(key)];
    return inner && isModule(member) ? seal(member, inner) : member;
  };
  return { kind: 'structure', get, keys: () => keys.keys() };
}

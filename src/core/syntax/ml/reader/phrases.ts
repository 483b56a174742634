// Reads the phrases of a program or of a `struct`, and the module expressions in them.

import { impossible } from '../../../base/errors';
import { descend, type Task } from '../../../base/recursion';
import type { TreeNode } from '../../common/tree';
import { readDefinition, scopeOf } from './definitions';
import { spanning, type ModuleExpression, type Phrase } from './expression';
import { wordOf } from './literals';
import { childNamed, bracketedIn, leadingToken, type Read, type TokenRow } from './row';

/** A phrase ends at ;; or where the next one's keyword is. */
const OPENING = /^(;;|let|type|exception|module|ModuleTypeWords|open|include)$/;

export function* phrasesIn(row: TokenRow, read: Read): Task<Phrase[]> {
  const phrases: Phrase[] = [];
  while (row.peek()) {
    if (row.take(';;')) continue;
    phrases.push(yield* phrase(row, read));
    const next = row.peek();
    if (next && !OPENING.test(leadingToken(next).name)) throw row.unexpected();
  }
  return phrases;
}

/** What `let open`, `let module` or `let exception` declares, up to and with its `in`. */
export function* localPhrase(row: TokenRow, head: TreeNode, read: Read): Task<Phrase> {
  const [keyword = head, inner = impossible('a declaration')] = head.children;
  if (inner.name === 'ExceptionDefinition') return { kind: 'types', declaration: inner };
  const declared = yield* modulePhrase(row, inner, read);
  row.require('in', keyword);
  return declared;
}

function* phrase(row: TokenRow, read: Read): Task<Phrase> {
  const declaration = row.take('type') ?? row.take('exception');
  if (declaration) return { kind: 'types', declaration };

  const signature = row.take('ModuleTypeWords');
  if (signature) {
    const name = wordOf(row.source, signature.children[1] ?? signature);
    const type = childNamed(signature, 'ModuleType');
    return { kind: 'signature', name, type, ...spanning(signature, signature) };
  }
  const keyword = row.take('module') ?? row.take('open') ?? row.take('include');
  if (keyword) return yield* modulePhrase(row, keyword, read);

  const head = row.peek()?.name === 'Binding' && row.take('let');
  if (!head) return { kind: 'expression', expression: yield* read(row) };
  const defined = yield* readDefinition(row, head, read);
  if (!row.take('in')) return { kind: 'definition', definition: defined };
  return { kind: 'expression', expression: yield* scopeOf(row, defined, read) };
}

function* modulePhrase(row: TokenRow, head: TreeNode, read: Read): Task<Phrase> {
  // `open!` only silences a warning of OCaml's.
  if (head.name === 'open') row.take('Prefix');
  const module = yield* readModule(row, read);
  const range = spanning(head, module);
  if (head.name === 'open' || head.name === 'include') return { kind: head.name, module, ...range };
  const name = wordOf(row.source, head.children[1] ?? head);
  return { kind: 'module', name, module: functorOf(row, head, sealed(module, head)), ...range };
}

export function* readModule(row: TokenRow, read: Read): Task<ModuleExpression> {
  const functor = row.take('functor');
  if (functor) return functorOf(row, functor, yield* row.nested(functor, readModule(row, read)));
  let module = yield* moduleAtom(row, read);
  while (/^(Group|Unpacked)$/.test(row.peek()?.name ?? '')) {
    const operand = yield* moduleAtom(row, read);
    module = { kind: 'applied', functor: module, operand, ...spanning(module, operand) };
  }
  return module;
}

/** The module under the signature that the node has, if it has one. */
export function sealed(module: ModuleExpression, node: TreeNode): ModuleExpression {
  const signature = childNamed(node, 'ModuleType');
  return signature ? { kind: 'sealed', module, signature, ...spanning(module, module) } : module;
}

function* moduleAtom(row: TokenRow, read: Read): Task<ModuleExpression> {
  const item =
    /^(Constructor|Structure|Group|Unpacked)$/.test(row.peek()?.name ?? '') && row.take();
  if (!item) throw row.missing('A module');
  const [range, contents] = [spanning(item, item), bracketedIn(item)];
  if (item.name === 'Constructor')
    return { kind: 'path', path: wordOf(row.source, item), ...range };
  if (item.name === 'Unpacked') {
    const value = yield* row.whole(contents.slice(1), read);
    return { kind: 'unpacked', value, signature: childNamed(item, 'ModuleType'), ...range };
  }
  // The `()` that a generative functor is applied to is an empty structure.
  if (item.name === 'Structure' || contents.length === 0) {
    const phrases = yield* descend(phrasesIn(row.within(contents), read));
    return { kind: 'structure', phrases, ...range };
  }
  return {
    ...sealed(yield* row.whole(contents, (inner) => readModule(inner, read)), item),
    ...range,
  };
}

/** A functor for each parameter that the head has. */
function functorOf(row: TokenRow, head: TreeNode, result: ModuleExpression): ModuleExpression {
  return head.children
    .filter(({ name }) => name === 'ModuleParameter')
    .reduceRight((body, node): ModuleExpression => {
      const name = childNamed(node, 'Constructor');
      const parameter = name ? wordOf(row.source, name) : '';
      const signature = childNamed(node, 'ModuleType');
      return { kind: 'functor', parameter, signature, body, ...spanning(node, body) };
    }, result);
}

// Reads `{ x = 1; y }` and `{ r with x = 1 }`.

import type { Span } from '../../../base/errors';
import type { Task } from '../../../base/recursion';
import type { Source } from '../../common/source';
import type { TreeNode } from '../../common/tree';
import { PRECEDENCE } from '../grammar/precedence';
import { spanning, type Expression, type RecordField } from './expression';
import { wordOf } from './literals';
import { bracketedIn, nameAt, type Read, type TokenRow } from './row';

export function* readRecord(row: TokenRow, braces: TreeNode, read: Read): Task<Expression> {
  const contents = bracketedIn(braces);
  const keyword = contents.findIndex(({ name }) => name === 'with');
  const base = keyword < 0 ? null : yield* row.whole(contents.slice(0, keyword), read);
  const fields = yield* row.whole(contents.slice(keyword + 1), (inner) => fieldsIn(inner, read));
  if (fields.length === 0) throw row.source.fault(braces, 'A record is written { field = … }.');
  return { kind: 'record', base, fields, ...spanning(braces, braces) };
}

/** A field goes by its name alone, so the `M` of `M.x` is dropped. */
export function fieldNameOf(source: Source, token: Span): string {
  return wordOf(source, token).replace(/^.*\./, '');
}

function* fieldsIn(row: TokenRow, read: Read): Task<RecordField[]> {
  const fields: RecordField[] = [];
  do {
    const token = row.take('Name') ?? row.take('Control') ?? row.take('QualifiedName');
    if (!token) break;
    const name = fieldNameOf(row.source, token);
    const value = row.take('=')
      ? yield* read(row, PRECEDENCE.conditional)
      : nameAt(row, token, name);
    fields.push({ name, value, ...spanning(token, value) });
  } while (row.take(';'));
  return fields;
}

// An example is a file: a header of comments, a blank line, and a program. See docs/extending.md.

import { impossible } from '../core/base/errors';
import { syntaxOfFile } from '../core/syntax/decode';
import type { SyntaxId } from '../core/syntax/syntax';
import type { LinkState } from '../core/settings/link';
import { THROUGH_MACHINE, THROUGH_PROGRAM, type Stepping } from '../core/settings/stepping';
import { TRANSLATION_IDS } from '../core/settings/studies';

/** From first steps upward. */
export const GROUPS: readonly string[] = [
  'First steps',
  'Short terms from the papers',
  'The four operators',
  'call/cc',
  'Backtracking',
  'Effects',
  'OCaml’s handlers',
  'Tags, winds and handlers',
  'Walking trees',
  'Normal forms and levels',
  'Translations',
  'Real runtimes',
  'Other machines',
];

export interface Example
  extends Stepping, Pick<LinkState, 'source' | 'machine' | 'compare' | 'translate' | 'maxSteps'> {
  readonly file: string;
  readonly syntax: SyntaxId;
  /** One program in two syntaxes has one title. */
  readonly title: string;
  readonly group: string;
  /** Its place in the group. */
  readonly rank: number;
  readonly isInMenu: boolean;
  /** What to watch for. It is also the comment that `source` starts with. */
  readonly watch: string;
  readonly paper: string | undefined;
  /** The output. Where operators are compared, each one's comes after its name. */
  readonly result: string;
}

const KEYS = [
  'title',
  'group',
  'rank',
  'menu',
  'paper',
  'machine',
  'compare',
  'translate',
  'detail',
  'steps',
  'watch',
  'result',
];

export function readExample(file: string, text: string): Example {
  const fail = (fault: string): never => impossible(`the example ${file} ${fault}`);
  const syntax = syntaxOfFile(file) ?? fail('is in no known syntax');
  const [header = '', ...paragraphs] = text.replaceAll('\r\n', '\n').split('\n\n');
  const fields = fieldsIn(uncommented(header), fail);
  const optional = (key: string): string | undefined => fields.get(key)?.join(' ');
  const lines = (key: string): string[] => fields.get(key) ?? fail(`has no ${key}`);
  const required = (key: string): string => lines(key).join(' ');
  const whole = (key: string): number =>
    /^\d+$/.test(required(key))
      ? Number(required(key))
      : fail(`has a ${key} that is not a whole number`);

  const group = required('group');
  if (!GROUPS.includes(group)) fail(`is in an unknown group, “${group}”`);
  return {
    file,
    syntax,
    title: required('title'),
    group,
    rank: whole('rank'),
    isInMenu: optional('menu') === 'yes',
    paper: optional('paper'),
    machine: optional('machine'),
    ...(fields.has('machine') || optional('detail') === 'cells'
      ? THROUGH_MACHINE
      : THROUGH_PROGRAM),
    compare: optional('compare')?.split(/, */),
    translate: fields.has('translate')
      ? (TRANSLATION_IDS.find((id) => id === required('translate')) ??
        fail('has an unknown translation'))
      : undefined,
    maxSteps: fields.has('steps') ? whole('steps') : undefined,
    watch: required('watch'),
    result: lines('result').join('\n'),
    source: `${commented(lines('watch'), syntax)}\n${paragraphs.join('\n\n')}`,
  };
}

/** A field is `key: value`, or `key:` above indented lines. */
function fieldsIn(lines: readonly string[], fail: (fault: string) => never): Map<string, string[]> {
  const fields = new Map<string, string[]>();
  let values: string[] | undefined;
  for (const line of lines) {
    const [, key = '', value] = /^(\w+): *(.*)$/.exec(line) ?? [];
    if (KEYS.includes(key) && !fields.has(key)) {
      values = value ? [value] : [];
      fields.set(key, values);
    } else if (values && line.startsWith('  ')) values.push(line.slice(2));
    else fail(`has a header line that cannot be read: “${line}”`);
  }
  return fields;
}

function uncommented(comment: string): string[] {
  return comment
    .replace(/ \*\)$/, '')
    .split('\n')
    .map((line) => line.replace(/^(\(\* |;; |% | {3})/, ''));
}

function commented(lines: readonly string[], syntax: SyntaxId): string {
  if (syntax === 'ml') return `(* ${lines.join('\n   ')} *)`;
  return lines.map((line) => `${syntax === 'scheme' ? ';;' : '%'} ${line}`).join('\n');
}

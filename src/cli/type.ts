// The command `type`, which prints a line for each top-level expression and each defined name.

import { plain } from '../core/base/text';
import { diagnosticOf } from '../core/syntax/common/source';
import { typeProgram } from '../core/typing/program';
import type { Invocation } from './arguments';
import { readInput } from './input';
import { located } from './report';

export async function typeCommand(call: Invocation): Promise<number> {
  const input = await readInput(call);
  const { types, stop } = typeProgram(input.source, input.options);
  for (const { name, short, canonical } of types)
    console.log(`${name ?? '-'} : ${call.isShort ? short : canonical}`);
  if (!stop) return 0;

  const { kind, span, others } = stop;
  const message = plain(stop.message);
  if (kind === 'untyped') {
    console.log(message);
    return 0;
  }
  const notes = others.map((other) => ({ kind, span: other, message: 'It clashes with this.' }));
  for (const each of [{ kind, message, span }, ...notes])
    console.error(located(diagnosticOf(each, input.source), input));
  return 1;
}

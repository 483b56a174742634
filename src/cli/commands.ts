// The commands `run`, `trace`, `link`, `translate` and `machines`. Each returns its exit code.

import { once } from 'node:events';
import { encodeLink, machines, run, type Outcome } from '../core';
import { traceOf, type TraceLine } from '../core/recording/trace';
import { recordWhole, wholeOutcome } from '../core/recording/whole';
import { translate } from '../core/translate';
import { TRANSLATION_IDS } from '../core/translate/catalogue';
import { DEFAULT_PORT, UsageError, type Invocation } from './arguments';
import { FileError, readInput } from './input';
import { report } from './report';

export async function runCommand(call: Invocation): Promise<number> {
  const isJson = call.format === 'json';
  const input = await readInput(call).catch((thrown: unknown) => {
    if (isJson && thrown instanceof FileError) printJson(refusal(thrown));
    throw thrown;
  });
  const outcome = run(input.source, input.options);
  if (isJson) printJson(outcome);
  else process.stdout.write(outcome.stdout);
  // The error starts on a line of its own, without changing what a pipe receives.
  if (outcome.error && process.stdout.isTTY && /[^\n]$/.test(outcome.stdout)) console.error();
  return report(outcome, input);
}

export async function traceCommand(call: Invocation): Promise<number> {
  const isJson = call.format === 'json';
  const input = await readInput(call);
  const recording = recordWhole(input.source, input.options);
  const width = Math.max(4, String(recording.steps).length);
  const asText = ({ step, rule, program }: TraceLine): string =>
    `${String(step).padStart(width)}  ${(rule ?? 'start').padEnd(16)}  ${program}`;

  // The JSON is one array, and still has a line for each step.
  if (isJson) await write('[\n');
  for (const line of traceOf(recording))
    await write(
      isJson
        ? `${JSON.stringify(line)}${line.step < recording.steps ? ',' : ''}\n`
        : `${asText(line)}\n`,
    );
  if (isJson) await write(']\n');
  return report(wholeOutcome(recording), input);
}

export async function linkCommand(call: Invocation): Promise<number> {
  const { base = `http://127.0.0.1:${DEFAULT_PORT}/`, step } = call;
  if (!URL.canParse(base))
    throw new UsageError('--base takes a whole address, such as https://example.org/shiftscope/.');
  const { source, options } = await readInput(call);
  console.log(base.replace(/#.*/s, '') + encodeLink({ source, step, ...options, ...call.view }));
  return 0;
}

export async function translateCommand(call: Invocation): Promise<number> {
  if (call.to === undefined)
    throw new UsageError(`translate needs --to. The choices are: ${TRANSLATION_IDS.join(', ')}.`);
  const input = await readInput(call);
  const result = translate(input.source, call.to, input.options);
  if ('error' in result) return report({ warnings: [], error: result.error }, input);
  process.stdout.write(result.source);
  return 0;
}

export function machinesCommand(): number {
  const width = Math.max(...machines.map(({ id }) => id.length));
  for (const { id, name, summary, source } of machines)
    console.log(`${id.padEnd(width)}  ${name}. ${summary} (${source}).`);
  return 0;
}

function refusal({ fault: { kind, message } }: FileError): Outcome {
  return {
    stdout: '',
    steps: 0,
    copied: 0,
    allocated: 0,
    warnings: [],
    error: { kind, message, line: 1, column: 1 },
  };
}

function printJson(outcome: Outcome): void {
  console.log(JSON.stringify(outcome));
}

/** Waits for a slow reader, and so also hears of one that has gone. */
async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

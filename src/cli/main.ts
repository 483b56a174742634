#!/usr/bin/env node
// The command `shiftscope`. It runs the command that was named, and turns errors into exit codes.

import { version } from '../../package.json';
import { HELP, parseInvocation, UsageError, type Invocation } from './arguments';
import {
  linkCommand,
  machinesCommand,
  runCommand,
  traceCommand,
  translateCommand,
} from './commands';
import { latexCommand, svgCommand } from './exports';
import { FileError } from './input';
import { lectureCommand } from './lecture';
import { serve } from './serve';
import { typeCommand } from './type';

type Command = (call: Invocation) => number | Promise<number>;

const COMMANDS: Record<Invocation['command'], Command> = {
  help: () => print(HELP),
  version: () => print(version),
  serve,
  run: runCommand,
  trace: (call) => (call.format === 'latex' ? latexCommand(call) : traceCommand(call)),
  svg: svgCommand,
  link: linkCommand,
  translate: translateCommand,
  type: typeCommand,
  lecture: lectureCommand,
  machines: machinesCommand,
};

function print(text: string): number {
  console.log(text);
  return 0;
}

/** Resolves to the exit code: 0, 1 for the program's error, or 2 for a wrong call. */
async function main(args: string[]): Promise<number> {
  try {
    const call = parseInvocation(args);
    return await COMMANDS[call.command](call);
  } catch (thrown) {
    if (thrown instanceof FileError) {
      console.error(thrown.message);
      return 1;
    }
    if (!(thrown instanceof UsageError)) throw thrown;
    console.error(`shiftscope: ${thrown.message}\nSee shiftscope --help.`);
    return 2;
  }
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit(0);
});

process.exitCode = await main(process.argv.slice(2));

// The sentences for the moves of control primitives. They are about the program, so they are the same
// on every machine.

import { count, numeral, text, type Text } from '../../base/text';
import { operatorName, type Prompt } from '../../runtime/prompts';
import type { Continuation, Value } from '../../runtime/values';
import type { Engine, Words } from '../machine';
import { toldOfHandler } from './handler-phrases';
import type { Moved } from './moves';
import { calling, passing } from './phrases';

export function toldMove(move: Moved, engine: Engine, words: Words): Text {
  const next = move.next.term
    ? words.term(move.next.term, move.next.environment)
    : words.value(move.next.value);
  const said = (value: Value): Text => words.value(value);
  const cost =
    words.copied > 0
      ? ` ${count(words.copied, engine.copies)} ${words.copied === 1 ? 'is' : 'are'} copied.`
      : '';
  const entering = (thunk: Value | null): Text =>
    thunk === null
      ? []
      : text` It comes to a wind, whose first thunk ${said(thunk)} must run before it goes in.`;

  switch (move.rule) {
    case 'set-prompt':
      return text`${setting(move.prompt, words)}${move.replaces ? ' It is in tail position, so it replaces the one for that key.' : ''} ${next} is next.`;
    case 'wind-in':
      return text`${words.code('dynamic-wind')} runs its first thunk, ${said(move.thunk)}, before it sets the wind.`;
    case 'wind-out':
      return text`The body of the wind has ended, so the wind goes and its last thunk, ${said(move.thunk)}, runs now. The body's value waits for it.`;
    case 'unwind':
      return text`${said(move.by)} is jumping out of a wind, so its last thunk, ${said(move.thunk)}, runs now. The rest of the jump waits for it.`;
    case 'rewind':
      return text`The first thunk has run, so ${said(move.k)} sets the wind again and puts back what was inside it.${entering(move.thunk)}${cost}`;
    case 'capture-to': {
      const { k, isDelayed } = move;
      const verb = k.capture.operator.clearsContext && !isDelayed ? 'takes away' : 'keeps hold of';
      const context = words.context(engine.viewSaved(k).segments(), 'heap');
      const passed = passing(k.reach?.passed.map(({ prompt }) => prompt) ?? [], words);
      const after = isDelayed ? text`It has yet to leave that context.` : text`${next} is next.`;
      return text`${words.code(operatorName(k.capture))} ${verb} ${context} as ${said(k)}${passed}.${cost} ${after}`;
    }
    case 'resume-with':
      return text`${said(move.k)} is called with ${said(move.value)}. ${resumption(move.k, words)}${entering(move.thunk)}${cost}`;
    case 'abort-to': {
      const target = move.prompt
        ? text`the nearest ${words.prompt(move.prompt)}`
        : 'the top-level form';
      return text`${said(move.by)} drops all that waits inside ${target}${passing(move.passed, words)}. ${next} is next.`;
    }
    case 'raise-to':
      if (move.prompt?.payload?.written.form.control?.shape?.isGuard)
        return text`This clause is chosen, so control leaves the ${words.code('guard')} to run its body, ${next}.`;
      return text`${said(move.by)} escapes to the nearest handler, ${move.prompt ? words.prompt(move.prompt) : ''}${passing(move.passed, words)}. ${next} is next.`;
    case 'perform':
    case 'reperform':
    case 'continue':
    case 'discontinue':
    case 'suspend':
    case 'value-case':
    case 'exception-case':
      return text`${toldOfHandler(move, { engine, words, next })}${cost}`;
    case 'raise-here':
      return text`The nearest handler, ${words.prompt(move.prompt)}, is given ${said(move.value)} right here, with nothing unwound. While it runs, only those outside it are in force.`;
    case 'handle':
      return text`The test of clause ${numeral(move.clause)} holds, so its handler is chosen. ${calling(move.call, words)} goes on with ${next}.`;
    case 'go-on':
      return text`${next} is next.`;
    case 'finish':
      return text`The body of ${said(move.generator)} has ended, so every later call gives ${next}.`;
    case 'fail':
      return text`${move.error.message}${/[.?]$/.test(move.error.message) ? '' : '.'} That failure is raised as an exception.`;
    case 'convert':
      return text`${said(move.parameter)} has a guard, which converts ${said(move.value)} first.`;
    case 'read-parameter':
      return text`${said(move.parameter)} is ${said(move.value)}, ${whose(move.prompt, words)}.`;
    case 'write-parameter':
      return text`${said(move.parameter)} now holds ${said(move.value)}, ${whose(move.prompt, words)}.`;
    case 'inspect':
      return text`${said(move.by)} looks through the continuation, and gives ${said(move.value)}.`;
  }
}

function setting(prompt: Prompt, words: Words): Text {
  const label = words.prompt(prompt);
  switch (prompt.payload?.role) {
    case 'wind':
      return text`The first thunk has run, and the wind is set. Its last thunk will run however the body is left.`;
    case 'handler':
      return text`A handler is set: ${label}. It is part of the context.`;
    case 'effects':
      return text`A handler is set: ${label}. It is a delimiter, at which its effects will stop.`;
    case 'parameters':
      return text`${label} sets a new table of parameters, which is part of the context.`;
    case 'mark':
      return text`The ${label} is put on the context.`;
    case 'mask':
      return text`The handlers that have had their turn are hidden.`;
    case 'escape':
      return text`A prompt with a tag of its own is set: ${label}.`;
    default:
      return text`A prompt is set: ${label}. Operators with another tag pass it.`;
  }
}

function resumption({ capture, reach }: Continuation, words: Words): Text {
  const { resumes } = capture.operator;
  if (resumes === 'composed')
    return text`It runs on top of its caller, with no delimiter between them.`;
  if (resumes === 'abortive') return text`It replaces its caller, which is thrown away.`;
  return text`It runs under a new ${reach ? words.prompt(reach.prompt) : 'delimiter'}.`;
}

function whose(prompt: Prompt | null, words: Words): Text {
  return prompt
    ? text`by the table of the nearest ${words.code('parameterize')}`
    : text`in its own cell, since no ${words.code('parameterize')} here gives it another`;
}

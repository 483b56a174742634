// What a step did to the program, with no word of the machine's registers or environments. This is
// the sentence in `frames`, and it is the same on every machine that makes the same reduction.

import { take } from '../../base/list';
import { count, numeral, text, type Text } from '../../base/text';
import { calling, told } from '../../machines/common/phrases';
import type { Activation, Engine, Focus, Frame, MachineState, Words } from '../../machines/machine';
import { operatorName } from '../../runtime/prompts';
import type { World } from '../../runtime/world';
import { globalVariable } from '../../terms/builders';
import type { Term } from '../../terms/terms';

const TIMES = ['', ' a second time', ' a third time'];

const RESUMPTIONS = {
  delimited: 'It runs under a new delimiter, and then returns to its caller.',
  composed: 'It runs on top of its caller, with no delimiter between them.',
  abortive: 'It replaces its caller, which is thrown away.',
};

/** The user's call is looked for among so many frames of the library's. */
const FRAMES_SEARCHED = 60;

interface Telling {
  readonly engine: Engine;
  readonly world: World;
  readonly words: Words;
  /** Set if the library's code is shown, and so is told of like the user's. */
  readonly isLibraryOpen: boolean;
}

/** Null where the machine's own sentence is about the program already. */
export function programSentence(
  telling: Telling,
  before: MachineState,
  after: MachineState,
): Text | null {
  const { engine, world, words } = telling;
  const { rule, contraction } = after;
  const [was, focus] = [engine.focus(before), engine.focus(after)];
  const next = focus.term ? words.term(focus.term, focus.environment) : words.value(focus.value);
  const copied = count(words.copied, engine.copies);
  const are = words.copied === 1 ? 'is' : 'are';
  const waiting = (): Text => {
    const frames = framesOf(engine, after);
    const innermost = frames.filter(({ hole }) => hole).slice(0, 1);
    return (
      libraryCallIn(innermost[0]?.term, after, telling) ??
      words.context([{ cells: () => [], frames: () => innermost }], 'stack')
    );
  };

  switch (rule?.event) {
    case 'capture': {
      const k = words.transferred();
      const { operator } = k.capture;
      const context = words.context(engine.viewSaved(k).segments(), 'heap');
      const verb = operator.clearsContext ? 'takes away' : 'keeps hold of';
      const delimiter = operator.removesDelimiter ? ', and removes the delimiter' : '';
      const cost = words.copied > 0 ? ` ${copied} ${are} copied.` : '';
      return text`${words.code(operatorName(k.capture))} ${verb} ${context} as ${words.value(k)}${delimiter}.${cost} ${next} is next.`;
    }
    case 'resume': {
      const k = words.transferred();
      const calls = world.timesResumed(k);
      const time = TIMES[calls - 1] ?? ` (call ${numeral(calls)})`;
      const passed = contraction?.rule === 'resume' ? words.value(contraction.value) : next;
      const cost = words.copied > 0 ? ` ${copied} ${are} copied.` : '';
      const { spends } = engine.viewSaved(k);
      const isSpent = spends !== undefined && world.spentAt(spends) === world.step;
      return text`${words.value(k)} is called${time} with ${passed}${isSpent ? ', which spends it' : ''}. ${RESUMPTIONS[k.capture.operator.resumes]}${cost}`;
    }
    case 'abort':
      return text`${words.code('abort')} throws away all that waits inside the delimiter, and keeps only ${next}.`;
    case 'leave':
      return text`Nothing is left to do inside the delimiter, so it goes, and ${next} is passed to ${waiting()}.`;
    case 'delimit':
      return engine.substitutes
        ? null
        : text`A delimiter is set around ${next}. A capture inside it can reach no further.`;
    case null:
      break;
    default:
      return null;
  }

  const worked = was.term ?? framesOf(engine, before).find(({ hole }) => hole)?.term;
  const call = libraryCallIn(worked, before, telling);
  if (call) return inLibrary(call, after, focus, words);
  if (contraction?.redex.kind === 'application' && focus.term?.library && !telling.isLibraryOpen)
    return text`${calling(contraction.operands, words)} hands the work to the library.`;

  const name = was.term?.kind === 'variable' || was.term?.kind === 'global' ? was.term : null;
  if (name && !focus.term && !rule.reduction) {
    const said = words.term(name);
    return text`${said} is ${words.value(focus.value, said)}.`;
  }
  if (contraction) return told(contraction, words, true);
  if (rule.reduction || engine.substitutes) return null;
  return focus.term
    ? text`${focus.term.kind === 'variable' ? words.term(focus.term) : next} is evaluated, while ${waiting()} waits for it.`
    : text`${next} is a value, ready for ${waiting()}.`;
}

/** Of the library's work, only what it computes and whom it calls concern the program. */
function inLibrary(call: Text, { contraction }: MachineState, focus: Focus, words: Words): Text {
  const kind = contraction?.redex.kind;
  if (!contraction || (kind !== 'application' && kind !== 'operation'))
    return text`The library is at work inside ${call}.`;
  return focus.term?.library && kind === 'application'
    ? text`Inside ${call}: ${calling(contraction.operands, words)} goes on with the work.`
    : text`Inside ${call}: ${told(contraction, words, true)}`;
}

/** If the term is the library's code, the user's call that led to it, or else the function's name. */
function libraryCallIn(term: Term | undefined, state: MachineState, telling: Telling): Text | null {
  const { engine, words, isLibraryOpen } = telling;
  if (!term?.library || isLibraryOpen) return null;
  const subject = engine.subject(state);
  const nearest = framesOf(engine, state).find(
    (each) => each.term.span ?? (each.hole && each.site),
  );
  // A frame of the user's has the call in its hole, unless tail calls led on from there.
  const call = nearest?.hole ? nearest.site : nearest?.term;
  const placed = engine.focus(state).term?.library && subject?.span ? subject : call;
  return words.term(placed ?? globalVariable(term.library.owner));
}

/** Those of the top segment, innermost first. */
function framesOf(engine: Engine, state: MachineState): (Frame | Activation)[] {
  const band = engine.view(state).bands.find(({ holds }) => !holds);
  return take(band?.segments() ?? [], 1).flatMap(({ frames }) => take(frames(), FRAMES_SEARCHED));
}

// Catching OCaml's exceptions. `raise` is a primitive that fails, as a division by zero does, so a
// program with no handler runs on any machine. In one with handlers, each failure comes here first.

import type { ProgramError, Span } from '../../../../base/errors';
import { impossible } from '../../../../base/errors';
import { routeToCase } from '../../../../runtime/control/cases';
import { enterBody, later } from '../../../../runtime/control/pending';
import type { ControlStage, Next, Raising } from '../../../../runtime/control/stage';
import type { Value, Variant } from '../../../../runtime/values';
import { positionOf } from '../../../common/source';
import { exceptionNamed, MlFailure, Raised, RAISES } from '../failures';

/** An exception remembers the failure that it stands for, in case nothing handles it in the end. */
type Exception = Variant & { readonly cause?: ProgramError };

/** A program here has no file, and `Match_failure` and `Assert_failure` must name one. */
const FILE_NAME = 'main.ml';

export function raisingNext(exception: Value, stage: ControlStage): Next {
  return later([RAISES[0] ?? impossible('no raise'), exception], stage);
}

/** `text` is the program's, in which some exceptions have a place. */
export function raisingIn(text: string): Raising {
  return (error, stage) => {
    const { span } = stage.redex;
    const exception: Exception | null = exceptionOf(error, () => placeIn(text, span, stage));
    if (!exception) throw error;
    const route = routeToCase('exception', exception, stage);
    if (!route) throw exception.cause ?? error;
    if (!(error instanceof Raised)) {
      const cause = Object.assign(error, { span: error.span ?? span });
      const raised: Exception = { ...exception, cause };
      return { deed: { rule: 'fail', error }, next: raisingNext(raised, stage) };
    }
    const { prompt, passed, taker } = route;
    stage.leave(passed.length + 1);
    const next = enterBody(taker, [exception], stage);
    return { deed: { rule: 'exception-case', exception, prompt, passed }, next };
  };
}

/** Null for what OCaml's types would have ruled out, which no program can catch. */
function exceptionOf(error: ProgramError, place: () => Value): Variant | null {
  if (error instanceof Raised) return error.exception;
  if (!(error instanceof MlFailure))
    return error.kind === 'no-match' ? exceptionNamed('Match_failure', place()) : null;
  const { exception } = error;
  return exception.name === 'Assert_failure' ? { ...exception, argument: place() } : exception;
}

/** The file, the line, and the column counted from 0. */
function placeIn(text: string, span: Span | null, { world }: ControlStage): Value {
  const offset = span?.from ?? 0;
  world.charge(Math.ceil(offset / CHARACTERS_OF_A_UNIT));
  const { line, column } = positionOf(text, offset);
  return { kind: 'tuple', items: [FILE_NAME, BigInt(line), BigInt(column - 1)] };
}

/** Finding a line reads the text before it, which is one unit of work for so many characters. */
const CHARACTERS_OF_A_UNIT = 16;

// Runs a lecture's programs, to find the step of each stop and to measure the figures in its text.

import type { Token } from 'marked';
import { Comparison } from '../core/recording/comparison';
import type { Recording } from '../core/recording/recording';
import { faultIn, machineFor, settingsIn } from '../core/settings/options';
import { positionOf } from '../core/syntax/common/source';
import { isOneOfFour } from '../core/terms/operators';
import { termsOf } from '../core/terms/walk';
import { escapeXml } from '../export/svg/xml';
import { changesTo } from './changes';
import { stepOf, type Cue } from './cue';
import { FIGURE, FIGURES } from './figures';
import type {
  Html,
  Lecture,
  Problem,
  LectureQuestion,
  LectureRun,
  LectureScene,
  LectureSlide,
  LectureStop,
} from './lecture';
import type { Located } from './markdown';
import { htmlOf } from './prose';
import { readLecture, type WrittenProgram, type WrittenSlide, type WrittenStop } from './read';

export function rehearse(text: string): Lecture {
  const script = readLecture(text);
  const problems = [...script.problems];
  const slides = script.slides.map((slide) => new Rehearsal(slide, problems).slide());
  const distinct = new Map(problems.map((each) => [`${each.line} ${each.message}`, each]));
  const inOrder = [...distinct.values()].sort((a, b) => a.line - b.line);
  return { title: script.title, slides, problems: inOrder };
}

/** Records each different run once. */
export function recorder(): (state: LectureRun) => Comparison {
  const known = new Map<string, Comparison>();
  return (state) => {
    const { source, compare = [], earlier } = state;
    const key = JSON.stringify([source, settingsIn(state), compare, earlier]);
    const comparison = known.get(key) ?? new Comparison(source, state, compare).extend();
    known.set(key, comparison);
    return comparison;
  };
}

/** A scene, and the cue that led to it, which a figure looks for again on another machine. */
interface Cued {
  readonly scene: LectureScene;
  readonly cue: Cue | null;
}

class Rehearsal {
  private readonly record = recorder();

  constructor(
    private readonly written: WrittenSlide,
    private readonly problems: Problem[],
  ) {}

  slide(): LectureSlide {
    const { id, title, isTitle, line, lastLine, prose, program } = this.written;
    const opening = program && this.opening(program, program.state);
    let here = opening;
    const stops = this.written.stops.map((written): LectureStop => {
      const reached = this.reach(written, here);
      const fault = typeof reached === 'string' ? reached : null;
      if (typeof reached === 'string') this.problems.push({ line: written.line, message: reached });
      else here = reached;
      const text = this.html(written.prose, here);
      const question = written.question && this.question(written.question, here);
      return { line: written.line, scene: here?.scene ?? null, text, question, fault };
    });
    const { earlier, source = '' } = program?.state ?? {};
    const heading: Token = { type: 'text', raw: '', text: '', tokens: [...title] };
    return {
      id,
      title: this.html([{ token: heading, line, lastLine }], opening).replace(/^<p>|<\/p>$/g, ''),
      isTitle,
      text: this.html(prose, opening),
      line,
      lastLine,
      scene: opening?.scene ?? null,
      changes: earlier ? changesTo(earlier, source) : [],
      stops,
    };
  }

  /** Where the stop is, or why it is nowhere. */
  private reach({ cue, settings }: WrittenStop, before: Cued | null): Cued | string | null {
    const { program } = this.written;
    if (cue === null) return before;
    if (typeof cue === 'string') return cue;
    if (!program)
      return 'This stop has no program. Give its slide a block of ml, scheme or prolog.';
    const state = { ...program.state, ...settings };
    const { scene } = this.opening(program, state);
    const comparison = this.record(state);
    const lead = leadingRun(comparison, state);
    // The program's own error has been reported.
    if (!lead) return { scene, cue };
    const step = stepOf(cue, lead);
    if (typeof step === 'string') return step;
    const isEnd = 'step' in cue.place && cue.place.step === 'end' && !cue.isBefore;
    return {
      scene: { ...scene, step: isEnd ? comparison.steps : comparison.timelineStep(lead, step) },
      cue,
    };
  }

  private opening({ line, lines }: WrittenProgram, state: LectureRun): Cued {
    const comparison = this.record(state);
    const { steps } = comparison;
    // An earlier program's error is reported on its own slide.
    const own = comparison.recordings.slice(0, comparison.titles.length > 0 ? 1 : undefined);
    const [error] = own.map((each) => each.error);
    // That some of the compared operators fail may be the very point.
    if (error && own.every((each) => each.error)) {
      const index = error.span ? positionOf(state.source, error.span.from).line - 1 : -1;
      const at = index < 0 ? line : (lines[index] ?? (lines.at(-1) ?? line) + 1);
      this.problems.push({ line: at, message: `This program fails. ${error.message}` });
    }
    const strangers = state.earlier?.meets.filter(
      (name) => !comparison.recordings.every((each) => definesFunction(each, name)),
    );
    for (const name of error ? [] : (strangers ?? []))
      this.problems.push({
        line,
        message: `The two programs do not both have a function ${name}.`,
      });
    return { scene: { ...state, step: Math.min(state.step ?? 0, steps) }, cue: null };
  }

  private question(
    written: NonNullable<WrittenStop['question']>,
    here: Cued | null,
  ): LectureQuestion {
    const { choices, answer, variant } = written;
    const state = variant && {
      ...this.written.program?.state,
      step: 0,
      earlier: undefined,
      ...variant.state,
    };
    const changed = variant && state && this.opening(variant, state);
    const about = changed ?? here;
    return {
      choices: choices.map((choice) => {
        const tokens = choice.token.tokens.filter(({ type }) => type !== 'checkbox');
        const text = this.html(
          tokens.map((token) => ({ ...choice, token })),
          about,
        );
        return {
          text: text.replace(/^<p>([☐☑] )?|<\/p>$/g, ''),
          isRight: choice.token.checked ?? false,
        };
      }),
      answer: this.html(answer, about),
      variant: changed?.scene ?? null,
    };
  }

  private html(blocks: readonly Located[], here: Cued | null): Html {
    const parts = blocks.map(({ token, line }) => {
      const report = (message: string): void => void this.problems.push({ line, message });
      const figure = (written: string): Html => {
        const measured = here ? this.measure(written, here) : { fault: 'its slide has no program' };
        if (typeof measured === 'string') return measured;
        report(`${written} cannot be measured: ${measured.fault.replace(/\.$/, '')}.`);
        return escapeXml(written);
      };
      return htmlOf([token], { figure, report });
    });
    return parts.join('\n');
  }

  private measure(written: string, { scene, cue }: Cued): Html | { readonly fault: string } {
    const [, name, machine = machineFor(scene.source, scene), operator] =
      FIGURE.exec(written) ?? [];
    const compare = operator === undefined ? [] : [operator];
    const fault =
      faultIn({ machine }) ??
      (operator && !isOneOfFour(operator) ? `There is no operator ${operator}.` : null);
    if (fault !== null) return { fault };
    const { longest: recording } = this.record({ ...scene, machine, compare, earlier: undefined });
    if (!recording.program) return { fault: 'the program does not run there' };
    const step = cue ? stepOf(cue, recording) : Math.min(scene.step, recording.steps);
    const isOfStep = name === 'step' || name === 'height';
    if (typeof step === 'string' && isOfStep) return { fault: step };
    return FIGURES[name as keyof typeof FIGURES](recording, Number(step));
  }
}

function definesFunction({ program }: Recording, name: string): boolean {
  const terms = Array.from(termsOf(program?.forms ?? []));
  return !program || terms.some((term) => term.kind === 'lambda' && term.name === name);
}

/** The run whose events a cue counts: that of the first operator, or of the lead machine. */
function leadingRun(
  { recordings, longest, runs }: Comparison,
  state: LectureRun,
): Recording | undefined {
  if (!runs) return undefined;
  const running = recordings.filter(({ program }) => program);
  const machine = machineFor(state.source, state);
  return (
    running.find((each) => each.machine.id === machine) ?? running.find((each) => each === longest)
  );
}

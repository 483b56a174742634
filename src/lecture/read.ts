// Finds the slides, programs, stops and questions in a lecture's Markdown. It runs nothing.

import type { Token, Tokens } from 'marked';
import { byteLength, LimitError, LIMITS } from '../core/base/limits';
import { quoted } from '../core/settings/domains';
import type { LinkSettings } from '../core/settings/link/keys';
import { syntaxOfLanguage } from '../core/syntax/common/wrapping';
import type { SyntaxId } from '../core/syntax/syntax';
import { cueAt, faultInCue, type Cue } from './cue';
import type { LectureRun, Problem } from './lecture';
import { Document, type Located } from './markdown';
import { Parts } from './parts';
import { fenceKeysIn, SETTINGS_AT_START, settingsWritten } from './settings';
import { FORMAT, plainLines } from './text';

const FRONT_MATTER = /^\s*--- *\n(?:[\w-]+:.*\n(?:(?:[ \t].*|- .*)?\n)*)+--- *(?=\n|$)/;
/** Text from a web page has no-break spaces, which Markdown does not take for those after its marks. */
const MARKED = /^[ \u00a0]*(?:[-*+>#]|```|~~~|shiftscope:).*|^[ \u00a0]+/gm;
const NAME_IN_HEADING = /\s*\{#([a-z][\w-]*)\}$/i;

export interface WrittenLecture {
  readonly title: string;
  readonly slides: readonly WrittenSlide[];
  readonly problems: readonly Problem[];
}

export interface WrittenSlide {
  readonly id: string;
  readonly title: readonly Token[];
  readonly isTitle: boolean;
  readonly line: number;
  lastLine: number;
  readonly prose: Located[];
  program: WrittenProgram | null;
  readonly stops: WrittenStop[];
}

export interface WrittenProgram {
  readonly state: LectureRun;
  /** The line of its fence. */
  readonly line: number;
  /** For each of its lines, the line of the lecture that has it. */
  readonly lines: readonly number[];
}

export interface WrittenStop {
  readonly line: number;
  /** Null for a question that stays where the stop before it was; a text for one that is wrong. */
  readonly cue: Cue | string | null;
  readonly settings: LinkSettings;
  readonly prose: readonly Located[];
  readonly question: {
    readonly choices: readonly Located<Tokens.ListItem>[];
    readonly answer: readonly Located[];
    readonly variant: WrittenProgram | null;
  } | null;
}

export function readLecture(text: string): WrittenLecture {
  const refusal = (message: string): WrittenLecture => ({
    title: '',
    slides: [],
    problems: [{ line: 1, message }],
  });
  if (byteLength(text) > LIMITS.lectureBytes)
    return refusal(new LimitError('lectureBytes').message);
  const whole = plainLines(text).replace(MARKED, (line) => line.replaceAll('\u00a0', ' '));
  const [front = ''] = FRONT_MATTER.exec(whole) ?? [];
  const [, format = String(FORMAT)] = /^shiftscope: *["']?(.*?)["']? *$/m.exec(front) ?? [];
  if (format !== String(FORMAT))
    return refusal(
      `This lecture has format ${quoted(format)}, and this shiftscope reads format ${FORMAT}. It may need a newer one.`,
    );
  try {
    const script = new Reader(front.replace(/[^\n]/g, '') + whole.slice(front.length)).script();
    const size = script.slides.reduce((sum, { stops }) => sum + 1 + stops.length, 0);
    return size > LIMITS.lectureStops ? refusal(new LimitError('lectureStops').message) : script;
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown;
    return refusal('The lists or the quotations of this lecture are nested too deeply to read.');
  }
}

class Reader {
  private readonly document: Document;
  private readonly slides: WrittenSlide[] = [];
  private readonly problems: Problem[] = [];
  private readonly parts = new Parts(this.problems);
  private title: Located<Tokens.Heading> | null = null;

  constructor(text: string) {
    this.document = new Document(text);
  }

  script(): WrittenLecture {
    const { document, slides, problems } = this;
    // A part may come after the programs that use it, and no slide shows it.
    const blocks = document.located(document.blocks, 1).filter((each) => !this.definesPart(each));
    for (const block of blocks) {
      if (isA(block, 'heading') && block.token.depth === 1 && !this.title && slides.length === 0)
        this.title = block;
      else if (isA(block, 'heading') && block.token.depth === 2) this.startSlide(block);
      // What stands before the first slide makes a title slide.
      else if (block.token.type !== 'def')
        this.add(block, slides.at(-1) ?? this.startSlide(this.title));
    }
    if (slides.length === 0)
      this.reportAt(1)('This lecture has no slide yet. A heading that starts with ## begins one.');
    return { title: this.title?.token.text.replace(NAME_IN_HEADING, '') ?? '', slides, problems };
  }

  private startSlide(heading: Located<Tokens.Heading> | null): WrittenSlide {
    const { slides, document } = this;
    const [text, line] = [heading?.token.text ?? '', heading?.line ?? 1];
    const [, name] = NAME_IN_HEADING.exec(text) ?? [];
    const isTaken = slides.some(({ id }) => id === name);
    if (isTaken) this.reportAt(line)(`Another slide has the name ${quoted(name)}.`);
    const slide = {
      id: name === undefined || isTaken ? String(slides.length + 1) : name,
      title: document.inlinesOf(text.replace(NAME_IN_HEADING, '')),
      isTitle: heading === this.title,
      line,
      lastLine: heading?.lastLine ?? line,
      prose: [],
      program: null,
      stops: [],
    };
    slides.push(slide);
    return slide;
  }

  private add(block: Located, slide: WrittenSlide): void {
    slide.lastLine = block.lastLine;
    // Only the first is the slide's program. Any other is shown as it is.
    const program = slide.program ? null : this.programIn(block, slide);
    if (program) {
      slide.program = program;
    } else if (isA(block, 'list')) {
      const items = this.document.located(block.token.items, block.line);
      const isStop = ({ token }: Located<Tokens.ListItem>): boolean => /^[@?]/.test(token.text);
      slide.stops.push(...items.filter(isStop).map((item) => this.stopIn(item)));
      const others = items.filter((item) => !isStop(item)).map(({ token }) => token);
      if (others.length > 0)
        slide.prose.push({ ...block, token: { ...block.token, items: others } });
    } else {
      slide.prose.push(block);
    }
  }

  private definesPart(block: Located): boolean {
    const { part, text = '' } = fenceIn(block) ?? {};
    if (part !== undefined) this.parts.define(part, { text, line: block.line });
    return part !== undefined;
  }

  /** `slide` is given if it is the slide's own program, and not a question's. */
  private programIn(block: Located, slide?: WrittenSlide): WrittenProgram | null {
    const fence = fenceIn(block);
    if (!fence) return null;
    const [{ line }, { text, syntax, rest, part, from, meet }] = [block, fence];
    const report = this.reportAt(line);
    const settings = settingsWritten(rest, report);
    const { source, lines } = this.parts.assemble({ text, line });
    const program = { state: { source, syntax, ...settings }, line, lines };
    if (!slide && (part ?? from ?? meet) !== undefined)
      report('A question’s program cannot have part, from or meet.');
    else if (from === undefined && meet !== undefined)
      report('The setting meet needs from, to say which run this one meets.');
    if (!slide || from === undefined) return program;

    const origin = this.slides.find(({ id }) => id === from);
    if (!origin?.program) report(`No earlier slide with a program is called ${quoted(from)}.`);
    else if (origin.program.state.syntax !== syntax)
      report(`The program of ${quoted(from)} is in another syntax than this one.`);
    else {
      const earlier = {
        source: origin.program.state.source,
        meets: meet?.split(',').filter(Boolean) ?? [],
        titles: { earlier: headingOf(origin), later: headingOf(slide) },
      };
      return { ...program, state: { ...program.state, earlier } };
    }
    return program;
  }

  private stopIn({ token, line }: Located<Tokens.ListItem>): WrittenStop {
    const isQuestion = token.text.startsWith('?');
    const text = isQuestion ? token.text.slice(1).trimStart() : token.text;
    const cue = cueAt(text);
    const afterCue = text.slice(cue?.text.length ?? 0);
    const [written = ''] = (cue && SETTINGS_AT_START.exec(afterCue)) ?? [];
    const isCued = text.startsWith('@');
    const remark = cue
      ? afterCue.slice(written.length).replace(/^ *:? */, '')
      : text.replace(/^@[^:\n]*: */, '');
    const blocks = this.document.located(this.document.blocksOf(remark), line);
    const stop = {
      line,
      cue: cue ?? (isCued ? faultInCue(text) : null),
      settings: settingsWritten(written, this.reportAt(line)),
    };
    return {
      ...stop,
      ...(isQuestion ? this.questionIn(blocks, line) : { prose: blocks, question: null }),
    };
  }

  private questionIn(
    blocks: readonly Located[],
    line: number,
  ): Pick<WrittenStop, 'prose' | 'question'> {
    const [prose, answer]: [Located[], Located[]] = [[], []];
    const choices: Located<Tokens.ListItem>[] = [];
    let variant: WrittenProgram | null = null;
    for (const block of blocks) {
      const program: WrittenProgram | null = variant ? null : this.programIn(block);
      if (program) variant = program;
      else if (isA(block, 'list') && block.token.items.some(({ task }) => task))
        choices.push(...this.document.located(block.token.items, block.line));
      else if (isA(block, 'blockquote'))
        answer.push(...this.document.located(block.token.tokens, block.line));
      else prose.push(block);
    }
    if (choices.length > 0 && !choices.some(({ token }) => token.checked))
      this.reportAt(line)('This question has no right choice. Mark one with [x].');
    return { prose, question: { choices, answer, variant } };
  }

  private reportAt(line: number): (message: string) => void {
    return (message) => this.problems.push({ line, message });
  }
}

/** Null unless it is a fence in a syntax that can be run. */
function fenceIn(
  block: Located,
): (ReturnType<typeof fenceKeysIn> & { text: string; syntax: SyntaxId }) | null {
  if (!isA(block, 'code')) return null;
  const [, language = '', rest = ''] = /^(\S*)(.*)/.exec(block.token.lang ?? '') ?? [];
  const syntax = syntaxOfLanguage(language);
  return syntax ? { ...fenceKeysIn(rest), text: block.token.text, syntax } : null;
}

/** As plain text. */
function headingOf({ title, id }: WrittenSlide): string {
  return title.map(({ raw }) => raw.replaceAll('`', '')).join('') || `Slide ${id}`;
}

interface Kinds {
  heading: Tokens.Heading;
  list: Tokens.List;
  code: Tokens.Code;
  blockquote: Tokens.Blockquote;
}

function isA<Kind extends keyof Kinds>(block: Located, kind: Kind): block is Located<Kinds[Kind]> {
  return block.token.type === kind;
}

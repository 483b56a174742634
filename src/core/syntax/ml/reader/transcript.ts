// Finds the banner, prompts and replies of a session pasted from OCaml, utop or OchaCaml. It goes
// line by line, since a reply may hold a lone quote or bracket that would upset a tokenizer.

import type { Span } from '../../../base/errors';
import { blanked, linesOf, type TextLine } from '../../common/lines';
import {
  doubtAbout,
  SHELL_PROMPT,
  shellLine,
  type Doubt,
  type Transcript,
} from '../../common/transcript';
import { ML_KEYWORDS } from '../grammar/keywords';
import { ML_LIBRARY_NAMES } from '../library/facts';
import { PAPER_CAPTURE } from './letters';
import { endOfReply, isAnswer, SURE_REPLY } from './replies';
import { Scanner } from './scanner';

/** Directives that change no result. The others are left for the reader to refuse. */
const IDLE = String.raw`quit|help|utop_\w+|answer|require|show\w*|print_depth|print_length`;

const IDLE_PHRASE = new RegExp(String.raw`^\s*(#(${IDLE})\b.*|(exit 0|quit ?\(\)) *;;)$`);

const UTOP = /^\s*utop( #|(\[\d+\])?>)( |$)/;
/** Caml Light puts no space after its prompt. */
const HASH = new RegExp(
  String.raw`^\s*#(?!!/|(use|open|load|require|quit|trace|directory|warnings|warn_error|thread|labels|principal|rectypes|print_depth|print_length)\b|.*;; +to (load|list|set|enable) ) ?`,
);
const ANGLE = /^\s*>( |$)/;

const BANNER = new RegExp(
  String.raw`^\s*(>?\s*(OCaml|Objective Caml|Caml Light|OchaCaml) version|(│ )?Welcome to utop|Type #utop_help|${shellLine('ocaml|utop|ochacaml|camllight')})`,
);
/** The rules and boxes that utop draws. */
const FRAME = /^\s*([─│┌└┬]|-\( [\d:]+ \)-< command)/;

const PRINTS = /\b(print|prerr|output)_|printf\b/;
const LITERAL = /^\s*([-\d\s[\]();,]|"[^"]*"|true|false|[A-Z]\w*)+$/;
const SENTENCE = /^\s*[A-Z][a-z]*,? [a-z]+[,:]? [a-z][^;]*$|^\s*[A-Z][a-z ]*:$/;

export interface MlTranscript extends Transcript {
  /** The places of prompts and replies that end a phrase which has no `;;`. */
  readonly phraseEnds: readonly number[];
}

export function opensMlSession(text: string): boolean {
  const first = linesOf(text.trimStart().slice(0, 500))[0]?.text ?? '';
  return [BANNER, UTOP, FRAME].some((pattern) => pattern.test(first));
}

export function mlTranscript(text: string): MlTranscript {
  const session = new Session(text);
  if (/^[ \t]*([#>]|utop|- :|val )/m.test(text)) session.read();
  return session;
}

/** The text with spaces in place of all that is skipped, so that no offset moves. */
export function codeOf(text: string, { skipped, phraseEnds }: MlTranscript): string {
  const code = blanked(text, skipped);
  return [0, ...phraseEnds.map((end) => end + 2)]
    .map((from, i) => code.slice(from, phraseEnds[i]))
    .join(';;');
}

class Session implements MlTranscript {
  readonly skipped: Span[] = [];
  readonly doubts: Doubt[] = [];
  readonly phraseEnds: number[] = [];

  private lines: TextLine[] = [];
  private readonly scanner = new Scanner();
  /** The first prompt decides which kind the session has. */
  private prompt: RegExp | null = null;
  private hashIsPrompt = false;
  private prints = false;
  /** The last phrase, and what has come of it. Only one that had a prompt awaits a reply. */
  private phrase = '';
  private state: 'unprompted' | 'awaiting' | 'answered' = 'unprompted';
  /** Where the search for a reply last stopped, so that long output is searched once. */
  private outputEnd = { index: 0, isAnswer: false };

  constructor(private readonly text: string) {}

  read(): void {
    const { text, scanner } = this;
    this.lines = linesOf(text);
    // `#(` is the papers' delimiter, unless nothing is captured or this is plainly Caml Light.
    this.hashIsPrompt =
      !PAPER_CAPTURE.test(text) &&
      (!/\b(shift|control|callcc|ccontrol|abort)/.test(text) || /^(#[a-z]|- : )/m.test(text));
    for (let index = 0; index < this.lines.length;) {
      const end = scanner.isInsideText ? index : this.endOfSkipped(index);
      for (const line of this.lines.slice(index, end)) if (line.text) this.skipped.push(line);
      if (end === index) this.readCode(this.line(index++));
      else index = end;
    }
  }

  /** The next line that is to be read, if those from `start` on are a banner or a reply. */
  private endOfSkipped(start: number): number {
    const line = this.line(start);
    const { text } = line;
    if (text === '') return start;
    if (!this.prompt && (BANNER.test(text) || FRAME.test(text))) return this.endOfBanner(start);
    const mayBeOutput = this.prompt !== null && this.scanner.isBetweenPhrases;
    if (FRAME.test(text) || (mayBeOutput && SHELL_PROMPT.test(text))) return start + 1;
    if (this.promptOf(text)) return mayBeOutput && this.isPrintedPrompt(text) ? start + 1 : start;

    const isSure = SURE_REPLY.test(text);
    if (!this.scanner.isBetweenPhrases) {
      if (!isSure || !this.scanner.mayEnd) return start;
      this.endPhrase(line);
    }
    if (!isSure && this.state === 'unprompted' && !(this.prompt && isAnswer(text))) return start;
    const end = endOfReply(this.lines, start, this.phrase, (each) => this.isCode(each));
    if (end > start) {
      this.state = 'answered';
      const prompt = this.lines.slice(start, end).findIndex((each) => this.startsEntry(each.text));
      return prompt > 0 ? start + prompt : end;
    }
    return this.isOutput(start) ? start + 1 : start;
  }

  private endOfBanner(start: number): number {
    let end = start + 1;
    while (end < this.lines.length && !this.promptOf(this.line(end).text)) end++;
    if (end < this.lines.length) return end;
    // With no prompt to end it, it is not known to be a banner, and the reader will report it.
    this.prompt = HASH;
    return start;
  }

  /** Whether a line that has no reply's shape is skipped even so, as printed text or as prose. */
  private isOutput(index: number): boolean {
    const line = this.line(index);
    const { text } = line;
    const isAwaited = this.state === 'awaiting';
    if (/;;/.test(text) || /^\s*\(\*/.test(text)) return false;
    const [isCode, range] = [this.isCode(text), { ...line, from: line.from + text.search(/\S/) }];
    if (isAwaited && (this.prints || !isCode) && this.isAnsweredLater(index)) {
      const isCall = ML_LIBRARY_NAMES.includes(
        /^\s*([a-z][\w.]*|[A-Z]\w*\.\w+) /.exec(text)?.[1] ?? '',
      );
      if (isCall && !this.wasQuoted(text)) this.doubts.push(doubtAbout(range, 'reply', '# ', ';;'));
      return true;
    }
    const isValue = isAwaited && LITERAL.test(text) && !/^\s*(let|type)\b/.test(this.phrase);
    if (isValue || (!isCode && this.prints) || SENTENCE.test(text)) {
      const isPlainlyOutput = isAwaited && PRINTS.test(this.phrase) && this.wasQuoted(text);
      if (!isPlainlyOutput) this.doubts.push(doubtAbout(range, 'reply', '# ', ';;'));
      return true;
    }
    if (isAwaited && this.prints && this.wasQuoted(text))
      this.doubts.push(doubtAbout(range, 'code', '(* ', ' *)'));
    return false;
  }

  /** A phrase may print a line that starts as a prompt does. */
  private isPrintedPrompt(line: string): boolean {
    return (
      this.state === 'awaiting' && PRINTS.test(this.phrase) && this.phrase.includes(`"${line}`)
    );
  }

  private wasQuoted(line: string): boolean {
    return this.phrase.includes(line.trim());
  }

  /** A phrase's output comes before its reply. */
  private isAnsweredLater(start: number): boolean {
    if (start < this.outputEnd.index) return this.outputEnd.isAnswer;
    let index = start;
    const ends = (text: string): boolean =>
      isAnswer(text) || /;;$/.test(text) || this.startsEntry(text);
    while (index < this.lines.length && !ends(this.line(index).text)) index++;
    const { text } = this.line(index);
    this.outputEnd = { index, isAnswer: isAnswer(text) && !this.startsEntry(text) };
    return this.outputEnd.isAnswer;
  }

  /** Whether the line starts with something that a program could start with here. */
  private isCode(line: string): boolean {
    const [, word] = /^[\s([!⟨#-]*([A-Za-z_][\w'.]*)?/.exec(line) ?? [];
    if (/;;$/.test(line) || /^\s*\(\*/.test(line)) return true;
    if (word === undefined) return /[\w)] *[-+*/@^=<>:]+ *[\w(["]|λ|\\/.test(line);
    return (
      this.scanner.words.has(word) || ML_KEYWORDS.includes(word) || ML_LIBRARY_NAMES.includes(word)
    );
  }

  private readCode(line: TextLine): void {
    const { scanner } = this;
    const prompt = scanner.isInsideText ? null : this.promptOf(line.text);
    const lead = prompt?.exec(line.text)?.[0] ?? this.outputBeforePrompt(line.text);
    let code = line.text.slice(lead.length);
    if (lead !== '') {
      this.prompt ??= prompt;
      // A line that is indented, or starts with an operator, goes on with the phrase above.
      if (
        scanner.mayEnd &&
        / $/.test(lead) &&
        /^(?!(in|then|else|with|and|do|done|end|mod)\b)[\w(["⟨]/.test(code)
      )
        this.endPhrase(line);
      if (prompt === HASH) this.doubtHash(line, lead, code);
    }
    if (code.trim() !== '' && scanner.isBetweenPhrases) this.phrase = '';
    if (lead !== '') this.state = 'awaiting';
    else if (code !== '' && scanner.isBetweenPhrases && !/^\s*\(\*/.test(code))
      this.state = 'unprompted';

    if (lead !== '' && IDLE_PHRASE.test(code)) return void this.skipped.push(line);
    if (lead !== '') this.skipped.push({ from: line.from, to: line.from + lead.length });
    const reply = lead === '' ? -1 : code.search(/(?<=;;\s+)(- :|val \S+ :) [^"]*$/);
    if (reply >= 0) {
      this.skipped.push({ from: line.from + lead.length + reply, to: line.to });
      [code, this.state] = [code.slice(0, reply), 'answered'];
    }
    scanner.scan(code);
    this.phrase += `${code}\n`;
    this.prints ||= PRINTS.test(code);
  }

  /** What a phrase prints with no newline and no reply stands before the next prompt. */
  private outputBeforePrompt(line: string): string {
    const mayFollow = this.state === 'awaiting' && this.prints && this.scanner.isBetweenPhrases;
    return (mayFollow ? /^[^#"]+# (?=[^(].*;;$|let )/.exec(line)?.[0] : undefined) ?? '';
  }

  /** `# (1 + control k. 2) + 10` may have been meant as the papers' delimiter. */
  private doubtHash({ from }: TextLine, lead: string, code: string): void {
    if (!/^\((?!\*)/.test(code) || /;;/.test(code) || !PAPER_CAPTURE.test(code)) return;
    const [hash, to] = [from + lead.indexOf('#'), from + lead.length];
    const fix = { label: 'Make it a delimiter', changes: [{ from: hash + 1, to, insert: '' }] };
    this.doubts.push({ from: hash, to: hash + 1, readAs: 'prompt', fix });
  }

  private promptOf(line: string): RegExp | null {
    const prompt = (this.prompt ? [this.prompt] : [UTOP, HASH, ANGLE]).find((each) =>
      each.test(line),
    );
    const { isBetweenPhrases } = this.scanner;
    if (prompt === HASH && /^\s*#\((?!\*)/.test(line))
      return this.hashIsPrompt && isBetweenPhrases ? HASH : null;
    // Anywhere but at the start of a phrase, a first > is a comparison.
    return prompt === ANGLE && !this.prompt && !isBetweenPhrases ? null : (prompt ?? null);
  }

  private startsEntry(line: string): boolean {
    return this.prompt !== null && this.prompt.test(line);
  }

  private endPhrase({ from }: TextLine): void {
    this.phraseEnds.push(from);
    this.scanner.scan(';;');
  }

  private line(index: number): TextLine {
    return this.lines[index] ?? { text: '', from: this.text.length, to: this.text.length };
  }
}

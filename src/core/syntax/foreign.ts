// Standard ML and Haskell look enough like ML to be pasted. Such a text is told what it is, and not
// only where it fails. Clues are sought once reading has failed, so no valid program is accused.

import { ProgramError, type Span } from '../base/errors';
import { blanked } from './common/lines';
import type { Source } from './common/source';
import { TRANSCRIPTS } from './skipped';
import type { Syntax, SyntaxId } from './syntax';

interface Foreign {
  /** As a fence's tag gives it. */
  readonly id: string;
  readonly name: string;
  readonly advice: string;
  /** How a line of it may start. No slip in another syntax looks like these. */
  readonly openings: readonly RegExp[];
  /** What it has inside a line. These would mean nothing in a Scheme or Prolog program. */
  readonly phrases: readonly RegExp[];
}

const FOREIGN: readonly Foreign[] = [
  {
    id: 'sml',
    name: 'Standard ML',
    advice:
      'write let for val, let rec for fun, fun x -> for fn x =>, and match … with for case … of',
    openings: [
      /^(- )?val +(rec +)?([\w']+|\([^()\n]*\)) *=/m,
      /^(- )?fun +[a-z][\w']*(?=[ (])(?!.*->) *[^\s=][^=\n]*=(?!>)/m,
      /^(- )?(datatype .*=|(structure|signature) +[A-Z]\w* *[:=]|Standard ML of|Poly\/ML )/m,
    ],
    phrases: [
      /\bfn +[^=\n]{1,60}=>/,
      /\b(let|local)\s+(val|fun) +[\w(][^=\n]{0,80}=/,
      /\bcase\b[^\n]{1,80}\bof\s[^=]{1,80}=>/,
      /(?<=[\w)] )(andalso|orelse)(?= )|\bSMLofNJ\b/,
      /(?<=^\s{1,20})val +[\w']+ *=/m,
    ],
  },
  {
    id: 'haskell',
    name: 'Haskell',
    advice: 'put let or let rec before each definition, and ;; after it',
    openings: [
      /^[a-z][\w']* +::.*\b(Int|Integer|Bool|String|Char|IO|Maybe|Cont|ContT)\b(?!\.)/m,
      /^([a-z][\w']*) +:: .*\n\1\b.*[=\n]/m,
      /^(import +(qualified +)?[A-Z][\w.]*|module +[A-Z].*\bwhere\b|\{-)/m,
      /^((data|newtype) +[A-Z][\w ]*(=|where)|(instance|class) +[A-Z(].*\bwhere\b)/m,
      /^(main *= *(do|print|putStr|mapM_)|(ghci|Prelude|\*Main)>|GHCi, version)/m,
      /^(?!(let|and|type|module|exception|val|fun|if|for|else|then|in)\b)([a-z][\w']*) [^=\n]+ = .*(?<![;,&|]|then|else)\n\2 [^=\n]+ = /m,
    ],
    phrases: [
      /\$ *(do\b|\\[\w ]+->)/,
      /\b(putStrLn|callCC|evalCont|runCont|resetT|shiftT)\b|\bderiving +[A-Z(]/,
      /\[[^[\]|\n]{1,60}\| *\w+ *<-/,
      /\bcase\b[^\n]{1,80}\bof\s[^=]{1,80}->/,
      /\| *otherwise *=|= *do$/m,
      /^-- +\w/m,
    ],
  },
];

const STRING = String.raw`"(?:[^"\\]|\\[^])*"`;

/** Strings and comments, whose words are no clue. */
const PROSE: Readonly<Record<SyntaxId, RegExp>> = {
  ml: new RegExp(String.raw`'"'|${STRING}|\(\*[^]*?(\*\)|$)`, 'g'),
  scheme: new RegExp(String.raw`#\\.|${STRING}|;.*|#\|[^]*?(\|#|$)`, 'g'),
  prolog: /%.*|\/\*[^]*?(\*\/|$)/g,
};

export function readUnlessForeign<Read>(source: Source, syntax: Syntax, read: () => Read): Read {
  const { tag } = source;
  const named = FOREIGN.find(({ id }) => id === tag?.language);
  if (tag && named) throw refusal(named, { from: tag.from, to: tag.to });
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof ProgramError) || thrown.kind === 'limit') throw thrown;
    const clue = firstClue(source.text, syntax);
    throw clue ? refusal(clue.foreign, source.span(clue)) : thrown;
  }
}

function firstClue(text: string, syntax: Syntax): (Span & { foreign: Foreign }) | undefined {
  const code = blanked(text, TRANSCRIPTS[syntax.id]?.(text).skipped ?? []).replace(
    PROSE[syntax.id],
    (prose) => prose.replace(/[^\n]/g, prose.startsWith('"') ? '0' : ' '),
  );
  const clues = FOREIGN.flatMap((foreign) =>
    [...foreign.openings, ...(syntax.id === 'ml' ? foreign.phrases : [])].flatMap((pattern) => {
      const match = pattern.exec(code);
      if (!match) return [];
      const [words = ''] = match[0].split('\n');
      return { foreign, from: match.index, to: match.index + words.length };
    }),
  );
  return clues.sort((a, b) => a.from - b.from)[0];
}

function refusal({ name, advice }: Foreign, span: Span | null): ProgramError {
  const message = `This looks like ${name}, which shiftscope does not read. Its ML is spelled as OCaml is: ${advice}.`;
  return new ProgramError('unsupported', message, span);
}

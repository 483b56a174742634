// A part is a piece of program that a lecture writes once, in a fence with `part=name`. A line
// `<<name>>` in a program, or in another part, stands for it.

import { LimitError, LIMITS } from '../core/base/limits';
import { quoted } from '../core/settings/domains';
import type { Problem } from './lecture';

const INCLUSION = /^( *)<<([\w-]+)>> *$/;

/** The text of a fence, and the line of the lecture that the fence starts on. */
export interface Fenced {
  readonly text: string;
  readonly line: number;
}

export interface Assembled {
  readonly source: string;
  /** For each line of the source, the line of the lecture that has it. */
  readonly lines: readonly number[];
}

export class Parts {
  private readonly named = new Map<string, Fenced>();

  constructor(private readonly problems: Problem[]) {}

  define(name: string, part: Fenced): void {
    if (!INCLUSION.test(`<<${name}>>`))
      this.report(part.line, 'A part’s name is made of letters, digits and hyphens.');
    else if (this.named.has(name))
      this.report(part.line, `Another part has the name ${quoted(name)}.`);
    else this.named.set(name, part);
  }

  /** The program with its parts in place. A line that names none stays as it is. */
  assemble(program: Fenced): Assembled {
    const [texts, lines]: [string[], number[]] = [[], []];
    const open = new Set<Fenced>();
    let room: number = LIMITS.programBytes;
    const add = (fenced: Fenced, indent: string): void => {
      open.add(fenced);
      for (const [index, text] of fenced.text.split('\n').entries()) {
        if (room < 0) break;
        room -= indent.length + text.length + 1;
        const line = fenced.line + 1 + index;
        const [, more = '', name] = INCLUSION.exec(text) ?? [];
        const part = name === undefined ? undefined : this.named.get(name);
        if (part && !open.has(part)) {
          add(part, indent + more);
          continue;
        }
        if (part) this.report(line, `The part ${quoted(name)} includes itself.`);
        // In a lecture with no parts, such a line may be a name of Scheme's.
        else if (name !== undefined && this.named.size > 0)
          this.report(line, `There is no part ${quoted(name)}.`);
        texts.push(text === '' ? '' : indent + text);
        lines.push(line);
      }
      open.delete(fenced);
    };
    add(program, '');
    if (room < 0) this.report(program.line, new LimitError('programBytes').message);
    return { source: room < 0 ? '\n' : `${texts.join('\n')}\n`, lines };
  }

  private report(line: number, message: string): void {
    this.problems.push({ line, message });
  }
}

/** Follows ML code line by line, just closely enough to know where its phrases end. */
export class Scanner {
  /** The words that the code has used, outside its strings and comments. */
  readonly words = new Set<string>();
  private comments = 0;
  private brackets = 0;
  /** How many of `struct`, `sig` and `begin` are open. A `val` inside one is no reply. */
  private blocks = 0;
  /** What would close the string that is open. */
  private quote: RegExp | null = null;
  private last = ';;';

  get isInsideText(): boolean {
    return this.comments > 0 || this.quote !== null;
  }

  get isBetweenPhrases(): boolean {
    return this.last === ';;' && this.blocks === 0 && !this.isInsideText;
  }

  /** Whether the code so far has no `;;` at its end, but could have. */
  get mayEnd(): boolean {
    const wantsMore = /^(in|then|else|do|with|begin|function|let|rec|and|if|match|of|mod)$/;
    return (
      this.brackets === 0 &&
      this.blocks === 0 &&
      /[\w)\]}⟩"”']$/.test(this.last) &&
      !wantsMore.test(this.last)
    );
  }

  scan(line: string): void {
    const tokens = /\(\*|\*\)|;;|'\\?["()[\]]'|`\\?["()[\]]`|\\["“”\\]|[A-Za-z_][\w']*|\S/g;
    for (const [token] of line.matchAll(tokens)) {
      if (this.quote) {
        if (this.quote.test(token)) this.quote = null;
      } else if (token === '(*') this.comments++;
      else if (this.comments > 0) this.comments -= token === '*)' ? 1 : 0;
      else this.take(token);
    }
  }

  private take(token: string): void {
    this.last = token;
    if (/^["“”]$/.test(token)) this.quote = token === '"' ? /^('\\?"'|`"`|")$/ : /^["“”]$/;
    else if (/^[([{⟨]$/.test(token)) this.brackets++;
    else if (/^(struct|begin)$/.test(token) || (token === 'sig' && this.words.has('module')))
      this.blocks++;
    else if (token === 'end') this.blocks = Math.max(0, this.blocks - 1);
    else if (/^(\*?\)|[\]}⟩])$/.test(token)) this.brackets--;
    else if (token === ';;') this.brackets = 0;
    else if (/^[A-Za-z_]/.test(token)) this.words.add(token);
  }
}

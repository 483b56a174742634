// From the bytes and the name of a file to a program's text and its syntax.

import { ProgramError } from '../base/errors';
import { isTooLong, LimitError, LIMITS } from '../base/limits';
import { positionOf } from './common/source';
import { SYNTAX_FACTS } from './facts';
import type { SyntaxId } from './syntax';

/** No encoding that we read takes more than twice the bytes of UTF-8, plus its mark. */
export const MOST_FILE_BYTES = 2 * LIMITS.programBytes + 2;

/** A program file as text: UTF-8 or UTF-16, with or without a byte-order mark, or else Latin-1. */
export function decodeFile(bytes: Uint8Array): string {
  if (bytes.length > MOST_FILE_BYTES) throw new LimitError('programBytes');
  const text = decode(bytes);
  if (text.includes('\0'))
    throw new ProgramError(
      'syntax',
      'This is not text in UTF-8, UTF-16 or Latin-1. Save it as plain UTF-8 text.',
    );
  // DOS tools end a file with Ctrl-Z.
  const program = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  if (isTooLong(program)) throw new LimitError('programBytes');
  return program;
}

/** The syntax that a file's ending stands for, if it stands for one. */
export function syntaxOfFile(name: string): SyntaxId | undefined {
  const lower = name.toLowerCase();
  return Object.values(SYNTAX_FACTS).find(({ extensions }) =>
    extensions.some((ending) => lower.endsWith(ending)),
  )?.id;
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    checkNotMixed(bytes);
    // Latin-1 files from Windows keep their curly quotes in this superset of it. Streaming avoids
    // a shortcut in some releases of Node, which decodes it as plain Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** Read as Latin-1, UTF-8 with a few stray bytes would have every accent garbled. */
function checkNotMixed(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const strays = text.match(/\ufffd/g) ?? [];
  if ((text.match(/[^\0-\x7f\ufffd]/gu) ?? []).length < strays.length) return;
  const { line } = positionOf(text, text.indexOf('\ufffd'));
  const message = `This is UTF-8, except for a byte on line ${line}. Retype that character, and save it as UTF-8.`;
  throw new ProgramError('syntax', message);
}

/** Without a mark, UTF-16 shows in its ASCII characters, each of which has a zero on one side. */
function utf16Order(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zerosAt = (parity: number): number =>
    bytes.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zerosAt(1) > bytes.length / 4) return 'utf-16le';
  return zerosAt(0) > bytes.length / 4 ? 'utf-16be' : null;
}

// Writes a program and its settings as the fragment of an address, and reads them back. A link must
// open the same state in every later release: see docs/links.md.

import { isTooLong } from '../../base/limits';
import { detectSyntax } from '../../syntax/detect';
import { numberIn, quoted } from '../domains';
import { machineFor, withDefaults } from '../options';
import { THROUGH_MACHINE } from '../stepping';
import { damaged, LinkError, refused, type LinkFault } from './errors';
import { parametersIn } from './fragment';
import { faultInSettings, isLinkKey, readSetting, writeSettings, type LinkSettings } from './keys';
import { checked, checksumOf, pack, tooLong, unpack } from './packing';

const VERSION = 1;
/** The keys that are no settings. */
const ENVELOPE = ['v', 'lecture', 'sum', 'z', 'code'];

export interface LinkState extends LinkSettings {
  readonly source: string;
  /** The Markdown of the lecture that `lesson` is a place in. */
  readonly lecture?: string | undefined;
}

export type DecodedLink =
  | (LinkState & { readonly error?: undefined })
  | { readonly error: { readonly kind: LinkFault; readonly message: string } };

/** The state with what each absent setting stands for, so that two states can be compared. */
export function spelledOut(state: LinkState): LinkState {
  const { source, syntax = detectSyntax(source) } = state;
  const { detail = THROUGH_MACHINE.detail, by = THROUGH_MACHINE.by } = state;
  const { predict = false, breakpoints = [], note = '' } = state;
  const run = { ...withDefaults(state), syntax, machine: machineFor(source, { ...state, syntax }) };
  return { ...state, ...run, detail, by, predict, breakpoints, note };
}

/** A fragment, `#v=1&…`. The program comes last, so that a link cut off anywhere is seen to be. */
export function encodeLink(state: LinkState): string {
  const { source, lecture, syntax = detectSyntax(source) } = state;
  const fault = faultInSettings(state);
  if (fault !== null) throw new RangeError(fault);
  return [
    `#v=${VERSION}`,
    ...writeSettings({ ...state, syntax, machine: machineFor(source, { ...state, syntax }) }),
    ...(lecture === undefined ? [] : [`lecture=${checksumOf(lecture)}.${pack(lecture)}`]),
    `sum=${checksumOf(source)}`,
    `z=${pack(source)}`,
  ].join('&');
}

/** Takes a fragment or a whole address. It never throws. */
export function decodeLink(fragment: string): DecodedLink {
  try {
    return stateIn(parametersIn(fragment));
  } catch (thrown) {
    if (!(thrown instanceof LinkError)) throw thrown;
    return { error: { kind: thrown.kind, message: thrown.message } };
  }
}

function stateIn(parameters: ReadonlyMap<string, string>): LinkState {
  const version = numberIn(parameters.get('v')) ?? VERSION;
  if (typeof version === 'number' && version > VERSION)
    throw new LinkError(
      'newer-version',
      `This link was made by a newer shiftscope (link format ${version}); this one reads format ${VERSION}.`,
    );
  if (version !== VERSION) throw damaged(`its version is ${quoted(version)}`);

  const settings: LinkSettings = {};
  for (const [key, text] of parameters)
    if (isLinkKey(key)) Object.assign(settings, readSetting(key, text));
    else if (!ENVELOPE.includes(key))
      throw new LinkError(
        'unknown-option',
        `This link has a setting, ${quoted(key)}, that this shiftscope does not know.`,
      );

  const source = sourceIn(parameters);
  if (isTooLong(source)) throw tooLong('program');
  const fault = faultInSettings(settings);
  if (fault !== null) throw refused('unknown-option', fault);
  const [sum, lecture = ''] = parameters.get('lecture')?.split('.') ?? [];
  if (sum === undefined) return { source, ...settings };
  return { source, ...settings, lecture: checked(unpack(lecture, 'lecture'), sum, 'lecture') };
}

/** A typed link has no checksum, and need not lose that of the link which it was made from. */
function sourceIn(parameters: ReadonlyMap<string, string>): string {
  const [z, code, sum] = ['z', 'code', 'sum'].map((key) => parameters.get(key));
  if (z !== undefined && code !== undefined) throw damaged('it holds two programs');
  if (code !== undefined) return code;
  const source = unpack(z ?? '', 'program');
  return sum === undefined ? source : checked(source, sum, 'program');
}

// The settings on a fence's line, or after a cue: a link's, as in `machine=ck by=reduction`.

import { quoted } from '../core/settings/domains';
import { LinkError } from '../core/settings/link/errors';
import { faultInSettings, isLinkKey, LINK_KEYS, readSetting } from '../core/settings/link/keys';
import { writeSettings, type LinkSettings } from '../core/settings/link/keys';
import { nearestName } from '../core/syntax/common/scope';

const VALUE = '"[^"\\n]*"|[^\\s&:]*';
/** What follows a cue, up to its remark. */
export const SETTINGS_AT_START = new RegExp(`^(?: +\\w+=(?:${VALUE}))*`);
const SETTING = /([^\s&=]+)(?:=(?:"([^"]*)"|([^\s&]*)))?/g;

/** A setting that is wrong is reported, and left out. */
export function settingsWritten(text: string, report: (message: string) => void): LinkSettings {
  const settings: LinkSettings = {};
  for (const [, key = '', inQuotes, bare = 'true'] of text.matchAll(SETTING)) {
    const setting = settingOf(key, inQuotes ?? unescaped(bare));
    if (typeof setting === 'string') report(setting);
    // The view and the place belong to whoever gives the lecture.
    else if (key !== 'view' && key !== 'lesson') Object.assign(settings, setting);
  }
  return settings;
}

/** What a fence's line may have besides a link's settings. */
interface FenceKeys {
  /** The name of the part that the fence holds. */
  part?: string;
  /** The slide whose program this one is derived from. */
  from?: string;
  /** The functions at whose calls the two runs meet, with commas between. */
  meet?: string;
}

/** Takes those keys out of the line, and leaves the rest. */
export function fenceKeysIn(text: string): FenceKeys & { readonly rest: string } {
  const keys: FenceKeys = {};
  const rest = text.replace(SETTING, (whole, key: string, inQuotes?: string, bare?: string) => {
    if (key !== 'part' && key !== 'from' && key !== 'meet') return whole;
    keys[key] = inQuotes ?? bare ?? '';
    return '';
  });
  return { ...keys, rest };
}

export function settingsText(settings: LinkSettings): string {
  return writeSettings(settings)
    .map((setting) => ` ${setting}`)
    .join('');
}

function settingOf(key: string, value: string): LinkSettings | string {
  if (!isLinkKey(key)) {
    const meant = nearestName(key, LINK_KEYS);
    return `There is no setting ${quoted(key)}.${meant === null ? '' : ` Did you mean ${meant}?`}`;
  }
  if (key === 'translate' || key === 'side')
    return 'A slide cannot show a translation beside its program. Give the translation a slide of its own.';
  try {
    const setting = readSetting(key, value);
    return faultInSettings(setting) ?? setting;
  } catch (thrown) {
    if (!(thrown instanceof LinkError)) throw thrown;
    return 'An experiment is a name, two numbers and machines, with commas between.';
  }
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

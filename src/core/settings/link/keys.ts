// The settings that a link can have besides its program, and how each is written and read. A
// lecture's slides take the same ones.

import { DETAILS, type Detail } from '../../base/snapshot';
import { numeral } from '../../base/text';
import { faultInValue, isCount, numberIn, oneOf, quoted } from '../domains';
import { trueOrFalse, wholeNumber, type Domain } from '../domains';
import { SETTING_NAMES, SETTINGS, type Options } from '../options';
import { faultInComparison, faultInExperiment, type Experiment } from '../studies';
import { SIDES, TRANSLATION_IDS, type Side, type TranslationId } from '../studies';
import { damaged } from './errors';

const VIEWS = ['present', 'embed'] as const;
const MOVES = ['transition', 'reduction', 'event', 'breakpoint'] as const;
export const NOTE_LENGTH = 10_000;

/** How the page shows a run. */
export interface ViewSettings {
  /** Two to four operators, or machine ids, to show side by side. */
  readonly compare?: readonly string[] | undefined;
  readonly experiment?: Experiment | undefined;
  /** The translation to show beside the program. */
  readonly translate?: TranslationId | undefined;
  /** Which of those two is run, and so has the `step`; the original when absent. */
  readonly side?: Side | undefined;
  /** The whole workbench when absent. */
  readonly view?: (typeof VIEWS)[number] | undefined;
  /** The machine's own cells when absent. */
  readonly detail?: Detail | undefined;
  /** What one move is; a transition when absent. */
  readonly by?: (typeof MOVES)[number] | undefined;
  /** Whether the page asks what comes next. */
  readonly predict?: boolean | undefined;
  /** Line numbers. */
  readonly breakpoints?: readonly number[] | undefined;
  /** A remark to show beside the picture, as text. */
  readonly note?: string | undefined;
  /** A place in a lecture. The page passes over one that it does not have. */
  readonly lesson?: string | undefined;
  /** 0 when absent. */
  readonly step?: number | undefined;
}

export type LinkSettings = Omit<Options, 'rules'> & ViewSettings;
export type LinkKey = keyof LinkSettings;

interface Key extends Pick<Domain, 'read' | 'faultIn'> {
  /** Needed only where `String` would not do. */
  readonly write?: (value: never) => string;
}

const freeText = (noun: string): Key => ({
  read: (text) => text,
  // Half a surrogate pair has no escape, and UTF-8 replaces it.
  write: (text: string) => encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')),
  faultIn: (value) =>
    typeof value === 'string' && value.length <= NOTE_LENGTH
      ? null
      : `${noun} is a text of at most ${numeral(NOTE_LENGTH)} characters.`,
});

const VIEW_KEYS: Record<keyof ViewSettings, Key> = {
  compare: {
    read: (text) => text.split(','),
    faultIn: (names) => faultInComparison(names as string[]),
  },
  experiment: {
    read: experimentIn,
    write: ({ name, from, to, machines, per }: Experiment) =>
      [encodeURIComponent(name), from, to, ...machines].join(',') +
      (per === undefined ? '' : `,per=${encodeURIComponent(per)}`),
    faultIn: (experiment) => faultInExperiment(experiment as Experiment),
  },
  translate: oneOf('translation', TRANSLATION_IDS),
  side: oneOf('side', SIDES),
  view: oneOf('view', VIEWS),
  detail: oneOf('detail', DETAILS),
  by: oneOf('way to move by', MOVES),
  predict: trueOrFalse('Predict is'),
  breakpoints: {
    read: (text) => (text === '' ? [] : text.split(',').map(numberIn)),
    faultIn: (lines) =>
      Array.isArray(lines) && lines.every((line) => isCount(line) && line > 0)
        ? null
        : `Breakpoints are line numbers from 1, with commas between, not ${quoted(lines)}.`,
  },
  note: freeText('A note'),
  lesson: freeText('A lesson’s name'),
  step: {
    ...wholeNumber('The step'),
    // However many digits it has, a step past the end opens the end.
    read: (text) => numberIn(text.replace(/^0*[1-9]\d{15,}$/, '9'.repeat(15))),
  },
};

const KEYS = {
  ...Object.fromEntries(SETTING_NAMES.map((name) => [name, SETTINGS[name].domain])),
  ...VIEW_KEYS,
} as Record<LinkKey, Key>;

/** In the order in which links have them. */
export const LINK_KEYS = Object.keys(KEYS) as readonly LinkKey[];

export function isLinkKey(name: string): name is LinkKey {
  return Object.hasOwn(KEYS, name);
}

/** The value may be wrong: ask `faultInSettings`. */
export function readSetting(key: LinkKey, text: string): LinkSettings {
  return { [key]: KEYS[key].read(text) };
}

export function faultInSettings(settings: LinkSettings): string | null {
  return LINK_KEYS.map((key) => faultInValue(KEYS[key], settings[key])).find(Boolean) ?? null;
}

/** `key=value` for each setting that is given. */
export function writeSettings(settings: LinkSettings): string[] {
  return LINK_KEYS.flatMap((key) => {
    const [value, { write = String }] = [settings[key], KEYS[key]];
    return value === undefined ? [] : `${key}=${write(value as never)}`;
  });
}

/** It is read from the right, since a name may have commas in it. */
function experimentIn(text: string): Experiment {
  const [, plain = text, per] = /^(.*?,\d+,\d+(?:,[a-z][\w-]*)+),per=(.*)$/s.exec(text) ?? [];
  const parts = plain.split(',');
  const last = parts.findLastIndex((part) => /^\d+$/.test(part));
  if (last < 2) throw damaged('its experiment is not a name, two numbers and machines');
  const [from, to] = [Number(numberIn(parts[last - 1])), Number(parts[last])];
  const [name, machines] = [parts.slice(0, last - 1).join(','), parts.slice(last + 1)];
  return { name, from, to, machines, ...(per !== undefined && { per }) };
}

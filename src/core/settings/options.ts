// The settings of a run, in one table. The library's checks, a link's keys, a draft's fields, the
// command's flags and help, and the page's menus all come from it. To add a setting, give `Options`
// a field and `SETTINGS` a row, and name it in the `heeds` of each machine that reads it.

import type { Warning } from '../base/errors';
import { LIMITS } from '../base/limits';
import { count } from '../base/text';
import { MACHINE_FACTS } from '../machines/facts';
import type { Settings } from '../machines/machine';
import { nearestName } from '../syntax/common/scope';
import { detectSyntax } from '../syntax/detect';
import { SYNTAX_IDS, type SyntaxId } from '../syntax/syntax';
import { ORDERS, TOP_LEVELS, type Order, type TopLevelMode } from '../terms/terms';
import { faultInValue, oneOf, trueOrFalse, wholeNumber, type Domain } from './domains';
import { DEFAULT_SYSTEM, TYPE_SYSTEM_IDS, TYPE_SYSTEMS, type TypeSystem } from './systems';

export interface Options {
  /** Detected from the text when absent. */
  readonly syntax?: SyntaxId | undefined;
  /** The id of one of `machines`; when absent, `vm`, or `prolog` for Prolog. */
  readonly machine?: string | undefined;
  /** The order of operands; left to right when absent. */
  readonly order?: Order | undefined;
  /** Whether Scheme runs as at a REPL, as it does when this is absent, or as a Racket module. */
  readonly topLevel?: TopLevelMode | undefined;
  /** Whether compiled code has tail calls. The papers' machines have none. */
  readonly tailCalls?: boolean | undefined;
  /** How many frames the cache of `cps-segments` or `cps-recycle` holds; 4 when absent. */
  readonly cacheSize?: number | undefined;
  /** Whether `fibers` copies a continuation at each call, so that it can be called again. */
  readonly multiShot?: boolean | undefined;
  /** How many cells a new fiber has room for; 16 when absent. */
  readonly fiberSize?: number | undefined;
  /** How many cells a stack segment of `split` has; 64 when absent. */
  readonly segmentSize?: number | undefined;
  /** The most cells that `split` copies in a step, unless one frame has more; 8 when absent. */
  readonly copyBound?: number | undefined;
  /** Whether `prolog` stops at the first solution, and does not count them all. */
  readonly firstSolution?: boolean | undefined;
  /** The type system, which changes no run; `answer-types` when absent. */
  readonly system?: TypeSystem | undefined;
  /** Ten million when absent. */
  readonly maxSteps?: number | undefined;
  /** Whether the outcome lists the rule of each step. */
  readonly rules?: boolean | undefined;
}

/** `rules` is no setting: it changes what is reported of a run, not the run. */
export type SettingName = Exclude<keyof Options, 'rules'>;

export interface Setting<Value> {
  readonly domain: Domain;
  /** Its value when absent; undefined if that depends on the program. */
  readonly usual: Value;
  /** What the command's help gives as its default. */
  readonly help?: string;
  /** Set if it lasts only until the program is edited, and so is left out of drafts. */
  readonly isTemporary?: true;
  readonly menu?: {
    /** Goes before the label of the chosen value, on the menu's button. */
    readonly prefix?: string;
    readonly title?: string;
    label(value: Value): string;
    readonly items: readonly { readonly value: Value; readonly hint?: string }[];
  };
}

export const DEFAULT_ORDER: Order = 'left-to-right';

function sizeInCells(
  subject: string,
  prefix: string,
  usual: number,
  sizes: readonly number[],
): Setting<number> {
  const items = sizes.map((value) => ({ value }));
  return {
    domain: wholeNumber(subject, 1),
    usual,
    help: String(usual),
    menu: { prefix, title: `${subject}, in cells`, label: String, items },
  };
}

/** Links and drafts are written in this order. */
export const SETTINGS: {
  readonly [Name in SettingName]: Setting<Name extends keyof Settings ? Settings[Name] : undefined>;
} = {
  syntax: {
    domain: oneOf('syntax', SYNTAX_IDS),
    usual: undefined,
    help: "by the file's ending, or else by its text",
  },
  machine: {
    domain: oneOf(
      'machine',
      MACHINE_FACTS.map(({ id }) => id),
      'ID',
    ),
    usual: undefined,
    help: 'vm, or prolog for Prolog',
  },
  order: {
    domain: oneOf('order', ORDERS),
    usual: DEFAULT_ORDER,
    menu: {
      title: 'The order of operands',
      label: (order) => order.replaceAll('-', ' '),
      items: [
        { value: 'left-to-right', hint: 'As in the papers and in Racket' },
        { value: 'right-to-left', hint: 'As in OchaCaml' },
      ],
    },
  },
  topLevel: {
    domain: oneOf('top level', TOP_LEVELS),
    usual: 'repl',
    menu: {
      title: 'How the top-level forms run',
      label: (mode) => (mode === 'repl' ? 'REPL' : mode),
      items: [
        { value: 'repl', hint: 'As if each form were typed in turn' },
        { value: 'module', hint: 'As Racket runs a file with a #lang line' },
      ],
    },
  },
  tailCalls: {
    domain: trueOrFalse('Tail calls are'),
    usual: false,
    help: 'off',
    menu: {
      prefix: 'tail calls: ',
      label: (isOn) => (isOn ? 'on' : 'off'),
      items: [
        { value: false, hint: 'As in the papers: every call pushes a return address' },
        { value: true, hint: 'A call that ends a function reuses its return address' },
      ],
    },
  },
  cacheSize: {
    domain: wholeNumber('The cache size', 1),
    usual: 4,
    help: '4',
    menu: {
      prefix: 'cache: ',
      label: (size) => count(size, 'frame'),
      items: [1, 2, 3, 4, 6, 8, 16, 64].map((value) => ({ value })),
    },
  },
  multiShot: {
    domain: trueOrFalse('Multi-shot is'),
    usual: false,
    help: 'off',
    menu: {
      title: 'How often a continuation can be called',
      label: (isOn) => (isOn ? 'multi-shot' : 'one-shot'),
      items: [
        { value: false, hint: 'As in OCaml: a call uses the continuation up' },
        { value: true, hint: 'Each call copies the fibers first, and uses up the copy' },
      ],
    },
  },
  fiberSize: sizeInCells('The fiber size', 'fiber: ', 16, [2, 4, 8, 16, 32, 64]),
  segmentSize: sizeInCells('The segment size', 'segment: ', 64, [8, 16, 32, 64, 256]),
  copyBound: sizeInCells('The copy bound', 'copy: ', 8, [1, 2, 4, 8, 16, 32]),
  firstSolution: {
    domain: trueOrFalse('First solution is'),
    usual: false,
    help: 'count all solutions',
    menu: {
      label: (isFirst) => (isFirst ? 'first solution' : 'all solutions'),
      items: [
        { value: false, hint: 'Backtrack after each one, and print how many there are' },
        { value: true, hint: 'Stop at the first one, and print true or false' },
      ],
    },
  },
  system: {
    domain: oneOf('type system', TYPE_SYSTEM_IDS, 'S'),
    usual: DEFAULT_SYSTEM,
    help: `${DEFAULT_SYSTEM}; also murthy or fixed`,
    menu: {
      title: 'The type system',
      label: String,
      items: TYPE_SYSTEM_IDS.map((value) => ({ value, hint: TYPE_SYSTEMS[value].summary })),
    },
  },
  maxSteps: {
    domain: wholeNumber('The most steps'),
    usual: LIMITS.steps,
    help: String(LIMITS.steps),
    isTemporary: true,
  },
};

export const SETTING_NAMES = Object.keys(SETTINGS) as readonly SettingName[];
export const LASTING_NAMES = SETTING_NAMES.filter((name) => !SETTINGS[name].isTemporary);

/** Copies these settings out of an object that has other fields too, such as a link or a draft. */
export function settingsIn(options: Options, names = SETTING_NAMES): Pick<Options, SettingName> {
  return Object.fromEntries(names.map((name) => [name, options[name]]));
}

export function withDefaults(options: Options): Settings {
  const entries = SETTING_NAMES.map((name) => [name, options[name] ?? SETTINGS[name].usual]);
  return Object.fromEntries(entries) as Settings;
}

const DEFAULT_MACHINES: Record<SyntaxId, string> = { ml: 'vm', scheme: 'vm', prolog: 'prolog' };

/** The machine that was asked for, or else the usual one for the program's syntax. */
export function machineFor(source: string, { machine, syntax }: Options): string {
  return machine ?? DEFAULT_MACHINES[syntax ?? detectSyntax(source)];
}

/** Says what is wrong with options that came from outside: a caller, a link or a command line. */
export function faultIn(options: { readonly [Name in SettingName]?: unknown }): string | null {
  const faults = SETTING_NAMES.map((name) => faultInValue(SETTINGS[name].domain, options[name]));
  return faults.find(Boolean) ?? null;
}

/** Any other key is ignored without a word, since callers pass whole link states as options. */
export function misspeltKeys(options: Options): Warning[] {
  const names = [...SETTING_NAMES, 'rules'];
  return Object.keys(options).flatMap((key) => {
    const meant = names.includes(key) ? null : nearestName(key, names);
    const message = `There is no option ${key}, so it was ignored. Did you mean ${meant}?`;
    return meant === null ? [] : [{ kind: 'unknown-option', message, span: null }];
  });
}

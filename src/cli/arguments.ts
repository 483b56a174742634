// Reads the command line into an `Invocation`, and holds the help. The flags that every command shares come
// from the table of settings: `cacheSize` is `--cache-size`.

import { parseArgs } from 'node:util';
import { MACHINES } from '../core/machines';
import { faultInValue, isCount, numberIn, oneOf, quoted } from '../core/settings/domains';
import { faultInSettings, readSetting, type ViewSettings } from '../core/settings/link/keys';
import { SETTING_NAMES, SETTINGS } from '../core/settings/options';
import type { Options, SettingName } from '../core/settings/options';
import { TRANSLATION_IDS, type TranslationId } from '../core/translate/catalogue';
import { THEMES, type Theme } from '../export/theme';

export const DEFAULT_PORT = 4747;

export const HELP = `Usage:
  shiftscope [FILE] [--port N]    serve the page on 127.0.0.1, with FILE open in it
  shiftscope run FILE             print the program's output
      --json                      print the whole outcome as JSON
      --rules                     with --json, list the rule of each step
  shiftscope trace FILE           print a line for each step
      --format text|json|latex
      --detail frames|cells       with latex; default: cells
  shiftscope svg FILE             print a step as a slide
      --step N                    default: 0
      --theme light|dark
      --detail frames|cells       default: cells
  shiftscope link FILE            print a link that opens the program
      --step N                    at this step
      --base URL                  on the page at this address
      --detail frames|cells       default: cells
      --by transition|reduction|event|breakpoint
      --predict                   asking what comes next
      --breakpoints 3,7           with breakpoints on these lines
      --note TEXT                 with a remark beside the picture
      --compare shift,control     with operators or machines side by side
      --translate T               beside a translation
      --view present|embed
  shiftscope translate FILE       print a program that has the same output
      --to cps                    in continuation-passing style
      --to cps2                   with a metacontinuation too
      --to dynamic-cps            with a trail too, for all four operators
      --to control                with control in place of shift
      --to shift                  with shift in place of control
  shiftscope type FILE            print the type of each top-level phrase of an ML program
      --system answer-types|murthy|fixed
      --short                     with => for an arrow that has answer types
  shiftscope lecture FILE.md      print one HTML file that gives the lecture
      --handout                   print its printable version instead
  shiftscope machines             list the machines

FILE may be - for standard input.

Options:
${SETTING_NAMES.map(helpFor).join('\n')}
  --help, --version

Exit codes: 0, 1 for an error in the program, 2 for a wrong call.`;

const FORMATS = ['text', 'json', 'latex'] as const;
const COMMANDS = [
  'run',
  'trace',
  'svg',
  'link',
  'translate',
  'type',
  'lecture',
  'machines',
] as const;

export class UsageError extends Error {}

export interface Invocation {
  readonly command: keyof typeof OWN_FLAGS | 'help' | 'version';
  readonly file?: string | undefined;
  readonly options: Options;
  readonly format?: (typeof FORMATS)[number] | undefined;
  readonly theme?: Theme | undefined;
  readonly port?: number | undefined;
  readonly step?: number | undefined;
  readonly base?: string | undefined;
  readonly to?: TranslationId | undefined;
  readonly isShort?: boolean | undefined;
  readonly isHandout?: boolean | undefined;
  /** For a link. */
  readonly view?: ViewSettings;
}

const FLAGS = {
  rules: { type: 'boolean' },
  json: { type: 'boolean' },
  format: { type: 'string' },
  theme: { type: 'string' },
  port: { type: 'string' },
  step: { type: 'string' },
  base: { type: 'string' },
  to: { type: 'string' },
  detail: { type: 'string' },
  by: { type: 'string' },
  predict: { type: 'boolean' },
  breakpoints: { type: 'string' },
  note: { type: 'string' },
  compare: { type: 'string' },
  translate: { type: 'string' },
  view: { type: 'string' },
  short: { type: 'boolean' },
  handout: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

const SETTING_FLAGS = Object.fromEntries(
  SETTING_NAMES.map((name) => {
    const type = SETTINGS[name].domain.kind === 'switch' ? 'boolean' : 'string';
    return [flagFor(name), { type }] as const;
  }),
);
const SHARED_FLAGS = [...Object.keys(SETTING_FLAGS), 'rules'];
const VIEW_FLAGS = [
  'detail',
  'by',
  'predict',
  'breakpoints',
  'note',
  'compare',
  'translate',
  'view',
] as const;
const OWN_FLAGS = {
  serve: ['port', 'step', ...VIEW_FLAGS],
  run: ['json'],
  trace: ['format', 'detail'],
  svg: ['step', 'theme', 'detail'],
  link: ['step', 'base', ...VIEW_FLAGS],
  translate: ['to'],
  type: ['short'],
  lecture: ['handout'],
  machines: [],
};

export function parseInvocation(args: string[]): Invocation {
  const { values, positionals } = parse(args);
  if (values.help || values.version)
    return { command: values.help ? 'help' : 'version', options: {} };

  const named = COMMANDS.find((name) => name === positionals[0]);
  const command = named ?? 'serve';
  const [file, extra] = positionals.slice(named ? 1 : 0);
  if (!named && extra !== undefined)
    throw new UsageError(
      `There is no command ${quoted(file)}. The commands are: ${COMMANDS.join(', ')}.`,
    );
  const surplus = command === 'machines' ? file : extra;
  if (surplus !== undefined) throw new UsageError(`${command} has no use for ${quoted(surplus)}.`);

  const stray = Object.keys(values).find(
    (flag) =>
      ![...(command === 'lecture' ? [] : SHARED_FLAGS), ...OWN_FLAGS[command]].includes(flag),
  );
  if (stray) throw new UsageError(`--${stray} does not go with ${named ?? 'serving the page'}.`);
  if (command === 'trace' && values.detail !== undefined && values.format !== 'latex')
    throw new UsageError('--detail goes with trace only together with --format latex.');
  const given: Partial<Record<string, string | boolean>> = values;
  const settings = SETTING_NAMES.map((name) => {
    const value = given[flagFor(name)];
    const isNumber = typeof value === 'string' && SETTINGS[name].domain.kind === 'count';
    return [name, isNumber ? countIn(flagFor(name), value) : value] as const;
  });
  const options = Object.fromEntries(settings);
  const view: ViewSettings = {};
  for (const flag of VIEW_FLAGS)
    if (flag in values) Object.assign(view, readSetting(flag, String(values[flag])));
  const fault = faultInSettings({ ...options, ...view });
  if (fault !== null) throw new UsageError(fault);

  return {
    command,
    file,
    options: { ...options, rules: values.rules },
    format: values.json ? 'json' : choiceIn('format', values.format, FORMATS),
    theme: choiceIn('theme', values.theme, THEMES),
    port: countIn('port', values.port, 65535),
    step: countIn('step', values.step),
    base: values.base,
    view,
    isShort: values.short,
    isHandout: values.handout,
    to: choiceIn('translation', values.to, TRANSLATION_IDS),
  };
}

function flagFor(name: SettingName): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

function helpFor(name: SettingName): string {
  const { domain, help } = SETTINGS[name];
  const usage = `  --${flagFor(name)} ${domain.operand}`;
  if (help === undefined) return usage;
  const ids = MACHINES.filter(({ heeds }) => heeds?.some((each) => each === name)).map(
    ({ id }) => id,
  );
  const where = ids.length > 0 ? `on ${ids.join(', ').replace(/, (?=[^,]*$)/, ' and ')}; ` : '';
  return `${usage.padEnd(33)} ${where}default: ${help}`;
}

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: { ...SETTING_FLAGS, ...FLAGS }, allowPositionals: true });
  } catch (thrown) {
    // Node's message goes on to advise on `--`, which is seldom what was meant.
    throw new UsageError((thrown as Error).message.replace(/\.\s.*/s, '.'));
  }
}

function choiceIn<Choice extends string>(
  flag: string,
  text: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const fault = faultInValue(oneOf(flag, choices), text);
  if (fault !== null) throw new UsageError(fault);
  return text as Choice | undefined;
}

function countIn(flag: string, text: string | undefined, most = Infinity): number | undefined {
  const value = numberIn(text);
  if (value === undefined || (isCount(value) && value <= most)) return value;
  throw new UsageError(
    `--${flag} takes a whole number${most < Infinity ? ` up to ${most}` : ''}, not ${quoted(text)}.`,
  );
}

// All the examples. Each is a program file in this folder, and is built into the page.

import { impossible } from '../core/base/errors';
import { GROUPS, readExample, type Example } from './example';

export type { Example };

const FILES = import.meta.glob<string>('./*.{ml,rkt,pl}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** From first steps upward, and ML before Scheme. */
export const GALLERY: readonly Example[] = Object.entries(FILES)
  .map(([path, text]) => readExample(path.slice('./'.length), text))
  .sort(
    (a, b) =>
      GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) ||
      a.rank - b.rank ||
      a.file.localeCompare(b.file, 'en'),
  );

const APPENDIX =
  GALLERY.find(({ file }) => file === 'control-reaches-its-caller.ml') ??
  impossible('the first example is missing');

/** The first is the program of a first visit. */
export const EXAMPLES: readonly [Example, ...Example[]] = [
  APPENDIX,
  ...GALLERY.filter((example) => example !== APPENDIX),
];

export function exampleWith(source: string): Example | undefined {
  return EXAMPLES.find((example) => example.source === source);
}

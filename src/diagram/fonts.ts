import inter from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline';
// The build keeps only some of its scripts: see vite.config.ts.
import dejaVu from '@fontsource/dejavu-mono/files/dejavu-mono-latin-400-normal.woff2?inline';

/** CSS with both fonts inside, for the page and for a slide. */
export const FONT_FACES = [
  '/* Inter is under the SIL Open Font License 1.1, DejaVu Sans Mono under the Bitstream Vera licence. */',
  `@font-face { font-family: Inter; font-weight: 100 900; src: url(${inter}); }`,
  `@font-face { font-family: 'DejaVu Mono'; src: url(${dejaVu}); }`,
].join(' ');

// The two fonts, inlined, so that the page and an exported slide need no other file.
// The build keeps only some of their characters and weights: see build/fonts.ts.

import inter from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline';
import dejaVu from '@fontsource/dejavu-mono/files/dejavu-mono-latin-400-normal.woff2?inline';

export const FONT_FACES = [
  '/* Inter is under the SIL Open Font License 1.1, DejaVu Sans Mono under the Bitstream Vera licence. */',
  `@font-face { font-family: Inter; font-weight: 400 700; src: url(${inter}); }`,
  `@font-face { font-family: 'DejaVu Mono'; src: url(${dejaVu}); }`,
].join(' ');

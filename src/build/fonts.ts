// Cuts the two fonts down to what the page and its exports use.

import { readFile } from 'node:fs/promises';
import subsetFont from 'subset-font';
import type { Plugin } from 'vite';

/** Latin, Greek, Cyrillic, subscripts, arrows and mathematics, and the signs in Inter's Latin set. */
const KEPT_RANGES =
  '20-17f 2b0-52f 1d00-1dbf 2000-22ff 25a0-25ff 2713-2717 27e6-27ff 2c7c-2c7c fffd-fffd';

/** The weights and the features that the style sheets ask for, or that browsers turn on themselves. */
const SANS = {
  variationAxes: { wght: { min: 400, max: 700 } },
  keepFeatures: ['calt', 'ccmp', 'kern', 'mark', 'mkmk', 'tnum'],
};

function charactersIn(range: string): string[] {
  const [from = 0, to = 0] = range.split('-').map((hex) => parseInt(hex, 16));
  return Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i));
}

export const smallerFonts: Plugin = {
  name: 'smaller-fonts',
  enforce: 'pre',
  load: {
    filter: { id: /\.woff2\?inline$/ },
    async handler(id) {
      const font = await subsetFont(
        await readFile(id.replace('?inline', '')),
        KEPT_RANGES.split(' ').flatMap(charactersIn).join(''),
        {
          targetFormat: 'woff2',
          // Name 0 is the copyright notice, and 13 the licence.
          preserveNameIds: [0, 13],
          noHinting: true,
          ...(id.includes('inter-latin') && SANS),
        },
      );
      return `export default 'data:font/woff2;base64,${font.toString('base64')}';`;
    },
  },
};

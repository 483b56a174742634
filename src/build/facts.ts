// A module named `facts.ts` exports plain data that it works out from heavy code, such as the names
// of the machines. The page's build runs it, and keeps only the data.

import { isDeepStrictEqual } from 'node:util';
import type { Plugin } from 'vite';
import { scriptBuilt } from './script.ts';

export const factsAsData: Plugin = {
  name: 'facts-as-data',
  apply: 'build',
  enforce: 'pre',
  load: {
    filter: { id: /\/src\/.*\/facts\.ts$/ },
    async handler(id) {
      const script = Buffer.from(await scriptBuilt({ ssr: id })).toString('base64');
      const facts = (await import(`data:text/javascript;base64,${script}`)) as object;
      const lines = Object.entries(facts).map(([name, value]) => {
        const json = JSON.stringify(value);
        if (!isDeepStrictEqual(JSON.parse(json), withoutUndefined(value)))
          this.error(`${name} in ${id} is not plain data.`);
        return `export const ${name} = ${json};`;
      });
      return lines.join('\n');
    },
  },
};

/** JSON leaves out a field that is undefined, and that does no harm. */
function withoutUndefined(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutUndefined);
  if (value?.constructor !== Object) return value;
  const fields = Object.entries(value).filter(([, each]) => each !== undefined);
  return Object.fromEntries(fields.map(([key, each]) => [key, withoutUndefined(each)]));
}

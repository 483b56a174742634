import { lezer } from '@lezer/generator/rollup';
import { build, type BuildOptions, type Plugin, type Rolldown } from 'vite';

/** It keeps each parser that it has made, so all the builds share it. */
export const grammars = lezer() as Plugin;

/** Builds one script beside the build that is under way, and gives its text. */
export async function scriptBuilt(options: BuildOptions): Promise<string> {
  const built = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [grammars],
    ssr: { noExternal: true },
    build: { write: false, ...options },
  });
  return ([built].flat()[0] as Rolldown.RolldownOutput).output[0].code;
}

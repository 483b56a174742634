import type { Options } from './options';
import { Recording, type Outcome } from './recording/recording';

export function run(source: string, options?: Options): Outcome {
  return new Recording(source, options).extend().outcome();
}

// The built page's one script, which its workers run too. `build/pack.ts` fills in the pack.

import { showFailure } from './failure';
import { runPack, type Pack } from './pack';

declare const THE_PACK: Pack;

try {
  runPack(THE_PACK);
} catch (thrown) {
  showFailure(thrown);
}

import type { TranslationId } from '../../core/translate/catalogue';
import type { Setup } from '../worker/protocol';

/** A long program takes seconds, so a translation has a worker to itself. It answers with one `Result`. */
export interface TranslationJob {
  readonly kind: 'translate';
  readonly setup: Setup;
  readonly to: TranslationId;
}

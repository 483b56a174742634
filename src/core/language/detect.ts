import { Source } from './source';
import type { SyntaxId } from './syntax';

export function detectSyntax(text: string): SyntaxId {
  return /^\s*[(;#']/.test(new Source(text).text) ? 'scheme' : 'ml';
}

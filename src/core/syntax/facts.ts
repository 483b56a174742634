// What is known of the syntaxes without reading a program. In the page this is data: see build/facts.ts.

import { SYNTAXES } from '.';
import type { Syntax, SyntaxId } from './syntax';

export type SyntaxFacts = Pick<
  Syntax,
  'id' | 'name' | 'extensions' | 'isLogic' | 'keywords' | 'libraryNames'
>;

export const SYNTAX_FACTS = Object.fromEntries(
  Object.values(SYNTAXES).map(({ id, name, extensions, isLogic, keywords, libraryNames }) => [
    id,
    { id, name, extensions, isLogic, keywords, libraryNames },
  ]),
) as Readonly<Record<SyntaxId, SyntaxFacts>>;

// ML: a part of OCaml, with OchaCaml's control operators and the notation of the papers.

import type { Syntax } from '../syntax';
import { ML_KEYWORDS } from './grammar/keywords';
import { ML_LIBRARY_NAMES } from './library';
import { mlNotation } from './printer';
import { readMl } from './lowering/lowering';
import { typesDeclaredIn } from './reader/declarations';

export const ml: Syntax = {
  id: 'ml',
  name: 'ML',
  extensions: ['.ml'],
  keywords: ML_KEYWORDS,
  libraryNames: ML_LIBRARY_NAMES,
  read: readMl,
  declarationsIn: typesDeclaredIn,
  notation: mlNotation,
};

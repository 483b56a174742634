// ML: a part of OCaml, with OchaCaml's control operators and the notation of the papers.

import { nodesUnder } from '../common/tree';
import type { Syntax } from '../syntax';
import { ML_KEYWORDS } from './grammar/keywords';
import { ML_LIBRARY_NAMES } from './library';
import { mlNotation } from './printer';
import { readMl } from './lowering/lowering';
import { parseProgram } from './reader/parse';
import { childNamed } from './reader/row';

export const ml: Syntax = {
  id: 'ml',
  name: 'ML',
  extensions: ['.ml'],
  keywords: ML_KEYWORDS,
  libraryNames: ML_LIBRARY_NAMES,
  read: readMl,
  // An exception or an effect needs none, since a run knows it by its name.
  declarationsIn: (source) =>
    nodesUnder(parseProgram(source).root)
      .filter(({ name }) => name === 'TypeDefinition')
      .filter(({ children }) => !children.some((binding) => childNamed(binding, 'Operator')))
      .sort((a, b) => a.from - b.from),
  notation: mlNotation,
};

// Scheme: a part of Racket, with the operators of racket/control.

import type { Syntax } from '../syntax';
import { SCHEME_KEYWORDS } from './grammar/keywords';
import { SCHEME_LIBRARY_NAMES } from './library';
import { blamingMacros } from './macros/errors';
import { schemeNotation } from './printer';
import { lowerScheme } from './lowering/program';
import { readData } from './reader/read';

export const scheme: Syntax = {
  id: 'scheme',
  name: 'Scheme',
  extensions: ['.rkt', '.scm', '.ss'],
  keywords: SCHEME_KEYWORDS,
  libraryNames: SCHEME_LIBRARY_NAMES,
  read: (source, topLevel) =>
    blamingMacros(source, () => lowerScheme(readData(source), source, topLevel === 'module')),
  notation: schemeNotation,
};

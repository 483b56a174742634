// The code of `vm`, run on one column of memory as a real implementation would.
//
// A state is the code still to run, the column, and a pointer rp to the nearest delimiter in it.
// The steps are those of `vm`, but what that machine keeps in three registers lies here in one
// stack. memory.ts gives the layout.

import { FAMILIES } from '../../common/families';
import type { Machine } from '../../machine';
import { WITH_TAGS } from '../../../terms/features';
import { compile } from '../vm/compile';
import { listingOf } from '../vm/listing';
import { codeEngine, withStretches } from '../vm/engine';
import { FLAT_CONTEXTS } from './memory';
import { FLAT_PHRASES } from './phrases';
import { FLAT_RULES } from './rules';
import { flatPicture } from './view';

export const flat: Machine = {
  id: 'flat',
  name: 'Flat memory',
  summary: 'Compiled code on one stack in memory, which it really copies',
  source: 'Asai & Kitani 2010, §6; Fujii & Asai 2021, §6',
  family: FAMILIES.compiling,
  heeds: ['tailCalls'],
  features: WITH_TAGS,

  load(program, settings, world) {
    const compiled = compile(program, settings);
    const listing = listingOf(compiled, world);
    const picture = flatPicture(listing);
    const design = { contexts: FLAT_CONTEXTS, rules: FLAT_RULES, picture, phrases: FLAT_PHRASES };
    return withStretches(codeEngine(design, compiled, listing), compiled);
  },
};

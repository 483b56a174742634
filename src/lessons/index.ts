import { captureCopies } from './capture';
import { whatControlAdds } from './control';
import { coroutines } from './coroutines';
import { deepGenerator } from './generator';
import type { Lesson } from './lesson';
import { codePointers } from './pointers';
import { resetCosts } from './reset';
import { concatenationOrTrail } from './trail';
import { callingTwice } from './twice';

/** The tour of stack copying, in order. */
export const LESSONS: readonly Lesson[] = [
  resetCosts,
  captureCopies,
  callingTwice,
  whatControlAdds,
  codePointers,
  deepGenerator,
  coroutines,
  concatenationOrTrail,
];

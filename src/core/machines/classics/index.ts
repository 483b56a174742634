// The four machines of Biernacki's chapter 5 that have no control operators.

import type { Machine } from '../machine';
import { cam } from './cam';
import { cls } from './cls';
import { krivine } from './krivine';
import { secd } from './secd';

export const CLASSICS: readonly Machine[] = [krivine, secd, cls, cam];

import type { Machine } from './machine';
import { vm } from './vm';

export const MACHINES: readonly Machine[] = [vm];

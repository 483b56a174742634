import type { Syntax } from '../syntax';

export const ml = { id: 'ml' } as Syntax;

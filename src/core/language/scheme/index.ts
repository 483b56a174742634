import type { Syntax } from '../syntax';

export const scheme = { id: 'scheme' } as Syntax;

// The type systems, as the settings and the page know them. Their rules are in core/typing.

export const TYPE_SYSTEM_IDS = ['answer-types', 'murthy', 'fixed'] as const;
export type TypeSystem = (typeof TYPE_SYSTEM_IDS)[number];

export const DEFAULT_SYSTEM: TypeSystem = 'answer-types';

/** `source` is where the rules for names, functions, calls, shift and reset come from. */
export const TYPE_SYSTEMS: Readonly<Record<TypeSystem, { summary: string; source: string }>> = {
  'answer-types': {
    summary: 'A capture may change the answer type',
    source: 'Danvy and Filinski, in Biernacki 2005, Figure 4.2',
  },
  murthy: {
    summary: 'Each delimiter has one answer type',
    source: 'Murthy, in Biernacki 2005, Figure 4.3',
  },
  fixed: {
    summary: 'The whole program has one answer type',
    source: 'Biernacki 2005, §4.1.1.2',
  },
};

export function onlyMlIsTyped(syntaxName: string): string {
  return `${syntaxName} is not typed by this system, which is for ML.`;
}

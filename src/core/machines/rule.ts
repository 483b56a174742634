import type { Rule } from '../snapshot';
import type { Region, Text } from '../text';

export type RuleRow = Partial<Pick<Rule, 'event' | 'reduction'>> & {
  /** The transition. `{trail …}` colours a part by its region. */
  readonly formula: string;
  /** The figure that gives it. A rule without one is an extension. */
  readonly source?: string;
};

/** Builds a machine's table of rules. Every control event but setting a delimiter is a reduction. */
export function ruleTable<Id extends string>(
  rows: Record<Id, RuleRow>,
): Readonly<Record<Id, Rule<Id>>> {
  const entries = Object.entries<RuleRow>(rows).map(([id, row]): [string, Rule] => [
    id,
    {
      id,
      formula: coloured(row.formula),
      source: row.source ?? null,
      event: row.event ?? null,
      reduction: row.reduction ?? (row.event !== undefined && row.event !== 'delimit'),
    },
  ]);
  return Object.fromEntries(entries) as Record<Id, Rule<Id>>;
}

function coloured(formula: string): Text {
  return Array.from(formula.matchAll(/\{(\w+) ([^}]*)\}|[^{]+/g), ([whole, region, text]) =>
    text === undefined ? { text: whole } : { text, region: region as Region },
  );
}

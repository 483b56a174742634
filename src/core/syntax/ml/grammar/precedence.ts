// How tightly each of ML's constructs binds. It is OCaml's table, and the reader and the printer
// share it.

/** From loosest to tightest. */
export const PRECEDENCE = {
  /** Ends in cases, and so would take in any that follow. */
  cases: 0,
  /** Extends as far to the right as it can: let, fun, shift. */
  open: 1,
  sequence: 2,
  conditional: 3,
  assignment: 4,
  tuple: 5,
  or: 6,
  and: 7,
  comparison: 8,
  append: 9,
  cons: 10,
  sum: 11,
  product: 12,
  power: 13,
  negation: 14,
  application: 15,
  /** `r.x` and `a.(i)`, and so any operand of a call. */
  selection: 16,
  dereference: 17,
} as const;

export interface Fixity {
  readonly precedence: number;
  /** The least precedence that each operand may have without brackets. */
  readonly left: number;
  readonly right: number;
}

const toLeft = (precedence: number): Fixity => ({
  precedence,
  left: precedence,
  right: precedence + 1,
});
const toRight = (precedence: number): Fixity => ({
  precedence,
  left: precedence + 1,
  right: precedence,
});

/** An operator's first characters decide, so this covers those that a program defines. */
const FIXITIES: readonly (readonly [RegExp, Fixity])[] = [
  [/^(:=|<-)$/, toRight(PRECEDENCE.assignment)],
  [/^(\|\||or)$/, toRight(PRECEDENCE.or)],
  [/^&&?$/, toRight(PRECEDENCE.and)],
  [/^([=<>|&$]|!=$)/, toLeft(PRECEDENCE.comparison)],
  [/^[@^]/, toRight(PRECEDENCE.append)],
  [/^::$/, toRight(PRECEDENCE.cons)],
  [/^[+-]/, toLeft(PRECEDENCE.sum)],
  [/^(\*\*|(lsl|lsr|asr)$)/, toRight(PRECEDENCE.power)],
  [/^([*/%]|(mod|land|lor|lxor)$)/, toLeft(PRECEDENCE.product)],
];

export function fixityOf(name: string): Fixity | undefined {
  return FIXITIES.find(([spelling]) => spelling.test(name))?.[1];
}

/** A name as it stands on its own: `f`, `(+)`, and `( * )`, which must not open a comment. */
export function standingAlone(name: string): string {
  if (isBindingOperator(name)) return `( ${name} )`;
  if (!fixityOf(name) && !/^[!~]/.test(name)) return name;
  return /^\*|\*$/.test(name) ? `( ${name} )` : `(${name})`;
}

/** `let*` or `and+`. */
export function isBindingOperator(name: string): boolean {
  return /^(let|and)[$&*+\-/<=>@^|]/.test(name);
}

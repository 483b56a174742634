/** The headings of the menu of machines. */
export const FAMILIES = {
  rewriting: 'Rewriting',
  environments: 'Environment machines',
  compiling: 'Towards compiled code',
  runtimes: 'Real runtimes',
  cps: 'Continuation-passing style',
  classics: 'The classics',
  logic: 'Logic programming',
} as const;

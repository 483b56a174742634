import { run } from '../../../src/core';

export const BY_VALUE = ['secd', 'cls', 'cam'];
export const CLASSICS = ['krivine', ...BY_VALUE];

/** The order of operands in which `vm` meets errors as this machine does. */
export const orderOf = (machine) => (machine === 'secd' ? 'right-to-left' : 'left-to-right');

export const rulesOn = (machine, source, options) =>
  run(source, { machine, rules: true, ...options }).rules.join(' ');

import { Comparison } from '../../src/core/recording/comparison';

export const APPENDIX = '1 + reset ((control c -> 2 * c 3) + (control d -> 4))';

/** It needs no operator, and has no effect. */
export const WITHOUT_CONTROL = 'let rec f n = if n = 0 then 0 else 1 + f (n - 1) in 2 * f 2';

export const recorded = (source, options = {}, compare = []) =>
  new Comparison(source, options, compare).extend();

export const whole = ({ steps }, grain = 'transition') => ({ from: 0, to: steps, grain });

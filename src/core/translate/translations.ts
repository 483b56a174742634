// The translations, and what each one reaches. docs/translations.md has their equations.

import type { Operator } from '../terms/operators';
import type { Order } from '../terms/terms';
import type { TranslationId } from './catalogue';
import type { Needs } from './cells';
import { COMPOSING, DYNAMIC, extendedTo, LOWERING, REMOVING_DELIMITERS } from './cps/designs';
import type { Design } from './cps/designs';
import { seriousIn } from './cps/serious';
import { toCps } from './cps/transform';
import type { Dialect } from './dialect';
import { exposedIn } from './exposure';
import { termsIn, type Script } from '../terms/script';
import { controlByShift, shiftByControl } from './simulations';

export interface Translation {
  /** In direct style, the library needs no translating, and the order of operands is the run's. */
  readonly isDirect: boolean;
  readonly reaches: (operator: Operator | 'abort') => boolean;
  /** Set if it reaches those operators above level 1 too. */
  readonly reachesLevels?: true;
  /** Which definitions it has to make into assignments. */
  readonly needs: (script: Script) => Needs;
  readonly apply: (script: Script, order: Order, dialect: Dialect) => Applied;
}

interface Applied {
  readonly script: Script;
  /** The first sentence of the leading comment. */
  readonly title: string;
  /** How many more arguments each function takes. */
  readonly added: number;
}

function passing(
  designFor: (script: Script) => Design,
): Pick<Translation, 'isDirect' | 'needs' | 'apply'> {
  return {
    isDirect: false,
    needs(script) {
      const serious = seriousIn(script, designFor(script).metacontinuation !== 'none');
      return { atTopLevel: exposedIn(script), inBody: (term) => serious.has(term) };
    },
    apply(script, order, dialect) {
      const design = designFor(script);
      return { ...toCps(script, design, order, dialect), title: design.title };
    },
  };
}

function removesDelimiters(script: Script): boolean {
  return termsIn(script).some((term) => term.kind === 'capture' && term.operator.removesDelimiter);
}

function highestLevel(script: Script): number {
  return termsIn(script).reduce((n, term) => Math.max(n, 'level' in term ? term.level : 1), 1);
}

/** Whether a continuation alone can say what the operator does. */
function isStatic(operator: Operator | 'abort'): boolean {
  return operator === 'abort' || (operator.resumes !== 'composed' && !operator.removesDelimiter);
}

function isShiftOrControl(operator: Operator | 'abort'): boolean {
  return operator !== 'abort' && (operator.name === 'shift' || operator.name === 'control');
}

const never = (): boolean => false;

export const TRANSLATIONS: Readonly<Record<TranslationId, Translation>> = {
  cps: {
    reaches: isStatic,
    reachesLevels: true,
    ...passing((script) => (highestLevel(script) > 1 ? LOWERING : COMPOSING)),
  },
  cps2: {
    reaches: isStatic,
    reachesLevels: true,
    ...passing((script) => extendedTo(highestLevel(script))),
  },
  'dynamic-cps': {
    reaches: () => true,
    ...passing((script) => (removesDelimiters(script) ? REMOVING_DELIMITERS : DYNAMIC)),
  },
  control: {
    isDirect: true,
    reaches: isShiftOrControl,
    reachesLevels: true,
    needs: () => ({ atTopLevel: never, inBody: never }),
    apply: (script) => ({
      script: shiftByControl(script),
      added: 0,
      title: `Shift by control: a call of its continuation gets a prompt (Biernacki, Definition 8.3).${highestLevel(script) > 1 ? ' Above level 1, the rule is ours.' : ''}`,
    }),
  },
  shift: {
    isDirect: true,
    reaches: isShiftOrControl,
    needs: (script) => ({ atTopLevel: exposedIn(script), inBody: never }),
    apply: (script, _, dialect) => ({
      script: controlByShift(script, dialect),
      added: 0,
      title:
        'Control by shift: each reset answers with a function of the trail (Biernacki §10.11).',
    }),
  },
};

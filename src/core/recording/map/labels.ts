// The values that the map shows. None is kept by the run: each is read back from the step that passes it.

import { impossible } from '../../base/errors';
import type { Text } from '../../base/text';
import type { History } from '../history';
import { ReadBack } from '../read-back';
import { promptLabel } from '../snapshot/prompt-label';

const WIDTH = 28;
const PROMPT_WIDTH = 44;
const MOST_KEPT = 4000;

export class MapLabels {
  private readonly kept = new Map<string, Text>();

  constructor(private readonly history: History) {}

  /** The value that a call passes at this step, or that it returns. */
  at(step: number): Text {
    return this.remembered(String(step), () => this.read(step));
  }

  /** What one of the prompts is that this step added. */
  prompt(step: number, index: number): Text {
    return this.remembered(`${step} ${index}`, () => {
      const run = this.history.seek(step);
      const prompt = run.state?.move?.added[index] ?? impossible('no prompt was added');
      return promptLabel(prompt, new ReadBack(run), PROMPT_WIDTH);
    });
  }

  private remembered(key: string, make: () => Text): Text {
    const label = this.kept.get(key) ?? make();
    if (this.kept.size === MOST_KEPT) this.kept.clear();
    this.kept.set(key, label);
    return label;
  }

  private read(step: number): Text {
    const run = this.history.seek(step);
    const state = run.state ?? impossible('a step without a state');
    const { move } = state;
    const isPassed = move && 'value' in move && ('k' in move || move.rule === 'value-case');
    const value = isPassed ? move.value : run.engine.result(state);
    const focus = value === undefined ? run.engine.focus(state) : { value };
    const readBack = new ReadBack(run);
    return focus.term ? readBack.alone(focus, WIDTH) : readBack.value(focus.value, WIDTH);
  }
}

// Other steppers, run as their own pages run them.

import { createContext, runInContext } from 'js-slang';
import Interpreter from 'js-interpreter';

/** Source Academy's CSE machine, up to so many of its steps; -1 is the whole run. */
export async function runJsSlang(source, envSteps = -1) {
  const context = createContext(4);
  const options = { executionMethod: 'cse-machine', stepLimit: -1, envSteps };
  const { value } = await runInContext(source, context, options);
  return { value, steps: context.runtime.envStepsTotal };
}

export function runJsInterpreter(source) {
  const interpreter = new Interpreter(source);
  interpreter.run();
  return interpreter.value;
}

import { impossible } from '../base/errors';
import { MACHINE_FACTS, type MachineFacts } from './facts';

/** Like `machineWith`, but importing this brings no machine's code into the page. */
export function aboutMachine(id: string): MachineFacts {
  return MACHINE_FACTS.find((facts) => facts.id === id) ?? impossible(`there is no machine ${id}`);
}

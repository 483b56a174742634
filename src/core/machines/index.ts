// The list of machines. Adding one here adds it to the menu, the links, the exports and the
// command.

import { impossible } from '../base/errors';
import { am } from './compiling/am';
import { cek } from './environments/cek';
import { cekMarks } from './environments/cek-marks';
import { cekMeta } from './environments/cek-meta';
import { cekTrail } from './environments/cek-trail';
import { CLASSICS } from './classics';
import { CPS_MACHINES } from './cps';
import { fibers } from './runtimes/fibers';
import { flat } from './compiling/flat';
import { hierarchy } from './environments/hierarchy';
import type { Machine } from './machine';
import { prologEngine } from './logic';
import { bubble } from './rewriting/bubble';
import { ck } from './rewriting/ck';
import { reduce } from './rewriting/reduce';
import { split } from './runtimes/split';
import { vm } from './compiling/vm';
import { vmDump } from './compiling/vm-dump';

/** In the order of the menu. */
export const MACHINES: readonly Machine[] = [
  reduce,
  ck,
  bubble,
  cek,
  cekMarks,
  cekMeta,
  cekTrail,
  hierarchy,
  am,
  vm,
  vmDump,
  flat,
  split,
  fibers,
  ...CPS_MACHINES,
  ...CLASSICS,
  prologEngine,
];

export function machineWith(id: string): Machine {
  return MACHINES.find((machine) => machine.id === id) ?? impossible(`there is no machine ${id}`);
}

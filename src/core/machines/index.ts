import { impossible } from '../errors';
import { am } from './am';
import { cek } from './cek';
import { cekMarks } from './cek-marks';
import { cekMeta } from './cek-meta';
import { cekTrail } from './cek-trail';
import { CLASSICS } from './classics';
import { CPS_MACHINES } from './cps';
import { flat } from './flat';
import { hierarchy } from './hierarchy';
import type { Machine } from './machine';
import { prolog } from './prolog';
import { ck } from './rewriting/ck';
import { reduce } from './rewriting/reduce';
import { vm } from './vm';
import { vmDump } from './vm-dump';

/** In the order of the menu. */
export const MACHINES: readonly Machine[] = [
  reduce,
  ck,
  cek,
  cekMarks,
  cekMeta,
  cekTrail,
  hierarchy,
  am,
  vm,
  vmDump,
  flat,
  ...CPS_MACHINES,
  ...CLASSICS,
  prolog,
];

export function machineWith(id: string): Machine {
  return MACHINES.find((machine) => machine.id === id) ?? impossible(`there is no machine ${id}`);
}

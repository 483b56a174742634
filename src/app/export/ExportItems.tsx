import type { ReactNode } from 'react';
import { Group } from '../ui/Menu';

export function ExportItems(): ReactNode {
  return <Group>{null}</Group>;
}

// Pointing at a thing lights all that stands for it. Things say what they stand for in
// `data-span` and `data-continuation`, in the diagram and in the rest of the page alike.

import { runsEarlier, useApp, type Pointed } from './state';

export function pointAt(target: EventTarget): void {
  const next = target instanceof Element ? pointedBy(target) : null;
  if (JSON.stringify(next) !== JSON.stringify(useApp.getState().pointed))
    useApp.setState({ pointed: next });
}

function pointedBy(target: Element): Pointed | null {
  const thing = target.closest('[data-span], [data-continuation]');
  if (!thing) return null;
  const pane = Number(thing.closest('[data-pane]')?.getAttribute('data-pane') ?? 0);
  const continuation = Number(thing.getAttribute('data-continuation')) || null;
  if (runsEarlier(useApp.getState().setup, pane)) return { span: null, continuation, pane };
  const [from, to] = thing.getAttribute('data-span')?.split('-').map(Number) ?? [];
  if (from !== undefined && to !== undefined) return { span: { from, to }, continuation, pane };
  const cards = useApp.getState().picture?.shown.snapshots[pane]?.heap.cards;
  return { span: cards?.find(({ id }) => id === continuation)?.span ?? null, continuation, pane };
}

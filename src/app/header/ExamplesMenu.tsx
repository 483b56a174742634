import { useRef, useState, type ReactNode } from 'react';
import { late, lateValue } from '../start/late';
import { useApp } from '../store/state';
import { Menu } from '../ui/Menu';

const useExampleWith = lateValue(async () => (await import('../../examples')).exampleWith);
const ExampleItems = late(async () => (await import('./ExampleItems')).ExampleItems);
const Gallery = late(async () => (await import('../gallery/Gallery')).Gallery);

export function ExamplesMenu(): ReactNode {
  const exampleWith = useExampleWith();
  const current = useApp(({ setup }) => exampleWith?.(setup.source));
  const draft = useApp((state) => state.draft);
  const [isBrowsing, setIsBrowsing] = useState(false);
  const holder = useRef<HTMLDivElement>(null);
  const name = current?.title ?? (draft === null ? undefined : 'your draft');

  // The item that opened the gallery is gone, so the browser cannot give the focus back itself.
  function closeGallery(isByMouse: boolean): void {
    setIsBrowsing(false);
    if (!isByMouse) holder.current?.querySelector('button')?.focus();
  }

  return (
    <div ref={holder} className="examples">
      <Menu label={name ? `Examples: ${name}` : 'Examples'} brief="Examples">
        <ExampleItems current={current} onBrowse={() => setIsBrowsing(true)} />
      </Menu>
      {isBrowsing && <Gallery current={current} onClose={closeGallery} />}
    </div>
  );
}

import type { ReactNode } from 'react';
import { late } from '../start/late';
import { useApp } from '../store/state';
import './translate.css';

const OpenPanel = late(
  async () => (await import('./OpenTranslationPanel')).OpenTranslationPanel,
  () => <div className="panel program translated" />,
);

/** The translation, beside the program. It stands after the program's panel, wherever that is. */
export function TranslationPanel(): ReactNode {
  const translation = useApp((state) => state.translation);
  return translation && <OpenPanel translation={translation} />;
}

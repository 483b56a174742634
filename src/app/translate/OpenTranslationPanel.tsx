// The translation's text, with the menu that chooses it and the buttons that say which side runs.

import { useEffect, useRef, type ReactNode } from 'react';
import type { Span } from '../../core/base/errors';
import { clipped } from '../../core/base/text';
import { SIDES } from '../../core/settings/studies';
import { CATALOGUE, TRANSLATION_IDS } from '../../core/translate/catalogue';
import { putCursor } from '../editor/editor';
import { Problems } from '../editor/Problems';
import { translationNow } from '../store/sides';
import { useApp, type OpenTranslation } from '../store/state';
import { Menu, MenuChoices } from '../ui/Menu';
import { Panel } from '../ui/Panel';
import { useLit, type Lit } from './counterparts';
import { closeTranslation, editTranslation, openTranslation, runSide } from './store';
import { mountViewer } from './viewer';

const CHOICES = TRANSLATION_IDS.map((value) => ({
  value,
  label: CATALOGUE[value].name,
  hint: CATALOGUE[value].summary,
}));
/** How many characters of a term the line under the translation quotes. */
const QUOTED = 60;

export function OpenTranslationPanel({
  translation,
}: {
  readonly translation: OpenTranslation;
}): ReactNode {
  const { to, side, made } = translation;
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => (host.current ? mountViewer(host.current) : undefined), []);
  const result = useApp(translationNow);
  const isReady = result !== null && !('error' in result);
  // A refusal stays until the next answer, so that it does not flicker during typing.
  const refusal = made?.to === to && 'error' in made.result ? made.result.error : null;
  return (
    <Panel
      title="Translation"
      className={isReady ? 'program translated' : 'program translated outdated'}
      tools={
        <>
          <Menu label={CATALOGUE[to].name} title="Which translation" className="quiet">
            <MenuChoices of={CHOICES} chosen={to} onSelect={openTranslation} />
          </Menu>
          <button
            className="quiet"
            title="Open it as a new program, to change it or to translate it again"
            disabled={!isReady}
            onClick={editTranslation}
          >
            Edit
          </button>
          <button className="quiet" aria-label="Close the translation" onClick={closeTranslation}>
            Close
          </button>
        </>
      }
    >
      <div className="editor" ref={host} />
      {side === 'translation' && (
        <Problems onShow={(position) => host.current && putCursor(host.current, position)} />
      )}
      {refusal && (
        <div className="problems">
          <div className="problem" role="status">
            Not translated. Line {refusal.line}, column {refusal.column}: {refusal.message}
          </div>
        </div>
      )}
      <div className="sides">
        Run the
        <div className="toggle" role="group" aria-label="Which one is run">
          {SIDES.map((each) => (
            <button
              key={each}
              aria-pressed={each === side}
              title="Each keeps its own step (T)"
              disabled={each === 'translation' && refusal !== null}
              onClick={() => runSide(each)}
            >
              {each}
            </button>
          ))}
        </div>
        {result === null ? (
          <p>Translating…</p>
        ) : (
          isReady && <WhatIsLit translated={result.source} />
        )}
      </div>
    </Panel>
  );
}

/** Quotes what is lit on the other side, for a screen reader too. */
function WhatIsLit({ translated }: { readonly translated: string }): ReactNode {
  const lit = useLit((state) => state.lit);
  const original = useApp(({ setup }) => setup.source);
  const said = sentenceFor(lit, original, translated);
  return (
    <p aria-live="polite" title={said}>
      {said}
    </p>
  );
}

function sentenceFor(lit: Lit | null, original: string, translated: string): string {
  if (!lit || lit.original.length === 0)
    return lit?.from === 'translation'
      ? 'This is from no term of yours.'
      : 'Point at a term on either side.';
  if (lit.from === 'translation') return `From ${quotation(original, lit.original)}`;
  return lit.translation.length > 0
    ? `Became ${quotation(translated, lit.translation)}`
    : 'This term leaves no code of its own.';
}

function quotation(text: string, spans: readonly Span[]): string {
  const parts = spans.map(({ from, to }) => text.slice(from, to).trim());
  return `“${clipped(parts.join(' … ').replace(/\s+/g, ' '), QUOTED)}”`;
}

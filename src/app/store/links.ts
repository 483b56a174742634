// Opens the link in the address bar, when the page loads and whenever the user navigates.

import { decodeLink, type LinkState } from '../../core/settings/link';
import { THROUGH_MACHINE } from '../../core/settings/stepping';
import { FIRST_VISIT } from '../../examples/facts';
import { draftInHistory } from '../keeping/address';
import { savedFragment } from '../keeping/saved-page';
import { lectureOf, loadDerivations } from '../lecture/known';
import { addressBar } from './address';
import { ownDrafts } from './drafting';
import { show } from './opening';
import { useApp } from './state';

/** A link shows what its sender saw, whatever its reader had chosen before. */
const WHEN_ABSENT = { ...THROUGH_MACHINE, predict: false } as const;

export function followAddress(): void {
  openAddress();
  addressBar.onNavigate(openAddress);
}

/** With no link in the address, or one that cannot be opened, the latest draft is shown. */
function openAddress(): void {
  const fragment = location.hash.length > 1 ? location.hash : savedFragment();
  const link = fragment === '' ? null : decodeLink(fragment);
  // Even with a broken link, a frame in someone's notes must not show its reader's draft.
  const isEmbedded = /[#&]view=embed(&|$)/.test(fragment);
  const view = isEmbedded ? 'embed' : link?.error ? null : (link?.view ?? null);
  // A change of view must not write the program before over the address that is being opened.
  useApp.setState({ view, isAsOpened: true });
  if (link && !link.error) show({ ...WHEN_ABSENT, ...link, id: draftInHistory() });
  else if (!link || useApp.getState().opened === 0) {
    const program = ownDrafts()[0] ?? (isEmbedded ? { source: '' } : FIRST_VISIT);
    show(program);
    useApp.setState({ isFirstVisit: program === FIRST_VISIT });
  }
  useApp.setState({ notice: link?.error?.message ?? null });
  if (link && !link.error && link.lesson && !lectureOf(link)) void openInDerivation(link);
}

/** A place in no lecture that is loaded may be in a derivation. Its program is shown meanwhile. */
async function openInDerivation(link: LinkState): Promise<void> {
  const { opened } = useApp.getState();
  await loadDerivations();
  const now = useApp.getState();
  if (now.opened === opened && now.isAsOpened && lectureOf(link)) openAddress();
}

// Makes a saved copy of this very page, and reads the state of a page that is one.

import { pageWithState, SAVED_STATE } from '../../core/settings/link/saved';

/** As the page was before anything was drawn in it. */
const pristine = document.documentElement.cloneNode(true) as HTMLElement;
const state = pristine.querySelector(`meta[name=${SAVED_STATE}]`);
state?.remove();
delete pristine.dataset.theme;

/** The fragment that this copy was saved at; empty if the page is no saved copy. */
export function savedFragment(): string {
  return state?.getAttribute('content') ?? '';
}

export function pageAt(fragment: string): Blob {
  const page = pageWithState(`<!doctype html>\n${pristine.outerHTML}`, fragment);
  return new Blob([page], { type: 'text/html' });
}

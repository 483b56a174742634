// A saved copy is this very page, with the state to open at written into its head.

const STATE = 'shiftscope-state';

/** As the page was before anything was drawn in it. */
const pristine = document.documentElement.cloneNode(true) as HTMLElement;

/** The fragment that this copy was saved at; empty if the page is no saved copy. */
export function savedFragment(): string {
  return pristine.querySelector(`meta[name=${STATE}]`)?.getAttribute('content') ?? '';
}

export function pageAt(fragment: string): Blob {
  const page = pristine.cloneNode(true) as HTMLElement;
  page.querySelector(`meta[name=${STATE}]`)?.remove();
  const state = Object.assign(document.createElement('meta'), { name: STATE, content: fragment });
  // After the character set, which a browser looks for only at the very start.
  page.querySelector('meta[charset]')?.after(state);
  return new Blob(['<!doctype html>\n', page.outerHTML], { type: 'text/html' });
}

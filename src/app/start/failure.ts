// Says that the page's own code has failed. It needs nothing else of the page, which may be what failed.

export function reasonIn(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** In a worker it tells the page, which would not hear of a rejected promise. */
export function showFailure(thrown: unknown): void {
  reportError(thrown);
  if (typeof document === 'undefined' || document.getElementById('failure')) return;
  const banner = document.createElement('p');
  banner.id = 'failure';
  banner.setAttribute('role', 'alert');
  banner.textContent =
    'A part of shiftscope failed in this browser. Your link and your drafts are safe. ' +
    `Reload the page, or try a newer browser. The cause: ${reasonIn(thrown)}`;
  document.getElementById('stalled')?.remove();
  document.body.prepend(banner);
}

export const PAGE = 'dist/page/index.html';

export const linkTo = (source, step) => `#code=${encodeURIComponent(source)}&step=${step}`;

/** Playwright is loaded late, since the other parts would pay for its share of the heap. */
export async function launchChromium() {
  const { chromium } = await import('@playwright/test');
  const { LAUNCH_OPTIONS } = await import('../browser/chromium.js');
  return chromium.launch(LAUNCH_OPTIONS);
}

/** A tab in the background paints nothing, so it waits only this long. */
const LONGEST_MS = 100;

/** Settles once the browser has painted its next frame. */
export function afterPaint(): Promise<void> {
  return new Promise((settle) => {
    requestAnimationFrame(() => setTimeout(settle));
    setTimeout(settle, LONGEST_MS);
  });
}

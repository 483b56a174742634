import { otherBrowsers } from './installed.js';

/** Playwright calls this after the tests, so it is among the last things printed. */
export default function sayWhatWasLeftOut() {
  for (const { name, packages, isMissing } of otherBrowsers())
    if (isMissing)
      console.log(
        `\n${name} was NOT tested, since it is not installed. On Debian: sudo apt-get install ${packages}`,
      );
}

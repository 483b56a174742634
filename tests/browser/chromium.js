import { findChromium } from './installed.js';

export const LAUNCH_OPTIONS = {
  executablePath: findChromium(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    // Without these, starting a page's helper processes takes half of each test's time.
    '--disable-gpu',
    '--disable-software-rasterizer',
    '--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI',
  ],
};

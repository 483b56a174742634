// Starts the page: opens the link, listens to the browser, and renders the app.

import { options } from 'preact';
import { createRoot } from 'react-dom/client';
import { FONT_FACES } from '../diagram/fonts';
import { App } from './App';
import { listenForKeys } from './keys';
import { listenForDrops } from './editor/files';
import { followLecturesOnceOpen } from './lecture/parts';
import { Guard } from './start/Guard';
import { afterFirstPicture } from './start/late';
import { keepAddressCurrent } from './store/address';
import { followAddress } from './store/links';
import { listenForLeavingFullScreen } from './store/presenting';
import { followTranslation } from './translate/store';

// Effects run before the next paint, as React runs them after a key, a click or a change to a store.
options.requestAnimationFrame = (runEffects) => queueMicrotask(runEffects);

document.head.append(Object.assign(document.createElement('style'), { textContent: FONT_FACES }));
followAddress();
keepAddressCurrent();
followLecturesOnceOpen();
followTranslation();
afterFirstPicture(async () => (await import('./types/store')).followTypes());
listenForKeys();
listenForDrops();
listenForLeavingFullScreen();

const root = document.getElementById('root') ?? document.body;
root.replaceChildren();
createRoot(root).render(
  <Guard>
    <App />
  </Guard>,
);

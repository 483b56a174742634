// Starts the page: restores what was kept, listens to the browser, and renders the app.

import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { FONT_FACES } from '../diagram/fonts';
import '../diagram/theme.css';
import './ui/base.css';
import './ui/controls.css';
import { App } from './App';
import { restoreTheme } from './keeping/theme';
import { listenForKeys } from './keys';
import { listenForDrops } from './editor/files';
import { followLectures } from './lecture/giving';
import { keepAddressCurrent } from './store/address';
import { followAddress } from './store/links';
import { listenForLeavingFullScreen } from './store/presenting';
import { followTranslation } from './translate/store';

document.head.append(Object.assign(document.createElement('style'), { textContent: FONT_FACES }));
restoreTheme();
followAddress();
keepAddressCurrent();
followLectures();
followTranslation();
listenForKeys();
listenForDrops();
listenForLeavingFullScreen();

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

// The lectures that each follow one paper from an interpreter to a machine. They are long, so the page
// loads them only when one is opened. Links hold their slides' names, so those are permanent.

import asaiKitani from './asai-kitani.md?raw';
import danvy from './danvy.md?raw';
import fujiiAsai from './fujii-asai.md?raw';

export const DERIVATIONS: readonly { readonly paper: string; readonly text: string }[] = [
  { paper: 'Danvy 2004', text: danvy },
  { paper: 'Asai and Kitani 2010', text: asaiKitani },
  { paper: 'Fujii and Asai 2021', text: fujiiAsai },
];

// What the menu says of the derivations, without their texts.

import { lectureTitle } from '../text';
import { DERIVATIONS } from './derivations';

export const DERIVATION_FACTS: readonly { readonly paper: string; readonly title: string }[] =
  DERIVATIONS.map(({ paper, text }) => ({ paper, title: lectureTitle(text) }));

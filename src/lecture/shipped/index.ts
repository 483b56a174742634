// The lectures that come with the page. Links hold their slides' names, so those are permanent.

import { namedSlides } from '../text';
import model from './class.md?raw';
import contexts from './contexts.md?raw';
import copying from './copying.md?raw';
import handlers from './handlers.md?raw';
import systems from './systems.md?raw';

export const TOURS: readonly string[] = [contexts, copying, systems, handlers];
export const MODEL_LECTURE: string = model;
export const SHIPPED: readonly string[] = [...TOURS, MODEL_LECTURE];

export function shippedWithSlide(id: string, texts = SHIPPED): string | undefined {
  return texts.find((text) => namedSlides(text).some((slide) => slide.id === id));
}

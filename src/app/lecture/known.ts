// The lectures that this page has in it, which a link therefore need not carry.

import { decodeLink, type LinkState } from '../../core/settings/link';
import { SHIPPED, shippedWithSlide } from '../../lecture/shipped';
import { namedSlides, plainLines } from '../../lecture/text';
import { savedFragment } from '../keeping/saved-page';
import type { OpenLecture } from '../store/state';

const savedLink = savedFragment() === '' ? null : decodeLink(savedFragment());
/** The lecture that this file was made to give. */
export const SAVED_LECTURE = savedLink?.error ? undefined : savedLink?.lecture;

/** The derivations join these once they are loaded. */
let shipped = SHIPPED;

/** Gives their texts. */
export async function loadDerivations(): Promise<string[]> {
  const { DERIVATIONS } = await import('../../lecture/shipped/derivations');
  const texts = DERIVATIONS.map(({ text }) => text);
  shipped = [...SHIPPED, ...texts];
  return texts;
}

export function isShipped(text: string): boolean {
  return shipped.includes(text);
}

/** Null if the link names none, or one that is not here. */
export function lectureOf({ lecture, lesson }: LinkState): OpenLecture | null {
  const text = lecture ?? (lesson === undefined ? undefined : knownWith(lesson));
  return text === undefined ? null : { text: plainLines(text), place: lesson ?? '' };
}

/** The keys that name it in a link. One that `standsAlone` is opened in another file than this. */
export function keysOf(
  { text, place }: OpenLecture,
  standsAlone: boolean,
): Pick<LinkState, 'lecture' | 'lesson'> {
  const isKnown = knownWith(place) === text && !(standsAlone && text === SAVED_LECTURE);
  return { lesson: place || undefined, lecture: isKnown ? undefined : text };
}

function knownWith(place: string): string | undefined {
  const [id = ''] = place.split('.');
  const isSaved =
    /^\d+$/.test(id) || namedSlides(SAVED_LECTURE ?? '').some((each) => each.id === id);
  return isSaved ? SAVED_LECTURE : shippedWithSlide(id, shipped);
}

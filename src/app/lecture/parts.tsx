// How the rest of the page reaches the lecture code, which is loaded only once a lecture is open.

import type { PropsWithChildren, ReactNode } from 'react';
import { afterFirstPicture, late } from '../start/late';
import { useApp } from '../store/state';

export const LateLectureEditor = late(async () => (await import('./LectureEditor')).LectureEditor);
export const LateLecturePanel = late(async () => (await import('./LecturePanel')).LecturePanel);
export const LateLectureSide = late(
  async () => (await import('./Slides')).LectureSide,
  () => <section className="lecture-side" />,
);

const SlideOrPicture = late<PropsWithChildren>(
  async () => (await import('./Slides')).SlideOrPicture,
  ({ children }) => children,
);

/** Its children, which are the picture, unless a slide has no program or is showing its changes. */
export function PictureOrSlide({ children }: PropsWithChildren): ReactNode {
  const hasLecture = useApp(({ lecture }) => lecture !== null);
  return hasLecture ? <SlideOrPicture>{children}</SlideOrPicture> : children;
}

export function followLecturesOnceOpen(): void {
  const check = (): void => {
    if (!useApp.getState().lecture) return;
    unsubscribe();
    afterFirstPicture(async () => (await import('./giving')).followLectures());
  };
  const unsubscribe = useApp.subscribe(check);
  check();
}

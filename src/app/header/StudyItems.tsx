import type { ReactNode } from 'react';
import { TOURS } from '../../lecture/shipped';
import { lectureTitle, namedSlides } from '../../lecture/text';
import { openLecture } from '../lecture/giving';
import { openReadyExperiment, startExperiment } from '../store/experimenting';
import { useApp } from '../store/state';
import { TranslateMenu } from '../translate/TranslateMenu';
import { MenuGroup, MenuChoices, MenuItem } from '../ui/Menu';

export function StudyItems(): ReactNode {
  const current = useApp(({ lecture }) => lecture?.place.split('.')[0]);
  return (
    <>
      <MenuGroup>
        <MenuItem
          label="Experiment"
          hint="Chart what is copied and allocated as one of the program’s integers varies"
          onSelect={startExperiment}
        />
        <MenuItem
          label="Experiment: one yield"
          hint="Its cost against depth, beside times from OCaml, Chez, Racket and Guile"
          onSelect={() => void openReadyExperiment('one-yield')}
        />
        <TranslateMenu />
      </MenuGroup>
      {TOURS.map((tour) => (
        <MenuGroup key={lectureTitle(tour)} label={lectureTitle(tour)}>
          <MenuChoices
            of={namedSlides(tour).map(({ id, title }, i) => ({
              value: id,
              label: `${i + 1}. ${title}`,
            }))}
            chosen={current}
            onSelect={(id) => void openLecture(tour, id)}
          />
        </MenuGroup>
      ))}
    </>
  );
}

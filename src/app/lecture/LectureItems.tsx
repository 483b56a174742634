import type { ReactNode } from 'react';
import { MODEL_LECTURE } from '../../lecture/shipped';
import { DERIVATION_FACTS } from '../../lecture/shipped/facts';
import { lectureTitle, NEW_LECTURE } from '../../lecture/text';
import { chooseFile } from '../editor/files';
import { listLectures } from '../keeping/lectures';
import { isStale, useApp } from '../store/state';
import { MenuGroup, MenuItem } from '../ui/Menu';
import { copyLectureLink, saveHandout, saveMarkdown, savePage } from './files';
import { openLecture } from './giving';
import { isShipped, loadDerivations, SAVED_LECTURE } from './known';
import { addStep, deleteLecture, draftOf, lectureInHand, startLecture } from './writing';

export function LectureItems(): ReactNode {
  return (
    <>
      <Writing />
      <Sharing />
      <Lectures />
      <Derivations />
    </>
  );
}

function Writing(): ReactNode {
  const canAdd = useApp((state) => state.picture !== null && !isStale(state));
  const text = lectureInHand();
  return (
    <MenuGroup>
      <MenuItem
        label="Add this step to the lecture"
        hint={text === NEW_LECTURE ? 'It starts a new one' : `That is “${lectureTitle(text)}”`}
        isDisabled={!canAdd}
        onSelect={() => void addStep()}
      />
      <MenuItem label="New lecture" onSelect={startLecture} />
      <MenuItem
        label="Open a lecture…"
        hint="A Markdown file, which you can also drop here"
        onSelect={chooseFile}
      />
    </MenuGroup>
  );
}

function Sharing(): ReactNode {
  const text = useApp(({ lecture }) => lecture?.text);
  if (text === undefined) return null;
  const draft = draftOf(text);
  return (
    <MenuGroup label="This lecture">
      <MenuItem
        label="Edit the lecture"
        onSelect={() => useApp.setState({ isEditingLecture: true })}
      />
      <MenuItem label="Copy a link to the lecture" onSelect={() => void copyLectureLink(text)} />
      <MenuItem
        label="Save for the hall"
        hint="One HTML file that opens ready to present, with no network"
        onSelect={() => void savePage(text)}
      />
      <MenuItem
        label="Save a handout"
        hint="To print: each stop’s picture, and the answers at the end"
        onSelect={() => void saveHandout(text)}
      />
      <MenuItem label="Save as Markdown" onSelect={() => saveMarkdown(text)} />
      {draft !== undefined && (
        <MenuItem label="Delete this lecture’s draft" onSelect={() => deleteLecture(draft)} />
      )}
    </MenuGroup>
  );
}

function Lectures(): ReactNode {
  const current = useApp(({ lecture }) => lecture?.text);
  const texts = new Set(
    [SAVED_LECTURE ?? [], listLectures().map(({ text }) => text), MODEL_LECTURE].flat(),
  );
  return (
    <MenuGroup label="Lectures">
      {Array.from(texts, (text, i) => (
        <MenuItem
          key={i}
          label={lectureTitle(text)}
          hint={text === MODEL_LECTURE ? 'A model for a 50-minute class' : undefined}
          isChosen={text === current}
          onSelect={() => void openLecture(text)}
        />
      ))}
    </MenuGroup>
  );
}

function Derivations(): ReactNode {
  const current = useApp(({ lecture }) => lecture?.text ?? '');
  return (
    <MenuGroup label="The papers’ derivations">
      {DERIVATION_FACTS.map(({ paper, title }, index) => (
        <MenuItem
          key={paper}
          label={title}
          hint={paper}
          isChosen={isShipped(current) && lectureTitle(current) === title}
          onSelect={() => void loadDerivations().then((texts) => openLecture(texts[index] ?? ''))}
        />
      ))}
    </MenuGroup>
  );
}

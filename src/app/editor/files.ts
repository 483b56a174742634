// Opens a program or a lecture from a file that is chosen or dropped, and saves a program as a file.

import { ProgramError } from '../../core/base/errors';
import { THROUGH_PROGRAM } from '../../core/settings/stepping';
import { decodeFile, MOST_FILE_BYTES, syntaxOfFile } from '../../core/syntax/decode';
import { isLectureFile, plainLines } from '../../lecture/text';
import { download } from '../keeping/download';
import { open } from '../store/opening';
import { suited, topLevelFor } from '../store/settings';
import { syntaxInUse, useApp } from '../store/state';

export function chooseFile(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.onchange = () => openFirst(input.files);
  input.click();
}

export function saveFile(): void {
  const state = useApp.getState();
  const name = state.file ?? `program${syntaxInUse(state).extensions[0]}`;
  download(name, new Blob([state.setup.source], { type: 'application/octet-stream' }));
}

/** A file may be dropped anywhere. It is caught on the way down, before the editor would insert it. */
export function listenForDrops(): void {
  const takeFiles = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'drop') openFirst(event.dataTransfer.files);
  };
  addEventListener('dragover', takeFiles, { capture: true });
  addEventListener('drop', takeFiles, { capture: true });
}

function openFirst(files: FileList | null): void {
  if (files?.[0]) void openFile(files[0]);
}

async function openFile(file: File): Promise<void> {
  try {
    const source = decodeFile(
      new Uint8Array(await file.slice(0, MOST_FILE_BYTES + 1).arrayBuffer()),
    );
    if (isLectureFile(file.name, source)) {
      const { adoptLecture } = await import('../lecture/writing');
      await adoptLecture(plainLines(source));
      return;
    }
    const syntax = syntaxOfFile(file.name);
    const { machine, order } = suited({ ...useApp.getState().setup, source, syntax });
    open(
      { source, syntax, machine, order, topLevel: topLevelFor(source), ...THROUGH_PROGRAM },
      file.name,
    );
  } catch (thrown) {
    const reason = thrown instanceof ProgramError ? thrown.message : 'The browser cannot read it.';
    useApp.setState({ notice: `${file.name} was not opened. ${reason}` });
  }
}

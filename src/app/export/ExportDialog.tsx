// The dialog of an export. It asks for a range of steps, and then shows the progress.

import type { ReactNode } from 'react';
import { count, numeral } from '../../core/base/text';
import { Dialog } from '../ui/Dialog';
import type { ExportProgress } from '../worker/exporting';
import './export.css';
import { RangeForm } from './RangeForm';
import { cancelExport, useExport, type Format, type Phase } from './store';

const TITLES: Record<Format, string> = {
  svg: 'Export as SVG',
  png: 'Export as PNG',
  zip: 'Export slides',
  latex: 'Export a LaTeX table',
};

export function ExportDialog(): ReactNode {
  const { format, phase } = useExport();
  return (
    phase && (
      <Dialog title={TITLES[format]} onClose={cancelExport}>
        <div className="export">
          <Contents phase={phase} />
        </div>
      </Dialog>
    )
  );
}

function Contents({ phase }: { readonly phase: Phase }): ReactNode {
  switch (phase.kind) {
    case 'choosing':
      return <RangeForm format={phase.format} />;
    case 'recording':
    case 'writing':
      return <Progress progress={phase} />;
    case 'cut':
      return (
        <p role="alert">
          The file is saved, but it reached its limit and ends at step {numeral(phase.step)}. For
          the rest, export again from there.
        </p>
      );
    case 'failed':
      return <p role="alert">The browser could not make the file. A shorter run may work.</p>;
  }
}

/** The button that had the focus has just gone. */
function takeFocus(button: HTMLElement | null): void {
  button?.focus();
}

function Progress({ progress }: { readonly progress: ExportProgress }): ReactNode {
  const isRecording = progress.kind === 'recording';
  return (
    <>
      <label>
        {isRecording ? `Running the program: ${count(progress.steps, 'step')}` : 'Writing the file'}
        <progress value={isRecording ? undefined : progress.share} />
      </label>
      <button ref={takeFocus} onClick={cancelExport}>
        Cancel
      </button>
    </>
  );
}

import { Fragment, type ReactNode } from 'react';
import { DEFINITIONS } from '../../diagram/definitions';
import { SHORTCUTS } from '../keys';
import { useApp } from '../store/state';
import { Dialog } from '../ui/Dialog';

// prettier-ignore
const LEGEND = [
  ['stack', 'stack', DEFINITIONS.stack],
  ['trail', 'trail', DEFINITIONS.trail],
  ['', '⟨ delimiter ⟩', DEFINITIONS.delimiter],
  ['meta', 'metacontinuation', DEFINITIONS.meta],
  ['heap', 'heap', DEFINITIONS.heap],
  ['', '2 * □', 'A context: what some cells mean. The value that they wait for goes in the hole, □.'],
  ['', 'cells', 'A value, an environment (env: the variables), or, dashed, a return address in the code. A heavy outline means that this step wrote it; in the program, yellow is what it worked on.'],
  ['', '⟨ ▲ ▼ ⟩', 'On the timeline: a delimiter is set, a continuation is captured, one is called, a delimiter is left.'],
] as const;

const EDITOR_KEYS = [
  { shown: ['Ctrl Space'], meaning: 'Complete a name' },
  { shown: ['Ctrl /'], meaning: 'Comment out' },
  { shown: ['F9'], meaning: 'Breakpoint (or click a line number)' },
];

export function Help(): ReactNode {
  const isOpen = useApp(({ isHelpOpen }) => isHelpOpen);
  return (
    isOpen && (
      <Dialog
        title="The picture and the keys"
        onClose={() => useApp.setState({ isHelpOpen: false })}
      >
        <div className="help">
          <dl className="legend">
            {LEGEND.map(([region, name, meaning]) => (
              <Fragment key={name}>
                <dt className={region}>{name}</dt>
                <dd>{meaning}</dd>
              </Fragment>
            ))}
          </dl>
          <dl className="keys">
            {[...SHORTCUTS, ...EDITOR_KEYS].map(({ shown, meaning }) => (
              <Fragment key={meaning}>
                <dt>
                  {shown.map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dt>
                <dd>{meaning}</dd>
              </Fragment>
            ))}
          </dl>
        </div>
      </Dialog>
    )
  );
}

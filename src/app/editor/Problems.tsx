import type { ReactNode } from 'react';
import type { Fix, Warning } from '../../core/base/errors';
import { positionOf } from '../../core/syntax/common/source';
import { aboutMachine } from '../../core/machines/about';
import { MODULE_WARNING, opposite, orderMessage } from '../../core/recording/wording';
import { change, continueRun, switchMachine } from '../store/settings';
import { goTo, rerun } from '../store/running';
import { sharedFault, useApp } from '../store/state';
import type { Fault } from '../worker/protocol';
import { RecordingBar } from './RecordingBar';

interface Props {
  /** Shows a place in the editor. */
  readonly onShow: (position: number) => void;
  /** Makes a change in the editor, if that still holds the text that the change was made for. */
  readonly onFix?: (fix: Fix, madeFor: string) => void;
}

/** What is wrong with the program or surprising about it, and what can be done. */
export function Problems({ onShow, onFix }: Props): ReactNode {
  const report = useApp((state) => state.report);
  const fault = useApp(sharedFault);
  const cutShort = report?.lanes.find(({ fault }) => fault?.interruption ?? fault?.lacksTailCalls);
  const crash = useApp((state) => state.crash);

  if (crash !== null)
    return (
      <div className="problem error" role="alert">
        The run was cut off, but your program is safe. {crash}{' '}
        <button className="small" onClick={() => rerun({ ...useApp.getState().setup })}>
          Run again
        </button>
      </div>
    );
  if (!report) return null;

  const { source, order } = report.setup;
  const located = ({ span, message }: Warning): ReactNode => {
    if (!span) return message;
    const { line, column } = positionOf(source, span.from);
    return (
      <>
        <button className="place" onClick={() => onShow(span.from)}>
          Line {line}, column {column}:
        </button>{' '}
        {message}
      </>
    );
  };
  return (
    <div className="problems">
      <RecordingBar />
      {fault && (
        <div className={fault.interruption === 'user' ? 'problem' : 'problem error'} role="alert">
          {/* The buttons list the machines that a message goes on to name. */}
          {located(
            fault.able.length > 0
              ? { ...fault, message: fault.message.replace(/(?<=\.) .*/, '') }
              : fault,
          )}{' '}
          <Remedies fault={fault} />
        </div>
      )}
      {!fault && cutShort?.fault && (
        <div className="problem" role="status">
          {cutShort.name}: {cutShort.fault.message} <Remedies fault={cutShort.fault} />
        </div>
      )}
      {report.dependsOnOrder && (
        <div className="problem" role="status">
          {orderMessage(order)}{' '}
          <button className="small" onClick={() => change({ order: opposite(order) })}>
            Switch the order
          </button>
        </div>
      )}
      {report.warnings.map(({ fix, ...warning }, i) => (
        <div key={i} className="problem" role="status">
          {located(warning)}{' '}
          {warning.kind === MODULE_WARNING && (
            <button className="small" onClick={() => change({ topLevel: 'module' })}>
              Run as a module
            </button>
          )}
          {fix && onFix && (
            <button className="small" onClick={() => onFix(fix, source)}>
              {fix.label}
            </button>
          )}
        </div>
      ))}
    </div>
  );
}

function Remedies({ fault }: { readonly fault: Fault }): ReactNode {
  const { interruption } = fault;
  return (
    <>
      {fault.hasRun && (
        <button className="small" onClick={() => goTo(Infinity)}>
          {interruption === 'user' ? 'Go there' : 'Go to the error'}
        </button>
      )}
      {interruption && (
        <button
          className="small"
          title={interruption === 'user' ? undefined : 'Double the limit'}
          onClick={() => continueRun(interruption)}
        >
          Continue
        </button>
      )}
      {fault.lacksTailCalls && (
        <button className="small" onClick={() => change({ tailCalls: true })}>
          Turn tail calls on
        </button>
      )}
      {fault.able.length > 0 && 'Run it on: '}
      {fault.able.map((id) => (
        <button
          key={id}
          className="small"
          title={aboutMachine(id).name}
          aria-label={`Run on ${id}`}
          onClick={() => switchMachine(id)}
        >
          {id}
        </button>
      ))}
    </>
  );
}

import type { ReactNode } from 'react';
import { useApp } from '../store/state';

/** What went wrong outside the program: a link, a file or the browser's storage. */
export function Notice(): ReactNode {
  const notice = useApp((state) => state.notice);
  return (
    notice !== null && (
      <div className="notice" role="alert">
        <p>{notice}</p>
        <button className="small" onClick={() => useApp.setState({ notice: null })}>
          Dismiss
        </button>
      </div>
    )
  );
}

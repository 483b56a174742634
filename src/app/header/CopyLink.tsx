import { useEffect, useState, type ReactNode } from 'react';
import { LimitError } from '../../core/limits';
import { addressWith } from '../keeping/address';
import { fragmentOf } from '../store/opening';
import { useApp } from '../store/state';
import { Dialog } from '../ui/Dialog';

const CONFIRMATION_MS = 1800;

export function CopyLink(): ReactNode {
  const [attempt, setAttempt] = useState<{ link: string; isCopied: boolean } | null>(null);

  useEffect(() => {
    if (!attempt?.isCopied) return undefined;
    const timer = setTimeout(() => setAttempt(null), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [attempt]);

  async function copy(): Promise<void> {
    const fragment = fragmentOf(useApp.getState());
    if (fragment === '') {
      useApp.setState({
        notice: `No link can hold this. ${new LimitError('programBytes').message}`,
      });
      return;
    }
    const link = addressWith(fragment);
    try {
      await navigator.clipboard.writeText(link);
      setAttempt({ link, isCopied: true });
    } catch {
      setAttempt({ link, isCopied: false });
    }
  }

  return (
    <div className="copy-link">
      <button className="primary" onClick={() => void copy()}>
        Copy link
      </button>
      <span role="status">{attempt?.isCopied && 'Copied: it opens at this very step'}</span>
      {attempt?.isCopied === false && (
        <Dialog title="Your link" onClose={() => setAttempt(null)}>
          <p>The browser keeps the clipboard from this page, so copy the link from here.</p>
          <input readOnly aria-label="Link" value={attempt.link} ref={selectOnceOpen} />
        </Dialog>
      )}
    </div>
  );
}

function selectOnceOpen(input: HTMLInputElement | null): void {
  requestAnimationFrame(() => input?.select());
}

import { read, remove, write } from './storage';

const KEY = 'shiftscope.theme';

export function restoreTheme(): void {
  const theme = read(KEY);
  if (theme === 'light' || theme === 'dark') document.documentElement.dataset.theme = theme;
}

/** Going back to the system's own theme forgets the choice, so the page follows the system again. */
export function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const next = (dataset.theme ?? system) === 'dark' ? 'light' : 'dark';
  if (next === system) {
    delete dataset.theme;
    remove(KEY);
  } else {
    dataset.theme = next;
    write(KEY, next);
  }
}

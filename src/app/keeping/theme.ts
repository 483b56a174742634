import { THEMES, type Theme } from '../../export/theme';
import { read, remove, write } from './storage';

const KEY = 'shiftscope.theme';

export function restoreTheme(): void {
  const theme = read(KEY);
  if (theme === 'light' || theme === 'dark') document.documentElement.dataset.theme = theme;
}

/** Going back to the system's own theme forgets the choice, so the page follows the system again. */
export function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const next = currentTheme() === 'dark' ? 'light' : 'dark';
  if (next === systemTheme()) {
    delete dataset.theme;
    remove(KEY);
  } else {
    dataset.theme = next;
    write(KEY, next);
  }
}

export function currentTheme(): Theme {
  return THEMES.find((theme) => theme === document.documentElement.dataset.theme) ?? systemTheme();
}

function systemTheme(): Theme {
  return matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
}

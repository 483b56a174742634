// The library's names without its code. In the page this is data: see build/facts.ts.

export { ML_LIBRARY_NAMES } from '.';

// The page and its workers run this one script, so the built file holds the machines only once.

void (typeof document === 'undefined' ? import('./worker/worker') : import('./page'));

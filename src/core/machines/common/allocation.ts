/** What one entry of a list in the heap adds to `allocated`: the entry, and its link to the next. */
export const LINKED_CELLS = 2;

// The chain of machines from rewriting down to compiled code, in which each is one transformation
// away from the next. The page's comparison shows each pair with its note.

export interface Transformation {
  /** The ids of two machines. */
  readonly from: string;
  readonly to: string;
  readonly name: string;
  /** What changes, and what to look for when the two run side by side. */
  readonly note: string;
  readonly source: string;
}

export const DERIVATION: readonly Transformation[] = [
  {
    from: 'reduce',
    to: 'ck',
    name: 'Refocusing',
    note: 'Rewriting rebuilds the whole term after each reduction, then searches it again from the root; the CK machine keeps the context and searches on from where it is. Watch the context vanish at each plug on one side, and compare the frames walked.',
    source: 'Danvy 2004, §1.3 and §2; Biernacki 2005, §7.2.7 and §7.4.4',
  },
  {
    from: 'ck',
    to: 'cek-meta',
    name: 'Environments',
    note: 'A call no longer rewrites the function’s body: it notes the argument in an environment, and a variable is looked up when it is reached. The frames match one for one, but on one side the terms keep their variables, and a function becomes a closure.',
    source: 'Biernacki 2005, §7.4.3 and Theorem 7.2, which go from environments to substitution',
  },
  {
    from: 'cek-meta',
    to: 'cek-trail',
    name: 'The trail',
    note: 'Calling a continuation that control captured no longer copies its frames onto the caller’s: the caller’s context waits on a list, the trail. Step to such a call, and see one long context on one side, and the same frames in two pieces on the other.',
    source: 'Biernacki 2005, §10.3 to §10.5, Figures 10.1 and 10.2',
  },
  {
    from: 'cek-trail',
    to: 'am',
    name: 'Splitting static from dynamic data',
    note: 'Each frame is cut in two: what the program’s text fixes goes on a control stack, and its value or environment on a data stack. Look for one frame on one side as a row of two cells on the other, where the trail is also a tree of Hold and Append.',
    source: 'Fujii & Asai 2021, §4.3 and §4.5, Figure 1',
  },
  {
    from: 'am',
    to: 'vm',
    name: 'Compiling and flattening',
    note: 'The control stack depends only on the text, so it is compiled to a list of instructions before the run, and the trail’s tree is flattened to a list. The data stack stays much the same, but code pointers and return addresses stand for the frames.',
    source: 'Fujii & Asai 2021, §5.2 to §5.5, Figure 2',
  },
  {
    from: 'vm',
    to: 'flat',
    name: 'One stack in memory',
    note: 'The stack, the trail and the metacontinuation already lie in order, so they become one column of cells, and a pointer rp marks the nearest delimiter. The steps are the same. Watch a reset push two cells and move none, and a capture copy all that lies above rp.',
    source: 'Asai & Kitani 2010, §6; Fujii & Asai 2021, §6',
  },
  {
    from: 'flat',
    to: 'split',
    name: 'Leaving the cells where they lie',
    note: 'A capture no longer copies the region. It draws a line above it, and the stack goes on from there. A call copies only the top few frames, and the rest follow as the code returns into them. Step to a capture and to a call, and compare the cells copied.',
    source: 'Hieb, Dybvig & Bruggeman 1990',
  },
  {
    from: 'flat',
    to: 'fibers',
    name: 'A stack for each delimiter',
    note: 'Each region becomes a stack of its own, and the saved rp becomes its pointer to a parent. A capture cuts that pointer and a call sets it again, so no cell moves. The price is that a continuation can be called only once, unless each call copies it.',
    source: 'Sivaramakrishnan et al. 2021',
  },
];

// What Racket, Guile or R7RS has and this language lacks, so that it is refused by name.

import { short } from '../../common/source';

const MISSING: Readonly<Record<string, string>> = {
  'macros of this kind': `define-syntaxes define-splicing-syntax-class
    define-syntax-class syntax-id-rules syntax-case* make-set!-transformer
    make-variable-transformer sc-macro-transformer rsc-macro-transformer ir-macro-transformer
    define-match-expander cond-expand eval-when`,
  'expansion as a program runs': 'expand expand-once macroexpand macroexpand-1',
  "syntax objects outside a macro's definition": `syntax? identifier? syntax-e syntax->list
    syntax->datum datum->syntax free-identifier=? bound-identifier=? generate-temporaries format-id`,
  'dynamic binding but parameters': 'fluid-let make-fluid with-fluids',
  'exception handlers but those of Racket and R7RS': 'catch throw condition/report-string',
  'continuation barriers': 'call-with-continuation-barrier',
  'complex numbers': 'make-rectangular make-polar real-part imag-part magnitude angle',
  'mutable strings': 'string-set! string-fill! string-copy!',
  'records but struct and define-record-type': 'define-record define-structure',
  modules: 'define-library library load include',
  'classes, contracts or types': 'class new send :',
  'generators but generator and yield': 'infinite-generator sequence->generator',
  threads: 'thread sleep sync kill-thread make-channel channel-get channel-put make-semaphore',
  'ports but the output and strings': 'read-string read-u8 peek-u8 char-ready? write-u8',
  'clock, since every run must replay exactly': `time runtime current-seconds current-milliseconds
    current-inexact-milliseconds current-second current-jiffy`,
  'byte strings': 'bytes bytevector make-bytevector bytes? bytevector? string->utf8 utf8->string',
  'regular expressions': 'regexp pregexp',
  'multiple values of this kind': 'letrec-values match-define-values match-let-values',
  'functions of this kind': 'define* lambda* opt-lambda keyword-apply make-keyword-procedure',
  'sequences outside a for clause': 'in-range in-list in-naturals in-string',
  'loops of this kind': 'while',
  'tests of this kind': 'test-suite define-test-suite run-tests test/pred test/regexp',
};

/** Whole families of names. */
const FAMILIES: readonly (readonly [RegExp, string])[] = [
  [
    /^(hash-|hashq-|hashtable-|make-(immutable-|weak-)?hash|in-hash)/,
    'such function for hash tables',
  ],
  [/^(stream|promise|set)-/, 'such function for streams, promises or sets'],
  [/^for\*?\//, 'loops of this kind'],
  [/^match[-/]/, 'matching of this kind'],
  [/^(exn[:?-]|raise-|error-object)/, 'such exception or way to raise one'],
  [/^(bytes|bytevector)-/, 'byte strings'],
  [/^regexp-/, 'regular expressions'],
  [/^(thread|semaphore)-/, 'threads'],
  [/^continuation-(marks?|prompt)\b/, 'such function on marks or prompts'],
  [/^syntax-|->syntax$/, 'macros of this kind'],
  [/^check-(expect|match|within|error)/, 'tests of this kind'],
  [
    /^(open|close|call-with|with)-(in|out)put-|^(current|close|call-with|input|output)-.*port\??$/,
    'ports but the output and strings',
  ],
  [
    /^in-(vector|cycle|indexed|inclusive-range|producer|stream|generator|value|set|hash.*)$/,
    'sequences outside a for clause',
  ],
  [/^in-(sequences|parallel|lines|port|slice)$/, 'sequences of this kind'],
];

/** Known elsewhere, and easy enough to define or to do without. */
const OTHERS = `eval cut cute nand nor implies call-in-continuation
  write-shared vector-immutable vector->immutable-vector box-immutable struct->vector
  keyword? sequence? rationalize splitter call-with-immediate-continuation-mark`;

const words = (list: string): string[] => list.split(/\s+/);

const BY_NAME: ReadonlyMap<string, string> = new Map([
  ...words(OTHERS).map((name) => [name, `built-in ${name}`] as const),
  ...Object.entries(MISSING).flatMap(([feature, names]) =>
    words(names).map((name) => [name, name === feature ? name : `${feature} (${name})`] as const),
  ),
]);

/** Completes "shiftscope has no …". */
export function missingFeature(name: string): string | undefined {
  return BY_NAME.get(name);
}

/** Likewise, for a name that only looks like one of a family. */
export function missingFamily(name: string): string | undefined {
  const family = FAMILIES.find(([pattern]) => pattern.test(name))?.[1];
  return family && `${family} (${short(name)})`;
}

// What Racket, Guile or R7RS has and this language lacks, so that it is refused by name.

const MISSING: Readonly<Record<string, string>> = {
  macros: `define-syntax define-syntax-rule define-syntaxes define-macro defmacro let-syntax
    letrec-syntax syntax-rules syntax-case syntax-parse define-syntax-parser define-simple-macro
    define-for-syntax begin-for-syntax with-syntax`,
  'prompt tags': `make-continuation-prompt-tag default-continuation-prompt-tag make-prompt-tag
    default-prompt-tag call-with-continuation-prompt call/prompt abort-current-continuation abort/cc
    call-with-prompt abort-to-prompt continuation-prompt-available? new-prompt cupto set spawn
    splitter prompt-at reset-at prompt0-at reset0-at control-at shift-at control0-at shift0-at`,
  'prompts with handlers': '% fcontrol',
  'dynamic-wind': 'dynamic-wind',
  'continuation marks or barriers': `with-continuation-mark current-continuation-marks
    continuation-mark-set->list continuation-mark-set-first call-with-continuation-barrier`,
  parameters: 'make-parameter parameterize parameterize* fluid-let make-fluid with-fluids',
  'exception handlers': `with-handlers with-handlers* raise raise-continuable guard catch throw
    with-exception-handler call-with-exception-handler exn? exn:fail? exn-message error-object?
    error-object-message error-object-irritants raise-argument-error raise-user-error`,
  'multiple values': `call-with-values let-values let*-values letrec-values define-values
    set!-values receive partition split-at quotient/remainder floor/ truncate/ exact-integer-sqrt`,
  'floating-point numbers': 'exact->inexact inexact exp log sin cos tan asin acos atan pi',
  'mutable pairs':
    'set-car! set-cdr! list-set! append! reverse! mcons mcar mcdr set-mcar! set-mcdr!',
  'mutable strings': 'string-set! string-fill! string-copy!',
  'hash tables': `hash hasheq make-hash make-hasheq make-immutable-hash make-hash-table hash?
    hash-ref hash-ref! hash-set hash-set! hash-update hash-update! hash-has-key? hash-remove
    hash-remove! hash-keys hash-values hash-count hash-table-ref hash-table-set! in-hash`,
  records: 'define-record-type define-record define-structure struct-copy',
  modules: 'module module+ module* define-module define-library library load include',
  'classes, contracts or types': 'class new send define/contract define-type define-datatype :',
  'promises or streams': `delay force make-promise delay-force lazy cons-stream stream stream-cons
    stream-car stream-cdr stream-first stream-rest stream-null stream-null? stream-empty?
    empty-stream the-empty-stream stream->list`,
  'built-in generators': 'generator yield in-generator',
  threads: 'thread sleep make-channel make-semaphore',
  'input or ports': `read read-line read-char peek-char current-input-port current-output-port
    current-error-port open-input-file open-output-file open-input-string open-output-string
    get-output-string with-output-to-string call-with-output-string fprintf eprintf`,
  'clock or random numbers, since every run must replay exactly': `random time runtime
    current-seconds current-milliseconds current-inexact-milliseconds shuffle`,
  'byte strings': 'bytes bytevector make-bytevector string->utf8',
  'regular expressions': 'regexp regexp-match regexp-match? regexp-replace',
  'optional arguments': 'case-lambda define* lambda* opt-lambda',
  'sequences outside a for clause': 'in-range in-list in-naturals in-string in-vector',
  'loops but do, for and for/list': `for* for*/list for/fold for*/fold for/sum for/product for/and
    for/or for/first for/last for/vector for/hash while`,
  'pattern matching outside match':
    'match* match-define match-let match-let* match-lambda define/match',
  'unit tests': 'check-equal? check-eq? check-true check-false check-expect test-case',
};

/** Known elsewhere, and easy enough to define or to do without. */
const OTHERS = `eval begin0 local thunk cut assert curry curryr const negate fold fold-left
  fold-right reduce any every find findf memf assf count filter-map filter-not remove* remq
  remove-duplicates delete index-of list-index list-set argmin argmax add-between drop-right
  take-right takef dropf cartesian-product permutations string-split string-trim string-replace
  string-contains? string-prefix? string-suffix? build-string pretty-print bitwise-and bitwise-ior
  bitwise-xor arithmetic-shift`;

const words = (list: string): string[] => list.split(/\s+/);

const BY_NAME: ReadonlyMap<string, string> = new Map([
  ...words(OTHERS).map((name) => [name, name] as const),
  ...Object.entries(MISSING).flatMap(([feature, names]) =>
    words(names).map((name) => [name, name === feature ? name : `${feature} (${name})`] as const),
  ),
]);

/** Completes "shiftscope has no …". */
export function missingFeature(name: string): string | undefined {
  return BY_NAME.get(name);
}

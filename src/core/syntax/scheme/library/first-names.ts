// The names that the library and the keywords began with. A program that defines a later one for
// itself must be lowered as if the language did not have it, since links count its steps.

import { captureNamed, delimiterLevel, isLaterControl } from '../../../terms/operators';

const LIBRARY = `call/cc call-with-current-continuation call/ec call-with-escape-continuation call/comp
  call-with-composable-continuation abort map for-each andmap ormap append-map foldl foldr filter
  build-list build-vector compose sort member assoc vector-map vector-for-each string-map
  string-for-each eq? eqv? equal? not false? boolean? boolean=? procedure? continuation? void?
  eof-object? eof-object void identity values apply exit + * - / gcd lcm min max = < > <= >=
  quotient truncate-quotient remainder truncate-remainder modulo floor-remainder floor-quotient
  expt add1 1+ sub1 1- -1+ square sqr abs denominator floor ceiling round truncate numerator
  exact inexact->exact integer-sqrt sqrt number? integer? exact-integer? rational? real? complex?
  zero? positive? negative? even? odd? exact? inexact? number->string string->number cons first
  second third fourth fifth rest last pair? cons? null? empty? list? list list* cons* make-list
  range iota length reverse list-copy append flatten remove list-tail drop take list-ref memq
  memv assq assv char? char-alphabetic? char-numeric? char-whitespace? char-upper-case?
  char-lower-case? char-upcase char-downcase char-foldcase digit-value char->integer
  integer->char string? string make-string string-length string-ref substring string-copy
  string-append string-join string-upcase string-downcase string-foldcase string->list
  list->string symbol? symbol->string string->symbol gensym vector? vector make-vector
  vector-length vector-ref vector-set! vector-fill! vector-copy! vector-append vector-copy
  vector->list vector->string list->vector string->vector sequence->list box? box unbox set-box!
  display displayln write print writeln println newline write-char write-string printf
  flush-output flush-output-port force-output format ~a error null empty nil true false eof`;
const FAMILIES = /^c[ad]{1,4}r$|^((char|string)(-ci)?|symbol)(=|[<>]=?)\?$/;
const KEYWORDS = `define struct define-struct lambda λ let let* letrec letrec* set! begin if cond case
  when unless and or do for for/list match quote quasiquote`;

const NAMES: ReadonlySet<string> = new Set(`${LIBRARY} ${KEYWORDS}`.split(/\s+/));

export function isFirstName(name: string): boolean {
  return NAMES.has(name) || FAMILIES.test(name) || isFirstControl(name);
}

function isFirstControl(name: string): boolean {
  if (isLaterControl(name)) return false;
  return (
    name === 'let/cc' || name === 'let/ec' || !!captureNamed(name) || delimiterLevel(name) !== null
  );
}

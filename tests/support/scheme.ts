// Random Scheme programs that use every form. They mostly compute an integer, and print on the way.

import fc from 'fast-check';

/**
 * In a template, E stands for an expression, L for a list, D for a datum, and K for a capture
 * operator. `x`, `f` and `point` are always bound, and templates bind the first two again.
 */
const TEMPLATES = {
  E: [
    '(+ E E)',
    '(- E)',
    '(f E)',
    '(f (f E))',
    '(length L)',
    '(apply + L)',
    '(begin (write D) E)',
    '(begin (write L) E)',
    '(begin (set! x E) x)',
    '((lambda (x . more) (+ E (length more))) E E)',
    '((λ all (car all)) E)',
    '(let ([x E] [f (λ (x) E)]) (display x) E)',
    '(let* ([x E] [x E]) E)',
    '(let loop ([n 2] [x E]) (if (zero? n) x (loop (- n 1) E)))',
    '(letrec ([g (lambda (x) E)] [y E]) (display y) (g y))',
    '(let () (define ((g a) b) E) (define y E) (display y) ((g 1) y))',
    '(let ([|odd name| E] [list E]) (+ |odd name| list))',
    '(if (odd? E) E E)',
    '(cond [(odd? E) (display x) E] [(memv E L) => car] [(and (odd? x) E)] [else E])',
    '(case E [(0 1 a) E] [(2) (display x) E] [else E])',
    '(begin (when (odd? E) (display E)) (unless (odd? E) (display E)) E)',
    '(or (and (odd? E) (even? E) E) #f E)',
    '(do ([n 0 (+ n 1)] [x E]) ((= n 2) E) (display E))',
    '(begin (for ([x L] [n (in-naturals)] #:unless (odd? n)) (display E)) E)',
    "(match L ['() E] [(list x) #:when (odd? x) E] [(cons (? even? x) _) E] [(list-rest _ r) E])",
    '(match L [(list x x) E] [(list (or 0 1) xs ... x) (+ E (length xs))] [_ E])',
    '(match (point E L) [(point (? (λ (n) (> n 2)) x) _) E] [(point _ `(,x . ,_)) E] [_ E])',
    '(match (vector E D) [(vector x (? symbol?)) E] [(vector _ (list _ ...)) E] [_ E])',
    '(reset E)',
    '(prompt0 (display x) E)',
    '(reset0 (+ 1 (K f E)))',
    '(call/cc (lambda (f) E))',
    '(call-with-composable-continuation (begin (display x) (λ (k) E)))',
    '(let/cc f E)',
    '(abort E)',
  ],
  L: [
    "'(1 2 3)",
    'null',
    '(list E E)',
    '(cons E L)',
    '`(1 ,E ,@L)',
    '`(,E 2 . ,L)',
    '(map (λ (x) E) L)',
    '(filter odd? L)',
    '(for/list ([x (in-range (modulo E 3))] #:when (odd? E)) E)',
  ],
  D: [
    "'(a (b . c) #(1 #t) ())",
    "'|two words|",
    "''a",
    '"tab\\t \\"λ\\" \\\\"',
    '#\\space',
    '#\\(',
    '`(a ,E #(b ,E) `(c ,(d ,E)))',
    '`(,(void) ,eof)',
  ],
  K: ['shift', 'control', 'shift0', 'control0'],
};

const LEAVES = {
  ...TEMPLATES,
  E: ['x', 'x', '0', '1', '2', '-7'],
  L: ["'()", "'(1 2 3)"],
  D: ["'a"],
};

function texts(sort, depth) {
  return fc.constantFrom(...(depth > 0 ? TEMPLATES : LEAVES)[sort]).chain((template) => {
    const parts = template
      .split(/\b([ELDK])\b/)
      .map((part, i) => (i % 2 === 0 ? fc.constant(part) : texts(part, depth - 1)));
    return fc.tuple(...parts).map((filled) => filled.join(''));
  });
}

/** What `schemeExpressions` rely on. */
export const PRELUDE = '(struct point (x y))\n(define x 3)\n(define (f n) (* n 2))\n';

export const schemeExpressions = (depth) => texts('E', depth);

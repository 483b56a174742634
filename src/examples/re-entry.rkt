#lang racket
;; Calling a continuation undoes no set!.
(define again #f)
(define count 0)

(let ([x (call/cc (λ (k) (set! again k) 0))])
  (set! count (+ count 1))
  (if (< x 2) (again (+ x 1)) count))

;; title: call/cc and set!, in Scheme
;; group: call/cc
;; rank: 2
;; watch:
;;   Calling a continuation undoes no set!.
;; result: 3

#lang racket

(define again #f)
(define count 0)

(let ([x (call/cc (λ (k) (set! again k) 0))])
  (set! count (+ count 1))
  (if (< x 2) (again (+ x 1)) count))

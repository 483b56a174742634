;; title: an early exit
;; group: First steps
;; rank: 6
;; paper: Biernacki §2.1
;; watch:
;;   At a zero, watch what becomes of the
;;   pending products.
;; result: 0

#lang racket
(require racket/control)

(define (product xs)
  (match xs
    ['() 1]
    [(cons 0 _) (shift k 0)]
    [(cons x rest) (* x (product rest))]))

(reset (product '(2 3 4 0 5)))

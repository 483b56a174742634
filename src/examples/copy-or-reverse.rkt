;; title: copy or reverse
;; group: The four operators
;; rank: 1
;; paper: Biernacki §7.4.6
;; compare: shift, control
;; watch:
;;   Does the next capture take the pending x
;;   with it? One operator does.
;; result:
;;   shift: (1 2 3)
;;   control: (3 2 1)

#lang racket
(require racket/control)

(define (visit xs)
  (match xs
    ['() '()]
    [(cons x rest)
     (visit (shift k (cons x (k rest))))]))

(reset (visit '(1 2 3)))

;; title: a generator, in Scheme
;; group: Effects
;; rank: 3
;; menu: yes
;; watch:
;;   yield captures the rest of the loop,
;;   right through for-each.
;; result: 6

#lang racket
(require racket/control)

(define (yield x) (shift k (cons x k)))

(define (total step sum)
  (if (pair? step)
      (total ((cdr step))
             (+ sum (car step)))
      sum))

(total (reset (for-each yield '(1 2 3))) 0)

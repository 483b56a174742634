;; title: bit sequences
;; group: Backtracking
;; rank: 2
;; paper: Biernacki §2.5
;; watch:
;;   flip calls k twice. fail drops it, where
;;   two ones would be neighbours.
;; result:
;;   (0 0 0)
;;   (0 0 1)
;;   (0 1 0)
;;   (1 0 0)
;;   (1 0 1)

#lang racket
(require racket/control)

(define (flip) (shift k (k 0) (k 1)))
(define (fail) (shift k (void)))

(define (bits n before)
  (if (= n 0)
      '()
      (let ([bit (flip)])
        (when (= 1 bit before) (fail))
        (cons bit (bits (- n 1) bit)))))

(reset (displayln (bits 3 0)))

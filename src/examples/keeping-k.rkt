;; title: keeping k for later
;; group: First steps
;; rank: 5
;; watch:
;;   The reset ends, and k lives on in the
;;   heap.
;; result: 50

#lang racket
(require racket/control)

(define scale (reset (* 10 (shift k k))))

(+ (scale 2) (scale 3))

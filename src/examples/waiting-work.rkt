;; title: work that waits
;; group: First steps
;; rank: 1
;; watch:
;;   No control yet. Watch the work that waits
;;   on the stack for 3 + 4.
;; result: 15

#lang racket

(+ 1 (* 2 (+ 3 4)))

;; title: shift captures a context
;; group: Short terms from the papers
;; rank: 1
;; paper: Fujii and Asai §2
;; watch:
;;   c is the rest of the reset: add 4.
;; result: 15

#lang racket
(require racket/control)

(+ 1 (reset (+ (shift c (* 2 (c 3))) 4)))

;; title: shift0 reaches past a reset
;; group: Short terms from the papers
;; rank: 5
;; paper: Fujii and Asai §2
;; watch:
;;   The first shift0 removes the inner reset,
;;   so d is "add 1".
;; result: 8

#lang racket
(require racket/control)

(reset0
 (+ 1 (reset0
       (+ (shift0 c (shift0 d (* 2 (d 3))))
          4))))

;; title: shift spares its caller
;; group: Short terms from the papers
;; rank: 4
;; paper: Fujii and Asai §2
;; watch:
;;   Calling c sets a delimiter. Watch where
;;   the second capture stops.
;; result: 9

#lang racket
(require racket/control)

(+ 1 (reset
      (+ (shift c (* 2 (c 3)))
         (shift d 4))))

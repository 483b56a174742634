;; title: control reaches its caller
;; group: Short terms from the papers
;; rank: 3
;; paper: Fujii and Asai §2 and Appendix A
;; watch:
;;   Does d take the caller of c too?
;; result: 5

#lang racket
(require racket/control)

(+ 1 (prompt
      (+ (control c (* 2 (c 3)))
         (control d 4))))

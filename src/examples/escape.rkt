;; title: an escape with call/cc
;; group: call/cc
;; rank: 1
;; paper: Biernacki §2.2
;; watch:
;;   call/cc leaves the stack as it is.
;;   Calling k replaces it.
;; result: 6

#lang racket

(+ 1 (call/cc (λ (k) (* 10 (k 5)))))

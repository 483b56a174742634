;; title: shift from call/cc and a cell
;; group: call/cc
;; rank: 3
;; paper: Biernacki §9.A
;; watch:
;;   No delimiter is ever set. The cell, meta,
;;   does the work of the metacontinuation.
;; result: 21

#lang racket

(define meta #f)

(define (finish v) (meta v))

(define (my-reset thunk)
  (let* ([outer meta]
         [v (let/cc return
              (set! meta return)
              (finish (thunk)))])
    (set! meta outer)
    v))

(define (my-shift f)
  (let/cc k
    (finish
     (f (λ (v) (my-reset (λ () (k v))))))))

(+ 1 (my-reset
      (λ ()
        (* 2 (my-shift
              (λ (k) (k (k 5))))))))

;; title: samefringe, depth-first
;; group: Walking trees
;; rank: 1
;; paper: Biernacki §9.4.1
;; watch:
;;   Two walks take turns. Each stops at a
;;   leaf, and leaves its rest on the heap.
;; result: #t

#lang racket
(require racket/control)

(define (walk t)
  (cond [(pair? t) (walk (car t))
                   (walk (cdr t))]
        [else (shift k (cons t k))]))

(define (start t) (reset (walk t) 'end))
(define (next leaf) ((cdr leaf) #f))

(define (same? a b)
  (if (and (pair? a) (pair? b))
      (and (= (car a) (car b))
           (same? (next a) (next b)))
      (equal? a b)))

(same? (start '((1 . 2) . 3))
       (start '(1 . (2 . 3))))

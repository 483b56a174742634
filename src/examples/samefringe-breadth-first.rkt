;; title: samefringe, breadth-first
;; group: Walking trees
;; rank: 3
;; paper: Biernacki §9.4.2
;; watch:
;;   The subtrees still to visit queue up on
;;   the trail, and each leaf captures
;;   them.
;; result: #t

#lang racket
(require racket/control)

(define (walk t)
  (control k
    (cond [(pair? t) (k #f)
                     (walk (car t))
                     (walk (cdr t))]
          [else (cons t k)])))

(define (start t) (prompt (walk t)))
(define (next leaf)
  (prompt ((cdr leaf) 'end)))

(define (same? a b)
  (if (and (pair? a) (pair? b))
      (and (= (car a) (car b))
           (same? (next a) (next b)))
      (equal? a b)))

(same? (start '((2 . 3) . 1))
       (start '(1 . (2 . 3))))

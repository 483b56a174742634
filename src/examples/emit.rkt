;; title: emit with shift2
;; group: Normal forms and levels
;; rank: 4
;; paper: Biernacki §2.6
;; machine: hierarchy
;; watch:
;;   The search backtracks on level 1. What
;;   emit collects is safe on level 2.
;; result: (1 3 4)

(define (flip) (shift k (k #f) (k #t)))
(define (fail) (shift k (void)))
(define (emit x) (shift2 k (cons x (k #f))))

(define (maybe n) (if (flip) n 0))

(reset2
 (reset
  (let ([sum (+ (maybe 3) (maybe 1))])
    (if (= sum 0) (fail) (emit sum))))
 '())

;; title: a generator on fibers
;; group: Real runtimes
;; rank: 3
;; paper: Sivaramakrishnan et al. 2021
;; machine: fibers
;; watch:
;;   Each yield cuts one parent pointer, and
;;   each call sets it again. No cell moves,
;;   and each k is spent by its one call.
;; result: 6

(define (yield x) (shift0 k (cons x k)))

(define (walk n)
  (when (> n 0) (walk (- n 1)) (yield n)))

(define (total next)
  (if (null? next)
      0
      (+ (car next) (total ((cdr next) 0)))))

(total (reset0 (walk 3) '()))

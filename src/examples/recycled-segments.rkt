;; title: recycling segments
;; group: call/cc
;; rank: 4
;; paper: Danvy 1999 §5
;; machine: cps-recycle
;; watch:
;;   The first dive frees its segments, and
;;   the second reuses them. Its capture
;;   marks one as shared. The bit spreads
;;   down, and no more are freed.
;; result: 18

(define saved #f)
(define (dive n bottom)
  (if (= n 0)
      (bottom)
      (+ 1 (dive (- n 1) bottom))))
(define (stop) 0)
(define (save) (let/cc k (set! saved k) 0))

(+ (dive 9 stop) (dive 9 save))

;; title: one-shot coroutines
;; group: call/cc
;; rank: 5
;; paper: Danvy 1999 §5
;; machine: cps-one-shot
;; watch:
;;   Each switch sets one stack aside and
;;   spends the other. No frame is copied.
;; result: abab1

(define (switch to) (let/cc k (to k)))
(define (echo other)
  (display "b")
  (echo (switch other)))
(define (talk n other)
  (if (= n 0)
      0
      (begin (display "a")
             (talk (- n 1) (switch other)))))

(+ 1 (talk 2 echo))

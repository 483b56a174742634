;; title: a capture that copies nothing
;; group: Real runtimes
;; rank: 1
;; paper: Hieb, Dybvig and Bruggeman 1990
;; machine: split
;; watch:
;;   call/cc only draws a line. Calling k
;;   splits its record and copies the top.
;;   The rest follows at an underflow.
;; result: 106

(define (deep n)
  (if (= n 0)
      (call/cc (λ (k) (k 100)))
      (+ 1 (deep (- n 1)))))

(deep 6)

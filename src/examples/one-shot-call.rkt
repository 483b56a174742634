;; title: call/1cc takes a whole segment
;; group: Real runtimes
;; rank: 2
;; paper: Bruggeman, Waddell and Dybvig 1996
;; machine: split
;; watch:
;;   k owns the first segment, so calling
;;   it copies nothing. Then it is spent.
;; result: 103

(define (deep n)
  (if (= n 0)
      (call/1cc (λ (k) (* 2 (k 100))))
      (+ 1 (deep (- n 1)))))

(deep 3)

(define again #f)
(map (λ (x) (let/cc k (when (= x 2) (set! again k)) x)) '(1 2 3))
(again 20)
(define x (list (let/cc k (set! again k) 1)))
(again 2)
x

; expect: (1 2 3)
; expect: (1 20 3)
; expect: (2)

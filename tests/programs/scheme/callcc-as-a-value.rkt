(+ 1 (let/cc k (apply k '(2))))
(+ 1 (let/cc k (for-each k '(5 6)) 0))
(map call/cc (list (λ (k) 1) (λ (k) (k 2))))
(apply call/cc (list (λ (k) (k 3))))
(define callcc call-with-current-continuation)
(+ 1 (callcc (λ (k) (k 1))))
(call/cc procedure?)
(call/cc (λ ks ((car ks) 1)))

; expect: 3
; expect: 6
; expect: (1 2)
; expect: 3
; expect: 2
; expect: #t
; expect: 1

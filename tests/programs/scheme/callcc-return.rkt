(define (f return) (return 2) 3)
(f (lambda (x) x))
(call-with-current-continuation f)
(call/cc (begin (display "first ") f))
(+ 1 (let/ec out (for-each (λ (x) (when (negative? x) (out x))) '(1 -5 2)) 0))
(call/ec (λ (k) (* 2 (k 4))))
(map call/cc (list f f))
(((call/cc (λ (k) k)) (λ (x) x)) "HEY!")
(define call/cc call-with-current-continuation)
(call/cc (λ (k) (apply k '(9))))

; expect: 3
; expect: 2
; expect: first 2
; expect: -4
; expect: 4
; expect: (2 2)
; expect: "HEY!"
; expect: 9

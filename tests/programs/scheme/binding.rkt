(define x 1)
(let ([x 2] [y x]) (list x y))
(let* ([x 2] [y x] [x (+ x y)]) (list x y))
(letrec ([down (λ (n) (if (zero? n) limit (down (- n 1))))] [limit 7]) (down 3))
(let loop ([i 0] [seen '()]) (if (= i 3) seen (loop (+ i 1) (cons i seen))))
(let x ([y x]) y)
(let () (define x 5) x)
(define (counter) (let ([n 0]) (λ () (set! n (+ n 1)) n)))
(let ([a (counter)] [b (counter)]) (a) (list (a) (b)))
(set! x (+ x 1))
x

; expect: (2 1)
; expect: (4 2)
; expect: 7
; expect: (2 1 0)
; expect: 1
; expect: 5
; expect: (2 1)
; expect: 2

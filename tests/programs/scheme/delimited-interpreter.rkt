(struct closure (x body env))
(define (ev e env)
  (match e
    [(? symbol?) (cdr (assq e env))]
    [(? number? n) n]
    [`(lambda (,x) ,b) (closure x b env)]
    [`(,(and op (or '+ '*)) ,es ...) (apply (if (eq? op '+) + *) (map (λ (e) (ev e env)) es))]
    [`(let ([,xs ,es] ...) ,b) (ev b (append (map cons xs (map (λ (e) (ev e env)) es)) env))]
    [`(reset ,e) (reset (ev e env))]
    [`(shift ,k ,e) (shift c (ev e (cons (cons k c) env)))]
    [`(,f ,a)
     (match (ev f env)
       [(closure x b env2) (ev b (cons (cons x (ev a env)) env2))]
       [(? procedure? k) (k (ev a env))])]
    [else (error 'ev "bad ~a" e)]))
(ev '(let ([a 1] [b 2]) (+ a (reset (* b (shift k (k (k 3))))))) '())
(ev '(lambda (x) x) '())

; expect: 13
; expect: #<closure>

(define meta (λ (v) (error "no reset")))
(define (abort thunk) (let ([v (thunk)]) (meta v)))
(define (reset* thunk)
  (let ([outer meta])
    (call/cc (λ (k) (set! meta (λ (v) (set! meta outer) (k v))) (abort thunk)))))
(define (shift* f) (call/cc (λ (k) (abort (λ () (f (λ (v) (reset* (λ () (k v))))))))))
(+ 1 (reset* (λ () (* 2 (shift* (λ (k) (k (k 10))))))))

; expect: 41

(define (walk tree)
  (cond [(null? tree) 'done]
        [(pair? tree) (walk (car tree)) (walk (cdr tree))]
        [else (shift k (cons tree k))]))
(define (same-fringe? a b)
  (let compare ([a (reset (walk a) 'done)] [b (reset (walk b) 'done)])
    (match (list a b)
      [(list (cons x j) (cons x k)) (compare (j #f) (k #f))]
      ['(done done) #t]
      [_ #f])))
(list (same-fringe? '(1 (2 3)) '((1 2) 3)) (same-fringe? '(1 2) '(1 (3))))

; expect: (#t #f)

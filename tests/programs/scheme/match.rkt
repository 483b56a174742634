(struct node (left right))
(define (small? n) (and (number? n) (< n 10)))
(define (describe v)
  (match v
    [0 'zero]
    ["s" 'string]
    ['() 'empty]
    [(? small? (? even? n)) (list 'small-even n)]
    [(? symbol? s) s]
    [(node (node a _) b) (list a b)]
    [(vector a b) (+ a b)]
    [(list a a) 'twins]
    [(or (list 'l x) (list x 'r)) x]
    [`(sum ,@rest) rest]
    [(list (? small? ns) ...) (apply + ns)]
    [(list first middle ... 'end) middle]
    [(list-rest a b c) #:when (number? c) (list a b c)]
    [(and whole (cons _ _)) (length whole)]
    [_ 'other]))
(map describe '(0 "s" () 4 5 name (x x) (l 1) (2 r) (sum 1 2) (1 2 3) (a b c end) (1 2 . 3) (a b)))
(list (describe (node (node 1 2) 3)) (describe (vector 1 2)))
(match '(let ((a 1) (b 2)) c) [`(let ((,names ,values) ...) ,body) (list names values body)])

; expect: (zero string empty (small-even 4) other name twins 1 2 (1 2) 6 (b c) (1 2 3) 2)
; expect: ((1 3) 3)
; expect: ((a b) (1 2) c)

(struct point (x y) #:transparent)
(struct cell (content) #:mutable)
(struct half ([open #:mutable] shut))
(define-struct leaf (value))
(point 1 "a")
(list (point? (point 1 2)) (point? 1) (point-y (point 1 2)) (leaf-value (make-leaf 3)))
(define c (cell 1))
(set-cell-content! c 2)
(list c (cell-content c))
(list (equal? (point 1 2) (point 1 2)) (equal? (cell 1) (cell 1)))
(let ([h (half 1 2)]) (set-half-open! h 5) (half-open h))
(let () (struct local (a)) (match (local 7) [(local a) a]))

; expect: #(struct:point 1 "a")
; expect: (#t #f 2 3)
; expect: (#<cell> 2)
; expect: (#t #f)
; expect: 5
; expect: 7

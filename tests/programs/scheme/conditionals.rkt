(list (and) (and 1) (and 1 2) (and #f (car '())) (or) (or #f 2) (or 1 (car '())))
(list (if 0 'yes 'no) (if '() 'yes 'no) (when #f 1) (unless #f 1 2))
(define (sort-of x)
  (cond [(assv x '((1 . one))) => cdr]
        [(memv x '(2 3))]
        [(> x 10) (display "big ") 'many]
        [else 'few]))
(map sort-of '(1 2 5 11))
(list (cond [#f 1]))
(map (λ (x) (case x [(1 2) 'low] [(a "s" #\c) 'odd] [((1)) 'list] [else 'other])) '(2 a "s" (1) 9))
(list (case 1 [(2) 'two]))

; expect: (#t 1 2 #f #f 2 1)
; expect: (yes yes #<void> 2)
; expect: big (one (2 3) few many)
; expect: (#<void>)
; expect: (low odd odd list other)
; expect: (#<void>)

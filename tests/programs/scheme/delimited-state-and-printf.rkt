(define (get) (shift k (λ (s) ((k s) s))))
(define (put! v) (shift k (λ (s) ((k (void)) v))))
(define (run th s) ((reset (let ([r (th)]) (λ (s) (cons r s)))) s))
(run (λ () (put! (+ (get) 1)) (put! (* 2 (get))) (get)) 4)
(define (fmt f) (shift k (λ (x) (k (f x)))))
(((reset (string-append "a" (fmt number->string) "b" (fmt symbol->string))) 1) 'c)

; expect: (10 . 10)
; expect: "a1bc"

(* 2 (reset (+ 1 (shift k (k (k 5))))))
(reset (begin (shift k (cons 1 (k (void)))) (shift k (cons 2 (k (void)))) null))
(prompt (+ 2 (control k (k (control j 6)))))
(reset0 (cons 1 (reset0 (cons 2 (shift0 k (shift0 j (k (j '()))))))))
(prompt0 (+ 1 (prompt0 (* 2 (control0 k (k (k 3)))))))
(prompt (+ 1 (call-with-composable-continuation (λ (k) (k (k 1))))))
(prompt (+ 1 (abort 5)))
(prompt (for-each abort '(1 2)))
(+ 1 (reset (* 2 (call/cc (λ (k) (+ 100 (k 4)))))))
(reset (define a (shift k (list (k 1) (k 2)))) (* a 10))

; expect: 14
; expect: (1 2)
; expect: 6
; expect: (2 1)
; expect: 13
; expect: 4
; expect: 5
; expect: 1
; expect: 9
; expect: (10 20)

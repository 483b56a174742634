(define left 20)
(let/cc stop
  (define (show c) (when (zero? left) (stop (newline))) (set! left (- left 1)) (display c))
  (let* ((yin ((lambda (cc) (show #\@) cc) (call-with-current-continuation (lambda (c) c))))
         (yang ((lambda (cc) (show #\*) cc) (call-with-current-continuation (lambda (c) c)))))
    (yin yang)))

; expect: @*@**@***@****@*****

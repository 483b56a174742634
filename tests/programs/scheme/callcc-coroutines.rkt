(define *queue* '())
(define (enqueue x) (set! *queue* (append *queue* (list x))))
(define (dequeue) (let ((x (car *queue*))) (set! *queue* (cdr *queue*)) x))
(define (fork thunk) (call/cc (lambda (k) (enqueue k) (thunk))))
(define (yield) (call/cc (lambda (k) (enqueue k) ((dequeue)))))
(define (finish) (if (null? *queue*) (newline) ((dequeue))))
(define (worker name)
  (lambda () (do ((n 0 (+ n 1))) ((= n 2) (finish)) (printf "~a~a " name n) (yield))))
(let () (fork (worker 'a)) (fork (worker 'b)) (let wait () (unless (null? *queue*) (yield) (wait))))

; expect: a0 b0 a1 b1 

#lang racket/base
;; One yield in Racket. Takes a depth and a number of yields, and prints the CPU seconds.

(define depth (string->number (vector-ref (current-command-line-arguments) 0)))
(define yields (string->number (vector-ref (current-command-line-arguments) 1)))

(define tag (make-continuation-prompt-tag))
(define (yield)
  (call-with-composable-continuation (λ (k) (abort-current-continuation tag k)) tag))
(define (resume k) (call-with-continuation-prompt k tag values))

(define (deep d f) (if (= d 0) (f) (+ 1 (deep (- d 1) f))))
(define (loop n) (if (= n 0) 0 (begin (yield) (loop (- n 1)))))
(define (producer) (deep depth (λ () (loop yields))))

(define start (current-process-milliseconds))
(let drive ([next (resume producer)] [resumed 0])
  (cond [(procedure? next) (drive (resume next) (+ resumed 1))]
        [(not (and (= next depth) (= resumed yields))) (error "wrong result")]))
(display (/ (- (current-process-milliseconds) start) 1000.0))

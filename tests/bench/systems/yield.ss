;; One yield in Chez Scheme. Takes call/cc or call/1cc, a depth and a number of yields, and prints
;; the CPU seconds. With no delimiter, a round trip is two captures and two throws.

(import (chezscheme))

(define arguments (command-line-arguments))
(define capture (if (string=? (car arguments) "call/1cc") call/1cc call/cc))
(define depth (string->number (cadr arguments)))
(define yields (string->number (caddr arguments)))

(define driver #f)
(define (yield) (capture (lambda (k) (driver k))))
(define (resume k) (capture (lambda (here) (set! driver here) (k #f))))

(define (deep d f) (if (= d 0) (f) (+ 1 (deep (- d 1) f))))
(define (loop n) (if (= n 0) 0 (begin (yield) (loop (- n 1)))))
(define (producer _)
  (let ([result (deep depth (lambda () (loop yields)))])
    (driver result)))

(define start (cpu-time))
(let drive ([next (resume producer)] [resumed 0])
  (if (procedure? next)
      (drive (resume next) (+ resumed 1))
      (assert (and (= next depth) (= resumed yields)))))
(display (/ (- (cpu-time) start) 1000.0))

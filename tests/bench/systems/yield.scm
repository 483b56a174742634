;; One yield in Guile. Takes a depth and a number of yields, and prints the CPU seconds.

(define depth (string->number (cadr (command-line))))
(define yields (string->number (caddr (command-line))))

(define tag (make-prompt-tag))
(define (yield) (abort-to-prompt tag))
(define (resume k) (call-with-prompt tag k (lambda (k) k)))

(define (deep d f) (if (= d 0) (f) (+ 1 (deep (- d 1) f))))
(define (loop n) (if (= n 0) 0 (begin (yield) (loop (- n 1)))))
(define (producer) (deep depth (lambda () (loop yields))))

(define start (get-internal-run-time))
(let drive ((next (resume producer)) (resumed 0))
  (cond ((procedure? next) (drive (resume next) (+ resumed 1)))
        ((not (and (= next depth) (= resumed yields))) (error "wrong result"))))
(display (/ (- (get-internal-run-time) start) 1.0 internal-time-units-per-second))

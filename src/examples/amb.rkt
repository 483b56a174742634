;; title: amb
;; group: Backtracking
;; rank: 1
;; paper: Biernacki §2.5
;; watch:
;;   amb runs the rest of the search once for
;;   each choice.
;; result: ((2 5) (3 4))

#lang racket
(require racket/control)

(define (amb . choices)
  (shift k (append-map k choices)))

(reset
 (let* ([a (amb 2 3)]
        [b (amb 4 5)])
   (if (= (+ a b) 7) `((,a ,b)) '())))

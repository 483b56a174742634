#lang racket
(require racket/control)
#| A comment, #| nested |#, with a ) in it. |#
#;(skipped 1.5 #:too) #;#;a b
'(a . b)
'(a . (b . (c)))
'[a {b} #;c]
''a
'(1+ -1+ + - ... -5 +7 #xff #b101 a.b |two words| || |12|)
(list #t #f #true #false)
(list #\a #\space #\newline #\( #\; #\λ #\u3bb #\nul #\")
"tab\t, quote\", backslash\\, \u3bb, \x41 and \101"
#(1 a (b "c"))
(display '("a" #\b (|c d|) #("e")))

; expect: (a . b)
; expect: (a b c)
; expect: (a (b))
; expect: (quote a)
; expect: (1+ -1+ + - ... -5 7 255 5 a.b |two words| || |12|)
; expect: (#t #f #t #f)
; expect: (#\a #\space #\newline #\( #\; #\λ #\λ #\nul #\")
; expect: "tab\t, quote\", backslash\\, λ, A and A"
; expect: #(1 a (b "c"))
; expect: (a b (c d) #(e))

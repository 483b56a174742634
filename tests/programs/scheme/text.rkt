(list (string-length "a😀b") (string-ref "a😀b" 1) (substring "a😀bc" 1 3) (substring "abc" 1))
(list (string-append) (string-append "a" "b") (string #\a #\b) (make-string 2 #\z) (string-join '("a" "b") ", "))
(list (string->list "ab") (list->string '(#\a)) (string->symbol "a b") (symbol->string 'a))
(list (string<? "a" "ab" "b") (string=? "a" "b") (string-ci=? "a" "A") (string-upcase "straße"))
(list (char->integer #\a) (integer->char 955) (char-upcase #\a) (char<? #\a #\b) (char-ci=? #\a #\A))
(list (char-alphabetic? #\é) (char-numeric? #\1) (char-whitespace? #\tab) (char-upper-case? #\a))
(list (eq? (gensym) (gensym)) (eq? 'a (string->symbol "a")) (symbol? (gensym 'x)))
(format "~a ~s ~v ~~ ~b ~x ~c~n" "a" "b" 1 5 255 #\c)
(printf "~A and ~S~%" '("x") '("x"))
(writeln "w")
(displayln (~a 1 "b" 'c))
(write-string "four")

; expect: (3 #\😀 "😀b" "bc")
; expect: ("" "ab" "ab" "zz" "a, b")
; expect: ((#\a #\b) "a" |a b| "a")
; expect: (#t #f #t "STRASSE")
; expect: (97 #\λ #\A #t #t)
; expect: (#t #t #t #f)
; expect: (#f #t #t)
; expect: "a \"b\" 1 ~ 101 ff c\n"
; expect: (x) and ("x")
; expect: "w"
; expect: 1bc
; expect: four4

(list (string 'a) (string :k) (string nil) (string #\x) (symbol-name '|a b|) (intern "Car") (intern "K" :keyword) (intern "NIL")) ;=> ("A" "K" "NIL" "x" "a b" |Car| :K NIL)
(string 1) ;=> error
(list '|a b| '|123| '|1.5| '|| '|a\|b| 'a\b '1+ ':|x| 'cl:car "say \"hi\" \\" #\a #\Space #\Newline) ;=> (|a b| |123| |1.5| || |a\|b| |Ab| 1+ :|x| CAR "say \"hi\" \\" #\a #\  #\Newline)
(list (string-upcase "aé") (string-downcase 'ab) (string-capitalize "sodium CHLORIDE, di-ethyl 2nd it's") (string-upcase "abc" :start 1 :end 2)) ;=> ("AÉ" "ab" "Sodium Chloride, Di-Ethyl 2nd It'S" "aBc")
(list (string-trim " ()" " (a b) ") (string-left-trim '(#\a) "aab") (string-right-trim "b" "abb") (string-trim "a" "aa")) ;=> ("a b" "b" "a" "")
(list (string= "a" 'a) (string= "A" 'a) (string-equal "a" 'a) (string= "has-part" "has" :end1 3) (string< "abc" "abd") (string< "b" "a") (string<= "a" "a") (string/= "a" "ab") (string-lessp "a" "B") (string> "ab" "a")) ;=> (NIL T T T 2 NIL 1 1 0 1)
(list (char "owl" 0) (aref "owl" 1) (make-string 2 :initial-element #\x)) ;=> (#\o #\w "xx")
(char "" 0) ;=> error
(list (char= #\a #\a) (char< #\a #\b #\c) (char-equal #\a #\A) (char-code #\A) (code-char 97) (char-upcase #\a) (char-downcase #\A) (digit-char 7)) ;=> (T T T 65 #\a #\A #\a #\7)
(list (alpha-char-p #\1) (alphanumericp #\1) (digit-char-p #\7) (digit-char-p #\a) (digit-char-p #\a 16) (lower-case-p #\a) (both-case-p #\-)) ;=> (NIL T 7 NIL 10 T NIL)
(parse-integer " -42 ") ;=> -42, 5
(parse-integer "12kg" :junk-allowed t) ;=> 12, 2
(parse-integer "kg" :junk-allowed t) ;=> NIL, 0
(parse-integer "xff" :start 1 :radix 16) ;=> 255, 3
(parse-integer "1.5") ;=> error
(read-from-string "(a 1.5) b") ;=> (A 1.5), 8
(read-from-string "abc def") ;=> ABC, 4
(read-from-string "" nil 'none) ;=> NONE, 0
(read-from-string "(a") ;=> error
(list (princ-to-string '("a" :b |c| #\d)) (prin1-to-string '("a" :b |c| #\d)) (write-to-string 1.5) (princ-to-string ''a)) ;=> ("(a B c d)" "(\"a\" :B |c| #\\d)" "1.5" "(QUOTE A)")
(with-output-to-string (s) (princ 1 s) (fresh-line s) (fresh-line s) (write-string "a" s) (write-char #\b s) (terpri s) (write-line "c" s) (print "d" s) (format s "~&e")) ;=> "1\nab\nc\n\n\"d\" \ne"
(with-output-to-string (*standard-output*) (princ 'a) (format t "~a" 'b) (terpri)) ;=> "AB\n"

;;; format
(format nil "~a ~s ~a ~s ~:a~%~~~2%" "x" "x" '(:k "s") '|low| nil) ;=> "x \"x\" (K s) |low| ()\n~\n\n"
(format nil "[~5a][~5@a][~5,,,'*a][~va][~,,2a][~5,3a]" 'a 'b 'c 3 'd 'e 'f) ;=> "[A    ][    B][C****][D  ][E  ][F      ]"
(format nil "~d ~5d ~5,'0d ~:d ~@d ~d ~,,'.,2:d ~b ~o ~x ~3r ~d" 1 2 3 -1234567 5 1.5 12345 5 8 255 5 "s") ;=> "1     2 00003 -1,234,567 +5 1.5 1.23.45 101 10 FF 12 s"
(format nil "~r, ~r, ~r, ~:r, ~:r, ~:r, ~@r" 0 -21 1234567 1 40 112 1994) ;=> "zero, negative twenty-one, one million two hundred thirty-four thousand five hundred sixty-seven, first, fortieth, one hundred twelfth, MCMXCIV"
(format nil "~d cat~:p, ~d cat~:p, ~d fl~:@p, ~d fl~:@p" 1 2 1 0) ;=> "1 cat, 2 cats, 1 fly, 0 flies"
(format nil "~c ~:c ~@c" #\a #\Space #\a) ;=> "a Space #\\a"
(format nil "~f ~f ~f ~f ~f ~f ~f" 1.5 3 1/4 1e10 1e-5 0.0 2.5d0) ;=> "1.5 3.0 0.25 10000000000.0 0.00001 0.0 2.5"
(format nil "~,2f ~,2f ~,2f ~,0f ~,1f ~,10f ~,2f ~,2f ~,2@f ~,2f" 3.14159 2.675 0.999 2.7 0.25 0.1 -0.001 0.0 1 'a) ;=> "3.14 2.67 1.00 3. 0.3 0.1000000000 -0.00 0.00 +1.00 A"
(format nil "[~8,2f][~3,2f][~4f][~6f][~2,1f][~3,1,,'*f][~6,1,,,'0f][~,1,2f][~3f]" 3.14159 0.5 3.14159 1.5 123.45 123.45 1.5 0.256 1234.5) ;=> "[    3.14][.50][3.14][   1.5][123.4][***][0001.5][25.6][1235.]"
(format nil "~e ~e ~,2e ~,2e ~10,1e ~,1,2e ~e" 1234.5 0.001 1234.5 9.999 -5.0 1.0 1d10) ;=> "1.2345e+3 1.0e-3 1.23e+3 10.00e+0    -5.0e+0 1.0e+00 1.0d+10"
(format nil "~$ ~$ ~3$ ~2,4,10$ ~@$" 3.14159 0.5 2 -1.5 1) ;=> "3.14 0.50 2.000   -0001.50 +1.00"
(format nil "~{~a~^, ~}|~{~a=~a ~}|~:{~a-~a;~}|~2{~a~}|~{x~:}|~@{~a~^+~}" '(1 2) '(a 1 b 2) '((1 2) (3 4)) '(1 2 3) nil 5 6) ;=> "1, 2|A=1 B=2 |1-2;3-4;|12|x|5+6"
(format nil "~:{~a~:^,~}|~{~}" '((1) (2)) "<~a>" '(1 2)) ;=> "1,2|<1><2>"
(format nil "~{~a~#[~; and ~:;, ~]~}" '(a b c)) ;=> "A, B and C"
(format nil "~[a~;b~]~[a~;b~]~[a~:;z~]~:[no~;yes~]~@[<~a>~]~@[<~a>~]" 1 5 5 nil 3 nil) ;=> "bzno<3>"
(format nil "~(~a~) ~:(~a~) ~@(~a~) ~:@(~a~)" "AB CD" "ab cd" "ab CD" "ab") ;=> "ab cd Ab Cd Ab cd AB"
(format nil "a~&b~%~&c~5td~2te~3@tf~4,4tg") ;=> "a\nb\nc    d e   f    g"
(format nil "~a~*~a~:*~a~0@*~a ~? ~a" 1 "~a" '(3)) ;=> error
(format nil "~a~*~a~:*~a ~? ~@? ~a" 1 2 3 "<~a>" '(4) "[~a]" 5 6) ;=> "133 <4> [5] 6"
(format nil "one ~
             two~^ three") ;=> "one two"
(format nil "~a") ;=> error
(format nil "~q") ;=> error
(format nil "~{~a" '(1)) ;=> error
(format nil "~") ;=> error
(list (format nil "a~1,2,3^b") (format nil "a~1,5,3^b")) ;=> ("a" "ab")
(format nil "~5d" "ab") ;=> "ab"
(format nil "~e ~e ~e ~e ~e ~e ~,3e" 42.05 9.7e-7 1.09e15 0.7d0 2.0746d9 0.0 1.2345) ;=> "4.2049998e+1 9.6999997e-7 1.09000005e+15 6.999999999999998d-1 2.0746000000000003d+9 0.0e+0 1.235e+0"

# Answers recorded from the original KM 2.5.45.
tests:
  - name: a string from a query is not the equal one in a Lisp table
    steps:
      - query: (SETQ *RATES* '(("food" 7) ("tools" 19)))
        expect: (("food" 7) ("tools" 19))
      - query: '(every Item has (rate (#''(LAMBDA () (SECOND (ASSOC (KM-UNIQUE ''(the kind of Self)) *RATES*))))) (found (#''(LAMBDA () (SECOND (ASSOC (KM-UNIQUE ''(the kind of Self)) *RATES* :TEST #''EQUAL))))))'
        expect: (Item)
      - query: (the rate of (a Item with (kind ("tools"))))
        expect: NIL
      - query: (the found of (a Item with (kind ("tools"))))
        expect: (19)
      - query: (#'(LAMBDA () (SECOND (ASSOC (CAAR *RATES*) *RATES*))))
        expect: (7)
  - name: a string from a query is no key of CASE, nor of a hash table
    steps:
      - query: (*Saw has (kind ("tools")))
        expect: (*Saw)
      - query: (#'(LAMBDA () (CASE (KM-UNIQUE '(the kind of *Saw)) ("tools" 1) (T 2))))
        expect: (2)
      - query: (#'(LAMBDA () (LET ((H (MAKE-HASH-TABLE))) (SETF (GETHASH "tools" H) 1) (GETHASH (KM-UNIQUE '(the kind of *Saw)) H 0))))
        expect: (0)
  - name: a string from a query is itself
    steps:
      - query: (*Saw has (kind ("tools" "metal")))
        expect: (*Saw)
      - query: (#'(LAMBDA () (LET ((L (KM0 '(the kind of *Saw)))) (LIST (POSITION (SECOND L) L) (LENGTH (MEMBER (FIRST L) L))))))
        expect: (1 2)
  - name: a string in a rule is one object for every instance
    steps:
      - query: (SETQ *SEEN* NIL)
        expect: NIL
      - query: (every Box has (count (#'(LAMBDA () (KM0 'Self) (LENGTH (PUSHNEW "box" *SEEN*))))))
        expect: (Box)
      - query: (the count of (a Box))
        expect: (1)
      - query: (the count of (a Box))
        expect: (1)
  - name: Lisp may change the answer to a query
    steps:
      - query: (*Pile has (size (3 1 2)))
        expect: (*Pile)
      - query: '(#''(LAMBDA () (LIST (CONS '':seq (SORT (KM0 ''(the size of *Pile)) #''<)))))'
        expect: ((:seq 1 2 3))
      - query: (the first of (the size of *Pile))
        expect: (3)
  - name: an instance's expressions keep their marks
    steps:
      - query: (every Car has (part ((a Wheel with (tyre ((a Tyre) (the size of Self) (must-be-a Thing)))))))
        expect: (Car)
      - query: (*Herbie has (instance-of (Car)))
        expect: (*Herbie)
      - query: (EVAL '(KM-FORMAT NIL "~a" (GET-VALS (KM-UNIQUE '(the part of *Herbie)) 'tyre)))
        expect: ("((a Tyre (@ *Herbie Car part Wheel tyre)) (the size of *Herbie (@ *Herbie Car part Wheel tyre)) (must-be-a Thing (@ *Herbie Car part Wheel (tyre must-be-a))))")
      - query: (*Van has (size ((1 + 2 [Sum]))))
        expect: (*Van)
      - query: (EVAL '(KM-FORMAT NIL "~a" (GET-VALS '*Van 'size)))
        expect: ("((1 + 2 (comm [Sum] *Van)))")
  - name: what KM prints goes to the standard output that Lisp has bound
    steps:
      - query: (#'(LAMBDA () (STRING-TRIM '(#\Newline) (WITH-OUTPUT-TO-STRING (*STANDARD-OUTPUT*) (KM0 '(format t "hello"))))))
        expect: ("hello")
  - name: a function that KM only offers may be defined again, and any may be defined locally
    steps:
      - query: (EVAL '(DEFUN ORIFY (X) (* 2 X)))
        expect: (ORIFY)
      - query: (#'(LAMBDA () (FLET ((KM-NAME (X) (+ X 1))) (KM-NAME (ORIFY 2)))))
        expect: (5)
      - query: (#'(LAMBDA () (IF (FBOUNDP 'SINGLETONP) 1 2)))
        expect: (1)
  - name: the prefixes that KM's reader takes
    steps:
      - query: (:seq CL-USER::a CL:CAR KEYWORD:b)
        expect: ((:seq a CAR :b))
      - query: '(#:a = #:a)'
        expect: NIL
      - query: (#'(LAMBDA () (INTERN "Car" *KM-PACKAGE*)))
        expect: (Car)

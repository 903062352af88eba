# Answers recorded from the original KM 2.5.45.
tests:
  - name: a lambda returns a list of values or a single value
    steps:
      - query: (#'(LAMBDA () (LIST 1 "two" '*Three)))
        expect: (1 "two" *Three)
      - query: (#'(LAMBDA () 7))
        expect: (7)
      - query: (#'(LAMBDA () NIL))
        expect: NIL
      - query: (FUNCTION (LAMBDA NIL (QUOTE Word)))
        expect: (Word)
  - name: a lambda that tests returns upper-case T
    steps:
      - query: (#'(LAMBDA () (> 2 1)))
        expect: (T)
      - query: (if (#'(LAMBDA () (> 1 2))) then *Yes else *No)
        expect: (*No)
  - name: a lambda returns structured values
    steps:
      - query: (#'(LAMBDA () (LIST (CONS ':seq (LIST 1 2)) (LIST ':pair 3 '*Metre))))
        expect: ((:seq 1 2) (:pair 3 *Metre))
  - name: a lambda that returns an unevaluated expression is an error
    steps:
      - query: (#'(LAMBDA () (LIST '(a Dog))))
        error: true
  - name: Self is substituted in a lambda
    steps:
      - query: (every Tank has (spare (#'(LAMBDA () (- (KM-UNIQUE0 '(the capacity of Self)) (KM-UNIQUE0 '(|the| |level| |of| |Self|)))))))
        expect: (Tank)
      - query: (the spare of (a Tank with (capacity (50)) (level (20))))
        expect: (30)
      - query: (the spare of (a Tank with (capacity (9)) (level (1))))
        expect: (8)
  - name: It and variables are substituted in a lambda
    steps:
      - query: (forall (:set 1 2) (#'(LAMBDA () (+ 10 It))))
        expect: (11 12)
      - query: (forall ?w in (:set "ab" "cde") (#'(LAMBDA () (LENGTH (KM-UNIQUE0 '|?w|)))))
        expect: (2 3)
      - query: ((?n == 4) and (#'(LAMBDA () (EXPT 2 ?n))))
        expect: (16)
  - name: a lambda inside arithmetic and paths
    steps:
      - query: (*Ann has (age (30)))
        expect: (*Ann)
      - query: (1 + (#'(LAMBDA () 2)))
        expect: (3)
      - query: (the age of (#'(LAMBDA () '*Ann)))
        expect: (30)
      - query: (the2 of (#'(LAMBDA () '((:pair 1 2)))))
        expect: (2)
  - name: a lambda's result is cached and gets inverses
    steps:
      - query: (SETQ *CALLS* 0)
        expect: (0)
      - query: (every Cat has (owner (#'(LAMBDA () (SETF *CALLS* (+ *CALLS* 1)) '*Ann))))
        expect: (Cat)
      - query: (*Tom has (instance-of (Cat)))
        expect: (*Tom)
      - query: (the owner of *Tom)
        expect: (*Ann)
      - query: (the owner of *Tom)
        expect: (*Ann)
      - query: (the owner-of of *Ann)
        expect: (*Tom)
      - query: (EVAL '*CALLS*)
        expect: (1)
  - name: a lambda in a constraint sees TheValue
    steps:
      - query: (every Die has (roll ((constraint (#'(LAMBDA () (< (KM-UNIQUE0 '|TheValue|) 7)))))))
        expect: (Die)
      - query: (the roll of (a Die with (roll (6))))
        expect: (6)
      - query: (the roll of (a Die with (roll (7))))
        error: true
  - name: a lambda in a set constraint sees TheValues
    steps:
      - query: (every Hand has (cards ((set-constraint (#'(LAMBDA () (< (LENGTH (KM0 '|TheValues|)) 3)))))))
        expect: (Hand)
      - query: (the cards of (a Hand with (cards (*Ace *King))))
        expect: (*Ace *King)
      - query: (the cards of (a Hand with (cards (*Ace *King *Queen))))
        error: true
  - name: KM0 returns a list and KM-UNIQUE0 one value
    steps:
      - query: (*Ann has (pets (*Tom *Rex)) (age (30)))
        expect: (*Ann)
      - query: (#'(LAMBDA () (LENGTH (KM0 '(the pets of *Ann)))))
        expect: (2)
      - query: (#'(LAMBDA () (LISTP (KM0 '(the age of *Ann)))))
        expect: (T)
      - query: (#'(LAMBDA () (NUMBERP (KM-UNIQUE0 '(the age of *Ann)))))
        expect: (T)
      - query: (#'(LAMBDA () (NULL (KM-UNIQUE0 '(the height of *Ann)))))
        expect: (T)
      - query: (#'(LAMBDA () (KM-UNIQUE0 '(the pets of *Ann))))
        error: true
  - name: KM and KM-UNIQUE also work as callbacks
    steps:
      - query: (*Ann has (pets (*Tom *Rex)) (age (30)))
        expect: (*Ann)
      - query: (#'(LAMBDA () (FIRST (KM '(the pets of *Ann)))))
        expect: (*Tom)
      - query: (#'(LAMBDA () (KM-UNIQUE '(the age of *Ann))))
        expect: (30)
  - name: a callback with fail-mode error
    steps:
      - query: (#'(LAMBDA () (KM0 '(the age of *Nobody) :FAIL-MODE 'FAIL)))
        expect: NIL
      - query: (#'(LAMBDA () (KM0 '(the age of *Nobody) :FAIL-MODE 'ERROR)))
        error: true
  - name: a callback builds an instance with backquote
    steps:
      - query: (every Atom has (mass (#'(LAMBDA () (LET ((N (ROUND 15.999))) (KM0 `(a Mass with (value ((:pair ,N *Amu))))))))))
        expect: (Atom)
      - query: (the value of (the mass of (a Atom)))
        expect: ((:pair 16 *Amu))
  - name: FBOUNDP guards a call to a missing function
    steps:
      - query: (every Sum has (value (#'(LAMBDA () (COND ((FBOUNDP 'SOLVE-IT) (SOLVE-IT 'Self)))))))
        expect: (Sum)
      - query: (the value of (a Sum))
        expect: NIL
      - query: (EVAL '(DEFUN SOLVE-IT (X) (KM0 `(the guess of ,X))))
        expect: (SOLVE-IT)
      - query: (the value of (a Sum with (guess (42))))
        expect: (42)
  - name: Lisp string functions
    steps:
      - query: (#'(LAMBDA () (STRING '*Big-Ben)))
        expect: ("*Big-Ben")
      - query: (#'(LAMBDA () (STRING-CAPITALIZE "sodium CHLORIDE, di-ethyl")))
        expect: ("Sodium Chloride, Di-Ethyl")
      - query: (#'(LAMBDA () (CONCATENATE 'STRING "nitric" " acid")))
        expect: ("nitric acid")
      - query: (#'(LAMBDA () (SUBSEQ (STRING 'has-part) 4)))
        expect: ("part")
      - query: (#'(LAMBDA () (STRING-TRIM "()" (FORMAT NIL "~A" (KM0 '*Ann)))))
        expect: ("*Ann")
      - query: (#'(LAMBDA () (LIST (STRING= "a" "a") (STRING (CHAR "owl" 0)))))
        expect: (T "o")
  - name: Lisp arithmetic
    steps:
      - query: (#'(LAMBDA () (/ 6 4)))
        expect: (3/2)
      - query: (#'(LAMBDA () (/ 6.0 4)))
        expect: (1.5)
      - query: (#'(LAMBDA () (LIST (ROUND 2.5) (ROUND 3.5) (ROUND -1.2))))
        expect: (2 4 -1)
      - query: (#'(LAMBDA () (- (LOG 100 10))))
        expect: (-2.0)
      - query: (#'(LAMBDA () (EXPT 10 -2)))
        expect: (1/100)
  - name: Lisp list accessors take a quoted KM expression apart
    steps:
      - query: (#'(LAMBDA () (STRING (CAADR (KM-UNIQUE0 ''(at-most 2 Wheel))))))
        expect: ("at-most")
      - query: (#'(LAMBDA () (CADADR (KM-UNIQUE0 ''(at-most 2 Wheel)))))
        expect: (2)
      - query: (#'(LAMBDA () (CDDADR (KM-UNIQUE0 ''(at-most 2 Wheel)))))
        expect: (Wheel)
      - query: (#'(LAMBDA () (CADR (KM-UNIQUE0 '(:pair 5 *Kg)))))
        expect: (5)
  - name: Lisp binding and iteration forms
    steps:
      - query: (#'(LAMBDA () (LET* ((A 2) (B (+ A 3))) (LET ((A B) (B A)) (LIST (LIST ':seq A B))))))
        expect: ((:seq 5 2))
      - query: (#'(LAMBDA () (LET ((BEST 0)) (DOLIST (N (KM0 '(:set 3 9 4)) BEST) (WHEN (> N BEST) (SETF BEST N))))))
        expect: (9)
      - query: (#'(LAMBDA () (COND ((STRINGP 1) 'one) ((AND (NOT NIL) (EQUAL '(1 "a") (LIST 1 "a"))) 'two) (T 'three))))
        expect: (two)
  - name: INTERN turns a string into a KM symbol
    steps:
      - query: (Argon has (superclasses (Gas)))
        expect: (Argon)
      - query: (the superclasses of (#'(LAMBDA () (INTERN (STRING-CAPITALIZE "argon")))))
        expect: (Gas)
      - query: (#'(LAMBDA () (IF (CLASSP (INTERN "Argon")) '*Class '*Other)))
        expect: (*Class)
      - query: (#'(LAMBDA () (IF (CLASSP (INTERN "Krypton")) '*Class '*Other)))
        expect: (*Other)
  - name: MAKE-PHRASE and CAPITALIZE from Lisp
    steps:
      - query: (#'(LAMBDA () (CAPITALIZE (MAKE-PHRASE (KM0 '(:seq *Ann "and" (a Dog)))))))
        expect: ("Ann and the dog")
  - name: SETQ returns the value and accepts either case
    steps:
      - query: (SETQ *LIMIT* 5)
        expect: (5)
      - query: (setq *LIMIT* (+ *LIMIT* 1))
        expect: (6)
      - query: (SETQ *LIMIT* '(x y))
        expect: (x y)
      - query: (#'(LAMBDA () (LENGTH *LIMIT*)))
        expect: (2)
  - name: EVAL evaluates its argument twice
    steps:
      - query: (EVAL '(+ 1 2))
        expect: (3)
      - query: (EVAL (LIST '+ 1 2))
        expect: (3)
      - query: (eval '(LIST 1 2))
        expect: (1 2)
      - query: (EVAL ''word)
        expect: (word)
  - name: a recursive function defined with EVAL
    steps:
      - query: (EVAL '(DEFUN TRIANGLE (N) (IF (<= N 0) 0 (+ N (TRIANGLE (- N 1))))))
        expect: (TRIANGLE)
      - query: (#'(LAMBDA () (TRIANGLE 10)))
        expect: (55)
  - name: commands are accepted in upper case
    steps:
      - query: (*Ann has (age (30)))
        expect: (*Ann)
      - query: (RESET-KB)
        expect: (T)
      - query: (the age of *Ann)
        expect: NIL
  - name: a bare Lisp call is not a KM expression
    steps:
      - query: (LIST 1 2)
        error: true
  - name: a user aggregation slot gets the whole set
    steps:
      - query: |-
          (spread has (instance-of (Set-Aggregation-Slot))
            (aggregation-function ('#'(LAMBDA (VALS) (- (APPLY #'MAX VALS) (FIRST VALS))))))
        expect: (spread)
      - query: (*Class has (marks (3 9 4)))
        expect: (*Class)
      - query: (the spread of (the marks of *Class))
        expect: (6)
      - query: (the spread of 5)
        expect: (0)
  - name: a user aggregation slot can name a function and is called on the empty set
    steps:
      - query: (how-many has (instance-of (Set-Aggregation-Slot)) (aggregation-function ('#'LENGTH)))
        expect: (how-many)
      - query: (the how-many of (:set *A *B *A))
        expect: (2)
      - query: (the how-many of (the pets of *Nobody))
        expect: (0)
      - query: (the how-many of (:bag 1 1 2))
        expect: (1)
  - name: an aggregation slot without a function is an error
    steps:
      - query: (spread has (instance-of (Set-Aggregation-Slot)))
        expect: (spread)
      - query: (the spread of (:set 1 2))
        error: true
  - name: an aggregation function must be quoted
    steps:
      - query: (spread has (instance-of (Set-Aggregation-Slot)) (aggregation-function (7)))
        expect: (spread)
      - query: (the spread of (:set 1 2))
        error: true
  - name: classes of the built-in aggregation slots
    steps:
      - query: (the instance-of of sum)
        expect: (Bag-Aggregation-Slot)
      - query: (the instance-of of number)
        expect: (Set-Aggregation-Slot)
      - query: (the subclasses of Aggregation-Slot)
        expect: (Set-Aggregation-Slot Seq-Aggregation-Slot Bag-Aggregation-Slot)
      - query: (the superclasses of Aggregation-Slot)
        expect: (Slot)
  - name: a user infix operator gets evaluated operands
    steps:
      - query: '(EVAL ''(LENGTH (SETQ *USER-DEFINED-INFIX-OPERATORS* (LIST (LIST ''gap #''(LAMBDA (A B) (- (MAX A B) (IF (< A B) A B))))))))'
        expect: (1)
      - query: (*Ann has (age (30)))
        expect: (*Ann)
      - query: ((the age of *Ann) gap (20 + 22))
        expect: (12)
      - query: ((1 gap 5) gap 10)
        expect: (6)
  - name: a user infix operator gets several values as a set
    steps:
      - query: '(EVAL ''(LENGTH (SETQ *USER-DEFINED-INFIX-OPERATORS* (LIST (LIST ''beside #''(LAMBDA (A B) (LIST (LIST '':seq A B))))))))'
        expect: (1)
      - query: ((:set 1 2) beside *X)
        expect: ((:seq (:set 1 2) *X))
      - query: ((the age of *Nobody) beside *X)
        expect: ((:seq NIL *X))
  - name: an infix operator that is not a function is an error
    steps:
      - query: (EVAL '(LENGTH (SETQ *USER-DEFINED-INFIX-OPERATORS* '((gap MAX)))))
        expect: (1)
      - query: (1 gap 2)
        error: true
  - name: an undeclared infix operator is an error
    steps:
      - query: (1 gap 2)
        error: true

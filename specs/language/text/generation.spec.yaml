# Answers recorded from the original KM 2.5.45.
tests:
  - name: make-sentence capitalises the first letter and adds one full stop
    steps:
      - query: (make-sentence "the owl hoots")
        expect: ("The owl hoots.")
      - query: (make-sentence "the owl hoots.")
        expect: ("The owl hoots.")
      - query: (make-sentence (:seq "the owl" "hoots" "."))
        expect: ("The owl hoots.")
      - query: (make-sentence "iPhones and NASA")
        expect: ("IPhones and NASA.")
  - name: make-sentence adds a full stop after other punctuation
    steps:
      - query: (make-sentence "who is there?")
        expect: ("Who is there?.")
      - query: (make-sentence (:seq "stop" "!"))
        expect: ("Stop !.")
  - name: text of nothing is the empty string
    steps:
      - query: (make-sentence NIL)
        expect: ("")
      - query: (make-phrase (the colour of *Nothing))
        expect: ("")
      - query: (make-sentence "")
        expect: ("")
  - name: missing values drop out of a template
    steps:
      - query: (make-phrase (:seq "from" (the origin of *Parcel) "to" *Paris))
        expect: ("from to paris")
  - name: no space before a comma, full stop, apostrophe or closing bracket
    steps:
      - query: (make-phrase (:seq "ann" "'s" "cat" "," "tom" "(" "a tabby" ")" "sleeps" "."))
        expect: ("ann's cat, tom (a tabby) sleeps.")
  - name: other punctuation gets a space
    steps:
      - query: (make-phrase (:seq "one" ";" "two" ":" "three" "?" "[" "x" "]" "-s"))
        expect: '("one ; two : three ? [ x ] -s")'
  - name: a fragment that already has a space at the join gets no more
    steps:
      - query: (make-phrase (:seq "a " "b" " c" "d " " e"))
        expect: ("a b c d  e")
  - name: blank fragments are dropped and the ends are trimmed
    steps:
      - query: (make-phrase (:seq "  a" "   " "" "b  "))
        expect: ("a b")
  - name: a lone full stop capitalises the next fragment
    steps:
      - query: (make-phrase (:seq "it rains" "." "we stay" "." *Home "is dry"))
        expect: ("it rains. We stay. Home is dry")
      - query: (make-phrase (:seq "it rains." "we stay"))
        expect: ("it rains. we stay")
  - name: nospace at the start, doubled and across nested sequences
    steps:
      - query: (make-phrase (:seq "nospace" "a" "b"))
        expect: ("a b")
      - query: (make-phrase (:seq "a" "nospace" "nospace" "b"))
        expect: ("ab")
      - query: (make-phrase (:seq (:seq "a" "nospace") (:seq "b" "c")))
        expect: ("ab c")
      - query: (make-phrase (:seq 5 "nospace" "th"))
        expect: ("5th")
  - name: sets in a template are joined with spaces
    steps:
      - query: (make-phrase (:set *Red *Green))
        expect: ("red green")
      - query: (make-phrase (:seq "colours" (:set *Red *Green) "end"))
        expect: ("colours red green end")
  - name: repeated words survive in a sequence but not in a set
    steps:
      - query: (make-phrase (:seq *Very *Very "good"))
        expect: ("very very good")
      - query: (make-phrase (:set *Very *Very "good"))
        expect: ("very good")
  - name: integers and ratios in text
    steps:
      - query: (make-phrase (:seq 1200 -7 0))
        expect: ("1200 -7 0")
      - query: (make-phrase (7 / 2))
        expect: ("3.500")
      - query: (make-phrase (1 / 3))
        expect: ("0.3333")
  - name: floats print with three decimals by default
    steps:
      - query: (make-phrase 2.0)
        expect: ("2.000")
      - query: (make-phrase 2.71828)
        expect: ("2.718")
      - query: (make-phrase 1234.5)
        expect: ("1234.500")
  - name: floats below one lose trailing zeros
    steps:
      - query: (make-phrase 0.5)
        expect: ("0.5")
      - query: (make-phrase 0.025)
        expect: ("0.025")
      - query: (make-phrase 0.0005)
        expect: ("5.000e-4")
  - name: negative floats print with an exponent
    steps:
      - query: (make-phrase -2.5)
        expect: ("-2.500e+0")
      - query: (make-phrase -120.21)
        expect: ("-1.202e+2")
  - name: output precision changes text and not stored values
    steps:
      - query: (SETQ *OUTPUT-PRECISION* 1)
        expect: (1)
      - query: (*Rod has (size (3.14159)))
        expect: (*Rod)
      - query: (make-phrase (the size of *Rod))
        expect: ("3.1")
      - query: (the size of *Rod)
        expect: (3.14159)
      - query: (SETQ *OUTPUT-PRECISION* NIL)
        expect: NIL
      - query: (make-phrase (:seq (the size of *Rod) 2.0 -0.5))
        expect: ("3.14159 2.0 -0.5")
  - name: default names of symbols
    steps:
      - query: (the name of *Big-Ben)
        expect: ("big-ben")
      - query: (the name of Fire-Engine)
        expect: ("fire-engine")
      - query: (the name of has-part)
        expect: ("has-part")
      - query: (the name of (a Fire-Engine))
        expect: ((:seq "the" "fire-engine"))
  - name: names of strings and numbers
    steps:
      - query: (the name of "Hello There")
        expect: ("Hello There")
      - query: (the name of 42)
        expect: ("42")
  - name: an own name overrides the default and keeps its case
    steps:
      - query: (*Nyc has (name ("New York")))
        expect: (*Nyc)
      - query: (make-phrase (:seq "visit" *Nyc))
        expect: ("visit New York")
  - name: an inherited name template
    steps:
      - query: (every Player has (name ((:seq "player" (the shirt of Self)))))
        expect: (Player)
      - query: (make-sentence (:seq (a Player with (shirt (9))) "scores"))
        expect: ("Player 9 scores.")
      - query: (*Kim has (instance-of (Player)) (shirt (4)))
        expect: (*Kim)
      - query: (make-phrase *Kim)
        expect: ("player 4")
  - name: the name of a class is used for its anonymous instances
    steps:
      - query: (Dna-Strand has (name ("DNA strand")))
        expect: (Dna-Strand)
      - query: (make-phrase (a Dna-Strand))
        expect: ("the DNA strand")
      - query: (the name of (a Dna-Strand))
        expect: ((:seq "the" "DNA strand"))
  - name: names are expanded recursively
    steps:
      - query: (every Room has (name ((:seq "the room of" (the tenant of Self)))))
        expect: (Room)
      - query: (every Tenant has (name ((:seq "the friend of" (the friend of Self)))))
        expect: (Tenant)
      - query: (make-phrase (a Room with (tenant ((a Tenant with (friend (*Zoe)))))))
        expect: ("the room of the friend of zoe")
  - name: the first of several names is used
    steps:
      - query: (*Venus has (name ("morning star" "evening star")))
        expect: (*Venus)
      - query: (make-phrase *Venus)
        expect: ("morning star")
      - query: (the name of *Venus)
        expect: ("morning star" "evening star")
  - name: a default name is cached once asked for
    steps:
      - query: (*Rover has (instance-of (Dog)))
        expect: (*Rover)
      - query: (the name of *Rover)
        expect: ("rover")
      - query: (*Rover has (name ("Sir Rover")))
        expect: (*Rover)
      - query: (the name of *Rover)
        expect: ("rover" "Sir Rover")
      - query: (make-phrase *Rover)
        expect: ("rover")
  - name: a name is not recorded as an inverse
    steps:
      - query: (*Doc has (name (*Title)))
        expect: (*Doc)
      - query: (make-phrase *Doc)
        expect: ("title")
      - query: (the name-of of *Title)
        expect: NIL
  - name: a name that mentions itself is an error
    steps:
      - query: (*Echo has (name ((:seq "the" *Echo))))
        expect: (*Echo)
      - query: (make-phrase *Echo)
        error: true
  - name: the name of a triple
    steps:
      - query: (the name of (:triple *Ann owns *Bike))
        expect: ((:seq "ann" "owns" "bike"))
      - query: (make-sentence (the name of (:triple *Ann owns (:set *Bike *Kite))))
        expect: ("Ann owns bike and kite.")
  - name: andify of none and of four or more
    steps:
      - query: (andify NIL)
        expect: ((:seq))
      - query: (andify (:set *A *B *C *D))
        expect: ((:seq *A ", " *B ", " *C ", and " *D))
      - query: (make-phrase (andify (:set *A *B *C *D *E)))
        expect: ("a, b, c, d, and e")
  - name: andify treats a sequence as one item
    steps:
      - query: (andify (:seq *A *B))
        expect: ((:seq (:seq *A *B)))
      - query: (make-phrase (andify (the elements of (:seq *A *B))))
        expect: ("a and b")
      - query: (make-phrase (andify (:set (:seq "red" "wine") (:seq "blue" "cheese"))))
        expect: ("red wine and blue cheese")
  - name: andify inside a template
    steps:
      - query: (*Band has (players (*Jo *Al *Mo)))
        expect: (*Band)
      - query: (make-sentence (:seq (andify (the players of *Band)) "play"))
        expect: ("Jo, al, and mo play.")
  - name: text can be stored in a slot and compared
    steps:
      - query: (every Pet has (greeting ((make-sentence (:seq "hello" Self)))))
        expect: (Pet)
      - query: (*Tib has (instance-of (Pet)))
        expect: (*Tib)
      - query: (the greeting of *Tib)
        expect: ("Hello tib.")
      - query: ((the greeting of *Tib) = "Hello tib.")
        expect: (t)
  - name: pluralize is an error
    steps:
      - query: (pluralize "cat")
        error: true
  - name: print shows the list of values and returns it
    steps:
      - query: (print (:set *A "b c" 3))
        expect: (*A "b c" 3)
        output: (*A "b c" 3)
      - query: (print (:seq 1 *Two))
        expect: ((:seq 1 *Two))
        output: ((:seq 1 *Two))
      - query: (print (the size of *Nothing))
        expect: NIL
        output: NIL
  - name: format passes each argument as a list of values
    steps:
      - query: (format t "~a and ~A and ~a~%" (1 + 2) (:set *A *B) NIL)
        expect: (t)
        output: (3) and (*A *B) and NIL
  - name: format drops the quotes of strings and km-format keeps them
    steps:
      - query: (format t "~a" "hi there")
        expect: (t)
        output: (hi there)
      - query: (km-format t "~a" "hi there")
        expect: (t)
        output: ("hi there")
  - name: format nil returns a string
    steps:
      - query: (format nil "n = ~a" 5)
        expect: ("n = (5)")
      - query: (km-format nil "s = ~a" (:seq *A "b"))
        expect: ("s = ((:seq *A \"b\"))")
      - query: (format NIL "plain")
        expect: ("plain")
  - name: format prints line breaks
    steps:
      - query: (format t "one~%two~%~%three")
        expect: (t)
        output: |-
          one
          two

          three
  - name: format in a conjunction runs only when reached
    steps:
      - query: ((format t "first~%") and (1 > 2) and (format t "second~%"))
        expect: NIL
        output: 'first'
  - name: a rule that prints runs once
    steps:
      - query: (every Bell has (tone ((if (format t "ring~%") then *High))))
        expect: (Bell)
      - query: (*B has (instance-of (Bell)))
        expect: (*B)
      - query: (the tone of *B)
        expect: (*High)
        output: 'ring'
      - query: (the tone of *B)
        expect: (*High)
        output: ''
  - name: format with a bad destination is an error
    steps:
      - query: (format *Screen "x")
        error: true
  - name: km-format with a bad destination is an error
    steps:
      - query: (km-format 1 "x")
        error: true

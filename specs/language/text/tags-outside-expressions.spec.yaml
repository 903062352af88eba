# Answers recorded from the original KM 2.5.45.
tests:
  - name: an expression with a tag outside its parentheses is taken for a loop
    steps:
      - query: ((1 + 2) [Sum])
        expect: NIL
      - query: ((a Car) [New])
        expect: NIL
      - query: (1 + 2 [Sum])
        expect: (3)
  - name: so is one in a fact
    steps:
      - query: (*Van has (length (4)) (size (((1 + 2) [Sum]))) (width (((the length of *Van) [Same]))))
        expect: (*Van)
      - query: (the size of *Van)
        expect: NIL
      - query: (the width of *Van)
        expect: (4)
  - name: and after now-has
    steps:
      - query: (comment [Sum] "So it adds up.")
        expect: ("So it adds up.")
      - query: (*Van has (size (3)))
        expect: (*Van)
      - query: (*Van now-has (size (((1 + 2) [Sum]))))
        expect: (*Van)
      - query: (the size of *Van)
        expect: NIL
      - query: (get-justification (:triple *Van size *))
        expect: ("")
  - name: and inside a forall
    steps:
      - query: (comment [Next] "So it is one more.")
        expect: ("So it is one more.")
      - query: (every Car has (size ((forall (:set 1 2) ((It + 1) [Next])))) (width ((forall (:set 1 2) (It + 1 [Next])))))
        expect: (Car)
      - query: (*Van has (instance-of (Car)))
        expect: (*Van)
      - query: (the size of *Van)
        expect: NIL
      - query: (the width of *Van)
        expect: (2 3)
      - query: (get-justification (:triple *Van width *))
        expect: |-
          ("The width of van = 2 because:
          So it is one more.
          The width of van = 3 because:
          So it is one more.")
  - name: and as the test of an if
    steps:
      - query: (every Car has (wheels (4)) (size ((if ((1 < 2) [Test]) then *Big else *Small))))
        expect: (Car)
      - query: (the size of (a Car))
        expect: (*Small)
  - name: the whole value of a rule is spared
    steps:
      - query: (every Car has (size (((1 + 2) [Sum]))))
        expect: (Car)
      - query: (the size of (a Car))
        expect: (3)
  - name: unless sources are not recorded
    steps:
      - query: (SETQ *RECORD-SOURCES* NIL)
        expect: NIL
      - query: (every Car has (size (((1 + 2) [Sum]))))
        expect: (Car)
      - query: (the size of (a Car))
        expect: NIL

# Answers recorded from the original KM 2.5.45.
tests:
  - name: an operator that does not go first takes all the rest of its chain
    steps:
      - query: (100 - 5 * 4 + 10)
        expect: (70)
      - query: (10 - 2 * 3 - 1)
        expect: (5)
      - query: (2 * 3 * 4 + 1)
        expect: (26)
      - query: (2 * 3 ^ 2 + 2)
        expect: (22)
      - query: (2 + 3 * 2 - 2 * 4 + 1)
        expect: (-1)
      - query: (24 / 2 ^ 2 * 3)
        expect: (2)
      - query: (1 + 2 + 3 - 4 - 5)
        expect: (-3)
      - query: (2 ^ 3 ^ 2)
        expect: (64)
      - query: (2 ^ 3 * 2 + 1)
        expect: (17)
  - name: a power cannot be followed by a comparison
    steps:
      - query: (2 ^ 3 = 8)
        error: true
  - name: an equation with no variable before and unifies its left side with YY
    steps:
      - query: (((a Car) == (a Bus)) and 3)
        expect: (3)
      - query: (the instances of Car)
        expect: (YY)
      - query: (the instances of Bus)
        expect: NIL
  - name: so it fails on a name
    steps:
      - query: ((*Red == *Red) and *Yes)
        error: true
  - name: and on a number
    steps:
      - query: ((1 == 1) and *Yes)
        error: true
  - name: but not on a side with no value
    steps:
      - query: (((the color of *Van) == *Red) and *Yes)
        expect: (*Yes)
  - name: the last operand of and is an ordinary equation
    steps:
      - query: (1 and (*Red == *Red))
        expect: (*Red)
  - name: excluded-values cannot be enforced on a number
    steps:
      - query: (every Box has (size ((excluded-values 3))))
        expect: (Box)
      - query: (the size of (a Box with (size (*Big))))
        expect: (*Big)
      - query: (the size of (a Box with (size (4))))
        error: true
  - name: nor on a string
    steps:
      - query: (every Box has (size ((excluded-values *Big))))
        expect: (Box)
      - query: (the size of (a Box with (size ("small"))))
        error: true
  - name: nor on a sequence
    steps:
      - query: (every Box has (size ((excluded-values *Big))))
        expect: (Box)
      - query: (the size of (a Box with (size ((:seq 1 2)))))
        error: true
  - name: a test of excluded-values sees numbers, but no string or sequence
    steps:
      - query: ((a Box with (size (3))) &? (a Thing with (size ((excluded-values 3)))))
        expect: NIL
      - query: ((a Box with (size ("x"))) &? (a Thing with (size ((excluded-values "x")))))
        expect: (t)
      - query: ((a Box with (size ((:seq 1)))) &? (a Thing with (size ((excluded-values (:seq 1))))))
        expect: (t)
  - name: is cannot look at the slots of a sequence
    steps:
      - query: ((:seq 1 2) is '(a Sequence))
        expect: (t)
      - query: ((:seq 1 2) is '(a Thing with (elements (1))))
        error: true
  - name: nor at those of a number
    steps:
      - query: (3 is '(a Number with (abs (3))))
        error: true
  - name: a short path is an error
    steps:
      - query: (every Car has (engine ((a Engine))) (power-source ((Self engine))))
        expect: (Car)
      - query: (the power-source of (a Car))
        error: true
  - name: thelast takes an instance that became a sequence for a Thing
    steps:
      - query: ((a Thing) & (:seq 1 2))
        expect: ((:seq 1 2))
      - query: (thelast Sequence)
        expect: NIL
      - query: (thelast Thing)
        expect: ((:seq 1 2))
  - name: a subclass that is no name is an error when the taxonomy is descended
    steps:
      - query: (Car has (subclasses ("x")))
        expect: (Car)
      - query: (the all-subclasses of Car)
        error: true
  - name: and when the class is given a rule
    steps:
      - query: (Car has (subclasses (3)))
        expect: (Car)
      - query: (every Car has (wheels (4)))
        error: true
  - name: and when it is held against another
    steps:
      - query: (Car has (subclasses (3 Van)))
        error: true
  - name: a class that is no name is an error when a slot is asked for
    steps:
      - query: (*Herbie has (instance-of (3)))
        expect: (*Herbie)
      - query: (the color of *Herbie)
        error: true
  - name: Self is not filled in after a comma
    steps:
      - query: (every Crate has (weight (#'(LAMBDA () (KM0 `(the mass of ,(CAR (LIST 'Self))))))) (mass (2)))
        expect: (Crate)
      - query: (the weight of (a Crate))
        expect: NIL

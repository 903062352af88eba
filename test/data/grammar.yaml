# What the walk hears of, in order: each node's role, then its kind and part if it has them, its text, and what is bound there.
a path:
  form: (the Wheel parts of *Car)
  nodes: |
    expression path (the Wheel parts of *Car)
      class className Wheel
      slot slot parts
      expression frames *Car

a slot that is repeated is no product:
  form: (the (parts * 3) of *Car)
  nodes: |
    expression path (the (parts * 3) of *Car)
      slot slot (parts * 3)
        slot parts
        data *
        data 3
      expression frames *Car

a rule binds Self in its slots, and tags are no parts:
  form: (every Car has (parts ([Why] (a Engine [How]))) (owner (Self)))
  nodes: |
    expression rule (every Car has (parts ([Why] (a Engine [How]))) (owner (Self)))
      class className Car
      filler fillers (parts ([Why] (a Engine [How]))) {Self}
        slot parts {Self}
        value instance (a Engine [How]) {Self}
          class className Engine {Self}
      filler fillers (owner (Self)) {Self}
        slot owner {Self}
        value Self {Self}

a comment's tag is data:
  form: (comment [Why] "it is")
  nodes: |
    expression annotation (comment [Why] "it is")
      data tag [Why]
      data args "it is"

a quantifier binds after its members:
  form: (allof2 It where It2 must ?x)
  nodes: |
    expression quantifier (allof2 It where It2 must ?x)
      expression members It
      condition filter It2 {It2}
      condition test ?x {It2}

a named variable:
  form: (forall ?x in *Set ?x)
  nodes: |
    expression quantifier (forall ?x in *Set ?x)
      variable variable ?x
      expression members *Set
      expression body ?x {?x}

an equation binds what follows and, but not what follows or:
  form: ((1 == ?x) and (?y == 2) or ?x)
  nodes: |
    expression connective ((1 == ?x) and (?y == 2) or ?x)
      expression unification operands (1 == ?x)
        expression operands 1
        expression operands ?x
      expression unification operands (?y == 2) {?x}
        expression operands ?y {?x}
        expression operands 2 {?x}
      expression operands ?x {?x}

a chain is flat until its kind changes:
  form: (1 + 2 * 3 > 4)
  nodes: |
    expression arithmetic (1 + 2 * 3 > 4)
      expression operands 1
      expression operands 2
      expression comparison operands (3 > 4)
        expression left 3
        expression right 4

the sides of && are lists of values, or chains:
  form: ((*A *B) && ((*C) && (*D)))
  nodes: |
    expression set-unification ((*A *B) && ((*C) && (*D)))
      set sets (*A *B)
        value *A
        value *B
      set set-unification sets ((*C) && (*D))
        set sets (*C)
          value *C
        set sets (*D)
          value *D

extra parentheses pass the role on:
  form: (if (t) then 1)
  nodes: |
    expression conditional (if (t) then 1)
      condition group test (t)
        condition operand t
      expression consequent 1

quoted text is walked, and Lisp is not:
  form: |
    (:seq '(a Car) #'(LAMBDA () 1))
  nodes: |
    expression collection (:seq '(a Car) #'(LAMBDA () 1))
      expression quote elements '(a Car)
        quoted instance quoted (a Car) {quoted}
          class className Car {quoted}
      expression lisp elements #'(LAMBDA () 1)
        lisp code (LAMBDA () 1)

a command in upper case:
  form: (LOAD-KB "cars.km" :VERBOSE T)
  nodes: |
    expression load (LOAD-KB "cars.km" :VERBOSE T)
      data file "cars.km"
      data args :VERBOSE
      data args T

text that fits no pattern:
  form: (a Car with (wheels 4) (spare ((frob (a Wheel)))))
  nodes: |
    expression instance (a Car with (wheels 4) (spare ((frob (a Wheel)))))
      class className Car
      unknown unknown fillers (wheels 4) {Self}
        unknown wheels {Self}
        unknown 4 {Self}
      filler fillers (spare ((frob (a Wheel)))) {Self}
        slot spare {Self}
        value unknown (frob (a Wheel)) {Self}
          unknown frob {Self}
          expression instance (a Wheel) {Self}
            class className Wheel {Self}

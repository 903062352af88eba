# Answers recorded from the original KM 2.5.45.
tests:
  - name: a rule follows a name that has been unified since
    steps:
      - query: (_z has (instance-of (Thing)))
        expect: '(_z #|"a Thing"|#)'
      - query: (every A has (s ((the P s of _z) (a P))))
        expect: (A)
      - query: (_x has (instance-of (A)) (s ((the r of Self))))
        expect: '(_x #|"a A"|#)'
      - query: (_z & _x)
        expect: '(_x #|"a A"|#)'
      - query: (the s of _z)
        expect: (_P1 _P2)
  - name: a rule that was used before the unification follows it too
    steps:
      - query: (every A has (s ((the size of _z))))
        expect: (A)
      - query: (_z has (instance-of (Thing)))
        expect: '(_z #|"a Thing"|#)'
      - query: (the s of (a A))
        expect: NIL
      - query: (*big has (instance-of (Thing)) (size (9)))
        expect: (*big)
      - query: (_z & *big)
        expect: (*big)
      - query: (the s of (a A))
        expect: (9)
  - name: a quoted instance keeps its class
    steps:
      - query: '''#,(a FADH2)'
        expect: '(''_FADH21 #|"a FADH2"|#)'
  - name: comments after a second pass over a slot
    steps:
      - query: (P has (subclasses (P2)))
        expect: (P)
      - query: (comment [T0] "out0")
        expect: ("out0")
      - query: (comment [T1] "out1")
        expect: ("out1")
      - query: (every A has (r ((if t then (a P [T1]) else (the r of Self)))))
        expect: (A)
      - query: (every A has (r ((a P2 [T0]))))
        expect: (A)
      - query: (get-justification (:triple (a A) r *))
        expect: |-
          ("The r of the a = the p2 because:
          out1
          out0")
  - name: a unit that meets an instance gives its comment to the class
    steps:
      - query: (every A has (r ((a P [T]))))
        expect: (A)
      - query: (comment [T] "x")
        expect: ("x")
      - query: (*x has (instance-of (A)) (r ((a P))))
        expect: (*x)
      - query: (get-justification (:triple (the r of *x) instance-of *))
        expect: |-
          ("The instance-of of the p = p because:
          x")

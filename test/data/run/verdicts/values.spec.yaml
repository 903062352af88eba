kb: cars.km
tests:
  - { query: (:set 1 2 3), expect: (3 1 2) }
  - { query: (:set 1 2 3), expect: (1 2 3), ordered: true }
  - { query: (:set 1 2 3), expect: (3 1 2), ordered: true } # fails: another order
  - { query: (:set 1 2 3), includes: (1 3), ordered: true }
  - { query: (:set 1 2 3), includes: (3 1), ordered: true } # fails: another order
  - { query: (:seq 1 2), expect: (:seq 2 1) } # fails: lacks 1 value
  - { query: (:bag 1 1 2), expect: (:bag 2 1 1) }
  - { query: (:bag 1 1 2), expect: (:bag 2 2 1) } # fails: lacks 1 value
  - { query: (:bag 1 2), expect: ((:set 1 2)) } # fails: lacks 1 value
  - { query: (:seq (:set 1 2) 3), expect: (:seq (:set 2 1) 3) }
  - { query: (:set x y), expect: (x y) }
  - { query: (:set *Red *Blue), expect: [*Blue, *Red] }
  - { query: *Red, expect: *red } # fails: lacks 1 value
  - { query: cat, expect: "cat" } # fails: lacks 1 value
  - { query: (the color of *Nothing), expect: nil }
  - { query: (the color of *Nothing), expect: [] }
  - query: '(a Car)
    expect: '(a Car)
  - { query: (1 / 3), expect: 0.33333 }
  - { query: (1 / 3), expect: 0.33 } # fails: lacks 1 value
  - { query: (1 / 3), expect: 0.33, tolerance: 0.01 }
  - { query: 1.1, expect: 1, tolerance: 0.1 }
  - { query: (:set 1.1 1.2), expect: (1.1 1.0), tolerance: 0.1 }
  - { query: 2, expect: 2.0 }
  - { query: 2, expect: 2.0, tolerance: 0 } # fails: lacks 1 value
  - { query: 123456789012345678901, expect: 123456789012345678902 } # fails: lacks 1 value
  - { query: (the parts of (a Car)), includes: _Engine1, excludes: (_Wheel1 *Red), count: 2 }
  - { query: (the parts of (a Car)), includes: _Wheel1 } # fails: lacks 1 value
  - { query: (the parts of (a Car)), count: 3 } # fails: Expected 3 values, but the answer has 2
  - { query: (a Spare-Wheel), excludes: _Wheel1 } # fails: 1 excluded value
  - name: in excludes a new label is any instance, and a known one is itself
    steps:
      - { query: (a Wheel), includes: _Wheel1 }
      - { query: (a Wheel), excludes: _Wheel1 }
      - { query: (:pair _Wheel1 (a Wheel)), excludes: (:pair _Wheel2 _Wheel2) }
      - { query: _Wheel1, excludes: _Wheel2 } # fails: 1 excluded value
  - name: descriptions each take an instance of their own
    steps:
      - query: (the wheels of (a Car))
        expect: ((a Wheel) (a Wheel with (side (*Left))))
      - query: (the wheels of (a Car))
        expect: (_Wheel1 (a Wheel with (side (*Left))))
      - { query: (the side of _Wheel1), expect: *Right }
      - { query: (a Jaguar), expect: (a Car) }
      - { query: (the wheels of (a Car)), excludes: (a Wheel with (side (*Top))) }
      - query: (the wheels of (a Car))
        expect: ((a Wheel with (side (*Left))) (a Wheel with (side (*Left)))) # fails: lacks 1 value
  - name: a description leaves no trace
    steps:
      - { query: (a Wheel), expect: _Wheel1 }
      - { query: _Wheel1, expect: (a Wheel) }
      - { query: (the instances of Wheel), expect: _Wheel1 }
  - query: (a Car) # fails: --update
  - { query: (*Red & *Green), error: true }
  - { query: (*Red & *Green), error: Green }
  - { query: (*Red & *Green), error: Purple } # fails: Expected an error that says "Purple"
  - { query: (*Red & *Red), error: true } # fails: Expected an error
  - do: (a Car) (*Red & *Green) # fails: *Green
  - name: a test stops at its first failure
    steps:
      - { query: 1, expect: 2 } # fails: lacks 1 value
      - { query: 1, expect: 3 }
  - name: a test changes the KB
    do: (Car has (color (*Red))) (SETQ *TOLERANCE* 5) (new-situation)
  - name: the next does not see it
    steps:
      - { query: (the color of Car), expect: NIL }
      - { query: (curr-situation), expect: *Global }

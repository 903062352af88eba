# Answers recorded from the original KM 2.5.45.
setup: (*Sale has (instance-of (Sale)))
tests:
  - name: a triple with a description is added again when its slot is recomputed
    steps:
      - query: (every Sale has (claims ((:triple *Shop sells (a Lamp)))))
        expect: (Sale)
      - query: (the claims of *Sale)
        expect: ((:triple *Shop sells (a Lamp)))
      - query: (reset-done)
        expect: (T)
      - query: (the claims of *Sale)
        expect: ((:triple *Shop sells (a Lamp)) (:triple *Shop sells (a Lamp)))
  - name: so is one in a precondition list
    steps:
      - query: (every Sale has (pcs-list ((:triple *Shop sells (a Lamp with (buyer ((the buyer of Self))))))))
        expect: (Sale)
      - query: (the pcs-list of *Sale)
        expect: ((:triple *Shop sells (a Lamp with (buyer ((the buyer of *Sale))))))
      - query: (reset-done)
        expect: (T)
      - query: (the number of (the pcs-list of *Sale))
        expect: (2)
  - name: a triple with a constraint is not
    steps:
      - query: (every Sale has (claims ((:triple *Shop sells (must-be-a Lamp)))))
        expect: (Sale)
      - query: (the claims of *Sale)
        expect: ((:triple *Shop sells (must-be-a Lamp)))
      - query: (reset-done)
        expect: (T)
      - query: (the claims of *Sale)
        expect: ((:triple *Shop sells (must-be-a Lamp)))
  - name: nor is one that a quantifier makes
    steps:
      - query: (every Sale has (claims ((forall *Shop (:triple It sells (a Lamp))))))
        expect: (Sale)
      - query: (the claims of *Sale)
        expect: ((:triple *Shop sells (a Lamp)))
      - query: (reset-done)
        expect: (T)
      - query: (the claims of *Sale)
        expect: ((:triple *Shop sells (a Lamp)))
  - name: a sequence of descriptions keeps its instances
    steps:
      - query: (every Sale has (lots ((:seq (a Lamp) (a Desk)))))
        expect: (Sale)
      - query: (the lots of *Sale)
        expect: ((:seq _Lamp1 _Desk2))
      - query: (reset-done)
        expect: (T)
      - query: (the lots of *Sale)
        expect: ((:seq _Lamp1 _Desk2))
  - name: a nested structure with an empty element is made again
    steps:
      - query: (every Sale has (lots ((:seq (a Lamp) (:args (a Desk) nil)))))
        expect: (Sale)
      - query: (the lots of *Sale)
        expect: ((:seq _Lamp1 (:args _Desk2 NIL)))
      - query: (reset-done)
        expect: (T)
      - query: (the lots of *Sale)
        expect: ((:seq _Lamp1 (:args _Desk2 NIL)) (:seq _Lamp4 (:args _Desk5 NIL)))

# Answers recorded from the original KM 2.5.45.
tests:
  - name: a triple with a description that a quantifier makes is repeated, unless it comes first
    steps:
      - query: (every Sale has (claims ((forall (:set *Shop *Stall) (:triple It sells (a Lamp))))))
        expect: (Sale)
      - query: (*Sale has (instance-of (Sale)))
        expect: (*Sale)
      - query: (the claims of *Sale)
        expect: ((:triple *Shop sells (a Lamp)) (:triple *Stall sells (a Lamp)))
      - query: (reset-done)
        expect: (T)
      - query: (the claims of *Sale)
        expect: ((:triple *Shop sells (a Lamp)) (:triple *Stall sells (a Lamp)) (:triple *Stall sells (a Lamp)))
  - name: triples of plain values are not repeated, wherever they stand
    steps:
      - query: (every Sale has (claims ((forall (:set *Shop *Stall) (:triple It sells *Lamp)))))
        expect: (Sale)
      - query: (*Sale has (instance-of (Sale)))
        expect: (*Sale)
      - query: (the claims of *Sale)
        expect: ((:triple *Shop sells *Lamp) (:triple *Stall sells *Lamp))
      - query: (reset-done)
        expect: (T)
      - query: (the claims of *Sale)
        expect: ((:triple *Shop sells *Lamp) (:triple *Stall sells *Lamp))
  - name: a structure loses a tie for an instance
    steps:
      - query: (*Ann has (instance-of (Person)))
        expect: (*Ann)
      - query: (((:seq 1 2) *Ann) && (_Guest))
        expect: ((:seq 1 2) *Ann)
      - query: '_Guest'
        expect: (*Ann)
  - name: a structure gets the instance when its pair is the last of a tie
    steps:
      - query: ((3 (:seq 1 2)) && (_Guest))
        expect: (3 (:seq 1 2))
      - query: '_Guest'
        expect: (3)
  - name: an instance is not unified with a triple that holds it, while another value ties
    steps:
      - query: (*Ann has (instance-of (Person)))
        expect: (*Ann)
      - query: (((:triple *Bob knows _Guest) *Ann) && (_Guest))
        expect: ((:triple *Bob knows *Ann) *Ann)
  - name: km-format with ~s writes a name as Lisp does
    steps:
      - query: (km-format nil "~s ~s ~s" Lamp LAMP "lit")
        expect: ("(|Lamp|) (LAMP) (\"\\\"lit\\\"\")")

# Answers recorded from the original KM 2.5.45.
tests:
  - name: showme-all lays out own, inherited and local slots
    steps:
      - query: (Van has (superclasses (Car)))
        expect: (Van)
      - query: (size has (cardinality (N-to-1)))
        expect: (size)
      - query: (every Car has (parts ((a Wheel) (a Door))) (size (3)) (trims (*Red *Blue)))
        expect: (Car)
      - query: (every Van has (parts ((a Ramp with (weight (4))))) (size ((1 + 2))))
        expect: (Van)
      - query: (*Transit has (instance-of (Van)) (parts (*Cog)))
        expect: (*Transit)
      - query: (showme-all *Transit)
        expect: (*Transit)
        output: |-
          (*Transit has
            (instance-of (Van))
            (parts ((   (*Cog)
                     && ((a Ramp with (weight (4))))
                     && ((a Wheel) (a Door))))
            (size ((  (1 + 2)
                    & 3))
            (trims (*Red *Blue)))
      - query: (showme-all Van)
        expect: (Van)
        output: |-
          (Van has
            (instances (*Transit))
            (superclasses (Car)))

          (every Van has
            (parts ((   ((a Ramp with (weight (4))))
                     && ((a Wheel) (a Door))))
            (size ((  (1 + 2)
                    & 3))
            (trims (*Red *Blue)))
      - query: (showme-all (:set Car *Cog))
        expect: (Car *Cog)
        output: |-
          (Car has
            (subclasses (Van)))

          (every Car has
            (parts ((a Wheel) (a Door)))
            (size (3))
            (trims (*Red *Blue)))

          ;;; ----------

          (*Cog has
            (parts-of (*Transit)))

          ;;; ----------
      - query: (new-situation)
        expect: (_Situation1)
      - query: (*Transit has (load (*Coal *Sand)))
        expect: (*Transit)
      - query: (showme-all *Transit)
        expect: (*Transit)
        output: |-
          (*Transit has
            (instance-of (Van))
            (parts ((   (*Cog)
                     && ((a Ramp with (weight (4))))
                     && ((a Wheel) (a Door))))
            (size ((  (1 + 2)
                    & 3))
            (trims (*Red *Blue)))

          (in-situation _Situation1
           (*Transit has
            (load (*Coal *Sand))))
  - name: evaluate-all lays out each situation
    steps:
      - query: (parts has (instance-of (Slot)) (domain (Car)) (range (Part)))
        expect: (parts)
      - query: (size has (instance-of (Slot)) (domain (Car)) (range (Part)))
        expect: (size)
      - query: (every Car has (parts (*Cog *Bolt)))
        expect: (Car)
      - query: (*Herbie has (instance-of (Car)))
        expect: (*Herbie)
      - query: (evaluate-all *Herbie)
        expect: (*Herbie)
        output: |-
          (*Herbie has
            (parts (*Cog *Bolt))
            (size ())
          )
      - query: (new-situation)
        expect: (_Situation1)
      - query: (evaluate-all *Herbie)
        expect: (*Herbie)
        output: |-
          (*Herbie has
            (parts (*Cog *Bolt))
            (size ())
          )

          (in-situation _Situation1
           (*Herbie has
            (parts (*Cog *Bolt))
            (size ())
          ))

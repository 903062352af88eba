kb: [cars.km, unchecked.km]
tests:
  # An excludes that guards against a value that is not there is sound, even if the KB lacks its name.
  - { query: (the colors of (a Car)), excludes: (*Green 5 t "red car") }
  - { query: (the parts of (a Car)), excludes: [_Roof1, (a Sail), (:seq 1 2), (a Engine with (fuel (*Coal)))] }
  - { query: (:set *Gate1), excludes: *Gate2 }
  - { query: (the superclasses of Jaguar), excludes: Wheel }
  - { query: (the hull of (a Car)), excludes: *Wood }

  - { query: (the colors of (a Car)), excludes: ["*Red", "*Blue"] } # fails: Double quotes make a KM string
  - { query: (the doors of (a Car)), excludes: "4" } # fails: The answer has 4.
  - { query: (the maker of (a Car)), excludes: Jaguar } # fails: The answer has "Jaguar".
  - { query: (the colors of (a Car)), excludes: [(*Red)] } # fails: Remove its parentheses
  - { query: (the colors of (a Car)), excludes: Red } # fails: The answer has *Red.
  - { query: (the colors of (a Car)), excludes: *red } # fails: The answer has *Red.
  - { query: (the colors of (a Car)), excludes: *Bleu } # fails: Did you mean *Blue?
  - { query: (the colors of (a Car)), excludes: [NIL] } # fails: NIL is never a value
  - { query: (the colors of (a Car)), excludes: (the colors of *Other) } # fails: are not evaluated
  - { query: (1 = 1), excludes: true } # fails: The answer has t.
  - { query: (the parts of (a Car)), excludes: Engine } # fails: write (a Engine)
  - { query: (a Jaguar), excludes: Vehicle } # fails: write (a Vehicle)
  - { query: (the parts of (a Car)), excludes: Wheel } # fails: write (a Wheel)
  - { query: (the parts of (a Car)), excludes: (an Engine) } # fails: Start a description with "a"
  - { query: (the parts of (a Car)), excludes: _Engnie1 } # fails: Did you mean Engine?
  - { query: (the parts of (a Car)), excludes: (a Engin) } # fails: Did you mean Engine?
  - { query: (the wheels of (a Car)), excludes: (a Wheel with (sied (*Left))) } # fails: Did you mean side?
  - { query: (the weels of (a Car)), excludes: _Wheel1 } # fails: Did you mean wheels?

  - do: (*Mine has (instance-of (Car)))
  - do: (SETQ *ON-ERROR* 'IGNORE) (*Red & *Green)
  - do: ((the doors of (a Car)) = 5) # fails: accepts any answer
  - steps:
      - do: (*Mine has (instance-of (Car)))
      - do: (the doors of *Mine) # fails: accepts any answer
  - steps:
      - do: (the doors of (a Car))
      - do: ((a Car) isa Boat) # fails: accepts any answer
      - do: (not (the doors of (a Car))) # fails: accepts any answer
      - do: (in-situation (a Situation) ((1 = 2) and (2 = 3))) # fails: accepts any answer
      - { query: 1, expect: 1 }
  - do: [] # fails: evaluates nothing

  # An action that is not done.
  - do: (do-and-next (a Opening)) # fails: the action was not done
  - do: (new-situation) (try-do (a Opening with (pcs-list ((:triple *Door state *Shut))))) # fails: was not done
  - do: (new-situation) (do-and-next (a Opening with (pcs-list ((:triple *Door state *Shut)))))
  - { query: (do (a Opening)), expect: NIL }

  # A claim about no one.
  - { query: (allof (the all-instances of Car) must ((the doors of It) = 5)), expect: t } # fails: has no members
  - { query: (allof ?c in (every Car) must ((the doors of ?c) = 5)), expect: t } # fails: has no members
  - { query: (allof (the sails of (a Car)) must (It isa Wheel)), expect: t } # fails: has no members
  - { query: (allof (the parts of (a Car)) where (It isa Wheel) must NIL), expect: t } # fails: has no members
  - { query: (allof (the instances of Car) where ((the doors of It) < 5)), expect: NIL } # fails: has no members
  - { query: (not (oneof (every Car) where ((the doors of It) < 5))), expect: t } # fails: has no members
  - { query: (the number of (forall (every Car) (the doors of It))), expect: 0 } # fails: has no members
  - { query: (allof (the parts of (a Car)) must (It isa Thing)), expect: t }
  - { query: (allof (the sails of (a Car)) where (It isa Wheel)), expect: NIL }
  - { query: (the all-instances of Car), expect: NIL }
  - { query: (allof NIL must NIL), expect: t }
  - steps:
      - do: (a Jaguar)
      - { query: (allof (the all-instances of Car) must ((the doors of It) = 4)), expect: t }

  - { query: 1, expect: 1, todo: true } # warns: warning[stale-todo]

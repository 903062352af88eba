kb: [cars.km, unchecked.km]
setup: (*Herbie has (instance-of (Car)))
tests:
  # KM takes a misspelt name for a new one, so these would pass whatever the KB said.
  - { query: (the weels of (a Car)), expect: NIL } # fails: no slot weels. Did you mean wheels?
  - { query: (the wheels of (a Jagaur)), expect: NIL } # fails: no class Jagaur. Did you mean Jaguar?
  - { query: (the wheels of *Herbei), expect: NIL } # fails: no instance *Herbei. Did you mean *Herbie?
  - { query: (the weels of (a Car)), count: 0 } # fails: Did you mean wheels?
  - { query: (the number of (the weels of (a Car))), expect: 0 } # fails: Did you mean wheels?
  - { query: (not (the weels of (a Car))), expect: t } # fails: Did you mean wheels?
  - { query: ((a Jaguar) isa Vehicel), expect: NIL } # fails: Did you mean Vehicle?
  - { query: (the wheels of (a Car)), excludes: (a Wheel with (side (*Lefft))) } # fails: Did you mean *Left?
  - { query: (a Car), excludes: (a Car with (wheels ((a Wheel with (sied (*Left)))))) } # fails: Did you mean side?
  - { query: (a Car), excludes: (a Car with (parts ((a Engnie)))) } # fails: Did you mean Engine?
  - { query: (the wheels of (a Car)), excludes: (a Spare-Weel) } # fails: Did you mean Spare-Wheel?
  - { query: (the wheels of (a Car)), excludes: _Spare-Weel1 } # fails: Did you mean Spare-Wheel?
  - { query: (the colors of (a Car)), excludes: *Rihgt } # fails: Did you mean *Right?
  - { query: (:seq *Herbie 1), excludes: (:seq *Herbei 1) } # fails: Did you mean *Herbie?
  - steps:
      - { query: (the weels of (a Car)), expect: NIL } # fails: Did you mean wheels?
      - { query: (the weels of (a Jaguar)), expect: NIL } # fails: Did you mean wheels?
  - { query: (if (the weels of (a Car)) then 1 else 2), expect: 2 } # fails: Did you mean wheels?

  # A misspelt input is never read.
  - { query: (the doors of (a Car with (colours (*Red)))), expect: 4 } # fails: Did you mean colors?
  - { query: (the doors of (a Car with (parts ((a Engnie))))), expect: 4 } # fails: Did you mean Engine?
  - steps:
      - do: (*Mine has (instance-of (Car)) (colours (*Red))) # fails: Did you mean colors?
      - do: (*Yours has (instance-of (Jagaur))) # fails: Did you mean Jaguar?
      - do: (*Herbei has (doors (2))) # fails: Did you mean *Herbie?
      - do: (*Mine has (colors (*Bleu))) # fails: Did you mean *Blue?
      - { query: (the doors of *Mine), expect: 4 }
  - steps:
      - do: (every Boat has (mast-count (2)))
      - { query: (the mast-cuont of (a Boat)), expect: NIL } # fails: Did you mean mast-count?

  # A name that is far from any, is the KB's, or is the test's own, is no slip.
  - { query: (the hull of (a Car)), expect: NIL }
  - { query: (the wheels of (a Wheel)), expect: NIL }
  - { query: (the wheels-of of (a Car)), expect: NIL }
  - { query: (the wheels of (a Engine)), expect: NIL }
  - { query: (the wheels of *Herbie2), expect: NIL }
  - { query: (the heels of (a Shoe with (heels (0)))), expect: 0 }
  - steps:
      - do: (*Boot has (heels (2)))
      - { query: (the heels of (a Car)), expect: NIL }
  - steps:
      - do: (*Boot has (heels (*Spike)))
      - { query: (the heels-of of *Spike), expect: *Boot }
  - steps:
      - do: (*Herbies has (instance-of (Car))) (Engines has (superclasses (Thing)))
      - { query: (the number of (the instances of Car)), expect: 2 }
  - { query: (the doors of (a Cat)), expect: NIL }
  - do: (in-every-situation Situation (*Herbie has (era (TheSituation))))
  - { query: (a Wheels), expect: _Wheels1 }
  - { query: (the weels of (a Car)), skip: true }

  # An error that the KB has no part in.
  - { query: (the wheels (a Car)), error: true } # fails: a mistake in its own text
  - { query: (*Herbie has (color *Red)), error: true } # fails: write error: malformed
  - { query: (the wheels off (a Car)), error: true } # fails: a mistake in its own text
  - { query: (1 plus 2), error: true } # fails: a mistake in its own text
  - { query: (the wheels (a Car)), error: unknown-form }
  - { query: (the tread of (a Wheel)), error: true }

  # A short path answers here, and the original gives an error.
  - { query: (*Herbie doors), error: true }
  - { query: (the exits of *Herbie), error: true }
  - { query: (the exits of *Herbie), expect: 4 } # fails: short-path

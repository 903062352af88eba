kb: [cars.km, unchecked.km]
setup: (*Herbie has (instance-of (Car)))
tests:
  # KM takes a misspelt name for a new one, so these would pass whatever the KB said.
  - { query: (the weels of (a Car)), expect: NIL } # warns: no slot weels. Did you mean wheels?
  - { query: (the wheels of (a Jagaur)), expect: NIL } # warns: no class Jagaur. Did you mean Jaguar?
  - { query: (the wheels of *Herbei), expect: NIL } # warns: no instance *Herbei. Did you mean *Herbie?
  - { query: (the weels of (a Car)), count: 0 } # warns: Did you mean wheels?
  - { query: (the number of (the weels of (a Car))), expect: 0 } # warns: Did you mean wheels?
  - { query: (not (the weels of (a Car))), expect: t } # warns: Did you mean wheels?
  - { query: ((a Jaguar) isa Vehicel), expect: NIL } # warns: Did you mean Vehicle?
  - { query: (the wheels of (a Car)), excludes: (a Wheel with (side (*Lefft))) } # warns: Did you mean *Left?
  - { query: (a Car), excludes: (a Car with (wheels ((a Wheel with (sied (*Left)))))) } # warns: Did you mean side?
  - { query: (a Car), excludes: (a Car with (parts ((a Engnie)))) } # warns: Did you mean Engine?
  - { query: (the wheels of (a Car)), excludes: (a Spare-Weel) } # warns: Did you mean Spare-Wheel?
  - { query: (the wheels of (a Car)), excludes: _Spare-Weel1 } # warns: Did you mean Spare-Wheel?
  - { query: (the colors of (a Car)), excludes: *Rihgt } # warns: Did you mean *Right?
  - { query: (:seq *Herbie 1), excludes: (:seq *Herbei 1) } # warns: Did you mean *Herbie?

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
  - { query: (the weels of (a Car)), skip: true }

  # An error that the KB has no part in.
  - { query: (the wheels (a Car)), error: true } # warns: a mistake in its own text
  - { query: (*Herbie has (color *Red)), error: true } # warns: write error: malformed
  - { query: (the wheels (a Car)), error: unknown-form }
  - { query: (the tread of (a Wheel)), error: true }

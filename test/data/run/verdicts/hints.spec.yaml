kb: cars.km
tests:
  - { query: (the parts of (a Jagaur)), expect: _Engine1 } # fails: no class Jagaur. Did you mean Jaguar?
  - { query: (the weels of (a Car)), count: 2 } # fails: no slot weels. Did you mean wheels?
  - { query: (the superclases of Car) } # fails: no slot superclases. Did you mean superclasses?
  - { query: ((a Jaguar) isa Car), expect: true } # fails: Write t for true.
  - { query: ((a Car) isa Jaguar), expect: false } # fails: Write NIL for false.
  - { query: (1 + 1), expect: "2" } # fails: Double quotes make a KM string
  # Each query below has é as one character, and each check has e and a combining accent.
  - { query: (:set "café"), expect: "café" } # fails: accents are encoded in two ways
  - { query: (:set "café"), excludes: "café" } # fails: accents are encoded in two ways

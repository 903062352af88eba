kb: [cars.km, unchecked.km]
tests:
  # An excludes that guards against a value that is not there is sound, even if the KB lacks its name.
  - { query: (the colors of (a Car)), excludes: (*Green 5 t "red car") }
  - { query: (the parts of (a Car)), excludes: [_Roof1, (a Sail), (:seq 1 2), (a Engine with (fuel (*Coal)))] }
  - { query: (:set *Gate1), excludes: *Gate2 }
  - { query: (the superclasses of Jaguar), excludes: Wheel }
  - { query: (the hull of (a Car)), excludes: *Wood }

  - { query: (the colors of (a Car)), excludes: ["*Red", "*Blue"] } # warns: Double quotes make a KM string
  - { query: (the doors of (a Car)), excludes: "4" } # warns: The answer has 4.
  - { query: (the maker of (a Car)), excludes: Jaguar } # warns: The answer has "Jaguar".
  - { query: (the colors of (a Car)), excludes: [(*Red)] } # warns: Remove its parentheses
  - { query: (the colors of (a Car)), excludes: Red } # warns: The answer has *Red.
  - { query: (the colors of (a Car)), excludes: *red } # warns: The answer has *Red.
  - { query: (the colors of (a Car)), excludes: *Bleu } # warns: Did you mean *Blue?
  - { query: (the colors of (a Car)), excludes: [NIL] } # warns: NIL is never a value
  - { query: (the colors of (a Car)), excludes: (the colors of *Other) } # warns: are not evaluated
  - { query: (1 = 1), excludes: true } # warns: The answer has t.
  - { query: (the parts of (a Car)), excludes: Engine } # warns: write (a Engine)
  - { query: (a Jaguar), excludes: Vehicle } # warns: write (a Vehicle)
  - { query: (the parts of (a Car)), excludes: Wheel } # warns: write (a Wheel)
  - { query: (the parts of (a Car)), excludes: (an Engine) } # warns: Start a description with "a"
  - { query: (the parts of (a Car)), excludes: _Engnie1 } # warns: Did you mean Engine?
  - { query: (the parts of (a Car)), excludes: (a Engin) } # warns: Did you mean Engine?
  - { query: (the wheels of (a Car)), excludes: (a Wheel with (sied (*Left))) } # warns: Did you mean side?
  - { query: (the weels of (a Car)), excludes: _Wheel1 } # warns: Did you mean wheels?

  - do: (*Mine has (instance-of (Car)))
  - do: (SETQ *ON-ERROR* 'IGNORE) (*Red & *Green)
  - do: ((the doors of (a Car)) = 5) # warns: accepts any answer
  - steps:
      - do: (*Mine has (instance-of (Car)))
      - do: (the doors of *Mine) # warns: accepts any answer
  - do: [] # warns: evaluates nothing

  - { query: 1, expect: 1, todo: true } # warns: warning[stale-todo]

kb: [cars.km, unchecked.km]
tests:
  - { query: (the wheels of (a Car)), excludes: (a Wheel with (side (*Top))) }
  - { query: (the wheels of (a Car)), includes: (a Wheel with (size ((exactly 0 Thing)))) }
  - { query: (the wheels of (a Car)), includes: (a Wheel with (side ((exactly 0 Thing)))) } # fails: lacks 1 value
  - { query: (the wheels of (a Car)), excludes: (a Wheel with (side *Left)) } # fails: must be in one list
  - { query: (the hull of (a Car)), excludes: (a Wheel with (side *Left)) } # fails: must be in one list
  - { query: (the wheels of (a Car)), excludes: (a Wheel with (grade (*Bad))) } # fails: NO-SUCH-FUNCTION is not defined
  - { query: (the wheels of (a Car)), excludes: (a Wheel with (tread (*Bald))) } # fails: could not be checked
  - { query: (the wheels of (a Car)), includes: (a Wheel with (tread (*Bald))) } # fails: could not be checked
  - { query: (the wheels of (a Car)), excludes: (a Wheel with (wear (*Worn))), timeout: 0.05 } # fails: Timed out
  - { query: (a Wheel), excludes: (a Wheel with (maker ((the maker of *Nobody)))) } # fails: has no value
  - { query: (a Wheel with (maker (*Ann))), expect: (a Wheel with (maker ((the maker of *Nobody)))) } # fails: has no value
  - { query: (a Car), excludes: (a Car with (wheels ((a Wheel with (maker ((*Nobody maker))))))) } # fails: has no value
  - { query: (a Wheel with (size (2))), expect: (a Wheel with (size ((1 + 1) (at-most 1 Thing)))) }
  - { query: (a Wheel with (size (2)) (width (2))), expect: (a Wheel with (size ((the width of Self)))) }
  - { query: (a Wheel with (size (2))), expect: (a Wheel with (size ((?x == (1 + 1))))) }
  - { query: (a Wheel), expect: (a Wheel with (side NIL)) } # fails: checks nothing
  - { query: (a Wheel), expect: (a Wheel with (side (NIL))) } # fails: checks nothing
  - { query: (a Car), expect: (a Car with (wheels ((a Wheel with (side ()))))) } # fails: checks nothing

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
  - { query: (a Wheel), expect: (a Wheel with (side NIL)) } # fails: checks nothing
  - { query: (a Wheel), expect: (a Wheel with (side (NIL))) } # fails: checks nothing
  - { query: (a Car), expect: (a Car with (wheels ((a Wheel with (side ()))))) } # fails: checks nothing

# The rows of a table share its marks.
kb: cars.km
tests:
  - query: (the $slot of (a Car))
    count: $count
    allow: cannot-fail
    each: [{ slot: wheels, count: 2 }, { slot: weels, count: 0 }, { slot: parts, count: 2 }]
  - query: (the $slot of (a Car))
    count: 2
    allow: cannot-fail # warns: unused-allow
    each: [{ slot: wheels }, { slot: parts }]
  - query: (the $slot of (a Car))
    count: 2
    todo: true
    each:
      - { slot: wheels }
      - { slot: doors } # fails: Expected 2 values
  - query: (the $slot of (a Car)) # warns: Every row of this table passes now
    count: 2
    todo: true
    each:
      - { slot: wheels }
      - { slot: parts }

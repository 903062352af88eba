# With no KB a test is about KM itself, and may use any name, or none.
tests:
  - { query: (allof (the all-instances of Car) must NIL), expect: t }
  - { query: (the parts of (a Spring)), expect: NIL }
  - steps:
      - do: (size has (instance-of (Slot)))
      - { query: (the all-superslots of size), expect: NIL }
  - { query: (try-do (a Opening)), expect: NIL }

# Answers recorded from the original KM 2.5.45.
tests:
  - name: a slot with two cardinalities cannot be asked for
    steps:
      - query: (parts has (instance-of (Slot)) (cardinality (N-to-1)))
        expect: (parts)
      - query: (parts has (instance-of (Slot)) (cardinality (N-to-N)))
        expect: (parts)
      - query: (the parts of (a Car))
        error: true
  - name: nor can one with an unknown cardinality, though it stores one name
    steps:
      - query: (*X has (parts (*Y)))
        expect: (*X)
      - query: (parts has (instance-of (Slot)) (cardinality (Many)))
        expect: (parts)
      - query: (the parts of *X)
        error: true

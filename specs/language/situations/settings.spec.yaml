# Answers recorded from the original KM 2.5.45.
tests:
  - name: default-fluent-status ignores a second argument
    steps:
      - query: (default-fluent-status *Fluent *Fluent)
        expect: (t)
  - name: restore-kb makes instance-of a non-fluent again
    steps:
      - query: (ignore-result (instance-of-is-fluent))
        expect: NIL
      - query: (store-kb)
        expect: (t)
      - query: (restore-kb)
        expect: (t)
      - query: (*Start has (instance-of (Situation)))
        expect: (*Start)
      - query: (in-situation *Start)
        expect: (*Start)
      - query: (*Kitt has (instance-of (Car)))
        expect: (*Kitt)
      - query: (global-situation)
        expect: (*Global)
      - query: (*Kitt isa Car)
        expect: (t)

kb: cars.km
setup: |
  (*Mine has (instance-of (Car)) (weels (4))) ; km-test allow cannot-fail: an input that no rule may read
tests:
  - { query: (the wheelz of (a Car)), expect: NIL, allow: cannot-fail }
  - { query: (the parts of (a Car)), excludes: Engine, allow: [cannot-fail] }
  - { query: (t2f-on), error: true, allow: unchecked-error }
  - { query: (t2f-on), error: true, allow: cannot-fail } # fails: add allow: unchecked-error
  - { query: 1, expect: 2, allow: cannot-fail } # fails: lacks 1 value
  - { query: 1, expect: 1, todo: it comes and goes, allow: stale-todo }
  - allow: cannot-fail
    steps:
      - do: (1 = 2)
      - { query: (the wheelz of (a Car)), expect: NIL }
  - steps:
      - { do: (1 = 2), allow: cannot-fail }
      - { query: (the wheelz of (a Car)), expect: NIL } # fails: add allow: cannot-fail

  - { query: 1, expect: 1, allow: cannot-fail } # warns: warning[unused-allow]: There is no cannot-fail
  - { query: 1, expect: 1, allow: all-skipped } # warns: no all-skipped
  - steps:
      - do: (1 = 2)
        allow:
          - cannot-fail
          - errors-off # warns: no errors-off

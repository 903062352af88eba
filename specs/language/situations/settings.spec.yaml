# Answers recorded from the original KM 2.5.45.
tests:
  - name: default-fluent-status ignores a second argument
    steps:
      - query: (default-fluent-status *Fluent *Fluent)
        expect: (t)

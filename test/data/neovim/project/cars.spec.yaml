tests:
  - name: a car has an engine
    query: (the Engine parts of (a Car))
    expect: (_Engine1)

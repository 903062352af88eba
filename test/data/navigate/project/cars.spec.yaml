setup: (*Demo has (instance-of (Van)))
tests:
  - name: a van has four seats
    query: (the seats of *Demo)
    expect: 4
  - query: (the engine of (a Van)) # Van
    expect: _Engine1

kb: toys.km
tests:
  - query: (a Van)
    expect: _Van1

kb: ../kb
tests:
  - name: a car has an engine
    query: (the parts of (a Car))
    expect: (_Chassis1 _Engine1 _Tank1)
  - name: a van has four wheels
    query: (the wheel-count of (a Van))
    expect: 4
  - name: a car at the limit pays the lower tax
    steps:
      - do: (*Mini has (instance-of (Car)) (weight (1500)) (owner ((a Person))))
      - query: (the road-tax of *Mini)
        expect: 120

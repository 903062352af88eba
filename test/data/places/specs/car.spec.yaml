setup: (*Mine has (instance-of (Car)) (weight (1200)))
test-cases: true
tests:
  - name: labels
    steps:
      - do: (a Car)
      - query: (a Car with (weight (5)))
        expect: _Car1
      - query: (the engine of _Car1)
        expect: _Engine7
      - query: (the price of _Car1)
        expect: 111
      - query: (the cost of _Engine7)
        expect: 100

  - name: a car of $w
    query: (the tax of (a Car with (weight ($w))))
    expect: $t
    each:
      - { w: 1, t: 10 }
      - { w: 2000, t: 10 }
      - { w: 3000 }
  -
    name: cheap
    for-all: { '*C': Car }
    holds: ((the price of *C) < 115)
  - name: taxed
    for-all: { '*C': Car }
    holds: ((the tax of *C) > 0)
  - name: started
    skip: later
    steps:
      - do: |
          (new-situation)
          (do-and-next (a Start with (object (*Mine))))
      - query: (the state of *Mine)
        expect: '*On'
  - name: doors
    query: (the parts of *Mine)
    todo: true
    expect: (_Engine1 _Wheel1 (a Door))
  - name: clash
    query: ((a Car with (weight (1))) == (a Car with (weight (2))))
    expect: t
  - name: dear
    query: (the total of *Mine)
    expect: 0

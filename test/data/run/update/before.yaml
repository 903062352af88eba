# Comments, layout and quoting stay, café and all.
kb:   "cars.km"
tests:
  - query: (the parts of (a Car))   # no answer yet
  - query: (the parts of (a Car))
    expect:    '(_Engine9   _Chassis4)'   # right as typed
  - query: (1 + 1)
    expect:   3   # wrong
  - query: (:set 1 2)
    expect:
      - 1
  - { query: (:set 2 1), ordered: true }
  - query: (print (a Car))
    output:
  - query: ((a Pet) & (a Fish))
    expect: # empty
  - name: a long answer
    query: (:set "The quick brown fox jumps" "over the lazy dog, who" "does not so much as look up at it")
    expect: |   # stale
      ("The slow fox")

  - name: a step uses the label that an empty one will get
    steps:
    - query: (a Car)
    - do: (_Car1 has (color (*Red)))
    - query: (the color of _Car1)
  - name: so may an answer
    steps:
    - query: (a Car)
    - query: (thelast Car)
      expect: _Car1
  - name: a new step does not steal a later step's label
    steps:
    - query: (a Car)
    - query: (a Car with (color (*Red)))
      expect: _Car1
    - query: (the color of _Car1)
      expect: *Red
  - name: a label that is used later keeps its name
    steps:
    - query: (the parts of (a Car))
      expect: (_Motor5 _Chassis5)
    - query: (the instance-of of _Motor5)
      expect: Motor
  - name: and its individual
    steps:
    - query: (the wheels of (a Car))
      expect: (_Wheel7 _Wheel8 _Wheel9)
    - query: (the side of _Wheel7)
      expect: *Left
  - name: written labels avoid literal names
    steps:
    - do: (_Car1 has (instance-of (Car)))
    - query: (a Car)
    - do: (_Car2 has (instance-of (Car)))
  - { query: 1, expect: 2, skip: true }
  - { query: 1, expect: 2, todo: true }

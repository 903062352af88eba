# Comments, layout and quoting stay, café and all.
kb:   "cars.km"
tests:
  - query: (the parts of (a Car))   # no answer yet
    expect: (_Chassis1 _Engine1)
  - query: (the parts of (a Car))
    expect:    '(_Engine9   _Chassis4)'   # right as typed
  - query: (1 + 1)
    expect:   (2)   # wrong
  - query: (:set 1 2)
    expect: (1 2)
  - { query: (:set 2 1), expect: (2 1), ordered: true }
  - query: (print (a Car))
    output: (_Car1)
  - query: ((a Pet) & (a Fish))
    expect: '(_Fish1 #|"a Fish&Pet"|#)' # empty
  - name: a long answer
    query: (:set "The quick brown fox jumps" "over the lazy dog, who" "does not so much as look up at it")
    expect: |-   # stale
      (
        "The quick brown fox jumps"
        "does not so much as look up at it"
        "over the lazy dog, who"
      )

  - name: a step uses the label that an empty one will get
    steps:
    - query: (a Car)
      expect: (_Car1)
    - do: (_Car1 has (color (*Red)))
    - query: (the color of _Car1)
      expect: (*Red)
  - name: so may an answer
    steps:
    - query: (a Car)
      expect: (_Car1)
    - query: (thelast Car)
      expect: _Car1
  - name: a new step does not steal a later step's label
    steps:
    - query: (a Car)
      expect: (_Car2)
    - query: (a Car with (color (*Red)))
      expect: _Car1
    - query: (the color of _Car1)
      expect: *Red
  - name: a label that is used later keeps its name
    steps:
    - query: (the parts of (a Car))
      expect: '(_Chassis1 _Motor5 #|"a Engine"|#)'
    - query: (the instance-of of _Motor5)
      expect: (Engine)
  - name: and its individual
    steps:
    - query: (the wheels of (a Car))
      expect: (_Wheel7 _Wheel1)
    - query: (the side of _Wheel7)
      expect: *Left
  - name: written labels avoid literal names
    steps:
    - do: (_Car1 has (instance-of (Car)))
    - query: (a Car)
      expect: (_Car3)
    - do: (_Car2 has (instance-of (Car)))
  - { query: 1, expect: 2, skip: true }
  - { query: 1, expect: 2, todo: true }

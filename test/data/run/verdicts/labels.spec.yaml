kb: cars.km
setup: (_Mine1 has (instance-of (Car)))
tests:
  - name: numbers and order do not matter
    query: (the parts of (a Car))
    expect: (_Chassis77 _Engine77)
  - query: (the parts of (a Car))
    expect: (_Engine1 _Wheel1) # fails: lacks 1 value and has 1 unexpected value
  - name: a superclass is not the class
    query: (a Jaguar)
    expect: _Car1 # fails: lacks 1 value
  - name: a repeat is not folded away
    query: (a Wheel)
    expect: (_Wheel1 _Wheel2) # fails: lacks 1 value
  - name: two labels never take one name
    query: (forall (a Car) (:pair It It))
    expect: (:pair _Car1 _Car2) # fails: lacks 1 value
  - name: one label never takes two names
    query: (:pair (a Car) (a Car))
    expect: (:pair _Car1 _Car1) # fails: lacks 1 value
  - name: a new label cannot take a known individual
    steps:
      - { query: (a Car), expect: _Car1 }
      - query: _Car1
        expect: _Car2 # fails: lacks 1 value
  - name: a known label means its individual
    steps:
      - { query: (a Car), expect: _Car1 }
      - query: (the parts-of of (the Engine parts of _Car1))
        expect: _Car1
      - query: (a Car)
        expect: _Car1 # fails: lacks 1 value
  - name: alike labels take values in the order returned
    steps:
      - query: (the wheels of (a Car))
        expect: (_Wheel9 _Wheel2)
      - { query: (the side of _Wheel9), expect: *Left }
  - name: comments give classes
    steps:
      - query: ((a Pet) & (a Fish))
        expect: (_Pet1 #|"a Pet&Fish"|#)
      - query: (a Jaguar)
        expect: _X #|Jaguar|#
      - query: (a Jaguar)
        expect: (_Y1 #|"a Vehicle&Jaguar"|#)
      - query: ((a Pet) & (a Fish))
        expect: _Pet2 # fails: lacks 1 value
  - name: comments give tags
    steps:
      - query: (a Dog with (called ("fido")))
        expect: (_Dog1 #|"fido"|#)
      - query: (a Dog with (called ("rex")))
        expect: (_Dog2 #|"fido"|#) # fails: lacks 1 value
  - name: stems
    steps:
      - { query: (a Proton), expect: _Proton1 }
      - { query: (a Car), expect: _ProtoCar1 }
      - { query: (a Car), expect: _SomeCar1 }
      - query: (a FADH2)
        expect: (_FADH1 #|"a FADH2"|#)
      - query: (a FADH2)
        expect: _FADH22 # fails: lacks 1 value
  - name: a known label is checked again only where it has a comment
    steps:
      - { query: (a Car), expect: _Car1 }
      - { query: (_Car1 has (instance-of (Jaguar))), expect: _Car1 }
      - query: _Car1
        expect: (_Car1 #|"a Jaguar"|#)
      - query: _Car1
        expect: (_Car1 #|"a Car"|#) # fails: lacks 1 value
  - name: unification makes two labels one individual
    steps:
      - { query: (a Car), expect: _Car1 }
      - { query: (a Car), expect: _Car2 }
      - { query: (_Car1 & _Car2), expect: _Car2 }
      - { query: _Car2, expect: _Car1 }
      - query: (:set _Car1 _Car2)
        expect: (_Car1 _Car2) # fails: lacks 1 value
  - name: a label follows its individual to a name
    steps:
      - { query: (a Car), expect: _Car1 }
      - { query: (_Car1 & *Herbie), expect: _Car1 }
  - name: a new label may take an individual that has a new name
    steps:
      - { query: (a Car), expect: _Car1 }
      - do: (a Car)
      - { query: ((thelast Car) & _Car1), expect: _Car2 }
      - { query: (_Car1 = _Car2), expect: t }
  - name: a name that is issued again keeps its label
    steps:
      - do: (reset-kb)
      - { query: (a Car), expect: _Car5 }
      - do: (reset-kb)
      - { query: (a Car), expect: _Car5 }
  - name: count and do bind nothing
    steps:
      - { query: (a Boat), expect: _Boat1 }
      - { query: (a Car), count: 1 }
      - query: (the parts of _Car2) # fails: _Car2 is an unknown label. Known labels: _Mine1, _Boat1.
        count: 2
  - name: literal names
    steps:
      - { query: (the instance-of of _Mine1), expect: Car }
      - { query: (the instance-of of _Trailer7), expect: Trailer }
      - { query: _Caravan9, expect: _Caravan9 }
      - { query: _Plain, expect: _Plain }
      - do: (_Own5 has (color (*Red)))
      - { query: (the color of _Own5), expect: *Red }
      - { query: _Ghost3, count: 1 } # fails: _Ghost3 is an unknown label
  - name: a search is a question, though it starts as a rule does
    steps:
      - { query: (every Car with (owner (_Ghost4))), count: 0 } # fails: _Ghost4 is an unknown label
  - name: names in strings and output are labels
    steps:
      - do: (a Boat)
      - { query: (a Car), expect: _Car9 }
      - query: (format nil "~a and _Text5" _Car9)
        expect: ("(_Car9) and _Text5")
      - query: (print (:seq _Car9 (a Boat)))
        output: ((:seq   _Car9 _Boat1))
      - { query: (the instance-of of _Boat1), expect: Boat }
      - query: (print (a Car))
        output: (_Car9) # fails: The output differs
  - name: other text is never touched
    query: '"_Text5"'
    expect: ("_Text6") # fails: lacks 1 value

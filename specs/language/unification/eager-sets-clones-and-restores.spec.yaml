# Answers recorded from the original KM 2.5.45.
tests:
  - name: eager set unification of instances that share a tag and have slots is an error
    steps:
      - query: (((a Wheel called "main")) &&! ((a Wheel called "main")))
        expect: (_Wheel1)
      - query: (((a Wheel called "spare" with (size (1)))) &&! ((a Wheel called "spare")))
        error: true
  - name: a constraint beside a single value prints a warning when it is unified
    steps:
      - query: (finish has (cardinality (N-to-1)))
        expect: (finish)
      - query: (every Car has (parts ((a Gear with (finish (*Blue (possible-values *Blue *Red)))))))
        expect: (Car)
      - query: (*Herbie has (instance-of (Car)) (parts ((a Gear with (finish (*Blue))))))
        expect: (*Herbie)
      - query: (the parts of *Herbie)
        expect: (_Gear1)
        output: |-
          WARNING! A single-valued slot has multiple values!
          Doing unification ((*Blue) & (*Blue (possible-values *Blue *Red)))
          Continuing, assuming all these values should be unified together...
  - name: a test of unification is the same goal in either order, though a side comes from a rule
    steps:
      - query: (Engine has (superclasses (Part)))
        expect: (Engine)
      - query: (Rotor has (superclasses (Engine)))
        expect: (Rotor)
      - query: (turns has (cardinality (N-to-1)) (superslots (touches)))
        expect: (turns)
      - query: (every Car has (spares (*Cog *Bolt)))
        expect: (Car)
      - query: (every Part has (turns ((a Engine))) (touches ((a Rotor with (turns (*Bolt))) (the turns-of of (the turns of Self)))))
        expect: (Part)
      - query: (*Cog has (instance-of (Rotor)))
        expect: (*Cog)
      - query: (*Bolt has (instance-of (Engine)))
        expect: (*Bolt)
      - query: (the Rotor touches of (the spares of (the spares-of of (the spares of (a Car)))))
        expect: '(_Engine2 #|"a Rotor"|# *Cog _Engine4 #|"a Rotor"|#)'
      - query: (*Bolt has (touches ((a Part with (turns ((must-be-a Gear)))) (at-least 1 Part))))
        expect: (*Bolt)
      - query: (the touches of (the turns of *Cog))
        expect: '(*Bolt _Engine2 #|"a Rotor"|# _Engine4 #|"a Rotor"|#)'
  - name: a prototype part that was unified with a named instance is cloned as a Thing
    steps:
      - query: (a-prototype Boat)
        expect: '(_ProtoBoat1 #|"a Boat"|#)'
      - query: ((the Boat) has (parts ((a Oar with (maker (*Ann))))))
        expect: '(_ProtoBoat1 #|"a Boat"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: ((the maker-of of *Ann) & *Paddle)
        expect: (*Paddle)
      - query: (the parts of (a Boat))
        expect: (_Thing5)
  - name: but not if that was done in prototype mode
    steps:
      - query: (spares has (superslots (parts)))
        expect: (spares)
      - query: (a-prototype Boat)
        expect: '(_ProtoBoat1 #|"a Boat"|#)'
      - query: ((the Boat) has (spares ((a Engine))))
        expect: '(_ProtoBoat1 #|"a Boat"|#)'
      - query: ((the Boat) has (parts (*Bolt (a Gear))))
        expect: '(_ProtoBoat1 #|"a Boat"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (the spares of (clone (the prototypes of Boat)))
        expect: (*Bolt)
  - name: a scope classifies nothing while there is no prototype-of
    steps:
      - query: (_ProtoVan9000 has (instance-of (Van)) (prototype-scope ((the-class Vehicle))))
        expect: '(_ProtoVan9000 #|"a Van"|#)'
      - query: (*Argo has (instance-of (Vehicle)))
        expect: (*Argo)
      - query: (the classes of *Argo)
        expect: (Vehicle)
  - name: a slot that was done at store-kb is done after restore-kb
    steps:
      - query: (every Car has (parts ((a Wheel))))
        expect: (Car)
      - query: (*Herbie has (instance-of (Car)))
        expect: (*Herbie)
      - query: (the parts of *Herbie)
        expect: (_Wheel1)
      - query: (delete (the parts of *Herbie))
        expect: (t)
      - query: (the parts of *Herbie)
        expect: NIL
      - query: (store-kb)
        expect: (t)
      - query: (restore-kb)
        expect: (t)
      - query: (the parts of *Herbie)
        expect: NIL
  - name: and no assertion about another frame undoes that, until its own frame has a new slot done
    steps:
      - query: (*Depot has (stock (1)))
        expect: (*Depot)
      - query: (every Car has (spares ((the stock of *Depot))))
        expect: (Car)
      - query: (*Herbie has (instance-of (Car)))
        expect: (*Herbie)
      - query: (the spares of *Herbie)
        expect: (1)
      - query: (store-kb)
        expect: (t)
      - query: (restore-kb)
        expect: (t)
      - query: (*Depot has (stock (2)))
        expect: (*Depot)
      - query: (the spares of *Herbie)
        expect: (1)
      - query: (the color of *Herbie)
        expect: NIL
      - query: (*Depot has (stock (3)))
        expect: (*Depot)
      - query: (the spares of *Herbie)
        expect: (1 2 3)

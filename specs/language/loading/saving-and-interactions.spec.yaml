# Answers recorded from the original KM 2.5.45.
tests:
  - name: now-has takes a value away from its former holder when the inverse is single-valued
    steps:
      - query: (captain has (instance-of (Slot)) (cardinality (1-to-1)))
        expect: (captain)
      - query: (*Reds has (captain (*Kim)))
        expect: (*Reds)
      - query: (*Blues now-has (captain (*Kim)))
        expect: (*Blues)
      - query: (:seq (the captain of *Reds) (the captain of *Blues) (the captain-of of *Kim))
        expect: ((:seq NIL *Kim *Blues))
  - name: now-has inside a theory leaves global values
    steps:
      - query: (*T has (instance-of (Theory)))
        expect: (*T)
      - query: (*Ann has (pets (*Tom)))
        expect: (*Ann)
      - query: (in-theory *T (*Ann has (pets (*Rex))))
        expect: (*Ann)
      - query: (in-theory *T (*Ann now-has (pets (*Jo))))
        expect: (*Ann)
      - query: (in-theory *T (the pets of *Ann))
        expect: (*Jo *Tom)
      - query: (the pets of *Ann)
        expect: (*Tom)
  - name: entering a theory in prototype mode is an error
    steps:
      - query: (*T has (instance-of (Theory)))
        expect: (*T)
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (in-theory *T)
        error: true
  - name: a named instance gets inverses from a prototype and its clones
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (maker (*Acme)))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*K has (instance-of (Kite)))
        expect: (*K)
      - query: (the maker-of of *Acme)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (the maker of *K)
        expect: (*Acme)
      - query: (the maker-of of *Acme)
        expect: '(_ProtoKite1 #|"a Kite"|# *K)'
  - name: a slot of a prototype instance is read without inference
    steps:
      - query: (every Kite has (parts ((a Tail))))
        expect: (Kite)
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail))))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (the parts of (the prototypes of Kite))
        expect: '(_ProtoSail2 #|"a Sail"|#)'
  - name: unclonable slots are not copied
    steps:
      - query: |-
          (_Root has (instance-of (Lamp)) (prototype-of (Lamp)) (prototype-scope (Lamp)) (prototype-participants (_Root))
            (glows (t)) (editor-note ("draft")))
        expect: '(_Root #|"a Lamp"|#)'
      - query: (ignore-result (SETQ *UNCLONABLE-SLOTS* (CONS 'editor-note *UNCLONABLE-SLOTS*)))
        expect: NIL
      - query: (*L has (instance-of (Lamp)))
        expect: (*L)
      - query: (:seq (the glows of *L) (the editor-note of *L))
        expect: ((:seq t NIL))
  - name: prototypes also apply with lazy unification
    steps:
      - query: (SETQ *EAGERLY-UNIFY-PROTOTYPES* NIL)
        expect: NIL
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail with (shape (*Diamond))))))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*K has (instance-of (Kite)) (parts ((a Sail with (colour (*Red))))))
        expect: (*K)
      - query: (:seq (the shape of (the parts of *K)) (the colour of (the parts of *K)))
        expect: ((:seq *Diamond *Red))
  - name: a projected fact keeps its justification
    steps:
      - query: (colour has (instance-of (Slot)) (fluent-status (*Inertial-Fluent)))
        expect: (colour)
      - query: (*Wall has (instance-of (Wall)))
        expect: (*Wall)
      - query: (comment [Paint] "it was painted")
        expect: ("it was painted")
      - query: (new-situation)
        expect: (_Situation1)
      - query: (*Wall has (colour ((*Red [Paint]))))
        expect: (*Wall)
      - query: (the colour of *Wall)
        expect: (*Red)
      - query: (next-situation)
        expect: (_Situation2)
      - query: (justify (:triple *Wall colour *))
        expect: (t)
        output: |-
          The colour of wall = red because:
          it was painted
  - name: a name given in a situation is global
    steps:
      - query: (*Doc has (instance-of (Person)))
        expect: (*Doc)
      - query: (new-situation)
        expect: (_Situation1)
      - query: (*Doc has (name ("Dr Who")))
        expect: (*Doc)
      - query: (new-situation)
        expect: (_Situation2)
      - query: (make-phrase *Doc)
        expect: ("Dr Who")
  - name: a saved KB restores frames, rules and cached values
    steps:
      - query: (*Stale has (age (9)))
        expect: (*Stale)
      - query: (load-kb "saved.km")
        expect: (t)
      - query: (the age of *Stale)
        expect: NIL
      - query: (the parts of *Iris)
        expect: (_Hull1)
      - query: (the part-of of (the parts of *Iris))
        expect: (*Iris)
      - query: (the motto of *Iris)
        expect: ("say \"ahoy\"")
      - query: (evaluate (the question of *Iris))
        expect: (2)
      - query: (the crew of *Iris)
        expect: (7)
      - query: ((a Ferry with (sails-at (*Night))) isa Night-Ferry)
        expect: (t)
  - name: a saved KB restores prototypes, theories, explanations and settings
    steps:
      - query: (load-kb "saved.km")
        expect: (t)
      - query: (the parts of (a Raft))
        expect: (_Log6)
      - query: (the cargo of *Iris)
        expect: NIL
      - query: (in-theory *Rumour (the cargo of *Iris))
        expect: (*Gold)
      - query: (justify (:triple *Iris parts *))
        expect: (t)
        output: |-
          The parts of iris = the hull because:
          Ferries float.
          iris needs a hull
      - query: (make-phrase 2.44)
        expect: ("2.4")

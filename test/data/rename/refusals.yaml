# Each case has these files, unless it gives its own. `renames` goes from OLD NEW to a part of the refusal.
files:
  km-test.yaml: 'kb: kb.km'
  kb.km: |
    (Car has (superclasses (Vehicle)))
    (every Car has (part ((a Engine))) (owner (*Al)) (driver-of (*Bo)))
    (agent has (inverse (done-by)))
    (comment [Car1] "cars")
  a.spec.yaml: |
    tests:
      - query: (a Car with (seat (?x)))
        expect: _Car1
      - do: (*Mine has (instance-of (Van)))

cases:
  - renames:
      Cra Auto: 'Neither the KB nor its tests have the name Cra. Did you mean Car?'
      Al Bob: 'Did you mean *Al?'
      agent-of x: 'have the name agent-of'
      Car Car: The new name is the old one
      Thing Entity: "Thing cannot be renamed: it is one of KM's own names."
      instance-of is-a: "KM's own"
      with using: "KM's own"
      Self Me: "KM's own"
      next-event then-do: "KM's own"
      test-case check: holds the tests
      ':set :bunch': it is a keyword
      '?x ?y': it is a variable
      _Car1 _Car2: 'it is a label, or the name of an anonymous instance. Rename its class'
      '*LINEAR-PATHS* *X*': a Lisp variable
      Car Engine: 'kb.km:2:26: Engine is taken.'
      Car Van: 'a.spec.yaml:4:34: Van is taken.'
      Car Number: "Number cannot be the new name: it is one of KM's own names."
      part showme: "KM's own"
      part NIL: NIL is not a name
      part owner-of: 'owner-of is taken: it is the inverse of the slot owner.'
      part driver: 'driver is taken: it is the inverse of the slot driver-of.'
      part part-of: it is the inverse of the slot part
      part done-by: done-by is taken
      part Engine-of: The inverse of Engine-of would be Engine, which is taken.
      part result: "The inverse of result is result-of by its spelling, and that is one of KM's own names."
      part piece-of-of: and that is the inverse of piece.
      Car 12: 12 is not a name
      Car (Auto): is not a name
      Car Auto): is not a name
      Car "Auto": is not a name
      Car a:b: is not a name
      Car Auto;x: is not a name
      Car _Auto: it is a label
      Car ?auto: it is a variable
      Car *Auto: 'Its star makes *Auto an instance, and Car has none. Write Auto.'
      '*Al Alan': Write *Alan.
      '*Al *Alan*': a Lisp variable
      Car [Auto]: '[Auto] is a comment tag, and Car is not.'

  - files: { kb.km: "(Car has (superclasses (Vehicle)))\n(every Car has (part (1))\n(Van has (size (1)))" }
    renames:
      Car Auto: it may hide a use of Car
      part piece: it may hide a use of part

  - files: { kb.km: '(Car has (size (1))) (load-kb "gone.km")' }
    renames: { Car Auto: There is no file gone.km }

  - files: { kb.km: "(Car has (size (1)))\0\0\0\0\0\0\0\0 " }
    renames: { Car Auto: Cannot read kb.km }

  - files: { kb.km: (*A has (part (*B)) (part-of-of (*C))) }
    renames: { part piece: The inverse of part-of-of is part-of by its spelling }

  - files: { km-test.yaml: 'kbs: kb.km' }
    renames: { Car Auto: 'Unknown key "kbs"' }

  - files: { a.spec.yaml: 'tests: [{ qeury: (a Car) }]' }
    renames: { Car Auto: 'Unknown key "qeury"' }

  - files: { train.km: (Car has (size (9))), b.spec.yaml: '{ kb: train.km, tests: [{ do: (a Car) }] }' }
    renames: { Car Auto: 'Car is in 2 KBs that share no file which has it: those of kb.km and train.km. Say which is meant, as in --kb kb.km.' }

  - files: { b.spec.yaml: 'tests: [{ do: (the $kind.x of *$who), each: [{ who: Al, kind: a }] }]' }
    renames: { a.x b: A table here puts names together from parts }

  - files: { b.spec.yaml: 'tests: [{ do: (*$who has (name ($who))), each: [{ who: Al }] }]' }
    renames: { '*Al *Bob': A table here puts names together from parts }

  - files:
      km-test.yaml: 'kb: [code.lisp, kb.km]'
      code.lisp: (defun road-tax (weight) (car weight))
      kb.km: (CAR has (superclasses (Thing)))
    renames:
      ROAD-TAX TOLL: it is a name of Lisp
      WEIGHT MASS: it is a name of Lisp
      CAR Auto: 'code.lisp:1:27: CAR is also an operator of Lisp'

# Each case is a KB in two versions, as in edits.yaml.
# A rename reads: old => new, where it is declared, and its uses. `others` are the causes of the remaining changes.
# A case with no renames must be audited in full.

- name: a class, in every kind of place
  files:
    cars.km: |
      |;;; A Car is for roads.
      -(Car has (superclasses (Vehicle)))
      -(every Car has (wheels (4)) (label ("Car")))
      -(Taxi has (superclasses (Car)))
      -(*Mine has (instance-of (Car)))
      +(Auto has (superclasses (Vehicle)))
      +(every Auto has (wheels (4)) (label ("Car")))
      +(Taxi has (superclasses (Auto)))
      +(*Mine has (instance-of (Auto)))
    garage.km: |
      -(every Garage has (stock ((a Car))) (count ((the number of (the Car stock of Self)))))
      -(a Partition with (members (Car Boat)))
      +(every Garage has (stock ((a Auto))) (count ((the number of (the Auto stock of Self)))))
      +(a Partition with (members (Auto Boat)))
  renames: ['Car => Auto cars.km:2 7']
  renamed edits: 8

- name: a class just under Thing
  files:
    a.km: |
      -(Car has (superclasses (Thing)))
      +(Auto has (superclasses (Thing)))
  renames: ['Car => Auto a.km:1 1']

- name: a slot takes its inverse along
  files:
    a.km: |
      -(parts has (instance-of (Slot)))
      -(every Car has (parts ((a Engine))))
      -(every Engine has (home ((the parts-of of Self))))
      +(pieces has (instance-of (Slot)))
      +(every Car has (pieces ((a Engine))))
      +(every Engine has (home ((the pieces-of of Self))))
  renames: ['parts => pieces a.km:1 3']
  renamed edits: 3

- name: a slot and its declared inverse are one rename
  files:
    a.km: |
      -(parts has (instance-of (Slot)) (inverse (whole)))
      -(every Car has (parts ((a Engine))) (itself ((the whole of (the parts of Self)))))
      +(pieces has (instance-of (Slot)) (inverse (assembly)))
      +(every Car has (pieces ((a Engine))) (itself ((the assembly of (the pieces of Self)))))
  renames: ['parts => pieces a.km:1 5']

- name: a slot keeps its declared inverse
  files:
    a.km: |
      -(agent has (instance-of (Slot)) (inverse (agent-of)))
      -(every Sale has (agent ((a Clerk))))
      +(actor has (instance-of (Slot)) (inverse (agent-of)))
      +(every Sale has (actor ((a Clerk))))
      |(every Clerk has (work ((the agent-of of Self))))
  renames: ['agent => actor a.km:1 2']

- name: an instance, and a situation
  files:
    a.km: |
      -(*Heavy has (instance-of (Band)))
      -(*Monday has (instance-of (Situation)))
      -(in-situation *Monday (every Parcel has (band (*Heavy))))
      +(*Bulky has (instance-of (Band)))
      +(*Weekday has (instance-of (Situation)))
      +(in-situation *Weekday (every Parcel has (band (*Bulky))))
  renames: ['*Heavy => *Bulky a.km:1 2', '*Monday => *Weekday a.km:2 2']

- name: two classes that are declared alike, in another order
  files:
    a.km: |
      -(Cat has (superclasses (Pet)))
      -(Dog has (superclasses (Pet)))
      -(every Cat has (sound (*Purr)))
      -(every Dog has (sound (*Bark)))
      +(Canine has (superclasses (Pet)))
      +(Feline has (superclasses (Pet)))
      +(every Feline has (sound (*Purr)))
      +(every Canine has (sound (*Bark)))
  renames: ['Dog => Canine a.km:1 2', 'Cat => Feline a.km:2 2']

- name: what else changed is listed, and is asked of the base in the old names
  files:
    a.km: |
      -(Car has (superclasses (Vehicle)))
      -(Engine has (superclasses (Device)))
      -(every Engine has (fuel (*Petrol)))
      -(every Car has (seats (4)) (roof (*Steel)))
      -(every Car has (parts ((a Engine) (a Horn))))
      -(*Mine has (instance-of (Car)))
      +(Auto has (superclasses (Vehicle)))
      +(Motor has (superclasses (Device)))
      +(every Motor has (fuel (*Petrol)))
      +(every Auto has (seats (4)) (roof (*Steel)))
      +(every Auto has (parts ((a Motor))))
      +(*Mine has (instance-of (Auto)))
  renames: ['Car => Auto a.km:1 4', 'Engine => Motor a.km:2 3']
  others: [changed a.km:5]

- name: text that KM makes of the old name is the real base's
  files:
    a.km: |
      -(Car has (superclasses (Vehicle)))
      -(every Car has (seats (4)))
      -(every Car has (advert ((make-phrase (:seq "buy" (the instance-of of Self))))))
      +(Auto has (superclasses (Vehicle)))
      +(every Auto has (seats (4)))
      +(every Auto has (advert ((make-phrase (:seq "hire" (the instance-of of Self))))))
  renames: ['Car => Auto a.km:1 3']
  others: [changed a.km:3]

- name: an edit that keeps the old text is no change
  files:
    a.km: |
      -(Car has (superclasses (Vehicle)))
      -(every Car has (seats (4)))
      -(every Car has (advert ((make-phrase (the instance-of of Self)))))
      +(Auto has (superclasses (Vehicle)))
      +(every Auto has (seats (4)))
      +(every Auto has (advert ("car")))
  renames: ['Car => Auto a.km:1 3']

- name: a listed file goes with its class
  files:
    Car.km: |
      -(Car has (superclasses (Vehicle)))
      -(every Car has (wheels (4)))
    Auto.km: |
      +(Auto has (superclasses (Vehicle)))
      +(every Auto has (wheels (4)))
  renames: ['Car => Auto Auto.km:1 2']

- name: a file that load-kb reads goes with its class
  kb: [kb/main.km]
  files:
    main.km: |
      -(load-kb "classes/Car.km")
      +(load-kb "classes/Auto.km")
    classes/Car.km: |
      -(Car has (superclasses (Vehicle)))
      -(every Car has (wheels (4)) (doors (4)))
      -(every Car has (roof (*Steel)))
    classes/Auto.km: |
      +(Auto has (superclasses (Vehicle)))
      +(every Auto has (wheels (4)) (doors (4)))
  renames: ['Car => Auto classes/Auto.km:1 2']
  others: [removed classes/Car.km:3]

- name: Lisp that names the class
  kb: [kb/code.lisp, kb/a.km]
  files:
    code.lisp: |
      -(defun stock (cars) (list (car cars) '#$Car '|Car|))
      +(defun stock (cars) (list (car cars) '#$Auto '|Auto|))
    a.km: |
      -(Car has (superclasses (Vehicle)))
      +(Auto has (superclasses (Vehicle)))
      |(every Garage has (kinds (#'(LAMBDA () (STOCK '(Van))))))
  renames: ['Car => Auto a.km:1 3']

- name: the nodes of a saved prototype go with their class
  files:
    a.km: |
      -(Raft has (superclasses (Boat)))
      -(_Raft1 has (instance-of (Raft)) (prototype-of (Raft)) (prototype-scope (Raft))
      -  (prototype-participants (_Raft1)) (logs (9)))
      +(Punt has (superclasses (Boat)))
      +(_Punt1 has (instance-of (Punt)) (prototype-of (Punt)) (prototype-scope (Punt))
      +  (prototype-participants (_Punt1)) (logs (9)))
  renames: ['Raft => Punt a.km:1 6']
  renamed edits: 6

- name: a missed use
  files:
    a.km: |
      -(Car has (superclasses (Vehicle)))
      -(every Car has (wheels (4)))
      +(Auto has (superclasses (Vehicle)))
      +(every Auto has (wheels (4)))
    b.km: |
      |(Taxi has (superclasses (Car)))

- name: a missed use in a file that load-kb reads
  kb: [kb/a.km]
  files:
    a.km: |
      -(Car has (superclasses (Vehicle)))
      -(every Car has (wheels (4)))
      +(Auto has (superclasses (Vehicle)))
      +(every Auto has (wheels (4)))
      |(load-kb "b.km")
    b.km: |
      |(Taxi has (superclasses (Car)))

- name: a missed use of the inverse
  files:
    a.km: |
      -(parts has (instance-of (Slot)))
      -(every Car has (parts ((a Engine))))
      +(pieces has (instance-of (Slot)))
      +(every Car has (pieces ((a Engine))))
      |(every Engine has (home ((the parts-of of Self))))

- name: two names are merged
  files:
    a.km: |
      -(Car has (superclasses (Vehicle)))
      -(every Car has (wheels (4)))
      +(Van has (superclasses (Vehicle)))
      +(every Van has (wheels (4)))
      |(every Van has (doors (3)))

- name: a new name that KM has built in
  files:
    a.km: |
      -(storey has (instance-of (Slot)))
      -(every Attic has (storey (3)))
      +(floor has (instance-of (Slot)))
      +(every Attic has (floor (3)))

- name: one value is edited
  files:
    a.km: |
      -(every Parcel has (band (*Heavy)))
      +(every Parcel has (band (*Light)))

- name: a class is mistyped in its only use
  files:
    a.km: |
      -(every Car has (wheels (4)))
      +(every Cra has (wheels (4)))

- name: two constants are swapped
  files:
    a.km: |
      -(*Heavy has (instance-of (Band)) (fee (9)))
      -(*Light has (instance-of (Band)) (fee (2)))
      +(*Light has (instance-of (Band)) (fee (9)))
      +(*Heavy has (instance-of (Band)) (fee (2)))

- name: only an inverse is edited
  files:
    a.km: |
      -(parts has (instance-of (Slot)) (inverse (whole)))
      +(parts has (instance-of (Slot)) (inverse (owner)))

- name: one class is deleted and another added
  files:
    a.km: |
      -(Cat has (superclasses (Pet)))
      -(every Cat has (sound (*Purr)))
      +(Dog has (superclasses (Pet)))
      +(every Dog has (sound (*Bark)))

# Each case is a KB in two versions: a line that starts with - is only in the base, and one with + only in the new one.
# A change reads: kind query: before => after; its causes, the nearest first.

- name: a changed rule reaches subclasses, named instances and classes that use it
  files:
    cars.km: |
      |(Car has (superclasses (Vehicle)))
      |(Taxi has (superclasses (Car)))
      |(every Car has
      |  (parts ((a Chassis)
      -          (a Engine))))
      +          (a Motor))))
      |(*Mine has (instance-of (Car)))
    garage.km: |
      |(every Garage has (stock ((the parts of (a Taxi)))) (size (2)))
  changes: |
    changed (the parts of (a Car)): (_Chassis1 _Engine1) => (_Chassis1 _Motor1); changed cars.km:5
    changed (the parts of *Mine): (_Chassis1 _Engine1) => (_Chassis1 _Motor1); changed cars.km:5
    changed (the parts of (a Taxi)): (_Chassis1 _Engine1) => (_Chassis1 _Motor1); changed cars.km:5
    changed (the stock of (a Garage)): (_Chassis1 _Engine1) => (_Chassis1 _Motor1); changed cars.km:5

- name: an edit inside a description
  files:
    a.km: |
      |(every Car has
      |  (parts ((a Seat with (color (*Grey)))
      |          (a Engine with
      |            (parts ((a Pump with
      -              (fuel (*Petrol))))))))
      +              (fuel (*Diesel))))))))
      |  (roof ((if t then (a Roof with
      -    (color (*Red))
      |    (size (2)))))))
  changes: |
    changed (the fuel of (the parts of (the Engine parts of (a Car)))): (*Petrol) => (*Diesel); changed a.km:5
    changed (the color of (the roof of (a Car))): (*Red) => NIL; changed a.km:7

- name: a deleted rule
  files:
    a.km: |
      |(every Send has
      |  (donor ((a Person)))
      -  (origin ((the donor of Self)))
      |  (object ((a Parcel))))
  changes: |
    removed (the origin of (a Send)): (_Person1) => NIL; removed a.km:3

- name: an added rule
  files:
    a.km: |
      |(every Bike has (wheels ((a Wheel))))
      +(every Bike has (bell ((a Bell))))
  additions: |
    added (the bell of (a Bike)): NIL => (_Bell1); added a.km:2

- name: an added constraint makes an error of an answer
  files:
    a.km: |
      |(every Bike has (wheels ((a Wheel) (a Wheel))))
      |(Unicycle has (superclasses (Bike)))
      +(every Unicycle has (wheels ((at-least 1 Wheel) (mustnt-be-a Wheel))))
  changes: |
    changed (the wheels of (a Unicycle)): (_Wheel1 _Wheel2) => error: constraint; added a.km:3

- name: a moved class
  files:
    a.km: |
      |(every Bird has (moves (*Flying)))
      |(every Fish has (moves (*Swimming)))
      -(Penguin has (superclasses (Bird)))
      +(Penguin has (superclasses (Fish)))
      |(Emperor has (superclasses (Penguin)))
    zoo.km: |
      |(every Zoo has (needs ((if ((a Emperor) isa Bird) then *Aviary else *Pool))))
  changes: |
    changed (the superclasses of Penguin): (Bird) => (Fish); changed a.km:3
    changed (the moves of (a Penguin)): (*Flying) => (*Swimming); changed a.km:3
    changed (the moves of (a Emperor)): (*Flying) => (*Swimming); changed a.km:3
    changed (the needs of (a Zoo)): (*Aviary) => (*Pool); changed a.km:3

- name: a changed cardinality gives one instance a second class
  files:
    contest.km: |
      |(every Contest has (result ((a Victory) (a Defeat))) (venue ((a Hall))))
    slots.km: |
      |(result has (instance-of (Slot))
      -  (cardinality (N-to-N)))
      +  (cardinality (N-to-1)))
  changes: |
    changed (the cardinality of result): (N-to-N) => (N-to-1); changed slots.km:2
    changed (the result of (a Contest)): (_Defeat1 _Victory1) => (_Defeat1 #|"a Defeat&Victory"|#); changed slots.km:2

- name: a changed inverse
  files:
    a.km: |
      -(parts has (instance-of (Slot)) (inverse (whole)))
      +(parts has (instance-of (Slot)) (inverse (owner)))
      |(every Car has (parts ((a Engine))) (itself ((the whole of (the parts of Self)))))
  changes: |
    changed (the inverse of parts): (whole) => (owner); changed a.km:1
    removed (the inverse of whole): (parts) => (whole-of); changed a.km:1
    changed (the itself of (a Car)): (_Car1) => NIL; changed a.km:1
    removed (the instance-of of whole): (Slot) => (Thing); changed a.km:1
  additions: |
    added (the inverse of owner): (owner-of) => (parts); changed a.km:1
    added (the instance-of of owner): (Thing) => (Slot); changed a.km:1

- name: a changed definition
  files:
    a.km: |
      |(Order has (superclasses (Thing)))
      |(Big-Order has (superclasses (Order)))
      |(every Big-Order has-definition
      |  (instance-of (Order))
      -  (cups (2)))
      +  (cups (3)))
      |(every Big-Order has (discount (10)))
      |(*Mine has (instance-of (Order)) (cups (2)))
    party.km: |
      |(every Party has (order ((a Order with (cups (3))))))
      -(every Party has (size (1)))
      +(every Party has (size (2)))
  changes: |
    changed (the size of (a Party)): (1) => (2); changed party.km:2
    changed (the cups of (a Big-Order)): (2) => (3); changed a.km:5
    changed (the order of (a Party)): (_Order1) => (_Big-Order1); changed a.km:5
    removed (the discount of *Mine): (10) => NIL; changed a.km:5
    changed (the instance-of of *Mine): (Big-Order) => (Order); changed a.km:5

- name: a changed definition of a named instance
  files:
    a.km: |
      |(*Venus has (instance-of (Planet)))
      -(*Venus has-definition (instance-of (Planet)) (rank (2)))
      +(*Venus has-definition (instance-of (Planet)) (rank (3)))
      |(every Probe has (target ((a Planet with (rank (2))))))
    b.km: |
      -(every Other has (size (1)))
      +(every Other has (size (2)))
  changes: |
    changed (the size of (a Other)): (1) => (2); changed b.km:1
    changed (the target of (a Probe)): (*Venus) => (_Planet1); changed a.km:2

- name: a slot that comes to have a subslot
  files:
    a.km: |
      |(every Car has (parts ((a Chassis))) (engine ((a Engine))))
      +(engine has (instance-of (Slot)) (superslots (parts)))
  changes: |
    added (the parts of *Thing): NIL => (*Engine); added a.km:2
    added (the instance-of of engine): (Thing) => (Slot); added a.km:2
    added (the superslots of engine): NIL => (parts); added a.km:2
    changed (the parts of (a Car)): (_Chassis1) => (_Chassis1 _Engine1); added a.km:2
    added (the subslots of parts): NIL => (engine); added a.km:2
  additions: |
    added (the instance-of of engine-of): (Thing) => (Slot); added a.km:2

- name: a changed prototype value
  files:
    a.km: |
      |(Latte has (superclasses (Drink)))
      |(a-prototype Latte)
      |((the Latte) has (cup ((a Mug))))
      -((the Latte) has (shots (1)))
      +((the Latte) has (shots (2)))
      |(end-prototype)
  changes: |
    changed (the shots of (a Latte)): (1) => (2); changed a.km:4

- name: a changed prototype that a program wrote
  files:
    a.km: |
      |(Cell has (superclasses (Thing)))
      |(_Cell7 has (instance-of (Cell)) (prototype-of (Cell)) (prototype-scope (Cell))
      |  (prototype-participants (_Cell7 _Part8)) (part (_Part8)))
      -(_Part8 has (instance-of (Nucleus)))
      +(_Part8 has (instance-of (Vacuole)))
    b.km: |
      -(every Other has (size (1)))
      +(every Other has (size (2)))
  changes: |
    changed (the size of (a Other)): (1) => (2); changed b.km:1
    changed (the part of (a Cell)): (_Nucleus1) => (_Vacuole1); changed a.km:4

- name: a changed fact shows in its inverse, and in what is derived from it
  files:
    a.km: |
      |(every Person has (grandparent ((the parent of (the parent of Self)))))
      |(*Ann has (instance-of (Person)) (parent (*Bo)))
      -(*Bo has (instance-of (Person)) (parent (*Cy)))
      +(*Bo has (instance-of (Person)) (parent (*Di)))
      |(*Cy has (instance-of (Person)))
      |(*Di has (instance-of (Person)))
  changes: |
    changed (the parent of *Bo): (*Cy) => (*Di); changed a.km:3
    changed (the grandparent of *Ann): (*Cy) => (*Di); changed a.km:3
    removed (the parent-of of *Cy): (*Bo) => NIL; changed a.km:3
    added (the parent-of of *Di): NIL => (*Bo); changed a.km:3

- name: an instance moved to another class
  files:
    a.km: |
      |(every Cat has (sound (*Purr)))
      |(every Dog has (sound (*Bark)))
      -(*Rex has (instance-of (Cat)))
      +(*Rex has (instance-of (Dog)))
      |(every Vet has (patients ((the all-instances of Dog))))
  changes: |
    changed (the instance-of of *Rex): (Cat) => (Dog); changed a.km:3
    changed (the sound of *Rex): (*Purr) => (*Bark); changed a.km:3
    changed (the patients of (a Vet)): NIL => (*Rex); changed a.km:3

- name: a class and an instance that only one version has
  files:
    a.km: |
      |(every Car has (wheels (4)))
      +(Van has (superclasses (Car)))
      -(*Old has (instance-of (Car)))
  changes: |
    removed (the instance-of of *Old): (Car) => (Thing); removed a.km:2
    removed (the wheels of *Old): (4) => NIL; removed a.km:2
  additions: |
    added (the superclasses of Van): (Thing) => (Car); added a.km:2
    added (the wheels of (a Van)): NIL => (4); added a.km:2

- name: a class is removed although another frame still names it
  files:
    a.km: |
      |(every Car has (wheels (4)))
      -(Van has (superclasses (Car)))
      |(*Garage has (instance-of (Place)) (admits (Van)))
  changes: |
    removed (the superclasses of Van): (Car) => (Thing); removed a.km:2
    removed (the wheels of (a Van)): (4) => NIL; removed a.km:2

- name: a class that is only declared
  files:
    a.km: |
      |(Car has (superclasses (Thing)))
      +(Boat has (superclasses (Thing)))
  additions: |
    added ((the subclasses of Thing) includes Boat): NIL => (t); added a.km:2

- name: a rule for a class that KM has built in
  files:
    a.km: |
      |(Car has (superclasses (Thing)))
      +(every Aggregate has (size (2)))
  additions: |
    added (the size of (a Aggregate)): NIL => (2); added a.km:2

- name: the question's own instance is not just any of its class
  files:
    a.km: |
      -(every Person has (likes (Self)))
      +(every Person has (likes ((a Person))))
  changes: |
    changed (the likes of (a Person)): (_Person1) => (_Person2); changed a.km:1

- name: one instance in two places is not two instances
  files:
    a.km: |
      -(every Trip has (home ((a City))) (route ((:seq (the home of Self) (the home of Self)))))
      +(every Trip has (home ((a City))) (route ((:seq (the home of Self) (a City)))))
  changes: |
    changed (the route of (a Trip)): ((:seq _City1 _City1)) => ((:seq _City1 _City2)); changed a.km:1

- name: the same expressions in two forms are unified
  files:
    a.km: |
      -(every Bike has (wheels ((a Wheel) (a Wheel))))
      +(every Bike has (wheels ((a Wheel))))
      +(every Bike has (wheels ((a Wheel))))
  changes: |
    changed (the wheels of (a Bike)): (_Wheel1 _Wheel2) => (_Wheel1); changed a.km:1

- name: each of several edits gets only its own changes
  files:
    a.km: |
      |(every Car has
      -  (wheels (4))
      +  (wheels (3))
      -  (seats (5))
      +  (seats (2))
      |  (total (((the wheels of Self) + (the seats of Self)))))
    b.km: |
      -(every Boat has (seats (8)))
      +(every Boat has (seats (9)))
      -(Raft has (superclasses (Thing)))
      +(Raft has (superclasses (Boat)))
  changes: |
    changed (the seats of (a Boat)): (8) => (9); changed b.km:1
    changed (the seats of (a Car)): (5) => (2); changed a.km:3
    changed (the wheels of (a Car)): (4) => (3); changed a.km:2
    changed (the superclasses of Raft): (Thing) => (Boat); changed b.km:2
    added (the seats of (a Raft)): NIL => (9); changed b.km:1, changed b.km:2
    changed (the total of (a Car)): (9) => (5); changed a.km:2, changed a.km:3

- name: a changed partition
  files:
    a.km: |
      |(Cat has (superclasses (Animal)))
      |(Dog has (superclasses (Animal)))
      +(a Partition with (members (Cat Dog)))
      |(every Test has (mixes ((if ((a Cat) &? (a Dog)) then *Yes else *No))))
  changes: |
    changed (the mixes of (a Test)): (*Yes) => (*No); added a.km:3

- name: a changed setting
  files:
    a.km: |
      +(SETQ *TOLERANCE* 0.5)
      |(every Gap has (small ((if (100.0 = 100.005) then *Yes else *No))))
  changes: |
    changed (the small of (a Gap)): (*No) => (*Yes); added a.km:1

- name: a rule for every situation
  files:
    a.km: |
      |(every Lamp has (state ((if (the power of Self) then *On else *Off))))
      +(in-every-situation Situation (every Lamp has (power (t))))
  changes: |
    changed (the state of (a Lamp)): (*Off) => (*On); added a.km:2
    added (the assertions of (a Situation)): NIL => ('(every Lamp has (power (t)))); added a.km:2

- name: a changed Lisp function
  kb: [kb/code.lisp, kb/a.km]
  files:
    code.lisp: |
      -(defun price () 3)
      +(defun price () 4)
    a.km: |
      |(every Tea has (cost (#'(LAMBDA () (LIST (PRICE))))) (size (1)))
  changes: |
    changed (the cost of (a Tea)): (3) => (4); changed code.lisp:1

- name: load-kb reads the files of its own version
  kb: [kb/main.km]
  files:
    main.km: |
      |(load-kb "parts/beside.txt")
      |(load-kb "kb/from-cwd.km")
    parts/beside.txt: |
      -(every Car has (wheels (4)))
      +(every Car has (wheels (3)))
    from-cwd.km: |
      -(every Boat has (masts (1)))
      +(every Boat has (masts (2)))
  changes: |
    changed (the masts of (a Boat)): (1) => (2); changed from-cwd.km:1
    changed (the wheels of (a Car)): (4) => (3); changed parts/beside.txt:1

- name: so does a load-kb that a question runs
  kb: [kb/main.km]
  files:
    main.km: |
      |(size has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
      |(extra has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
      |(every Report has (extra (((load-kb "kb/late.km") and (the size of *Late)))))
    late.km: |
      -(*Late has (size (1)))
      +(*Late has (size (2)))
  changes: |
    changed (the extra of (a Report)): (1) => (2); changed late.km:1

- name: files that load in another order
  files:
    a.km: |
      -(*Ann has (instance-of (Person)))
    m.km: |
      |(*Bo has (instance-of (Person)))
      |(every Queue has (front ((the first of (the instances of Person)))))
    z.km: |
      +(*Ann has (instance-of (Person)))
  changes: |
    changed (the front of (a Queue)): (*Ann) => (*Bo); moved z.km:1

- name: a parenthesis too many is a new problem, and the cause of what it loses
  files:
    a.km: |
      |(Car has (superclasses (Vehicle)))
      |
      |(every Car has
      -  (wheels (4))
      +  (wheels (4)))
      |  (seats (5)))
  problems: [kb/a.km:4 syntax]
  changes: |
    removed (the seats of (a Car)): (5) => NIL; changed a.km:4

- name: a new load error is a finding, even if no answer changes
  files:
    a.km: |
      +(every Car has (wheels 4))
      |(every Car has (seats (5)))
  problems: [kb/a.km:1 malformed]

- name: an old load error is not, wherever it has moved
  files:
    a.km: |
      +; A comment.
      |(every Car has (wheels 4))
      |(every Car has (seats (5)))

- name: errors compare by code and by Lisp function, not by wording or place
  files:
    a.km: |
      |(every Car has
      -  (mix ((*Red & *Green)))
      +  (mix ((*Blue & *Yellow)))
      -  (price (#'(LAMBDA () (OLD-PRICE)))))
      +  (price (#'(LAMBDA () (NEW-PRICE)))))
  unchecked: 2
  failing: |
    (the mix of (a Car)): unification
  changes: |
    changed (the price of (a Car)): error: needs-lisp OLD-PRICE => error: needs-lisp NEW-PRICE; changed a.km:3

- name: a question that always fails is named
  files:
    a.km: |
      |(rate has (instance-of (Slot)) (cardinality (N-to-1)))
      |(Van has (superclasses (Vehicle)))
      |(every Vehicle has (rate (400)))
      |(every Van has (rate (550)))
  unchecked: 1
  failing: |
    (the rate of (a Van)): unification

- name: the broken slot is named ahead of those that read it, and each broken rule once before any twice
  files:
    a.km: |
      |(Big-Van has (superclasses (Van)))
      |(every Van has
      |  (bill (((the rate of Self) * 2)))
      |  (rate ((400 & 550)))
      |  (tint ((if ((1 + 1) = (3 - 1)) then (*Red & *Blue)))))
  unchecked: 6
  failing: |
    (the rate of (a Van)): unification
    (the tint of (a Van)): unification
    (the rate of (a Big-Van)): unification

- name: a question that fails only for want of an input is not named
  files:
    a.km: |
      |(every Policy has
      |  (is-personal (((the holder of Self) isa Person)))
      |  (premium ((constraint (TheValue > 0))
      |            (if (numberp ((the age of Self) * 2)) then 400 else 0))))
  unchecked: 2

- name: a question that lacks an input is named if it fails with one too
  files:
    a.km: |
      |(rate has (instance-of (Slot)) (cardinality (N-to-1)))
      |(Van has (superclasses (Vehicle)))
      |(every Vehicle has (rate ((if ((the cover of Self) isa Full-Cover) then 500 else 400))))
      |(every Vehicle has (cover ((must-be-a Cover))))
      |(*Basic has (instance-of (Cover)))
      |(every Van has (rate (550)))
  unchecked: 2
  failing: |
    (the rate of (a Van with (cover (*Basic)))): unification

- name: a question that fails only in a situation is named with that step
  files:
    a.km: |
      |(every Van has (rate ((if ((curr-situation) /= *Global) then (400 & 550)))))
  unchecked: 1
  failing: |
    (new-situation) (the rate of (a Van)): unification

- name: a question that runs away is cut and counted
  files:
    a.km: |
      -(every Link has (next ((a Link))) (depth (1)))
      +(every Link has (next ((a Link))) (depth (((the depth of (the next of Self)) + 1))))
      |(every Loop has (next ((a Loop))) (depth (((the depth of (the next of Self)) + 1))))
  maxSteps: 2000
  unchecked: 1
  runaway: 2
  changes: |
    changed (the depth of (a Link)): (1) => error: step-limit; changed a.km:1

- name: layout, comments, order, instance numbers and file moves change nothing
  files:
    a.km: |
      +(delete (a Spare)) ; km-test allow not-reached: it only moves the instance numbers on
      -(every Car has (parts ((a Engine) (a Wheel with (side (*Left))))) (seats (5)))
      -(every Car has (name-plate ((make-phrase (:seq "car" (the seats of Self))))))
      +; Parts.
      +(every Car has
      +   (seats (5))   #| five |#
      +   (parts ((a Wheel with (side (*Left)))
      +           (a Engine))))
      |(Spare has (superclasses (Thing)))
    z/moved.km: |
      +(every Car has (name-plate ((make-phrase (:seq "car" (the seats of Self))))))

- name: of two edits that one question meets, each gets a witness of its own
  files:
    a.km: |
      -(every Cello has (parts ((a Neck))))
      +(every Cello has (parts ((a Pegbox))))
      |(Baroque-Cello has (superclasses (Cello)))
      -(every Baroque-Cello has (parts ((a Bridge with (material ((if ((the age of Self) > 9) then *Maple)))))))
      +(every Baroque-Cello has (parts ((a Bridge with (material ((if ((the age of Self) > 9) then *Ebony)))))))
  changes: |
    changed (the parts of (a Cello)): (_Neck1) => (_Pegbox1); changed a.km:1
    changed (the material of (the Bridge parts of *Baroque-Cello)): (*Maple) => (*Ebony); changed a.km:3
    changed (the parts of (a Baroque-Cello)): (_Bridge1 _Neck1) => (_Bridge1 _Pegbox1); changed a.km:1

# `‸` is the cursor, in draft.km unless `file` says otherwise. An item of a list is its code, its note and its place.

- text: (a Van‸)
  hover: |
    Van
    A class under Car, and so under Vehicle.
    Rules:
      (tax (#'(LAMBDA NIL (ROAD-TAX 3)))) · cars.km:22
      (engine ((a Engine [Why]))) · from Car · cars.km:19
      (seats (4)) · from Car · cars.km:20
      (toll ((if ((the fuel of Self) = "petrol") then ((the weight of Self) * 2) else… · from Car · cars.km:21
      (seats (1)) · from Vehicle, overridden · cars.km:17
      (size ((possible-values *Small *Large))) · from Vehicle · cars.km:17
    Slots with no rule:
      cargo · cars.km:11
      color · Color, from Vehicle · cars.km:9
      insured · Boolean, from Vehicle · cars.km:14
- text: (a Color‸)
  hover: |
    Color
    A class under Thing. Instances: *Red and *Blue.
- text: (the seats‸ of (a Van))
  hover: |
    seats
    A slot.
    Type:
      (domain (Vehicle)) · declared · cars.km:10
      (range (Number)) · declared · cars.km:10
      (cardinality (N-to-N)) · by default
      (inverse (seats-of)) · by default
      (inherit-with-overrides (t)) · declared · cars.km:10
    Rules for Van:
      (4) · every Car · cars.km:20
      (1) · every Vehicle, overridden · cars.km:17
- text: (the owner‸ of x)
  hover: |
    owner
    A slot.
    Type:
      (domain (Vehicle)) · declared on owns · people.km:2
      (range (Person)) · declared on owns · people.km:2
      (cardinality (N-to-1)) · declared on owns · people.km:2
      (inverse (owns)) · declared on owns · people.km:2
    Facts:
      (owns (*Herbie)) · *Ada · people.km:4
- text: (the engine‸ of x)
  hover: |
    engine
    A slot that is not declared.
    Type:
      (domain (Car)) · inferred
      (range (Engine)) · inferred
      (cardinality (N-to-N)) · by default
      (inverse (engine-of)) · by default
    Rules:
      ((a Engine [Why])) · every Car · cars.km:19
- text: (the engine-of‸ of x)
  hover: |
    engine-of
    A slot that is not declared.
    Type:
      (domain (Engine)) · inferred
      (range (Car)) · inferred
      (cardinality (N-to-N)) · by default
      (inverse (engine)) · by default
    Rules:
      (engine ((a Engine [Why]))) · every Car · cars.km:19
- text: (the weight‸ of x)
  hover: |
    weight
    A slot that is not declared.
    Type:
      (domain (Car)) · inferred
      (range (Number)) · inferred
      (cardinality (N-to-N)) · by default
      (inverse (weight-of)) · by default
- text: (the x of *Herbie‸)
  hover: |
    *Herbie
    An instance of Car, and so of Vehicle.
    Facts:
      (color (*Red)) · cars.km:26
      (nickname ("Bug")) · cars.km:26
- text: (the x of _Van3‸)
  hover: |
    _Van3
    An anonymous instance of Van, and so of Car and Vehicle.
- text: (forall (the engine of *Herbie) (the power of It‸
  hover: |
    It
    Takes its value from (the engine of *Herbie). Here it is an Engine.
- text: (every Car has (x (Self‸)))
  hover: |
    Self
    In a rule, the instance that is asked about. Here it is a Car.
- text: (the Van owns of‸ *Ada)
  hover: |
    (the Class slot of xs)
    The values of a slot that are of the class.
    (the Wheel parts of *Rusty)
    ; (_Wheel1)
- text: (every‸ Car has (x (1)))
  hover: |
    (every Class has slots…)
    Gives rules to the members of a class.
    (every Boat has (parts ((a Hull))))
    (the parts of (a Boat))
    ; (_Hull1)
- text: (1 + 2 ^‸ 3)
  hover: |
    (x ^ y)
    Power, which binds most tightly.
    (2 ^ 10)
    ; (1024)
- text: (if‸
  hover: |
    (if x then y [else z])
    Chooses by whether x has a value.
    (if ((the age of *Ben) < 18) then *Child else *Adult)
    ; (*Child)
- text: (RESET-KB‸)
  hover: |
    (reset-kb)
    Empties the KB. Most settings stay.
    (reset-kb)
    (the age of *Ben)
    ; NIL
- text: (the number‸ of x)
  hover: |
    number
    How many values there are.
    (the number of (the parts of *Rusty))
    ; (2)
- text: (SETQ *DEVELOPER-MODE*‸ T)
  hover: |
    *DEVELOPER-MODE*
    justify shows the rule behind a fact that has no comment.
- text: (a Engine [Why]‸)
  hover: |
    [Why]
    A comment tag. A car needs one.
- text: "#'(LAMBDA () (ROAD-TAX‸ 1))"
  hover: |
    (DEFUN ROAD-TAX (WEIGHT) (* WEIGHT *TAX-RATE*))
- text: (a Car called "Van‸")
  hover: null
- text: (1‸ + 2)
  hover: null
- text: (a ‸ Van)
  hover: null
- text: (x has (fluent-status (*Fluent‸)))
  hover: |
    fluent-status
    fluent-status-of
    How a slot varies between situations.
    (the fluent-status of place)
    ; (*Inertial-Fluent)
- file: new.spec.yaml
  text: |
    tests:
      - query: (the $slot‸ of (a Car))
        each: [{ slot: seats }]
  hover: null
- file: new.spec.yaml
  text: |
    setup: (*Mine has (instance-of (Boat)) (sails (2)))
    tests:
      - query: (:seq "🚗" *Mine‸)
  hover: |
    *Mine
    An instance of Boat, and so of Vehicle.
    Facts:
      (sails (2)) · new.spec.yaml:1
- text: (a Raft‸) (a-prototype Raft with (oars (2))) (end-prototype)
  hover: |
    Raft
    A class with no declared superclass.
    Rules:
      (oars (2)) · in a prototype · draft.km:1

# Answers recorded from the original KM 2.5.45.
tests:
  - name: a superclass that is a list is an error
    steps:
      - query: (Kayak has (superclasses ((Boat Toy))))
        error: true
  - name: a superclass that is a string is an error
    steps:
      - query: (Kayak has (superclasses ("Boat")))
        error: true
  - name: a superclass that is a number is an error, beside a class too
    steps:
      - query: (Kayak has (superclasses (Boat)))
        expect: (Kayak)
      - query: (Kayak also-has (superclasses (3)))
        error: true
  - name: a superclass that is a path is an error
    steps:
      - query: (Kayak has (superclasses ((the superclasses of Canoe))))
        error: true
  - name: a superclass that is a class description is an error
    steps:
      - query: (Kayak has (superclasses ((the-class Boat with (size (1))))))
        error: true
  - name: a superclass that is a constraint is an error
    steps:
      - query: (Kayak has (superclasses (Boat (<> Toy))))
        error: true
  - name: a superclass with a comment tag is its name
    steps:
      - query: (Kayak has (superclasses ((Boat [Why]))))
        expect: (Kayak)
      - query: (the superclasses of Kayak)
        expect: (Boat)
  - name: a superclass that is nil is an error
    steps:
      - query: (Kayak has (superclasses (nil)))
        error: true
  - name: a superclass that is upper-case NIL is an error
    steps:
      - query: (Kayak has (superclasses (NIL)))
        error: true
  - name: a rule that gives a string as a superclass is an error
    steps:
      - query: (every Kind has (superclasses ("Boat")))
        error: true
  - name: a description with a string as a superclass is an error
    steps:
      - query: (a Class with (superclasses ("Boat")))
        error: true
  - name: a superslot that is a string does no harm
    steps:
      - query: (tows has (superslots ("pulls")))
        expect: (tows)
      - query: (the tows of *Tug)
        expect: NIL
  - name: a subslot that is a string is an error when the slot is asked for
    steps:
      - query: (tows has (subslots ("pulls")))
        expect: (tows)
      - query: (the tows of *Tug)
        error: true
  - name: two inverses of a declared slot are an error
    steps:
      - query: (tows has (instance-of (Slot)) (inverse (towed-by behind)))
        error: true
  - name: two inverses of an undeclared slot are an error when it is used
    steps:
      - query: (tows has (inverse (towed-by behind)))
        expect: (tows)
      - query: (*Tug has (tows (*Barge)))
        error: true
  - name: a second inverse in a later form is an error
    steps:
      - query: (tows has (instance-of (Slot)) (inverse (towed-by)))
        expect: (tows)
      - query: (tows has (inverse (behind)))
        error: true
  - name: an inverse that is a string is an error
    steps:
      - query: (tows has (instance-of (Slot)) (inverse ("towed-by")))
        error: true
  - name: an undeclared slot with a string as its inverse is an error when it is used
    steps:
      - query: (tows has (inverse ("towed-by")))
        expect: (tows)
      - query: (*Tug has (tows (*Barge)))
        error: true
  - name: a class that is a string is kept
    steps:
      - query: (*K has (instance-of ("Boat")))
        expect: (*K)
      - query: (the classes of *K)
        expect: ("Boat")
      - query: (the instance-of of *K)
        expect: ("Boat")
      - query: (*K isa Boat)
        expect: NIL
  - name: a class that is a number is kept beside a name
    steps:
      - query: (*K has (instance-of (Boat 3)))
        expect: (*K)
      - query: (the classes of *K)
        expect: (Boat 3)

# Answers recorded from the original KM 2.5.45.
setup: |-
  (Cat has (superclasses (Pet)))
  (Dog has (superclasses (Pet)))
  (every Pet has (legs (4)))
  (every Cat has (sound ("mew")))
tests:
  - name: a class that is replaced, and put back by undo, is seen each time
    steps:
      - query: (SETQ *LOGGING* T)
        expect: (T)
      - query: (*Tom has (instance-of (Dog)))
        expect: (*Tom)
      - query: (*Tom isa Cat)
        expect: NIL
      - query: (*Tom now-has (instance-of (Cat)))
        expect: (*Tom)
      - query: (*Tom isa Cat)
        expect: (t)
      - query: (the instance-of of *Tom)
        expect: (Cat)
      - query: (undo)
        expect: (t)
      - query: (undo)
        expect: (t)
      - query: (undo)
        expect: (t)
      - query: (the instance-of of *Tom)
        expect: (Dog)
  - name: a definition gives a class to an instance whose classes were read before
    steps:
      - query: (*Tom has (instance-of (Dog)))
        expect: (*Tom)
      - query: (the instance-of of *Tom)
        expect: (Dog)
      - query: (*Tom has-definition (instance-of (Guard)) (post (*Gate)))
        expect: (*Tom)
      - query: (the instance-of of *Tom)
        expect: (Guard Dog)
  - name: an instance gains the class of one that it is unified with
    steps:
      - query: (*Tom has (instance-of (Pet)))
        expect: (*Tom)
      - query: (*Tom isa Cat)
        expect: NIL
      - query: (*Tom & (a Cat))
        expect: (*Tom)
      - query: (*Tom isa Cat)
        expect: (t)
      - query: (the sound of *Tom)
        expect: ("mew")
  - name: a rule in a situation adds to one slot that was read before, and leaves the others
    steps:
      - query: (*Tom has (instance-of (Cat)))
        expect: (*Tom)
      - query: (*Night has (instance-of (Situation)))
        expect: (*Night)
      - query: (*Day has (instance-of (Situation)))
        expect: (*Day)
      - query: (in-situation *Day (the sound of *Tom))
        expect: ("mew")
      - query: (in-situation *Night (every Cat has (sound ("yowl"))))
        expect: (Cat)
      - query: (in-situation *Night (the sound of *Tom))
        expect: ("yowl" "mew")
      - query: (in-situation *Night (the legs of *Tom))
        expect: (4)
      - query: (in-situation *Day (the sound of (a Cat)))
        expect: ("mew")

# Answers recorded from the original KM 2.5.45.
setup: |-
  (Bird has (superclasses (Animal)))
  (Owl has (superclasses (Bird)))
  (Fish has (superclasses (Animal)))
  (Saw has (superclasses (Tool)))
  (Drill has (superclasses (Tool)))
  (hue has (instance-of (Slot)) (cardinality (N-to-1)))
  (size has (instance-of (Slot)) (cardinality (N-to-1)))
  (home has (instance-of (Slot)) (cardinality (N-to-1)))
  (lid has (instance-of (Slot)) (cardinality (1-to-1)))
tests:
  - name: every lists the stack by class
    steps:
      - query: (a Owl)
        expect: (_Owl1)
      - query: (a Fish)
        expect: (_Fish2)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (every Bird)
        expect: (*Polly _Owl1)
      - query: (every Animal)
        expect: (*Polly _Fish2 _Owl1)
      - query: (every Saw)
        expect: NIL
  - name: thelast finds the newest instance of a class or subclass
    steps:
      - query: (a Owl)
        expect: (_Owl1)
      - query: (a Fish)
        expect: (_Fish2)
      - query: (thelast Bird)
        expect: (_Owl1)
      - query: (thelast Animal)
        expect: (_Fish2)
      - query: (thelast Saw)
        expect: NIL
  - name: thelast is not changed by touching an older instance
    steps:
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (*Coco has (instance-of (Bird)))
        expect: (*Coco)
      - query: (*Polly has (size (1)))
        expect: (*Polly)
      - query: (the size of *Polly)
        expect: (1)
      - query: (thelast Bird)
        expect: (*Coco)
  - name: a name goes on the stack when it is first given a slot or an inverse
    steps:
      - query: (*Ann has (feeds (*Polly)))
        expect: (*Ann)
      - query: (*Coco has (instance-of (Bird)))
        expect: (*Coco)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (thelast Bird)
        expect: (*Coco)
  - name: thelast follows a binding
    steps:
      - query: (a Bird)
        expect: (_Bird1)
      - query: ((thelast Bird) & *Polly)
        expect: (*Polly)
      - query: (thelast Bird)
        expect: (*Polly)
      - query: (every Bird)
        expect: (*Polly)
  - name: the with a bare class needs exactly one instance
    steps:
      - query: (a Owl)
        expect: (_Owl1)
      - query: (the Bird)
        expect: (_Owl1)
      - query: (a Owl)
        expect: (_Owl2)
      - query: (the Bird)
        error: true
  - name: the with no match is an error
    steps:
      - query: (a Owl with (hue (*Red)))
        expect: (_Owl1)
      - query: (the Owl with (hue (*Blue)))
        error: true
  - name: every matches a subset of the values
    steps:
      - query: (*Polly has (instance-of (Bird)) (eats (*Seed *Nut)))
        expect: (*Polly)
      - query: (*Coco has (instance-of (Bird)) (eats (*Seed)))
        expect: (*Coco)
      - query: (every Bird with (eats (*Seed)))
        expect: (*Coco *Polly)
      - query: (every Bird with (eats (*Seed *Nut)))
        expect: (*Polly)
      - query: (every Bird with (eats (*Worm)))
        expect: NIL
  - name: every matches inherited and computed values
    steps:
      - query: (every Owl has (hue (*Brown)) (span (((the size of Self) * 2))))
        expect: (Owl)
      - query: (*Hoot has (instance-of (Owl)) (size (3)))
        expect: (*Hoot)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (every Bird with (hue (*Brown)))
        expect: (*Hoot)
      - query: (every Bird with (span (6)))
        expect: (*Hoot)
  - name: every with constraints
    steps:
      - query: (*Polly has (instance-of (Bird)) (size (2)))
        expect: (*Polly)
      - query: (*Coco has (instance-of (Bird)) (size (8)))
        expect: (*Coco)
      - query: (*Ghost has (instance-of (Bird)))
        expect: (*Ghost)
      - query: (every Bird with (size ((constraint (TheValue > 5)))))
        expect: (*Ghost *Coco)
      - query: (every Bird with (size ((a Number) (constraint (TheValue > 5)))))
        expect: (*Coco)
  - name: nested descriptions and Self in a description
    steps:
      - query: (*Polly has (instance-of (Bird)) (likes (*Polly)))
        expect: (*Polly)
      - query: (*Coco has (instance-of (Bird)) (likes (*Polly)))
        expect: (*Coco)
      - query: (every Bird with (likes ((a Bird with (likes (*Polly))))))
        expect: (*Coco *Polly)
      - query: ((thelast Bird) is '(a Bird with (likes (Self))))
        expect: NIL
      - query: (*Polly is '(a Bird with (likes (Self))))
        expect: (t)
  - name: every does not find values that were never computed
    steps:
      - query: (every Keeper has (feeds ((a Bird))))
        expect: (Keeper)
      - query: (*Ann has (instance-of (Keeper)))
        expect: (*Ann)
      - query: (every Bird)
        expect: NIL
      - query: (every Bird with (feeds-of (*Ann)))
        expect: (_Bird1)
      - query: (every Bird)
        expect: (_Bird1)
  - name: new-context empties the stack but keeps the frames
    steps:
      - query: (*Polly has (instance-of (Bird)) (size (1)))
        expect: (*Polly)
      - query: (new-context)
        expect: (t)
      - query: (every Bird)
        expect: NIL
      - query: (the size of *Polly)
        expect: (1)
      - query: (a Bird)
        expect: (_Bird1)
      - query: (every Bird)
        expect: (_Bird1)
  - name: a known instance does not return to the stack
    steps:
      - query: (*Polly has (instance-of (Bird)) (feeds-of (*Ann)))
        expect: (*Polly)
      - query: (new-context)
        expect: (t)
      - query: (*Polly has (size (1)))
        expect: (*Polly)
      - query: (the feeds of *Ann)
        expect: (*Polly)
      - query: (every Bird with (feeds-of (*Ann)))
        expect: NIL
  - name: an active stack takes back instances that are touched
    steps:
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (*Coco has (instance-of (Bird)))
        expect: (*Coco)
      - query: (new-context)
        expect: (t)
      - query: (SETQ *ACTIVE-OBJ-STACK* T)
        expect: (T)
      - query: (*Polly has (size (1)))
        expect: (*Polly)
      - query: (every Bird)
        expect: (*Polly)
  - name: the+ finds a more specific instance
    steps:
      - query: (*Hoot has (instance-of (Owl)) (hue (*Brown)) (size (2)))
        expect: (*Hoot)
      - query: (the+ Bird with (hue (*Brown)))
        expect: (*Hoot)
      - query: (the+ Bird)
        expect: (*Hoot)
  - name: the+ creates rather than specialises
    steps:
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (the+ Bird with (hue (*Red)))
        expect: (_Bird1)
      - query: (the+ Bird with (hue (*Red)))
        expect: (_Bird1)
      - query: (the hue of *Polly)
        expect: NIL
  - name: the+ evaluates the slots of what it creates
    steps:
      - query: (the+ Bird with (home ((a Nest))))
        expect: (_Bird1)
      - query: (the instances of Nest)
        expect: (_Nest2)
      - query: (a Bird with (home ((a Cage))))
        expect: (_Bird3)
      - query: (the instances of Cage)
        expect: NIL
  - name: the+ with a slot finds or creates the value
    steps:
      - query: (the+ Nest home of *Polly)
        expect: (_Nest1)
      - query: (the home of *Polly)
        expect: (_Nest1)
      - query: (the+ home of *Polly)
        expect: (_Nest1)
      - query: (the+ mate of *Polly)
        expect: (_Thing2)
      - query: (the mate of *Polly)
        expect: (_Thing2)
  - name: a+ is a synonym of the+
    steps:
      - query: (a+ Saw with (size (3)))
        expect: (_Saw1)
      - query: (a+ Tool with (size (3)))
        expect: (_Saw1)
      - query: (a+ Tool with (size (4)))
        expect: (_Tool2)
  - name: the+ with two matches is an error
    steps:
      - query: (a Saw)
        expect: (_Saw1)
      - query: (a Drill)
        expect: (_Drill2)
      - query: (the+ Tool)
        error: true
  - name: the+ creates again in a new context
    steps:
      - query: (the+ Saw)
        expect: (_Saw1)
      - query: (new-context)
        expect: (t)
      - query: (the+ Saw)
        expect: (_Saw2)
      - query: (the number of (the instances of Saw))
        expect: (2)
  - name: is tests an instance against a quoted description
    steps:
      - query: (*Hoot has (instance-of (Owl)) (hue (*Brown)))
        expect: (*Hoot)
      - query: (*Hoot is '(a Bird))
        expect: (t)
      - query: (*Hoot is '(a Bird with (hue (*Brown))))
        expect: (t)
      - query: (*Hoot is '(a Bird with (size ((a Thing)))))
        expect: NIL
      - query: (*Hoot is '(a Fish))
        expect: NIL
  - name: is compares two instances for equality
    steps:
      - query: (*Hoot is *Hoot)
        expect: (t)
      - query: (*Hoot is *Polly)
        expect: NIL
      - query: ((the hue of *Nobody) is '(a Thing))
        expect: NIL
  - name: is compares two descriptions
    steps:
      - query: (every Owl has (hue (*Brown)))
        expect: (Owl)
      - query: ('(a Owl) is '(a Bird with (hue (*Brown))))
        expect: (t)
      - query: ('(a Bird) is '(a Owl))
        expect: NIL
      - query: (the instances of Owl)
        expect: NIL
  - name: a description is not tested against an instance
    steps:
      - query: ('(a Bird) is *Polly)
        error: true
  - name: is needs a separate value for each description
    steps:
      - query: (*Polly has (instance-of (Bird)) (parts ((a Wing) (a Beak))))
        expect: (*Polly)
      - query: (*Polly is '(a Bird with (parts ((a Wing) (a Beak)))))
        expect: (t)
      - query: (*Polly is '(a Bird with (parts ((a Wing) (a Wing)))))
        expect: NIL
      - query: (*Polly is '(a Bird with (parts ((a Thing) (a Thing) (a Thing)))))
        expect: NIL
  - name: is pairs descriptions with values greedily
    steps:
      - query: (*Ann has (feeds ((a Owl) (a Bird))))
        expect: (*Ann)
      - query: (*Ann is '(a Thing with (feeds ((a Owl) (a Bird)))))
        expect: (t)
      - query: (*Ann is '(a Thing with (feeds ((a Bird) (a Owl)))))
        expect: NIL
  - name: is counts values exactly for set constraints
    steps:
      - query: (*Ann has (feeds ((a Owl) (a Bird) (a Fish))))
        expect: (*Ann)
      - query: (*Ann is '(a Thing with (feeds ((at-least 2 Bird)))))
        expect: (t)
      - query: (*Ann is '(a Thing with (feeds ((at-least 3 Bird)))))
        expect: NIL
      - query: (*Ann is '(a Thing with (feeds ((exactly 2 Bird)))))
        expect: (t)
      - query: (*Ann is '(a Thing with (feeds ((exactly 3 Bird)))))
        expect: NIL
      - query: (*Ann is '(a Thing with (feeds ((at-most 2 Animal)))))
        expect: NIL
  - name: is needs must-be-a to hold already
    steps:
      - query: (*Ann has (feeds ((a Owl) (a Animal))))
        expect: (*Ann)
      - query: (*Ann is '(a Thing with (feeds ((must-be-a Animal)))))
        expect: (t)
      - query: (*Ann is '(a Thing with (feeds ((must-be-a Bird)))))
        expect: NIL
      - query: (*Ann is '(a Thing with (feeds ((mustnt-be-a Fish)))))
        expect: (t)
      - query: (*Ann is '(a Thing with (owns ((must-be-a Saw)))))
        expect: (t)
  - name: an incomplete slot does not satisfy an upper bound
    steps:
      - query: (*Ann has (feeds (*Polly :incomplete)))
        expect: (*Ann)
      - query: (*Bob has (feeds (*Polly)))
        expect: (*Bob)
      - query: (the feeds of *Ann)
        expect: (*Polly)
      - query: (*Ann is '(a Thing with (feeds ((at-most 2 Thing)))))
        expect: NIL
      - query: (*Bob is '(a Thing with (feeds ((at-most 2 Thing)))))
        expect: (t)
      - query: (*Ann is '(a Thing with (feeds ((at-least 1 Thing)))))
        expect: (t)
  - name: is with a variable demands the same value twice
    steps:
      - query: (*Polly has (instance-of (Bird)) (likes (*Ann)) (keeper (*Ann)))
        expect: (*Polly)
      - query: (*Coco has (instance-of (Bird)) (likes (*Bob)) (keeper (*Ann)))
        expect: (*Coco)
      - query: (*Polly isa (the-class Bird with (likes (?x)) (keeper (?x))))
        expect: (t)
      - query: (*Coco isa (the-class Bird with (likes (?x)) (keeper (?x))))
        expect: NIL
  - name: is with a variable that has a description
    steps:
      - query: (*Ann has (instance-of (Keeper)))
        expect: (*Ann)
      - query: (*Polly has (instance-of (Bird)) (likes (*Bob *Ann)) (keeper (*Ann)))
        expect: (*Polly)
      - query: (*Polly is '(a Bird with (likes ((?x == (a Keeper)))) (keeper (?x))))
        expect: (t)
      - query: (*Polly is '(a Bird with (likes ((?x == (a Vet)))) (keeper (?x))))
        expect: NIL
  - name: is matches inside pairs
    steps:
      - query: (*Polly has (mass ((:pair 30 *Gram))))
        expect: (*Polly)
      - query: (*Polly is '(a Thing with (mass ((:pair (a Number) *Gram)))))
        expect: (t)
      - query: (*Polly is '(a Thing with (mass ((:pair (constraint (TheValue > 50)) *Gram)))))
        expect: NIL
      - query: (*Polly is '(a Thing with (mass ((:pair 30 *Ounce)))))
        expect: NIL
  - name: is with instance-of in the description
    steps:
      - query: (*Polly has (instance-of (Owl Pet)))
        expect: (*Polly)
      - query: (*Polly is '(a Thing with (instance-of (Bird Pet))))
        expect: (t)
      - query: (*Polly is '(a Bird with (instance-of (Toy))))
        expect: NIL
  - name: is on literals
    steps:
      - query: (3 is '(a Number))
        expect: (t)
      - query: ("x" is '(a Number))
        expect: NIL
      - query: ((:seq 1 2) is '(a Sequence))
        expect: (t)
  - name: is with a class description on the right is an error
    steps:
      - query: (*Polly is '(every Bird))
        error: true
  - name: isa with nested descriptions
    steps:
      - query: (*Polly has (instance-of (Owl)) (home ((a Nest with (size (2))))))
        expect: (*Polly)
      - query: (*Polly isa (the-class Bird with (home ((a Nest with (size (2)))))))
        expect: (t)
      - query: (*Polly isa (the-class Bird with (home ((a Nest with (size (3)))))))
        expect: NIL
      - query: (*Polly isa (the-class Animal))
        expect: (t)
  - name: isa with a quoted every description
    steps:
      - query: (*Polly has (instance-of (Owl)) (hue (*Red)))
        expect: (*Polly)
      - query: (*Polly isa '(every Bird with (hue (*Red))))
        expect: (t)
      - query: (*Polly isa '(every Fish))
        expect: NIL
  - name: isa with no instance is an error
    steps:
      - query: ((the hue of *Nobody) isa Bird)
        error: true
  - name: isa with several instances is an error
    steps:
      - query: ((:set *Polly *Coco) isa Bird)
        error: true
  - name: covers and is-covered-by are forms of isa
    steps:
      - query: (*Polly has (instance-of (Owl)) (hue (*Red)))
        expect: (*Polly)
      - query: (Bird covers *Polly)
        expect: (t)
      - query: ((the-class Bird with (hue (*Blue))) covers *Polly)
        expect: NIL
      - query: (*Polly is-covered-by (the-class Bird with (hue (*Red))))
        expect: (t)
  - name: subsumes on class names
    steps:
      - query: (Animal subsumes Owl)
        expect: (t)
      - query: (Owl subsumes Animal)
        expect: NIL
      - query: (Owl subsumes Owl)
        expect: (t)
      - query: (Owl is-subsumed-by Thing)
        expect: (t)
  - name: subsumes on nested descriptions
    steps:
      - query: ((the-class Keeper with (feeds ((a Animal)))) subsumes (the-class Keeper with (feeds ((a Owl) (a Saw)))))
        expect: (t)
      - query: ((the-class Keeper with (feeds ((a Owl)))) subsumes (the-class Keeper with (feeds ((a Animal)))))
        expect: NIL
  - name: subsumes runs rules on the more specific side
    steps:
      - query: (every Bird has (span (((the size of Self) * 2))))
        expect: (Bird)
      - query: ((the-class Bird with (span (6))) subsumes (the-class Owl with (size (3))))
        expect: (t)
      - query: ((the-class Bird with (span (6))) subsumes (the-class Owl with (size (4))))
        expect: NIL
  - name: subsumes leaves no instances behind
    steps:
      - query: (every Owl has (parts ((a Wing))))
        expect: (Owl)
      - query: ((the-class Bird with (parts ((a Wing)))) subsumes (the-class Owl with (keeper (*Ann))))
        expect: (t)
      - query: (the instances of Wing)
        expect: NIL
      - query: (every Owl)
        expect: NIL
      - query: (the keeper-of of *Ann)
        expect: NIL
  - name: subsumes uses definitions
    steps:
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (Redbird has (superclasses (Bird)))
        expect: (Redbird)
      - query: (Redbird subsumes (the-class Owl with (hue (*Red))))
        expect: (t)
      - query: ((the-class Bird with (hue (*Red))) subsumes Redbird)
        expect: (t)
      - query: (Redbird subsumes Owl)
        expect: NIL
  - name: subsumes on sets of values
    steps:
      - query: ((:set 1 2 3) subsumes (:set 1 3))
        expect: (t)
      - query: ((:set 1 2) subsumes (:set 1 3))
        expect: NIL
      - query: (Bird subsumes (the hue of *Nobody))
        expect: (t)
      - query: ((the hue of *Nobody) subsumes Bird)
        expect: NIL
  - name: a description subsumes a set of instances
    steps:
      - query: (*Polly has (instance-of (Owl)))
        expect: (*Polly)
      - query: (*Coco has (instance-of (Bird)))
        expect: (*Coco)
      - query: ((the-class Bird) subsumes (:set *Polly *Coco))
        expect: (t)
      - query: ((the-class Owl) subsumes (:set *Polly *Coco))
        expect: NIL
  - name: a set does not subsume a description
    steps:
      - query: ((:set *Polly *Coco) subsumes (the-class Bird))
        error: true
  - name: a class description is a class
    steps:
      - query: (the instance-of of (the-class Bird with (hue (*Red))))
        expect: (Class)
      - query: (the superclasses of (the-class Bird with (hue (*Red))))
        expect: (Bird)
      - query: ((the-class Bird) is '(a Class))
        expect: (t)
      - query: (the hue of (the-class Bird with (hue (*Red))))
        error: true
  - name: a class description can be instantiated
    steps:
      - query: (a (the-class Bird with (hue (*Red))) with (size (2)))
        expect: (_Bird1)
      - query: (the hue of (thelast Bird))
        expect: (*Red)
      - query: (*Ann has (wants ((the-class Fish with (size (1))))))
        expect: (*Ann)
      - query: (the size of (an instance of (the wants of *Ann)))
        expect: (1)
  - name: a stored class description can be tested against
    steps:
      - query: (every Keeper has (wants ((the-class Bird with (keeper (Self))))))
        expect: (Keeper)
      - query: (*Ann has (instance-of (Keeper)))
        expect: (*Ann)
      - query: (*Polly has (instance-of (Owl)) (keeper (*Ann)))
        expect: (*Polly)
      - query: (*Coco has (instance-of (Owl)) (keeper (*Bob)))
        expect: (*Coco)
      - query: (allof (every Bird) where (It isa (the wants of *Ann)))
        expect: (*Polly)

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
  - name: a constraint has no value of its own
    steps:
      - query: (must-be-a Bird)
        expect: NIL
      - query: (at-most 1 Bird)
        expect: NIL
      - query: (:set *Red (<> *Blue) (exactly 2 Bird))
        expect: (*Red)
  - name: constraints are left out of answers
    steps:
      - query: (*Ann has (feeds (*Polly (must-be-a Bird) (at-most 3 Bird) (<> *Nemo))))
        expect: (*Ann)
      - query: (the feeds of *Ann)
        expect: (*Polly)
      - query: (the number of (the feeds of *Ann))
        expect: (1)
  - name: must-be-a creates no value
    steps:
      - query: (every Keeper has (feeds ((must-be-a Bird))))
        expect: (Keeper)
      - query: (the feeds of (a Keeper))
        expect: NIL
      - query: (the feeds of (a Keeper with (feeds ((a Animal)))))
        expect: '(_Animal3 #|"a Bird"|#)'
  - name: must-be-a coerces when the slot is asked for
    steps:
      - query: (every Keeper has (feeds ((must-be-a Bird))))
        expect: (Keeper)
      - query: (*Ann has (instance-of (Keeper)) (feeds (*Polly *Coco)))
        expect: (*Ann)
      - query: (*Polly isa Bird)
        expect: NIL
      - query: (the feeds of *Ann)
        expect: (*Polly *Coco)
      - query: (*Polly isa Bird)
        expect: (t)
      - query: (*Coco isa Bird)
        expect: (t)
  - name: must-be-a adds an unrelated class
    steps:
      - query: (*Nemo has (instance-of (Fish)))
        expect: (*Nemo)
      - query: (the feeds of (a Keeper with (feeds (*Nemo (must-be-a Pet)))))
        expect: (*Nemo)
      - query: (the instance-of of *Nemo)
        expect: (Fish Pet)
  - name: must-be-a asserts its slots on every value
    steps:
      - query: (every Keeper has (feeds ((must-be-a Bird with (home ((a Cage))) (keeper (Self))))))
        expect: (Keeper)
      - query: (*Ann has (instance-of (Keeper)) (feeds (*Polly *Coco)))
        expect: (*Ann)
      - query: (the feeds of *Ann)
        expect: (*Polly *Coco)
      - query: (the home of (the feeds of *Ann))
        expect: (_Cage1 _Cage2)
      - query: (the keeper of *Coco)
        expect: (*Ann)
  - name: must-be-a against a partition is an error
    steps:
      - query: (a Partition with (members (Bird Fish)))
        expect: (_Partition1)
      - query: (*Nemo has (instance-of (Fish)))
        expect: (*Nemo)
      - query: (*Ann has (feeds (*Nemo (must-be-a Bird))))
        expect: (*Ann)
      - query: (the feeds of *Ann)
        error: true
  - name: must-be-a against a conflicting single value is an error
    steps:
      - query: (*Polly has (instance-of (Bird)) (hue (*Red)))
        expect: (*Polly)
      - query: (the feeds of (a Keeper with (feeds (*Polly (must-be-a Bird with (hue (*Blue)))))))
        error: true
  - name: must-be-a accepts literals of the class
    steps:
      - query: (every Bird has (size ((must-be-a Number))) (notes ((must-be-a String))))
        expect: (Bird)
      - query: (the size of (a Bird with (size (3))))
        expect: (3)
      - query: (the notes of (a Bird with (notes ("a" "b"))))
        expect: ("a" "b")
  - name: must-be-a checks the element-type of an aggregate
    steps:
      - query: (a Partition with (members (Bird Fish)))
        expect: (_Partition1)
      - query: (every Keeper has (feeds ((must-be-a Bird))))
        expect: (Keeper)
      - query: (the feeds of (a Keeper with (feeds ((a Aggregate with (element-type (Owl)))))))
        expect: (_Aggregate3)
      - query: (the feeds of (a Keeper with (feeds ((a Aggregate with (element-type (Fish)))))))
        error: true
  - name: must-be-a on a single-valued slot
    steps:
      - query: (every Bird has (home ((must-be-a Shelter))))
        expect: (Bird)
      - query: (the home of (a Bird with (home ((a Nest)))))
        expect: '(_Nest2 #|"a Nest&Shelter"|#)'
  - name: must-be-a applies to values added later
    steps:
      - query: (*Ann has (feeds (*Polly (must-be-a Bird))))
        expect: (*Ann)
      - query: (the feeds of *Ann)
        expect: (*Polly)
      - query: (*Ann has (feeds (*Coco)))
        expect: (*Ann)
      - query: (the feeds of *Ann)
        expect: (*Polly *Coco)
      - query: (the instance-of of *Coco)
        expect: (Bird)
  - name: must-be-a applies to values that arrive through the inverse
    steps:
      - query: (every Keeper has (feeds ((must-be-a Bird))))
        expect: (Keeper)
      - query: (*Ann has (instance-of (Keeper)))
        expect: (*Ann)
      - query: (*Polly has (feeds-of (*Ann)))
        expect: (*Polly)
      - query: (the feeds-of of *Polly)
        expect: (*Ann)
      - query: (*Polly isa Bird)
        expect: NIL
      - query: (the feeds of *Ann)
        expect: (*Polly)
      - query: (*Polly isa Bird)
        expect: (t)
  - name: must-be-a blocks unification
    steps:
      - query: (a Partition with (members (Bird Fish)))
        expect: (_Partition1)
      - query: (_K has (instance-of (Keeper)) (feeds ((must-be-a Bird))))
        expect: '(_K #|"a Keeper"|#)'
      - query: (_K &? (a Keeper with (feeds ((a Owl)))))
        expect: (t)
      - query: (*Nemo has (instance-of (Fish)))
        expect: (*Nemo)
      - query: (_K &? (a Keeper with (feeds (*Nemo))))
        expect: NIL
      - query: (_J has (instance-of (Keeper)) (feeds ((a Fish))))
        expect: '(_J #|"a Keeper"|#)'
      - query: (_K &? _J)
        expect: NIL
  - name: the unifiability test does not coerce
    steps:
      - query: (_K has (instance-of (Keeper)) (feeds ((must-be-a Bird))))
        expect: '(_K #|"a Keeper"|#)'
      - query: (_J has (instance-of (Keeper)) (feeds (*Polly)))
        expect: '(_J #|"a Keeper"|#)'
      - query: (_K &? _J)
        expect: (t)
      - query: (*Polly isa Bird)
        expect: NIL
      - query: (_K & _J)
        expect: '(_K #|"a Keeper"|#)'
      - query: (*Polly isa Bird)
        expect: NIL
      - query: (the feeds of _K)
        expect: (*Polly)
      - query: (*Polly isa Bird)
        expect: (t)
  - name: an inherited constraint blocks unification
    steps:
      - query: (every Owl has (eats ((<> *Seed))))
        expect: (Owl)
      - query: (_A has (instance-of (Bird)) (eats (*Seed)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_A &? (a Owl))
        expect: NIL
      - query: (_A &? (a Fish))
        expect: (t)
      - query: (_A & (a Owl))
        error: true
  - name: mustnt-be-a rejects members of subclasses
    steps:
      - query: (every Keeper has (feeds ((mustnt-be-a Bird))))
        expect: (Keeper)
      - query: (the feeds of (a Keeper with (feeds ((a Fish) (a Animal)))))
        expect: (_Fish2 _Animal3)
      - query: (the feeds of (a Keeper with (feeds ((a Owl)))))
        error: true
  - name: mustnt-be-a with slots rejects only full matches
    steps:
      - query: (every Keeper has (feeds ((mustnt-be-a Bird with (hue (*Red))))))
        expect: (Keeper)
      - query: (the feeds of (a Keeper with (feeds ((a Bird) (a Bird with (hue (*Blue))) (a Fish with (hue (*Red)))))))
        expect: (_Bird2 _Bird3 _Fish4)
      - query: (the feeds of (a Keeper with (feeds ((a Bird with (hue (*Red)))))))
        error: true
  - name: mustnt-be-a leaves no mark on the value
    steps:
      - query: (_A has (instance-of (Animal)))
        expect: '(_A #|"a Animal"|#)'
      - query: (*Ann has (feeds (_A (mustnt-be-a Bird))))
        expect: (*Ann)
      - query: (the feeds of *Ann)
        expect: '(_A #|"a Animal"|#)'
      - query: (_A &? (a Bird))
        expect: (t)
  - name: mustnt-be-a steers set unification
    steps:
      - query: (_K has (instance-of (Keeper)) (feeds ((a Owl))))
        expect: '(_K #|"a Keeper"|#)'
      - query: (_J has (instance-of (Keeper)) (feeds ((a Fish))))
        expect: '(_J #|"a Keeper"|#)'
      - query: ((_K _J) && ((a Keeper with (size (1)) (feeds ((mustnt-be-a Bird))))))
        expect: '(_K #|"a Keeper"|# _J #|"a Keeper"|#)'
      - query: (the size of _K)
        expect: NIL
      - query: (the size of _J)
        expect: (1)
  - name: '<> marks the value as different'
    steps:
      - query: (*Ann has (feeds ((a Bird) (<> *Polly))))
        expect: (*Ann)
      - query: (the feeds of *Ann)
        expect: (_Bird1)
      - query: ((the feeds of *Ann) &? *Polly)
        expect: NIL
      - query: (the /== of *Polly)
        expect: (_Bird1)
  - name: '<> evaluates a path'
    steps:
      - query: (every Bird has (rival ((<> (the mate of Self)))))
        expect: (Bird)
      - query: (the rival of (a Bird with (mate (*Coco)) (rival (*Polly))))
        expect: (*Polly)
      - query: (the rival of (a Bird with (mate (*Coco)) (rival (*Coco))))
        error: true
  - name: '<> on numbers'
    steps:
      - query: (every Bird has (size ((<> 0))))
        expect: (Bird)
      - query: (the size of (a Bird with (size (1))))
        expect: (1)
      - query: (the size of (a Bird with (size (0))))
        error: true
  - name: excluded-values rejects a listed value
    steps:
      - query: (every Bird has (eats ((excluded-values *Salt *Soap))))
        expect: (Bird)
      - query: (the eats of (a Bird with (eats (*Seed))))
        expect: (*Seed)
      - query: (the /== of *Seed)
        expect: (*Salt *Soap)
      - query: (the eats of (a Bird with (eats (*Seed *Soap))))
        error: true
  - name: excluded-values evaluates paths
    steps:
      - query: (every Bird has (eats ((excluded-values (the fears of Self)))))
        expect: (Bird)
      - query: (the eats of (a Bird with (eats (*Seed))))
        expect: (*Seed)
      - query: (the eats of (a Bird with (fears (*Cat *Wasp)) (eats (*Wasp))))
        error: true
  - name: possible-values rejects an unlisted name
    steps:
      - query: (every Bird has (hue ((possible-values *Red *Blue))))
        expect: (Bird)
      - query: (the hue of (a Bird with (hue (*Blue))))
        expect: (*Blue)
      - query: (the hue of (a Bird with (hue (*Green))))
        error: true
  - name: possible-values with numbers and strings
    steps:
      - query: (every Bird has (size ((possible-values 1 2 3))) (notes ((possible-values "a" "b"))))
        expect: (Bird)
      - query: (the size of (a Bird with (size (2))))
        expect: (2)
      - query: (the notes of (a Bird with (notes ("b"))))
        expect: ("b")
      - query: (the size of (a Bird with (size (4))))
        error: true
  - name: possible-values with one candidate binds the value
    steps:
      - query: (the hue of (a Bird with (hue ((a Colour) (possible-values *Red)))))
        expect: (*Red)
      - query: (the instance-of of *Red)
        expect: (Colour)
  - name: possible-values binds the value when one candidate is left
    steps:
      - query: (*Red has (size (1)))
        expect: (*Red)
      - query: (*Blue has (size (2)))
        expect: (*Blue)
      - query: (the hue of (a Bird with (hue ((a Colour with (size (2))) (possible-values *Red *Blue)))))
        expect: (*Blue)
  - name: possible-values stays on an undecided value
    steps:
      - query: (*Polly has (hue ((a Colour) (possible-values *Red *Blue))))
        expect: (*Polly)
      - query: (the hue of *Polly)
        expect: (_Colour1)
      - query: ((the hue of *Polly) &? *Red)
        expect: (t)
      - query: ((the hue of *Polly) &? *Green)
        expect: NIL
      - query: ((the hue of *Polly) & *Blue)
        expect: (*Blue)
      - query: (the hue of *Polly)
        expect: (*Blue)
  - name: excluded-values then possible-values leaves one candidate
    steps:
      - query: (the eats of (a Bird with (eats ((a Food) (excluded-values *Nut) (possible-values *Nut *Seed)))))
        expect: (*Seed)
  - name: possible-values evaluates paths
    steps:
      - query: (*Ann has (buys (*Seed *Nut)))
        expect: (*Ann)
      - query: (every Bird has (eats ((possible-values (the buys of (the keeper of Self))))))
        expect: (Bird)
      - query: (the eats of (a Bird with (keeper (*Ann)) (eats (*Nut))))
        expect: (*Nut)
      - query: (the eats of (a Bird with (eats (*Worm))))
        expect: (*Worm)
      - query: (the eats of (a Bird with (keeper (*Ann)) (eats (*Worm))))
        error: true
  - name: possible-values creates no value
    steps:
      - query: (every Bird has (hue ((possible-values *Red))))
        expect: (Bird)
      - query: (the hue of (a Bird))
        expect: NIL
      - query: (the hue of (a Bird with (hue ((a Colour)))))
        expect: (*Red)
  - name: possible-values blocks unification
    steps:
      - query: (_A has (instance-of (Bird)) (hue ((possible-values *Red *Blue))))
        expect: '(_A #|"a Bird"|#)'
      - query: (_A &? (a Bird with (hue (*Red))))
        expect: (t)
      - query: (_A &? (a Bird with (hue (*Green))))
        expect: NIL
  - name: constraint tests each value
    steps:
      - query: (every Bird has (eggs ((constraint ((TheValue > 0) and (TheValue < (the size of Self)))))))
        expect: (Bird)
      - query: (the eggs of (a Bird with (size (5)) (eggs (1 4))))
        expect: (1 4)
      - query: (the eggs of (a Bird with (size (5)) (eggs (1 5))))
        error: true
  - name: constraint is not tested on an empty slot
    steps:
      - query: (every Bird has (eggs ((constraint (1 = 2)))))
        expect: (Bird)
      - query: (the eggs of (a Bird))
        expect: NIL
      - query: (the eggs of (a Bird with (eggs (1))))
        error: true
  - name: constraint blocks unification
    steps:
      - query: (_A has (instance-of (Bird)) (size ((constraint (TheValue < 10)))))
        expect: '(_A #|"a Bird"|#)'
      - query: (_A &? (a Bird with (size (9))))
        expect: (t)
      - query: (_A &? (a Bird with (size (10))))
        expect: NIL
  - name: constraints of all ancestors apply
    steps:
      - query: (every Animal has (size ((constraint (TheValue > 0)))))
        expect: (Animal)
      - query: (every Owl has (size ((constraint (TheValue < 10)))))
        expect: (Owl)
      - query: (the size of (a Bird with (size (50))))
        expect: (50)
      - query: (the size of (a Owl with (size (5))))
        expect: (5)
      - query: (the size of (a Owl with (size (-1))))
        error: true
  - name: a constraint added to a class applies to values computed earlier
    steps:
      - query: (*Polly has (instance-of (Bird)) (size (50)))
        expect: (*Polly)
      - query: (the size of *Polly)
        expect: (50)
      - query: (every Bird has (size ((constraint (TheValue < 10)))))
        expect: (Bird)
      - query: (the size of *Polly)
        error: true
  - name: constraints of a slot apply to the values of its subslots
    steps:
      - query: (owns has (instance-of (Slot)) (subslots (feeds)))
        expect: (owns)
      - query: (*Ann has (feeds (*Polly)) (owns ((must-be-a Asset))))
        expect: (*Ann)
      - query: (the feeds of *Ann)
        expect: (*Polly)
      - query: (*Polly isa Asset)
        expect: NIL
      - query: (the owns of *Ann)
        expect: (*Polly)
      - query: (*Polly isa Asset)
        expect: (t)
  - name: a constraint inside a conditional is ignored
    steps:
      - query: (every Bird has (eats ((if (1 = 1) then (<> *Seed)))))
        expect: (Bird)
      - query: (the eats of (a Bird with (eats (*Seed))))
        expect: (*Seed)

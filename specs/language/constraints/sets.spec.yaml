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
  - name: at-most counts only the given class
    steps:
      - query: (every Keeper has (feeds ((at-most 2 Bird))))
        expect: (Keeper)
      - query: (the feeds of (a Keeper with (feeds ((a Owl) (a Bird) (a Fish) (a Animal)))))
        expect: (_Owl2 _Bird3 _Fish4 _Animal5)
      - query: (the feeds of (a Keeper with (feeds ((a Owl) (a Bird) (a Bird)))))
        error: true
  - name: at-most 1 unifies the values of the class
    steps:
      - query: (*Ann has (feeds ((a Bird with (hue (*Red))) (a Fish) (a Owl with (size (2))) (at-most 1 Bird))))
        expect: (*Ann)
      - query: (the feeds of *Ann)
        expect: (_Owl3 _Fish2)
      - query: (the hue of (the Owl feeds of *Ann))
        expect: (*Red)
  - name: exactly 1 unifies sibling classes
    steps:
      - query: (the feeds of (a Keeper with (feeds ((a Bird) (a Fish) (exactly 1 Animal)))))
        expect: '(_Bird2 #|"a Bird&Fish"|#)'
  - name: at-most 1 unifies an anonymous value with a name
    steps:
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (the feeds of (a Keeper with (feeds ((a Bird with (size (2))) *Polly (at-most 1 Bird)))))
        expect: (*Polly)
      - query: (the size of *Polly)
        expect: (2)
  - name: at-most 1 with two names is an error
    steps:
      - query: (the feeds of (a Keeper with (feeds (*Polly *Coco (at-most 1 Thing)))))
        error: true
  - name: at-most 0 forbids the class
    steps:
      - query: (every Keeper has (feeds ((at-most 0 Bird))))
        expect: (Keeper)
      - query: (the feeds of (a Keeper with (feeds ((a Fish)))))
        expect: (_Fish2)
      - query: (the feeds of (a Keeper with (feeds ((a Owl)))))
        error: true
  - name: exactly accepts too few and rejects too many
    steps:
      - query: (every Bird has (parts ((exactly 2 Wing))))
        expect: (Bird)
      - query: (the parts of (a Bird with (parts ((a Wing)))))
        expect: (_Wing2)
      - query: (the parts of (a Bird with (parts ((a Wing) (a Wing) (a Wing)))))
        error: true
  - name: at-least is never broken and creates nothing
    steps:
      - query: (every Bird has (parts ((at-least 2 Wing))))
        expect: (Bird)
      - query: (the parts of (a Bird))
        expect: NIL
      - query: (the parts of (a Bird with (parts ((a Wing)))))
        expect: (_Wing3)
  - name: at-most 1 merges values inherited from two classes
    steps:
      - query: (every Pet has (home2 ((a Cage))))
        expect: (Pet)
      - query: (every Bird has (home2 ((a Nest) (at-most 1 Thing))))
        expect: (Bird)
      - query: (the home2 of (a Bird with (instance-of (Pet))))
        expect: '(_Nest2 #|"a Cage&Nest"|#)'
  - name: at-most blocks unification when the values cannot be merged
    steps:
      - query: (_K has (instance-of (Keeper)) (feeds (*Polly *Coco (at-most 2 Thing))))
        expect: '(_K #|"a Keeper"|#)'
      - query: (_K &? (a Keeper with (feeds (*Polly))))
        expect: (t)
      - query: (_K &? (a Keeper with (feeds ((a Bird)))))
        expect: (t)
      - query: (_K &? (a Keeper with (feeds (*Nemo))))
        expect: NIL
  - name: at-most 1 blocks unification through a partition
    steps:
      - query: (a Partition with (members (Bird Fish)))
        expect: (_Partition1)
      - query: (_K has (instance-of (Keeper)) (feeds ((a Bird) (at-most 1 Animal))))
        expect: '(_K #|"a Keeper"|#)'
      - query: (_K &? (a Keeper with (feeds ((a Owl)))))
        expect: (t)
      - query: (_K &? (a Keeper with (feeds ((a Fish)))))
        expect: NIL
  - name: padding creates missing values up to the limit
    steps:
      - query: (SETQ *MAX-PADDING-INSTANCES* 3)
        expect: (3)
      - query: (every Bird has (parts ((exactly 2 Wing) (at-least 1 Beak) (at-least 500 Feather))))
        expect: (Bird)
      - query: (the parts of (a Bird))
        expect: (_Wing2 _Wing3 _Beak4)
      - query: (the parts of (a Bird with (parts ((a Wing)))))
        expect: (_Wing6 _Wing7 _Beak8)
  - name: set-constraint sees all the values
    steps:
      - query: (every Bird has (eggs ((set-constraint ((the sum of (the bag of TheValues)) < 10)))))
        expect: (Bird)
      - query: (the eggs of (a Bird with (eggs (2 3 4))))
        expect: (2 3 4)
      - query: (the eggs of (a Bird with (eggs (2 3 5))))
        error: true
  - name: set-constraint is not tested on an empty slot
    steps:
      - query: (every Bird has (eats ((set-constraint (TheValues includes *Seed)))))
        expect: (Bird)
      - query: (the eats of (a Bird))
        expect: NIL
      - query: (the eats of (a Bird with (eats (*Nut *Seed))))
        expect: (*Nut *Seed)
      - query: (the eats of (a Bird with (eats (*Nut))))
        error: true
  - name: set-constraint blocks unification
    steps:
      - query: (_A has (instance-of (Bird)) (eats (*Nut (set-constraint ((the number of TheValues) < 3)))))
        expect: '(_A #|"a Bird"|#)'
      - query: (_A &? (a Bird with (eats (*Seed))))
        expect: (t)
      - query: (_A &? (a Bird with (eats (*Seed *Worm))))
        expect: NIL
  - name: sanity-check is true while checks are off
    steps:
      - query: (sanity-check (1 = 2))
        expect: (t)
      - query: (sanity-checks)
        expect: (t)
      - query: (sanity-check (1 = 2))
        expect: NIL
      - query: (sanity-check (1 + 2))
        expect: (3)
      - query: (no-sanity-checks)
        expect: (t)
      - query: (sanity-check (1 + 2))
        expect: (t)
  - name: sanity-check inside a set constraint
    steps:
      - query: (every Bird has (eats ((set-constraint (sanity-check ((the number of TheValues) = 1))))))
        expect: (Bird)
      - query: (the eats of (a Bird with (eats (*Nut *Seed))))
        expect: (*Nut *Seed)
      - query: (sanity-checks)
        expect: (t)
      - query: (the eats of (a Bird with (eats (*Nut))))
        expect: (*Nut)
      - query: (the eats of (a Bird with (eats (*Nut *Seed))))
        error: true
  - name: no-inheritance has no effect by default
    steps:
      - query: (every Bird has (eats (*Seed)))
        expect: (Bird)
      - query: (the eats of (a Bird with (eats (*Nut (no-inheritance)))))
        expect: (*Nut *Seed)
  - name: retain-expr gives its value and stays on the slot
    steps:
      - query: (*Ann has (buys (*Seed)))
        expect: (*Ann)
      - query: (*Polly has (eats ((retain-expr (the buys of *Ann)))))
        expect: (*Polly)
      - query: (the eats of *Polly)
        expect: (*Seed)
      - query: (constraints-for (the eats of *Polly))
        expect: ('(retain-expr (the buys of *Ann)))
  - name: an own path is replaced by its values
    steps:
      - query: (*Ann has (buys (*Seed)))
        expect: (*Ann)
      - query: (*Polly has (eats ((the buys of *Ann))))
        expect: (*Polly)
      - query: (the eats of *Polly)
        expect: (*Seed)
      - query: (*Ann has (buys (*Nut)))
        expect: (*Ann)
      - query: (the eats of *Polly)
        expect: (*Seed)
  - name: constraints-for lists own and inherited constraints
    steps:
      - query: (every Animal has (eats ((must-be-a Food) *Water)))
        expect: (Animal)
      - query: (every Bird has (eats ((at-most 3 Food) (<> Self))))
        expect: (Bird)
      - query: (*Polly has (instance-of (Bird)) (eats ((excluded-values *Salt))))
        expect: (*Polly)
      - query: (constraints-for (the eats of *Polly))
        expect: ('(at-most 3 Food) '(<> *Polly) '(must-be-a Food) '(excluded-values *Salt))
      - query: (constraints-for (the hue of *Polly))
        expect: NIL
  - name: own constraints survive the evaluation of the slot
    steps:
      - query: (*Polly has (hue ((a Colour) (<> *Red))) (eats (*Seed (<> *Salt))))
        expect: (*Polly)
      - query: (the hue of *Polly)
        expect: (_Colour1)
      - query: (the eats of *Polly)
        expect: (*Seed)
      - query: (constraints-for (the hue of *Polly))
        expect: ('(<> *Red))
      - query: (*Polly has (eats (*Salt)))
        expect: (*Polly)
      - query: (the eats of *Polly)
        error: true

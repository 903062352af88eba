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
  - name: a new instance is classified
    steps:
      - query: (Redbird has (superclasses (Bird)))
        expect: (Redbird)
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (a Bird with (hue (*Red)))
        expect: '(_Bird1 #|"a Redbird"|#)'
      - query: (a Owl with (hue (*Red)))
        expect: '(_Owl2 #|"a Owl&Redbird"|#)'
      - query: (a Fish with (hue (*Red)))
        expect: (_Fish3)
      - query: (a Bird with (hue (*Blue)))
        expect: (_Bird4)
  - name: a definition does not make a subclass
    steps:
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (the superclasses of Redbird)
        expect: (Thing)
      - query: (a Bird with (hue (*Red)))
        expect: '(_Bird1 #|"a Bird&Redbird"|#)'
      - query: ((a Redbird) isa Bird)
        expect: NIL
  - name: members of a defined class inherit the definition
    steps:
      - query: (Redbird has (superclasses (Bird)))
        expect: (Redbird)
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)) (parts ((a Crest))))
        expect: (Redbird)
      - query: (the hue of (a Redbird))
        expect: (*Red)
      - query: (the parts of (a Redbird))
        expect: (_Crest3)
  - name: a definition needs instance-of
    steps:
      - query: (every Redbird has-definition (hue (*Red)))
        error: true
  - name: instance-of in a definition must be a class name
    steps:
      - query: (every Redbird has-definition (instance-of ((the wants of *Ann))) (hue (*Red)))
        error: true
  - name: has triggers classification
    steps:
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (*Polly isa Redbird)
        expect: NIL
      - query: (*Polly has (hue (*Red)))
        expect: (*Polly)
      - query: (*Polly isa Redbird)
        expect: (t)
  - name: also-has and now-has trigger classification
    steps:
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (*Coco has (instance-of (Bird)) (hue (*Blue)))
        expect: (*Coco)
      - query: (*Polly also-has (hue (*Red)))
        expect: (*Polly)
      - query: (*Coco now-has (hue (*Red)))
        expect: (*Coco)
      - query: (the instances of Redbird)
        expect: (*Polly *Coco)
  - name: a new class triggers classification
    steps:
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (*Polly has (hue (*Red)))
        expect: (*Polly)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (the instance-of of *Polly)
        expect: (Redbird Bird)
  - name: a new inverse link triggers classification
    steps:
      - query: (every Petbird has-definition (instance-of (Bird)) (feeds-of ((a Keeper))))
        expect: (Petbird)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (*Ann has (instance-of (Keeper)) (feeds (*Polly)))
        expect: (*Ann)
      - query: (the instance-of of *Polly)
        expect: (Petbird Bird)
  - name: unification triggers classification
    steps:
      - query: (every Redchick has-definition (instance-of (Bird)) (hue (*Red)) (size (1)))
        expect: (Redchick)
      - query: (_A has (instance-of (Bird)) (hue (*Red)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (size (1)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_A & _B)
        expect: '(_A #|"a Bird&Redchick"|#)'
      - query: ((a Bird with (hue (*Red))) & (a Bird with (size (1))))
        expect: '(_Bird1 #|"a Bird&Redchick"|#)'
  - name: coercion by must-be-a triggers classification
    steps:
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (*Polly has (hue (*Red)))
        expect: (*Polly)
      - query: (the feeds of (a Keeper with (feeds (*Polly (must-be-a Bird)))))
        expect: (*Polly)
      - query: (the instance-of of *Polly)
        expect: (Redbird Bird)
  - name: a later definition does not classify existing instances until they change
    steps:
      - query: (*Polly has (instance-of (Bird)) (hue (*Red)))
        expect: (*Polly)
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (*Polly isa Redbird)
        expect: NIL
      - query: (the hue of *Polly)
        expect: (*Red)
      - query: (*Polly isa Redbird)
        expect: NIL
      - query: (*Polly has (size (1)))
        expect: (*Polly)
      - query: (*Polly isa Redbird)
        expect: (t)
  - name: a later class rule does not classify existing instances
    steps:
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (*Hoot has (instance-of (Owl)))
        expect: (*Hoot)
      - query: (every Owl has (hue (*Red)))
        expect: (Owl)
      - query: (the hue of *Hoot)
        expect: (*Red)
      - query: (*Hoot isa Redbird)
        expect: NIL
      - query: (a Owl with (size (1)))
        expect: '(_Owl1 #|"a Owl&Redbird"|#)'
  - name: an inequality does not trigger classification
    steps:
      - query: (*Polly has (instance-of (Bird)) (hue (*Red)))
        expect: (*Polly)
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (*Polly /== _B)
        expect: (*Polly)
      - query: (the instance-of of *Polly)
        expect: (Bird)
  - name: a slot value is classified once its owner's slot is computed
    steps:
      - query: (every Owl has (hue (*Red)))
        expect: (Owl)
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (every Keeper has (feeds ((a Owl) (a Bird))))
        expect: (Keeper)
      - query: (the feeds of (a Keeper))
        expect: '(_Owl2 #|"a Owl&Redbird"|# _Bird3)'
  - name: a slot value is classified after it has been merged
    steps:
      - query: (every Redchick has-definition (instance-of (Bird)) (hue (*Red)) (size (1)))
        expect: (Redchick)
      - query: (Vet has (superclasses (Keeper)))
        expect: (Vet)
      - query: (every Keeper has (feeds ((a Bird with (hue (*Red))))))
        expect: (Keeper)
      - query: (every Vet has (feeds ((a Bird with (size (1))))))
        expect: (Vet)
      - query: (the feeds of (a Vet))
        expect: '(_Bird2 #|"a Bird&Redchick"|#)'
  - name: classification evaluates the slots of the definition
    steps:
      - query: (every Nester has-definition (instance-of (Bird)) (home ((a Nest))))
        expect: (Nester)
      - query: (every Owl has (home ((a Barn))) (parts ((a Wing))))
        expect: (Owl)
      - query: (*Hoot has (instance-of (Owl)))
        expect: (*Hoot)
      - query: (the instances of Barn)
        expect: (_Barn1)
      - query: (the instances of Wing)
        expect: NIL
      - query: (the instance-of of *Hoot)
        expect: (Owl)
  - name: classification stops at the first slot that fails
    steps:
      - query: (every Nester has-definition (instance-of (Bird)) (hue (*Red)) (home ((a Nest))))
        expect: (Nester)
      - query: (every Owl has (home ((a Barn))))
        expect: (Owl)
      - query: (*Hoot has (instance-of (Owl)))
        expect: (*Hoot)
      - query: (the instances of Barn)
        expect: NIL
      - query: (*Hoot has (hue (*Red)))
        expect: (*Hoot)
      - query: (the instances of Barn)
        expect: (_Barn1)
  - name: classification repeats until nothing changes
    steps:
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (every Redbird has (call (*Trill)))
        expect: (Redbird)
      - query: (every Singer has-definition (instance-of (Animal)) (call (*Trill)))
        expect: (Singer)
      - query: (every Star has-definition (instance-of (Singer)) (size (1)))
        expect: (Star)
      - query: (*Polly has (instance-of (Bird)) (size (1)) (hue (*Red)))
        expect: (*Polly)
      - query: (the instance-of of *Polly)
        expect: (Star Singer Redbird Bird)
  - name: an instance joins every definition that it satisfies
    steps:
      - query: (Redbird has (superclasses (Bird)))
        expect: (Redbird)
      - query: (Chick has (superclasses (Bird)))
        expect: (Chick)
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (every Chick has-definition (instance-of (Bird)) (size (1)))
        expect: (Chick)
      - query: (a Bird with (hue (*Red)) (size (1)))
        expect: '(_Bird1 #|"a Chick&Redbird"|#)'
  - name: a definition with two classes needs both
    steps:
      - query: (every Tamebird has-definition (instance-of (Bird Pet)))
        expect: (Tamebird)
      - query: (*Polly has (instance-of (Owl)))
        expect: (*Polly)
      - query: (*Polly isa Tamebird)
        expect: NIL
      - query: (*Polly has (instance-of (Pet)))
        expect: (*Polly)
      - query: (*Polly isa Tamebird)
        expect: (t)
  - name: a definition on Thing applies to any instance but not to a bare name
    steps:
      - query: (every Redthing has-definition (instance-of (Thing)) (hue (*Red)))
        expect: (Redthing)
      - query: (a Saw with (hue (*Red)))
        expect: '(_Saw1 #|"a Redthing&Saw"|#)'
      - query: (*Blob has (hue (*Red)))
        expect: (*Blob)
      - query: (*Blob isa Redthing)
        expect: NIL
      - query: (_Blob has (hue (*Red)))
        expect: '(_Blob #|"a Redthing"|#)'
  - name: a partition blocks classification
    steps:
      - query: (a Partition with (members (Owl Redbird)))
        expect: (_Partition1)
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (a Owl with (hue (*Red)))
        expect: (_Owl2)
      - query: (a Bird with (hue (*Red)))
        expect: '(_Bird3 #|"a Bird&Redbird"|#)'
  - name: a negated class blocks classification
    steps:
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (*Polly has (instance-of (Bird (<> Redbird))) (hue (*Red)))
        expect: (*Polly)
      - query: (the instance-of of *Polly)
        expect: (Bird)
  - name: a clash with the properties of the class blocks classification silently
    steps:
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (every Redbird has (size (2)))
        expect: (Redbird)
      - query: (a Bird with (hue (*Red)) (size (9)))
        expect: (_Bird1)
      - query: (a Bird with (hue (*Red)) (size (2)))
        expect: '(_Bird2 #|"a Bird&Redbird"|#)'
  - name: a constraint of the class blocks classification silently
    steps:
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (every Redbird has (eats ((<> *Worm))))
        expect: (Redbird)
      - query: (a Bird with (hue (*Red)) (eats (*Worm)))
        expect: (_Bird1)
      - query: (a Bird with (hue (*Red)) (eats (*Seed)))
        expect: '(_Bird2 #|"a Bird&Redbird"|#)'
  - name: classification is never undone
    steps:
      - query: (every Redbird has-definition (instance-of (Bird)) (eats (*Berry)))
        expect: (Redbird)
      - query: (*Polly has (instance-of (Bird)) (eats (*Berry)))
        expect: (*Polly)
      - query: (*Polly now-has (eats (*Seed)))
        expect: (*Polly)
      - query: (*Polly isa Redbird)
        expect: (t)
      - query: (the eats of *Polly)
        expect: (*Seed *Berry)
  - name: a definition with a value constraint holds on an empty slot
    steps:
      - query: (every Giant has-definition (instance-of (Bird)) (size ((constraint (TheValue > 5)))))
        expect: (Giant)
      - query: (a Bird with (size (9)))
        expect: '(_Bird1 #|"a Bird&Giant"|#)'
      - query: (a Bird with (size (1)))
        expect: (_Bird2)
      - query: (a Bird with (hue (*Red)))
        expect: '(_Bird3 #|"a Bird&Giant"|#)'
  - name: a definition with a description and a constraint needs a value
    steps:
      - query: (every Giant has-definition (instance-of (Bird)) (eggs ((a Number) (constraint (TheValue > 5)))))
        expect: (Giant)
      - query: (a Bird with (eggs (9)))
        expect: '(_Bird1 #|"a Bird&Giant"|#)'
      - query: (a Bird with (eggs (9 1)))
        expect: (_Bird2)
      - query: (a Bird with (hue (*Red)))
        expect: (_Bird3)

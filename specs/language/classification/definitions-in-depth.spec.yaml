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
  - name: a definition with at-least
    steps:
      - query: (every Breeder has-definition (instance-of (Keeper)) (feeds ((at-least 2 Bird))))
        expect: (Breeder)
      - query: (a Keeper with (feeds ((a Owl) (a Fish))))
        expect: (_Keeper1)
      - query: (a Keeper with (feeds ((a Owl) (a Bird))))
        expect: '(_Keeper4 #|"a Breeder&Keeper"|#)'
  - name: a definition with exactly
    steps:
      - query: (every Biped has-definition (instance-of (Animal)) (parts ((exactly 2 Leg))))
        expect: (Biped)
      - query: (a Animal with (parts ((a Leg))))
        expect: (_Animal1)
      - query: (a Animal with (parts ((a Leg) (a Leg) (a Tail))))
        expect: '(_Animal3 #|"a Animal&Biped"|#)'
      - query: (a Animal with (parts ((a Leg) (a Leg) (a Leg))))
        expect: (_Animal7)
  - name: a definition with two descriptions needs two values
    steps:
      - query: (every Breeder has-definition (instance-of (Keeper)) (feeds ((a Bird) (a Bird))))
        expect: (Breeder)
      - query: (*Ann has (instance-of (Keeper)) (feeds ((a Owl))))
        expect: (*Ann)
      - query: (*Ann isa Breeder)
        expect: NIL
      - query: (*Ann also-has (feeds ((a Bird))))
        expect: (*Ann)
      - query: (*Ann isa Breeder)
        expect: (t)
  - name: a definition with Self
    steps:
      - query: (every Vainbird has-definition (instance-of (Bird)) (likes (Self)))
        expect: (Vainbird)
      - query: (*Polly has (instance-of (Bird)) (likes (*Polly)))
        expect: (*Polly)
      - query: (*Coco has (instance-of (Bird)) (likes (*Polly)))
        expect: (*Coco)
      - query: (the instances of Vainbird)
        expect: (*Polly)
  - name: a definition whose path has no value is satisfied by any value
    steps:
      - query: (every Matching has-definition (instance-of (Bird)) (hue ((the hue of (the home of Self)))))
        expect: (Matching)
      - query: (a Bird with (size (1)))
        expect: (_Bird1)
      - query: (a Bird with (hue (*Red)) (home ((a Nest with (hue (*Blue))))))
        expect: (_Bird2)
      - query: (a Bird with (hue (*Red)))
        expect: '(_Bird4 #|"a Bird&Matching"|#)'
  - name: a definition that mentions another defined class
    steps:
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (every Fancier has-definition (instance-of (Keeper)) (feeds ((a Redbird))))
        expect: (Fancier)
      - query: (a Keeper with (feeds ((a Bird with (hue (*Red))))))
        expect: '(_Keeper1 #|"a Fancier&Keeper"|#)'
      - query: (a Keeper with (feeds ((a Bird with (hue (*Blue))))))
        expect: (_Keeper3)
  - name: a second has-definition adds conditions
    steps:
      - query: (every Redchick has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redchick)
      - query: (every Redchick has-definition (instance-of (Bird)) (size (1)))
        expect: (Redchick)
      - query: (a Bird with (hue (*Red)))
        expect: (_Bird1)
      - query: (a Bird with (hue (*Red)) (size (1)))
        expect: '(_Bird2 #|"a Bird&Redchick"|#)'
  - name: now-has-definition replaces a definition
    steps:
      - query: (every Special has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Special)
      - query: (every Special now-has-definition (instance-of (Fish)) (size (1)))
        expect: (Special)
      - query: (a Bird with (hue (*Red)))
        expect: (_Bird1)
      - query: (a Fish with (size (1)))
        expect: '(_Fish2 #|"a Fish&Special"|#)'
      - query: (the hue of (a Special))
        expect: NIL
  - name: an empty now-has-definition removes a definition
    steps:
      - query: (every Special has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Special)
      - query: (a Bird with (hue (*Red)))
        expect: '(_Bird1 #|"a Bird&Special"|#)'
      - query: (every Special now-has-definition)
        expect: (Special)
      - query: (a Bird with (hue (*Red)))
        expect: (_Bird2)
  - name: classification can be switched off and on
    steps:
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (disable-classification)
        expect: (t)
      - query: (*Polly has (instance-of (Bird)) (hue (*Red)))
        expect: (*Polly)
      - query: (enable-classification)
        expect: (t)
      - query: (*Polly isa Redbird)
        expect: NIL
      - query: (*Polly has (size (1)))
        expect: (*Polly)
      - query: (*Polly isa Redbird)
        expect: (t)
  - name: without indirect classification only slots of the definition trigger it
    steps:
      - query: (every Bird has (grown ((if ((the size of Self) = 5) then *Yes))))
        expect: (Bird)
      - query: (every Adult has-definition (instance-of (Bird)) (grown (*Yes)))
        expect: (Adult)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (*Coco has (instance-of (Bird)))
        expect: (*Coco)
      - query: (*Polly has (size (5)))
        expect: (*Polly)
      - query: (SETQ *INDIRECT-CLASSIFICATION* NIL)
        expect: NIL
      - query: (*Coco has (size (5)))
        expect: (*Coco)
      - query: (the instances of Adult)
        expect: (*Polly)
  - name: classification changes later inherited values
    steps:
      - query: (every Bird has (eats (*Seed)))
        expect: (Bird)
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (every Redbird has (eats (*Berry)))
        expect: (Redbird)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (the eats of *Polly)
        expect: (*Seed)
      - query: (*Polly has (hue (*Red)))
        expect: (*Polly)
      - query: (the eats of *Polly)
        expect: (*Seed *Berry)
  - name: a defined subclass overrides an inherited value
    steps:
      - query: (call has (instance-of (Slot)) (inherit-with-overrides (t)))
        expect: (call)
      - query: (every Bird has (call (*Tweet)))
        expect: (Bird)
      - query: (Chick has (superclasses (Bird)))
        expect: (Chick)
      - query: (every Chick has-definition (instance-of (Bird)) (size (1)))
        expect: (Chick)
      - query: (every Chick has (call (*Peep)))
        expect: (Chick)
      - query: (the call of (a Bird with (size (1))))
        expect: (*Peep)
      - query: (the call of (a Bird with (size (2))))
        expect: (*Tweet)
  - name: a default can satisfy a definition
    steps:
      - query: (every Bird has (hue ((:default *Brown))))
        expect: (Bird)
      - query: (every Drab has-definition (instance-of (Bird)) (hue (*Brown)))
        expect: (Drab)
      - query: (a Bird with (size (1)))
        expect: '(_Bird1 #|"a Bird&Drab"|#)'
      - query: (a Bird with (hue (*Red)))
        expect: (_Bird2)
  - name: a defined instance absorbs a matching anonymous instance
    steps:
      - query: (*Hoot has-definition (instance-of (Bird)) (home (*Barn)))
        expect: (*Hoot)
      - query: (a Owl with (home (*Barn)) (size (4)))
        expect: (*Hoot)
      - query: (the size of *Hoot)
        expect: (4)
      - query: (*Hoot isa Owl)
        expect: (t)
      - query: (a Fish with (size (4)))
        expect: (_Fish2)
  - name: a defined instance has the values of its definition
    steps:
      - query: (*Hoot has-definition (instance-of (Owl)) (home (*Barn)))
        expect: (*Hoot)
      - query: (the home of *Hoot)
        expect: (*Barn)
      - query: (the home-of of *Barn)
        expect: (*Hoot)
      - query: (*Hoot isa Bird)
        expect: (t)
  - name: an instance is identified when it later comes to match
    steps:
      - query: (*Hoot has-definition (instance-of (Bird)) (home (*Barn)) (hue (*White)))
        expect: (*Hoot)
      - query: (_A has (instance-of (Bird)) (home (*Barn)))
        expect: '(_A #|"a Bird"|#)'
      - query: (*Ann has (feeds (_A)))
        expect: (*Ann)
      - query: (_A has (hue (*White)))
        expect: (*Hoot)
      - query: (the feeds of *Ann)
        expect: (*Hoot)
  - name: a slot value is identified with a defined instance
    steps:
      - query: (*Hoot has-definition (instance-of (Bird)) (home (*Barn)))
        expect: (*Hoot)
      - query: (every Farmer has (feeds ((a Bird with (home (*Barn))))))
        expect: (Farmer)
      - query: (*Ann has (instance-of (Farmer)))
        expect: (*Ann)
      - query: (ignore-result (the feeds of *Ann))
        expect: NIL
      - query: (the feeds of *Ann)
        expect: (*Hoot)
      - query: (the feeds-of of *Hoot)
        expect: (*Ann)
  - name: another name that matches a defined instance is an error
    steps:
      - query: (*Hoot has-definition (instance-of (Bird)) (home (*Barn)))
        expect: (*Hoot)
      - query: (*Polly has (instance-of (Bird)) (home (*Barn)))
        error: true
  - name: a match that conflicts with the defined instance is an error
    steps:
      - query: (*Hoot has-definition (instance-of (Bird)) (home (*Barn)))
        expect: (*Hoot)
      - query: (*Hoot has (size (4)))
        expect: (*Hoot)
      - query: (a Bird with (home (*Barn)) (size (5)))
        error: true
  - name: an instance definition needs instance-of
    steps:
      - query: (*Hoot has-definition (home (*Barn)))
        error: true
  - name: now-has-definition replaces the definition of an instance
    steps:
      - query: (*Hoot has-definition (instance-of (Bird)) (home (*Barn)))
        expect: (*Hoot)
      - query: (*Hoot now-has-definition (instance-of (Bird)) (home (*Oak)))
        expect: (*Hoot)
      - query: (a Bird with (home (*Barn)))
        expect: (_Bird1)
      - query: (a Bird with (home (*Oak)))
        expect: (*Hoot)
  - name: values in different situations do not conflict
    steps:
      - query: (*Day has (instance-of (Situation)))
        expect: (*Day)
      - query: (*Night has (instance-of (Situation)))
        expect: (*Night)
      - query: (_A has (instance-of (Bird)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)))
        expect: '(_B #|"a Bird"|#)'
      - query: (in-situation *Day (_A has (home (*Barn))))
        expect: '(_A #|"a Bird"|#)'
      - query: (in-situation *Night (_B has (home (*Field))))
        expect: '(_B #|"a Bird"|#)'
      - query: (_A & _B)
        expect: '(_A #|"a Bird"|#)'
      - query: (in-situation *Day (the home of _B))
        expect: (*Barn)
      - query: (in-situation *Night (the home of _A))
        expect: (*Field)
  - name: a conflict in any situation blocks unification
    steps:
      - query: (*Day has (instance-of (Situation)))
        expect: (*Day)
      - query: (_A has (instance-of (Bird)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)))
        expect: '(_B #|"a Bird"|#)'
      - query: (in-situation *Day (_A has (home (*Barn))))
        expect: '(_A #|"a Bird"|#)'
      - query: (_A &? _B)
        expect: (t)
      - query: (in-situation *Day (_B has (home (*Field))))
        expect: '(_B #|"a Bird"|#)'
      - query: (_A &? _B)
        expect: NIL
  - name: a classification made in a situation holds globally
    steps:
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (*Day has (instance-of (Situation)))
        expect: (*Day)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (in-situation *Day (*Polly has (hue (*Red))))
        expect: (*Polly)
      - query: (in-situation *Day (*Polly isa Redbird))
        expect: (t)
      - query: (*Polly isa Redbird)
        expect: (t)

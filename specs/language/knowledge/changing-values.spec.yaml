# Answers recorded from the original KM 2.5.45.
tests:
  - name: also-has appends where has would unify
    steps:
      - query: (*Ann has (pets ((a Cat))))
        expect: (*Ann)
      - query: (*Ann also-has (pets ((a Cat))))
        expect: (*Ann)
      - query: (*Bob has (pets ((a Cat))))
        expect: (*Bob)
      - query: (*Bob has (pets ((a Cat))))
        expect: (*Bob)
      - query: (the pets of *Ann)
        expect: (_Cat1 _Cat2)
      - query: (the pets of *Bob)
        expect: (_Cat3)
  - name: also-has does not repeat a named value and installs inverses
    steps:
      - query: (*Ann has (pets (*Tom)))
        expect: (*Ann)
      - query: (*Ann also-has (pets (*Tom *Rex)))
        expect: (*Ann)
      - query: (the pets of *Ann)
        expect: (*Tom *Rex)
      - query: (the pets-of of *Rex)
        expect: (*Ann)
  - name: also-has after the slot was computed
    steps:
      - query: (*Ann has (pets ((a Cat))))
        expect: (*Ann)
      - query: (the pets of *Ann)
        expect: (_Cat1)
      - query: (*Ann also-has (pets ((a Cat))))
        expect: (*Ann)
      - query: (the pets of *Ann)
        expect: (_Cat1 _Cat2)
  - name: also-has on a single-valued slot unifies
    steps:
      - query: (home has (instance-of (Slot)) (cardinality (N-to-1)))
        expect: (home)
      - query: (*Ann has (home ((a House))))
        expect: (*Ann)
      - query: (*Ann also-has (home ((a Cottage))))
        expect: (*Ann)
      - query: (the home of *Ann)
        expect: '(_House1 #|"a Cottage&House"|#)'
  - name: also-has triggers classification
    steps:
      - query: (every Parent has-definition (instance-of (Person)) (child ((a Thing))))
        expect: (Parent)
      - query: (*Ann has (instance-of (Person)))
        expect: (*Ann)
      - query: (*Ann also-has (child (*Bo)))
        expect: (*Ann)
      - query: (*Ann isa Parent)
        expect: (t)
  - name: every also-has appends to the class's rules
    steps:
      - query: (every Cart has (parts ((a Wheel))))
        expect: (Cart)
      - query: (every Cart also-has (parts ((a Wheel))))
        expect: (Cart)
      - query: (the parts of (a Cart))
        expect: (_Wheel2 _Wheel3)
  - name: now-has replaces only the slots named and updates inverses
    steps:
      - query: (*Ann has (pets (*Tom *Rex)) (age (30)))
        expect: (*Ann)
      - query: (*Ann now-has (pets (*Rex *Jo)))
        expect: (*Ann)
      - query: (the pets of *Ann)
        expect: (*Rex *Jo)
      - query: (the age of *Ann)
        expect: (30)
      - query: (:seq (the pets-of of *Tom) (the pets-of of *Rex) (the pets-of of *Jo))
        expect: ((:seq NIL *Ann *Ann))
  - name: after now-has a rule adds its new value beside the cached one
    steps:
      - query: (every Square has (area (((the side of Self) * (the side of Self)))))
        expect: (Square)
      - query: (*Tile has (instance-of (Square)) (side (3)))
        expect: (*Tile)
      - query: (the area of *Tile)
        expect: (9)
      - query: (*Tile now-has (side (4)))
        expect: (*Tile)
      - query: (the area of *Tile)
        expect: (9 16)
      - query: (*Tile now-has (area ()))
        expect: (*Tile)
      - query: (the area of *Tile)
        expect: (16)
  - name: now-has does not hide inherited values
    steps:
      - query: (every Cat has (likes (*Fish)))
        expect: (Cat)
      - query: (*Tom has (instance-of (Cat)) (likes (*Milk)))
        expect: (*Tom)
      - query: (*Tom now-has (likes (*Cream)))
        expect: (*Tom)
      - query: (the likes of *Tom)
        expect: (*Cream *Fish)
  - name: now-has changes the class of an instance
    steps:
      - query: (every Frog has (legs (4)))
        expect: (Frog)
      - query: (*Kermit has (instance-of (Tadpole)))
        expect: (*Kermit)
      - query: (*Kermit now-has (instance-of (Frog)))
        expect: (*Kermit)
      - query: (the instance-of of *Kermit)
        expect: (Frog)
      - query: (the instances of Tadpole)
        expect: NIL
      - query: (the legs of *Kermit)
        expect: (4)
  - name: now-has moves a class in the taxonomy
    steps:
      - query: (Whale has (superclasses (Fish)))
        expect: (Whale)
      - query: (Whale now-has (superclasses (Mammal)))
        expect: (Whale)
      - query: (the all-superclasses of Whale)
        expect: (Thing Mammal)
      - query: (the subclasses of Fish)
        expect: NIL
  - name: now-has triggers classification
    steps:
      - query: (every Ripe-Fruit has-definition (instance-of (Fruit)) (colour (*Red)))
        expect: (Ripe-Fruit)
      - query: (*Apple has (instance-of (Fruit)) (colour (*Green)))
        expect: (*Apple)
      - query: (*Apple now-has (colour (*Red)))
        expect: (*Apple)
      - query: (*Apple isa Ripe-Fruit)
        expect: (t)
      - query: (*Apple now-has (colour (*Brown)))
        expect: (*Apple)
      - query: (*Apple isa Ripe-Fruit)
        expect: (t)
  - name: every now-has replaces rules but not cached values
    steps:
      - query: (every Cat has (likes (*Fish)) (legs (4)))
        expect: (Cat)
      - query: (*Tom has (instance-of (Cat)))
        expect: (*Tom)
      - query: (the likes of *Tom)
        expect: (*Fish)
      - query: (every Cat now-has (likes (*Milk)))
        expect: (Cat)
      - query: (the likes of (a Cat))
        expect: (*Milk)
      - query: (the legs of (a Cat))
        expect: (4)
      - query: (the likes of *Tom)
        expect: (*Fish *Milk)
  - name: also-hasnt removes a value and its inverse
    steps:
      - query: (*Ann has (pets (*Tom *Rex)))
        expect: (*Ann)
      - query: (*Ann also-hasnt (pets (*Tom)))
        expect: (*Ann)
      - query: (the pets of *Ann)
        expect: (*Rex)
      - query: (the pets-of of *Tom)
        expect: NIL
  - name: also-hasnt of an absent value changes nothing
    steps:
      - query: (*Ann has (pets (*Tom)))
        expect: (*Ann)
      - query: (*Ann also-hasnt (pets (*Rex)))
        expect: (*Ann)
      - query: (the pets of *Ann)
        expect: (*Tom)
  - name: also-hasnt removes an unevaluated expression
    steps:
      - query: (*Ann has (pets ((a Cat) (a Dog))))
        expect: (*Ann)
      - query: (*Ann also-hasnt (pets ((a Cat))))
        expect: (*Ann)
      - query: (the pets of *Ann)
        expect: (_Dog1)
  - name: an inherited value returns after also-hasnt
    steps:
      - query: (every Cat has (likes (*Fish)))
        expect: (Cat)
      - query: (*Tom has (instance-of (Cat)))
        expect: (*Tom)
      - query: (the likes of *Tom)
        expect: (*Fish)
      - query: (*Tom also-hasnt (likes (*Fish)))
        expect: (*Tom)
      - query: (the likes-of of *Fish)
        expect: NIL
      - query: (the likes of *Tom)
        expect: (*Fish)
  - name: every also-hasnt is an error
    steps:
      - query: (every Cat also-hasnt (likes (*Fish)))
        error: true
  - name: now-has on a non-frame is an error
    steps:
      - query: (3 now-has (size (4)))
        error: true
  - name: also-has on a non-frame is an error
    steps:
      - query: ("ann" also-has (size (4)))
        error: true
  - name: every now-has-definition replaces a definition
    steps:
      - query: (every Star has-definition (instance-of (Player)) (goals (10)))
        expect: (Star)
      - query: (every Star now-has-definition (instance-of (Player)) (caps (50)))
        expect: (Star)
      - query: ((a Player with (goals (10))) isa Star)
        expect: NIL
      - query: ((a Player with (caps (50))) isa Star)
        expect: (t)
      - query: (every Star now-has-definition)
        expect: (Star)
      - query: ((a Player with (caps (50))) isa Star)
        expect: NIL
  - name: combine-values-by-appending makes has append
    steps:
      - query: (log-entries has (instance-of (Slot)) (combine-values-by-appending (t)))
        expect: (log-entries)
      - query: (every Ship has (log-entries ((a Entry))))
        expect: (Ship)
      - query: (Tug has (superclasses (Ship)))
        expect: (Tug)
      - query: (every Tug has (log-entries ((a Entry with (kind (*Tow))))))
        expect: (Tug)
      - query: (the log-entries of (a Tug))
        expect: (_Entry2 _Entry3)
      - query: (*Log has (log-entries ((a Entry))))
        expect: (*Log)
      - query: (*Log has (log-entries ((a Entry with (kind (*Tow))))))
        expect: (*Log)
      - query: (the log-entries of *Log)
        expect: (_Entry4 _Entry5)

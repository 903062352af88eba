# Answers recorded from the original KM 2.5.45.
tests:
  - name: a prototype supplies values to each instance separately
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail) (a Line))) (flies (t)))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*K1 has (instance-of (Kite)))
        expect: (*K1)
      - query: (*K2 has (instance-of (Kite)))
        expect: (*K2)
      - query: (the parts of *K1)
        expect: (_Sail5 _Line6)
      - query: (the parts of *K2)
        expect: (_Sail8 _Line9)
      - query: (the flies of *K2)
        expect: (t)
  - name: a prototype applies to instances of subclasses
    steps:
      - query: (Box-Kite has (superclasses (Kite)))
        expect: (Box-Kite)
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail))))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (the parts of (a Box-Kite))
        expect: (_Sail5)
      - query: (the parts of (a Balloon))
        expect: NIL
  - name: a prototype is cloned once for an instance
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail))) (tether ((a Line))))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*K has (instance-of (Kite)))
        expect: (*K)
      - query: (the parts of *K)
        expect: (_Sail5)
      - query: (the tether of *K)
        expect: (_Line6)
      - query: (the parts of *K)
        expect: (_Sail5)
      - query: (the number of (the all-instances of Sail))
        expect: (1)
  - name: a prototype is cloned only for a slot of its root
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail))) (tether ((a Line))))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*K has (instance-of (Kite)))
        expect: (*K)
      - query: (the price of *K)
        expect: NIL
      - query: (the all-instances of Line)
        expect: NIL
      - query: (the parts of *K)
        expect: (_Sail5)
      - query: (the all-instances of Line)
        expect: (_Line6)
  - name: prototype instances are left out of instances
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail))))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*K has (instance-of (Kite)))
        expect: (*K)
      - query: (the instances of Kite)
        expect: (*K)
      - query: (the all-instances of Sail)
        expect: NIL
      - query: (the full-all-instances of Kite)
        expect: '(_ProtoKite1 #|"a Kite"|# *K)'
  - name: clones record where they came from
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail))))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*K has (instance-of (Kite)))
        expect: (*K)
      - query: (the parts of *K)
        expect: (_Sail4)
      - query: (the cloned-from of *K)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (the clone-built-from of *K)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (the cloned-from of (the parts of *K))
        expect: '(_ProtoSail2 #|"a Sail"|#)'
      - query: (the has-clones of (the prototypes of Kite))
        expect: (*K)
      - query: (the has-built-clones of (the prototypes of Kite))
        expect: (*K)
      - query: (the prototype-of of *K)
        expect: NIL
  - name: participants point back to the root
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail))))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (the prototype-participants of (the prototypes of Kite))
        expect: '(_ProtoKite1 #|"a Kite"|# _ProtoSail2 #|"a Sail"|#)'
      - query: (the prototype-participant-of of (the Sail prototype-participants of (the prototypes of Kite)))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (the prototype-scope of (the prototypes of Kite))
        expect: (Kite)
  - name: all-prototypes descends through subclasses
    steps:
      - query: (Box-Kite has (superclasses (Kite)))
        expect: (Box-Kite)
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (a-prototype Box-Kite)
        expect: '(_ProtoBox-Kite2 #|"a Box-Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (the prototypes of Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (the all-prototypes of Kite)
        expect: '(_ProtoKite1 #|"a Kite"|# _ProtoBox-Kite2 #|"a Box-Kite"|#)'
  - name: coreference inside a prototype is kept in each clone
    steps:
      - query: (a-prototype Swing)
        expect: '(_ProtoSwing1 #|"a Swing"|#)'
      - query: ((the Swing) has (seat ((a Plank))) (rope ((a Rope with (holds ((the Plank)))))))
        expect: '(_ProtoSwing1 #|"a Swing"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*S has (instance-of (Swing)))
        expect: (*S)
      - query: ((the holds of (the rope of *S)) = (the seat of *S))
        expect: (t)
      - query: (the holds-of of (the seat of *S))
        expect: (_Rope6)
  - name: named instances in a prototype are shared by clones
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (maker (*Acme)))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (the maker of (a Kite))
        expect: (*Acme)
      - query: (the maker of (a Kite))
        expect: (*Acme)
  - name: a clone unifies with values the instance already has
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail with (shape (*Diamond))) (a Line))))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*Silk has (instance-of (Sail)))
        expect: (*Silk)
      - query: (*K has (instance-of (Kite)) (parts (*Silk)))
        expect: (*K)
      - query: (the parts of *K)
        expect: (*Silk _Line6)
      - query: (the shape of *Silk)
        expect: (*Diamond)
  - name: a prototype combines with inherited rules
    steps:
      - query: (every Kite has (parts ((a Sail with (colour (*Red))) (a Tail))))
        expect: (Kite)
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail with (shape (*Diamond))))))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*K has (instance-of (Kite)))
        expect: (*K)
      - query: (the parts of *K)
        expect: (_Sail4 _Tail5)
      - query: (:seq (the colour of (the Sail parts of *K)) (the shape of (the Sail parts of *K)))
        expect: ((:seq *Red *Diamond))
  - name: two prototypes of one class are merged
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail with (colour (*Red))) (a Tail))))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (a-prototype Kite)
        expect: '(_ProtoKite4 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail with (shape (*Diamond))) (a Line))))
        expect: '(_ProtoKite4 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*K has (instance-of (Kite)))
        expect: (*K)
      - query: (the parts of *K)
        expect: (_Sail8 _Line9 _Tail12)
      - query: (:seq (the colour of (the Sail parts of *K)) (the shape of (the Sail parts of *K)))
        expect: ((:seq *Red *Diamond))
  - name: a part gets its own class's prototype on demand
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail))))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (a-prototype Sail)
        expect: '(_ProtoSail3 #|"a Sail"|#)'
      - query: ((the Sail) has (material ((a Cloth))))
        expect: '(_ProtoSail3 #|"a Sail"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (the material of (the parts of (a Kite)))
        expect: (_Cloth9)
  - name: a recursive prototype unfolds one level per query
    steps:
      - query: (a-prototype Person)
        expect: '(_ProtoPerson1 #|"a Person"|#)'
      - query: ((the Person) has (mother ((a Person))))
        expect: '(_ProtoPerson1 #|"a Person"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*Ann has (instance-of (Person)))
        expect: (*Ann)
      - query: (the mother of *Ann)
        expect: (_Person4)
      - query: (the mother of (the mother of *Ann))
        expect: (_Person6)
      - query: (the number of (the all-instances of Person))
        expect: (3)
  - name: a clash with a prototype is an error
    steps:
      - query: (legs has (instance-of (Slot)) (cardinality (N-to-1)))
        expect: (legs)
      - query: (a-prototype Stool)
        expect: '(_ProtoStool1 #|"a Stool"|#)'
      - query: ((the Stool) has (legs (3)))
        expect: '(_ProtoStool1 #|"a Stool"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (the legs of (a Stool))
        expect: (3)
      - query: (the legs of (a Stool with (legs (4))))
        error: true
  - name: inheritance is off in prototype mode
    steps:
      - query: (every Kite has (flies (t)))
        expect: (Kite)
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (the flies of (the Kite))
        expect: NIL
      - query: (end-prototype)
        expect: (t)
      - query: (the flies of (a Kite))
        expect: (t)
  - name: prototype mode starts and ends with an empty context
    steps:
      - query: (a Sail)
        expect: (_Sail1)
      - query: (a-prototype Kite)
        expect: '(_ProtoKite2 #|"a Kite"|#)'
      - query: (every Sail)
        expect: NIL
      - query: (a Line)
        expect: '(_ProtoLine3 #|"a Line"|#)'
      - query: (every Line)
        expect: '(_ProtoLine3 #|"a Line"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (every Line)
        expect: NIL
  - name: paths in prototype mode are evaluated at once
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (span (2)) (tail-length (((the span of Self) * 3))))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (the tail-length of (a Kite with (span (5))))
        expect: (6)
  - name: evaluate-paths expands the defining properties
    steps:
      - query: (a-prototype Tent with (parts ((a Stove))))
        expect: '(_ProtoTent1 #|"a Tent"|#)'
      - query: (every Stove)
        expect: NIL
      - query: (evaluate-paths)
        expect: (t)
      - query: (every Stove)
        expect: '(_ProtoStove2 #|"a Stove"|#)'
  - name: a loaded file expands defining properties without being asked
    steps:
      - query: (load-kb "prototype.km")
        expect: (t)
      - query: (*Camp has (instance-of (Tent)) (parts ((a Stove))))
        expect: (*Camp)
      - query: (the parts of *Camp)
        expect: (_Stove7 _Flue6)
      - query: (the attached-to of (the Flue parts of *Camp))
        expect: (_Stove7)
  - name: a prototype applies only once it has a scope
    steps:
      - query: (_Lamp-Root has (instance-of (Lamp)) (prototype-of (Lamp)) (prototype-participants (_Lamp-Root)) (glows (t)))
        expect: '(_Lamp-Root #|"a Lamp"|#)'
      - query: (the glows of (a Lamp))
        expect: NIL
      - query: (_Lamp-Root has (prototype-scope (Lamp)))
        expect: '(_Lamp-Root #|"a Lamp"|#)'
      - query: (the glows of (a Lamp))
        expect: (t)
  - name: a scope description classifies instances into the prototype's class
    steps:
      - query: (Hot-Tent has (superclasses (Tent)))
        expect: (Hot-Tent)
      - query: |-
          (_Root has (instance-of (Hot-Tent)) (prototype-of (Hot-Tent))
            (prototype-scope (Hot-Tent (the-class Tent with (heater ((a Stove))))))
            (prototype-participants (_Root _Vent)) (vent (_Vent)))
        expect: '(_Root #|"a Hot-Tent"|#)'
      - query: (_Vent has (instance-of (Flue)))
        expect: '(_Vent #|"a Flue"|#)'
      - query: (*Warm has (instance-of (Tent)) (heater ((a Stove))))
        expect: (*Warm)
      - query: (*Cold has (instance-of (Tent)))
        expect: (*Cold)
      - query: (the vent of *Warm)
        expect: (_Flue2)
      - query: (*Warm isa Hot-Tent)
        expect: (t)
      - query: (the vent of *Cold)
        expect: NIL
      - query: (*Cold isa Hot-Tent)
        expect: NIL
  - name: disable-classification stops scope descriptions
    steps:
      - query: (Hot-Tent has (superclasses (Tent)))
        expect: (Hot-Tent)
      - query: |-
          (_Root has (instance-of (Hot-Tent)) (prototype-of (Hot-Tent))
            (prototype-scope (Hot-Tent (the-class Tent with (heater (*Stove)))))
            (prototype-participants (_Root)) (warm (t)))
        expect: '(_Root #|"a Hot-Tent"|#)'
      - query: (disable-classification)
        expect: (t)
      - query: (the warm of (a Tent with (heater (*Stove))))
        expect: NIL
      - query: (the warm of (a Hot-Tent))
        expect: (t)
  - name: rules in a raw prototype are evaluated for the clone
    steps:
      - query: |-
          (_Root has (instance-of (Field)) (prototype-of (Field)) (prototype-scope (Field)) (prototype-participants (_Root))
            (area (((the width of _Root) * (the depth of Self)))))
        expect: '(_Root #|"a Field"|#)'
      - query: (the area of (a Field with (width (3)) (depth (4))))
        expect: (12)
      - query: (the area of (a Field with (width (5)) (depth (6))))
        expect: (30)
  - name: constraints in a raw prototype apply to the clone
    steps:
      - query: |-
          (_Root has (instance-of (Nest)) (prototype-of (Nest)) (prototype-scope (Nest)) (prototype-participants (_Root))
            (content ((must-be-a Egg))))
        expect: '(_Root #|"a Nest"|#)'
      - query: (the content of (a Nest with (content ((a Thing)))))
        expect: '(_Thing4 #|"a Egg"|#)'
  - name: an anonymous instance that is no participant is shared
    steps:
      - query: |-
          (_Root has (instance-of (Flat)) (prototype-of (Flat)) (prototype-scope (Flat)) (prototype-participants (_Root _Own))
            (door (_Own)) (lift (_Shared)))
        expect: '(_Root #|"a Flat"|#)'
      - query: (_Own has (instance-of (Door)))
        expect: '(_Own #|"a Door"|#)'
      - query: (_Shared has (instance-of (Lift)))
        expect: '(_Shared #|"a Lift"|#)'
      - query: ((the lift of (a Flat)) = (the lift of (a Flat)))
        expect: (t)
      - query: ((the door of (a Flat)) = (the door of (a Flat)))
        expect: NIL
  - name: participants inside structured values are renamed
    steps:
      - query: |-
          (_Root has (instance-of (Duel)) (prototype-of (Duel)) (prototype-scope (Duel)) (prototype-participants (_Root _Left _Right))
            (sides ((:pair _Left _Right))))
        expect: '(_Root #|"a Duel"|#)'
      - query: (_Left has (instance-of (Knight)))
        expect: '(_Left #|"a Knight"|#)'
      - query: (_Right has (instance-of (Dragon)))
        expect: '(_Right #|"a Dragon"|#)'
      - query: (the sides of (a Duel))
        expect: ((:pair _Knight3 _Dragon4))
      - query: (the sides of (a Duel))
        expect: ((:pair _Knight7 _Dragon8))
  - name: removing prototype-of retires a prototype
    steps:
      - query: (_Root has (instance-of (Lamp)) (prototype-of (Lamp)) (prototype-scope (Lamp)) (prototype-participants (_Root)) (glows (t)))
        expect: '(_Root #|"a Lamp"|#)'
      - query: (the glows of (a Lamp))
        expect: (t)
      - query: (_Root now-has (prototype-of ()))
        expect: '(_Root #|"a Lamp"|#)'
      - query: (the glows of (a Lamp))
        expect: NIL
  - name: use-prototypes switches prototypes off
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (flies (t)))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (SETQ *USE-PROTOTYPES* NIL)
        expect: NIL
      - query: (the flies of (a Kite))
        expect: NIL
      - query: (SETQ *USE-PROTOTYPES* T)
        expect: (T)
      - query: (the flies of (a Kite))
        expect: (t)
  - name: clone makes a fresh copy each time
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail))))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (the parts of (clone (the prototypes of Kite)))
        expect: (_Sail4)
      - query: (the parts of (clone (the prototypes of Kite)))
        expect: (_Sail6)
      - query: (the number of (the all-instances of Kite))
        expect: (2)
  - name: clone inside prototype mode imports another prototype
    steps:
      - query: (a-prototype Wheel)
        expect: '(_ProtoWheel1 #|"a Wheel"|#)'
      - query: ((the Wheel) has (parts ((a Tyre))))
        expect: '(_ProtoWheel1 #|"a Wheel"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (a-prototype Barrow)
        expect: '(_ProtoBarrow3 #|"a Barrow"|#)'
      - query: ((the Barrow) has (parts ((clone (the prototypes of Wheel)))))
        expect: '(_ProtoBarrow3 #|"a Barrow"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (the prototype-participants of (the prototypes of Barrow))
        expect: '(_ProtoBarrow3 #|"a Barrow"|# _ProtoWheel4 #|"a Wheel"|# _ProtoTyre5 #|"a Tyre"|#)'
      - query: (the parts of (the parts of (a Barrow)))
        expect: (_Tyre9)
  - name: cloned values trigger classification
    steps:
      - query: (every Flyer has-definition (instance-of (Toy)) (flies (*Yes)))
        expect: (Flyer)
      - query: (Kite has (superclasses (Toy)))
        expect: (Kite)
      - query: (_Root has (instance-of (Box)) (prototype-of (Box)) (prototype-scope (Box)) (prototype-participants (_Root _Item)) (content (_Item)))
        expect: '(_Root #|"a Box"|#)'
      - query: (_Item has (instance-of (Kite)) (flies (*Yes)))
        expect: '(_Item #|"a Kite"|#)'
      - query: ((the content of (a Box)) isa Flyer)
        expect: (t)
  - name: a prototype is cloned into a local situation
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: ((the Kite) has (parts ((a Sail))))
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*K has (instance-of (Kite)))
        expect: (*K)
      - query: (new-situation)
        expect: (_Situation3)
      - query: (the parts of *K)
        expect: (_Sail5)
  - name: cloning in the global situation is an error once situations are in use
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (new-situation)
        expect: (_Situation2)
      - query: (global-situation)
        expect: (*Global)
      - query: (clone (the prototypes of Kite))
        error: true
  - name: cloning a non-prototype is an error
    steps:
      - query: (clone (a Kite))
        error: true
  - name: cloning a prototype without participants is an error
    steps:
      - query: (_Root has (instance-of (Lamp)) (prototype-of (Lamp)) (prototype-scope (Lamp)))
        expect: '(_Root #|"a Lamp"|#)'
      - query: (clone _Root)
        error: true
  - name: nested prototype mode is an error
    steps:
      - query: (a-prototype Kite)
        expect: '(_ProtoKite1 #|"a Kite"|#)'
      - query: (a-prototype Sail)
        error: true
  - name: prototype mode inside a situation is an error
    steps:
      - query: (new-situation)
        expect: (_Situation1)
      - query: (a-prototype Kite)
        error: true
  - name: prototype mode inside a theory is an error
    steps:
      - query: (*T has (instance-of (Theory)))
        expect: (*T)
      - query: (in-theory *T)
        expect: (*T)
      - query: (a-prototype Kite)
        error: true

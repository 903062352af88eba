# Answers recorded from the original KM 2.5.45.
tests:
  - name: a morphism renames classes, slots and quoted symbols but not strings
    steps:
      - query: (load-kb "pattern.km" :with-morphism '((CONTAINER -> Bottle) (CONTENT -> holds) (STUFF -> Wine)))
        expect: (t)
      - query: (the subclasses of Holder)
        expect: (Bottle)
      - query: (the holds of (a Bottle))
        expect: (_Wine2)
      - query: (the label of (a Bottle))
        expect: ("CONTAINER")
      - query: (the motto of (a Bottle))
        expect: ('(a Wine))
  - name: one pattern loaded under two morphisms
    steps:
      - query: (load-kb "pattern.km" :with-morphism '((CONTAINER -> Bottle) (CONTENT -> holds) (STUFF -> Wine)))
        expect: (t)
      - query: (load-kb "pattern.km" :with-morphism '((CONTAINER -> Silo) (STUFF -> Grain)))
        expect: (t)
      - query: (the holds of (a Bottle))
        expect: (_Wine2)
      - query: (the CONTENT of (a Silo))
        expect: (_Grain4)
      - query: (the holds of (a Silo))
        expect: NIL
  - name: a morphism renames all symbols at once
    steps:
      - query: (load-kb "pattern.km" :with-morphism '((CONTAINER -> STUFF) (STUFF -> CONTAINER)))
        expect: (t)
      - query: (the CONTENT of (a STUFF))
        expect: (_CONTAINER2)
  - name: a morphism reaches files loaded by the file
    steps:
      - query: (load-kb "nested.km" :with-morphism '((CONTAINER -> Jar) (STUFF -> Jam)))
        expect: (t)
      - query: (the CONTENT of (a Jar))
        expect: (_Jam2)
      - query: (the lid of (a Jar))
        expect: (_Lid4)
  - name: a morphism ends with its load
    steps:
      - query: (load-kb "pattern.km" :with-morphism '((CONTAINER -> Jar)))
        expect: (t)
      - query: (load-kb "pattern.km")
        expect: (t)
      - query: (the subclasses of Holder)
        expect: (CONTAINER Jar)
  - name: a symbol-renaming-table in a file
    steps:
      - query: (load-kb "renaming-table.km")
        expect: (t)
      - query: (the subclasses of Lamp)
        expect: (Lantern)
  - name: load-patterns select forms by shape
    steps:
      - query: (load-kb "facts.km" :load-patterns '((?x has (superclasses ?y)) (every &rest)))
        expect: (t)
      - query: (the diet of (a Otter))
        expect: (*Fish)
      - query: (the superclasses of Otter)
        expect: (Mammal)
      - query: (the age of *Oscar)
        expect: NIL
  - name: loading twice repeats also-has but not has
    steps:
      - query: (load-kb "facts.km")
        expect: (t)
      - query: (load-kb "facts.km")
        expect: (t)
      - query: (the den of *Oscar)
        expect: (_Burrow1)
      - query: (the toys of *Oscar)
        expect: (_Pebble2 _Pebble3)
  - name: eval-instances expands instances as they load
    steps:
      - query: (load-kb "facts.km" :eval-instances t)
        expect: (t)
      - query: (the instances of Burrow)
        expect: (_Burrow1)
  - name: a plain load leaves instances unexpanded
    steps:
      - query: (load-kb "facts.km")
        expect: (t)
      - query: (the instances of Burrow)
        expect: NIL
      - query: (the age of *Oscar)
        expect: (3)
  - name: reload-kb resets first
    steps:
      - query: (*Stale has (age (9)))
        expect: (*Stale)
      - query: (reload-kb "facts.km")
        expect: (t)
      - query: (the age of *Stale)
        expect: NIL
      - query: (the age of *Oscar)
        expect: (3)
  - name: load-kb returns to the global situation
    steps:
      - query: (*T has (instance-of (Theory)))
        expect: (*T)
      - query: (in-theory *T)
        expect: (*T)
      - query: (load-kb "facts.km")
        expect: (t)
      - query: (curr-situation)
        expect: (*Global)
  - name: load-triples asserts one fact for each triple
    steps:
      - query: (load-triples "triples.km")
        expect: (T)
      - query: (the knows of *Ada)
        expect: (*Bob *Cy)
      - query: (the age of (the knows of (the instances of Person)))
        expect: (40)
  - name: loading a missing file is an error
    steps:
      - query: (load-kb "missing.km")
        error: true
  - name: loading a file with a bad form is an error
    steps:
      - query: (load-kb "broken.km")
        error: true
  - name: reset-kb forgets frames and theories but keeps output precision
    steps:
      - query: (SETQ *OUTPUT-PRECISION* 1)
        expect: (1)
      - query: (*T has (instance-of (Theory)))
        expect: (*T)
      - query: (see-theory *T)
        expect: (*T)
      - query: (*Rod has (size (2)))
        expect: (*Rod)
      - query: (reset-kb)
        expect: (T)
      - query: (the size of *Rod)
        expect: NIL
      - query: (visible-theories)
        expect: NIL
      - query: (make-phrase 2.44)
        expect: ("2.4")

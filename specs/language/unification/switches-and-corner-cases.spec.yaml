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
  - name: no-inheritance hides inherited values once its flag is set
    steps:
      - query: (SETQ *USE-NO-INHERITANCE-FLAG* T)
        expect: (T)
      - query: (every Bird has (eats (*Seed)))
        expect: (Bird)
      - query: (the eats of (a Bird with (eats (*Nut (no-inheritance)))))
        expect: (*Nut)
      - query: (the eats of (a Bird with (eats (*Nut))))
        expect: (*Nut *Seed)
  - name: heuristic unification can be switched off
    steps:
      - query: (SETQ *NO-HEURISTIC-UNIFICATION* T)
        expect: (T)
      - query: (((a Bird) *Red) && ((a Owl) *Red))
        expect: (_Bird1 *Red _Owl2)
  - name: pairing by tag can be switched off
    steps:
      - query: (SETQ *CALLED-FORCES-UNIFICATION* NIL)
        expect: NIL
      - query: (_A has (instance-of (Bird)) (called ("a")))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (called ("b")))
        expect: '(_B #|"a Bird"|#)'
      - query: ((_A _B) && ((a Bird called "b" with (size (2)))))
        expect: '(_A #|"a Bird"|# _B #|"a Bird"|#)'
      - query: (the size of _A)
        expect: (2)
  - name: inheritance can be switched off
    steps:
      - query: (every Bird has (eats (*Seed)))
        expect: (Bird)
      - query: (SETQ *USE-INHERITANCE* NIL)
        expect: NIL
      - query: (the eats of (a Bird with (eats (*Nut))))
        expect: (*Nut)
  - name: without recursive classification a test does not classify the values it creates
    steps:
      - query: (SETQ *RECURSIVE-CLASSIFICATION* NIL)
        expect: NIL
      - query: (every Redbird has-definition (instance-of (Bird)) (hue (*Red)))
        expect: (Redbird)
      - query: (every Fancier has-definition (instance-of (Keeper)) (feeds ((a Redbird))))
        expect: (Fancier)
      - query: (a Keeper with (feeds ((a Bird with (hue (*Red))))))
        expect: (_Keeper1)
      - query: (a Bird with (hue (*Red)))
        expect: '(_Bird3 #|"a Bird&Redbird"|#)'
  - name: possible-values on instance-of limits the classes
    steps:
      - query: (a Partition with (members (Bird Fish Snake)))
        expect: (_Partition1)
      - query: (_A has (instance-of (Animal (possible-values Bird Fish))))
        expect: '(_A #|"a Animal"|#)'
      - query: (_A &? (a Snake))
        expect: NIL
      - query: (_A &? (a Owl))
        expect: (t)
  - name: an edited value is not replaced by the description that made it
    steps:
      - query: (every Bird has (parts ((a Wing with (hue (*Grey))))))
        expect: (Bird)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (the parts of *Polly)
        expect: (_Wing1)
      - query: ((the parts of *Polly) now-has (hue (*Blue)))
        expect: (_Wing1)
      - query: (the parts of *Polly)
        expect: (_Wing1)
      - query: (the hue of (the parts of *Polly))
        expect: (*Blue)
  - name: clear-evaluation-cache forgets which description made a value
    steps:
      - query: (every Bird has (parts ((a Wing with (hue (*Grey))))))
        expect: (Bird)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (the parts of *Polly)
        expect: (_Wing1)
      - query: ((the parts of *Polly) now-has (hue (*Blue)))
        expect: (_Wing1)
      - query: (clear-evaluation-cache)
        expect: (t)
      - query: (*Polly has (size (1)))
        expect: (*Polly)
      - query: (the hue of (the parts of *Polly))
        expect: (*Blue *Grey)
  - name: has ignores a description that the slot already satisfies
    steps:
      - query: (*Hoot has (instance-of (Owl)))
        expect: (*Hoot)
      - query: (*Ann has (feeds (*Hoot)))
        expect: (*Ann)
      - query: (*Ann has (feeds ((a Bird))))
        expect: (*Ann)
      - query: (the feeds of *Ann)
        expect: (*Hoot)
  - name: combine-values-by-appending keeps equal descriptions of two classes
    steps:
      - query: (holds has (instance-of (Slot)) (combine-values-by-appending (t)))
        expect: (holds)
      - query: (Workshop has (superclasses (Shed)))
        expect: (Workshop)
      - query: (every Shed has (holds ((a Tool))))
        expect: (Shed)
      - query: (every Workshop has (holds ((a Tool))))
        expect: (Workshop)
      - query: (the holds of (a Workshop))
        expect: (_Tool2 _Tool3)
  - name: a failed &+ changes nothing
    steps:
      - query: (_A has (instance-of (Bird)) (eats (*Seed)) (hue (*Red)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_A &+ (a Owl with (eats (*Nut)) (hue (*Blue))))
        expect: NIL
      - query: (the eats of _A)
        expect: (*Seed)
      - query: (the instance-of of _A)
        expect: (Bird)
  - name: '&& merges values that differ only on an overriding slot'
    steps:
      - query: (hue has (inherit-with-overrides (t)))
        expect: (hue)
      - query: (((a Bird with (hue (*Red)))) && ((a Bird with (hue (*Blue)))))
        expect: (_Bird1)
      - query: (the hue of (thelast Bird))
        expect: (*Red)
  - name: '&& does not merge a class name with a description'
    steps:
      - query: ((Bird) && ((a Saw)))
        expect: (Bird _Saw1)
  - name: '& of bags with the same elements'
    steps:
      - query: ((:bag 1 2) & (:bag 2 1))
        expect: ((:bag 1 2))
      - query: ((:bag 1 2) &? (:bag 1 3))
        expect: NIL
  - name: a default on an instance gives way to a later value
    steps:
      - query: (*Polly has (hue ((:default *Red))))
        expect: (*Polly)
      - query: (*Polly has (hue (*Blue)))
        expect: (*Polly)
      - query: (the hue of *Polly)
        expect: (*Blue)
  - name: a default description is not instantiated twice
    steps:
      - query: (every Bird has (parts ((:default (a Wing)))))
        expect: (Bird)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (the parts of *Polly)
        expect: (_Wing1)
      - query: (*Polly has (size (1)))
        expect: (*Polly)
      - query: (the parts of *Polly)
        expect: (_Wing1)
  - name: every lists two unified instances once
    steps:
      - query: (_A has (instance-of (Bird)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_A & _B)
        expect: '(_A #|"a Bird"|#)'
      - query: (every Bird)
        expect: '(_A #|"a Bird"|#)'
      - query: (the Bird)
        expect: '(_A #|"a Bird"|#)'
  - name: a class description with a tag
    steps:
      - query: ((a Bird called "x") isa (the-class Bird called "x"))
        expect: (t)
      - query: ((a Bird called "y") isa (the-class Bird called "x"))
        expect: NIL
  - name: an error while testing a definition is an error of the assertion
    steps:
      - query: (every Bird has (grown ((if ((the size of Self) > 5) then *Yes))))
        expect: (Bird)
      - query: (every Adult has-definition (instance-of (Bird)) (grown (*Yes)))
        expect: (Adult)
      - query: (a Bird with (size (9)))
        expect: '(_Bird1 #|"a Adult&Bird"|#)'
      - query: (*Polly has (instance-of (Bird)))
        error: true
  - name: '<> with a path that has no value is an error'
    steps:
      - query: (the rival of (a Bird with (rival (*Polly (<> (the mate of Self))))))
        error: true
  - name: a shared ancestor merges after all of its subclasses
    steps:
      - query: (Pet has (superclasses (Animal)))
        expect: (Pet)
      - query: (every Animal has (toys (*Stick)))
        expect: (Animal)
      - query: (every Bird has (toys (*Bell)))
        expect: (Bird)
      - query: (every Pet has (toys (*Ball)))
        expect: (Pet)
      - query: (*Polly has (instance-of (Bird Pet)) (toys (*Mirror)))
        expect: (*Polly)
      - query: (the seq of (the toys of *Polly))
        expect: ((:seq *Mirror *Bell *Ball *Stick))

# Answers recorded from the original KM 2.5.45.
tests:
  - name: in-theory with an expression does not change the current theory
    steps:
      - query: (*Myth has (instance-of (Theory)))
        expect: (*Myth)
      - query: (in-theory *Myth (*Moon has (material (*Cheese))))
        expect: (*Moon)
      - query: (curr-situation)
        expect: (*Global)
      - query: (in-theory *Myth (the material of *Moon))
        expect: (*Cheese)
      - query: (the material of *Moon)
        expect: NIL
  - name: in-theory and end-theory set the current situation
    steps:
      - query: (*Myth has (instance-of (Theory)))
        expect: (*Myth)
      - query: (in-theory *Myth)
        expect: (*Myth)
      - query: (curr-situation)
        expect: (*Myth)
      - query: (end-theory)
        expect: (*Global)
      - query: (curr-situation)
        expect: (*Global)
  - name: a theory sees global facts and rules
    steps:
      - query: (*Myth has (instance-of (Theory)))
        expect: (*Myth)
      - query: (every Moon has (shape (*Round)))
        expect: (Moon)
      - query: (*Luna has (instance-of (Moon)) (orbits (*Earth)))
        expect: (*Luna)
      - query: (in-theory *Myth)
        expect: (*Myth)
      - query: (the shape of *Luna)
        expect: (*Round)
      - query: (the orbits of *Luna)
        expect: (*Earth)
  - name: rules in a theory apply only when it is visible
    steps:
      - query: (*Myth has (instance-of (Theory)))
        expect: (*Myth)
      - query: (in-theory *Myth (every Moon has (material (*Cheese))))
        expect: (Moon)
      - query: (the material of (a Moon))
        expect: NIL
      - query: (in-theory *Myth (the material of (a Moon)))
        expect: (*Cheese)
      - query: (see-theory *Myth)
        expect: (*Myth)
      - query: (the material of (a Moon))
        expect: (*Cheese)
      - query: (hide-theory *Myth)
        expect: (t)
      - query: (the material of (a Moon))
        expect: NIL
  - name: theories do not see each other unless visible
    steps:
      - query: (*A has (instance-of (Theory)))
        expect: (*A)
      - query: (*B has (instance-of (Theory)))
        expect: (*B)
      - query: (in-theory *A (*Moon has (phase (*Full))))
        expect: (*Moon)
      - query: (in-theory *B (the phase of *Moon))
        expect: NIL
      - query: (see-theory *A)
        expect: (*A)
      - query: (in-theory *B (the phase of *Moon))
        expect: (*Full)
  - name: values of visible theories and the global KB are merged
    steps:
      - query: (*A has (instance-of (Theory)))
        expect: (*A)
      - query: (*B has (instance-of (Theory)))
        expect: (*B)
      - query: (*Moon has (tags (*Grey)))
        expect: (*Moon)
      - query: (in-theory *A (*Moon has (tags (*Cold))))
        expect: (*Moon)
      - query: (in-theory *B (*Moon has (tags (*Far))))
        expect: (*Moon)
      - query: (see-theory (:set *A *B))
        expect: (*B *A)
      - query: (the tags of *Moon)
        expect: (*Grey *Far *Cold)
  - name: see-theory and hide-theory return what is visible
    steps:
      - query: (*A has (instance-of (Theory)))
        expect: (*A)
      - query: (*B has (instance-of (Theory)))
        expect: (*B)
      - query: (see-theory *A)
        expect: (*A)
      - query: (see-theory *B)
        expect: (*B *A)
      - query: (see-theory *A)
        expect: (*B *A)
      - query: (hide-theory *A)
        expect: (*B)
      - query: (hide-theory *A)
        expect: (*B)
      - query: (hide-theory *B)
        expect: (t)
  - name: a query inside a theory leaves the global KB alone
    steps:
      - query: (*Myth has (instance-of (Theory)))
        expect: (*Myth)
      - query: (in-theory *Myth (every Moon has (material (*Cheese))))
        expect: (Moon)
      - query: (*Luna has (instance-of (Moon)))
        expect: (*Luna)
      - query: (in-theory *Myth (the material of *Luna))
        expect: (*Cheese)
      - query: (the material of *Luna)
        expect: NIL
      - query: (the material-of of *Cheese)
        expect: NIL
  - name: inverses asserted in a theory stay in it
    steps:
      - query: (*Myth has (instance-of (Theory)))
        expect: (*Myth)
      - query: (in-theory *Myth (*Luna has (orbits (*Earth))))
        expect: (*Luna)
      - query: (the orbits-of of *Earth)
        expect: NIL
      - query: (in-theory *Myth (the orbits-of of *Earth))
        expect: (*Luna)
  - name: built-in slots asserted in a theory are global
    steps:
      - query: (*Myth has (instance-of (Theory)))
        expect: (*Myth)
      - query: (in-theory *Myth)
        expect: (*Myth)
      - query: (Moon has (superclasses (Deity)))
        expect: (Moon)
      - query: (*Luna has (instance-of (Moon)) (name ("Selene")))
        expect: (*Luna)
      - query: (end-theory)
        expect: (*Global)
      - query: (*Luna isa Deity)
        expect: (t)
      - query: (the name of *Luna)
        expect: ("Selene")
  - name: non-fluent slots asserted in a theory stay in it
    steps:
      - query: (mass has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
        expect: (mass)
      - query: (*Myth has (instance-of (Theory)))
        expect: (*Myth)
      - query: (in-theory *Myth (*Luna has (mass (7))))
        expect: (*Luna)
      - query: (the mass of *Luna)
        expect: NIL
      - query: (in-theory *Myth (the mass of *Luna))
        expect: (7)
  - name: unification inside a theory is global
    steps:
      - query: (*Myth has (instance-of (Theory)))
        expect: (*Myth)
      - query: (*Earth has (satellite ((a Moon))))
        expect: (*Earth)
      - query: (the satellite of *Earth)
        expect: (_Moon1)
      - query: (in-theory *Myth ((thelast Moon) == *Luna))
        expect: (*Luna)
      - query: (the satellite of *Earth)
        expect: (*Luna)
  - name: visible theories that disagree on a single-valued slot are an error
    steps:
      - query: (mass has (instance-of (Slot)) (cardinality (N-to-1)))
        expect: (mass)
      - query: (*A has (instance-of (Theory)))
        expect: (*A)
      - query: (*B has (instance-of (Theory)))
        expect: (*B)
      - query: (in-theory *A (*Luna has (mass (7))))
        expect: (*Luna)
      - query: (in-theory *B (*Luna has (mass (8))))
        expect: (*Luna)
      - query: (in-theory *A (the mass of *Luna))
        expect: (7)
      - query: (in-theory *B (the mass of *Luna))
        expect: (8)
      - query: (see-theory (:set *A *B))
        expect: (*B *A)
      - query: (the mass of *Luna)
        error: true
  - name: a visible theory is seen from a situation
    steps:
      - query: (*Myth has (instance-of (Theory)))
        expect: (*Myth)
      - query: (in-theory *Myth (*Luna has (mood (*Calm))))
        expect: (*Luna)
      - query: (see-theory *Myth)
        expect: (*Myth)
      - query: (new-situation)
        expect: (_Situation1)
      - query: (the mood of *Luna)
        expect: (*Calm)
  - name: an instance of a subclass of Theory can be entered
    steps:
      - query: (Legend has (superclasses (Theory)))
        expect: (Legend)
      - query: (in-theory (a Legend))
        expect: (_Legend1)
      - query: (*Luna has (mood (*Calm)))
        expect: (*Luna)
      - query: (end-theory)
        expect: (*Global)
      - query: (the mood of *Luna)
        expect: NIL
      - query: (in-theory (the instances of Legend) (the mood of *Luna))
        expect: (*Calm)
  - name: entering a non-theory is an error
    steps:
      - query: (in-theory *Nowhere)
        error: true
  - name: seeing a non-theory is an error
    steps:
      - query: (see-theory *Nowhere)
        error: true
  - name: hiding a non-theory is an error
    steps:
      - query: (hide-theory *Nowhere)
        error: true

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
  - name: called filters by tag
    steps:
      - query: (*Ann has (feeds ((a Bird called "a") (a Bird called "b") (a Fish called "a"))))
        expect: (*Ann)
      - query: ((the feeds of *Ann) called "a")
        expect: (_Bird1 _Fish3)
      - query: ((the Bird feeds of *Ann) called "b")
        expect: (_Bird2)
      - query: ((the feeds of *Ann) called "z")
        expect: NIL
  - name: tags can be symbols and numbers
    steps:
      - query: (*Ann has (feeds ((a Bird called *First) (a Fish called 2))))
        expect: (*Ann)
      - query: ((the feeds of *Ann) called *First)
        expect: (_Bird1)
      - query: ((the feeds of *Ann) called 2)
        expect: (_Fish2)
      - query: (the called-of of *First)
        expect: NIL
  - name: a set of tags must all be present
    steps:
      - query: (*Ann has (feeds ((a Bird called (:set "a" "b")) (a Fish called "a"))))
        expect: (*Ann)
      - query: (the called of (the Bird feeds of *Ann))
        expect: ("a" "b")
      - query: ((the feeds of *Ann) called (:set "a" "b"))
        expect: (_Bird1)
  - name: a tag that is an expression is an error
    steps:
      - query: (a Bird called (the hue of *Ann))
        error: true
  - name: called can be asserted as a slot
    steps:
      - query: (*Polly has (called ("pol")))
        expect: (*Polly)
      - query: (*Polly has (called ("pet")))
        expect: (*Polly)
      - query: (the called of *Polly)
        expect: ("pol" "pet")
      - query: ((:set *Polly *Nemo) called "pet")
        expect: (*Polly)
  - name: called and uniquely-called filters see both kinds of tag
    steps:
      - query: (*Ann has (feeds ((a Bird called "a") (a Fish uniquely-called "b" with (size (1))))))
        expect: (*Ann)
      - query: ((the feeds of *Ann) called "b")
        expect: (_Fish2)
      - query: ((the feeds of *Ann) uniquely-called "a")
        expect: (_Bird1)
      - query: (the uniquely-called of (the feeds of *Ann))
        expect: ("b")
  - name: '& collects the tags of both sides'
    steps:
      - query: ((a Bird called "a") & (a Bird called "b"))
        expect: (_Bird1)
      - query: (the called of (thelast Bird))
        expect: ("a" "b")
  - name: different called tags do not block set unification
    steps:
      - query: (((a Bird called "a")) && ((a Bird called "b")))
        expect: (_Bird1)
      - query: (the called of (thelast Bird))
        expect: ("a" "b")
  - name: equal tags pair up first
    steps:
      - query: (_A has (instance-of (Bird)) (called ("a")))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (called ("b")))
        expect: '(_B #|"a Bird"|#)'
      - query: ((_A _B) && ((a Bird called "b" with (size (2))) (a Bird called "a" with (size (1)))))
        expect: '(_A #|"a Bird"|# _B #|"a Bird"|#)'
      - query: (the size of _A)
        expect: (1)
      - query: (the size of _B)
        expect: (2)
  - name: equal tags pair up instances
    steps:
      - query: (_A has (instance-of (Owl)))
        expect: '(_A #|"a Owl"|#)'
      - query: (_B has (instance-of (Animal)) (called ("b")))
        expect: '(_B #|"a Animal"|#)'
      - query: (_C has (instance-of (Owl)) (called ("b")))
        expect: '(_C #|"a Owl"|#)'
      - query: ((_A _B) && (_C))
        expect: '(_A #|"a Owl"|# _C #|"a Owl"|#)'
      - query: (_B = _C)
        expect: (t)
  - name: equal tags pair up inherited values
    steps:
      - query: (every Bird has (parts ((a Wing called "left" with (size (1))) (a Wing called "right" with (size (2))))))
        expect: (Bird)
      - query: (every Owl has (parts ((a Wing called "right" with (hue (*White))))))
        expect: (Owl)
      - query: (*Hoot has (instance-of (Owl)))
        expect: (*Hoot)
      - query: (the parts of *Hoot)
        expect: (_Wing1 _Wing2)
      - query: (the size of ((the parts of *Hoot) called "right"))
        expect: (2)
      - query: (the hue of ((the parts of *Hoot) called "left"))
        expect: NIL
  - name: equal tags do not force unrelated classes together
    steps:
      - query: (((a Bird called "x")) && ((a Fish called "x")))
        expect: (_Bird1 _Fish2)
  - name: equal tags do not force conflicting values together
    steps:
      - query: (((a Bird called "x" with (hue (*Red)))) && ((a Bird called "x" with (hue (*Blue)))))
        expect: (_Bird1 _Bird2)
  - name: a tag that matches two values is an error
    steps:
      - query: (((a Bird called "x")) && ((a Bird called "x" with (size (1))) (a Bird called "x" with (size (2)))))
        error: true
  - name: tags that both force and forbid a pairing are an error
    steps:
      - query: (((a Bird called (:set "x" "y"))) && ((a Bird with (called ("x" (<> "y"))))))
        error: true
  - name: different unique tags keep values apart
    steps:
      - query: (((a Bird uniquely-called "a")) && ((a Bird uniquely-called "b") (a Bird uniquely-called "a" with (size (1)))))
        expect: (_Bird1 _Bird2)
      - query: (the uniquely-called of (every Bird with (size (1))))
        expect: ("a")
  - name: a unique tag unifies with an untagged or plainly tagged instance
    steps:
      - query: ((a Bird uniquely-called "a") &? (a Bird))
        expect: (t)
      - query: ((a Bird uniquely-called "a") & (a Bird called "b"))
        expect: (_Bird2)
      - query: (the called of (thelast Bird))
        expect: ("b" "a")
  - name: a negated tag steers set unification
    steps:
      - query: (_A has (instance-of (Bird)) (called ("a")))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (called ("b")))
        expect: '(_B #|"a Bird"|#)'
      - query: ((_A _B) && ((a Bird called (<> "a") with (size (2)))))
        expect: '(_A #|"a Bird"|# _B #|"a Bird"|#)'
      - query: (the size of _A)
        expect: NIL
      - query: (the size of _B)
        expect: (2)
      - query: (the called of _B)
        expect: ("b")
  - name: tags take part in descriptions
    steps:
      - query: (a Bird called "a")
        expect: (_Bird1)
      - query: (a Bird called "b")
        expect: (_Bird2)
      - query: (the Bird with (called ("a")))
        expect: (_Bird1)
      - query: ((thelast Bird) is '(a Bird called "b"))
        expect: (t)
      - query: ((thelast Bird) is '(a Bird called "a"))
        expect: NIL
  - name: inherit-with-overrides takes the nearest class that has a rule
    steps:
      - query: (call has (instance-of (Slot)) (inherit-with-overrides (t)))
        expect: (call)
      - query: (every Animal has (call (*Noise)))
        expect: (Animal)
      - query: (every Bird has (call (*Tweet)))
        expect: (Bird)
      - query: (the call of (a Owl))
        expect: (*Tweet)
      - query: (the call of (a Fish))
        expect: (*Noise)
  - name: inherit-with-overrides explores every branch
    steps:
      - query: (call has (instance-of (Slot)) (inherit-with-overrides (t)))
        expect: (call)
      - query: (every Animal has (call (*Noise)))
        expect: (Animal)
      - query: (every Bird has (call (*Tweet)))
        expect: (Bird)
      - query: (every Toy has (call (*Squeak)))
        expect: (Toy)
      - query: (the call of (a Owl with (instance-of (Toy))))
        expect: (*Tweet *Squeak)
      - query: (the call of (a Owl with (instance-of (Fish))))
        expect: (*Tweet *Noise)
  - name: an overriding rule that has no value still hides the one above
    steps:
      - query: (call has (instance-of (Slot)) (inherit-with-overrides (t)))
        expect: (call)
      - query: (every Animal has (call (*Noise)))
        expect: (Animal)
      - query: (every Bird has (call ((if ((the size of Self) = 1) then *Peep))))
        expect: (Bird)
      - query: (the call of (a Bird with (size (1))))
        expect: (*Peep)
      - query: (the call of (a Bird with (size (2))))
        expect: NIL
  - name: a class with only constraints does not override
    steps:
      - query: (call has (instance-of (Slot)) (inherit-with-overrides (t)))
        expect: (call)
      - query: (every Animal has (call (*Noise)))
        expect: (Animal)
      - query: (every Bird has (call ((must-be-a Sound))))
        expect: (Bird)
      - query: (the call of (a Bird))
        expect: (*Noise)
      - query: (the instance-of of *Noise)
        expect: (Sound)
  - name: constraints of overridden classes still apply
    steps:
      - query: (call has (instance-of (Slot)) (inherit-with-overrides (t)))
        expect: (call)
      - query: (every Animal has (call (*Noise (<> *Silence))))
        expect: (Animal)
      - query: (every Fish has (call (*Silence)))
        expect: (Fish)
      - query: (the call of (a Fish))
        error: true
  - name: an own single value overrides a conflicting inherited one
    steps:
      - query: (hue has (inherit-with-overrides (t)))
        expect: (hue)
      - query: (every Bird has (hue (*Brown)))
        expect: (Bird)
      - query: (the hue of (a Bird with (hue (*Red))))
        expect: (*Red)
      - query: (the hue of (a Bird))
        expect: (*Brown)
  - name: an own single value merges with a compatible inherited one
    steps:
      - query: (home has (inherit-with-overrides (t)))
        expect: (home)
      - query: (every Bird has (home ((a Nest with (size (2))))))
        expect: (Bird)
      - query: (the size of (the home of (a Bird with (home ((a Nest with (hue (*Red))))))))
        expect: (2)
      - query: (the size of (the home of (a Bird with (home ((a Nest with (size (5))))))))
        expect: (5)
  - name: own values of a multivalued overriding slot join the inherited ones
    steps:
      - query: (call has (instance-of (Slot)) (inherit-with-overrides (t)))
        expect: (call)
      - query: (every Animal has (call (*Noise)))
        expect: (Animal)
      - query: (every Bird has (call (*Tweet)))
        expect: (Bird)
      - query: (the call of (a Bird with (call (*Hello))))
        expect: (*Hello *Tweet)
  - name: own values of a multivalued overriding slot win if the union breaks a constraint
    steps:
      - query: (call has (instance-of (Slot)) (inherit-with-overrides (t)))
        expect: (call)
      - query: (every Bird has (call (*Tweet)))
        expect: (Bird)
      - query: (the call of (a Bird with (call (*Hello (at-most 1 Thing)))))
        expect: (*Hello)
  - name: simple-inherit-with-overrides lets own values hide all inherited ones
    steps:
      - query: (call has (instance-of (Slot)) (simple-inherit-with-overrides (t)))
        expect: (call)
      - query: (every Animal has (call (*Noise)))
        expect: (Animal)
      - query: (every Bird has (call (*Tweet)))
        expect: (Bird)
      - query: (the call of (a Bird with (call (*Hello))))
        expect: (*Hello)
      - query: (the call of (a Owl))
        expect: (*Tweet)
  - name: two branches that disagree on a single-valued overriding slot are an error
    steps:
      - query: (hue has (inherit-with-overrides (t)))
        expect: (hue)
      - query: (every Bird has (hue (*Brown)))
        expect: (Bird)
      - query: (every Toy has (hue (*Pink)))
        expect: (Toy)
      - query: (the hue of (a Bird with (instance-of (Toy))))
        error: true
  - name: on an overriding slot the left operand of & wins
    steps:
      - query: (hue has (inherit-with-overrides (t)))
        expect: (hue)
      - query: (_A has (instance-of (Bird)) (hue (*Red)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (hue (*Blue)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_A &? _B)
        expect: (t)
      - query: (_A & _B)
        expect: '(_A #|"a Bird"|#)'
      - query: (the hue of _B)
        expect: (*Red)
  - name: an overridden inherited value does not block unification
    steps:
      - query: (hue has (inherit-with-overrides (t)))
        expect: (hue)
      - query: (every Owl has (hue (*Brown)))
        expect: (Owl)
      - query: ((a Bird with (hue (*Red))) & (a Owl))
        expect: '(_Bird1 #|"a Owl"|#)'
      - query: (the hue of (thelast Owl))
        expect: (*Red)
  - name: a default gives way to an own single value
    steps:
      - query: (every Bird has (hue ((:default *Brown))))
        expect: (Bird)
      - query: (the hue of (a Bird))
        expect: (*Brown)
      - query: (the hue of (a Bird with (hue (*Red))))
        expect: (*Red)
  - name: a default description merges with a compatible own single value
    steps:
      - query: (every Bird has (home ((:default (a Nest with (size (2)))))))
        expect: (Bird)
      - query: (the size of (the home of (a Bird with (home ((a Nest))))))
        expect: (2)
      - query: (the size of (the home of (a Bird with (home ((a Nest with (size (5))))))))
        expect: (5)
  - name: a default joins own values of a multivalued slot
    steps:
      - query: (every Bird has (eats ((:default *Seed))))
        expect: (Bird)
      - query: (the eats of (a Bird with (eats (*Worm))))
        expect: (*Worm *Seed)
  - name: a default gives way to value constraints
    steps:
      - query: (every Bird has (eats ((:default *Seed) (:default *Worm))))
        expect: (Bird)
      - query: (the eats of (a Bird with (eats ((<> *Seed)))))
        expect: (*Worm)
      - query: (the eats of (a Bird with (eats ((excluded-values *Worm *Nut)))))
        expect: (*Seed)
      - query: (the eats of (a Bird with (eats ((possible-values *Nut *Seed)))))
        expect: (*Seed)
      - query: (the eats of (a Bird with (eats ((constraint (TheValue = *Worm))))))
        expect: (*Worm)
  - name: a default gives way to a constraint on a subclass
    steps:
      - query: (every Bird has (parts ((:default (a Wing)) (a Beak))))
        expect: (Bird)
      - query: (Kiwi has (superclasses (Bird)))
        expect: (Kiwi)
      - query: (every Kiwi has (parts ((mustnt-be-a Wing))))
        expect: (Kiwi)
      - query: (the parts of (a Kiwi))
        expect: (_Beak3)
      - query: (the parts of (a Owl))
        expect: (_Wing5 _Beak6)
  - name: a default gives way to a set constraint
    steps:
      - query: (every Bird has (eats ((:default *Seed))))
        expect: (Bird)
      - query: (the eats of (a Bird with (eats (*Worm (at-most 1 Thing)))))
        expect: (*Worm)
      - query: (the eats of (a Bird with (eats ((at-most 0 Thing)))))
        expect: NIL
  - name: a default does not give way to an inherited value
    steps:
      - query: (every Bird has (hue ((:default *Brown))))
        expect: (Bird)
      - query: (every Owl has (hue (*White)))
        expect: (Owl)
      - query: (the hue of (a Owl))
        error: true
  - name: a default can be a path with several values
    steps:
      - query: (*Ann has (buys (*Seed *Nut)))
        expect: (*Ann)
      - query: (every Bird has (eats ((:default (the buys of (the keeper of Self))))))
        expect: (Bird)
      - query: (the eats of (a Bird with (keeper (*Ann)) (eats ((<> *Nut)))))
        expect: (*Seed)
      - query: (the eats of (a Bird))
        expect: NIL
  - name: a default on an instance
    steps:
      - query: (*Polly has (eats ((:default *Seed) (:default *Nut) (<> *Nut))))
        expect: (*Polly)
      - query: (the eats of *Polly)
        expect: (*Seed)
  - name: a default is not evaluated outside a slot
    steps:
      - query: (:default *Seed)
        expect: NIL
      - query: (:set *Nut (:default *Seed))
        expect: (*Nut)
  - name: a default that was used is not withdrawn
    steps:
      - query: (every Bird has (hue ((:default *Brown))))
        expect: (Bird)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (the hue of *Polly)
        expect: (*Brown)
      - query: (*Polly has (hue (*Red)))
        expect: (*Polly)
      - query: (the hue of *Polly)
        error: true
  - name: a default that was not yet used does not block unification
    steps:
      - query: (every Bird has (hue ((:default *Brown))))
        expect: (Bird)
      - query: (_A has (instance-of (Bird)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_A & (a Bird with (hue (*Red))))
        expect: '(_A #|"a Bird"|#)'
      - query: (the hue of _A)
        expect: (*Red)

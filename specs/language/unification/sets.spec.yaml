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
  - name: '&& of names is a union'
    steps:
      - query: ((*Red *Blue) && (*Blue *Green))
        expect: (*Red *Blue *Green)
      - query: ((1 2) && (2 3 "x"))
        expect: (1 2 3 "x")
  - name: '=== is a synonym of &&'
    steps:
      - query: (((a Bird) (a Saw)) === ((a Owl) (a Fish)))
        expect: '(_Bird1 #|"a Owl"|# _Saw2 _Fish3)'
  - name: '&& with a side that has no values'
    steps:
      - query: (((the hue of *Nobody)) && ((a Bird) *Red))
        expect: (_Bird1 *Red)
      - query: (((a Bird) *Red) && ((the hue of *Nobody)))
        expect: (_Bird2 *Red)
  - name: '&& needs lists as operands'
    steps:
      - query: (*Red && *Blue)
        error: true
  - name: '&& chains from the left'
    steps:
      - query: (((a Animal)) && ((a Bird)) && ((a Fish)))
        expect: '(_Animal1 #|"a Bird"|# _Fish2)'
  - name: '&& never merges values of the same set'
    steps:
      - query: (((a Bird) (a Bird)) && ((a Saw) (a Saw)))
        expect: (_Bird1 _Bird2 _Saw3 _Saw4)
  - name: '&& pairs each value at most once'
    steps:
      - query: (((a Bird)) && ((a Bird) (a Bird) (a Bird)))
        expect: (_Bird1 _Bird2 _Bird3)
      - query: (((a Saw) (a Saw) (a Saw)) && ((a Saw) (a Saw)))
        expect: (_Saw4 _Saw5 _Saw6)
  - name: '&& specialises in either direction'
    steps:
      - query: (((a Animal)) && ((a Owl)))
        expect: '(_Animal1 #|"a Owl"|#)'
      - query: (((a Saw)) && ((a Tool)))
        expect: (_Saw2)
  - name: '&& does not merge sibling classes'
    steps:
      - query: (((a Bird)) && ((a Fish)))
        expect: (_Bird1 _Fish2)
  - name: '&& pairs descriptions with the first value that fits'
    steps:
      - query: (_A has (instance-of (Bird)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)))
        expect: '(_B #|"a Bird"|#)'
      - query: ((_A _B) && ((a Bird with (hue (*Red))) (a Bird with (hue (*Blue)))))
        expect: '(_A #|"a Bird"|# _B #|"a Bird"|#)'
      - query: (the hue of _A)
        expect: (*Red)
      - query: (the hue of _B)
        expect: (*Blue)
  - name: '&& skips a value that conflicts'
    steps:
      - query: (_A has (instance-of (Bird)) (hue (*Blue)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (hue (*Red)))
        expect: '(_B #|"a Bird"|#)'
      - query: ((_A _B) && ((a Bird with (hue (*Red)) (size (1))) (a Bird with (hue (*Blue)) (size (2)))))
        expect: '(_A #|"a Bird"|# _B #|"a Bird"|#)'
      - query: (the size of _A)
        expect: (2)
      - query: (the size of _B)
        expect: (1)
  - name: '&& is greedy and does not look for the best overall pairing'
    steps:
      - query: (_A has (instance-of (Bird)) (hue (*Red)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (hue (*Blue)))
        expect: '(_B #|"a Bird"|#)'
      - query: ((_A _B) && ((a Bird with (size (1))) (a Bird with (hue (*Red)) (size (2)))))
        expect: '(_A #|"a Bird"|# _B #|"a Bird"|# _Bird1)'
      - query: (the size of _A)
        expect: (1)
      - query: (the size of _B)
        expect: NIL
  - name: '&& does not prefer the exact class for a description'
    steps:
      - query: (_A has (instance-of (Animal)))
        expect: '(_A #|"a Animal"|#)'
      - query: (_B has (instance-of (Owl)))
        expect: '(_B #|"a Owl"|#)'
      - query: ((_A _B) && ((a Owl with (size (5)))))
        expect: '(_A #|"a Owl"|# _B #|"a Owl"|#)'
      - query: (the size of _A)
        expect: (5)
      - query: (the size of _B)
        expect: NIL
      - query: (the instance-of of _A)
        expect: (Owl)
  - name: '&& prefers the exact class between instances'
    steps:
      - query: (_A has (instance-of (Animal)))
        expect: '(_A #|"a Animal"|#)'
      - query: (_B has (instance-of (Owl)))
        expect: '(_B #|"a Owl"|#)'
      - query: (_C has (instance-of (Owl)) (size (5)))
        expect: '(_C #|"a Owl"|#)'
      - query: ((_A _B) && (_C))
        expect: '(_A #|"a Animal"|# _B #|"a Owl"|#)'
      - query: (the size of _A)
        expect: NIL
      - query: (the size of _B)
        expect: (5)
  - name: '&& prefers instances that have the same slots'
    steps:
      - query: (_A has (instance-of (Owl)))
        expect: '(_A #|"a Owl"|#)'
      - query: (_B has (instance-of (Owl)) (eats (*Mouse)))
        expect: '(_B #|"a Owl"|#)'
      - query: (_C has (instance-of (Owl)) (eats (*Vole)))
        expect: '(_C #|"a Owl"|#)'
      - query: ((_A _B) && (_C))
        expect: '(_A #|"a Owl"|# _B #|"a Owl"|#)'
      - query: (the eats of _A)
        expect: NIL
      - query: (the eats of _B)
        expect: (*Mouse *Vole)
  - name: '&& breaks ties between instances from left to right'
    steps:
      - query: (_A has (instance-of (Owl)) (eats (*Mouse)))
        expect: '(_A #|"a Owl"|#)'
      - query: (_B has (instance-of (Owl)) (eats (*Vole)))
        expect: '(_B #|"a Owl"|#)'
      - query: (_C has (instance-of (Owl)) (size (1)))
        expect: '(_C #|"a Owl"|#)'
      - query: (_D has (instance-of (Owl)) (size (2)))
        expect: '(_D #|"a Owl"|#)'
      - query: ((_A _B) && (_C _D))
        expect: '(_A #|"a Owl"|# _B #|"a Owl"|#)'
      - query: (the size of _A)
        expect: (1)
      - query: (the size of _B)
        expect: (2)
  - name: '&& tries the next pair when the preferred one conflicts'
    steps:
      - query: (_A has (instance-of (Owl)) (hue (*Red)))
        expect: '(_A #|"a Owl"|#)'
      - query: (_B has (instance-of (Animal)))
        expect: '(_B #|"a Animal"|#)'
      - query: (_C has (instance-of (Owl)) (hue (*Blue)))
        expect: '(_C #|"a Owl"|#)'
      - query: ((_A _B) && (_C))
        expect: '(_A #|"a Owl"|# _C #|"a Owl"|#)'
      - query: (_B = _C)
        expect: (t)
  - name: '&& ranks a description that mentions Self like an instance'
    steps:
      - query: (_A has (instance-of (Animal)))
        expect: '(_A #|"a Animal"|#)'
      - query: (_B has (instance-of (Owl)))
        expect: '(_B #|"a Owl"|#)'
      - query: ((_A _B) && ((a Owl with (size (5)) (rival (Self)))))
        expect: '(_A #|"a Animal"|# _B #|"a Owl"|#)'
      - query: (the size of _A)
        expect: NIL
      - query: (the size of _B)
        expect: (5)
  - name: '&& pairs descriptions before instances'
    steps:
      - query: (_A has (instance-of (Owl)))
        expect: '(_A #|"a Owl"|#)'
      - query: (_C has (instance-of (Owl)) (size (1)))
        expect: '(_C #|"a Owl"|#)'
      - query: ((_A) && (_C (a Bird with (size (2)))))
        expect: '(_A #|"a Owl"|# _C #|"a Owl"|#)'
      - query: (the size of _A)
        expect: (2)
      - query: (_A = _C)
        expect: NIL
  - name: '&& sets aside an instance that is in both sets'
    steps:
      - query: (_A has (instance-of (Owl)))
        expect: '(_A #|"a Owl"|#)'
      - query: (_B has (instance-of (Owl)))
        expect: '(_B #|"a Owl"|#)'
      - query: ((_A) && (_B _A))
        expect: '(_A #|"a Owl"|# _B #|"a Owl"|#)'
      - query: (_A = _B)
        expect: NIL
      - query: ((_A _B) && (_A (a Owl with (size (2)))))
        expect: '(_A #|"a Owl"|# _B #|"a Owl"|#)'
      - query: (the size of _B)
        expect: (2)
  - name: '&& merges an anonymous instance with a named one'
    steps:
      - query: (*Hoot has (instance-of (Owl)))
        expect: (*Hoot)
      - query: (((a Bird with (size (4)))) && (*Hoot))
        expect: (*Hoot)
      - query: (the size of *Hoot)
        expect: (4)
  - name: '&& merges a description into a named instance'
    steps:
      - query: (*Hoot has (instance-of (Owl)))
        expect: (*Hoot)
      - query: (*Nemo has (instance-of (Fish)))
        expect: (*Nemo)
      - query: ((*Nemo *Hoot) && ((a Bird with (size (4)))))
        expect: (*Nemo *Hoot)
      - query: (the size of *Hoot)
        expect: (4)
  - name: '&& merges a name that has no class with a description'
    steps:
      - query: ((*Mystery) && ((a Saw)))
        expect: (*Mystery)
      - query: (the instance-of of *Mystery)
        expect: (Saw)
  - name: '&& gives a description to a classified name before an unclassified one'
    steps:
      - query: (*Hoot has (instance-of (Owl)))
        expect: (*Hoot)
      - query: ((*Mystery *Hoot) && ((a Bird with (size (4)))))
        expect: (*Mystery *Hoot)
      - query: (the size of *Hoot)
        expect: (4)
      - query: (the instance-of of *Mystery)
        expect: (Thing)
  - name: '&& matches literals with descriptions of their class'
    steps:
      - query: ((3 "x") && ((a String) (a Number) (a Bird)))
        expect: (3 "x" _Bird1)
      - query: (((a Number)) && (3 4))
        expect: (3 4)
  - name: '&& respects /=='
    steps:
      - query: (_A has (instance-of (Owl)))
        expect: '(_A #|"a Owl"|#)'
      - query: (_B has (instance-of (Owl)) (/== (_A)))
        expect: '(_B #|"a Owl"|#)'
      - query: ((_A) && (_B))
        expect: '(_A #|"a Owl"|# _B #|"a Owl"|#)'
  - name: '&& respects partitions on single-valued slots'
    steps:
      - query: (a Partition with (members (Nest Cage)))
        expect: (_Partition1)
      - query: (((a Bird with (home ((a Nest))))) && ((a Bird with (home ((a Cage))))))
        expect: (_Bird2 _Bird4)
  - name: '&& keeps values apart if their single values are of unrelated classes'
    steps:
      - query: (((a Bird with (home ((a Nest))))) && ((a Bird with (home ((a Cage))))))
        expect: (_Bird1 _Bird4)
      - query: (((a Bird with (home ((a Tool))))) && ((a Bird with (home ((a Saw))))))
        expect: (_Bird8)
  - name: '&& merges values that differ only on a multivalued slot'
    steps:
      - query: (((a Bird with (eats (*Seed)))) && ((a Bird with (eats (*Worm)))))
        expect: (_Bird1)
      - query: (the eats of (thelast Bird))
        expect: (*Seed *Worm)
  - name: '&& keeps values apart if an inherited single value conflicts'
    steps:
      - query: (every Owl has (hue (*Brown)))
        expect: (Owl)
      - query: (((a Bird with (hue (*Red)))) && ((a Owl)))
        expect: (_Bird1 _Owl2)
  - name: '&& keeps values apart if a constraint would be broken'
    steps:
      - query: (((a Bird with (eats (*Nut)))) && ((a Bird with (eats ((<> *Nut))))))
        expect: (_Bird1 _Bird2)
      - query: (((a Bird with (eats (*Nut *Seed)))) && ((a Bird with (eats ((at-most 1 Thing))))))
        expect: (_Bird3 _Bird4)
  - name: '&& evaluates paths and pairs their values'
    steps:
      - query: (*Ann has (feeds ((a Owl) (a Fish))))
        expect: (*Ann)
      - query: (((a Bird with (size (2)))) && ((the feeds of *Ann)))
        expect: (_Owl2 _Fish3)
      - query: (the size of (the Owl feeds of *Ann))
        expect: (2)
  - name: '&& unifies sequences that fit and keeps the others'
    steps:
      - query: (((:seq 1 _X) (:seq 5 6)) && ((:seq 1 2) (:seq 7 8)))
        expect: ((:seq 1 2) (:seq 5 6) (:seq 7 8))
  - name: '&& of pairs with units'
    steps:
      - query: (((:pair 3 *Metre)) && ((:pair (a Number) *Metre) (:pair 10 *Foot)))
        expect: ((:pair 3 *Metre) (:pair 10 *Foot))
  - name: '&& defers nested values and &&! does not'
    steps:
      - query: (_Wa has (instance-of (Wing)))
        expect: '(_Wa #|"a Wing"|#)'
      - query: (_Wb has (instance-of (Wing)))
        expect: '(_Wb #|"a Wing"|#)'
      - query: (_Fa has (instance-of (Fin)))
        expect: '(_Fa #|"a Fin"|#)'
      - query: (_Fb has (instance-of (Fin)))
        expect: '(_Fb #|"a Fin"|#)'
      - query: (_A has (instance-of (Bird)) (parts (_Wa)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (parts (_Wb)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_C has (instance-of (Fish)) (parts (_Fa)))
        expect: '(_C #|"a Fish"|#)'
      - query: (_D has (instance-of (Fish)) (parts (_Fb)))
        expect: '(_D #|"a Fish"|#)'
      - query: ((_A) && (_B))
        expect: '(_A #|"a Bird"|#)'
      - query: (_Wa = _Wb)
        expect: NIL
      - query: ((_C) &&! (_D))
        expect: '(_C #|"a Fish"|#)'
      - query: (_Fa = _Fb)
        expect: (t)
  - name: '&&! keeps incompatible values apart'
    steps:
      - query: (((a Bird with (hue (*Red))) (a Saw)) &&! ((a Bird with (hue (*Blue))) (a Tool)))
        expect: (_Bird1 _Saw2 _Bird3)
  - name: '&&? is not an operator'
    steps:
      - query: (((a Bird)) &&? ((a Bird)))
        error: true
  - name: the set-unification slot merges what it can from left to right
    steps:
      - query: (the set-unification of (:set (a Animal) (a Fish) (a Owl) (a Bird) (a Saw)))
        expect: (_Fish2 _Owl3 _Saw5)
      - query: (the set-unification of (:set *Red *Blue))
        expect: (*Red *Blue)
  - name: inherited sets merge from the most specific class upwards
    steps:
      - query: (every Animal has (parts ((a Limb with (size (1))))))
        expect: (Animal)
      - query: (every Bird has (parts ((a Limb with (hue (*Red))) (a Limb with (hue (*Blue))))))
        expect: (Bird)
      - query: (every Owl has (parts ((a Limb with (hue (*Blue))))))
        expect: (Owl)
      - query: (the parts of (a Owl))
        expect: (_Limb2 _Limb3)
      - query: (the hue of (allof (the parts of (thelast Owl)) where ((the size of It) = 1)))
        expect: (*Blue)
  - name: sets from two direct classes merge in the order of instance-of
    steps:
      - query: (every Pet has (toys ((a Ball with (hue (*Red))))))
        expect: (Pet)
      - query: (every Bird has (toys ((a Ball with (hue (*Blue))))))
        expect: (Bird)
      - query: (every Animal has (toys ((a Ball with (size (1))))))
        expect: (Animal)
      - query: (*Polly has (instance-of (Pet Bird)))
        expect: (*Polly)
      - query: (*Coco has (instance-of (Bird Pet)))
        expect: (*Coco)
      - query: (the hue of (allof (the toys of *Polly) where ((the size of It) = 1)))
        expect: (*Red)
      - query: (the hue of (allof (the toys of *Coco) where ((the size of It) = 1)))
        expect: (*Blue)
  - name: own values merge with inherited descriptions
    steps:
      - query: (every Bird has (parts ((a Wing with (hue (*Grey))) (a Wing with (hue (*Grey))) (a Beak))))
        expect: (Bird)
      - query: (*Stub has (instance-of (Wing)))
        expect: (*Stub)
      - query: (*Polly has (instance-of (Bird)) (parts (*Stub)))
        expect: (*Polly)
      - query: (the parts of *Polly)
        expect: (*Stub _Wing1 _Beak2)
      - query: (the hue of *Stub)
        expect: (*Grey)
  - name: asking again does not add values
    steps:
      - query: (every Bird has (parts ((a Wing) (a Wing) (a Beak))))
        expect: (Bird)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (the parts of *Polly)
        expect: (_Wing1 _Wing2 _Beak3)
      - query: (*Polly has (size (2)))
        expect: (*Polly)
      - query: (the parts of *Polly)
        expect: (_Wing1 _Wing2 _Beak3)
      - query: (the number of (the instances of Wing))
        expect: (2)
  - name: a value stays paired with the description that made it
    steps:
      - query: (every Bird has (parts ((a Wing with (eats (*A))) (a Wing with (eats (*B))))))
        expect: (Bird)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (the parts of *Polly)
        expect: (_Wing1 _Wing2)
      - query: (*Polly has (size (2)))
        expect: (*Polly)
      - query: (forall (the parts of *Polly) (:seq It (the eats of It)))
        expect: ((:seq _Wing1 *A) (:seq _Wing2 *B))
  - name: a class added later refines the existing values
    steps:
      - query: (every Bird has (parts ((a Limb) (a Beak))))
        expect: (Bird)
      - query: (Wing has (superclasses (Limb)))
        expect: (Wing)
      - query: (every Owl has (parts ((a Wing) (a Wing))))
        expect: (Owl)
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (the parts of *Polly)
        expect: (_Limb1 _Beak2)
      - query: (*Polly has (instance-of (Owl)))
        expect: (*Polly)
      - query: (the parts of *Polly)
        expect: '(_Limb1 #|"a Wing"|# _Beak2 _Wing3)'
  - name: two has assertions on one slot are set-unified
    steps:
      - query: (*Ann has (feeds ((a Bird with (hue (*Red))))))
        expect: (*Ann)
      - query: (*Ann has (feeds ((a Owl) (a Fish))))
        expect: (*Ann)
      - query: (the feeds of *Ann)
        expect: '(_Bird1 #|"a Owl"|# _Fish2)'
      - query: (the hue of (the Owl feeds of *Ann))
        expect: (*Red)
  - name: two every-has assertions on one slot are set-unified
    steps:
      - query: (every Shed has (holds ((a Tool) (a Tool))))
        expect: (Shed)
      - query: (every Shed has (holds ((a Saw))))
        expect: (Shed)
      - query: (the holds of (a Shed))
        expect: '(_Tool2 #|"a Saw"|# _Tool3)'
  - name: also-has appends without unifying
    steps:
      - query: (*Ann has (feeds ((a Bird))))
        expect: (*Ann)
      - query: (*Ann also-has (feeds ((a Bird))))
        expect: (*Ann)
      - query: (the feeds of *Ann)
        expect: (_Bird1 _Bird2)
  - name: instances asserted one at a time are merged
    steps:
      - query: (_A has (instance-of (Bird)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)))
        expect: '(_B #|"a Bird"|#)'
      - query: (*Ann has (feeds (_A)))
        expect: (*Ann)
      - query: (*Ann has (feeds (_B)))
        expect: (*Ann)
      - query: (the feeds of *Ann)
        expect: '(_A #|"a Bird"|#)'
      - query: (_A = _B)
        expect: (t)
  - name: instances that arrive through the inverse slot are not merged
    steps:
      - query: (_A has (instance-of (Bird)) (feeds-of (*Ann)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (feeds-of (*Ann)))
        expect: '(_B #|"a Bird"|#)'
      - query: (the feeds of *Ann)
        expect: '(_A #|"a Bird"|# _B #|"a Bird"|#)'
  - name: values of a subslot merge with the values of the slot
    steps:
      - query: (owns has (instance-of (Slot)) (subslots (feeds)))
        expect: (owns)
      - query: (*Ann has (feeds ((a Owl))) (owns ((a Bird with (size (3))) (a Saw))))
        expect: (*Ann)
      - query: (the owns of *Ann)
        expect: (_Owl1 _Saw3)
      - query: (the size of (the feeds of *Ann))
        expect: (3)
  - name: combine-values-by-appending keeps asserted instances apart
    steps:
      - query: (feeds has (instance-of (Slot)) (combine-values-by-appending (t)))
        expect: (feeds)
      - query: (_A has (instance-of (Bird)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)))
        expect: '(_B #|"a Bird"|#)'
      - query: (*Ann has (feeds (_A)))
        expect: (*Ann)
      - query: (*Ann has (feeds (_B)))
        expect: (*Ann)
      - query: (the feeds of *Ann)
        expect: '(_A #|"a Bird"|# _B #|"a Bird"|#)'
  - name: combine-values-by-appending keeps descriptions of different classes apart
    steps:
      - query: (holds has (instance-of (Slot)) (combine-values-by-appending (t)))
        expect: (holds)
      - query: (Workshop has (superclasses (Shed)))
        expect: (Workshop)
      - query: (every Shed has (holds ((a Tool))))
        expect: (Shed)
      - query: (every Workshop has (holds ((a Saw))))
        expect: (Workshop)
      - query: (*Mine has (instance-of (Workshop)))
        expect: (*Mine)
      - query: (the holds of *Mine)
        expect: (_Saw1 _Tool2)
      - query: (*Mine has (size (1)))
        expect: (*Mine)
      - query: (the holds of *Mine)
        expect: (_Saw1 _Tool2)
  - name: combine-values-by-appending still merges own values with inherited ones
    steps:
      - query: (holds has (instance-of (Slot)) (combine-values-by-appending (t)))
        expect: (holds)
      - query: (every Shed has (holds ((a Tool with (size (1))))))
        expect: (Shed)
      - query: (the holds of (a Shed with (holds ((a Saw)))))
        expect: (_Saw2)
      - query: (the size of (thelast Saw))
        expect: (1)
  - name: remove-subsumers keeps the most specific classes of a slot
    steps:
      - query: (likes has (instance-of (Slot)) (remove-subsumers (t)))
        expect: (likes)
      - query: (the likes of ((a Person with (likes (Animal Saw))) & (a Person with (likes (Owl Tool)))))
        expect: (Saw Owl)
  - name: remove-subsumees keeps the most general classes of a slot
    steps:
      - query: (likes has (instance-of (Slot)) (remove-subsumees (t)))
        expect: (likes)
      - query: (the likes of ((a Person with (likes (Animal Saw))) & (a Person with (likes (Owl Tool)))))
        expect: (Animal Tool)

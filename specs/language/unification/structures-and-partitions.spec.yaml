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
  - name: '&+ needs the classes of one side to cover those of the other'
    steps:
      - query: (_O has (instance-of (Owl)))
        expect: '(_O #|"a Owl"|#)'
      - query: (_F has (instance-of (Fish)))
        expect: '(_F #|"a Fish"|#)'
      - query: (_A has (instance-of (Animal)))
        expect: '(_A #|"a Animal"|#)'
      - query: (_O &+? _F)
        expect: NIL
      - query: (_O &+ _F)
        expect: NIL
      - query: (_A &+? _O)
        expect: (t)
      - query: (_A &+ _O)
        expect: '(_O #|"a Owl"|#)'
      - query: (_A = _O)
        expect: (t)
  - name: '&+ with several direct classes'
    steps:
      - query: (_A has (instance-of (Owl Pet)))
        expect: '(_A #|"a Owl&Pet"|#)'
      - query: (_B has (instance-of (Bird)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_C has (instance-of (Bird Toy)))
        expect: '(_C #|"a Bird&Toy"|#)'
      - query: (_D has (instance-of (Animal Pet)))
        expect: '(_D #|"a Animal&Pet"|#)'
      - query: (_A &+? _B)
        expect: (t)
      - query: (_A &+? _C)
        expect: NIL
      - query: (_A &+? _D)
        expect: (t)
      - query: (_B &+? _D)
        expect: NIL
  - name: '&+ gives no answer on conflicting values'
    steps:
      - query: (_A has (instance-of (Bird)) (hue (*Red)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_A &+ (a Bird with (hue (*Blue))))
        expect: NIL
      - query: (_A &+ (a Owl with (size (2))))
        expect: '(_A #|"a Owl"|#)'
      - query: (the hue of _A)
        expect: (*Red)
  - name: '&+? applies the class condition to single-valued slots too'
    steps:
      - query: (_A has (instance-of (Bird)) (home ((a Nest))))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (home ((a Cage))))
        expect: '(_B #|"a Bird"|#)'
      - query: (_A &? _B)
        expect: (t)
      - query: (_A &+? _B)
        expect: NIL
  - name: '&+! is eager and needs covering classes'
    steps:
      - query: (_Na has (instance-of (Nest)))
        expect: '(_Na #|"a Nest"|#)'
      - query: (_Nb has (instance-of (Nest)))
        expect: '(_Nb #|"a Nest"|#)'
      - query: (_A has (instance-of (Bird)) (home (_Na)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Owl)) (home (_Nb)))
        expect: '(_B #|"a Owl"|#)'
      - query: (_B &+! (a Fish))
        expect: NIL
      - query: (_A &+! _B)
        expect: '(_B #|"a Owl"|#)'
      - query: (_Na = _Nb)
        expect: (t)
  - name: locked-instance-of stops heuristic specialisation
    steps:
      - query: (_A has (instance-of (Bird)) (locked-instance-of (Bird)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_A &+? (a Owl))
        expect: NIL
      - query: (_A &+? (a Animal))
        expect: (t)
      - query: (_A &? (a Owl))
        expect: (t)
      - query: ((_A) && ((a Owl)))
        expect: '(_A #|"a Bird"|# _Owl1)'
  - name: the unification slot merges all its values
    steps:
      - query: (the unification of (:set (a Bird with (hue (*Red))) (a Pet) *Polly))
        expect: (*Polly)
      - query: (the instance-of of *Polly)
        expect: (Bird Pet)
      - query: (the hue of *Polly)
        expect: (*Red)
      - query: (the unification of *Nemo)
        expect: (*Nemo)
      - query: (the unification of (the hue of *Nobody))
        expect: NIL
  - name: the unification slot fails on two names
    steps:
      - query: (the unification of (:set (a Bird) *Polly *Nemo))
        error: true
  - name: two assertions on a single-valued slot are unified
    steps:
      - query: (*Polly has (home ((a Nest with (size (2))))))
        expect: (*Polly)
      - query: (*Polly has (home ((a Shelter with (hue (*Brown))))))
        expect: (*Polly)
      - query: (the home of *Polly)
        expect: '(_Nest1 #|"a Nest&Shelter"|#)'
      - query: (the size of (the home of *Polly))
        expect: (2)
      - query: (the hue of (the home of *Polly))
        expect: (*Brown)
  - name: two names on a single-valued slot fail when asked for
    steps:
      - query: (*Polly has (hue (*Red)))
        expect: (*Polly)
      - query: (*Polly has (hue (*Blue)))
        expect: (*Polly)
      - query: (the hue of *Polly)
        error: true
  - name: several expressions in one single-valued slot are unified
    steps:
      - query: (every Owl has (home ((a Barn) (a Shelter with (size (8))))))
        expect: (Owl)
      - query: (the home of (a Owl))
        expect: '(_Barn2 #|"a Barn&Shelter"|#)'
      - query: (the size of (thelast Barn))
        expect: (8)
  - name: an own name on a single-valued slot takes on the inherited description
    steps:
      - query: (every Bird has (home ((a Nest with (hue (*Brown))))))
        expect: (Bird)
      - query: (*Polly has (instance-of (Bird)) (home (*Perch)))
        expect: (*Polly)
      - query: (the instance-of of *Perch)
        expect: (Thing)
      - query: (the home of *Polly)
        expect: (*Perch)
      - query: (the instance-of of *Perch)
        expect: (Nest)
      - query: (the hue of *Perch)
        expect: (*Brown)
  - name: a one-to-one slot identifies two holders of the same value
    steps:
      - query: (_A has (instance-of (Jar)) (size (1)) (lid (*Cap)))
        expect: '(_A #|"a Jar"|#)'
      - query: (_B has (instance-of (Jar)) (hue (*Green)) (lid (*Cap)))
        expect: '(_B #|"a Jar"|#)'
      - query: (the lid-of of *Cap)
        expect: '(_A #|"a Jar"|#)'
      - query: (_A = _B)
        expect: (t)
  - name: sequences unify element by element
    steps:
      - query: ((:seq 1 _X *Red) & (:seq _Y 2 *Red))
        expect: ((:seq 1 2 *Red))
      - query: (:seq _X _Y)
        expect: ((:seq 2 1))
  - name: the longer of two sequences keeps its tail
    steps:
      - query: ((:seq 1 _X) & (:seq 1 2 3))
        expect: ((:seq 1 2 3))
      - query: ((:seq 1 2 3) & (:seq _Y))
        expect: ((:seq 1 2 3))
  - name: sequences with different elements do not unify
    steps:
      - query: ((:seq 1 2) &? (:seq 1 3))
        expect: NIL
      - query: ((:seq 1 2) &? (:seq 1 _X))
        expect: (t)
      - query: ((:seq 1 2) & (:seq 1 3))
        error: true
  - name: different kinds of structure do not unify
    steps:
      - query: ((:seq 1 2) &? (:bag 1 2))
        expect: NIL
      - query: ((:pair 1 2) &? (:seq 1 2))
        expect: NIL
      - query: ((:seq 1 2) & (:bag 1 2))
        error: true
  - name: descriptions inside pairs are unified
    steps:
      - query: ((:pair (a Number) *Gram) & (:pair 30 (a Unit)))
        expect: ((:pair 30 *Gram))
      - query: (the instance-of of *Gram)
        expect: (Unit)
  - name: nested sequences unify
    steps:
      - query: ((:seq 1 (:seq _X 3)) & (:seq _Y (:seq 2 _Z)))
        expect: ((:seq 1 (:seq 2 3)))
  - name: an anonymous sequence binds to a literal sequence
    steps:
      - query: (_S has (instance-of (Sequence)))
        expect: '(_S #|"a Sequence"|#)'
      - query: (_B has (instance-of (Bird)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_B &? (:seq 1 2))
        expect: NIL
      - query: (_S & (:seq 1 2))
        expect: ((:seq 1 2))
      - query: (the elements of _S)
        expect: (1 2)
  - name: sets inside sequences are set-unified
    steps:
      - query: ((:seq (:set *Red *Blue) 1) & (:seq *Green 1))
        expect: ((:seq (:set *Red *Blue *Green) 1))
  - name: args unify with their first element
    steps:
      - query: ((:args *Ann *Polly) & *Ann)
        expect: ((:args *Ann *Polly))
      - query: ((:args *Ann _X) & (:args *Ann *Nemo))
        expect: ((:args *Ann *Nemo))
  - name: triples unify only when they are equal
    steps:
      - query: ((:triple *Polly hue *Red) &? (:triple *Polly hue *Red))
        expect: (t)
      - query: ((:triple *Polly hue *Red) &? (:triple *Polly hue _X))
        expect: NIL
  - name: '/== blocks unification in both directions'
    steps:
      - query: (_A has (instance-of (Bird)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_A /== _B)
        expect: '(_A #|"a Bird"|#)'
      - query: (_A &? _B)
        expect: NIL
      - query: (_B &? _A)
        expect: NIL
      - query: (the /== of _B)
        expect: '(_A #|"a Bird"|#)'
      - query: (_B & _A)
        error: true
  - name: '/== of an instance with itself is an error'
    steps:
      - query: (_A & _B)
        expect: '(_A #|"a Thing"|#)'
      - query: (_A /== _B)
        error: true
  - name: '/== with a number'
    steps:
      - query: (_N has (instance-of (Number)))
        expect: '(_N #|"a Number"|#)'
      - query: (3 /== _N)
        expect: '(_N #|"a Number"|#)'
      - query: (_N &? 3)
        expect: NIL
      - query: (_N &? 4)
        expect: (t)
      - query: (3 /== 4)
        expect: (t)
  - name: '/== survives unification with a third instance'
    steps:
      - query: (_A /== _B)
        expect: '(_A #|"a Thing"|#)'
      - query: (_C /== *Nemo)
        expect: '(_C #|"a Thing"|#)'
      - query: (_A & _C)
        expect: '(_A #|"a Thing"|#)'
      - query: (_C &? _B)
        expect: NIL
      - query: (_A &? *Nemo)
        expect: NIL
      - query: (_A &? *Polly)
        expect: (t)
  - name: '/== written as a slot with a path'
    steps:
      - query: (*Ann has (feeds (*Polly)))
        expect: (*Ann)
      - query: (_A has (instance-of (Bird)) (/== ((the feeds of *Ann))))
        expect: '(_A #|"a Bird"|#)'
      - query: (_A &? *Polly)
        expect: NIL
      - query: (_A &? *Nemo)
        expect: (t)
  - name: '/== with an operand that has no value is an error'
    steps:
      - query: (_A /== (the hue of *Nobody))
        error: true
  - name: '/= tests names and /== is not needed for it'
    steps:
      - query: (_A /= _B)
        expect: (t)
      - query: (_A &? _B)
        expect: (t)
      - query: (_A & _B)
        expect: '(_A #|"a Thing"|#)'
      - query: (_A /= _B)
        expect: NIL
  - name: bounds on the > and < slots limit the numbers an instance can become
    steps:
      - query: (_N has (instance-of (Number)) (> (2)) (< (10)))
        expect: '(_N #|"a Number"|#)'
      - query: (_N &? 2)
        expect: NIL
      - query: (_N &? 3)
        expect: (t)
      - query: (10 &? _N)
        expect: NIL
      - query: (9.5 &? _N)
        expect: (t)
      - query: (_N & 11)
        error: true
  - name: a partition separates subclasses of its members
    steps:
      - query: (*Kinds has (instance-of (Partition)) (members (Bird Fish)))
        expect: (*Kinds)
      - query: ((a Owl) &? (a Fish))
        expect: NIL
      - query: ((a Owl) &? (a Animal))
        expect: (t)
      - query: ((a Owl) &? (a Pet))
        expect: (t)
      - query: (the member-of of Bird)
        expect: (*Kinds)
      - query: ((a Fish) & (a Owl))
        error: true
  - name: a partition of three classes
    steps:
      - query: (a Partition with (members (Solid Liquid Gas)))
        expect: (_Partition1)
      - query: ((a Solid) &? (a Gas))
        expect: NIL
      - query: ((a Liquid) &? (a Gas))
        expect: NIL
      - query: ((a Gas) &? (a Gas))
        expect: (t)
  - name: members of different partitions unify
    steps:
      - query: (a Partition with (members (Bird Fish)))
        expect: (_Partition1)
      - query: (a Partition with (members (Wild Tame)))
        expect: (_Partition2)
      - query: ((a Bird) & (a Tame))
        expect: '(_Bird3 #|"a Bird&Tame"|#)'
      - query: ((thelast Bird) &? (a Wild))
        expect: NIL
      - query: ((thelast Bird) &? (a Fish))
        expect: NIL
      - query: ((thelast Bird) &? (a Owl))
        expect: (t)
  - name: a partition applies to named instances
    steps:
      - query: (a Partition with (members (Bird Fish)))
        expect: (_Partition1)
      - query: (*Polly has (instance-of (Owl)))
        expect: (*Polly)
      - query: (_F has (instance-of (Fish)))
        expect: '(_F #|"a Fish"|#)'
      - query: (*Polly &? _F)
        expect: NIL
      - query: (*Unknown &? _F)
        expect: (t)
  - name: a partition applies to the values of single-valued slots
    steps:
      - query: (a Partition with (members (Nest Cage)))
        expect: (_Partition1)
      - query: ((a Bird with (home ((a Nest)))) &? (a Bird with (home ((a Cage)))))
        expect: NIL
      - query: ((a Bird with (home ((a Nest)))) &? (a Bird with (home ((a Shelter)))))
        expect: (t)
  - name: a partition can be extended
    steps:
      - query: (*Kinds has (instance-of (Partition)) (members (Bird Fish)))
        expect: (*Kinds)
      - query: ((a Bird) &? (a Snake))
        expect: (t)
      - query: (*Kinds has (members (Snake)))
        expect: (*Kinds)
      - query: ((a Bird) &? (a Snake))
        expect: NIL
  - name: an exhaustive partition acts as a plain partition
    steps:
      - query: (a Exhaustive-Partition with (members (Bird Fish)))
        expect: (_Exhaustive-Partition1)
      - query: ((a Bird) &? (a Fish))
        expect: NIL
      - query: (a Animal with (instance-of ((<> Bird))))
        expect: (_Animal3)
  - name: asserting two classes of a partition is not an error
    steps:
      - query: (a Partition with (members (Bird Fish)))
        expect: (_Partition1)
      - query: (*Odd has (instance-of (Bird Fish)))
        expect: (*Odd)
      - query: (the instance-of of *Odd)
        expect: (Bird Fish)
  - name: a partition makes inherited single values clash
    steps:
      - query: (a Partition with (members (Nest Barn)))
        expect: (_Partition1)
      - query: (every Bird has (home ((a Nest))))
        expect: (Bird)
      - query: (every Owl has (home ((a Barn))))
        expect: (Owl)
      - query: (the home of (a Owl))
        error: true
  - name: a negated class blocks unification with that class and its subclasses
    steps:
      - query: (_A has (instance-of (Animal (<> Bird))))
        expect: '(_A #|"a Animal"|#)'
      - query: (the instance-of of _A)
        expect: (Animal)
      - query: (_A &? (a Bird))
        expect: NIL
      - query: (_A &? (a Owl))
        expect: NIL
      - query: (_A &? (a Fish))
        expect: (t)
  - name: excluded-values on instance-of blocks those classes
    steps:
      - query: (_A has (instance-of (Animal (excluded-values Bird Snake))))
        expect: '(_A #|"a Animal"|#)'
      - query: (_A &? (a Owl))
        expect: NIL
      - query: (_A &? (a Fish))
        expect: (t)

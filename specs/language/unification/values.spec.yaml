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
  - name: '& merges the slots of two instances'
    steps:
      - query: (_A has (instance-of (Bird)) (hue (*Grey)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (size (3)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_A & _B)
        expect: '(_A #|"a Bird"|#)'
      - query: (the hue of _B)
        expect: (*Grey)
      - query: (the size of _A)
        expect: (3)
      - query: (_A = _B)
        expect: (t)
  - name: '& keeps only the most specific classes'
    steps:
      - query: ((a Animal) & (a Owl))
        expect: '(_Animal1 #|"a Owl"|#)'
      - query: ((a Owl) & (a Animal))
        expect: (_Owl2)
      - query: ((a Owl) & (a Fish))
        expect: '(_Owl3 #|"a Fish&Owl"|#)'
  - name: '& chains over several operands'
    steps:
      - query: ((a Animal with (hue (*Red))) & (a Bird) & (a Pet with (size (2))) & *Polly)
        expect: (*Polly)
      - query: (the instance-of of *Polly)
        expect: (Bird Pet)
      - query: (the hue of *Polly)
        expect: (*Red)
      - query: (the size of *Polly)
        expect: (2)
  - name: '& redirects references held by other frames'
    steps:
      - query: (_A has (instance-of (Bird)))
        expect: '(_A #|"a Bird"|#)'
      - query: (*Ann has (feeds (_A)))
        expect: (*Ann)
      - query: (_A & *Polly)
        expect: (*Polly)
      - query: (the feeds of *Ann)
        expect: (*Polly)
      - query: (the feeds-of of *Polly)
        expect: (*Ann)
      - query: (the instances of Bird)
        expect: (*Polly)
  - name: '& follows a chain of bindings'
    steps:
      - query: (_A & _B)
        expect: '(_A #|"a Thing"|#)'
      - query: (_C & _A)
        expect: '(_C #|"a Thing"|#)'
      - query: (_C & *Polly)
        expect: (*Polly)
      - query: (:seq _A _B _C)
        expect: ((:seq *Polly *Polly *Polly))
  - name: '& with an operand that has no value gives the other operand'
    steps:
      - query: ((the hue of *Nobody) & *Red)
        expect: (*Red)
      - query: (*Red & (the hue of *Nobody))
        expect: (*Red)
      - query: ((the hue of *Nobody) & (a Bird))
        expect: (_Bird1)
      - query: ((the hue of *Nobody) & (the size of *Nobody))
        expect: NIL
  - name: '& with an operand that has several values is an error'
    steps:
      - query: (*Ann has (feeds (*Polly *Nemo)))
        expect: (*Ann)
      - query: ((the feeds of *Ann) & (a Bird))
        error: true
  - name: '& of equal constants'
    steps:
      - query: (*Red & *Red)
        expect: (*Red)
      - query: (4 & 4)
        expect: (4)
      - query: ("ab" & "ab")
        expect: ("ab")
  - name: '& of different numbers is an error'
    steps:
      - query: (4 &? 5)
        expect: NIL
      - query: (4 & 5)
        error: true
  - name: '& of different strings is an error'
    steps:
      - query: ("ab" &? "AB")
        expect: NIL
      - query: ("ab" & "AB")
        error: true
  - name: '& treats numbers within the tolerance as equal'
    steps:
      - query: (2.0 &? 2)
        expect: (t)
      - query: (2.00001 &? 2.0)
        expect: (t)
      - query: (2.1 &? 2.0)
        expect: NIL
      - query: (2 & 2.00001)
        expect: (2)
  - name: an anonymous number binds to a literal
    steps:
      - query: (*Polly has (size ((a Number))))
        expect: (*Polly)
      - query: (the size of *Polly)
        expect: (_Number1)
      - query: ((the size of *Polly) & 7)
        expect: (7)
      - query: (the size of *Polly)
        expect: (7)
      - query: ((the size of *Polly) + 1)
        expect: (8)
  - name: an anonymous instance binds to a literal only if its class covers the literal
    steps:
      - query: (_N has (instance-of (Number)))
        expect: '(_N #|"a Number"|#)'
      - query: (_I has (instance-of (Integer)))
        expect: '(_I #|"a Integer"|#)'
      - query: (_S has (instance-of (String)))
        expect: '(_S #|"a String"|#)'
      - query: (_B has (instance-of (Bird)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_N &? 2.5)
        expect: (t)
      - query: (_I &? 2.5)
        expect: NIL
      - query: (_I &? 2)
        expect: (t)
      - query: (_N &? "two")
        expect: NIL
      - query: (_S &? "two")
        expect: (t)
      - query: (_B &? 2)
        expect: NIL
      - query: (_Unknown &? 2)
        expect: (t)
  - name: a literal unifies with a description of its class
    steps:
      - query: (3 & (a Number))
        expect: (3)
      - query: ((a String) & "x")
        expect: ("x")
      - query: (3 &+? (a Number))
        expect: (t)
      - query: (3 &+? (a Bird))
        expect: NIL
  - name: a class does not unify with an instance
    steps:
      - query: (_A has (instance-of (Bird)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_A &? Owl)
        expect: NIL
      - query: (_K has (instance-of (Class)))
        expect: '(_K #|"a Class"|#)'
      - query: (_K &? Owl)
        expect: (t)
      - query: (Owl &? Fish)
        expect: NIL
      - query: (_A & Owl)
        error: true
  - name: '& with conflicting single values is an error'
    steps:
      - query: (_A has (instance-of (Bird)) (hue (*Grey)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (hue (*Red)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_A & _B)
        error: true
  - name: '& unions named values of a multivalued slot'
    steps:
      - query: ((a Bird with (eats (*Seed *Nut))) & (a Bird with (eats (*Nut *Worm))))
        expect: (_Bird1)
      - query: (the eats of (thelast Bird))
        expect: (*Seed *Nut *Worm)
  - name: '& merges the anonymous values of a single-valued slot when they are asked for'
    steps:
      - query: (_Na has (instance-of (Nest)) (size (4)))
        expect: '(_Na #|"a Nest"|#)'
      - query: (_Nb has (instance-of (Nest)) (hue (*Brown)))
        expect: '(_Nb #|"a Nest"|#)'
      - query: (_A has (instance-of (Bird)) (home (_Na)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (home (_Nb)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_A & _B)
        expect: '(_A #|"a Bird"|#)'
      - query: (_Na = _Nb)
        expect: NIL
      - query: (the home of _A)
        expect: '(_Na #|"a Nest"|#)'
      - query: (_Na = _Nb)
        expect: (t)
      - query: (the hue of _Na)
        expect: (*Brown)
  - name: '&! merges the values of a single-valued slot at once'
    steps:
      - query: (_Na has (instance-of (Nest)) (size (4)))
        expect: '(_Na #|"a Nest"|#)'
      - query: (_Nb has (instance-of (Nest)) (hue (*Brown)))
        expect: '(_Nb #|"a Nest"|#)'
      - query: (_A has (instance-of (Bird)) (home (_Na)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (home (_Nb)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_A &! _B)
        expect: '(_A #|"a Bird"|#)'
      - query: (_Na = _Nb)
        expect: (t)
      - query: (the hue of _Na)
        expect: (*Brown)
  - name: '& defers the values of a multivalued slot'
    steps:
      - query: (_Wa has (instance-of (Wing)))
        expect: '(_Wa #|"a Wing"|#)'
      - query: (_Wb has (instance-of (Wing)))
        expect: '(_Wb #|"a Wing"|#)'
      - query: (_A has (instance-of (Bird)) (parts (_Wa)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (parts (_Wb)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_A & _B)
        expect: '(_A #|"a Bird"|#)'
      - query: (_Wa = _Wb)
        expect: NIL
      - query: (the parts of _A)
        expect: '(_Wa #|"a Wing"|#)'
      - query: (_Wa = _Wb)
        expect: (t)
  - name: '&! merges the values of a multivalued slot at once'
    steps:
      - query: (_Wa has (instance-of (Wing)))
        expect: '(_Wa #|"a Wing"|#)'
      - query: (_Wb has (instance-of (Wing)))
        expect: '(_Wb #|"a Wing"|#)'
      - query: (_T has (instance-of (Tail)))
        expect: '(_T #|"a Tail"|#)'
      - query: (_A has (instance-of (Bird)) (parts (_Wa)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (parts (_T _Wb)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_A &! _B)
        expect: '(_A #|"a Bird"|#)'
      - query: (_Wa = _Wb)
        expect: (t)
      - query: (the parts of _A)
        expect: '(_Wa #|"a Wing"|# _T #|"a Tail"|#)'
  - name: '&! recurses through several levels'
    steps:
      - query: (_Ta has (instance-of (Tree)))
        expect: '(_Ta #|"a Tree"|#)'
      - query: (_Tb has (instance-of (Tree)) (size (9)))
        expect: '(_Tb #|"a Tree"|#)'
      - query: (_Na has (instance-of (Nest)) (home (_Ta)))
        expect: '(_Na #|"a Nest"|#)'
      - query: (_Nb has (instance-of (Nest)) (home (_Tb)))
        expect: '(_Nb #|"a Nest"|#)'
      - query: (_A has (instance-of (Bird)) (home (_Na)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (home (_Nb)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_A &! _B)
        expect: '(_A #|"a Bird"|#)'
      - query: (_Ta = _Tb)
        expect: (t)
      - query: (the size of _Ta)
        expect: (9)
  - name: '&! of instances that point at each other'
    steps:
      - query: (_La has (instance-of (Lid)) (hue (*Red)))
        expect: '(_La #|"a Lid"|#)'
      - query: (_Lb has (instance-of (Lid)) (size (2)))
        expect: '(_Lb #|"a Lid"|#)'
      - query: (_A has (instance-of (Jar)) (lid (_La)))
        expect: '(_A #|"a Jar"|#)'
      - query: (_B has (instance-of (Jar)) (lid (_Lb)))
        expect: '(_B #|"a Jar"|#)'
      - query: (_A &! _B)
        expect: '(_A #|"a Jar"|#)'
      - query: (_La = _Lb)
        expect: (t)
      - query: (the size of (the lid of _A))
        expect: (2)
      - query: (the lid-of of _Lb)
        expect: '(_A #|"a Jar"|#)'
  - name: '&! with a nested conflict is an error'
    steps:
      - query: ((a Bird with (home ((a Nest with (size (1)))))) &! (a Bird with (home ((a Nest with (size (2)))))))
        error: true
  - name: '&? leaves the two instances apart'
    steps:
      - query: (_A has (instance-of (Bird)) (hue (*Grey)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Pet)) (size (3)))
        expect: '(_B #|"a Pet"|#)'
      - query: (_A &? _B)
        expect: (t)
      - query: (_A = _B)
        expect: NIL
      - query: (the size of _A)
        expect: NIL
      - query: (the instance-of of _A)
        expect: (Bird)
  - name: '&? is true if either side has no value'
    steps:
      - query: ((the hue of *Nobody) &? *Red)
        expect: (t)
      - query: (*Red &? (the hue of *Nobody))
        expect: (t)
      - query: ((the hue of *Nobody) &+? (a Bird))
        expect: (t)
      - query: (*Red &? *Blue)
        expect: NIL
  - name: '&? looks through nested single-valued slots'
    steps:
      - query: (_A has (instance-of (Bird)) (home ((a Nest with (home ((a Tree with (size (9)))))))))
        expect: '(_A #|"a Bird"|#)'
      - query: (_A &? (a Bird with (home ((a Nest with (home ((a Tree with (size (9))))))))))
        expect: (t)
      - query: (_A &? (a Bird with (home ((a Nest with (home ((a Tree with (size (8))))))))))
        expect: NIL
  - name: '&? does not look inside multivalued slots'
    steps:
      - query: (_A has (instance-of (Bird)) (parts ((a Beak with (hue (*Red))))))
        expect: '(_A #|"a Bird"|#)'
      - query: (_A &? (a Bird with (parts ((a Beak with (hue (*Black)))))))
        expect: (t)
      - query: (_A & (a Bird with (parts ((a Beak with (hue (*Black)))))))
        expect: '(_A #|"a Bird"|#)'
      - query: (the parts of _A)
        expect: (_Beak1 _Beak2)
  - name: '&? compares an own value with a value that the other side inherits'
    steps:
      - query: (every Owl has (hue (*Brown)))
        expect: (Owl)
      - query: (_A has (instance-of (Bird)) (hue (*Red)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Owl)))
        expect: '(_B #|"a Owl"|#)'
      - query: (_A &? _B)
        expect: NIL
      - query: (_B &? _A)
        expect: NIL
      - query: (_A &? (a Owl))
        expect: NIL
  - name: '&? ignores a slot that both sides only inherit'
    steps:
      - query: (every Owl has (hue (*Brown)))
        expect: (Owl)
      - query: (every Fish has (hue (*Gold)))
        expect: (Fish)
      - query: (_A has (instance-of (Owl)))
        expect: '(_A #|"a Owl"|#)'
      - query: (_B has (instance-of (Fish)))
        expect: '(_B #|"a Fish"|#)'
      - query: (_A &? _B)
        expect: (t)
      - query: (the hue of _A)
        expect: (*Brown)
      - query: (_A &? _B)
        expect: NIL
  - name: a conflict between inherited values shows when the slot is asked for
    steps:
      - query: (every Owl has (hue (*Brown)))
        expect: (Owl)
      - query: (every Fish has (hue (*Gold)))
        expect: (Fish)
      - query: ((a Owl) & (a Fish))
        expect: '(_Owl1 #|"a Fish&Owl"|#)'
      - query: (the hue of (thelast Owl))
        error: true
  - name: '&? evaluates paths on a single-valued slot'
    steps:
      - query: (*Ann has (likes (*Red)))
        expect: (*Ann)
      - query: (_A has (instance-of (Bird)) (hue ((the likes of *Ann))))
        expect: '(_A #|"a Bird"|#)'
      - query: (_A &? (a Bird with (hue (*Red))))
        expect: (t)
      - query: (_A &? (a Bird with (hue (*Blue))))
        expect: NIL
  - name: '&? does not evaluate an unconstrained multivalued slot'
    steps:
      - query: (_A has (instance-of (Bird)) (parts ((a Wing))))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (parts ((a Tail))))
        expect: '(_B #|"a Bird"|#)'
      - query: (_A &? _B)
        expect: (t)
      - query: (the instances of Wing)
        expect: NIL
      - query: (the parts of _A)
        expect: (_Wing1)
  - name: '&? uses the cardinality of the inverse slot'
    steps:
      - query: (_La has (instance-of (Lid)))
        expect: '(_La #|"a Lid"|#)'
      - query: (_Lb has (instance-of (Lid)))
        expect: '(_Lb #|"a Lid"|#)'
      - query: (*JamJar has (lid (_La)))
        expect: (*JamJar)
      - query: (*PickleJar has (lid (_Lb)))
        expect: (*PickleJar)
      - query: (_La &? _Lb)
        expect: NIL
      - query: (_La &? (a Lid))
        expect: (t)
  - name: '&? terminates on cyclic structures'
    steps:
      - query: (_A has (instance-of (Bird)) (home (_B)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Bird)) (home (_A)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_C has (instance-of (Bird)) (home (_D)))
        expect: '(_C #|"a Bird"|#)'
      - query: (_D has (instance-of (Bird)) (home (_C)))
        expect: '(_D #|"a Bird"|#)'
      - query: (_A &? _C)
        expect: (t)
      - query: (_B has (hue (*Red)))
        expect: '(_B #|"a Bird"|#)'
      - query: (_D has (hue (*Blue)))
        expect: '(_D #|"a Bird"|#)'
      - query: (_A &? _C)
        expect: NIL
  - name: '& of cyclic structures'
    steps:
      - query: (_A has (instance-of (Bird)) (home (_B)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_B has (instance-of (Nest)) (home (_A)) (hue (*Red)))
        expect: '(_B #|"a Nest"|#)'
      - query: (_C has (instance-of (Bird)) (home (_D)))
        expect: '(_C #|"a Bird"|#)'
      - query: (_D has (instance-of (Nest)) (home (_C)) (size (2)))
        expect: '(_D #|"a Nest"|#)'
      - query: (_A & _C)
        expect: '(_A #|"a Bird"|#)'
      - query: (the hue of (the home of _C))
        expect: (*Red)
      - query: (the size of (the home of _A))
        expect: (2)
      - query: ((the home of (the home of _A)) = _C)
        expect: (t)
  - name: a named instance takes on a description
    steps:
      - query: (*Polly has (instance-of (Bird)))
        expect: (*Polly)
      - query: (*Polly & (a Owl with (hue (*Grey)) (home ((a Barn)))))
        expect: (*Polly)
      - query: (the instance-of of *Polly)
        expect: (Owl)
      - query: (the home-of of (the home of *Polly))
        expect: (*Polly)
      - query: (the hue-of of *Grey)
        expect: (*Polly)
  - name: Self in a description is the instance it is unified with
    steps:
      - query: (*Polly has (instance-of (Bird)) (size (3)))
        expect: (*Polly)
      - query: (*Polly & (a Bird with (span (((the size of Self) * 2)))))
        expect: (*Polly)
      - query: (the span of *Polly)
        expect: (6)
  - name: a slot already computed is recomputed after &
    steps:
      - query: (every Owl has (eats (*Mouse)))
        expect: (Owl)
      - query: (_A has (instance-of (Bird)) (eats (*Seed)))
        expect: '(_A #|"a Bird"|#)'
      - query: (the eats of _A)
        expect: (*Seed)
      - query: (_A & (a Owl))
        expect: '(_A #|"a Owl"|#)'
      - query: (the eats of _A)
        expect: (*Seed *Mouse)
  - name: '== asserts and = only tests'
    steps:
      - query: (_A has (instance-of (Bird)))
        expect: '(_A #|"a Bird"|#)'
      - query: (_A = *Polly)
        expect: NIL
      - query: (_A == *Polly)
        expect: (*Polly)
      - query: (_A = *Polly)
        expect: (t)
      - query: (*Polly isa Bird)
        expect: (t)
  - name: '== of two names is an error'
    steps:
      - query: (*Polly == *Nemo)
        error: true

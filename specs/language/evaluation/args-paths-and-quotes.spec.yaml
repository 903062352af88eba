# Answers recorded from the original KM 2.5.45.
tests:
  - name: args install the default inverse
    steps:
      - query: (*Ann has (gives ((:args *Bob *Book))))
        expect: (*Ann)
      - query: (the gives-of of *Bob)
        expect: ((:args *Ann *Book))
      - query: (the gives-of of *Book)
        expect: NIL
  - name: args are evaluated
    steps:
      - query: (*Ann has (friend (*Bob)) (gives ((:args (the friend of Self) (a Book) (1 + 1)))))
        expect: (*Ann)
      - query: (the gives of *Ann)
        expect: ((:args *Bob _Book1 2))
      - query: (the3 gives of *Ann)
        expect: (2)
      - query: (the gives-of of *Bob)
        expect: ((:args *Ann _Book1 2))
  - name: inverse3 swaps the first and fourth arguments
    steps:
      - query: (sells has (instance-of (Slot)) (inverse (buys)) (inverse2 (sold)) (inverse3 (paid-in)))
        expect: (sells)
      - query: (*Ann has (sells ((:args *Bob *Car *Gold))))
        expect: (*Ann)
      - query: (the buys of *Bob)
        expect: ((:args *Ann *Car *Gold))
      - query: (the sold of *Car)
        expect: ((:args *Bob *Ann *Gold))
      - query: (the paid-in of *Gold)
        expect: ((:args *Bob *Car *Ann))
  - name: a slot of args is the slot of its first argument
    steps:
      - query: (*Bob has (instance-of (Person)) (age (40)))
        expect: (*Bob)
      - query: (*Ann has (gives ((:args *Bob *Book))))
        expect: (*Ann)
      - query: (the age of (the gives of *Ann))
        expect: (40)
      - query: (the Person gives of *Ann)
        expect: ((:args *Bob *Book))
      - query: (the Book gives of *Ann)
        expect: NIL
  - name: the1 and the2 over mixed plain and args values
    steps:
      - query: (*Hub has (links (*Solo (:args *East *Road) (:args *West *Road))))
        expect: (*Hub)
      - query: (the1 links of *Hub)
        expect: (*Solo *East *West)
      - query: (the2 links of *Hub)
        expect: (*Road)
      - query: (the3 links of *Hub)
        expect: NIL
      - query: (theN 2 of (the links of *Hub))
        expect: (*Road)
  - name: args with different arguments are separate values
    steps:
      - query: (*Hub has (links ((:args *East *Road))))
        expect: (*Hub)
      - query: (*Hub has (links ((:args *East *Rail))))
        expect: (*Hub)
      - query: (*Hub has (links ((:args *East *Road))))
        expect: (*Hub)
      - query: (the links of *Hub)
        expect: ((:args *East *Road) (:args *East *Rail))
      - query: (the links-of of *East)
        expect: ((:args *Hub *Road) (:args *Hub *Rail))
  - name: inherited args mention Self
    steps:
      - query: (every Bridge has (joins ((:args (the bank of Self) Self))))
        expect: (Bridge)
      - query: (*Span has (instance-of (Bridge)) (bank (*North)))
        expect: (*Span)
      - query: (the joins of *Span)
        expect: ((:args *North *Span))
      - query: (the joins-of of *North)
        expect: ((:args *Span *Span))
  - name: a multi-depth path stops at five levels by default
    steps:
      - query: (*N0 has (next (*N1)))
        expect: (*N0)
      - query: (*N1 has (next (*N2)))
        expect: (*N1)
      - query: (*N2 has (next (*N3)))
        expect: (*N2)
      - query: (*N3 has (next (*N4)))
        expect: (*N3)
      - query: (*N4 has (next (*N5)))
        expect: (*N4)
      - query: (*N5 has (next (*N6)))
        expect: (*N5)
      - query: (the (next *) of *N0)
        expect: (*N1 *N2 *N3 *N4 *N5)
      - query: (the (next * 2) of *N0)
        expect: (*N1 *N2)
      - query: (the (next * 9) of *N0)
        expect: (*N1 *N2 *N3 *N4 *N5 *N6)
      - query: (the (next-of * 2) of *N6)
        expect: (*N5 *N4)
  - name: a multi-depth path filters by class after descending
    steps:
      - query: (every Tree has (parts ((a Branch))))
        expect: (Tree)
      - query: (every Branch has (parts ((a Leaf) (a Twig))))
        expect: (Branch)
      - query: (every Twig has (parts ((a Leaf))))
        expect: (Twig)
      - query: (the Leaf (parts *) of (a Tree))
        expect: (_Leaf3 _Leaf5)
  - name: a multi-depth path on a two-cycle leaves out the start
    steps:
      - query: (*A has (next (*B)))
        expect: (*A)
      - query: (*B has (next (*A)))
        expect: (*B)
      - query: (the (next *) of *A)
        expect: (*B)
  - name: a multi-depth path reports a shared descendant once
    steps:
      - query: (*Top has (next (*Left *Right)))
        expect: (*Top)
      - query: (*Left has (next (*Bottom)))
        expect: (*Left)
      - query: (*Right has (next (*Bottom)))
        expect: (*Right)
      - query: (the number of (the (next *) of *Top))
        expect: (3)
  - name: a multi-depth path needs a depth of at least one
    steps:
      - query: (the (next * 0) of *A)
        error: true
  - name: a multi-depth path needs an integer depth
    steps:
      - query: (the (next * 1.5) of *A)
        error: true
  - name: a recursive rule computes a transitive closure
    steps:
      - query: (every Town has (downstream ((the flows-to of Self) (the downstream of (the flows-to of Self)))))
        expect: (Town)
      - query: (*A has (instance-of (Town)) (flows-to (*B)))
        expect: (*A)
      - query: (*B has (instance-of (Town)) (flows-to (*C *D)))
        expect: (*B)
      - query: (*C has (instance-of (Town)) (flows-to (*D)))
        expect: (*C)
      - query: (the downstream of *A)
        expect: (*B *C *D)
      - query: (the downstream-of of *D)
        expect: (*C *B *A)
  - name: built-in transitive slots
    steps:
      - query: (Cat has (superclasses (Pet Hunter)))
        expect: (Cat)
      - query: (Pet has (superclasses (Animal)))
        expect: (Pet)
      - query: (*Tom has (instance-of (Cat)))
        expect: (*Tom)
      - query: (sons has (superslots (children)))
        expect: (sons)
      - query: (children has (superslots (kin)))
        expect: (children)
      - query: (the all-classes of *Tom)
        expect: (Thing Cat Pet Animal Hunter)
      - query: (the all-superclasses of Cat)
        expect: (Thing Pet Animal Hunter)
      - query: (the all-subclasses of Animal)
        expect: (Pet Cat)
      - query: (the all-instances of Animal)
        expect: (*Tom)
      - query: (the all-subslots of kin)
        expect: (children sons)
      - query: (the all-superslots of sons)
        expect: (children kin)
  - name: f is true to the connectives and to if
    steps:
      - query: (f and *Yes)
        expect: (*Yes)
      - query: (f or *Yes)
        expect: (f)
      - query: (if f then *Yes else *No)
        expect: (*Yes)
      - query: (the instance-of of f)
        expect: (Boolean)
  - name: t and f get no inverses
    steps:
      - query: (*Lamp has (lit (t)) (broken (f)) (colour (*Red)))
        expect: (*Lamp)
      - query: (:seq (the lit-of of t) (the broken-of of f) (the colour-of of *Red))
        expect: ((:seq NIL NIL *Lamp))
  - name: a quoted expression is a value and creates nothing
    steps:
      - query: '''(a Dog)'
        expect: ('(a Dog))
      - query: (the instances of Dog)
        expect: NIL
      - query: (the instance-of of '(a Dog))
        expect: (Quoted-Expression)
      - query: '''word'
        expect: ('word)
  - name: evaluate runs each quoted expression
    steps:
      - query: (evaluate '(1 + 2))
        expect: (3)
      - query: (evaluate (:set '(1 + 2) '(a Dog)))
        expect: (3 _Dog1)
      - query: (evaluate ''(1 + 2))
        expect: ('(1 + 2))
      - query: (evaluate NIL)
        expect: NIL
      - query: (evaluate f)
        expect: NIL
  - name: evaluate of an unquoted value is an error
    steps:
      - query: (evaluate (1 + 2))
        error: true
  - name: unquote inserts one value, a set or NIL
    steps:
      - query: (*Ann has (pets (*Tom *Rex)) (age (30)))
        expect: (*Ann)
      - query: '''(age is #,(the age of *Ann))'
        expect: ('(age is 30))
      - query: '''(pets are #,(the pets of *Ann))'
        expect: ('(pets are (:set *Tom *Rex)))
      - query: '''(height is #,(the height of *Ann))'
        expect: ('(height is NIL))
      - query: '''(x (y (z #,(1 + 1))))'
        expect: ('(x (y (z 2))))
  - name: unquote outside a quote is an error
    steps:
      - query: '#,(1 + 2)'
        error: true
  - name: Self and It are substituted inside quotes
    steps:
      - query: (every Cat has (question ('(the age of Self))))
        expect: (Cat)
      - query: (*Tom has (instance-of (Cat)) (age (3)))
        expect: (*Tom)
      - query: (the question of *Tom)
        expect: ('(the age of *Tom))
      - query: (evaluate (the question of *Tom))
        expect: (3)
      - query: (forall (:set 1 2) '(It + 1))
        expect: ('(1 + 1) '(2 + 1))
  - name: a stored quoted assertion runs when evaluated
    steps:
      - query: (*Plan has (step ('(*Door has (state (*Open))))))
        expect: (*Plan)
      - query: (the step of *Plan)
        expect: ('(*Door has (state (*Open))))
      - query: (the state of *Door)
        expect: NIL
      - query: (evaluate (the step of *Plan))
        expect: (*Door)
      - query: (the state of *Door)
        expect: (*Open)
  - name: quoted expressions compare by form
    steps:
      - query: ('(1 + 2) = '(1 + 2))
        expect: (t)
      - query: ('(1 + 2) = '(2 + 1))
        expect: NIL
      - query: '(''(1 + #,(1 + 1)) = ''(1 + 2))'
        expect: (t)
      - query: ((QUOTE (1 + 2)) = '(1 + 2))
        expect: (t)
  - name: an aggregate passes must-be-a without being coerced
    steps:
      - query: (every Farm has (stock ((must-be-a Animal))))
        expect: (Farm)
      - query: (the stock of (a Farm with (stock ((a Aggregate with (element-type (Sheep))) (a Goat)))))
        expect: '(_Aggregate2 _Goat3 #|"a Animal&Goat"|#)'
  - name: an aggregate subclass without an element type passes must-be-a
    steps:
      - query: (Herd has (superclasses (Aggregate)))
        expect: (Herd)
      - query: (every Farm has (stock ((must-be-a Animal))))
        expect: (Farm)
      - query: (the stock of (a Farm with (stock ((a Herd)))))
        expect: (_Herd2)
  - name: an aggregate of a disjoint element type violates must-be-a
    steps:
      - query: (a Partition with (members (Animal Plant)))
        expect: (_Partition1)
      - query: (Oak has (superclasses (Plant)))
        expect: (Oak)
      - query: (every Farm has (stock ((must-be-a Animal))))
        expect: (Farm)
      - query: (the stock of (a Farm with (stock ((a Aggregate with (element-type (Oak)))))))
        error: true

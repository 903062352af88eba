# Answers recorded from the original KM 2.5.45.
tests:
  - name: delete removes a frame, its inverses and its class membership
    steps:
      - query: (*Tom has (instance-of (Cat)) (age (3)) (owner (*Ann)))
        expect: (*Tom)
      - query: (*Jo has (instance-of (Cat)) (owner (*Ann)))
        expect: (*Jo)
      - query: (delete *Tom)
        expect: (t)
      - query: (the instances of Cat)
        expect: (*Jo)
      - query: (the owner-of of *Ann)
        expect: (*Jo)
      - query: (the age of *Tom)
        expect: NIL
      - query: (the instance-of of *Tom)
        expect: (Thing)
  - name: delete takes a set
    steps:
      - query: (*Ann has (pets (*Tom *Rex *Jo)))
        expect: (*Ann)
      - query: (delete (:set *Tom *Jo))
        expect: (t)
      - query: (the pets of *Ann)
        expect: (*Rex)
      - query: (delete (the toys of *Ann))
        expect: (t)
  - name: deleting a class removes its rules and links
    steps:
      - query: (Cat has (superclasses (Pet)))
        expect: (Cat)
      - query: (Dog has (superclasses (Pet)))
        expect: (Dog)
      - query: (every Cat has (legs (4)))
        expect: (Cat)
      - query: (delete Cat)
        expect: (t)
      - query: (the subclasses of Pet)
        expect: (Dog)
      - query: (the legs of (a Cat))
        expect: NIL
  - name: deleting a defined class stops classification
    steps:
      - query: (every Kitten has-definition (instance-of (Cat)) (age (0)))
        expect: (Kitten)
      - query: ((a Cat with (age (0))) isa Kitten)
        expect: (t)
      - query: (delete Kitten)
        expect: (t)
      - query: (the instance-of of (a Cat with (age (0))))
        expect: (Cat)
  - name: delete takes an instance out of the context
    steps:
      - query: (a Cat with (age (1)))
        expect: (_Cat1)
      - query: (a Cat with (age (2)))
        expect: (_Cat2)
      - query: (delete (thelast Cat))
        expect: (t)
      - query: (the age of (thelast Cat))
        expect: (1)
  - name: delete does not revise conclusions
    steps:
      - query: (*Ann has (pets (*Tom *Rex)) (pet-count ((the number of (the pets of Self)))))
        expect: (*Ann)
      - query: (the pet-count of *Ann)
        expect: (2)
      - query: (delete *Tom)
        expect: (t)
      - query: (the pet-count of *Ann)
        expect: (2)
  - name: a deleted name can be used again
    steps:
      - query: (*Tom has (instance-of (Cat)) (age (3)))
        expect: (*Tom)
      - query: (delete *Tom)
        expect: (t)
      - query: (*Tom has (instance-of (Dog)))
        expect: (*Tom)
      - query: (:seq (the instance-of of *Tom) (the age of *Tom))
        expect: ((:seq Dog NIL))
  - name: deleting an unknown frame is an error
    steps:
      - query: (delete *Nobody)
        error: true
  - name: opportunistic slots are evaluated when an instance is created
    steps:
      - query: (every Egg has (slots-to-opportunistically-evaluate (yolk)) (yolk ((a Yolk))) (shell ((a Shell))))
        expect: (Egg)
      - query: (a Egg)
        expect: (_Egg1)
      - query: (the instances of Yolk)
        expect: (_Yolk2)
      - query: (the instances of Shell)
        expect: NIL
  - name: opportunistic slots are inherited and accumulate
    steps:
      - query: (every Egg has (slots-to-opportunistically-evaluate (yolk)) (yolk ((a Yolk))) (shell ((a Shell))))
        expect: (Egg)
      - query: (Duck-Egg has (superclasses (Egg)))
        expect: (Duck-Egg)
      - query: (every Duck-Egg has (slots-to-opportunistically-evaluate (shell)))
        expect: (Duck-Egg)
      - query: (a Duck-Egg)
        expect: (_Duck-Egg1)
      - query: (:set (the instances of Yolk) (the instances of Shell))
        expect: (_Yolk3 _Shell2)
  - name: opportunistic slots are not evaluated for named instances
    steps:
      - query: (every Egg has (slots-to-opportunistically-evaluate (yolk)) (yolk ((a Yolk))))
        expect: (Egg)
      - query: (*Humpty has (instance-of (Egg)))
        expect: (*Humpty)
      - query: (the instances of Yolk)
        expect: NIL
      - query: (the yolk of *Humpty)
        expect: (_Yolk1)
  - name: opportunistic evaluation chains and follows classification
    steps:
      - query: (every Big-Egg has-definition (instance-of (Egg)) (size (*Big)))
        expect: (Big-Egg)
      - query: (every Big-Egg has (slots-to-opportunistically-evaluate (yolk)) (yolk ((a Yolk))))
        expect: (Big-Egg)
      - query: (every Yolk has (slots-to-opportunistically-evaluate (colour)) (colour (*Yellow)))
        expect: (Yolk)
      - query: (a Egg with (size (*Big)))
        expect: '(_Egg1 #|"a Big-Egg&Egg"|#)'
      - query: (the colour-of of *Yellow)
        expect: (_Yolk2)
  - name: ignore-inverses applies to computed values and only one way
    steps:
      - query: (tag has (instance-of (Slot)) (ignore-inverses (t)))
        expect: (tag)
      - query: (every Word has (tag (*Noun)))
        expect: (Word)
      - query: (the tag of (a Word))
        expect: (*Noun)
      - query: (the tag-of of *Noun)
        expect: NIL
      - query: (*Verb has (tag-of (*Run)))
        expect: (*Verb)
      - query: (the tag of *Run)
        expect: (*Verb)
  - name: disable-installing-inverses lasts for one command
    steps:
      - query: ((disable-installing-inverses) and (*Ann has (pet (*Tom))))
        expect: (*Ann)
      - query: (*Ann has (pet (*Rex)))
        expect: (*Ann)
      - query: (:seq (the pet-of of *Tom) (the pet-of of *Rex))
        expect: ((:seq NIL *Ann))
  - name: dont-cache-values recomputes an inherited rule
    steps:
      - query: (total has (instance-of (Slot)) (dont-cache-values (t)))
        expect: (total)
      - query: (every Till has (total (((the cash of Self) + 1))))
        expect: (Till)
      - query: (*T has (instance-of (Till)) (cash (1)))
        expect: (*T)
      - query: (the total of *T)
        expect: (2)
      - query: (*T now-has (cash (5)))
        expect: (*T)
      - query: (the total of *T)
        expect: (6)
  - name: dont-cache-values makes a new instance each time and no inverse
    steps:
      - query: (ticket has (instance-of (Slot)) (dont-cache-values (t)))
        expect: (ticket)
      - query: (every Machine has (ticket ((a Ticket))))
        expect: (Machine)
      - query: (*M has (instance-of (Machine)))
        expect: (*M)
      - query: (the ticket of *M)
        expect: (_Ticket1)
      - query: (the ticket of *M)
        expect: (_Ticket2)
      - query: (the ticket-of of (the instances of Ticket))
        expect: NIL
  - name: remove-subsumers keeps the most specific classes
    steps:
      - query: (sells has (instance-of (Slot)) (remove-subsumers (t)))
        expect: (sells)
      - query: (Apple has (superclasses (Fruit)))
        expect: (Apple)
      - query: (*Shop has (sells (Fruit Bread)))
        expect: (*Shop)
      - query: (*Shop has (sells (Apple)))
        expect: (*Shop)
      - query: (the sells of *Shop)
        expect: (Bread Apple)
  - name: remove-subsumees keeps the most general classes
    steps:
      - query: (bans has (instance-of (Slot)) (remove-subsumees (t)))
        expect: (bans)
      - query: (Apple has (superclasses (Fruit)))
        expect: (Apple)
      - query: (*Port has (bans (Apple Meat)))
        expect: (*Port)
      - query: (*Port has (bans (Fruit)))
        expect: (*Port)
      - query: (the bans of *Port)
        expect: (Meat Fruit)
  - name: most-specific and most-general filter a set of classes
    steps:
      - query: (Apple has (superclasses (Fruit)))
        expect: (Apple)
      - query: (the most-specific of (:set Fruit Apple Bread))
        expect: (Apple Bread)
      - query: (the most-general of (:set Fruit Apple Bread))
        expect: (Fruit Bread)
  - name: a class inherits from its metaclass and its instances do not
    steps:
      - query: (every Species has (rank (*Lowest)))
        expect: (Species)
      - query: (Lion has (instance-of (Species)) (superclasses (Cat)) (status (*Rare)))
        expect: (Lion)
      - query: (the rank of Lion)
        expect: (*Lowest)
      - query: (the rank of (a Lion))
        expect: NIL
      - query: (the status of (a Lion))
        expect: NIL
      - query: (the status of (the instance-of of (a Lion)))
        expect: (*Rare)
      - query: (Lion isa Species)
        expect: (t)
      - query: ((a Lion) isa Species)
        expect: NIL
  - name: a class without a metaclass
    steps:
      - query: (Lion has (superclasses (Cat)))
        expect: (Lion)
      - query: (the instance-of of Lion)
        expect: (Thing)
      - query: (Lion isa Class)
        expect: NIL
  - name: an instance of computes its classes
    steps:
      - query: (*Order has (kind (Lamp)) (kinds (Lamp Gift)))
        expect: (*Order)
      - query: (an instance of (the kind of *Order))
        expect: (_Lamp1)
      - query: (an instance of (the kinds of *Order))
        expect: '(_Lamp2 #|"a Gift&Lamp"|#)'
      - query: (the colour of (an instance of (the kind of *Order) with (colour (*Red))))
        expect: (*Red)
      - query: (an instance of (the other of *Order))
        expect: NIL
  - name: a rule can be attached to a computed class
    steps:
      - query: (*Order has (kind (Lamp)))
        expect: (*Order)
      - query: (every (the kind of *Order) has (glows (t)))
        expect: (Lamp)
      - query: (the glows of (a Lamp))
        expect: (t)
  - name: a function term evaluates its arguments
    steps:
      - query: (:function Feet (2 + 3))
        expect: ((:function Feet 5))
      - query: (the2 of (:function Feet 5))
        expect: (5)
      - query: (the instance-of of (:function Feet 5))
        expect: (Function)
  - name: rules-for returns quoted rules with Self bound
    steps:
      - query: (every Square has (area (((the side of Self) * (the side of Self) [Area]))))
        expect: (Square)
      - query: (*Tile has (instance-of (Square)) (side (3)))
        expect: (*Tile)
      - query: (rules-for (the area of *Tile))
        expect: ('((the side of *Tile) * (the side of *Tile)))
      - query: (evaluate (rules-for (the area of *Tile)))
        expect: (9)
      - query: (rules-for (the colour of *Tile))
        expect: NIL
  - name: rules-for joins rule sets from several sources
    steps:
      - query: (Van has (superclasses (Vehicle)))
        expect: (Van)
      - query: (every Vehicle has (parts ((a Wheel))))
        expect: (Vehicle)
      - query: (*V has (instance-of (Van)) (parts ((a Door) (a Roof))))
        expect: (*V)
      - query: (rules-for (the parts of *V))
        expect: ('(((a Door) (a Roof)) && ((a Wheel))))
  - name: rules-for a single-valued slot joins with value unification
    steps:
      - query: (engine has (instance-of (Slot)) (cardinality (N-to-1)))
        expect: (engine)
      - query: (every Van has (engine ((a Engine))))
        expect: (Van)
      - query: (*V has (instance-of (Van)) (engine ((a Diesel))))
        expect: (*V)
      - query: (rules-for (the engine of *V))
        expect: ('((a Diesel) & (a Engine)))
  - name: rules-for shows the cached value once computed
    steps:
      - query: (*Tile has (area ((2 + 3))))
        expect: (*Tile)
      - query: (rules-for (the area of *Tile))
        expect: ('(2 + 3))
      - query: (the area of *Tile)
        expect: (5)
      - query: (rules-for (the area of *Tile))
        expect: ('5)
  - name: constraints-for collects own and inherited constraints
    steps:
      - query: (Van has (superclasses (Vehicle)))
        expect: (Van)
      - query: (every Vehicle has (parts ((a Wheel) (at-least 1 Wheel))))
        expect: (Vehicle)
      - query: (every Van has (parts ((mustnt-be-a Wing))))
        expect: (Van)
      - query: (*V has (instance-of (Van)) (parts ((<> *Sail))))
        expect: (*V)
      - query: (constraints-for (the parts of *V))
        expect: ('(mustnt-be-a Wing) '(at-least 1 Wheel) '(<> *Sail))
      - query: (constraints-for (the colour of *V))
        expect: NIL
  - name: rules-for needs exactly one instance
    steps:
      - query: (rules-for (the parts of (:set *A *B)))
        error: true
  - name: anonymous-instancep follows unification
    steps:
      - query: (anonymous-instancep _Mine)
        expect: (t)
      - query: (anonymous-instancep (_Mine == *Tom))
        expect: NIL
      - query: (anonymous-instancep _Mine)
        expect: NIL
      - query: (anonymous-instancep Cat)
        expect: NIL
      - query: (anonymous-instancep 3)
        expect: NIL
  - name: anonymous-instancep of nothing is an error
    steps:
      - query: (anonymous-instancep (the pet of *Nobody))
        error: true
  - name: requires-km-version accepts this and earlier versions
    steps:
      - query: (requires-km-version "2.5.45")
        expect: (t)
      - query: (requires-km-version "2.5")
        expect: (t)
      - query: (requires-km-version "1.99.99")
        expect: (t)
  - name: requires-km-version needs dotted integers
    steps:
      - query: (requires-km-version "two")
        error: true
  - name: ignore skips an expression and ignore-result runs it
    steps:
      - query: (ignore (*Ann has (age (30))))
        expect: NIL
      - query: (ignore-result (*Ann has (pet (*Tom))))
        expect: NIL
      - query: (:seq (the age of *Ann) (the pet of *Ann))
        expect: ((:seq NIL *Tom))
  - name: a callback that asks for its own slot gets nothing
    steps:
      - query: (*Ring has (size (#'(LAMBDA () (IF (KM0 '(the size of Self)) 1 2)))))
        expect: (*Ring)
      - query: (the size of *Ring)
        expect: (2)
  - name: Self is substituted inside a backquote
    steps:
      - query: (every Jar has (double (#'(LAMBDA () (LET ((N 2)) (KM0 `((the size of Self) * ,N)))))))
        expect: (Jar)
      - query: (the double of (a Jar with (size (4))))
        expect: (8)
  - name: keeping-kb rolls back what its body asserted
    steps:
      - query: (*Ann has (age (30)))
        expect: (*Ann)
      - query: (keeping-kb (KM0 '((*Ann has (pet (*Tom))) and (the pet of *Ann))))
        expect: (*Tom)
      - query: (:seq (the age of *Ann) (the pet of *Ann))
        expect: ((:seq 30 NIL))
  - name: orphans lists frames outside the taxonomy
    steps:
      - query: (*Ann has (age (30)))
        expect: (*Ann)
      - query: (*Tom has (instance-of (Cat)))
        expect: (*Tom)
      - query: (orphans)
        expect: (*Ann)
  - name: explained-by tells which existential made an instance
    steps:
      - query: (*Ann has (pet ((a Cat))))
        expect: (*Ann)
      - query: (the pet of *Ann)
        expect: (_Cat1)
      - query: (if (explained-by _Cat1 (a Cat)) then *Yes else *No)
        expect: (*Yes)
      - query: (if (explained-by _Cat1 (a Dog)) then *Yes else *No)
        expect: (*No)
  - name: reset-done makes a rule run again
    steps:
      - query: (every Bell has (tone ((if (format t "ring~%") then *High))))
        expect: (Bell)
      - query: (*B has (instance-of (Bell)))
        expect: (*B)
      - query: (the tone of *B)
        expect: (*High)
      - query: (reset-done)
        expect: (T)
      - query: (the tone of *B)
        expect: (*High)
        output: 'ring'
  - name: dereference-kb keeps the result of unification
    steps:
      - query: (*Ann has (pet (_Stray)))
        expect: (*Ann)
      - query: (_Stray == *Tom)
        expect: (*Tom)
      - query: (ignore-result (dereference-kb))
        expect: NIL
      - query: (the pet of *Ann)
        expect: (*Tom)
      - query: (the pet-of of *Tom)
        expect: (*Ann)

# Answers recorded from the original KM 2.5.45.
tests:
  - name: comment tags do not change values
    steps:
      - query: (every Cube has (faces ((6 [Faces]))) (volume (((the side of Self) ^ 3 [Volume]))) (skin ((a [Skin] Surface))))
        expect: (Cube)
      - query: (*C has (instance-of (Cube)) (side (2)))
        expect: (*C)
      - query: (the faces of *C)
        expect: (6)
      - query: (the volume of *C)
        expect: (8)
      - query: (the skin of *C)
        expect: (_Surface1)
  - name: comment tags in a query are ignored
    steps:
      - query: (1 + 2 [Sum])
        expect: (3)
      - query: (the first [Pick] of (:set *A *B))
        expect: (*A)
      - query: (if [Why] t then *Yes else *No)
        expect: (*Yes)
  - name: a tag among the values of a slot is not a value
    steps:
      - query: (every Cube has (faces (6 [Faces])))
        expect: (Cube)
      - query: (the faces of (a Cube))
        expect: (6)
  - name: comment returns its parts and show-comment recalls them
    steps:
      - query: (comment [Tag] "exit" "entry")
        expect: ("exit" "entry")
      - query: (show-comment [Tag])
        expect: ("exit" "entry")
      - query: (show-comment [Other])
        expect: NIL
  - name: a later comment replaces an earlier one
    steps:
      - query: (comment [Tag] "old exit" "old entry")
        expect: ("old exit" "old entry")
      - query: (comment [Tag] "new exit")
        expect: ("new exit")
      - query: (show-comment [Tag])
        expect: ("new exit")
  - name: a comment tag needs square brackets
    steps:
      - query: (comment Tag "exit")
        error: true
  - name: show-comment needs square brackets
    steps:
      - query: (show-comment Tag)
        error: true
  - name: justify prints header, entry text and exit text
    steps:
      - query: (every Square has (area (((the side of Self) * (the side of Self) [Area]))))
        expect: (Square)
      - query: (comment [Area] (:seq "so it is" (the area of Self)) "area is side squared")
        expect: ((:seq "so it is" (the area of Self)) "area is side squared")
      - query: (*Tile has (instance-of (Square)) (side (3)))
        expect: (*Tile)
      - query: (the area of *Tile)
        expect: (9)
      - query: (justify (:triple *Tile area 9))
        expect: (t)
        output: |-
          The area of tile = 9 because:
          area is side squared
          so it is 9
  - name: get-justification returns the lines as one string
    steps:
      - query: (every Square has (area (((the side of Self) * (the side of Self) [Area]))))
        expect: (Square)
      - query: (comment [Area] "exit" "entry")
        expect: ("exit" "entry")
      - query: (*Tile has (instance-of (Square)) (side (3)))
        expect: (*Tile)
      - query: (the area of *Tile)
        expect: (9)
      - query: (get-justification (:triple *Tile area 9))
        expect: |-
          ("The area of tile = 9 because:
          entry
          exit")
      - query: (get-justification)
        expect: |-
          ("The area of tile = 9 because:
          entry
          exit")
      - query: (get-justification (:triple *Tile area 10))
        expect: ("")
  - name: a wildcard computes the value and an explicit value does not
    steps:
      - query: (every Square has (area (((the side of Self) * (the side of Self) [Area]))))
        expect: (Square)
      - query: (comment [Area] "exit" "entry")
        expect: ("exit" "entry")
      - query: (*Tile has (instance-of (Square)) (side (3)))
        expect: (*Tile)
      - query: (get-justification (:triple *Tile area 9))
        expect: ("")
      - query: (get-justification (:triple *Tile area *))
        expect: |-
          ("The area of tile = 9 because:
          entry
          exit")
  - name: justify without an argument explains the last path query
    steps:
      - query: (every Square has (corners ((4 [Four]))))
        expect: (Square)
      - query: (comment [Four] "four of them" "squares have corners")
        expect: ("four of them" "squares have corners")
      - query: (*Tile has (instance-of (Square)))
        expect: (*Tile)
      - query: (the corners of *Tile)
        expect: (4)
      - query: (1 + 1)
        expect: (2)
      - query: (justify)
        expect: (t)
        output: |-
          I'll assume you're asking me to justify:
             (the corners of *Tile) = (4)...

          The corners of tile = 4 because:
          squares have corners
          four of them
  - name: a comment with exit text only
    steps:
      - query: (every Square has (corners ((4 [Four]))))
        expect: (Square)
      - query: (comment [Four] "four of them")
        expect: ("four of them")
      - query: (get-justification (:triple (a Square) corners *))
        expect: |-
          ("The corners of the square = 4 because:
          four of them")
  - name: a tag with no comment gives only the header
    steps:
      - query: (every Square has (corners ((4 [Four]))))
        expect: (Square)
      - query: (get-justification (:triple (a Square) corners *))
        expect: ("The corners of the square = 4 because:")
  - name: an untagged rule has no justification
    steps:
      - query: (every Square has (corners (4)))
        expect: (Square)
      - query: (*Tile has (instance-of (Square)))
        expect: (*Tile)
      - query: (the corners of *Tile)
        expect: (4)
      - query: (get-justification (:triple *Tile corners 4))
        expect: ("")
  - name: the because header can be switched off
    steps:
      - query: (SETQ *START-JUSTIFICATIONS-WITH-BECAUSE* NIL)
        expect: NIL
      - query: (every Square has (corners ((4 [Four]))))
        expect: (Square)
      - query: (comment [Four] "exit" "entry")
        expect: ("exit" "entry")
      - query: (get-justification (:triple (a Square) corners *))
        expect: |-
          ("entry
          exit")
  - name: each value of a slot is justified by its own rule
    steps:
      - query: (every Bike has (parts ((a Saddle [Sit]) (a Chain [Drive]) (a Bell))))
        expect: (Bike)
      - query: (comment [Sit] "to sit on")
        expect: ("to sit on")
      - query: (comment [Drive] "to drive it")
        expect: ("to drive it")
      - query: (*B has (instance-of (Bike)))
        expect: (*B)
      - query: (justify (:triple *B parts *))
        expect: (t)
        output: |-
          The parts of b = the saddle because:
          to sit on
          The parts of b = the chain because:
          to drive it
  - name: a fact is justified through its inverse
    steps:
      - query: (every Bike has (parts ((a Saddle [Sit]))))
        expect: (Bike)
      - query: (comment [Sit] (:seq Self "needs a seat"))
        expect: ((:seq Self "needs a seat"))
      - query: (*B has (instance-of (Bike)))
        expect: (*B)
      - query: (the parts of *B)
        expect: (_Saddle1)
      - query: (justify (:triple (the parts of *B) parts-of *B))
        expect: (t)
        output: |-
          The parts of b = the saddle because:
          b needs a seat
  - name: Value1, TheSlot and Value2 name the fact in a comment
    steps:
      - query: (every Bike has (colour ((*Red [Paint]))))
        expect: (Bike)
      - query: (comment [Paint] (:seq Value1 "has" TheSlot Value2))
        expect: ((:seq Value1 "has" TheSlot Value2))
      - query: (*B has (instance-of (Bike)))
        expect: (*B)
      - query: (get-justification (:triple *B colour *))
        expect: |-
          ("The colour of b = red because:
          b has colour red")
  - name: supporting facts are indented two spaces a level
    steps:
      - query: |-
          (every Box has
            (c (((the b of Self) + 1 [C])))
            (b (((the base of Self) + 1 [B])))
            (base ((1 [A]))))
        expect: (Box)
      - query: (comment [C] "c out" "c in" (:triple Self b *))
        expect: ("c out" "c in" (:triple Self b *))
      - query: (comment [B] "b out" "b in" (:triple Self base *))
        expect: ("b out" "b in" (:triple Self base *))
      - query: (comment [A] "a out" "a in")
        expect: ("a out" "a in")
      - query: (*X has (instance-of (Box)))
        expect: (*X)
      - query: (justify (:triple *X c *))
        expect: (t)
        output: |-
          The c of x = 3 because:
          c in
            The b of x = 2 because:
            b in
              The base of x = 1 because:
              a in
              a out
            b out
          c out
  - name: circular supporting facts are explained once
    steps:
      - query: (every Box has (p ((1 [P]))) (q ((2 [Q]))))
        expect: (Box)
      - query: (comment [P] "p out" "p in" (:triple Self q *))
        expect: ("p out" "p in" (:triple Self q *))
      - query: (comment [Q] "q out" "q in" (:triple Self p *))
        expect: ("q out" "q in" (:triple Self p *))
      - query: (*X has (instance-of (Box)))
        expect: (*X)
      - query: (justify (:triple *X p *))
        expect: (t)
        output: |-
          The p of x = 1 because:
          p in
            The q of x = 2 because:
            q in
            q out
          p out
  - name: justify-leaves prints untagged supporting facts
    steps:
      - query: (SETQ *JUSTIFY-LEAVES* T)
        expect: (T)
      - query: (every Square has (sides (4)) (perimeter (((the side of Self) * (the sides of Self) [P]))))
        expect: (Square)
      - query: (comment [P] "exit" "entry" (:set (:triple Self side *) (:triple Self sides *)))
        expect: ("exit" "entry" (:set (:triple Self side *) (:triple Self sides *)))
      - query: (*Tile has (instance-of (Square)) (side (3)))
        expect: (*Tile)
      - query: (justify (:triple *Tile perimeter *))
        expect: (t)
        output: |-
          The perimeter of tile = 12 because:
          entry
            The side of tile = 3.
            The sides of tile = 4.
          exit
  - name: a tag on an instance's own rule
    steps:
      - query: (*Trip has (legs (3)) (cost (((the legs of Self) * 20 [Fare]))))
        expect: (*Trip)
      - query: (comment [Fare] (:seq Self "has" (the legs of Self) "legs"))
        expect: ((:seq Self "has" (the legs of Self) "legs"))
      - query: (justify (:triple *Trip cost *))
        expect: (t)
        output: |-
          The cost of trip = 60 because:
          trip has 3 legs
  - name: a tag on an embedded instance's rule sees the outer Self
    steps:
      - query: (every House has (door ((a Door with (colour (((the colour of Self) [Match])))))))
        expect: (House)
      - query: (comment [Match] (:seq "it matches" Self))
        expect: ((:seq "it matches" Self))
      - query: (*Villa has (instance-of (House)) (colour (*Blue)))
        expect: (*Villa)
      - query: (justify (:triple (the door of *Villa) colour *))
        expect: (t)
        output: |-
          The colour of the door = blue because:
          it matches villa
  - name: a value from a subslot is justified by the slot hierarchy
    steps:
      - query: (sons has (superslots (children)))
        expect: (sons)
      - query: (*Eve has (sons (*Abel)))
        expect: (*Eve)
      - query: (the children of *Eve)
        expect: (*Abel)
      - query: (justify (:triple *Eve children *Abel))
        expect: (t)
        output: |-
          The children of eve = abel because:
          The sons of eve = abel, and sons is a subslot of children
  - name: justifications follow an instance through unification
    steps:
      - query: (every Bike has (parts ((a Saddle [Sit]))))
        expect: (Bike)
      - query: (comment [Sit] "to sit on")
        expect: ("to sit on")
      - query: (*B has (instance-of (Bike)))
        expect: (*B)
      - query: ((the parts of *B) == *Brooks)
        expect: (*Brooks)
      - query: (justify (:triple *B parts *Brooks))
        expect: (t)
        output: |-
          The parts of b = brooks because:
          to sit on
  - name: no-explanations stops recording and explanations resumes it
    steps:
      - query: (every Square has (corners ((4 [Four]))))
        expect: (Square)
      - query: (comment [Four] "exit")
        expect: ("exit")
      - query: (no-explanations)
        expect: NIL
      - query: (get-justification (:triple (a Square) corners *))
        expect: ("")
      - query: (explanations)
        expect: (T)
      - query: (get-justification (:triple (a Square) corners *))
        expect: |-
          ("The corners of the square = 4 because:
          exit")
  - name: explanations can be limited to some slots
    steps:
      - query: (every Square has (corners ((4 [Four]))) (colour ((*Red [Red]))))
        expect: (Square)
      - query: (comment [Four] "four")
        expect: ("four")
      - query: (comment [Red] "red")
        expect: ("red")
      - query: (explanations '(colour))
        expect: (colour)
      - query: (get-justification (:triple (a Square) corners *))
        expect: ("")
      - query: (get-justification (:triple (a Square) colour *))
        expect: |-
          ("The colour of the square = red because:
          red")
  - name: clear-explanations keeps global explanations
    steps:
      - query: (every Square has (corners ((4 [Four]))))
        expect: (Square)
      - query: (comment [Four] "exit")
        expect: ("exit")
      - query: (*Tile has (instance-of (Square)))
        expect: (*Tile)
      - query: (the corners of *Tile)
        expect: (4)
      - query: (clear-explanations)
        expect: (T)
      - query: (get-justification (:triple *Tile corners 4))
        expect: |-
          ("The corners of tile = 4 because:
          exit")
  - name: explanation records a support without asserting the fact
    steps:
      - query: (comment [Told] (:seq "someone told" Self))
        expect: ((:seq "someone told" Self))
      - query: (explanation (:triple *Sky colour *Blue) ((*Blue (comm [Told] *Sky) (@ *Sky Scene colour))))
        expect: (t)
      - query: (get-justification (:triple *Sky colour *Blue))
        expect: |-
          ("The colour of sky = blue because:
          someone told sky")
      - query: (the colour of *Sky)
        expect: NIL
  - name: explanation accepts saved bookkeeping without evaluating it
    steps:
      - query: (*Jar has (lid (*Cap)))
        expect: (*Jar)
      - query: (explanation (:triple *Jar lid *Cap) ((added-at Jar "User defined") (a Lid (@ *Jar Jar lid))))
        expect: (t)
      - query: (the lid of *Jar)
        expect: (*Cap)
      - query: (the instances of Lid)
        expect: NIL
  - name: why needs a triple
    steps:
      - query: (why *Tile)
        error: true
  - name: justify needs a triple
    steps:
      - query: (justify *Tile)
        error: true

# What is drawn for a witness. In `kb`, [[old|new]] is an edit. The last of the `forms` is the query.
# A line of `drawing` is a box, with its rows, or an arrow between two boxes.

a lost sibling is the one that is gone:
  kb: |
    (every Viola has (strings ([[(a Wire with (pitch (*C3)))|]] (a Wire with (pitch (*G3)))
                               (a Wire with (pitch (*D4))) (a Wire with (pitch (*A4))))))
  forms: (the strings of (a Viola))
  drawing: |
    _Viola1
    − _Wire4 | pitch: *C3
    _Wire1 | pitch: *G3
    _Wire2 | pitch: *D4
    _Wire3 | pitch: *A4
    _Viola1 [− strings] _Wire4
    _Viola1 [strings] _Wire1
    _Viola1 [strings] _Wire2
    _Viola1 [strings] _Wire3
  why: has only _Wire1, _Wire2 and _Wire3, and not (a Wire with (pitch (*C3)))

a gained sibling has the label that the diff marks:
  kb: |
    (every Viola has (strings ([[|(a Wire with (pitch (*C3)))]] (a Wire with (pitch (*G3))))))
  forms: (the strings of (a Viola))
  drawing: |
    _Viola1
    _Wire1 | pitch: *G3
    + _Wire2 | pitch: *C3
    _Viola1 [+ strings] _Wire2
    _Viola1 [strings] _Wire1
  why: includes _Wire2

siblings are told apart by their parts:
  kb: |
    (every Viola has (strings ([[(a Wire with (peg ((a Peg with (size (1))))))|]] (a Wire with (peg ((a Peg with (size (2)))))))))
    (every Viola has (pegs ((the size of (the peg of (the strings of Self))))))
  forms: (the pegs of (a Viola))
  drawing: |
    _Viola1 | − pegs: 1 | pegs: 2
    − _Wire1
    _Wire2
    − _Peg1 | size: 1
    _Peg2 | size: 2
    _Viola1 [− strings] _Wire1
    _Viola1 [strings] _Wire2
    _Wire1 [− peg] _Peg1
    _Wire2 [peg] _Peg2

an order that changes marks nothing but what else did:
  kb: |
    (every Viola has
      (strings ([[(a Wire with (gauge (1))) (a Wire with (gauge (2)))|(a Wire with (gauge (2))) (a Wire with (gauge (1)))]]))
      (load ((the sum of (:bag [[1|2]] (the max of (the bag of (the gauge of (the strings of Self)))))))))
  forms: (the load of (a Viola))
  drawing: |
    _Viola1 | − load: 3 | + load: 4
    _Wire1 | gauge: 2
    _Wire2 | gauge: 1
    _Viola1 [strings] _Wire1
    _Viola1 [strings] _Wire2

what one version never worked out is not gone:
  kb: |
    (every Carton has (cost (3)))
    (every Parcel has (weight (12)) (box ((a Carton))) (fee ([[(the weight of Self)|(the cost of (the box of Self))]])))
  forms: (the fee of (a Parcel))
  drawing: |
    _Parcel1 | − fee: 12 | + fee: 3 | weight: 12
    _Carton1 | cost: 3
    _Parcel1 [box] _Carton1

nor is the inverse of what it never worked out:
  kb: |
    (*Ann has (instance-of (Person)) (age (40)))
    (every Car has (owner (*Ann)))
    (every Policy has (holder (*Ann)) (car ((a Car)))
      (rate ([[(the age of (the owner of (the car of Self)))|((the age of (the holder of Self)) + 1)]])))
  forms: (the rate of (a Policy))
  drawing: |
    _Policy1 | − rate: 40 | + rate: 41
    _Car1
    *Ann | a Person | age: 40
    _Policy1 [car] _Car1
    _Policy1 [holder] *Ann
    _Car1 [owner] *Ann

what it never worked out is marked if it does differ:
  kb: |
    (every Parcel has (weight ([[12|13]])) (fee ([[(the weight of Self)|5]])))
  forms: (the fee of (a Parcel))
  drawing: |
    _Parcel1 | − fee: 12 | + fee: 5 | − weight: 12 | + weight: 13

a named instance that is no longer the value is not itself gone:
  kb: |
    (*Ann has (instance-of (Person)) (age (40)))
    (*Bob has (instance-of (Person)) (age (7)))
    (every Car has (owner ([[*Ann|*Bob]])))
  forms: (the owner of (a Car))
  drawing: |
    _Car1
    *Ann | a Person | age: 40
    *Bob | a Person | age: 7
    _Car1 [− owner] *Ann
    _Car1 [+ owner] *Bob

an instance that left the answer and stays has the label of the diff:
  kb: |
    (every Parcel has (box ((a Carton))) (best ([[(the box of Self)|*None]])))
  forms: (the best of (a Parcel))
  drawing: |
    _Parcel1 | + best: *None
    _Carton1
    _Parcel1 [− best] _Carton1
    _Parcel1 [box] _Carton1

numbers that are one answer are not marked:
  kb: |
    (every Parcel has (weight ([[12|12.0]])) (fee (((the weight of Self) + [[1|2]]))))
  forms: (the fee of (a Parcel))
  drawing: |
    _Parcel1 | − fee: 13 | + fee: 14.0 | weight: 12.0

a slot of a class is drawn:
  kb: |
    (Van has (superclasses ([[Car|Cart]])))
  forms: (the superclasses of Van)
  drawing: |
    Van | − superclasses: Car | + superclasses: Cart

a new class of the subject is marked on it:
  kb: |
    (every Heavy has-definition (instance-of (Parcel)) (size ([[*Huge|*Big]])))
  forms: (the instance-of of (a Parcel with (size (*Big))))
  drawing: |
    _Parcel1 | a Parcel | + a Heavy | size: *Big

a value that holds instances is drawn:
  kb: |
    (every Train has (order ((:seq (a Engine) [[(a Coach)|(a Wagon)]]))))
  forms: (the order of (a Train))
  drawing: |
    _Train1 | − order: (:seq _Engine1 _Coach1) | + order: (:seq _Engine1 _Wagon1)
    _Engine1
    − _Coach1
    + _Wagon1

an error is the value of the slot that was asked:
  kb: |
    (rate has (instance-of (Slot)) (cardinality (N-to-1)))
    (Van has (superclasses (Car)))
    (every Car has (rate (400)))
    [[|(every Van has (rate (550)))]]
  forms: (the rate of (a Van))
  drawing: |
    _Van1 | − rate: 400 | + rate: error: unification

a version whose step fails leaves the other unmarked:
  kb: |
    (every Van has (doors ([[|(constraint (TheValue < 5))]])) (seats (2)))
  forms: (*V has (instance-of (Van)) (doors (6))) (the doors of *V) (the seats of *V)
  drawing: |
    *V | a Van | seats: 2 | doors: 6

what an earlier action set is drawn:
  kb: |
    (lit has (instance-of (Slot)) (cardinality (N-to-1)) (fluent-status (*Inertial-Fluent)))
    (size has (instance-of (Slot)) (cardinality (N-to-1)) (fluent-status (*Inertial-Fluent)))
    (Light has (superclasses (Action)))
    (Trim has (superclasses (Action)))
    (every Light has (add-list ((:triple *Wick lit *Yes))))
    (every Trim has (add-list ((:triple *Wick size [[1|2]]))))
    (*Wick has (instance-of (Candle)))
  forms: (new-situation) (do-and-next (a Light)) (do-and-next (a Trim)) (the size of *Wick)
  drawing: |
    *Wick | a Candle | − size: 1 | + size: 2 | lit: *Yes

a query about another situation is drawn in that one:
  kb: |
    (*Then has (instance-of (Situation)))
    (*Wick has (instance-of (Candle)))
    (in-situation *Then (*Wick has (size ([[1|2]])) (lit (*Yes))))
  forms: (new-situation) (*Wick has (lit (*No))) (in-situation *Then (the size of *Wick))
  drawing: |
    *Wick | a Candle | − size: 1 | + size: 2 | lit: *Yes

a long value is cut around what differs:
  kb: |
    (every Sign has (words ("Passengers are reminded that the last train leaves at [[eleven|midnight]], from the far platform")))
  forms: (the words of (a Sign))
  drawing: |
    _Sign1 | − words: … at eleven, from the far platform" | + words: … at midnight, from the far platform"

the asked slot is drawn ahead of many others:
  kb: |
    (every Form has (total ([[1|2]])))
  forms: (*F has (instance-of (Form)) (a1 (1)) (a2 (1)) (a3 (1)) (a4 (1)) (a5 (1)) (a6 (1))) (the total of *F)
  drawing: |
    *F | a Form | − total: 1 | + total: 2 | a1: 1 | a2: 1 | … 4 more

the parts of an instance that is replaced may stay:
  kb: |
    (every Engine has (mount ((a Bracket))))
    (every Motor has (mount ((a Bracket))) (coil ((a Winding))))
    (every Car has (drive ([[(a Engine)|(a Motor)]]))
      (spares ([[(the drive of Self)|(the mount of (the drive of Self)) (the coil of (the drive of Self))]])))
  forms: (the spares of (a Car))
  drawing: |
    _Car1
    − _Engine1
    _Bracket1
    + _Winding1
    + _Motor1
    _Car1 [− spares] _Engine1
    _Car1 [+ spares] _Bracket1
    _Car1 [+ spares] _Winding1
    _Car1 [− drive] _Engine1
    _Car1 [+ drive] _Motor1
    _Engine1 [− mount] _Bracket1
    _Motor1 [+ mount] _Bracket1
    _Motor1 [+ coil] _Winding1

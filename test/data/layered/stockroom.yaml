# Each replaces the text "old" in stockroom.km. An edit changes an answer of KM 2.5.45 on some valid case, and a refactoring none.
# Each false claim has a counterexample there, and each defect is an edit that breaks the KB at that line.

computed: >-
  walk chilled room-left usable in-stock promised available safety-days reorder-point shortfall cases-to-buy committed
  headroom to-pick list-value discount goods-value packed-kilos freight invoice allowed loss taken fee

edits:
  - name: free freight up to 125 kilos
    old: ((the packed-kilos of Self) <= 120)
    new: ((the packed-kilos of Self) <= 125)
  - name: an order may pass the credit limit by 200
    old: ((the invoice of (the order of Self)) <= (the headroom of (the customer of (the order of Self))))
    new: ((the invoice of (the order of Self)) <= ((the headroom of (the customer of (the order of Self))) + 200))
  - name: trade customers pay no rush fee on light perishables sent by courier
    old: (if (Self isa Rush-Order) then 1500 else 0)
    new: |-
      (if ((Self isa Rush-Order)
                          and (not (((the customer of Self) isa Trade-Customer) and ((the item of Self) isa Perishable)
                                    and ((the carrier of Self) = *Courier) and ((the packed-kilos of Self) <= 10))))
                      then 1500 else 0)
  - name: glassware is no longer packed as fragile
    old: (Glassware has (superclasses (Fragile)))
    new: (Glassware has (superclasses (Product)))
  - name: only the fullest shelf counts as stock
    old: (the sum of (forall-bag (the bag of (the holds-of of Self)) (the usable of It)))
    new: (the max of (:set 0 (the usable of (the holds-of of Self))))
  - name: hospitals get the discount for schools
    old: ((the sector of (the customer of Self)) = "school")
    new: (((the sector of (the customer of Self)) = "school") or ((the sector of (the customer of Self)) = "hospital"))
  - name: a place is chilled only directly inside a cold room
    old: (the chilled of (the within of Self))
    new: ((has-value (the within of Self)) and ((the within of Self) isa Cold-Room))
  - name: only fragile goods from overseas count as imports
    old: (instance-of (Product)) (supplier (*Overseas-Agent))
    new: (instance-of (Fragile)) (supplier (*Overseas-Agent))
  - name: the pallet line charges five cents a kilo
    old: (kilo-charge (4))
    new: (kilo-charge (5))
  - name: the value of the picked goods is split out, and takes the whole order once picking has begun
    old: |-
      (fee ((the floor of (((the picked of (the order of Self)) * (the unit-price of (the item of (the order of Self))))
                             / (if ((the item of (the order of Self)) isa Perishable) then 1 else 10)))))
    new: |-
      (picked-value ((if ((the picked of (the order of Self)) > 0) then (the list-value of (the order of Self)) else 0)))
        (fee ((the floor of ((the picked-value of Self) / (if ((the item of (the order of Self)) isa Perishable) then 1 else 10)))))
  - name: a second pick overwrites the number picked
    old: picked ((the picked of (the order of Self)) + (the taken of Self))
    new: picked (the taken of Self)
  - name: a blocked shelf may be stocked
    old: |2
        (ncs-list ((:triple (the shelf of Self) flags *Blocked)))
    new: ""

refactorings:
  - name: the packed weight of one unit gets a slot of its own
    old: (packed-kilos ((the floor of ((((the quantity of Self) * ((the unit-weight of (the item of Self)) + (if ((the item of Self) isa Fragile) then 60 else 0))) + 999) / 1000))))
    new: |-
      (packed-unit-weight (((the unit-weight of (the item of Self)) + (if ((the item of Self) isa Fragile) then 60 else 0))))
        (packed-kilos ((the floor of ((((the quantity of Self) * (the packed-unit-weight of Self)) + 999) / 1000))))
  - name: the precondition moves from Move down to each kind of action
    old: (every Move has (pcs-list ((:triple Self allowed t))))
    new: |-
      (every Stock has (pcs-list ((:triple Self allowed t))))
      (every Count has (pcs-list ((:triple Self allowed t))))
      (every Unblock has (pcs-list ((:triple Self allowed t))))
      (every Reserve has (pcs-list ((:triple Self allowed t))))
      (every Pick has (pcs-list ((:triple Self allowed t))))
      (every Cancel has (pcs-list ((:triple Self allowed t))))
      (every Ship has (pcs-list ((:triple Self allowed t))))
  - name: the shortfall by cases, with available written out
    old: (the max of (:set 0 ((the reorder-point of Self) - (the available of Self))))
    new: |-
      (if ((the available of Self) >= (the reorder-point of Self)) then 0
                     else (((the reorder-point of Self) + (the promised of Self)) - (the in-stock of Self)))
  - name: the rule for rush picks by De Morgan
    old: (not (((the order of Self) isa Rush-Order) and ((the walk of (the shelf of Self)) > 80)))
    new: ((not ((the order of Self) isa Rush-Order)) or ((the walk of (the shelf of Self)) <= 80))

trueClaims:
  - name: no shelf ever holds less than nothing
    for-all: { '*S': Shelf }
    assume:
      - ((the on-hand of *S) >= 0)
    after: [ Stock, Count, Unblock, Reserve, Pick ]
    holds: ((the on-hand of *S) >= 0)
  - name: stocking never overfills a shelf
    for-all: { '*S': Shelf, '*A': Stock }
    assume:
      - ((the shelf of *A) = *S)
      - ((the on-hand of *S) >= 0)
    holds: (allof ?s in (try-do *A) must (in-situation ?s ((the room-left of *S) >= 0)))

falseClaims:
  - name: no more is ever promised than is in stock
    for-all: { '*P': Product, '*S': Shelf, '*O': Order }
    assume:
      - ((the holds of *S) = *P)
      - ((the item of *O) = *P)
      - ((the promised of *P) = 0)
      - ((the on-hand of *S) >= 0)
    after: [ Stock, Count, Reserve, Pick, Cancel ]
    holds: ((the available of *P) >= 0)
  - name: cancelling a reserved order never costs a customer headroom
    for-all: { '*O': Order, '*X': Cancel }
    assume:
      - ((the order of *X) = *O)
      - ((the stage of *O) = *Reserved)
      - (((the picked of *O) >= 0) and ((the picked of *O) <= (the quantity of *O)))
      - ((the unit-price of (the item of *O)) > 0)
      - ((the headroom of (the customer of *O)) >= 0)
    holds: (allof ?s in (try-do *X) must ((in-situation ?s (the headroom of (the customer of *O))) >= (the headroom of (the customer of *O))))
  - name: ordering more of the same never makes the invoice smaller
    missed: two quantities must lie on either side of a bound that rules work out
    for-all: { '*A': Order, '*B': Order }
    assume:
      - ((the item of *A) = (the item of *B))
      - ((the customer of *A) = (the customer of *B))
      - ((the carrier of *A) = (the carrier of *B))
      - (not (*B isa Rush-Order))
      - ((the unit-price of (the item of *A)) > 0)
      - ((the quantity of *A) > (the quantity of *B))
    holds: ((the invoice of *A) >= (the invoice of *B))

defects:
  - name: shipping wants a new order with something left to pick
    kind: impossible-action
    line: 137
    old: (allowed ((((the stage of (the order of Self)) = *Reserved) and ((the to-pick of (the order of Self)) = 0))))
    new: (allowed ((((the stage of (the order of Self)) = *New) and ((the to-pick of (the order of Self)) > 0))))
  - name: urgency is the reorder point over what is available
    kind: division-by-zero
    line: 72
    old: '  (shortfall ((the max'
    new: |2-
        (urgency (((the reorder-point of Self) / (the available of Self))))
        (shortfall ((the max
  - name: an enquiry is an order for nothing
    kind: no-instance
    line: 92
    old: ;; ---- actions
    new: |-
      (Enquiry has (superclasses (Order)))
      (every Enquiry has (quantity (0)))

      ;; ---- actions

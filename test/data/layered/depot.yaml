# Each replaces the text "old" in depot.km. An edit changes an answer of KM 2.5.45 on some valid case, and a refactoring none.
# Each false claim has a counterexample there, and each defect is an edit that breaks the KB at that line.

computed: >-
  route-km billed-kilos carriage extras price laden-kilos warnings allowed

edits:
  - name: carriage is halved only above 4400
    old: "> 4000) then (4000 + ((the carriage of Self) - 4000) / 2)"
    new: "> 4400) then (4400 + ((the carriage of Self) - 4400) / 2)"
  - name: the oversize charge starts above 305
    old: (the short-side of Self)) > 300)
    new: (the short-side of Self)) > 305)
  - name: heavy chilled saver parcels on long routes pay for ice packs
    old: (if (Self isa Chilled-Parcel) then 600 else 0)
    new: |-
      (if (Self isa Chilled-Parcel) then 600 else 0)
                  + (if ((Self isa Chilled-Parcel) and ((the service of Self) = *Saver) and ((the kilos of Self) > 25)
                         and ((the route-km of (the area of Self)) > 150)) then 380 else 0)
  - name: frozen parcels count as fragile too
    old: (Frozen-Parcel has (superclasses (Chilled-Parcel)))
    new: (Frozen-Parcel has (superclasses (Chilled-Parcel Fragile-Parcel)))
  - name: the cage is locked for one costly parcel, not for the total
    old: ((the sum of (forall-bag (the bag of (the cargo of Self)) (the worth of It))) > 250000)
    new: (oneof (the cargo of Self) where ((the worth of It) > 250000))
  - name: aerosols pay the same charge as batteries
    old: ((the contents of Self) = "batteries")
    new: (((the contents of Self) = "batteries") or ((the contents of Self) = "aerosols"))
  - name: a route counts only its last two legs
    old: (the route-km of (the via of Self))
    new: (the leg-km of (the via of Self))
  - name: documents alone count as express
    old: (service (*Next-Day)))
    new: (service (*Next-Day)) (contents ("documents")))
  - name: saver parcels get a single try
    old: (tries-allowed (2))
    new: (tries-allowed (1))
  - name: spare payload gets a slot and an exact fit is refused
    old: |-
      (every Load has
        (allowed (((((the laden-kilos of (the van of Self)) + (the kilos of (the parcel of Self))) <= (the payload of (the van of Self)))
    new: |-
      (spare-kilos has (instance-of (Slot)) (domain (Van)) (range (Number)) (cardinality (N-to-1)) (fluent-status (*Fluent)))
      (every Van has (spare-kilos (((the payload of Self) - (the laden-kilos of Self)))))

      (every Load has
        (allowed ((((the kilos of (the parcel of Self)) < (the spare-kilos of (the van of Self)))
  - name: the late express refund starts an hour later
    old: ((the hour of Self) > 12)
    new: ((the hour of Self) > 13)
  - name: a missed parcel is left in the cargo of the van
    old: |2-
        (del-list ((:triple (the van of Self) cargo (the parcel of Self))))
        (add-list ((:triple (the parcel of Self) misses
    new: "  (add-list ((:triple (the parcel of Self) misses"

refactorings:
  - name: the insurance charge gets a slot of its own
    old: |-
      + (if ((the worth of Self) > 10000) then ((the worth of Self) / (if (Self isa Fragile-Parcel) then 50 else 100)) else 0))))
        (price ((the floor of ((the extras of Self)
                               + (if ((the carriage of Self) > 4000) then (4000 + ((the carriage of Self) - 4000) / 2)
                                  else (the carriage of Self)))))))
    new: |-
      + (the insurance of Self))))
        (insurance ((if ((the worth of Self) > 10000) then ((the worth of Self) / (if (Self isa Fragile-Parcel) then 50 else 100)) else 0)))
        (price ((the floor of ((the extras of Self)
                               + (if ((the carriage of Self) > 4000) then (4000 + ((the carriage of Self) - 4000) / 2)
                                  else (the carriage of Self)))))))
      (insurance has (instance-of (Slot)) (domain (Parcel)) (range (Number)) (cardinality (N-to-1)))
  - name: the shared preconditions and unloading move up to doorstep calls
    old: |-
      ;; An express parcel that arrives after noon at the first try earns a quarter of its carriage back.
      (every Deliver has
        (pcs-list ((:triple (the van of Self) cargo (the parcel of Self)) (:triple (the parcel of Self) stage *Loaded)))
        (del-list ((:triple (the van of Self) cargo (the parcel of Self))))
        (add-list ((:triple (the parcel of Self) stage *Delivered)
                   (if (((the parcel of Self) isa Express-Parcel) and ((the hour of Self) > 12) and ((the misses of (the parcel of Self)) = 0))
                    then (:triple (the parcel of Self) owed
                                  ((the owed of (the parcel of Self)) - (the floor of ((the carriage of (the parcel of Self)) / 4))))))))

      ;; Nobody at home. Frozen goods get no second try, and a call outside the working day is not charged.
      (every Miss has
        (pcs-list ((:triple (the van of Self) cargo (the parcel of Self)) (:triple (the parcel of Self) stage *Loaded)))
        (del-list ((:triple (the van of Self) cargo (the parcel of Self))))
    new: |-
      (every Doorstep-Call has
        (pcs-list ((:triple (the van of Self) cargo (the parcel of Self)) (:triple (the parcel of Self) stage *Loaded)))
        (del-list ((:triple (the van of Self) cargo (the parcel of Self)))))

      ;; An express parcel that arrives after noon at the first try earns a quarter of its carriage back.
      (every Deliver has
        (add-list ((:triple (the parcel of Self) stage *Delivered)
                   (if (((the parcel of Self) isa Express-Parcel) and ((the hour of Self) > 12) and ((the misses of (the parcel of Self)) = 0))
                    then (:triple (the parcel of Self) owed
                                  ((the owed of (the parcel of Self)) - (the floor of ((the carriage of (the parcel of Self)) / 4))))))))

      ;; Nobody at home. Frozen goods get no second try, and a call outside the working day is not charged.
      (every Miss has
  - name: the distance charge is written with max
    old: (if ((the route-km of (the area of Self)) > 80) then (6 * ((the route-km of (the area of Self)) - 80)) else 0)
    new: 6 * (the max of (:set 0 ((the route-km of (the area of Self)) - 80)))
  - name: the charge for a miss tests for out of hours
    old: (if (((the hour of Self) >= 8) and ((the hour of Self) < 18)) then 250 else 0)
    new: (if (((the hour of Self) < 8) or ((the hour of Self) >= 18)) then 0 else 250)

trueClaims:
  - name: a van is never loaded beyond its payload
    for-all: { '*V': Van }
    assume:
      - ((the laden-kilos of *V) <= (the payload of *V))
    after: [ Check-In, Load, Deliver, Miss ]
    holds: ((the laden-kilos of *V) <= (the payload of *V))
  - name: chilled batteries cost at least 14 euros to send
    for-all: { '*P': Chilled-Parcel }
    assume:
      - ((the contents of *P) = "batteries")
      - ((the kilo-rate of (the service of *P)) > 0)
    holds: ((the price of *P) >= 1400)

falseClaims:
  - name: by the same service to the same area, a parcel twice as heavy never has the lower carriage
    for-all: { '*A': Parcel, '*B': Parcel }
    assume:
      - ((the service of *A) = (the service of *B))
      - ((the area of *A) = (the area of *B))
      - ((the kilos of *A) >= (2 * (the kilos of *B)))
      - ((the long-side of *B) <= 60)
    holds: ((the carriage of *A) >= (the carriage of *B))
  - name: a delivered parcel owes at least its price
    for-all: { '*P': Parcel, '*V': Van }
    assume:
      - ((the stage of *P) = *Announced)
    after: [ Check-In, Load, Deliver ]
    holds: (((the stage of *P) /= *Delivered) or ((the owed of *P) >= (the price of *P)))
  - name: a first missed call puts the parcel back on the shelf
    for-all: { '*P': Parcel, '*M': Miss }
    assume:
      - ((the parcel of *M) = *P)
      - ((the misses of *P) = 0)
      - ((the tries-allowed of (the service of *P)) >= 2)
    holds: (allof ?s in (try-do *M) must (in-situation ?s ((the stage of *P) = *Shelved)))

defects:
  - name: a missed call both needs and forbids the parcel on the van
    kind: impossible-action
    line: 116
    old: |
      (every Miss has
    new: |
      (every Miss has
        (ncs-list ((:triple (the van of Self) cargo (the parcel of Self))))
  - name: a swap at the door is both a load and a delivery
    kind: no-instance
    line: 17
    old: (a Partition with (members (Deliver Miss)))
    new: |-
      (a Partition with (members (Deliver Miss)))
      (Doorstep-Swap has (superclasses (Load Deliver)))
  - name: a flat crating charge overlaps with the usual extras
    kind: errs-for-input
    line: 79
    old: |
      (every Van has
    new: |
      (every Fragile-Parcel has
        (extras ((if (((the kilos of Self) > 45) and ((the worth of Self) >= 150000)) then 9500))))

      (every Van has

# Answers recorded from the original KM 2.5.45.
setup: |-
  (at has (instance-of (Slot)) (inverse (site-of)) (cardinality (N-to-1)) (fluent-status (*Inertial-Fluent)))
  (holds has (instance-of (Slot)) (inverse (held-by)) (fluent-status (*Inertial-Fluent)))
  (level has (instance-of (Slot)) (cardinality (N-to-1)) (fluent-status (*Inertial-Fluent)))
  (forall (:set who what where-to actions subevent first-subevent serial) (It has (fluent-status (*Non-Fluent))))
  (every Take has
    (ncs-list ((:triple (the who of Self) holds (the what of Self))))
    (add-list ((:triple (the who of Self) holds (the what of Self)))))
  (every Drop has
    (pcs-list ((:triple (the who of Self) holds (the what of Self))))
    (del-list ((:triple (the who of Self) holds (the what of Self)))))
  (every Go has (add-list ((:triple (the who of Self) at (the where-to of Self)))))
  (every Charge has (add-list ((:triple *Bot level ((the level of *Bot) + 1)))))
  (*TakeKey has (instance-of (Take)) (who (*Bot)) (what (*Key)))
  (*TakeMap has (instance-of (Take)) (who (*Bot)) (what (*Map)))
  (*DropKey has (instance-of (Drop)) (who (*Bot)) (what (*Key)))
  (*GoYard has (instance-of (Go)) (who (*Bot)) (where-to (*Yard)))
  (*S0 has (instance-of (Situation)))
  (*S1 has (instance-of (Situation)))
  (in-situation *S0)
tests:
  - name: do assumes an unmet precondition in the old situation
    steps:
      - query: (the holds of *Bot)
        expect: NIL
      - query: (do-and-next *DropKey)
        expect: (_Situation1)
      - query: (the holds of *Bot)
        expect: NIL
      - query: (in-situation *S0 (the holds of *Bot))
        expect: (*Key)
      - query: (in-situation *S0 (the held-by of *Key))
        expect: (*Bot)
  - name: an assumed precondition goes no further back
    steps:
      - query: (next-situation)
        expect: (_Situation1)
      - query: (do *DropKey)
        expect: (_Situation2)
      - query: (the holds of *Bot)
        expect: (*Key)
      - query: (in-situation *S0 (the holds of *Bot))
        expect: NIL
  - name: an assumed precondition feeds the effects
    steps:
      - query: (do-and-next (a Act with (pcs-list ((:triple *Bot at *Dock))) (add-list ((:triple *Tin at (the at of *Bot))))))
        expect: (_Situation2)
      - query: (the at of *Tin)
        expect: (*Dock)
      - query: (the at of *Bot)
        expect: (*Dock)
  - name: do refuses a precondition that contradicts a single value
    steps:
      - query: (*Bot has (at (*Yard)))
        expect: (*Bot)
      - query: (do-and-next (a Act with (pcs-list ((:triple *Bot at *Dock)))))
        expect: NIL
      - query: (curr-situation)
        expect: (*S0)
      - query: (the next-situation of *S0)
        expect: NIL
      - query: (the at of *Bot)
        expect: (*Yard)
  - name: do refuses a precondition that contradicts a projected value
    steps:
      - query: (*Bot has (at (*Yard)))
        expect: (*Bot)
      - query: (next-situation)
        expect: (_Situation1)
      - query: (do-and-next (a Act with (pcs-list ((:triple *Bot at *Dock)))))
        expect: NIL
      - query: (curr-situation)
        expect: (_Situation1)
  - name: do refuses a precondition that was just deleted
    steps:
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (do-and-next *DropKey)
        expect: (_Situation1)
      - query: (do-and-next *DropKey)
        expect: NIL
      - query: (curr-situation)
        expect: (_Situation1)
  - name: do assumes a precondition that was deleted earlier
    steps:
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (do-and-next *DropKey)
        expect: (_Situation1)
      - query: (next-situation)
        expect: (_Situation2)
      - query: (do *DropKey)
        expect: (_Situation3)
      - query: (the holds of *Bot)
        expect: (*Key)
  - name: a refused action assumes none of its preconditions
    steps:
      - query: (*Bot has (at (*Yard)))
        expect: (*Bot)
      - query: (do (a Act with (pcs-list ((:triple *Bot holds *Key) (:triple *Bot at *Dock)))))
        expect: NIL
      - query: (the holds of *Bot)
        expect: NIL
      - query: (the at of *Bot)
        expect: (*Yard)
  - name: do refuses a negated precondition that holds
    steps:
      - query: (do-and-next *TakeKey)
        expect: (_Situation1)
      - query: (do-and-next *TakeKey)
        expect: NIL
      - query: (curr-situation)
        expect: (_Situation1)
      - query: (the holds of *Bot)
        expect: (*Key)
  - name: a negated precondition becomes a constraint in the old situation
    steps:
      - query: (do *TakeKey)
        expect: (_Situation1)
      - query: (*Bot &? (a Thing with (holds (*Key))))
        expect: NIL
      - query: (*Bot &? (a Thing with (holds (*Map))))
        expect: (t)
      - query: (*Key &? (a Thing with (held-by (*Bot))))
        expect: NIL
  - name: an earlier branch can rule out a later one
    steps:
      - query: (do *TakeKey)
        expect: (_Situation1)
      - query: (do *DropKey)
        expect: NIL
      - query: (the2 next-situation of *S0)
        expect: (*TakeKey)
  - name: an existential precondition is met by a known value
    steps:
      - query: (*Key has (instance-of (Tool)))
        expect: (*Key)
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (try-do (a Act with (pcs-list ((:triple *Bot holds (a Tool))))))
        expect: (_Situation2)
      - query: (the holds of *Bot)
        expect: (*Key)
  - name: an existential precondition is assumed by making an instance
    steps:
      - query: (try-do (a Act with (pcs-list ((:triple *Bot holds (a Tool))))))
        expect: NIL
      - query: (do-and-next (a Act with (pcs-list ((:triple *Bot holds (a Tool))))))
        expect: (_Situation4)
      - query: (the holds of *Bot)
        expect: (_Tool3)
  - name: a precondition identifies an anonymous single value
    steps:
      - query: (*Bot has (at ((a Place with (serial (4))))))
        expect: (*Bot)
      - query: (do (a Act with (pcs-list ((:triple *Bot at *Dock)))))
        expect: (_Situation3)
      - query: (the at of *Bot)
        expect: (*Dock)
      - query: (the serial of *Dock)
        expect: (4)
  - name: a mustnt-be-a precondition
    steps:
      - query: (*Key has (instance-of (Tool)))
        expect: (*Key)
      - query: (in-situation *Global (every Swim has (pcs-list ((:triple *Bot holds (mustnt-be-a Tool))))))
        expect: (Swim)
      - query: (do-and-next (a Swim))
        expect: (_Situation2)
      - query: (do-and-next *TakeMap)
        expect: (_Situation3)
      - query: (next-situation)
        expect: (_Situation4)
      - query: (do-and-next *TakeKey)
        expect: (_Situation5)
      - query: (do-and-next (a Swim))
        expect: NIL
  - name: a comparison precondition that holds
    steps:
      - query: (*Bot has (level (5)))
        expect: (*Bot)
      - query: (try-do-and-next (a Act with (pcs-list ((:triple (the level of *Bot) > 3))) (add-list ((:triple *Bot at *Yard)))))
        expect: (_Situation2)
      - query: (the at of *Bot)
        expect: (*Yard)
  - name: a comparison precondition that fails
    steps:
      - query: (*Bot has (level (2)))
        expect: (*Bot)
      - query: (try-do (a Act with (pcs-list ((:triple (the level of *Bot) > 3)))))
        expect: NIL
      - query: (do (a Act with (pcs-list ((:triple (the level of *Bot) > 3)))))
        expect: NIL
      - query: (do (a Act with (pcs-list ((:triple (the level of *Bot) <= 2)))))
        expect: (_Situation4)
  - name: a comparison precondition between two paths
    steps:
      - query: (*Bot has (level (2)))
        expect: (*Bot)
      - query: (*Tin has (level (7)))
        expect: (*Tin)
      - query: (do (a Act with (pcs-list ((:triple (the level of *Bot) >= (the level of *Tin))))))
        expect: NIL
      - query: (do (a Act with (pcs-list ((:triple (the level of *Bot) < (the level of *Tin))))))
        expect: (_Situation3)
      - query: (do (a Act with (pcs-list ((:triple (the level of *Bot) /= (the level of *Tin))))))
        expect: (_Situation5)
  - name: a comparison precondition on a computed value
    steps:
      - query: (*Bot has (level (2)))
        expect: (*Bot)
      - query: (do (a Act with (pcs-list ((:triple ((the level of *Bot) * 2) > 5)))))
        expect: NIL
      - query: (do (a Act with (pcs-list ((:triple ((the level of *Bot) * 3) > 5)))))
        expect: (_Situation3)
  - name: a comparison precondition on an unknown value
    steps:
      - query: (do (a Act with (pcs-list ((:triple (the level of *Bot) > 3)))))
        error: true
  - name: try-do refuses an unproved precondition
    steps:
      - query: (try-do *DropKey)
        expect: NIL
      - query: (try-do-and-next *DropKey)
        expect: NIL
      - query: (curr-situation)
        expect: (*S0)
      - query: (the holds of *Bot)
        expect: NIL
      - query: (the next-situation of *S0)
        expect: NIL
  - name: try-do with proved preconditions
    steps:
      - query: (*Bot has (holds (*Key *Map)))
        expect: (*Bot)
      - query: (try-do *DropKey)
        expect: (_Situation1)
      - query: (curr-situation)
        expect: (*S0)
      - query: (in-situation _Situation1 (the holds of *Bot))
        expect: (*Map)
  - name: try-do-and-next with a projected precondition
    steps:
      - query: (*Bot has (holds (*Key *Map)))
        expect: (*Bot)
      - query: (next-situation)
        expect: (_Situation1)
      - query: (try-do-and-next *DropKey)
        expect: (_Situation2)
      - query: (curr-situation)
        expect: (_Situation2)
      - query: (the holds of *Bot)
        expect: (*Map)
  - name: try-do needs no proof of a negated precondition
    steps:
      - query: (try-do-and-next *TakeKey)
        expect: (_Situation1)
      - query: (try-do-and-next *TakeKey)
        expect: NIL
      - query: (the holds of *Bot)
        expect: (*Key)
  - name: try-do with a given next situation
    steps:
      - query: (try-do *DropKey *S1)
        expect: NIL
      - query: (the prev-situation of *S1)
        expect: NIL
      - query: (try-do *TakeKey *S1)
        expect: (*S1)
      - query: (curr-situation)
        expect: (*S0)
      - query: (in-situation *S1 (the holds of *Bot))
        expect: (*Key)
  - name: try-do-and-next with a given next situation
    steps:
      - query: (try-do-and-next *TakeKey *S1)
        expect: (*S1)
      - query: (curr-situation)
        expect: (*S1)
  - name: a refused action counts as false
    steps:
      - query: (if (try-do *DropKey) then *Done else *Refused)
        expect: (*Refused)
      - query: (if (try-do *TakeKey) then *Done else *Refused)
        expect: (*Done)
      - query: (the number of (try-do *DropKey))
        expect: (0)
  - name: is-possible is an ordinary slot
    steps:
      - query: (the is-possible of *TakeKey)
        expect: NIL
      - query: (in-situation *Global (every Thing has (is-possible (((all-true (the pcs-list of Self)) and (not (some-true (the ncs-list of Self))))))))
        expect: (Thing)
      - query: (next-situation)
        expect: (_Situation1)
      - query: (allof (:set *TakeKey *TakeMap *DropKey) where (the is-possible of It))
        expect: (*TakeKey *TakeMap)
      - query: (do-and-next *TakeKey)
        expect: (_Situation2)
      - query: (allof (:set *TakeKey *TakeMap *DropKey) where (the is-possible of It))
        expect: (*TakeMap *DropKey)

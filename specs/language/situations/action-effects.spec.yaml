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
  - name: do returns the new situation and stays
    steps:
      - query: (do *TakeKey)
        expect: (_Situation1)
      - query: (curr-situation)
        expect: (*S0)
      - query: (the holds of *Bot)
        expect: NIL
      - query: (in-situation _Situation1 (the holds of *Bot))
        expect: (*Key)
  - name: do-and-next moves to the new situation
    steps:
      - query: (do-and-next *TakeKey)
        expect: (_Situation1)
      - query: (curr-situation)
        expect: (_Situation1)
      - query: (the holds of *Bot)
        expect: (*Key)
      - query: (the held-by of *Key)
        expect: (*Bot)
  - name: the links between an action and its two situations
    steps:
      - query: (do *TakeKey)
        expect: (_Situation1)
      - query: (the next-situation of *S0)
        expect: ((:args _Situation1 *TakeKey))
      - query: (the prev-situation of _Situation1)
        expect: ((:args *S0 *TakeKey))
      - query: (the before-situation of *TakeKey)
        expect: ((:args *S0 _Situation1))
      - query: (the after-situation of *TakeKey)
        expect: ((:args _Situation1 *S0))
      - query: (the supersituations of _Situation1)
        expect: (*Global)
  - name: before-situation-of and after-situation-of
    steps:
      - query: (do *TakeKey)
        expect: (_Situation1)
      - query: (the before-situation-of of *S0)
        expect: ((:args *TakeKey _Situation1))
      - query: (the after-situation-of of _Situation1)
        expect: ((:args *TakeKey *S0))
  - name: do in *Global does nothing
    steps:
      - query: (global-situation)
        expect: (*Global)
      - query: (do *TakeKey)
        expect: NIL
      - query: (do-and-next *TakeKey)
        expect: NIL
      - query: (curr-situation)
        expect: (*Global)
      - query: (the instances of Situation)
        expect: (*S0 *S1)
  - name: an action with no lists only advances time
    steps:
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (do-and-next (a Wait))
        expect: (_Situation2)
      - query: (the holds of *Bot)
        expect: (*Key)
      - query: (the2 prev-situation of (curr-situation))
        expect: (_Wait1)
  - name: do of nothing is the null action
    steps:
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (do nil)
        expect: (_Situation1)
      - query: (do (the serial of *Bot))
        expect: (_Situation2)
      - query: (curr-situation)
        expect: (*S0)
      - query: (in-situation _Situation1 (the holds of *Bot))
        expect: (*Key)
  - name: do of two actions is an error
    steps:
      - query: (do (:set *TakeKey *TakeMap))
        error: true
  - name: two actions from one situation branch
    steps:
      - query: (do *TakeKey)
        expect: (_Situation1)
      - query: (do *TakeMap)
        expect: (_Situation2)
      - query: (the next-situation of *S0)
        expect: ((:args _Situation1 *TakeKey) (:args _Situation2 *TakeMap))
      - query: (in-situation _Situation1 (the holds of *Bot))
        expect: (*Key)
      - query: (in-situation _Situation2 (the holds of *Bot))
        expect: (*Map)
  - name: one action instance can be done twice
    steps:
      - query: (*Bot has (level (0)))
        expect: (*Bot)
      - query: (a Charge)
        expect: (_Charge1)
      - query: (do-and-next _Charge1)
        expect: (_Situation2)
      - query: (do-and-next _Charge1)
        expect: (_Situation3)
      - query: (the level of *Bot)
        expect: (2)
      - query: (the before-situation of _Charge1)
        expect: ((:args *S0 _Situation2) (:args _Situation2 _Situation3))
  - name: do with a given next situation
    steps:
      - query: (*Bot has (holds (*Map)))
        expect: (*Bot)
      - query: (do *TakeKey *S1)
        expect: (*S1)
      - query: (curr-situation)
        expect: (*S0)
      - query: (in-situation *S1 (the holds of *Bot))
        expect: (*Map *Key)
      - query: (the prev-situation of *S1)
        expect: ((:args *S0 *TakeKey))
  - name: do-and-next with a given next situation
    steps:
      - query: (do-and-next *TakeKey *S1)
        expect: (*S1)
      - query: (curr-situation)
        expect: (*S1)
      - query: (the holds of *Bot)
        expect: (*Key)
  - name: the given next situation must be a situation
    steps:
      - query: (do *TakeKey *Nowhere)
        error: true
  - name: the given next situation is not evaluated
    steps:
      - query: (do *TakeKey (a Situation))
        error: true
  - name: del-list removes a value and its inverse from the next situation only
    steps:
      - query: (*Bot has (holds (*Key *Map)))
        expect: (*Bot)
      - query: (do-and-next *DropKey)
        expect: (_Situation1)
      - query: (the holds of *Bot)
        expect: (*Map)
      - query: (the held-by of *Key)
        expect: NIL
      - query: (in-situation *S0 (the holds of *Bot))
        expect: (*Key *Map)
      - query: (next-situation)
        expect: (_Situation2)
      - query: (the holds of *Bot)
        expect: (*Map)
  - name: a deleted value can be added again later
    steps:
      - query: (do-and-next *TakeKey)
        expect: (_Situation1)
      - query: (do-and-next *DropKey)
        expect: (_Situation2)
      - query: (do-and-next *TakeKey)
        expect: (_Situation3)
      - query: (the holds of *Bot)
        expect: (*Key)
      - query: (the held-by of *Key)
        expect: (*Bot)
  - name: a deleted value cannot be asserted in that same situation
    steps:
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (do-and-next *DropKey)
        expect: (_Situation1)
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (the holds of *Bot)
        error: true
  - name: deleting what does not hold is harmless
    steps:
      - query: (*Bot has (holds (*Map)))
        expect: (*Bot)
      - query: (do-and-next (a Act with (del-list ((:triple *Bot holds *Key)))))
        expect: (_Situation2)
      - query: (the holds of *Bot)
        expect: (*Map)
  - name: del-list with a set of values
    steps:
      - query: (*Bot has (holds (*Key *Map *Lamp)))
        expect: (*Bot)
      - query: (do-and-next (a Act with (del-list ((:triple *Bot holds (:set *Key *Map))))))
        expect: (_Situation2)
      - query: (the holds of *Bot)
        expect: (*Lamp)
      - query: (the held-by of *Map)
        expect: NIL
  - name: del-list with a path clears the slot
    steps:
      - query: (*Bot has (holds (*Key *Map)) (at (*Dock)))
        expect: (*Bot)
      - query: (do-and-next (a Act with (del-list ((:triple *Bot holds (the holds of *Bot))))))
        expect: (_Situation2)
      - query: (the holds of *Bot)
        expect: NIL
      - query: (the at of *Bot)
        expect: (*Dock)
  - name: del-list through the inverse slot
    steps:
      - query: (*Bot has (holds (*Key *Map)))
        expect: (*Bot)
      - query: (do-and-next (a Act with (del-list ((:triple *Key held-by *Bot)))))
        expect: (_Situation2)
      - query: (the holds of *Bot)
        expect: (*Map)
  - name: del-list of a number and of a string
    steps:
      - query: (*Bot has (level (3)) (holds ("note" "card")))
        expect: (*Bot)
      - query: (do-and-next (a Act with (del-list ((:triple *Bot level 3) (:triple *Bot holds "note")))))
        expect: (_Situation2)
      - query: (the level of *Bot)
        expect: NIL
      - query: (the holds of *Bot)
        expect: ("card")
  - name: del-list of an anonymous value
    steps:
      - query: (*Bot has (holds ((a Tool) (a Map))))
        expect: (*Bot)
      - query: (do-and-next (a Drop with (who (*Bot)) (what ((the Tool holds of *Bot)))))
        expect: (_Situation4)
      - query: (the holds of *Bot)
        expect: (_Map3)
  - name: a value held in *Global cannot be deleted
    steps:
      - query: (in-situation *Global (*Bot has (holds (*Key))))
        expect: (*Bot)
      - query: (do-and-next *DropKey)
        expect: (_Situation1)
      - query: (the holds of *Bot)
        error: true
  - name: a value that a rule derives cannot be deleted
    steps:
      - query: (in-situation *Global (every Robot has (holds (*Key))))
        expect: (Robot)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (do-and-next (a Act with (del-list ((:triple *Bot holds *Key)))))
        expect: (_Situation2)
      - query: (the holds of *Bot)
        error: true
  - name: a constraint in a del-list is an error
    steps:
      - query: (do (a Act with (del-list ((:triple *Bot holds (mustnt-be-a Tool))))))
        error: true
  - name: a constraint in an ncs-list is an error
    steps:
      - query: (do (a Act with (ncs-list ((:triple *Bot holds (<> *Key))))))
        error: true
  - name: a list member that is no triple is an error
    steps:
      - query: (do (a Act with (add-list (*Key))))
        error: true
  - name: an effect on a missing frame is an error
    steps:
      - query: (do (a Go with (where-to (*Yard))))
        error: true
  - name: an effect with a missing value is skipped
    steps:
      - query: (*Bot has (holds (*Map)))
        expect: (*Bot)
      - query: (do-and-next (a Take with (who (*Bot))))
        expect: (_Situation2)
      - query: (the holds of *Bot)
        expect: (*Map)
  - name: adding a single value replaces the old one, inverse included
    steps:
      - query: (*Bot has (at (*Dock)))
        expect: (*Bot)
      - query: (*Tin has (at (*Dock)))
        expect: (*Tin)
      - query: (do-and-next *GoYard)
        expect: (_Situation1)
      - query: (the site-of of *Dock)
        expect: (*Tin)
      - query: (the site-of of *Yard)
        expect: (*Bot)
      - query: (the at of *Bot)
        expect: (*Yard)
  - name: adding the single value that already holds
    steps:
      - query: (*Bot has (at (*Yard)))
        expect: (*Bot)
      - query: (do-and-next *GoYard)
        expect: (_Situation1)
      - query: (the at of *Bot)
        expect: (*Yard)
      - query: (the site-of of *Yard)
        expect: (*Bot)
  - name: adding a single value keeps an anonymous old one apart
    steps:
      - query: (*Bot has (at ((a Place))))
        expect: (*Bot)
      - query: (the at of *Bot)
        expect: (_Place1)
      - query: (do-and-next *GoYard)
        expect: (_Situation2)
      - query: (the at of *Bot)
        expect: (*Yard)
      - query: (in-situation *S0 (the at of *Bot))
        expect: (_Place1)
  - name: adding two values to a single-valued slot is an error
    steps:
      - query: (do (a Act with (add-list ((:triple *Bot at (:set *Dock *Yard))))))
        error: true
  - name: adding and deleting the same fact
    steps:
      - query: (do-and-next (a Act with (add-list ((:triple *Bot holds *Key))) (del-list ((:triple *Bot holds *Key)))))
        expect: (_Situation2)
      - query: (the holds of *Bot)
        error: true
  - name: add-list with a set of values
    steps:
      - query: (*Bot has (holds (*Lamp)))
        expect: (*Bot)
      - query: (do-and-next (a Act with (add-list ((:triple *Bot holds (:set *Key *Map))))))
        expect: (_Situation2)
      - query: (the holds of *Bot)
        expect: (*Lamp *Key *Map)
  - name: add-list with an existential creates an instance
    steps:
      - query: (do-and-next (a Act with (add-list ((:triple *Bot holds (a Tool with (serial (7))))))))
        expect: (_Situation2)
      - query: (the holds of *Bot)
        expect: (_Tool3)
      - query: (the serial of (the holds of *Bot))
        expect: (7)
      - query: (in-situation *S0 (the holds of *Bot))
        expect: NIL
  - name: the fluents of an added existential belong to the old situation
    steps:
      - query: (do-and-next (a Act with (add-list ((:triple *Bot holds (a Tool with (glow (*Red)) (level (2))))))))
        expect: (_Situation2)
      - query: (the holds of *Bot)
        expect: (_Tool3)
      - query: (the level of _Tool3)
        expect: (2)
      - query: (the glow of _Tool3)
        expect: NIL
      - query: (in-situation *S0 (the glow of _Tool3))
        expect: (*Red)
  - name: an added existential unifies with a projected value of its class
    steps:
      - query: (*Bot has (holds ((a Tool))))
        expect: (*Bot)
      - query: (do-and-next (a Act with (add-list ((:triple *Bot holds (a Tool))))))
        expect: (_Situation2)
      - query: (the number of (the holds of *Bot))
        expect: (1)
  - name: an effect on a plain fluent lasts one situation
    steps:
      - query: (do-and-next (a Act with (add-list ((:triple *Bot noise *Beep)))))
        expect: (_Situation2)
      - query: (the noise of *Bot)
        expect: (*Beep)
      - query: (next-situation)
        expect: (_Situation3)
      - query: (the noise of *Bot)
        expect: NIL
  - name: an effect on a non-fluent holds at all times
    steps:
      - query: (do (a Act with (add-list ((:triple *Bot serial 7)))))
        expect: (_Situation2)
      - query: (the serial of *Bot)
        expect: (7)
      - query: (in-situation *Global (the serial of *Bot))
        expect: (7)
  - name: an effect on instance-of holds at all times
    steps:
      - query: (do (a Act with (add-list ((:triple *Bot instance-of Hero)))))
        expect: (_Situation2)
      - query: (*Bot isa Hero)
        expect: (t)
      - query: (in-situation *Global (the instances of Hero))
        expect: (*Bot)
  - name: effects are computed in the old situation
    steps:
      - query: (*Bot has (at (*Dock)))
        expect: (*Bot)
      - query: (*Tin has (at (*Yard)))
        expect: (*Tin)
      - query: (do-and-next (a Swap with (add-list ((:triple *Bot at (the at of *Tin)) (:triple *Tin at (the at of *Bot))))))
        expect: (_Situation2)
      - query: (the at of *Bot)
        expect: (*Yard)
      - query: (the at of *Tin)
        expect: (*Dock)
      - query: (the site-of of *Dock)
        expect: (*Tin)
  - name: a counter
    steps:
      - query: (*Bot has (level (0)))
        expect: (*Bot)
      - query: (do-and-next (a Charge))
        expect: (_Situation2)
      - query: (do-and-next (a Charge))
        expect: (_Situation4)
      - query: (do-and-next (a Charge))
        expect: (_Situation6)
      - query: (the level of *Bot)
        expect: (3)
  - name: a conditional effect follows the situation it is done in
    steps:
      - query: (in-situation *Global (every Toggle has (add-list ((if ((the level of *Lamp) = *On) then (:triple *Lamp level *Off) else (:triple *Lamp level *On))))))
        expect: (Toggle)
      - query: (*Flip has (instance-of (Toggle)))
        expect: (*Flip)
      - query: (*Lamp has (level (*On)))
        expect: (*Lamp)
      - query: (do-and-next *Flip)
        expect: (_Situation1)
      - query: (the level of *Lamp)
        expect: (*Off)
      - query: (do-and-next *Flip)
        expect: (_Situation2)
      - query: (the level of *Lamp)
        expect: (*On)
      - query: (in-situation *S0 (the add-list of *Flip))
        expect: ((:triple *Lamp level *Off))
  - name: quantified effects
    steps:
      - query: (*Bot has (at (*Dock)) (holds (*Key *Map)))
        expect: (*Bot)
      - query: |-
          (do-and-next (a Act with
            (del-list ((forall (the holds of *Bot) (:triple *Bot holds It))))
            (add-list ((forall (the holds of *Bot) (:triple It at (the at of *Bot)))))))
        expect: (_Situation2)
      - query: (the holds of *Bot)
        expect: NIL
      - query: (the site-of of *Dock)
        expect: (*Bot *Key *Map)
  - name: the lists of all classes of an action are appended
    steps:
      - query: (in-situation *Global (every Grab has (add-list ((:triple (the who of Self) noise *Grunt)))))
        expect: (Grab)
      - query: (Grab has (superclasses (Take)))
        expect: (Grab)
      - query: (a Grab with (who (*Bot)) (what (*Key)) (add-list ((:triple *Bot at *Dock))))
        expect: (_Grab1)
      - query: (the add-list of _Grab1)
        expect: ((:triple *Bot at *Dock) (:triple *Bot noise *Grunt) (:triple *Bot holds *Key))
      - query: (do-and-next _Grab1)
        expect: (_Situation2)
      - query: (:set (the holds of *Bot) (the noise of *Bot) (the at of *Bot))
        expect: (*Key *Grunt *Dock)
  - name: lists stated in a situation are not carried to the next
    steps:
      - query: (*Odd has (add-list ((:triple *Bot noise *Beep))))
        expect: (*Odd)
      - query: (do-and-next *Odd)
        expect: (_Situation1)
      - query: (the noise of *Bot)
        expect: (*Beep)
      - query: (the add-list of *Odd)
        expect: NIL
      - query: (do-and-next *Odd)
        expect: (_Situation2)
      - query: (the noise of *Bot)
        expect: NIL
  - name: a role that is a plain fluent is gone after the action
    steps:
      - query: (do-and-next (a Act with (doer (*Bot)) (who (*Bot))))
        expect: (_Situation2)
      - query: (the doer of (thelast Act))
        expect: NIL
      - query: (the who of (thelast Act))
        expect: (*Bot)
      - query: (in-situation *S0 (the doer of (thelast Act)))
        expect: (*Bot)

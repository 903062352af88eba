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
  - name: do-concurrently puts all effects in one situation
    steps:
      - query: (do-concurrently (:set *TakeKey *TakeMap *GoYard))
        expect: (_Situation1)
      - query: (curr-situation)
        expect: (*S0)
      - query: (in-situation _Situation1 (the holds of *Bot))
        expect: (*Key *Map)
      - query: (in-situation _Situation1 (the at of *Bot))
        expect: (*Yard)
      - query: (the prev-situation of _Situation1)
        expect: ((:args *S0 *TakeKey) (:args *S0 *TakeMap) (:args *S0 *GoYard))
  - name: 'do-concurrently-and-next'
    steps:
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (do-concurrently-and-next (:set *DropKey *TakeMap))
        expect: (_Situation1)
      - query: (curr-situation)
        expect: (_Situation1)
      - query: (the holds of *Bot)
        expect: (*Map)
  - name: concurrent actions all read the old situation
    steps:
      - query: (*Bot has (level (1)))
        expect: (*Bot)
      - query: (do-concurrently-and-next (:set (a Charge) (a Charge)))
        expect: (_Situation3)
      - query: (the level of *Bot)
        expect: (2)
  - name: do-concurrently with a given next situation
    steps:
      - query: (do-concurrently (:set *TakeKey *GoYard) *S1)
        expect: (*S1)
      - query: (curr-situation)
        expect: (*S0)
      - query: (in-situation *S1 (:set (the holds of *Bot) (the at of *Bot)))
        expect: (*Key *Yard)
  - name: do-concurrently-and-next with a given next situation
    steps:
      - query: (do-concurrently-and-next (:set *TakeKey *TakeMap) *S1)
        expect: (*S1)
      - query: (curr-situation)
        expect: (*S1)
      - query: (the holds of *Bot)
        expect: (*Key *Map)
  - name: a refused concurrent action is skipped
    steps:
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (do-concurrently-and-next (:set *TakeMap *TakeKey *GoYard))
        expect: (_Situation1)
      - query: (the2 prev-situation of (curr-situation))
        expect: (*TakeMap *GoYard)
  - name: concurrent effects that clash are an error
    steps:
      - query: (do-concurrently-and-next (:set *GoYard (a Go with (who (*Bot)) (where-to (*Dock)))))
        expect: (_Situation2)
      - query: (the at of *Bot)
        error: true
  - name: do-script does the actions in order
    steps:
      - query: (*Job has (actions (*TakeKey *GoYard *TakeMap *DropKey)))
        expect: (*Job)
      - query: (do-script *Job)
        expect: (_Situation1 _Situation2 _Situation3 _Situation4)
      - query: (curr-situation)
        expect: (_Situation4)
      - query: (the holds of *Bot)
        expect: (*Map)
      - query: (in-situation _Situation2 (the holds of *Bot))
        expect: (*Key)
      - query: (the2 prev-situation of _Situation3)
        expect: (*TakeMap)
  - name: do-script goes on after a refused action
    steps:
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (*Job has (actions (*TakeKey *TakeMap)))
        expect: (*Job)
      - query: (do-script *Job)
        expect: (_Situation1)
      - query: (the holds of *Bot)
        expect: (*Key *Map)
  - name: do-script with inherited actions
    steps:
      - query: (every Errand has (actions ((a Go with (who ((the who of Self))) (where-to (*Shop))) (a Take with (who ((the who of Self))) (what (*Milk))) (a Go with (who ((the who of Self))) (where-to (*Home))))))
        expect: (Errand)
      - query: (do-script (a Errand with (who (*Tin))))
        expect: (_Situation5 _Situation6 _Situation7)
      - query: (the at of *Tin)
        expect: (*Home)
      - query: (the holds of *Tin)
        expect: (*Milk)
  - name: do-script of an event that is its own action
    steps:
      - query: (every Take has (actions (Self)))
        expect: (Take)
      - query: (do-script *TakeKey)
        expect: (_Situation1)
      - query: (the holds of *Bot)
        expect: (*Key)
  - name: do-script with no actions
    steps:
      - query: (do-script *Job)
        expect: NIL
      - query: (curr-situation)
        expect: (*S0)
  - name: do-plan follows next-event
    steps:
      - query: (next-event has (fluent-status (*Non-Fluent)))
        expect: (next-event)
      - query: (next-event-test has (fluent-status (*Non-Fluent)))
        expect: (next-event-test)
      - query: (*Job has (first-subevent (*TakeKey)))
        expect: (*Job)
      - query: (*TakeKey has (next-event (*GoYard)))
        expect: (*TakeKey)
      - query: (*GoYard has (next-event (*TakeMap)))
        expect: (*GoYard)
      - query: (do-plan *Job)
        expect: (_Situation3)
      - query: (curr-situation)
        expect: (_Situation3)
      - query: (the holds of *Bot)
        expect: (*Key *Map)
      - query: (the2 prev-situation of (curr-situation))
        expect: (*TakeMap)
  - name: do-plan branches on next-event-test, evaluated after the event
    steps:
      - query: (next-event has (fluent-status (*Non-Fluent)))
        expect: (next-event)
      - query: (next-event-test has (fluent-status (*Non-Fluent)))
        expect: (next-event-test)
      - query: (*Job has (first-subevent (*TakeKey)))
        expect: (*Job)
      - query: (*TakeKey has (next-event-test ('((the holds of *Bot) includes *Key))) (next-event ((:args t *GoYard) (:args NIL *TakeMap))))
        expect: (*TakeKey)
      - query: (do-plan *Job)
        expect: (_Situation2)
      - query: (the at of *Bot)
        expect: (*Yard)
      - query: (the holds of *Bot)
        expect: (*Key)
  - name: do-plan loops until its test fails
    steps:
      - query: (next-event has (fluent-status (*Non-Fluent)))
        expect: (next-event)
      - query: (next-event-test has (fluent-status (*Non-Fluent)))
        expect: (next-event-test)
      - query: (*Bot has (level (0)))
        expect: (*Bot)
      - query: (*Job has (first-subevent (*Step)))
        expect: (*Job)
      - query: (*Step has (instance-of (Charge)) (next-event-test ('((the level of *Bot) < 4))) (next-event ((:args t *Step) (:args NIL *GoYard))))
        expect: (*Step)
      - query: (do-plan *Job)
        expect: (_Situation5)
      - query: (the level of *Bot)
        expect: (4)
      - query: (the at of *Bot)
        expect: (*Yard)
      - query: (the number of (the instances of Situation))
        expect: (7)
  - name: do-plan stops when no branch matches
    steps:
      - query: (next-event has (fluent-status (*Non-Fluent)))
        expect: (next-event)
      - query: (next-event-test has (fluent-status (*Non-Fluent)))
        expect: (next-event-test)
      - query: (*Job has (first-subevent (*GoYard)))
        expect: (*Job)
      - query: (*GoYard has (next-event-test ('(the at of *Bot))) (next-event ((:args *Dock *TakeKey) (:args *Shop *TakeMap))))
        expect: (*GoYard)
      - query: (do-plan *Job)
        expect: (_Situation1)
      - query: (the2 prev-situation of (curr-situation))
        expect: (*GoYard)
  - name: do-plan with a conditional next-event that is a fluent
    steps:
      - query: (in-situation *Global (*Step has (instance-of (Charge)) (next-event ((if ((the level of *Bot) < 3) then *Step else *TakeKey)))))
        expect: (*Step)
      - query: (*Bot has (level (0)))
        expect: (*Bot)
      - query: (*Job has (first-subevent (*Step)))
        expect: (*Job)
      - query: (do-plan *Job)
        expect: (_Situation4)
      - query: (the level of *Bot)
        expect: (3)
      - query: (the holds of *Bot)
        expect: (*Key)
  - name: do-plan needs a first-subevent
    steps:
      - query: (do-plan *Job)
        error: true
  - name: do-plan rejects two next events
    steps:
      - query: (next-event has (fluent-status (*Non-Fluent)))
        expect: (next-event)
      - query: (next-event-test has (fluent-status (*Non-Fluent)))
        expect: (next-event-test)
      - query: (*Job has (first-subevent (*GoYard)))
        expect: (*Job)
      - query: (*GoYard has (next-event (*TakeKey *TakeMap)))
        expect: (*GoYard)
      - query: (do-plan *Job)
        error: true
  - name: do-plan rejects branches without a test
    steps:
      - query: (next-event has (fluent-status (*Non-Fluent)))
        expect: (next-event)
      - query: (next-event-test has (fluent-status (*Non-Fluent)))
        expect: (next-event-test)
      - query: (*Job has (first-subevent (*GoYard)))
        expect: (*Job)
      - query: (*GoYard has (next-event ((:args t *TakeKey))))
        expect: (*GoYard)
      - query: (do-plan *Job)
        error: true
  - name: do-plan rejects a test without branches
    steps:
      - query: (next-event has (fluent-status (*Non-Fluent)))
        expect: (next-event)
      - query: (next-event-test has (fluent-status (*Non-Fluent)))
        expect: (next-event-test)
      - query: (*Job has (first-subevent (*GoYard)))
        expect: (*Job)
      - query: (*GoYard has (next-event-test ('t)) (next-event (*TakeKey)))
        expect: (*GoYard)
      - query: (do-plan *Job)
        error: true
  - name: do-plan with a refused event
    steps:
      - query: (next-event has (fluent-status (*Non-Fluent)))
        expect: (next-event)
      - query: (next-event-test has (fluent-status (*Non-Fluent)))
        expect: (next-event-test)
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (*Job has (first-subevent (*TakeKey)))
        expect: (*Job)
      - query: (*TakeKey has (next-event (*GoYard)))
        expect: (*TakeKey)
      - query: (do-plan *Job)
        error: true
  - name: effects do not trigger classification
    steps:
      - query: (in-situation *Global (every Outside has-definition (instance-of (Robot)) (at (*Yard))))
        expect: (Outside)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (do-and-next *GoYard)
        expect: (_Situation1)
      - query: (the instance-of of *Bot)
        expect: (Robot)
      - query: (*Bot has (at (*Yard)))
        expect: (*Bot)
      - query: (the instance-of of *Bot)
        expect: (Outside Robot)
  - name: an action made inside do is not classified
    steps:
      - query: (in-situation *Global (every Key-Take has-definition (instance-of (Take)) (what (*Key))))
        expect: (Key-Take)
      - query: (in-situation *Global (every Key-Take has (add-list ((:triple *Bot noise *Jingle)))))
        expect: (Key-Take)
      - query: (in-situation (do (a Take with (who (*Bot)) (what (*Key)))) (the noise of *Bot))
        expect: NIL
      - query: (a Take with (who (*Bot)) (what (*Key)))
        expect: '(_Take3 #|"a Key-Take&Take"|#)'
      - query: (in-situation (do _Take3) (the noise of *Bot))
        expect: (*Jingle)
  - name: in-every-situation runs in the situation that an action makes
    steps:
      - query: (in-every-situation Situation (*Clock has (noise (*Tick))))
        expect: (Situation)
      - query: (do-and-next *TakeKey)
        expect: (_Situation1)
      - query: (the noise of *Clock)
        expect: (*Tick)
  - name: a ramification follows the action
    steps:
      - query: (in-situation *Global (every Thing has (whereabouts ((the at of (the held-by of Self))))))
        expect: (Thing)
      - query: (*Bot has (at (*Dock)))
        expect: (*Bot)
      - query: (do-and-next *TakeKey)
        expect: (_Situation1)
      - query: (the whereabouts of *Key)
        expect: (*Dock)
      - query: (do-and-next *GoYard)
        expect: (_Situation2)
      - query: (the whereabouts of *Key)
        expect: (*Yard)
      - query: (do-and-next *DropKey)
        expect: (_Situation3)
      - query: (the whereabouts of *Key)
        expect: NIL
  - name: a reified state made by one action and defeated by another
    steps:
      - query: (subject has (inverse (subject-of)) (fluent-status (*Inertial-Fluent)))
        expect: (subject)
      - query: (outcome has (fluent-status (*Non-Fluent)))
        expect: (outcome)
      - query: (in-situation *Global (every Shut has (outcome ((a Be-Shut))) (pcs-list ((:triple (the what of Self) subject-of (mustnt-be-a Be-Shut)))) (add-list ((:triple (the outcome of Self) subject (the what of Self))))))
        expect: (Shut)
      - query: (in-situation *Global (every Unshut has (defeats ((the Be-Shut subject-of of (the what of Self)))) (pcs-list ((:triple (the what of Self) subject-of (a Be-Shut)))) (del-list ((forall (the defeats of Self) (:triple It subject (the what of Self)))))))
        expect: (Unshut)
      - query: (do-and-next (a Shut with (what (*Gate))))
        expect: (_Situation2)
      - query: (the subject-of of *Gate)
        expect: (_Be-Shut3)
      - query: (do-and-next (a Shut with (what (*Gate))))
        expect: NIL
      - query: (do-and-next (a Unshut with (what (*Gate))))
        expect: (_Situation6)
      - query: (the subject-of of *Gate)
        expect: NIL
      - query: (try-do (a Unshut with (what (*Gate))))
        expect: NIL
  - name: an assumed state is defeated by the action that assumed it
    steps:
      - query: (subject has (inverse (subject-of)) (fluent-status (*Inertial-Fluent)))
        expect: (subject)
      - query: (in-situation *Global (every Unshut has (defeats ((the Be-Shut subject-of of (the what of Self)))) (pcs-list ((:triple (the what of Self) subject-of (a Be-Shut)))) (del-list ((forall (the defeats of Self) (:triple It subject (the what of Self)))))))
        expect: (Unshut)
      - query: (do-and-next (a Unshut with (what (*Gate))))
        expect: (_Situation3)
      - query: (the subject-of of *Gate)
        expect: NIL
      - query: (in-situation *S0 (the subject-of of *Gate))
        expect: (_Be-Shut2)
  - name: a comment tag inside a triple is ignored
    steps:
      - query: (in-situation *Global (every Hop has (pcs-list ((:triple *Bot holds (mustnt-be-a Tool) [Hop-1]))) (add-list ((:triple *Bot at *Roof [Hop-2])))))
        expect: (Hop)
      - query: (the add-list of (a Hop))
        expect: ((:triple *Bot at *Roof))
      - query: (do-and-next (a Hop))
        expect: (_Situation3)
      - query: (the at of *Bot)
        expect: (*Roof)
  - name: a user-defined list of soft preconditions
    steps:
      - query: (in-situation *Global (every Go has (soft-pcs-list ((if (has-value (the where-to of Self)) then (:triple (the where-to of Self) site-of (mustnt-be-a Guard)))))))
        expect: (Go)
      - query: (*Rex has (instance-of (Guard)) (at (*Yard)))
        expect: (*Rex)
      - query: (the soft-pcs-list of *GoYard)
        expect: ((:triple *Yard site-of (mustnt-be-a Guard)))
      - query: (all-true (the soft-pcs-list of *GoYard))
        expect: NIL
      - query: (do-and-next *GoYard)
        expect: (_Situation1)
      - query: (the site-of of *Yard)
        expect: (*Rex *Bot)
  - name: del-list removes a value that came from a prototype
    steps:
      - query: (global-situation)
        expect: (*Global)
      - query: (a-prototype Robot)
        expect: '(_ProtoRobot1 #|"a Robot"|#)'
      - query: ((the Robot) has (holds ((a Tool) (a Map))))
        expect: '(_ProtoRobot1 #|"a Robot"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (in-situation *S0)
        expect: (*S0)
      - query: (*Tin has (instance-of (Robot)))
        expect: (*Tin)
      - query: (the holds of *Tin)
        expect: (_Tool5 _Map6)
      - query: (do-and-next (a Drop with (who (*Tin)) (what ((the Tool holds of *Tin)))))
        expect: (_Situation8)
      - query: (the holds of *Tin)
        expect: (_Map6)
  - name: an assumed single value feeds the del-list
    steps:
      - query: (do-and-next (a Act with (pcs-list ((:triple *Bot at (a Place)))) (del-list ((:triple *Bot at (the at of *Bot))))))
        expect: (_Situation3)
      - query: (the at of *Bot)
        expect: NIL
      - query: (in-situation *S0)
        expect: (*S0)
      - query: (the at of *Bot)
        expect: (_Place2)
  - name: a one-to-one effect displaces the old partner
    steps:
      - query: (spouse has (inverse (spouse-of)) (cardinality (1-to-1)) (fluent-status (*Inertial-Fluent)))
        expect: (spouse)
      - query: (*Ann has (spouse (*Bob)))
        expect: (*Ann)
      - query: (do-and-next (a Act with (add-list ((:triple *Ann spouse *Cy)))))
        expect: (_Situation2)
      - query: (the spouse of *Ann)
        expect: (*Cy)
      - query: (the spouse-of of *Bob)
        expect: NIL
      - query: (the spouse-of of *Cy)
        expect: (*Ann)
  - name: an effect stated on the multivalued side of a single-valued slot
    steps:
      - query: (*Bot has (at (*Dock)))
        expect: (*Bot)
      - query: (do-and-next (a Act with (add-list ((:triple *Yard site-of *Bot)))))
        expect: (_Situation2)
      - query: (the at of *Bot)
        expect: (*Yard)
      - query: (the site-of of *Yard)
        expect: (*Bot)
  - name: a precondition with a set of values
    steps:
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (try-do (a Act with (pcs-list ((:triple *Bot holds (:set *Key *Map))))))
        expect: NIL
      - query: (do (a Act with (pcs-list ((:triple *Bot holds (:set *Key *Map))))))
        expect: (_Situation3)
      - query: (the holds of *Bot)
        expect: (*Key *Map)
  - name: a precondition on a derived fluent
    steps:
      - query: (in-situation *Global (every Robot has (mood ((if (has-value (the holds of Self)) then *Glad else *Glum)))))
        expect: (Robot)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *Global (every Sing has (pcs-list ((:triple *Bot mood *Glad)))))
        expect: (Sing)
      - query: (try-do (a Sing))
        expect: NIL
      - query: (do-and-next *TakeKey)
        expect: (_Situation2)
      - query: (try-do (a Sing))
        expect: (_Situation4)
  - name: a negated precondition against an anonymous value
    steps:
      - query: (*Bot has (at ((a Place))))
        expect: (*Bot)
      - query: (the at of *Bot)
        expect: (_Place1)
      - query: (do (a Act with (ncs-list ((:triple *Bot at *Dock)))))
        expect: (_Situation3)
      - query: (_Place1 &? *Dock)
        expect: NIL
      - query: (_Place1 &? *Yard)
        expect: (t)
  - name: is-possible is not a form
    steps:
      - query: (is-possible *TakeKey)
        error: true
  - name: a non-fluent value cannot be deleted
    steps:
      - query: (*Bot has (serial (*X9)))
        expect: (*Bot)
      - query: (do (a Act with (del-list ((:triple *Bot serial *X9)))))
        expect: (_Situation2)
      - query: (the serial of *Bot)
        error: true
  - name: a negated precondition on the inverse of a projected value
    steps:
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (next-situation)
        expect: (_Situation1)
      - query: (do (a Act with (ncs-list ((:triple *Key held-by *Bot)))))
        expect: NIL
      - query: (do (a Act with (ncs-list ((:triple *Map held-by *Bot)))))
        expect: (_Situation4)

# Answers recorded from the original KM 2.5.45.
setup: |-
  (at has (instance-of (Slot)) (inverse (site-of)) (cardinality (N-to-1)) (fluent-status (*Inertial-Fluent)))
  (holds has (instance-of (Slot)) (inverse (held-by)) (fluent-status (*Inertial-Fluent)))
  (level has (instance-of (Slot)) (cardinality (N-to-1)) (fluent-status (*Inertial-Fluent)))
  (serial has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
  (*S1 has (instance-of (Situation)))
  (*S2 has (instance-of (Situation)))
  (*S3 has (instance-of (Situation)))
tests:
  - name: a triple evaluates its three parts
    steps:
      - query: (*Bot has (serial (*Key *Map)) (link (holds)) (pal (*Tin)))
        expect: (*Bot)
      - query: (:triple (the pal of *Bot) (the link of *Bot) (the serial of *Bot))
        expect: ((:triple *Tin holds (:set *Key *Map)))
      - query: (:triple *Bot level (1 + 2))
        expect: ((:triple *Bot level 3))
      - query: (:triple *Bot holds (the noise of *Bot))
        expect: ((:triple *Bot holds NIL))
  - name: a triple keeps an existential or a constraint as it is
    steps:
      - query: (:triple *Bot holds (a Tool with (serial (1))))
        expect: ((:triple *Bot holds (a Tool with (serial (1)))))
      - query: (:triple *Bot holds (mustnt-be-a Tool))
        expect: ((:triple *Bot holds (mustnt-be-a Tool)))
      - query: (the all-instances of Tool)
        expect: NIL
  - name: a comparison triple keeps its operands
    steps:
      - query: (:triple (the level of *Bot) > (1 + 2))
        expect: ((:triple (the level of *Bot) > (1 + 2)))
  - name: a triple needs a frame
    steps:
      - query: (:triple (the serial of *Bot) holds *Key)
        error: true
  - name: the parts of a triple
    steps:
      - query: (the1 of (:triple *Bot holds *Key))
        expect: (*Bot)
      - query: (the2 of (:triple *Bot holds *Key))
        expect: (holds)
      - query: (the3 of (:triple *Bot holds *Key))
        expect: (*Key)
      - query: (the instance-of of (:triple *Bot holds *Key))
        expect: (Triple)
  - name: assert is local to the situation
    steps:
      - query: (in-situation *S1 (assert (:triple *Bot holds (:set *Key *Map))))
        expect: (*Bot)
      - query: (in-situation *S1 (the holds of *Bot))
        expect: (*Key *Map)
      - query: (in-situation *S1 (is-true (:triple *Key held-by *Bot)))
        expect: (t)
      - query: (in-situation *S2 (is-true (:triple *Bot holds *Key)))
        expect: NIL
  - name: assert of an existential and of a constraint
    steps:
      - query: (assert (:triple *Bot holds (a Stick)))
        expect: (*Bot)
      - query: (assert (:triple *Bot holds (must-be-a Tool)))
        expect: (*Bot)
      - query: (the holds of *Bot)
        expect: '(_Stick1 #|"a Stick&Tool"|#)'
  - name: assert takes only one triple
    steps:
      - query: (assert (:set (:triple *Bot holds *Key) (:triple *Bot holds *Map)))
        error: true
  - name: is-true asks for inclusion
    steps:
      - query: (*Bot has (holds (*Key *Map)))
        expect: (*Bot)
      - query: (is-true (:triple *Bot holds *Key))
        expect: (t)
      - query: (is-true (:triple *Bot holds (:set *Map *Key)))
        expect: (t)
      - query: (is-true (:triple *Bot holds (:set *Map *Lamp)))
        expect: NIL
      - query: (is-true (:triple *Bot holds *Lamp))
        expect: NIL
  - name: is-true with no value is true
    steps:
      - query: (is-true (:triple *Bot holds (the noise of *Bot)))
        expect: (t)
      - query: (is-true (:triple *Bot holds *Key))
        expect: NIL
  - name: is-true with an existential
    steps:
      - query: (Key has (superclasses (Tool)))
        expect: (Key)
      - query: (*Bot has (holds ((a Key with (serial (7))))))
        expect: (*Bot)
      - query: (is-true (:triple *Bot holds (a Tool)))
        expect: (t)
      - query: (is-true (:triple *Bot holds (a Tool with (serial (7)))))
        expect: (t)
      - query: (is-true (:triple *Bot holds (a Tool with (serial (8)))))
        expect: NIL
      - query: (is-true (:triple *Bot holds (a Map)))
        expect: NIL
  - name: is-true with a constraint
    steps:
      - query: (*Key has (instance-of (Tool)))
        expect: (*Key)
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (is-true (:triple *Bot holds (mustnt-be-a Tool)))
        expect: NIL
      - query: (is-true (:triple *Bot holds (mustnt-be-a Map)))
        expect: (t)
      - query: (is-true (:triple *Bot holds (must-be-a Tool)))
        expect: (t)
      - query: (is-true (:triple *Bot holds (<> *Key)))
        expect: NIL
      - query: (is-true (:triple *Bot holds (<> *Map)))
        expect: (t)
  - name: is-true with comparisons
    steps:
      - query: (*Bot has (level (5)))
        expect: (*Bot)
      - query: (is-true (:triple (the level of *Bot) > 3))
        expect: (t)
      - query: (is-true (:triple (the level of *Bot) <= 3))
        expect: NIL
      - query: (is-true (:triple (the level of *Bot) = 5))
        expect: (t)
      - query: (is-true (:triple (the level of *Bot) /= 5))
        expect: NIL
  - name: is-true uses rules and projection
    steps:
      - query: (every Robot has (pal ((the held-by of *Key))))
        expect: (Robot)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (*Tin has (holds (*Key)))
        expect: (*Tin)
      - query: (next-situation)
        expect: (_Situation1)
      - query: (is-true (:triple *Bot pal *Tin))
        expect: (t)
  - name: is-true takes only one triple
    steps:
      - query: (is-true (:set (:triple *Bot holds *Key) (:triple *Bot holds *Map)))
        error: true
  - name: all-true and some-true
    steps:
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (all-true (:set (:triple *Bot holds *Key) (:triple *Bot holds *Map)))
        expect: NIL
      - query: (some-true (:set (:triple *Bot holds *Key) (:triple *Bot holds *Map)))
        expect: (t)
      - query: (all-true (:triple *Bot holds *Key))
        expect: (t)
      - query: (some-true (:triple *Bot holds *Map))
        expect: NIL
  - name: all-true and some-true of nothing
    steps:
      - query: (all-true (the beliefs of *Bot))
        expect: (t)
      - query: (some-true (the beliefs of *Bot))
        expect: NIL
  - name: a subsituation inherits an instance made for its parent
    steps:
      - query: (*S2 has (supersituations (*S1)))
        expect: (*S2)
      - query: (every Robot has (task ((a Job))))
        expect: (Robot)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (the task of *Bot)
        expect: (_Job1)
      - query: (in-situation *S2)
        expect: (*S2)
      - query: (the task of *Bot)
        expect: (_Job1)
  - name: at-most 1 unifies a projected value with a new one
    steps:
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (*Bot has (holds ((a Tool))))
        expect: (*Bot)
      - query: (next-situation)
        expect: (_Situation1)
      - query: (*Bot has (holds ((a Gift) (at-most 1 Thing))))
        expect: (*Bot)
      - query: (the holds of *Bot)
        expect: '(_Tool2 #|"a Gift&Tool"|#)'
  - name: must-be-a coerces a projected value
    steps:
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (*Bot has (holds ((a Stick))))
        expect: (*Bot)
      - query: (next-situation)
        expect: (_Situation1)
      - query: (*Bot has (holds ((must-be-a Tool))))
        expect: (*Bot)
      - query: (the holds of *Bot)
        expect: '(_Stick2 #|"a Stick&Tool"|#)'
  - name: inherit-with-overrides inside a situation
    steps:
      - query: (noise has (inherit-with-overrides (t)))
        expect: (noise)
      - query: (Drone has (superclasses (Robot)))
        expect: (Drone)
      - query: (every Robot has (noise (*Clank)))
        expect: (Robot)
      - query: (in-situation *S1 (every Drone has (noise (*Whirr))))
        expect: (Drone)
      - query: (in-situation *S1 (the noise of (a Drone)))
        expect: (*Whirr)
      - query: (in-situation *S2 (the noise of (a Drone)))
        expect: (*Clank)
  - name: a definition stated in a situation
    steps:
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (every Loud has-definition (instance-of (Robot)) (noise (*Bang)))
        expect: (Loud)
      - query: (a Robot with (noise (*Bang)))
        expect: '(_Robot1 #|"a Loud&Robot"|#)'
  - name: assertions run when classification adds the class
    steps:
      - query: (Storm has (superclasses (Situation)))
        expect: (Storm)
      - query: (every Storm has-definition (instance-of (Situation)) (serial (*Wet)))
        expect: (Storm)
      - query: (in-every-situation Storm (*Sky has (look (*Dark))))
        expect: (Storm)
      - query: (a Situation with (serial (*Wet)))
        expect: '(_Situation1 #|"a Storm"|#)'
      - query: (in-situation _Situation1 (the look of *Sky))
        expect: (*Dark)
  - name: thelast sees instances made in any situation
    steps:
      - query: (in-situation *S1 (a Robot))
        expect: (_Robot1)
      - query: (in-situation *S2 (thelast Robot))
        expect: (_Robot1)
  - name: unifying two situations with clashing contents is an error
    steps:
      - query: (a Situation)
        expect: (_Situation1)
      - query: (a Situation)
        expect: (_Situation2)
      - query: (in-situation _Situation1 (*Bot has (at (*Dock))))
        expect: (*Bot)
      - query: (in-situation _Situation2 (*Bot has (at (*Yard))))
        expect: (*Bot)
      - query: (_Situation1 == _Situation2)
        error: true
  - name: a definition that classified an instance binds its later situations
    steps:
      - query: (every Docked has-definition (instance-of (Robot)) (at (*Dock)))
        expect: (Docked)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1 (*Bot has (at (*Dock))))
        expect: (*Bot)
      - query: (in-situation *S2 (the at of *Bot))
        expect: (*Dock)
      - query: (in-situation *S3 (*Bot has (at (*Yard))))
        expect: (*Bot)
      - query: (in-situation *S3 (the at of *Bot))
        error: true
  - name: del-list removes a value that was cloned in *Global
    steps:
      - query: (a-prototype Robot)
        expect: '(_ProtoRobot1 #|"a Robot"|#)'
      - query: ((the Robot) has (serial ((a Tag))) (holds ((a Tool))) (noise (*Beep)))
        expect: '(_ProtoRobot1 #|"a Robot"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*Tin has (instance-of (Robot)))
        expect: (*Tin)
      - query: (the serial of *Tin)
        expect: (_Tag5)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (the holds of *Tin)
        expect: (_Tool6)
      - query: (do-and-next (a Act with (del-list ((:triple *Tin holds (the holds of *Tin))))))
        expect: (_Situation8)
      - query: (the holds of *Tin)
        expect: NIL
      - query: (the noise of *Tin)
        expect: (*Beep)
      - query: (in-situation *S2)
        expect: (*S2)
      - query: (the holds of *Tin)
        expect: (_Tool6)
  - name: cloning in *Global is an error once situations are in use
    steps:
      - query: (a-prototype Robot)
        expect: '(_ProtoRobot1 #|"a Robot"|#)'
      - query: ((the Robot) has (serial ((a Tag))))
        expect: '(_ProtoRobot1 #|"a Robot"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*Tin has (instance-of (Robot)))
        expect: (*Tin)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (global-situation)
        expect: (*Global)
      - query: (the serial of *Tin)
        error: true

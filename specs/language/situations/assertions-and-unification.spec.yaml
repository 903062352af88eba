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
  - name: assertions run once, in the new situation
    steps:
      - query: (a Situation with (assertions ('(*Bot has (noise (*Beep))) '(*Bot has (holds (*Key))))))
        expect: (_Situation1)
      - query: (curr-situation)
        expect: (*Global)
      - query: (in-situation _Situation1 (the noise of *Bot))
        expect: (*Beep)
      - query: (in-situation _Situation1 (the holds of *Bot))
        expect: (*Key)
      - query: (in-situation *S1 (the noise of *Bot))
        expect: NIL
  - name: assertions added to a named situation
    steps:
      - query: (*S1 has (assertions ('(*Bot has (noise (*Beep))))))
        expect: (*S1)
      - query: (in-situation *S1 (the noise of *Bot))
        expect: (*Beep)
      - query: (in-situation *S2 (the noise of *Bot))
        expect: NIL
  - name: an unquoted assertion is an error
    steps:
      - query: (a Situation with (assertions (*Bot)))
        error: true
  - name: assertions on an ordinary class run in the current situation
    steps:
      - query: (every Siren has (assertions ('(*Town has (noise (*Wail))))))
        expect: (Siren)
      - query: (in-situation *S1 (a Siren))
        expect: (_Siren1)
      - query: (in-situation *S1 (the noise of *Town))
        expect: (*Wail)
      - query: (in-situation *S2 (the noise of *Town))
        expect: NIL
  - name: in-every-situation applies to subclasses and named instances
    steps:
      - query: (Storm has (superclasses (Situation)))
        expect: (Storm)
      - query: (Gale has (superclasses (Storm)))
        expect: (Gale)
      - query: (in-every-situation Storm (*Sky has (look (*Dark))))
        expect: (Storm)
      - query: (in-every-situation Gale (*Sky has (noise (*Howl))))
        expect: (Gale)
      - query: (*Monday has (instance-of (Gale)))
        expect: (*Monday)
      - query: (in-situation *Monday (:set (the look of *Sky) (the noise of *Sky)))
        expect: (*Dark *Howl)
      - query: (in-situation (a Storm) (:set (the look of *Sky) (the noise of *Sky)))
        expect: (*Dark)
  - name: in-every-situation leaves existing situations alone
    steps:
      - query: (in-every-situation Situation (*Sky has (look (*Blue))))
        expect: (Situation)
      - query: (in-situation *S1 (the look of *Sky))
        expect: NIL
      - query: (new-situation)
        expect: (_Situation1)
      - query: (the look of *Sky)
        expect: (*Blue)
      - query: (next-situation)
        expect: (_Situation2)
      - query: (the look of *Sky)
        expect: (*Blue)
  - name: TheSituation and Self inside in-every-situation
    steps:
      - query: (Storm has (superclasses (Situation)))
        expect: (Storm)
      - query: (in-every-situation Storm (every Boat has (plight ((:seq Self TheSituation)))))
        expect: (Storm)
      - query: (*Ark has (instance-of (Boat)))
        expect: (*Ark)
      - query: (*Monday has (instance-of (Storm)))
        expect: (*Monday)
      - query: (in-situation *Monday (the plight of *Ark))
        expect: ((:seq *Ark *Monday))
      - query: (in-situation *S1 (the plight of *Ark))
        expect: NIL
  - name: two in-every-situation statements on one class both run
    steps:
      - query: (Storm has (superclasses (Situation)))
        expect: (Storm)
      - query: (in-every-situation Storm (*Sky has (look (*Dark))))
        expect: (Storm)
      - query: (in-every-situation Storm (*Sea has (look (*Rough))))
        expect: (Storm)
      - query: (in-situation (a Storm))
        expect: (_Storm1)
      - query: (the look of (:set *Sky *Sea))
        expect: (*Dark *Rough)
  - name: in-every-situation needs a class of situations
    steps:
      - query: (in-every-situation Robot (*Sky has (look (*Dark))))
        error: true
  - name: unification merges the facts of every situation
    steps:
      - query: (a Robot)
        expect: (_Robot1)
      - query: (a Robot)
        expect: (_Robot2)
      - query: (in-situation *S1 (_Robot1 has (noise (*Beep))))
        expect: (_Robot1)
      - query: (in-situation *S2 (_Robot2 has (noise (*Buzz))))
        expect: (_Robot2)
      - query: (in-situation *S3 (_Robot1 == _Robot2))
        expect: (_Robot1)
      - query: (in-situation *S1 (the noise of _Robot2))
        expect: (*Beep)
      - query: (in-situation *S2 (the noise of _Robot1))
        expect: (*Buzz)
      - query: (in-situation *S2 (the noise-of of *Buzz))
        expect: (_Robot1)
  - name: unification fails on a clash in another situation
    steps:
      - query: (a Robot)
        expect: (_Robot1)
      - query: (a Robot)
        expect: (_Robot2)
      - query: (in-situation *S2)
        expect: (*S2)
      - query: (_Robot1 &? _Robot2)
        expect: (t)
      - query: (in-situation *S1 (:set (_Robot1 has (at (*Dock))) (_Robot2 has (at (*Yard)))))
        expect: (_Robot1 _Robot2)
      - query: (_Robot1 &? _Robot2)
        expect: NIL
      - query: (_Robot1 == _Robot2)
        error: true
  - name: different values in different situations do not clash
    steps:
      - query: (a Robot)
        expect: (_Robot1)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1 (_Robot1 has (at (*Dock))))
        expect: (_Robot1)
      - query: (in-situation *S2 (*Bot has (at (*Yard))))
        expect: (*Bot)
      - query: (in-situation *S2 (_Robot1 & *Bot))
        expect: (*Bot)
      - query: (in-situation *S1 (the at of *Bot))
        expect: (*Dock)
      - query: (in-situation *S2 (the at of *Bot))
        expect: (*Yard)
  - name: a global value clashes with a local one in unification
    steps:
      - query: (a Robot with (at (*Dock)))
        expect: (_Robot1)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (a Robot with (at (*Yard)))
        expect: (_Robot2)
      - query: (a Robot with (at (*Dock)))
        expect: (_Robot3)
      - query: (_Robot1 &? _Robot2)
        expect: NIL
      - query: (_Robot1 &? _Robot3)
        expect: (t)
  - name: unifying two situations merges their contents
    steps:
      - query: (a Situation)
        expect: (_Situation1)
      - query: (a Situation)
        expect: (_Situation2)
      - query: (in-situation _Situation1 (*Bot has (noise (*Beep))))
        expect: (*Bot)
      - query: (in-situation _Situation2 (*Bot has (holds (*Key))))
        expect: (*Bot)
      - query: (_Situation1 == _Situation2)
        expect: (_Situation1)
      - query: (in-situation _Situation1 (the holds of *Bot))
        expect: (*Key)
      - query: (in-situation _Situation2 (the noise of *Bot))
        expect: (*Beep)
  - name: naming the current situation by unification
    steps:
      - query: (new-situation)
        expect: (_Situation1)
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: ((curr-situation) == *Start)
        expect: (*Start)
      - query: (curr-situation)
        expect: (*Start)
      - query: (next-situation)
        expect: (_Situation2)
      - query: (the holds of *Bot)
        expect: (*Key)
      - query: (the1 prev-situation of (curr-situation))
        expect: (*Start)
      - query: (in-situation *Start (the holds of *Bot))
        expect: (*Key)
  - name: classification in a situation is global and permanent
    steps:
      - query: (every Docked has-definition (instance-of (Robot)) (at (*Dock)))
        expect: (Docked)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (*Bot has (at (*Dock)))
        expect: (*Bot)
      - query: (*Bot isa Docked)
        expect: (t)
      - query: (next-situation)
        expect: (_Situation1)
      - query: (*Bot has (at (*Yard)))
        expect: (*Bot)
      - query: (*Bot isa Docked)
        expect: (t)
      - query: (in-situation *S2 (the instance-of of *Bot))
        expect: (Docked Robot)
  - name: classification sees projected values
    steps:
      - query: (every Ready has-definition (instance-of (Robot)) (at (*Dock)) (holds (*Key)))
        expect: (Ready)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (*Bot has (at (*Dock)))
        expect: (*Bot)
      - query: (*Bot isa Ready)
        expect: NIL
      - query: (next-situation)
        expect: (_Situation1)
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (*Bot isa Ready)
        expect: (t)
  - name: facts from unrelated situations do not add up to a classification
    steps:
      - query: (every Ready has-definition (instance-of (Robot)) (at (*Dock)) (holds (*Key)))
        expect: (Ready)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1 (*Bot has (at (*Dock))))
        expect: (*Bot)
      - query: (in-situation *S2 (*Bot has (holds (*Key))))
        expect: (*Bot)
      - query: (the instance-of of *Bot)
        expect: (Robot)
  - name: once situations are in use a fluent does not classify in *Global
    steps:
      - query: (every Docked has-definition (instance-of (Robot)) (at (*Dock)))
        expect: (Docked)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (global-situation)
        expect: (*Global)
      - query: (a Robot)
        expect: (_Robot1)
      - query: (a Robot with (at (*Dock)))
        expect: (_Robot2)
  - name: searching by description uses the current situation
    steps:
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (*Tin has (instance-of (Robot)))
        expect: (*Tin)
      - query: (in-situation *S1 (:set (*Bot has (at (*Dock))) (*Tin has (at (*Yard)))))
        expect: (*Bot *Tin)
      - query: (in-situation *S2 (:set (*Bot has (at (*Yard))) (*Tin has (at (*Yard)))))
        expect: (*Bot *Tin)
      - query: (in-situation *S1 (the Robot with (at (*Yard))))
        expect: (*Tin)
      - query: (in-situation *S2 (every Robot with (at (*Yard))))
        expect: (*Tin *Bot)
      - query: (in-situation *S1 (*Bot is '(a Robot with (at (*Dock)))))
        expect: (t)
      - query: (in-situation *S2 (*Bot is '(a Robot with (at (*Dock)))))
        expect: NIL
  - name: quantifying over situations
    steps:
      - query: (in-situation *S1 (*Bot has (level (1))))
        expect: (*Bot)
      - query: (in-situation *S2 (*Bot has (level (5))))
        expect: (*Bot)
      - query: (in-situation *S3 (*Bot has (level (9))))
        expect: (*Bot)
      - query: (allof (the instances of Situation) where (in-situation It ((the level of *Bot) > 2)))
        expect: (*S2 *S3)
      - query: (forall (the instances of Situation) (in-situation It (the level of *Bot)))
        expect: (1 5 9)
      - query: (allof (the instances of Situation) must (in-situation It ((the level of *Bot) > 0)))
        expect: (t)
  - name: a prototype is cloned inside a situation
    steps:
      - query: (a-prototype Robot)
        expect: '(_ProtoRobot1 #|"a Robot"|#)'
      - query: ((the Robot) has (holds ((a Tool))) (serial ((a Tag))))
        expect: '(_ProtoRobot1 #|"a Robot"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (the holds of *Bot)
        expect: (_Tool5)
      - query: (next-situation)
        expect: (_Situation7)
      - query: (the holds of *Bot)
        expect: (_Tool5)
      - query: (in-situation *S2 (the serial of *Bot))
        expect: (_Tag6)
  - name: a prototype cannot be started in a situation
    steps:
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (a-prototype Robot)
        error: true
  - name: a situation cannot be entered in prototype mode
    steps:
      - query: (a-prototype Robot)
        expect: '(_ProtoRobot1 #|"a Robot"|#)'
      - query: (in-situation *S1)
        error: true
  - name: a visible theory is seen from a situation
    steps:
      - query: (*Lore has (instance-of (Theory)))
        expect: (*Lore)
      - query: (in-theory *Lore (every Robot has (noise (*Clank))))
        expect: (Robot)
      - query: (see-theory *Lore)
        expect: (*Lore)
      - query: (in-situation *S1 (the noise of (a Robot)))
        expect: (*Clank)
      - query: (hide-theory *Lore)
        expect: (t)
      - query: (in-situation *S2 (the noise of (a Robot)))
        expect: NIL
  - name: see-theory makes a situation visible from another
    steps:
      - query: (in-situation *S1 (*Bot has (noise (*Beep))))
        expect: (*Bot)
      - query: (see-theory *S1)
        expect: (*S1)
      - query: (in-situation *S2 (the noise of *Bot))
        expect: (*Beep)
  - name: clear-situations deletes situations and their facts
    steps:
      - query: (*Bot has (noise (*Hum)))
        expect: (*Bot)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (*Bot has (noise (*Beep)) (serial (7)))
        expect: (*Bot)
      - query: (next-situation)
        expect: (_Situation1)
      - query: (clear-situations)
        expect: (T)
      - query: (curr-situation)
        expect: (*Global)
      - query: (the all-instances of Situation)
        expect: NIL
      - query: (the noise of *Bot)
        expect: (*Hum)
      - query: (the serial of *Bot)
        expect: (7)
  - name: reset-kb leaves the situation and restores the default status
    steps:
      - query: (default-fluent-status *Inertial-Fluent)
        expect: (t)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (reset-kb)
        expect: (T)
      - query: (curr-situation)
        expect: (*Global)
      - query: (*Bot has (noise (*Hum)))
        expect: (*Bot)
      - query: (the noise of *Bot)
        expect: (*Hum)
      - query: (new-situation)
        expect: (_Situation1)
      - query: (*Bot has (glow (*Red)))
        expect: (*Bot)
      - query: (next-situation)
        expect: (_Situation2)
      - query: (the glow of *Bot)
        expect: NIL
  - name: delete removes an instance from every situation
    steps:
      - query: (in-situation *S1 (*Bot has (holds (*Key *Map))))
        expect: (*Bot)
      - query: (in-situation *S2 (*Bot has (holds (*Key))))
        expect: (*Bot)
      - query: (delete *Key)
        expect: (t)
      - query: (in-situation *S1 (the holds of *Bot))
        expect: (*Map)
      - query: (in-situation *S2 (the holds of *Bot))
        expect: NIL

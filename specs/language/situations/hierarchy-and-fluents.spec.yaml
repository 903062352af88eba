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
  - name: a subsituation sees the facts of its parent
    steps:
      - query: (*S2 has (supersituations (*S1)))
        expect: (*S2)
      - query: (in-situation *S1 (*Bot has (noise (*Beep))))
        expect: (*Bot)
      - query: (in-situation *S2 (*Bot has (noise (*Buzz))))
        expect: (*Bot)
      - query: (in-situation *S2 (the noise of *Bot))
        expect: (*Buzz *Beep)
      - query: (in-situation *S1 (the noise of *Bot))
        expect: (*Beep)
      - query: (in-situation *S2 (the noise-of of *Beep))
        expect: (*Bot)
  - name: subsituations is the inverse of supersituations
    steps:
      - query: (*S1 has (subsituations (*S2)))
        expect: (*S1)
      - query: (*S3 has (supersituations (*S2)))
        expect: (*S3)
      - query: (the supersituations of *S2)
        expect: (*S1)
      - query: (the subsituations of *S2)
        expect: (*S3)
      - query: (the all-supersituations of *S3)
        expect: (*Global *S2 *S1)
      - query: (in-situation *S1 (*Bot has (noise (*Beep))))
        expect: (*Bot)
      - query: (in-situation *S3 (the noise of *Bot))
        expect: (*Beep)
  - name: a situation with two parents
    steps:
      - query: (*S3 has (supersituations (*S1 *S2)))
        expect: (*S3)
      - query: (in-situation *S1 (*Bot has (noise (*Beep))))
        expect: (*Bot)
      - query: (in-situation *S2 (*Bot has (noise (*Buzz))))
        expect: (*Bot)
      - query: (*Bot has (noise (*Hum)))
        expect: (*Bot)
      - query: (in-situation *S3 (the noise of *Bot))
        expect: (*Hum *Beep *Buzz)
      - query: (the all-supersituations of *S3)
        expect: (*Global *S1 *S2)
  - name: parents that disagree on a single value
    steps:
      - query: (*S3 has (supersituations (*S1 *S2)))
        expect: (*S3)
      - query: (in-situation *S1 (*Bot has (at (*Dock))))
        expect: (*Bot)
      - query: (in-situation *S2 (*Bot has (at (*Yard))))
        expect: (*Bot)
      - query: (in-situation *S3 (the at of *Bot))
        error: true
  - name: a rule of the parent runs on the facts of the child
    steps:
      - query: (*S2 has (supersituations (*S1)))
        expect: (*S2)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1 (every Robot has (state ((if (has-value (the holds of Self)) then *Busy else *Idle)))))
        expect: (Robot)
      - query: (in-situation *S2 (*Bot has (holds (*Key))))
        expect: (*Bot)
      - query: (in-situation *S2 (the state of *Bot))
        expect: (*Busy)
      - query: (in-situation *S1 (the state of *Bot))
        expect: (*Idle)
  - name: a constraint of the parent binds the child
    steps:
      - query: (*S2 has (supersituations (*S1)))
        expect: (*S2)
      - query: (in-situation *S1 (*Bot has (holds ((must-be-a Tool)))))
        expect: (*Bot)
      - query: (in-situation *S2 (*Bot has (holds ((a Stick)))))
        expect: (*Bot)
      - query: (in-situation *S2 (the holds of *Bot))
        expect: '(_Stick1 #|"a Stick&Tool"|#)'
  - name: supersituations given as an expression
    steps:
      - query: (*Story has (serial (*S1)))
        expect: (*Story)
      - query: (in-situation *S1 (*Bot has (noise (*Beep))))
        expect: (*Bot)
      - query: (in-situation (a Situation with (supersituations ((the serial of *Story)))))
        expect: (_Situation1)
      - query: (the noise of *Bot)
        expect: (*Beep)
  - name: the next situation does not keep the parent of the previous one
    steps:
      - query: (*S2 has (supersituations (*S1)))
        expect: (*S2)
      - query: (in-situation *S1 (*Bot has (noise (*Beep)) (holds (*Key))))
        expect: (*Bot)
      - query: (in-situation *S2)
        expect: (*S2)
      - query: (next-situation)
        expect: (_Situation1)
      - query: (the supersituations of (curr-situation))
        expect: (*Global)
      - query: (the noise of *Bot)
        expect: NIL
      - query: (the holds of *Bot)
        expect: (*Key)
  - name: fluent-status is read from the slot or its inverse
    steps:
      - query: (the fluent-status of at)
        expect: (*Inertial-Fluent)
      - query: (the fluent-status of site-of)
        expect: (*Inertial-Fluent)
      - query: (the fluent-status of serial-of)
        expect: (*Non-Fluent)
      - query: (the fluent-status of noise)
        expect: NIL
  - name: fluent-status of built-in slots
    steps:
      - query: (the fluent-status of instance-of)
        expect: (*Non-Fluent)
      - query: (the fluent-status of superclasses)
        expect: (*Non-Fluent)
      - query: (the fluent-status of name)
        expect: (*Non-Fluent)
      - query: (the fluent-status of next-situation)
        expect: (*Non-Fluent)
      - query: (the fluent-status of assertions)
        expect: (*Non-Fluent)
      - query: (the fluent-status of add-list)
        expect: (*Fluent)
      - query: (the fluent-status of ncs-list)
        expect: (*Fluent)
      - query: (the fluent-status of nowexists)
        expect: (*Inertial-Fluent)
  - name: the three statuses are instances of Fluent-Status
    steps:
      - query: (the instance-of of *Inertial-Fluent)
        expect: (Fluent-Status)
      - query: (*Fluent isa Fluent-Status)
        expect: (t)
      - query: (*Non-Fluent isa Fluent-Status)
        expect: (t)
  - name: a status declared on the inverse governs the slot
    steps:
      - query: (painted-by has (inverse (paints)) (fluent-status (*Inertial-Fluent)))
        expect: (painted-by)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (*Bot has (paints (*Wall)))
        expect: (*Bot)
      - query: (next-situation)
        expect: (_Situation1)
      - query: (the paints of *Bot)
        expect: (*Wall)
  - name: a slot and its inverse with different statuses is an error
    steps:
      - query: (noise has (fluent-status (*Fluent)))
        expect: (noise)
      - query: (noise-of has (fluent-status (*Non-Fluent)))
        expect: (noise-of)
      - query: (the fluent-status of noise)
        error: true
  - name: an unknown fluent-status is an error when it is used
    steps:
      - query: (noise has (fluent-status (*Sometimes)))
        expect: (noise)
      - query: (in-situation *S1 (*Bot has (noise (*Beep))))
        error: true
  - name: default-fluent-status *Inertial-Fluent
    steps:
      - query: (default-fluent-status *Inertial-Fluent)
        expect: (t)
      - query: (glow has (fluent-status (*Fluent)))
        expect: (glow)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (*Bot has (noise (*Beep)) (glow (*Red)))
        expect: (*Bot)
      - query: (next-situation)
        expect: (_Situation1)
      - query: (the noise of *Bot)
        expect: (*Beep)
      - query: (the glow of *Bot)
        expect: NIL
      - query: (the fluent-status of noise)
        expect: NIL
  - name: default-fluent-status *Non-Fluent
    steps:
      - query: (default-fluent-status *Non-Fluent)
        expect: (t)
      - query: (in-situation *S1 (*Bot has (noise (*Beep)) (holds (*Key))))
        expect: (*Bot)
      - query: (the noise of *Bot)
        expect: (*Beep)
      - query: (in-situation *S2 (the noise of *Bot))
        expect: (*Beep)
      - query: (in-situation *S2 (the holds of *Bot))
        expect: NIL
  - name: default-fluent-status can be set back, and asked
    steps:
      - query: (default-fluent-status *Inertial-Fluent)
        expect: (t)
      - query: (default-fluent-status *Fluent)
        expect: (t)
      - query: (default-fluent-status)
        expect: (t)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (*Bot has (noise (*Beep)) (holds (*Key)))
        expect: (*Bot)
      - query: (next-situation)
        expect: (_Situation1)
      - query: (the noise of *Bot)
        expect: NIL
      - query: (the holds of *Bot)
        expect: (*Key)
  - name: default-fluent-status rejects other values
    steps:
      - query: (default-fluent-status *Sometimes)
        error: true
  - name: name and called are non-fluents
    steps:
      - query: (in-situation *S1 (*Bot has (name ("Robbie")) (serial ((a Tag called "front") (a Tag called "back")))))
        expect: (*Bot)
      - query: (the name of *Bot)
        expect: ("Robbie")
      - query: ((the serial of *Bot) called "back")
        expect: (_Tag2)

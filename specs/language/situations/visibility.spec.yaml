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
  - name: the current situation starts as *Global
    steps:
      - query: (curr-situation)
        expect: (*Global)
      - query: (*Global isa Situation)
        expect: (t)
      - query: (the instance-of of *Global)
        expect: (Situation)
      - query: (the supersituations of *Global)
        expect: NIL
  - name: new-situation makes a child of *Global and enters it
    steps:
      - query: (new-situation)
        expect: (_Situation1)
      - query: (curr-situation)
        expect: (_Situation1)
      - query: (the supersituations of _Situation1)
        expect: (*Global)
      - query: (the prev-situation of _Situation1)
        expect: NIL
  - name: new-situation inside a situation is not nested in it
    steps:
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (*Bot has (holds (*Key)) (noise (*Beep)))
        expect: (*Bot)
      - query: (new-situation)
        expect: (_Situation1)
      - query: (the supersituations of (curr-situation))
        expect: (*Global)
      - query: (the holds of *Bot)
        expect: NIL
      - query: (the noise of *Bot)
        expect: NIL
  - name: end-situation and global-situation return to *Global
    steps:
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (end-situation)
        expect: (*Global)
      - query: (curr-situation)
        expect: (*Global)
      - query: (in-situation *S2)
        expect: (*S2)
      - query: (global-situation)
        expect: (*Global)
      - query: (global-situation)
        expect: (*Global)
      - query: (curr-situation)
        expect: (*Global)
  - name: entering the situation one is in
    steps:
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (in-situation *S1 (curr-situation))
        expect: (*S1)
  - name: in-situation with an expression comes back
    steps:
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (in-situation *S2 (curr-situation))
        expect: (*S2)
      - query: (curr-situation)
        expect: (*S1)
  - name: nested in-situation
    steps:
      - query: (in-situation *S1 (:seq (curr-situation) (in-situation *S2 (:seq (curr-situation) (in-situation *Global (curr-situation)))) (curr-situation)))
        expect: ((:seq *S1 (:seq *S2 *Global) *S1))
      - query: (curr-situation)
        expect: (*Global)
  - name: a move made inside in-situation is undone on the way out
    steps:
      - query: (in-situation *S1 (next-situation))
        expect: (_Situation1)
      - query: (curr-situation)
        expect: (*Global)
      - query: (in-situation *S1 (in-situation *S2))
        expect: (*S2)
      - query: (curr-situation)
        expect: (*Global)
  - name: a move made inside in-situation of the current situation stays
    steps:
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (in-situation *S1 (next-situation))
        expect: (_Situation1)
      - query: (curr-situation)
        expect: (_Situation1)
  - name: in-situation evaluates its first argument
    steps:
      - query: (*Story has (serial (*S2)))
        expect: (*Story)
      - query: (in-situation (the serial of *Story))
        expect: (*S2)
      - query: (curr-situation)
        expect: (*S2)
  - name: in-situation takes the first element of :args
    steps:
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (*Bot has (noise (*Beep)))
        expect: (*Bot)
      - query: (next-situation)
        expect: (_Situation1)
      - query: (in-situation (the prev-situation of (curr-situation)) (the noise of *Bot))
        expect: (*Beep)
  - name: in-situation accepts a subclass of Situation
    steps:
      - query: (Dream has (superclasses (Situation)))
        expect: (Dream)
      - query: (in-situation (a Dream))
        expect: (_Dream1)
      - query: (*Bot has (noise (*Snore)))
        expect: (*Bot)
      - query: (the noise of *Bot)
        expect: (*Snore)
      - query: (the supersituations of (curr-situation))
        expect: (*Global)
  - name: in-situation of an undeclared name is an error
    steps:
      - query: (in-situation *Nowhere)
        error: true
  - name: in-situation of a number is an error
    steps:
      - query: (in-situation 3 (curr-situation))
        error: true
  - name: in-situation of an empty expression is an error
    steps:
      - query: (in-situation (the serial of *Nobody) (curr-situation))
        error: true
  - name: in-situation of two situations is an error
    steps:
      - query: (in-situation (:set *S1 *S2) (curr-situation))
        error: true
  - name: '*Global is not among the instances of Situation'
    steps:
      - query: (the all-instances of Situation)
        expect: (*S1 *S2 *S3)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (new-situation)
        expect: (_Situation1)
      - query: (the instances of Situation)
        expect: (*S1 *S2 *S3 _Situation1)
  - name: a declared situation has *Global as its implicit parent
    steps:
      - query: (the supersituations of *S1)
        expect: (*Global)
      - query: (the all-supersituations of *S1)
        expect: (*Global)
  - name: sibling situations are isolated
    steps:
      - query: (in-situation *S1 (*Bot has (noise (*Beep)) (holds (*Key))))
        expect: (*Bot)
      - query: (in-situation *S2 (*Bot has (noise (*Buzz))))
        expect: (*Bot)
      - query: (in-situation *S1 (the noise of *Bot))
        expect: (*Beep)
      - query: (in-situation *S2 (the noise of *Bot))
        expect: (*Buzz)
      - query: (in-situation *S2 (the holds of *Bot))
        expect: NIL
  - name: inverses are local too
    steps:
      - query: (in-situation *S1 (*Bot has (noise (*Beep))))
        expect: (*Bot)
      - query: (in-situation *S1 (the noise-of of *Beep))
        expect: (*Bot)
      - query: (in-situation *S2 (the noise-of of *Beep))
        expect: NIL
  - name: global and local values of a fluent combine
    steps:
      - query: (*Bot has (noise (*Hum)))
        expect: (*Bot)
      - query: (in-situation *S1 (*Bot has (noise (*Beep))))
        expect: (*Bot)
      - query: (in-situation *S1 (the noise of *Bot))
        expect: (*Beep *Hum)
      - query: (in-situation *S2 (the noise of *Bot))
        expect: (*Hum)
  - name: a global value added later reaches a situation that was already asked
    steps:
      - query: (in-situation *S1 (*Bot has (noise (*Beep))))
        expect: (*Bot)
      - query: (in-situation *S1 (the noise of *Bot))
        expect: (*Beep)
      - query: (*Bot has (noise (*Hum)))
        expect: (*Bot)
      - query: (in-situation *S1 (the noise of *Bot))
        expect: (*Beep *Hum)
  - name: a local value cannot contradict a global single value
    steps:
      - query: (*Bot has (at (*Dock)))
        expect: (*Bot)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (*Bot has (at (*Yard)))
        expect: (*Bot)
      - query: (the at of *Bot)
        error: true
  - name: a fluent can be read globally until a situation is first entered
    steps:
      - query: (*Bot has (noise (*Hum)))
        expect: (*Bot)
      - query: (a Situation)
        expect: (_Situation1)
      - query: (the noise of *Bot)
        expect: (*Hum)
      - query: (in-situation *Global (the noise of *Bot))
        expect: (*Hum)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (in-situation *Global)
        expect: (*Global)
      - query: (the noise of *Car)
        error: true
  - name: a temporary visit also forbids reading fluents globally
    steps:
      - query: (*Bot has (noise (*Hum)))
        expect: (*Bot)
      - query: (in-situation *S1 (the noise of *Bot))
        expect: (*Hum)
      - query: (the noise of *Bot)
        error: true
  - name: reading an inertial fluent through in-situation *Global is an error
    steps:
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (*Bot has (holds (*Key)))
        expect: (*Bot)
      - query: (in-situation *Global (the holds of *Bot))
        error: true
  - name: a fluent can still be asserted globally after a situation was entered
    steps:
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (global-situation)
        expect: (*Global)
      - query: (*Bot has (noise (*Hum)))
        expect: (*Bot)
      - query: (in-situation *S2 (the noise of *Bot))
        expect: (*Hum)
  - name: a non-fluent asserted in a situation is global
    steps:
      - query: (in-situation *S1 (*Bot has (serial (*X9))))
        expect: (*Bot)
      - query: (the serial of *Bot)
        expect: (*X9)
      - query: (the serial-of of *X9)
        expect: (*Bot)
      - query: (in-situation *S2 (the serial of *Bot))
        expect: (*X9)
  - name: classes and superclasses asserted in a situation are global
    steps:
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (Robot has (superclasses (Machine)))
        expect: (Robot)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (a Robot)
        expect: (_Robot1)
      - query: (global-situation)
        expect: (*Global)
      - query: (*Bot isa Machine)
        expect: (t)
      - query: (the all-instances of Machine)
        expect: (*Bot _Robot1)
  - name: slot declarations made in a situation are global
    steps:
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (owner has (inverse (owns)) (cardinality (N-to-1)) (fluent-status (*Non-Fluent)))
        expect: (owner)
      - query: (in-situation *S2)
        expect: (*S2)
      - query: (the inverse of owner)
        expect: (owns)
      - query: (the cardinality of owner)
        expect: (N-to-1)
      - query: (the fluent-status of owner)
        expect: (*Non-Fluent)
  - name: an instance made in a situation keeps its fluents there
    steps:
      - query: (in-situation *S1 (a Robot with (noise (*Beep)) (serial (7))))
        expect: (_Robot1)
      - query: (in-situation *S2 (the noise of _Robot1))
        expect: NIL
      - query: (in-situation *S2 (the serial of _Robot1))
        expect: (7)
      - query: (in-situation *S1 (the noise of _Robot1))
        expect: (*Beep)
  - name: a global rule is evaluated afresh in each situation
    steps:
      - query: (every Robot has (spare ((10 - (the level of Self)))))
        expect: (Robot)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1 (*Bot has (level (3))))
        expect: (*Bot)
      - query: (in-situation *S2 (*Bot has (level (8))))
        expect: (*Bot)
      - query: (in-situation *S1 (the spare of *Bot))
        expect: (7)
      - query: (in-situation *S2 (the spare of *Bot))
        expect: (2)
  - name: a global own expression is evaluated afresh in each situation
    steps:
      - query: (*Bot has (echo ((the noise of *Wall))))
        expect: (*Bot)
      - query: (in-situation *S1 (*Wall has (noise (*Bang))))
        expect: (*Wall)
      - query: (in-situation *S2 (*Wall has (noise (*Creak))))
        expect: (*Wall)
      - query: (in-situation *S1 (the echo of *Bot))
        expect: (*Bang)
      - query: (in-situation *S2 (the echo of *Bot))
        expect: (*Creak)
  - name: a rule stated in a situation applies only there
    steps:
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1 (every Robot has (noise (*Beep))))
        expect: (Robot)
      - query: (in-situation *S1 (the noise of *Bot))
        expect: (*Beep)
      - query: (in-situation *S2 (the noise of *Bot))
        expect: NIL
  - name: a rule stated in a situation for a non-fluent is global
    steps:
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1 (every Robot has (serial (42))))
        expect: (Robot)
      - query: (in-situation *S2 (the serial of *Bot))
        expect: (42)
  - name: local and global rules combine
    steps:
      - query: (every Robot has (noise (*Hum)))
        expect: (Robot)
      - query: (in-situation *S1 (every Robot has (noise (*Beep))))
        expect: (Robot)
      - query: (in-situation *S1 (the noise of (a Robot)))
        expect: (*Beep *Hum)
  - name: an existential on a fluent gives a new instance in each situation
    steps:
      - query: (every Robot has (task ((a Job))))
        expect: (Robot)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1 (the task of *Bot))
        expect: (_Job1)
      - query: (in-situation *S2 (the task of *Bot))
        expect: (_Job2)
      - query: (in-situation *S1 (the task of *Bot))
        expect: (_Job1)
  - name: an existential on a non-fluent gives one instance everywhere
    steps:
      - query: (every Robot has (serial ((a Tag))))
        expect: (Robot)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1 (the serial of *Bot))
        expect: (_Tag1)
      - query: (in-situation *S2 (the serial of *Bot))
        expect: (_Tag1)
      - query: (the serial of *Bot)
        expect: (_Tag1)
  - name: fluent slots inside an existential on a non-fluent hold everywhere
    steps:
      - query: (every Robot has (serial ((a Tag with (noise (*Rattle))))))
        expect: (Robot)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1 (the serial of *Bot))
        expect: (_Tag2)
      - query: (in-situation *S2 (the noise of _Tag2))
        expect: (*Rattle)
  - name: an existential computed globally beforehand is shared by all situations
    steps:
      - query: (every Robot has (task ((a Job))))
        expect: (Robot)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (the task of *Bot)
        expect: (_Job1)
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (the task of *Bot)
        expect: (_Job1)
      - query: (in-situation *S2)
        expect: (*S2)
      - query: (the task of *Bot)
        expect: (_Job1)
  - name: a non-fluent computed from a fluent keeps its first answer everywhere
    steps:
      - query: (every Robot has (serial ((the noise of Self))))
        expect: (Robot)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1 (*Bot has (noise (*Beep))))
        expect: (*Bot)
      - query: (in-situation *S1 (the serial of *Bot))
        expect: (*Beep)
      - query: (in-situation *S2 (the serial of *Bot))
        expect: (*Beep)
  - name: a non-fluent computed from a fluent cannot be asked globally
    steps:
      - query: (every Robot has (serial ((the noise of Self))))
        expect: (Robot)
      - query: (*Bot has (instance-of (Robot)))
        expect: (*Bot)
      - query: (in-situation *S1 (*Bot has (noise (*Beep))))
        expect: (*Bot)
      - query: (the serial of *Bot)
        error: true

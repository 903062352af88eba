# Answers recorded from the original KM 2.5.45.
tests:
  - name: restore-kb takes back only the settings that a saved KB holds
    steps:
      - query: (store-kb)
        expect: (t)
      - query: (SETQ *MAX-PADDING-INSTANCES* 3)
        expect: (3)
      - query: (SETQ *NO-HEURISTIC-UNIFICATION* T)
        expect: (T)
      - query: (restore-kb)
        expect: (t)
      - query: (EVAL '*MAX-PADDING-INSTANCES*)
        expect: (0)
      - query: (EVAL '*NO-HEURISTIC-UNIFICATION*)
        expect: (T)
  - name: reset-kb keeps the switches for checking
    steps:
      - query: (sanity-checks)
        expect: (t)
      - query: (enable-slot-checking)
        expect: (T)
      - query: (no-explanations)
        expect: NIL
      - query: (reset-kb)
        expect: (T)
      - query: (EVAL '*SANITY-CHECKS*)
        expect: (T)
      - query: (EVAL '*SLOT-CHECKING-ENABLED*)
        expect: (T)
      - query: (EVAL '*RECORD-EXPLANATIONS*)
        expect: NIL
  - name: a comment is stored, restored and reset with the KB
    steps:
      - query: (comment [Note] "first")
        expect: ("first")
      - query: (store-kb)
        expect: (t)
      - query: (comment [Note] "second")
        expect: ("second")
      - query: (restore-kb)
        expect: (t)
      - query: (show-comment [Note])
        expect: ("first")
      - query: (reset-kb)
        expect: (T)
      - query: (show-comment [Note])
        expect: NIL
  - name: having nothing to undo is no error under fail-noisily
    steps:
      - query: (fail-noisily)
        expect: (T)
      - query: (undo)
        expect: NIL
  - name: undo leaves a new situation
    steps:
      - query: (start-logging)
        expect: (T)
      - query: (new-situation)
        expect: (_Situation1)
      - query: (undo)
        expect: (t)
      - query: (curr-situation)
        expect: (*Global)
      - query: (the size of *Hat)
        expect: NIL
  - name: undo brings back the context
    steps:
      - query: (start-logging)
        expect: (T)
      - query: (a Hat)
        expect: (_Hat1)
      - query: (new-context)
        expect: (t)
      - query: (undo)
        expect: (t)
      - query: (thelast Hat)
        expect: (_Hat1)
  - name: undo takes back disable-classification
    steps:
      - query: (every Top-Hat has-definition (instance-of (Hat)) (crown (*Tall)))
        expect: (Top-Hat)
      - query: (start-logging)
        expect: (T)
      - query: (disable-classification)
        expect: (t)
      - query: (undo)
        expect: (t)
      - query: (a Hat with (crown (*Tall)))
        expect: '(_Hat1 #|"a Hat&Top-Hat"|#)'
  - name: undo takes back the default fluent status
    steps:
      - query: (start-logging)
        expect: (T)
      - query: (default-fluent-status *Non-Fluent)
        expect: (t)
      - query: (undo)
        expect: (t)
      - query: (new-situation)
        expect: (_Situation1)
      - query: (*Hat has (size (7)))
        expect: (*Hat)
      - query: (new-situation)
        expect: (_Situation2)
      - query: (the size of *Hat)
        expect: NIL
  - name: undo-creations spares an older instance that a new one was unified with
    steps:
      - query: (start-creations-logging)
        expect: (T)
      - query: (a Hat)
        expect: (_Hat1)
      - query: (set-creations-checkpoint)
        expect: (T)
      - query: ((a Cap) & (thelast Hat))
        expect: '(_Hat1 #|"a Cap&Hat"|#)'
      - query: (a Peg with (holds ((thelast Hat))))
        expect: (_Peg2)
      - query: (undo-creations)
        expect: (T)
      - query: (the number of (the instances of Hat))
        expect: (1)
      - query: (the instances of Peg)
        expect: NIL
  - name: a tolerance of zero still equates an integer and its float
    steps:
      - query: (SETQ *TOLERANCE* 0)
        expect: (0)
      - query: (1 = 1.0)
        expect: (t)
      - query: (the number of (:set 1 1.0 1.00001))
        expect: (2)

# Answers recorded from the original KM 2.5.45.
tests:
  - name: the default cardinality
    steps:
      - query: (SETQ *DEFAULT-CARDINALITY* 'N-to-1)
        expect: (N-to-1)
      - query: (every Car has (color (*Red)))
        expect: (Car)
      - query: (the color of (a Car with (color ((a Color)))))
        expect: (*Red)
      - query: (the color of (a Car with (color (*Blue))))
        error: true
  - name: the default depth of a search
    steps:
      - query: (*A has (friend (*B)))
        expect: (*A)
      - query: (*B has (friend (*C)))
        expect: (*B)
      - query: (#'(LAMBDA () (LET ((*MULTIDEPTH-PATH-DEFAULT-SEARCHDEPTH* 1)) (KM0 '(the (friend *) of *A)))))
        expect: (*B)
      - query: (the (friend *) of *A)
        expect: (*B *C)
      - query: (EVAL '(KM-SETQ '*MULTIDEPTH-PATH-DEFAULT-SEARCHDEPTH* 1))
        expect: (1)
      - query: (EVAL '(KM-SETQ '*MULTIDEPTH-PATH-DEFAULT-SEARCHDEPTH* 1))
        expect: (T)
      - query: (the (friend *) of *A)
        expect: (*B)
  - name: the fail mode of the top level
    steps:
      - query: (SETQ *TOP-LEVEL-FAIL-MODE* 'ERROR)
        expect: (ERROR)
      - query: (the color of *Nothing)
        error: true
  - name: setting *INSTANCE-OF-IS-FLUENT* does not make instance-of a fluent
    steps:
      - query: (SETQ *INSTANCE-OF-IS-FLUENT* T)
        expect: (T)
      - query: (new-situation)
        expect: (_Situation1)
      - query: (*Fred has (instance-of (Cat)))
        expect: (*Fred)
      - query: (global-situation)
        expect: (*Global)
      - query: (the instance-of of *Fred)
        expect: (Cat)
  - name: a variable of KM's has a value already
    steps:
      - query: (EVAL '(DEFVAR *YEAR* 1999))
        expect: (*YEAR*)
      - query: (#'(LAMBDA () (LIST *YEAR* *INFINITY* *PRINT-BASE*)))
        expect: ("2015" 999999 10)
      - query: (SETQ *INFINITY* 999999)
        expect: (999999)
      - query: (SETQ *ARE-SOME-SUBSLOTS* NIL)
        expect: NIL
      - query: (SETQ *TRACE* NIL)
        expect: NIL
  - name: the spy log of slot queries
    steps:
      - query: (every Crate has (weight (((the mass of Self) + (the size of (the lid of Self))))) (mass (2)) (lid ((a Lid with (size (3))))))
        expect: (Crate)
      - query: (*C has (instance-of (Crate)))
        expect: (*C)
      - query: '(#''(LAMBDA () (LET ((*SILENT-SPYPOINTS* ''((the ?x of ?y)))) (KM0 ''(the weight of *C)) (LIST (CONS '':seq (MAPCAR #''SECOND (INSPECT-SILENT-SPY-LOG)))))))'
        expect: ((:seq size lid size mass weight))

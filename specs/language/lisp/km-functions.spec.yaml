# Answers recorded from the original KM 2.5.45.
setup: |-
  (Vehicle has (superclasses (Thing)))
  (Car has (superclasses (Vehicle)))
  (Van has (superclasses (Vehicle)))
  (Red-Car has (superclasses (Car)))
  (Engine has (superclasses (Thing)))
  (parts has (instance-of (Slot)) (domain (Vehicle)) (range (Engine)) (subslots (motor wheel)))
  (motor has (instance-of (Slot)) (subslots (spare-motor)))
  (fuel has (instance-of (Slot)) (fluent-status (*Fluent)))
  (every Car has (parts ((a Engine) (at-most 2 Engine) (must-be-a Engine))))
  (*Herbie has (instance-of (Car)) (color (*White)) (age (60)))
  (*Named has (instance-of (Van)) (name ("Old Blue")))
tests:
  - name: get-vals reads a facet
    steps:
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-VALS '*Herbie 'color)))))
        expect: ("(*White)")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-VALS '*Herbie 'color :FACET 'MEMBER-PROPERTIES)))))
        expect: ("NIL")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (LENGTH (GET-VALS 'Car 'parts :FACET 'MEMBER-PROPERTIES))))))
        expect: ("3")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-VALS 'Car 'parts)))))
        expect: ("NIL")
      - query: (every Red-Car has-definition (instance-of (Car)) (color (*Red)))
        expect: (Red-Car)
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-VALS 'Red-Car 'color :FACET 'MEMBER-DEFINITION)))))
        expect: ("((*Red (@ Self Red-Car color)))")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-SLOTSVALS 'Red-Car :FACET 'MEMBER-DEFINITION)))))
        expect: ("((instance-of (Car)) (color ((*Red (@ Self Red-Car color)))))")
  - name: get-vals and get-slotsvals read a situation
    steps:
      - query: (*S1 has (instance-of (Situation)))
        expect: (*S1)
      - query: (in-situation *S1 (*Herbie has (fuel (*Full))))
        expect: (*Herbie)
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-VALS '*Herbie 'fuel)))))
        expect: ("NIL")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-VALS '*Herbie 'fuel :SITUATION '*S1)))))
        expect: ("(*Full)")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-SLOTSVALS '*Herbie)))))
        expect: ("((instance-of (Car)) (color (*White)) (age (60)))")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-SLOTSVALS '*Herbie :SITUATION '*S1)))))
        expect: ("((fuel (*Full)))")
      - query: (in-situation *S1)
        expect: (*S1)
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-SLOTSVALS '*Herbie)))))
        expect: ("((fuel (*Full)))")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-VALS '*Herbie 'fuel :SITUATION *GLOBAL-SITUATION*)))))
        expect: ("NIL")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-SLOTSVALS '*Nobody)))))
        expect: ("NIL")
  - name: 'situations'
    steps:
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (ALL-SITUATIONS)))))
        expect: ("(*Global)")
      - query: (*S1 has (instance-of (Situation)))
        expect: (*S1)
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (IN-SITUATION '*S1 '(curr-situation))))))
        expect: ("(*S1)")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (CURR-SITUATION)))))
        expect: ("*Global")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (IN-SITUATION '*S1)))))
        expect: ("(*S1)")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (CURR-SITUATION)))))
        expect: ("*S1")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (ALL-SITUATIONS)))))
        expect: ("(*Global *S1)")
      - query: (#'(LAMBDA () (NEW-SITUATION)))
        expect: (_Situation1)
      - query: (curr-situation)
        expect: (_Situation1)
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (LENGTH (ALL-SITUATIONS))))))
        expect: ("3")
  - name: 'km-name'
    steps:
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (KM-NAME '*Herbie)))))
        expect: ("\"herbie\"")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (KM-NAME '*Named)))))
        expect: ("\"Old Blue\"")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (KM-NAME 'Red-Car)))))
        expect: ("\"red-car\"")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (KM-NAME 3)))))
        expect: ("\"3\"")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (KM-NAME "text")))))
        expect: ("\"text\"")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (KM-NAME (KM-UNIQUE0 '(a Car)))))))
        expect: ("(:seq \"the\" \"car\")")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (KM-NAME '(:triple *Herbie color (:set *White *Red)))))))
        expect: ("(:seq \"herbie\" \"color\" (:seq \"white\" \" and \" \"red\"))")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (KM-NAME NIL)))))
        expect: ("\"nil\"")
  - name: 'sentences'
    steps:
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MAKE-SENTENCE '(:seq *Herbie "runs") :TERMINATOR "!")))))
        expect: ("\"Herbie runs!\"")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MAKE-SENTENCE '(:seq *Herbie "runs") :CAPITALIZE NIL)))))
        expect: ("\"herbie runs.\"")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MAKE-PHRASE '*Named :HTMLIFY NIL)))))
        expect: ("\"Old Blue\"")
      - query: '(#''(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MAPCAR #''ANDIFY ''(() (a) (a b) (a b c) (a b c d)))))))'
        expect: ("(NIL (a) (a \" and \" b) (a \", \" b \", and \" c) (a \", \" b \", \" c \", and \" d))")
  - name: the taxonomy
    steps:
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (LIST (INSTANCE-OF '*Herbie 'Vehicle) (INSTANCE-OF '*Herbie 'Van) (INSTANCE-OF 3 'Number) (ISA '*Herbie 'Car *GLOBAL-SITUATION*))))))
        expect: ("(*Herbie NIL 3 *Herbie)")
      - query: '(#''(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MAPCAR #''IMMEDIATE-SUPERCLASSES ''(Car Thing Integer Unknown))))))'
        expect: ("((Vehicle) NIL (Number) (Thing))")
      - query: '(#''(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MAPCAR #''IMMEDIATE-SUBCLASSES ''(Vehicle Van Number))))))'
        expect: ("((Van Car) NIL (Integer))")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (REMOVE-SUBSUMERS '(Vehicle Car Engine Car))))))
        expect: ("(Car Engine)")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (REMOVE-SUBSUMEES '(Vehicle Car Engine))))))
        expect: ("(Vehicle Engine)")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (IMMEDIATE-CLASSES '*Herbie :SITUATION *GLOBAL-SITUATION*)))))
        expect: ("(Car)")
  - name: kinds of name
    steps:
      - query: '(#''(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MAPCAR #''(LAMBDA (X) (NOT (KNOWN-FRAME X))) ''(Car *Herbie Unknown Thing))))))'
        expect: ("(NIL NIL T NIL)")
      - query: '(#''(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MAPCAR #''IS-AN-INSTANCE ''(Car *Herbie *Nobody 3 "s" (:seq 1)))))))'
        expect: ("(NIL (Car) NIL T T (:seq :bag :args :triple :pair :function))")
      - query: '(#''(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MAPCAR #''NAMED-INSTANCEP (LIST ''*Herbie (KM-UNIQUE0 ''(a Car))))))))'
        expect: ("(T NIL)")
  - name: 'slots'
    steps:
      - query: '(#''(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MAPCAR #''DOMAINS-OF ''(parts parts-of color))))))'
        expect: ("((Vehicle) (Engine) NIL)")
      - query: '(#''(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MAPCAR #''RANGES-OF ''(parts parts-of color))))))'
        expect: ("((Engine) (Vehicle) NIL)")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (ALL-SUBSLOTS 'parts)))))
        expect: ("(motor wheel spare-motor)")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (KM-SLOTVALS '*Herbie 'color)))))
        expect: ("(*White)")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (LENGTH (KM-SLOTVALS '*Herbie 'parts))))))
        expect: ("1")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (KM-SLOTVALS '(:bag 1 2) 'sum)))))
        expect: ("(3)")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (KM-SLOTVALS NIL 'color)))))
        expect: ("NIL")
  - name: 'constraints'
    steps:
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (COLLECT-CONSTRAINTS-ON-INSTANCE '*Herbie 'parts)))))
        expect: ("((at-most 2 Engine) (must-be-a Engine))")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (COLLECT-CONSTRAINTS-ON-INSTANCE '*Herbie 'color)))))
        expect: ("NIL")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" *CONSTRAINT-KEYWORDS*))))
        expect: ("(must-be-a mustnt-be-a <> possible-values excluded-values constraint no-inheritance retain-expr at-least at-most exactly set-constraint sometimes set-filter)")
  - name: 'classify'
    steps:
      - query: (every Red-Car has-definition (instance-of (Car)) (color (*Red)))
        expect: (Red-Car)
      - query: (SETQ *CLASSIFICATION-ENABLED* NIL)
        expect: NIL
      - query: (*Flash has (instance-of (Car)) (color (*Red)))
        expect: (*Flash)
      - query: (SETQ *CLASSIFICATION-ENABLED* T)
        expect: (T)
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (IMMEDIATE-CLASSES '*Flash)))))
        expect: ("(Car)")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (PROGN (CLASSIFY '*Flash) (IMMEDIATE-CLASSES '*Flash))))))
        expect: ("(Red-Car)")
  - name: 'clone'
    steps:
      - query: (a-prototype Van with (age (3)))
        expect: '(_ProtoVan1 #|"a Van"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-VALS (CLONE (KM-UNIQUE0 '(the prototypes of Van))) 'age)))))
        expect: ("(3)")
  - name: 'showme'
    steps:
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (SHOWME '*Herbie)))))
        expect: ("(*Herbie)")
        output: |-
          (*Herbie has
            (instance-of (Car))
            (color (*White))
            (age (60)))
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (SHOWME '*Herbie (LIST *GLOBAL-SITUATION*))))))
        expect: ("(*Herbie)")
        output: |-
          (*Herbie has
            (instance-of (Car))
            (color (*White))
            (age (60)))
  - name: 'shapes'
    steps:
      - query: '(#''(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MAPCAR #''(LAMBDA (X) (LIST (KM-BAGP X) (KM-PAIRP X) (KM-SEQP X) (KM-SETP X) (TRIPLEP X) (KM-TRIPLEP X))) ''((:bag 1) (:pair 1 2) (:seq) (:set 1 2 3) (:triple a b c) a))))))'
        expect: ("((T NIL NIL NIL NIL NIL) (NIL T NIL NIL T NIL) (NIL NIL T NIL NIL NIL) (NIL NIL NIL T NIL NIL) (NIL NIL NIL NIL NIL T) (NIL NIL NIL NIL NIL NIL))")
      - query: '(#''(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MAPCAR #''QUOTEP ''(''a a (QUOTE) NIL))))))'
        expect: ("(T NIL NIL NIL)")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (UNQUOTE ''(a b))))))
        expect: ("(a b)")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (LIST (SLOT-IN '(color (*Red))) (VALS-IN '(color (*Red))))))))
        expect: ("(color (*Red))")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (LIST (COMMENT-TAGP (INTERN "[Tag]")) (COMMENT-TAGP 'Tag) (COMMENT-TAGP (LIST 'comm 'x)))))))
        expect: ("(T NIL T)")
  - name: lists and strings
    steps:
      - query: '(#''(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MAPCAR #''FLATTEN (LIST ''(a (b NIL (c)) d) ''a NIL (CONS 1 2)))))))'
        expect: ("((a b c d) (a) NIL (1 2))")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (LIST (NEQ 'a 'a) (NEQ 'a 'b) (LET ((L (LIST 1))) (NEQ L L)))))))
        expect: ("(NIL T NIL)")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (LIST (SET-EQUAL '(a (b) a) '((b) a)) (SET-EQUAL '(a) '(a b)))))))
        expect: ("(T NIL)")
      - query: '(#''(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MAPCAR #''STRING-TO-NUMBER ''("1,000" "2.5" "1/2" "3 m" "x" "" "(" " 4"))))))'
        expect: ("(1000 2.5 1/2 NIL NIL NIL NIL 4)")
  - name: silent spy points
    steps:
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (LET ((*SILENT-SPYPOINTS* '((the color of ?x) (the age of ?x)))) (CLEAR-SILENT-SPY-LOG) (KM0 '(:set (the color of *Herbie) (the age of *Herbie) (the size of *Herbie))) (INSPECT-SILENT-SPY-LOG))))))
        expect: ("((the age of *Herbie) (the color of *Herbie))")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (PROGN (CLEAR-SILENT-SPY-LOG) (KM0 '(the color of *Named)) (INSPECT-SILENT-SPY-LOG))))))
        expect: ("NIL")
  - name: 'reasons'
    steps:
      - query: (every Van has (load (((the age of *Herbie) + 1 [Load]))))
        expect: (Van)
      - query: (comment [Load] "So it is <heavy> & slow." "Ask its age." (:triple *Herbie age 60))
        expect: ("So it is <heavy> & slow." "Ask its age." (:triple *Herbie age 60))
      - query: (the load of *Named)
        expect: (61)
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (LENGTH (GET-EXPLANATIONS0 '*Named 'load 61))))))
        expect: ("4")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-EXPLANATIONS0 '*Named 'load 62)))))
        expect: ("NIL")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (MULTIPLE-VALUE-LIST (GET-COMMENTS (FIRST (FOURTH (GET-EXPLANATIONS0 '*Named 'load 61)))))))))
        expect: ("((\"So it is <heavy> & slow.\") (\"Ask its age.\") (every Van has (load (((the age of *Herbie) + 1 (comm [Load] *Named))))) (Van load) ((the age of *Herbie) + 1 (comm [Load] *Named)))")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-JUSTIFICATION :TRIPLE '(:triple *Named load 61))))))
        expect: ("(\"<explanation-structure>\" \"The load of Old Blue = 61 because:\" \"<explanation><call>Ask its age.</call>\" \"<exit>So it is &lt;heavy&gt; &amp; slow.</exit></explanation>\" \"</explanation-structure>\")")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-JUSTIFICATION :TRIPLE '(:triple *Named load *) :FORMAT 'ASCII :TAB 2)))))
        expect: ("(\"  The load of Old Blue = 61 because:\" \"  Ask its age.\" \"  So it is <heavy> & slow.\")")
      - query: (SETQ *JUSTIFY-LEAVES* T)
        expect: (T)
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (GET-JUSTIFICATION :TRIPLE '(:triple *Named load 61))))))
        expect: ("(\"<explanation-structure>\" \"The load of Old Blue = 61 because:\" \"<explanation><call>Ask its age.</call>\" \"<explanation><leaf>The age of herbie = 60.</leaf></explanation>\" \"<exit>So it is &lt;heavy&gt; &amp; slow.</exit></explanation>\" \"</explanation-structure>\")")
  - name: 'fail-mode'
    steps:
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (KM0 '(the size of *Herbie) :FAIL-MODE 'FAIL)))))
        expect: ("NIL")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (KM-SLOTVALS '*Herbie 'size :FAIL-MODE 'FAIL)))))
        expect: ("NIL")
      - query: (#'(LAMBDA () (LIST (KM-FORMAT NIL "~a" (KM '(the size of *Herbie) :FAIL-MODE 'ERROR)))))
        error: true

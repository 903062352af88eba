# «old→new» marks each change. The tests of a case must not fail before or after it.
# Renaming back must restore the text, unless the case is `oneWay`.
# `left` has the line and the kind of each place that is left alone. A kb.km is the project's KB.

- name: a class, wherever it stands
  rename: Car Auto
  left: kb.km:1 comment, kb.km:3 string, kb.km:4 comment, kb.km:6 comment, kb.km:8 unread, a.spec.yaml:1 comment, a.spec.yaml:4 test
  files:
    kb.km: |
      («Car→Auto» has (superclasses (Vehicle)))  ; a Car, no Carpet
      (Race-Car has (superclasses (|«Car→Auto»|)))
      (every «Car→Auto» has (note ("a Car")) (twin ('(a «Car→Auto»))))
      #| outer #| inner |# Car |#
      (every Person has (owns ((a «Car→Auto») (a Race-Car))))
      (comment [Car] "vehicles")
      (SETQ *LINEAR-PATHS* T)
      #+allegro (Car has (superclasses (Thing)))
    a.spec.yaml: |
      kb: kb.km  # of a Car
      setup: (*Al has (instance-of (Person)))
      tests:
        - name: Al has a Car
          query: (*Al owns «Car→Auto»)
          expect: («_Car1→_Auto1» _Race-Car1)
        - holds: (*C isa Vehicle)
          for-all: { *C: «Car→Auto» }
    b.test.km: |
      (load-kb "kb.km")
      ((a «Car→Auto») isa Vehicle)

- name: a slot and its implicit inverse
  rename: part piece
  files: &parts
    kb.km: |
      (every Car has («part→piece» ((a Engine))) (parts (1)) (spare-part (2)))
    a.spec.yaml: |
      kb: kb.km
      tests:
        - query: (the «part-of→piece-of» of (the «part→piece» of (a Car)))
          expect: _Car1
- { name: the inverse and its slot, rename: part-of piece-of, files: *parts }

- name: a slot whose new name looks like an inverse
  rename: owner property-of
  files:
    kb.km: (*Hat has («owner→property-of» (*Al)))
    a.spec.yaml: '{ kb: kb.km, tests: [{ query: (the «owner-of→property» of *Al), expect: *Hat }] }'

- name: an inverse that is never written
  rename: part-of piece-of
  files:
    kb.km: (every Car has («part→piece» ((a Engine))))

- name: a declared inverse stays
  rename: agent actor
  files:
    kb.km: |
      («agent→actor» has (instance-of (Slot)) (inverse (agent-of)))
      (*Run has («agent→actor» (*Al)))
    a.spec.yaml: '{ kb: kb.km, tests: [{ query: (the agent-of of *Al), expect: *Run }] }'

- name: unless a fact has used it ahead of the declaration
  rename: agent actor
  files:
    kb.km: |
      (*Run has («agent→actor» (*Al)))
      («agent→actor» has (instance-of (Slot)) (inverse («agent-of→actor-of»)))
    a.spec.yaml: '{ kb: kb.km, tests: [{ query: (the «agent-of→actor-of» of *Al), expect: *Run }] }'

- name: a phrase has no star
  rename: '*Red *Rouge'
  left: a.spec.yaml:1 expected
  files:
    a.spec.yaml: '{ kb: [], tests: [{ query: (make-phrase «*Red→*Rouge»), expect: "red", skip: true }, { do: (a Hue) }] }'

- name: a class has no inverse
  rename: Friend Pal
  files:
    kb.km: («Friend→Pal» has (subclasses (Friend-of)))

- name: an instance, in each style of YAML
  rename: '*Red *Rouge'
  files:
    kb.km: |
      (every Car has (color («*Red→*Rouge»)) (test-case ('((«*Red→*Rouge» = «*Red→*Rouge»)))))
      («*Red→*Rouge» has (test-case ('(NIL))))
    a.spec.yaml: |
      kb: kb.km
      test-cases: { todo: [«*Red→*Rouge»] }
      tests:
        - { query: (the color of (a Car)), expect: «*Red→*Rouge» }
        - query: "(:seq \"😀\" \t«*Red→*Rouge»)"
          includes: ['(:seq "😀" «*Red→*Rouge»)']
        - query: '(evaluate ''«*Red→*Rouge»)'
          expect: |
            «*Red→*Rouge»
        - &once
          query: («*Red→*Rouge» = (the color of (a Car)))
          expect: t
        - *once

- name: a comment tag
  rename: '[Car1] [Wheels]'
  files:
    kb.km: |
      (every Car has (wheels ((a Wheel «[Car1]→[Wheels]»))))
      (comment «[Car1]→[Wheels]» "Cars have wheels.")

- name: labels, with their comments, and in text
  rename: Car Auto
  left: a.spec.yaml:19 expected
  files:
    kb.km: |
      (every «Car→Auto» has (wheels (4)))
      (Jaguar has (superclasses («Car→Auto»)))
    a.spec.yaml: |
      kb: kb.km
      tests:
        - steps:
            - query: (a «Car→Auto»)
              expect: «_Car1→_Auto1»
            - query: (the wheels of «_Car1→_Auto1»)
              expect: 4
            - do: (format t "~a" «_Car1→_Auto1»)
              output: («_Car1→_Auto1»)
            - query: (km-format nil "it is ~a" «_Car1→_Auto1»)
              expect: "it is («_Car1→_Auto1»)"
        - query: (a Pet with (instance-of («Car→Auto»)))
          expect: (_Thing1 #|"a Pet&«Car→Auto»"|#)
        - query: (a «Car→Auto»)
          expect: "(_X1 #|\"a «Car→Auto»\"|#)"
        - query: (a Jaguar)
          expect: «_Car2→_Auto2» #|Jaguar|#
        - query: '"a car"'
          expect: "a car"

- name: a label that is taken gets another number
  rename: Car Auto
  oneWay: true
  files:
    a.spec.yaml: |
      kb: []
      tests:
        - query: (:seq (a «Car→Auto») (a Van) (a «Car→Auto»))
          expect: (:seq «_Car1→_Auto2» _Auto1 #|Van|# «_Car2→_Auto3»)

- name: a class that ends in a digit needs a comment, where a label is new
  rename: Gas CO2
  files:
    kb.km: |
      («_Gas7→_CO27» has (instance-of («Gas→CO2»)))
    a.spec.yaml: |
      kb: kb.km
      tests:
        - steps:
            - query: (a «Gas→CO2»)
              excludes: '«_Gas1→_CO1 #|"a CO2"|#»'
          todo: true
        - steps:
            - query: (a «Gas→CO2»)
              expect: '(«_Gas1→_CO1 #|"a CO2"|#»)'
            - do: («_Gas1→_CO1» has (instance-of (Fuel)))
            - query: «_Gas1→_CO1»
              expect: «_Gas1→_CO1»
        - query: (the instances of «Gas→CO2»)
          expect: '«_Gas7→_CO27 #|"a CO2"|#»'
        - query: (a $class)
          expect: $label
          each:
            - { class: «Gas→CO2», label: '«_Gas1→_CO1 #|"a CO2"|#»' }
            - { class: «Gas→CO2», label: '«_Gas1→_CO1 #|"a CO2"|#»' }

- name: a class that gains a digit keeps its labels
  rename: Car Car2
  files:
    a.spec.yaml: |
      kb: []
      tests:
        - steps:
            - { query: (a «Car→Car2»), expect: '«_Car1→_Car1 #|"a Car2"|#»' }
            - { query: (the instance-of of _Car1), expect: «Car→Car2» }

- name: a name that is both a slot and a class
  rename: Engine Motor
  files:
    kb.km: (every Car has («Engine→Motor» ((a «Engine→Motor»))))
    a.spec.yaml: '{ kb: kb.km, tests: [{ query: (the «Engine→Motor» of (a Car)), expect: «_Engine1→_Motor1» }] }'

- name: the labels of another class with that stem stay
  rename: Vitamin-B12 Cobalamin
  oneWay: true
  files:
    a.spec.yaml: |
      kb: []
      tests:
        - query: (a «Vitamin-B12→Cobalamin»)
          expect: '«_Vitamin-B1 #|"a Vitamin-B12"|#→_Cobalamin1»'
        - query: (a Vitamin-B6)
          expect: '_Vitamin-B1 #|"a Vitamin-B6"|#'

- name: a saved KB, and triples
  rename: Car Auto
  files:
    kb.km: |
      («_Car3→_Auto3» has (instance-of («Car→Auto»)) (wheels (3)))
      («_ProtoCar4→_ProtoAuto4» has (instance-of («Car→Auto»)))
      (load-triples "facts.txt")
    facts.txt: (*Mine instance-of «Car→Auto»)
    a.spec.yaml: '{ kb: kb.km, tests: [{ query: (the wheels of «_Car3→_Auto3»), expect: 3 }] }'

- name: Lisp
  rename: Car Auto
  left: code.lisp:4 string
  files:
    code.lisp: |
      (defun kinds () (list '|«Car→Auto»| '#$«Car→Auto» 'km::|«Car→Auto»|))
      (defun make () (km0 '#$(a «Car→Auto»)))
      (defun first-of (list) (Car list))
      (defun title () "Car")
    kb.km: |
      (*Al has (likes (#'(LAMBDA () (KINDS)))) (owns (#'(LAMBDA () (KM0 '(a «Car→Auto»))))))
    a.spec.yaml: |
      kb: [code.lisp, kb.km]
      tests:
        - { query: (the likes of *Al), includes: «Car→Auto» }
        - { query: (the owns of *Al), expect: «_Car1→_Auto1» }

- name: Lisp would fold the new name
  rename: DNA Helix
  oneWay: true
  files:
    code.lisp: |
      (defun kinds () (list '«dna→|Helix|» '«DNA→|Helix|» '#$«DNA→Helix» '«D\Na→|Helix|»))
    kb.km: |
      («DNA→Helix» has (kinds (#'(LAMBDA () (KINDS)))))
      («#tdna→#t|Helix|» has (superclasses (Thing)))
    a.spec.yaml: '{ kb: [code.lisp, kb.km], tests: [{ query: (the kinds of «DNA→Helix»), includes: «DNA→Helix» }] }'

- name: a name between bars, which YAML must quote
  rename: [Box, "|Al's box|"]
  oneWay: true
  files:
    a.spec.yaml: |
      kb: []
      setup: («Box→|Al's box|» has (superclasses (Thing)))
      tests:
        - query: '(the superclasses of «Box→|Al''s box|»)'
          expect: Thing
        - { query: "(the subclasses of Thing)", includes: [«Box→'|Al''s box|'»] }
        - holds: (*B isa «Box→|Al's box|»)
          for-all:
            *B: «Box→'|Al''s box|'»

- name: a new name that is an anchor's
  rename: '*Red *base'
  oneWay: true
  files:
    a.spec.yaml: |
      kb: []
      tests:
        - query: &base (:set «*Red→*base»)
          expect: «*Red→'*base'»

- name: a name that is written with an escape
  rename: Café Bar
  oneWay: true
  files:
    a.spec.yaml: |
      kb: []
      tests:
        - query: "(the instance-of of (a «Caf\u00e9→Bar»\n))"
          expect: «Café→Bar»

- name: cells, as their columns are used
  rename: '*Red *Rouge'
  left: a.spec.yaml:9 test
  files:
    kb.km: («*Red→*Rouge» has (warmth (3))) (Red has (superclasses (Hue)))
    a.spec.yaml: |
      kb: kb.km
      tests:
        - name: $title
          query: ((the warmth of *$color) = (the warmth of $frame))
          expect: t
          each:
            - color: «Red→Rouge»
              frame: «*Red→*Rouge»
              title: *Red

- name: a cell that is a part of another name stays
  rename: Red Rouge
  files:
    kb.km: (*Red has (warmth (3))) («Red→Rouge» has (superclasses (Hue)))
    a.spec.yaml: '{ kb: kb.km, tests: [{ query: (the warmth of *$color), expect: 3, each: [{ color: Red }] }] }'

- name: a query that is meant to be unreadable
  rename: Car Auto
  left: a.spec.yaml:4 unread
  files:
    a.spec.yaml: |
      kb: []
      setup: (a «Car→Auto»)
      tests:
        - query: (a Car
          error: syntax

- name: KBs that share a changed file, to a fixed point
  rename: Car Auto
  within: a.km
  files:
    a.km: («Car→Auto» has (superclasses (Thing)))
    b.km: (every «Car→Auto» has (wheels (4)))
    c.km: (Van has (superclasses («Car→Auto»)))
    shared.km: (Boat has (superclasses (Thing)))
    train.km: (Car has (superclasses (Wagon)))
    ab.spec.yaml: '{ kb: [shared.km, a.km, b.km], tests: [{ query: (the wheels of (a «Car→Auto»)), expect: 4 }] }'
    bc.spec.yaml: '{ kb: [b.km, c.km], tests: [{ query: (the superclasses of Van), expect: «Car→Auto» }] }'
    train.spec.yaml: '{ kb: [shared.km, train.km], tests: [{ query: (a Car), expect: _Car1 }, { do: (a Auto) }] }'

- name: a name of one spec's own, asked for there
  rename: '*Mine *Ours'
  within: a.spec.yaml
  files:
    kb.km: (Car has (superclasses (Thing)))
    a.spec.yaml: '{ kb: kb.km, tests: [{ do: («*Mine→*Ours» has (instance-of (Car))) }] }'
    b.spec.yaml: '{ kb: kb.km, tests: [{ do: (*Mine has (instance-of (Car))) }] }'

- name: a name that no KB has, in every spec
  rename: '*Mine *Ours'
  oneWay: true
  files:
    kb.km: (Car has (superclasses (Thing)))
    a.spec.yaml: '{ kb: kb.km, tests: [{ do: («*Mine→*Ours» has (instance-of (Car))) }] }'
    b.spec.yaml: '{ kb: kb.km, tests: [{ do: («*Mine→*Ours» has (instance-of (Car))) }] }'
    c.spec.yaml: '{ kb: [], tests: [{ do: (*Ours has (instance-of (Boat))) }] }'

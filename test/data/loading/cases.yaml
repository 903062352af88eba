# Each case loads main.km. A comment `; error: text` marks each problem that the load must give, and no other may come.
# `answers` are then asked in order. They are those of KM 2.5.45, started in the same folder.

- name: a top-level NIL ends the file
  files:
    main.km: |
      (*Box has (size (1)))
      NIL ; error: top-level-nil KM takes this for the end of the file
      (*Box has (color (*Red)))
  answers: { (the size of *Box): (1), (the color of *Box): NIL }

- name: so does (), in a file that another loads, which goes on
  files:
    main.km: (load-kb "part.km") (*Box has (size (1)))
    part.km: |
      () ; error: top-level-nil
      (*Box has (color (*Red)))
  answers: { (the size of *Box): (1), (the color of *Box): NIL }

- name: a NIL with only comments after it loses nothing, and nil is a name
  files:
    main.km: "nil (*Box has (size (1))) NIL ; the end\n#| (a Box) |#"
  answers: { (the size of *Box): (1) }

- name: a NIL that is allowed ends the file in silence
  files:
    main.km: |
      (*Box has (size (1)))
      NIL ; km-test allow top-level-nil: the rest is notes
      (*Box has (size (2))), if it grows)
  answers: { (the size of *Box): (1) }

- name: load-kb looks in the working directory first, and then beside the loader
  files:
    main.km: (load-kb "kb/load.km")
    kb/load.km: (load-kb "rates.km") (load-kb "limits.km")
    rates.km: (*Tax has (rate (3)))
    kb/rates.km: (*Tax has (rate (2)))
    kb/limits.km: (*Tax has (limit (9)))
  answers: { (the rate of *Tax): (3), (the limit of *Tax): (9) }

- name: each command has its own options
  files:
    part.km: (*Box has (size (1)))
    main.km: |
      (load-kb "part.km" :reset-kb t) ; error: :reset-kb is not an option
      (reload-kb "part.km" :force-fkm t) ; error: :force-fkm is not an option
      (load-kb "part.km" :silentp t) ; error: :SILENTP
      (load-kb "part.km" :Verbose NIL) ; error: :Verbose is not an option
      (load-kb "part.km" :verbose) ; error: with a value
      (load-kb "part.km" :verbose nil) ; error: Write NIL
      (save-kb "out.km" :compile t) ; error: :compile is not an option
      (fastsave-kb "out.fkm" :include-explanationsp t) ; error: is not an option
      (load-kb "part.km" :VERBOSE NIL :SILENTP t :eval-instances t)
  answers: { (the size of *Box): (1) }

- name: fastload-kb reads only what a fast save wrote, and load-kb does not read that
  files:
    part.km: (*Box has (size (1)))
    typed.fkm: (*Box has (size (2)))
    main.km: |
      (fastload-kb "part.km") ; error: Load KM text with load-kb
      (fastload-kb "typed.fkm") ; error: Load KM text with load-kb
      (load-newest-kb "typed") ; error: Load KM text with load-kb
      (*Box has (size (3)))
      (save-kb "slow.km")
      (fastload-kb "slow.km") ; error: Load KM text with load-kb
      (fastsave-kb "fast.fkm")
      (load-kb "fast.fkm") ; error: Load it with fastload-kb
      (reset-kb)
      (fastload-kb "fast.fkm")
  answers: { (the size of *Box): (3) }

- name: a fast save that km-test left on the disk opens
  files:
    kept.fkm: |
      ;;; A saved knowledge base, for KM 2.5.45.

      (*Box has (size (1)))
    main.km: (fastload-kb "kept.fkm")
  answers: { (the size of *Box): (1) }

- name: load-newest-kb takes what was just saved, and does not guess between two files
  files:
    part.km: (*Box has (size (1)))
    twin.km: (*Box has (size (2)))
    twin.fkm: (RESET-KB)
    main.km: |
      (load-newest-kb "twin") ; error: by their dates
      (load-newest-kb "part")
      (*Box has (color (*Red)))
      (save-kb "part.km")
      (fastsave-kb "part.fkm")
      (load-newest-kb "part.km" :reset-kb t)
  answers: { (the size of *Box): (1), (the color of *Box): (*Red) }

- name: a bare CR does not end a comment
  files:
    main.km: "(*Box has (size (1)))\r; error: ends in a CR with no LF\r(*Box has (color (*Red)))\r"

- name: but is white space elsewhere, and stays in a string
  files:
    main.km: "(*Box has\r(size (1))) ; one\r\r\n; two\r; three\n(*Box has (label (\"a;\r\nb\")))"
  answers: { (the size of *Box): (1), (the label of *Box): "(\"a;\r\nb\")" }

- name: each error that is carried on from has its own line
  files:
    main.km: |
      (SETQ *ON-ERROR* 'CONTINUE)
      (*Red & *Green) ; error: unification
      (every Car has (size (((the color of Self) > 1)))) ; error: no-value
      (the size of (a Car))
      (*Box has (size (?x)))
      ?y ; error: unbound-variable

- name: a bad declaration of a slot is reported once, where it stands
  files:
    slots.km: |
      (vehicle has (instance-of (Slot)) (cardinality (one-to-one))) ; error: The cardinality of vehicle
      (status has (instance-of (Slot))
        (fluent-status (*Inertial))) ; error: The fluent-status of status
      (place has (fluent-status (*Fluent)))
      (place-of has (fluent-status (*Non-Fluent))) ; error: its inverse place is a *Fluent
      (*Primes has (cardinality (25)))
    main.km: |
      (load-kb "slots.km")
      (every Policy has (vehicle ((a Car))))
      (every Claim has (vehicle ((a Van))))

- name: a short path is an error where it is written, and has its answer
  files:
    main.km: |
      (every Car has (wheels (4))
        (tyres ((Self wheels)))) ; error: short-path
      (*Herbie has (instance-of (Car)))
      (the tyres of *Herbie)
  answers: { (the tyres of *Herbie): (4) }

- name: but has none where errors are ignored
  files:
    main.km: (SETQ *ON-ERROR* 'IGNORE) (every Car has (wheels (4)) (tyres ((Self wheels))))
  answers: { (the tyres of (a Car)): NIL }

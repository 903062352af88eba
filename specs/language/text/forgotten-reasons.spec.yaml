# Answers recorded from the original KM 2.5.45.
tests:
  - name: classification forgets the reasons for an instance's slots
    steps:
      - query: (drive has (cardinality (N-to-1)))
        expect: (drive)
      - query: (comment [Drive] "So it rolls.")
        expect: ("So it rolls.")
      - query: (every Van has (drive ((a Wheel [Drive]))))
        expect: (Van)
      - query: (every Fine-Van has-definition (instance-of (Van)) (drive ((a Wheel))))
        expect: (Fine-Van)
      - query: (*Kitt has (instance-of (Van)))
        expect: (*Kitt)
      - query: (the classes of *Kitt)
        expect: (Fine-Van Van)
      - query: (get-justification (:triple *Kitt drive *))
        expect: ("")
  - name: classification passes the reasons for the old class to the new one
    steps:
      - query: (every Red-Car has-definition (instance-of (Car)) (color (*Red)))
        expect: (Red-Car)
      - query: (every Person has (owns ((a Car))))
        expect: (Person)
      - query: (*Ann has (instance-of (Person)))
        expect: (*Ann)
      - query: ((the owns of *Ann) has (color (*Red)))
        expect: '(_Car1 #|"a Car&Red-Car"|#)'
      - query: (why (:triple _Car1 instance-of Red-Car))
        expect: (t)
        output: |-
          (:triple _Car1 instance-of Red-Car [in *Global]) because:
             RULE: (every Red-Car has-definition (instance-of (Car)) (color (*Red)))
             RULE: (every Person has (owns ((a Car))))
      - query: (why (:triple _Car1 instance-of Car))
        expect: (t)
        output: |-
          (:triple _Car1 instance-of Car [in *Global]) because:
            (no explanation available)
  - name: also-hasnt forgets the reasons for that value alone
    steps:
      - query: (every Car has (trims (*Red *Blue)))
        expect: (Car)
      - query: (*Herbie has (instance-of (Car)))
        expect: (*Herbie)
      - query: (the trims of *Herbie)
        expect: (*Red *Blue)
      - query: (*Herbie also-hasnt (trims (*Red)))
        expect: (*Herbie)
      - query: (why (:triple *Herbie trims *Red))
        expect: (t)
        output: |-
          (:triple *Herbie trims *Red [in *Global]) because:
            (no explanation available)
      - query: (why (:triple *Herbie trims *Blue))
        expect: (t)
        output: |-
          (:triple *Herbie trims *Blue [in *Global]) because:
             RULE: (every Car has (trims (*Blue)))
  - name: now-has forgets the reasons for the links back that it removes
    steps:
      - query: (every Car has (owner (*Ann)))
        expect: (Car)
      - query: (*Herbie has (instance-of (Car)))
        expect: (*Herbie)
      - query: (the owner of *Herbie)
        expect: (*Ann)
      - query: (*Ann now-has (owner-of (*Kitt)))
        expect: (*Ann)
      - query: (why (:triple *Herbie owner *Ann))
        expect: (t)
        output: |-
          (:triple *Herbie owner *Ann [in *Global]) because:
            (no explanation available)

# Answers recorded from the original KM 2.5.45.
tests:
  - name: also-has drops the comment tags of a rule
    steps:
      - query: (*Herbie has (instance-of (Car)))
        expect: (*Herbie)
      - query: (every Car also-has (size ((3 [Size]))))
        expect: (Car)
      - query: (comment [Size] "So it is small.")
        expect: ("So it is small.")
      - query: (get-justification (:triple *Herbie size *))
        expect: ("")
  - name: in-theory drops the comment tags of the rule inside it
    steps:
      - query: (*Law has (instance-of (Theory)))
        expect: (*Law)
      - query: (*Herbie has (instance-of (Car)))
        expect: (*Herbie)
      - query: (in-theory *Law (every Car has (limit ((30 [Limit])))))
        expect: (Car)
      - query: (comment [Limit] "The law says so.")
        expect: ("The law says so.")
      - query: (see-theory *Law)
        expect: (*Law)
      - query: (get-justification (:triple *Herbie limit *))
        expect: ("")
  - name: a justification that is asked for again tells the rule's comment before the subslot's
    steps:
      - query: (turns has (superslots (touches)))
        expect: (turns)
      - query: (every Gear has (touches ((a Gear [Mesh]))))
        expect: (Gear)
      - query: (*Bolt has (instance-of (Gear)))
        expect: (*Bolt)
      - query: (*Bolt has (touches (*Cog)) (turns ((a Gear))))
        expect: (*Bolt)
      - query: (comment [Mesh] "So they mesh." "Gears touch gears.")
        expect: ("So they mesh." "Gears touch gears.")
      - query: (get-justification (:triple *Bolt touches *))
        expect: |-
          ("The touches of bolt = cog because:
          Gears touch gears.
          So they mesh.
          The turns of bolt = cog, and turns is a subslot of touches
          ")
      - query: (get-justification (:triple *Bolt touches *))
        expect: |-
          ("The touches of bolt = cog because:
          Gears touch gears.
          So they mesh.
          The turns of bolt = cog, and turns is a subslot of touches
          ")
  - name: the class of an added-at explanation
    steps:
      - query: (SETQ *JUSTIFY-LEAVES* T)
        expect: (T)
      - query: (*L has (shade (*Green)))
        expect: (*L)
      - query: (explanation (:triple *L shade *Green) ((added-at Lamp "typed in")))
        expect: (t)
      - query: (justify (:triple *L shade *Green))
        expect: (t)
        output: The shade of l = green. (from Lamp)
  - name: a set of one rule
    steps:
      - query: (explanation (:triple *L shade *Green) ((:set (a Lamp))))
        expect: (t)
      - query: (why (:triple *L shade *Green))
        expect: (t)
        output: |-
          (:triple *L shade *Green [in *Global]) because:
             RULE: (|<location unknown>| (a Lamp))
  - name: a set of values
    steps:
      - query: (explanation (:triple *L shade *Green) ((:set red blue)))
        expect: (t)
      - query: (why (:triple *L shade *Green))
        expect: (t)
        output: |-
          (:triple *L shade *Green [in *Global]) because:
            (no explanation available)
  - name: a set of two rules
    steps:
      - query: (explanation (:triple *L shade *Green) ((:set (a Lamp) (a Sofa))))
        error: true

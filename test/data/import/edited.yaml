tests:
  - name: edited.txt, from line 7
    steps:
      - do: |-
          (every Car has   ; a comment with (
            (parts ((a Engine))))
      - query: (a Car)
        expect: (_Car41)
      - do: (showme _Car41)
        output: |-
          (_Car41 has
            (instance-of (Car)))
      - query: (the parts of _Car41)
        expect: (_Engine42)
      - do: (new-situation)
      - query: (curr-situation)
        expect: (_Situation43)
      - query: (_Car41 has (color (*Red)))
        expect: (_Car41)
      - do: (global-situation)
      - query: (in-situation _Situation43 (the color of _Car41))
        expect: (*Red)
      - query: (1 + 1)
        expect: (2)
      - query: (2 + 2)
        expect: (4)
  - name: edited.txt, from line 39
    steps:
      - do: (reset-kb)
      - query: (a Boat)
        expect: (_Boat41)

tests:
  - name: recorded.txt, from line 1
    steps:
      - query: (every Car has (parts ((a Engine) (a Wheel) (a Wheel))))
        expect: (Car)
      - query: (a Car)
        expect: (_Car1)
      - query: (the parts of _Car1)
        expect: (_Engine2 _Wheel3 _Wheel4)
      - query: (showme _Car1)
        expect: (_Car1)
        output: |-
          (_Car1 has
            (instance-of (Car))
            (parts (_Engine2
                    _Wheel3
                    _Wheel4)))
      - query: (showme Car)
        expect: (Car)
        output: |-
          (Car has
            (instances (_Car1)))

          (every Car has
            (parts ((a Engine)
                    (a Wheel)
                    (a Wheel))))
      - query: (print "hello")
        expect: ("hello")
        output: ("hello")
      - query: (format t "no newline")
        expect: (t)
        output: no newline
      - query: (the color of _Car1)
        expect: NIL
      - query: (_Car1 has (instance-of (Red-Thing)))
        expect: '(_Car1 #|"a Car&Red-Thing"|#)'
      - query: (1 + 1)
        expect: (2)
      - query: (2 + 2)
        expect: (4)
      - query: (new-situation)
        expect: (_Situation5)
      - query: (_Car1 has (color (*Red)))
        expect: '(_Car1 #|"a Car&Red-Thing"|#)'
      - query: (global-situation)
        expect: (*Global)
      - query: (a-prototype Cat)
        expect: (_ProtoCat6)
      - query: (end-prototype)
        expect: (t)
      - query: (:seq "a string that is long enough to wrap around the line" "another string that is long enough" (a Dog) 3.5)
        expect: ((:seq "a string that is long enough to wrap around the line" "another string that is long enough" _Dog7 3.5))
      - query: '"abc"'
        expect: ("abc")
      - query: '''(a b)'
        expect: ('(a b))
      - query: (SETQ *ON-ERROR* 'ABORT)
        expect: (ABORT)
      - query: (*A & *B)
        error: 'true'
      - query: (taxonomy Car)
        expect: (t)
        output: |-
          Removing redundant superclasses...
          Removing redundant subclasses...
          Computing subclasses of Thing...
          Car

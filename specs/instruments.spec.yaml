# yaml-language-server: $schema=../schema/spec.schema.json
kb: ../fixtures/instruments
setup: |
  (*My-Cello has (instance-of (Cello)))
tests:
  - name: a saxophone is a woodwind
    query: (the section of (a Saxophone))
    expect: (*Woodwind)

  - name: a trumpet has three valves, and the parts of any wind instrument
    query: (the parts of (a Trumpet))
    expect: (_Mouthpiece1 _Tube1 _Valve1 _Valve2 _Valve3)

  - name: a cello has one body, though two classes give it one
    steps:
      - query: (the Body parts of *My-Cello)
        expect: (_Body1)
      - query: (the material of _Body1)
        expect: (*Spruce)
      - query: (the part-of of _Body1)
        expect: (*My-Cello)

  - name: a clarinet's voice is its own reed
    steps:
      - query: (a Clarinet)
        expect: (_Clarinet1)
      - query: (the Reed parts of _Clarinet1)
        expect: (_Reed1)
      - query: (the voice of _Clarinet1)
        expect: (_Reed1)

  - name: a violin is tuned in fifths, from the G up
    query: (the pitch of (the strings of (a Violin)))
    expect: (*G3 *D4 *A4 *E5)
    ordered: true

  - name: strings count as parts
    query: (the Wire parts of (a Viola))
    count: 4

  - name: a ukulele has frets and no endpin
    query: (the parts of (a Ukulele))
    includes: (_Fretboard1 (a Body with (material (*Koa))))
    excludes: (_Endpin1)

  - name: a bow takes the place of the fingers
    steps:
      - query: (the played-with of (a Ukulele))
        expect: (*Fingers)
      - query: (the played-with of *My-Cello)
        expect: (_Bow1)

  - name: the octave is about 35 cm along a cello string
    query: (the octave-position of *My-Cello)
    expect: 35
    tolerance: 0.5

  - name: nothing is both stringed and blown
    query: ((a Violin) &? (a Trombone))
    expect: NIL

  - name: a brass instrument takes no reed
    steps:
      - do: (*Odd-Trumpet has (instance-of (Trumpet)) (parts ((a Reed))))
      - query: (the parts of *Odd-Trumpet)
        error: constraint

  - name: a mandolin has eight strings
    todo: nobody has strung it yet
    query: (the strings of (a Mandolin))
    count: 8

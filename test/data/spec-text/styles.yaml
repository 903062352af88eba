# Every way in which a spec may hold KM text.
kb: []
setup:
  - (Car has (superclasses (Vehicle)))  # a comment
  - '(*Mine has (name ("it''s")) (test (''Car)))'
  - "(*Yours has (name (\"a \\\"b\\\"\")) ; a comment\n\t(tag (Caf\u00e9 \U0001F697x Van)))"
  - |
    (*Theirs has ; it's "open
      (name ("two
        lines" Car)) #| a
      comment |# (size (|big box|)))
tests:
  - name: plain, over lines
    query: (the parts
      of (a Car with (name ("a
         b" Van))))
    expect: (_Engine1 #|"a Motor"|# *Red) # a comment
  - query: >-
      (the parts ; of what
        of *Mine)
    includes: [*Red, '*Blue', "a string", "(a Wheel)"]
    excludes:
      - *Green
      - "😀 \z"
  - { query: (the color of *Mine), expect: '*Red' }
  - query: "(the color
      of \
      *Mine)"
    expect: |2
        (*Red
      *Blue)
  - steps:
      - do: [(a Car), (a Van)]
      - do: &twice (a Boat)
  - &base
    do: *twice
  - *base
  - <<: *base
    name: "merged"
  - query: (the parts (a Car))
    error: true
  - holds: ((the age of *P) >= 0)
    for-all: { *P: Policy, '*D': "Driver" }
    assume:
      - ((the age of *D) > 17)
    after: [Stock, Pick]
  - name: a $title
    steps:
      - do: (*P has (instance-of ($class)) (note ("$title")) (size $sizes))
      - query: $question
        expect: $answer
    each:
      - { title: Van, class: Car, sizes: [1, *Big], question: (a Car), answer: _Car1 }
      - title: Boat
        class: 'Van'
        sizes: (2)
        question: |
          (a Van)
        answer: "text"
test-cases: { todo: [Move, *Odd] }

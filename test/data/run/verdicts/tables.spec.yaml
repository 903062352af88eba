kb: cars.km
tests:
  - query: (the $slot of (a $class))
    expect: $values
    each:
      - { class: Car, slot: parts, values: (_Engine1 _Chassis1) }
      - { class: Jaguar, slot: parts, values: [_Engine1, _Chassis1 #|Chassis|#] }
      - { class: Car, slot: parts, values: _Engine1 } # fails: 1 unexpected value
      - { class: Car, slot: weels, values: NIL } # fails: cannot-fail
      - { class: Car, slot: wheels } # fails: Nothing is expected yet
      - class: Car # fails: lacks 1 value
        slot: color
        values: *Red
  - query: (:seq $a $a-b "$a and $s, $$a, US$a, $5" *$name) ; $none
    expect: (:seq 1 $a-b $text *Ann)
    each:
      - { a: 1, a-b: 2, s: "it", name: Ann, text: "1 and it, $a, US$a, $5" }
      - { a: 1, a-b: '"$a"', s: 'say "hi', name: Ann, text: "1 and say \"hi, $a, US$a, $5" }
      - { a: 1, a-b: (:seq "a: b, c: }" 1), s: (1 2), name: Ann, text: "1 and (1 2), $a, US$a, $5" }
      - a: 1
        a-b: 2 ; a comment ends with its cell
        s: it
        name: Ann
        text: "1 and it, $a, US$a, $5"
  - query: $query
    count: $count
    each:
      - { query: (the wheels of (a Car)), count: 2 }
      - query: | # fails: Expected 3 values
          (the parts of (a Car))
        count: 3
  - query: (the $slot of (a Car with ($slot $values)))
    includes: $values
    each: [{ slot: color, values: (*Red *Blue) }, { slot: size, values: [1, 2] }]
  - query: ($a & $b)
    error: $error
    each:
      - { a: *A, b: *B, error: unification }
      - { a: *A, b: *A, error: true } # fails: Expected an error
  - query: (:seq $a "$b") # With no table, a $ is text.
    expect: (:seq $a "$b")

# A description that does not match names each slot that differs.
kb: cars.km
setup: |
  (every Policy has (premium ((200 + 80))) (excess ((100 + 50))) (decision (*Accept)) (holder ((a Person with (age (17))))))
  (*P has (instance-of (Policy)))
tests:
  - query: *P # fails: value. The excess of *P is 150, not 100.
    expect: (a Policy with (premium (280)) (excess (100)) (decision (*Accept)))
  - query: *P # fails: The premium of *P is 280, not 1. The excess of *P is 150, not (2 3). The claims of *P is NIL, not *C.
    expect: (a Policy with (premium (1)) (excess (2 3)) (claims (*C)))
  - query: *P # fails: *P is a Policy, not a Car. The premium of *P is 280, not 1.
    expect: (a Car with (premium (1)))
  - query: 4 # fails: 4 is not a Car.
    expect: (a Car)
  - query: *P # fails: value. The age of the holder of *P is 17, not 18.
    expect: (a Policy with (holder ((a Person with (age (18))))))
  - query: *P # fails: The holder of *P is (a Person), not (a Car).
    expect: (a Policy with (holder ((a Car))))
  - query: *P # fails: The age of the holder of *P is 17, not (the premium of Self).
    expect: (a Policy with (holder ((a Person with (age ((the premium of Self)))))))
  - query: (a Car) # fails: value. The side of one of the wheels of _Car1 is *Right, not *Top.
    expect: (a Car with (wheels ((a Wheel with (side (*Top))) (a Wheel with (side (*Left))))))
  - query: (a Car) # fails: The wheels of _Car1 is ((a Wheel) (a Wheel)), not (exactly 3 Wheel).
    expect: (a Car with (wheels ((exactly 3 Wheel))))
  - query: (the wheels of (a Car)) # fails: is *Right, not *Top.
    expect: ((a Wheel with (side (*Top))) (a Wheel with (side (*Left))))
  - query: (:set (a Wheel with (size (1)) (side (*A))) (a Wheel with (size (2)) (side (*B)))) # fails: is *B, not *X. The side of _Wheel1 is *A, not *Y.
    expect: ((a Wheel with (size (2)) (side (*X))) (a Wheel with (size (1)) (side (*Y))))
  - query: (:set 1 *P (a Car)) # fails: lacks 1 value. The excess of *P is 150, not 100.
    includes: (a Policy with (excess (100)))
  - query: (the parts of (a Car)) # fails: No value is a Wheel.
    includes: (a Wheel)
  - query: *P # fails: *P fits each slot of the description, but not all of them at once.
    expect: (a Policy with (premium (?x)) (excess (?x)))

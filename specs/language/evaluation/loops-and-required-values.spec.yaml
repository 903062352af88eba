# Answers recorded from the original KM 2.5.45.
tests:
  - name: a comparison whose operand loops back to the slot is an error
    steps:
      - query: (every Box has (size ((if ((the size of Self) < 5) then 5 else 9))))
        expect: (Box)
      - query: (the size of (a Box))
        error: true
  - name: a comparison in a loop of two rules is an error
    steps:
      - query: (every Car has (speed ((if ((the price of Self) > 10) then 200 else 100))) (price (((the speed of Self) * 2))))
        expect: (Car)
      - query: (the price of (a Car))
        error: true

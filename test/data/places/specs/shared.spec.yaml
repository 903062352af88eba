tests:
  - name: first
    steps: &steps
      - query: (1 + 1)
        expect: 3
  - name: second
    steps: *steps
  - &whole
    name: third
    query: (2 + 2)
    expect: 4
  - *whole
  - name: sum of $n
    query: ($n + 1)
    expect: $sum
    each: [{ n: 1, sum: 2 }, { n: 2, sum: 0 }]

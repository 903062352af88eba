tests:
  - name: damaged.txt, from line 1
    steps:
      - query: (1 + 1)
        expect: (3)
      - query: (*A & *B)
        expect: (*A)
      - do: (2 + 2)
      - do: (3 + 3)
      - do: (4 + 4)
      - query: (5 + 5)
        error: 'true'
      - query: (6 + 6)
        expect: (12)

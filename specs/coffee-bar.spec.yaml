# yaml-language-server: $schema=../schema/spec.schema.json
kb: ../fixtures/coffee-bar.km
test-cases: true
tests:
  - name: a coffee with hot water is an americano
    query: (the classes of (a Coffee with (topped-with ((a Hot-Water)))))
    expect: (Americano)

  - name: a second shot makes a white coffee a flat white
    steps:
      - query: (a Coffee with (topped-with ((a Steamed-Milk))))
        expect: (_White-Coffee1)
      - query: (_White-Coffee1 has (shots (2)))
        expect: '(_White-Coffee1 #|"a Flat-White"|#)'
      - query: (the price of _White-Coffee1)
        expect: 460

  - name: a breakfast comes on one tray
    steps:
      - query: (the items of (a Breakfast))
        expect: (_Cappuccino1 _Croissant1)
      - query: (the served-on of _Cappuccino1)
        expect: (_Tray1)
      - query: (the served-on of _Croissant1)
        expect: (_Tray1)

  - name: two breakfasts do not share it
    query: (the served-on of (the items of (:set (a Breakfast) (a Breakfast))))
    expect: (_Tray1 _Tray2)

  - name: the bill explains itself
    steps:
      - query: (a Breakfast)
        expect: (_Breakfast1)
      - query: (the price of _Breakfast1)
        expect: 510
      - query: (justify (:triple _Breakfast1 price 510))
        output: |
          The price of the breakfast = 510 because:
          A bill is the sum of its items.
            The price of the cappuccino = 260 because:
            A shot costs 200 pence, and a topping 60.
            It comes to 260 pence.
          So the bill is 510 pence.

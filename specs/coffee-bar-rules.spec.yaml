# Each test pins an answer that some slip in the KB would change. km-test mutate --save adds more.
kb: ../fixtures/coffee-bar.km

tests:
  - name: the instance-of of shots
    query: (the instance-of of shots)
    expect: (Slot)
  - name: the cardinality of shots
    steps:
      - do: (*Thing has (shots (*Shots-1 *Shots-2)))
      - query: (the shots of *Thing)
        error: unification
  - name: the cardinality of shots (2)
    steps:
      - do: (*Thing has (shots (*Shots)))
      - do: (*Another has (shots (*Shots)))
      - query: (the shots-of of *Shots)
        expect: (*Another *Thing)
  - name: the instance-of of price
    query: (the instance-of of price)
    expect: (Slot)
  - name: the cardinality of price
    steps:
      - do: (*Thing has (price (*Price-1 *Price-2)))
      - query: (the price of *Thing)
        error: unification
  - name: the cardinality of price (2)
    steps:
      - do: (*Thing has (price (*Price)))
      - do: (*Another has (price (*Price)))
      - query: (the price-of of *Price)
        expect: (*Another *Thing)
  - name: the instance-of of served-on
    query: (the instance-of of served-on)
    expect: (Slot)
  - name: the cardinality of served-on
    steps:
      - do: (*Thing has (served-on (*Served-on-1 *Served-on-2)))
      - query: (the served-on of *Thing)
        error: unification
  - name: the cardinality of served-on (2)
    query: (the cardinality of served-on)
    expect: (N-to-1)
  - name: the subclasses of Fare
    query: (the subclasses of Fare)
    expect: (Coffee Croissant)
  - name: the subclasses of Topping
    query: (the subclasses of Topping)
    expect: (Hot-Water Ice-Cream Milk)
  - name: the price of every Coffee
    steps:
      - do: (*Coffee has (instance-of (Coffee)) (shots (3)))
      - query: (the price of *Coffee)
        expect: (600)
  - name: the superclasses of Americano
    query: (the superclasses of Americano)
    expect: (Coffee)
  - name: the instance-of of the definition of Americano
    steps:
      - do: (*Hot-Water has (instance-of (Hot-Water)))
      - do: (*Fare has (instance-of (Fare)) (topped-with (*Hot-Water)))
      - query: (the instance-of of *Fare)
        expect: (Fare)
  - name: the superclasses of Affogato
    query: (the superclasses of Affogato)
    expect: (Coffee)
  - name: the instance-of of the definition of Affogato
    steps:
      - do: (*Ice-Cream has (instance-of (Ice-Cream)))
      - do: (*Fare has (instance-of (Fare)) (topped-with (*Ice-Cream)))
      - query: (the instance-of of *Fare)
        expect: (Fare)
  - name: the instance-of of the definition of Affogato (2)
    steps:
      - do: (*Ice-Cream has (instance-of (Ice-Cream)))
      - do: (*Coffee has (instance-of (Coffee)) (topped-with (*Ice-Cream)))
      - query: (the instance-of of *Coffee)
        expect: (Affogato)
  - name: the topped-with of the definition of Affogato
    steps:
      - do: (*Ice-Cream has (instance-of (Ice-Cream)))
      - do: (*Coffee has (instance-of (Coffee)) (topped-with-of (*Ice-Cream)))
      - query: (the instance-of of *Coffee)
        expect: (Coffee)
  - name: the instance-of of the definition of White-Coffee
    steps:
      - do: (*Milk has (instance-of (Milk)))
      - do: (*Fare has (instance-of (Fare)) (topped-with (*Milk)))
      - query: (the instance-of of *Fare)
        expect: (Fare)
  - name: the instance-of of the definition of Flat-White
    query: (*Coffee has (instance-of (Coffee)) (shots (2 3)))
    expect: (*Coffee)
  - name: the topped-with of the definition of Flat-White
    steps:
      - do: (*White-Coffee has (instance-of (White-Coffee)) (shots (2)))
      - query: (the instance-of of *White-Coffee)
        expect: (White-Coffee)

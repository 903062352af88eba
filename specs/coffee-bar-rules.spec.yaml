# Each test pins an answer that some slip in the KB would change. km-test mutate --save adds more.
kb: ../fixtures/coffee-bar.km

tests:
  - name: the instance-of of $slot
    query: (the instance-of of $slot)
    expect: (Slot)
    each:
      - { slot: shots }
      - { slot: price }
      - { slot: served-on }
  - name: the cardinality of $slot
    steps:
      - do: (*Thing has ($slot ($one $other)))
      - query: (the $slot of *Thing)
        error: unification
    each:
      - { slot: shots, one: '*Shots-1', other: '*Shots-2' }
      - { slot: price, one: '*Price-1', other: '*Price-2' }
      - { slot: served-on, one: '*Served-on-1', other: '*Served-on-2' }
  - name: the cardinality of $slot (2)
    steps:
      - do: (*Thing has ($slot ($value)))
      - do: (*Another has ($slot ($value)))
      - query: (the $inverse of $value)
        expect: (*Another *Thing)
    each:
      - { slot: shots, value: '*Shots', inverse: shots-of }
      - { slot: price, value: '*Price', inverse: price-of }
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
  - name: the superclasses of $class
    query: (the superclasses of $class)
    expect: $superclass
    each:
      - { class: Americano, superclass: Coffee }
      - { class: Affogato, superclass: Coffee }
  - name: the instance-of of the definition of Americano
    steps:
      - do: (*Hot-Water has (instance-of (Hot-Water)))
      - do: (*Fare has (instance-of (Fare)) (topped-with (*Hot-Water)))
      - query: (the instance-of of *Fare)
        expect: (Fare)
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

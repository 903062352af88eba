# Each test pins an answer that some slip in the KB would change. km-test mutate --save adds more.
kb: ../fixtures/canal-lock.km

tests:
  - name: the instance-of of $slot
    query: (the instance-of of $slot)
    expect: (Slot)
    each:
      - { slot: level }
      - { slot: state }
      - { slot: location }
      - { slot: height }
      - { slot: reach }
      - { slot: sides }
      - { slot: gate }
      - { slot: boat }
      - { slot: target }
  - name: the cardinality of $slot
    query: (the cardinality of $slot)
    expect: (N-to-1)
    each:
      - { slot: level }
      - { slot: state }
      - { slot: location }
  - name: the fluent-status of $slot
    steps:
      - do: (new-situation)
      - do: (*Thing has ($slot ($value)))
      - do: (next-situation)
      - query: (the $slot of *Thing)
        expect: $value
    each:
      - { slot: state, value: '*State' }
      - { slot: reach, value: '*Reach' }
      - { slot: sides, value: '*Sides' }
      - { slot: gate, value: '*Gate' }
      - { slot: boat, value: '*Boat' }
      - { slot: target, value: '*Target' }
  - name: the fluent-status of height
    steps:
      - do: (new-situation)
      - do: (*Thing has (height (*Height)))
      - do: (next-situation)
      - query: (the height of *Thing)
        expect: NIL
  - name: the fluent-status of $slot (2)
    steps:
      - do: (new-situation)
      - do: (*Thing has ($slot ($value)))
      - do: (new-situation)
      - query: (the $slot of *Thing)
        expect: $value
    each:
      - { slot: reach, value: '*Reach' }
      - { slot: sides, value: '*Sides' }
      - { slot: gate, value: '*Gate' }
      - { slot: boat, value: '*Boat' }
  - name: the instance-of of $water
    query: (the instance-of of $water)
    expect: (Water)
    each:
      - { water: '*Lower-Reach' }
      - { water: '*Chamber' }
      - { water: '*Upper-Reach' }
  - name: the reach of *Bottom-Gate
    query: (the reach of *Bottom-Gate)
    expect: (*Lower-Reach)
  - name: the superclasses of $class
    query: (the superclasses of $class)
    expect: $superclass
    each:
      - { class: Lock-Work, superclass: Event }
      - { class: Open, superclass: Lock-Work }
      - { class: Shut, superclass: Lock-Work }
      - { class: Raise-Paddles, superclass: Lock-Work }
      - { class: Pass, superclass: Lock-Work }
  - name: the pcs-list of every Open
    steps:
      - do: (new-situation)
      - query: (the pcs-list of (a Open))
        expect: ((:triple *Chamber level NIL))
  - name: the del-list of every Open
    steps:
      - do: (new-situation)
      - do: (*Open-1 has (instance-of (Open)) (gate (*Gate)))
      - query: (the del-list of *Open-1)
        expect: ((:triple *Gate state *Shut))
  - name: the del-list of every Shut
    steps:
      - do: (new-situation)
      - do: (*Shut-1 has (instance-of (Shut)) (gate (*Gate)))
      - query: (the del-list of *Shut-1)
        expect: ((:triple *Gate state *Open))
  - name: the add-list of every Shut
    steps:
      - do: (new-situation)
      - do: (*Shut-1 has (instance-of (Shut)) (gate (*Gate)))
      - do: (do-and-next *Shut-1)
      - query: (the state of *Gate)
        expect: (*Shut)
  - name: the pcs-list of every Raise-Paddles
    steps:
      - do: (new-situation)
      - do: (do-and-next (a Raise-Paddles))
      - query: (the state of *Bottom-Gate)
        expect: (*Shut)
  - name: the pcs-list of every Raise-Paddles (2)
    steps:
      - do: (new-situation)
      - do: (do-and-next (a Raise-Paddles))
      - query: (the state of *Top-Gate)
        expect: (*Shut)
  - name: the del-list of every Raise-Paddles
    steps:
      - do: (new-situation)
      - query: (the del-list of (a Raise-Paddles))
        expect: ((:triple *Chamber level NIL))
  - name: the del-list of every Raise-Paddles (2)
    steps:
      - do: (new-situation)
      - do: (*Raise-Paddles has (instance-of (Raise-Paddles)))
      - do: (*Chamber has (level (*Level)))
      - do: (do-and-next *Raise-Paddles)
      - query: (the level of *Chamber)
        expect: NIL
  - name: the target of every Pass
    steps:
      - do: (*Gate has (sides (*Sides-1 *Sides-2)))
      - do: (*Pass has (instance-of (Pass)) (gate (*Gate)))
      - query: (the target of *Pass)
        expect: (*Sides-1 *Sides-2)
  - name: the pcs-list of every Pass
    steps:
      - do: (new-situation)
      - do: (*Pass has (instance-of (Pass)) (gate (*Gate)))
      - query: (the pcs-list of *Pass)
        expect: ((:triple *Gate state *Open))
  - name: the del-list of every Pass
    steps:
      - do: (new-situation)
      - do: (*Pass has (instance-of (Pass)) (boat (*Boat)))
      - query: (the del-list of *Pass)
        expect: ((:triple *Boat location NIL))
  - name: the del-list of every Pass (2)
    steps:
      - do: (new-situation)
      - do: (*Boat has (location (*Location)))
      - do: (*Pass has (instance-of (Pass)) (boat (*Boat)))
      - query: (the del-list of *Pass)
        expect: ((:triple *Boat location *Location))

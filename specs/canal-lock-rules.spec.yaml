# Each test pins an answer that some slip in the KB would change. km-test mutate --save adds more.
kb: ../fixtures/canal-lock.km

tests:
  - name: the instance-of of level
    query: (the instance-of of level)
    expect: (Slot)
  - name: the cardinality of level
    query: (the cardinality of level)
    expect: (N-to-1)
  - name: the instance-of of state
    query: (the instance-of of state)
    expect: (Slot)
  - name: the cardinality of state
    query: (the cardinality of state)
    expect: (N-to-1)
  - name: the fluent-status of state
    steps:
      - do: (new-situation)
      - do: (*Thing has (state (*State)))
      - do: (next-situation)
      - query: (the state of *Thing)
        expect: (*State)
  - name: the instance-of of location
    query: (the instance-of of location)
    expect: (Slot)
  - name: the cardinality of location
    query: (the cardinality of location)
    expect: (N-to-1)
  - name: the instance-of of height
    query: (the instance-of of height)
    expect: (Slot)
  - name: the fluent-status of height
    steps:
      - do: (new-situation)
      - do: (*Thing has (height (*Height)))
      - do: (next-situation)
      - query: (the height of *Thing)
        expect: NIL
  - name: the instance-of of reach
    query: (the instance-of of reach)
    expect: (Slot)
  - name: the fluent-status of reach
    steps:
      - do: (new-situation)
      - do: (*Thing has (reach (*Reach)))
      - do: (next-situation)
      - query: (the reach of *Thing)
        expect: (*Reach)
  - name: the fluent-status of reach (2)
    steps:
      - do: (new-situation)
      - do: (*Thing has (reach (*Reach)))
      - do: (new-situation)
      - query: (the reach of *Thing)
        expect: (*Reach)
  - name: the instance-of of sides
    query: (the instance-of of sides)
    expect: (Slot)
  - name: the fluent-status of sides
    steps:
      - do: (new-situation)
      - do: (*Thing has (sides (*Sides)))
      - do: (next-situation)
      - query: (the sides of *Thing)
        expect: (*Sides)
  - name: the fluent-status of sides (2)
    steps:
      - do: (new-situation)
      - do: (*Thing has (sides (*Sides)))
      - do: (new-situation)
      - query: (the sides of *Thing)
        expect: (*Sides)
  - name: the instance-of of gate
    query: (the instance-of of gate)
    expect: (Slot)
  - name: the fluent-status of gate
    steps:
      - do: (new-situation)
      - do: (*Thing has (gate (*Gate)))
      - do: (next-situation)
      - query: (the gate of *Thing)
        expect: (*Gate)
  - name: the fluent-status of gate (2)
    steps:
      - do: (new-situation)
      - do: (*Thing has (gate (*Gate)))
      - do: (new-situation)
      - query: (the gate of *Thing)
        expect: (*Gate)
  - name: the instance-of of boat
    query: (the instance-of of boat)
    expect: (Slot)
  - name: the fluent-status of boat
    steps:
      - do: (new-situation)
      - do: (*Thing has (boat (*Boat)))
      - do: (next-situation)
      - query: (the boat of *Thing)
        expect: (*Boat)
  - name: the fluent-status of boat (2)
    steps:
      - do: (new-situation)
      - do: (*Thing has (boat (*Boat)))
      - do: (new-situation)
      - query: (the boat of *Thing)
        expect: (*Boat)
  - name: the instance-of of target
    query: (the instance-of of target)
    expect: (Slot)
  - name: the fluent-status of target
    steps:
      - do: (new-situation)
      - do: (*Thing has (target (*Target)))
      - do: (next-situation)
      - query: (the target of *Thing)
        expect: (*Target)
  - name: the instance-of of *Lower-Reach
    query: (the instance-of of *Lower-Reach)
    expect: (Water)
  - name: the instance-of of *Chamber
    query: (the instance-of of *Chamber)
    expect: (Water)
  - name: the instance-of of *Upper-Reach
    query: (the instance-of of *Upper-Reach)
    expect: (Water)
  - name: the reach of *Bottom-Gate
    query: (the reach of *Bottom-Gate)
    expect: (*Lower-Reach)
  - name: the superclasses of Lock-Work
    query: (the superclasses of Lock-Work)
    expect: (Event)
  - name: the superclasses of Open
    query: (the superclasses of Open)
    expect: (Lock-Work)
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
  - name: the superclasses of Shut
    query: (the superclasses of Shut)
    expect: (Lock-Work)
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
  - name: the superclasses of Raise-Paddles
    query: (the superclasses of Raise-Paddles)
    expect: (Lock-Work)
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
  - name: the superclasses of Pass
    query: (the superclasses of Pass)
    expect: (Lock-Work)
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

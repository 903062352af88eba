# Each KB gets its tests from init and then mutate --save. They must have the names under `names`, and none under `lacks`.
# After an `edit`, one command must bring them up to date, and the same is then held of `then`.

a boundary and a constraint that move:
  kb: |
    (every Driver has
      (age ((constraint (TheValue >= 17))))
      (band ((if ((the age of Self) < 25) then *Young else *Standard))))
  names:
    - a Driver with age 24 has band *Young
    - a Driver with age 25 has band *Standard
    - a Driver may have age 17 but not 16
  edit: { '17': '18', '25': '21' }
  then:
    names: [a Driver with age 20 has band *Young, a Driver with age 21 has band *Standard, a Driver may have age 18 but not 17]
    lacks: [age 24, not 16]

an answer that changes, and takes its name along:
  kb: |
    (Van has (superclasses (Vehicle)))
    (every Vehicle has (wheels (4)) (parts ((a Door) (a Door))))
  names: [a Vehicle has wheels 4]
  edit: { '(4)': '(6)' }
  then: { names: [a Vehicle has wheels 6], lacks: [wheels 4] }

an input that comes to be needed:
  kb: (every Room has (area (((the width of Self) * 3))))
  edit: { '* 3': '* (the depth of Self)' }
  then: { matches: '^a Room with width \S+ and depth \S+ has area' }

an input that comes to be computed:
  kb: (every Box has (heavy (((the kilos of Self) > 9))))
  names: [a Box with kilos 9 has heavy NIL, a Box with kilos 10 has heavy t]
  edit: { '(heavy': '(kilos ((if (the litres of Self) then (the litres of Self) else 0))) (heavy' }
  then: { states: litres, statesNo: kilos }

a rule that is removed:
  kb: (every Cup has (size (2)) (price ((the size of Self))) (colour (*Red)))
  edit: { ' (colour (*Red))': '' }
  then: { lacks: [colour] }

an action:
  kb: |
    (stock has (cardinality (N-to-1)) (fluent-status (*Inertial-Fluent)))
    (shelf has (fluent-status (*Non-Fluent)))
    (enough has (fluent-status (*Fluent)))
    (every Take has
      (shelf ((must-be-a Shelf)))
      (enough (((the stock of (the shelf of Self)) >= 2)))
      (pcs-list ((:triple Self enough t)))
      (add-list ((:triple (the shelf of Self) stock ((the stock of (the shelf of Self)) - 2)))))
  names: [a Take with stock 1 has enough NIL, a Take with stock 2 has enough t]
  matches: 'a Take with .* sets stock to \d+$'

a definition and a partition:
  kb: |
    (Room has (subclasses (Office Hall)))
    (a Partition with (members (Office Hall)))
    (use has (domain (Room)))
    (every Meeting-Room has-definition (instance-of (Room)) (use (*Meeting)))
  names: [a Room with use *Meeting is a Meeting-Room, an Office cannot be a Hall]

text that YAML or a table could take for its own:
  kb: |
    (every Sign has (text ((if ((the level of Self) > 3) then "$level: {high}, #1" else "it's \"low\""))))
  matches: '^a Sign with level 3 has text'

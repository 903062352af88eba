# Each replaces the text "old" in building.km. An edit changes an answer of KM 2.5.45 on some valid case, and a refactoring none.
# Each false claim has a counterexample there, and each defect is an edit that breaks the KB at that line.

computed: >-
  site rooms floor-area occupants escape-distance cable-length escape-limit breaches exit-capacity minutes-needed
  decision

edits:
  - name: the alarm loop may be 160 metres
    old: "> 150)"
    new: "> 160)"
  - name: a crowded assembly room may be 35 metres from the way out
    old: then 32 else 45
    new: then 35 else 45
  - name: old unsprinklered timber halls count as weak
    old: (if ((the cable-length of Self) > 150)
    new: |-
      (if (((the structure of Self) = *Timber) and ((the built-in of Self) < 1980) and ((the sprinklers of Self) /= t)
                        and (oneof (the Assembly-Room rooms of Self) where ((the occupants of It) > 40))) then *Weak-Frame)
                   (if ((the cable-length of Self) > 150)
  - name: escape distance stops at the zone above
    old: (escape-distance (((the corridor-length of Self) + ((the escape-distance of (the inside of Self)) or 0))))
    new: (escape-distance (((the corridor-length of Self) + ((the corridor-length of (the inside of Self)) or 0))))
  - name: an inner room is one entered through a store
    old: (entered-through ((a Room)))
    new: (entered-through ((a Room with (use (*Storage)))))
  - name: door capacity is split out, and counts fire doors only
    old: |-
      (every Building has
        (built-in ((constraint ((TheValue >= 1800) and (TheValue <= 2100)))))
        (exit-capacity ((the sum of (forall-bag (the bag of (the exits of Self)) (if (It isa Revolving-Door) then 0 else ((the clear-width of It) / 5))))))
    new: |-
      (throughput has (instance-of (Slot)) (domain (Door)) (range (Number)) (cardinality (N-to-1)))
      (every Door has (throughput ((if (Self isa Fire-Door) then ((the clear-width of Self) / 5) else 0))))
      (every Building has
        (built-in ((constraint ((TheValue >= 1800) and (TheValue <= 2100)))))
        (exit-capacity ((the sum of (forall-bag (the bag of (the exits of Self)) (the throughput of It)))))
  - name: ninety minutes are needed only above three storeys
    old: "> 2) then 90"
    new: "> 3) then 90"
  - name: an office worker needs eight square metres
    old: (area-per-person (6))
    new: (area-per-person (8))

refactorings:
  - name: daylight test multiplied out
    old: ((100 * (the glazing of Self) / (the floor-area of Self)) < (the daylight-percent of (the use of Self)))
    new: ((100 * (the glazing of Self)) < ((the daylight-percent of (the use of Self)) * (the floor-area of Self)))
  - name: corridor cable in a slot of its own
    old: |-
      (cable-length ((2 * (the corridor-length of Self) + (the sum of (forall-bag (the bag of (the contains of Self)) (the cable-length of It))))))
        (breaches ((the breaches of (the contains of Self)))))
    new: |-
      (spine-length ((2 * (the corridor-length of Self))))
        (cable-length (((the spine-length of Self) + (the sum of (forall-bag (the bag of (the contains of Self)) (the cable-length of It))))))
        (breaches ((the breaches of (the contains of Self)))))
      (spine-length has (instance-of (Slot)) (domain (Zone)) (range (Number)) (cardinality (N-to-1)))

trueClaims:
  - name: no room of an approved building is over 60 metres from the way out
    for-all: { '*B': Building }
    assume:
      - ((the decision of *B) = *Approved)
    holds: (allof (the rooms of *B) must ((the escape-distance of It) <= 60))
  - name: no room holds more people than its building
    for-all: { '*B': Building }
    assume:
      - (has-value (the decision of *B))
    holds: (allof (the rooms of *B) must ((the occupants of It) <= (the occupants of *B)))

falseClaims:
  - name: an approved building for over 50 people has two usable exits
    for-all: { '*B': Building }
    assume:
      - ((the decision of *B) = *Approved)
      - ((the occupants of *B) > 50)
    holds: ((the number of (allof (the exits of *B) where (not (It isa Revolving-Door)))) >= 2)
  - name: a building with too narrow exits is rejected
    for-all: { '*B': Building }
    assume:
      - ((the occupants of *B) > (the exit-capacity of *B))
    holds: ((the decision of *B) = *Rejected)
  - name: approved timber buildings have at most 400 square metres
    for-all: { '*B': Building }
    assume:
      - ((the decision of *B) = *Approved)
      - ((the structure of *B) = *Timber)
    holds: ((the floor-area of *B) <= 400)

defects:
  - name: a revolving fire door
    kind: no-instance
    line: 8
    old: (Use has (superclasses (Thing)))
    new: |-
      (Revolving-Fire-Door has (superclasses (Fire-Door Revolving-Door)))
      (Use has (superclasses (Thing)))
  - name: a hatch is narrower than any door may be
    kind: unmeetable-definition
    line: 57
    old: |
      (every Space has
    new: |
      (Hatch has (superclasses (Door)))
      (every Hatch has-definition (instance-of (Door)) (clear-width (450)))

      (every Space has
  - name: crowding is divided by the capacity of revolving doors
    kind: division-by-zero
    line: 86
    old: |
      (every Building has
    new: |
      (crowding has (instance-of (Slot)) (domain (Building)) (range (Number)) (cardinality (N-to-1)))
      (every Building has
        (crowding (((the occupants of Self) / (the exit-capacity of Self))))

# Each replaces the text "old" in wiring.km. An edit changes an answer of KM 2.5.45 on some valid case, and a refactoring none.
# Each false claim has a counterexample there, and each defect is an edit that breaks the KB at that line.

computed: >-
  total-watts running-amps volt-amps cold-start starting-amps heat-factor bunch-factor derating capacity big-enough
  breaker-amps own-drop sheath run-cost design-amps drop-percent needs-rcd curve verdict ways drop-limit diversity
  local-demand onward-demand demand ways-used enclosure-ways all-circuits faulty-circuits installed-cost supply-drop
  feeder-ok headroom supply-advice

edits:
  - name: curve D only above six times the breaker rating
    old: (5 * (the breaker-amps of Self))
    new: (6 * (the breaker-amps of Self))
  - name: the supply warning starts at 12% headroom
    old: (0.1 * (the service-fuse
    new: (0.12 * (the service-fuse
  - name: ordinary sheath is allowed down to -18
    old: < -15)
    new: < -18)
  - name: the lighting drop limit is eased to 3.2%
    old: (drop-limit (3))
    new: (drop-limit (3.2))
  - name: long buried motor circuits on a sub-board need an RCD
    old: (has-value (the Trace-Heater loads of Self))
    new: |-
      (has-value (the Trace-Heater loads of Self))
                     or (((the method of Self) = *Buried) and ((the metres of Self) > 50)
                         and (has-value (the Motor loads of Self)) and ((the circuits-of of Self) isa Sub-Board))
  - name: emergency lighting is reclassed as a power circuit
    old: (Emergency-Lighting-Circuit has (superclasses (Lighting-Circuit)))
    new: (Emergency-Lighting-Circuit has (superclasses (Power-Circuit)))
  - name: sub-boards with equal demand are summed once
    old: (forall-bag (the bag of (the sub-boards of Self)) (the demand of It))
    new: (the bag of (the demand of (the sub-boards of Self)))
  - name: the fault list looks for one verdict and misses the drop
    old: ((the verdict of It) /= "ok")
    new: (((the verdict of It) = "cable too small") or ((the verdict of It) = "voltage drop too large"))
  - name: supply drop counts only the two nearest feeders
    old: (the supply-drop of (the sub-boards-of of Self))
    new: ((the own-drop of (the sub-boards-of of Self)) or 0)
  - name: motors of 2200 W are defined to be compressors
    old: (Compressor has (superclasses (Motor)))
    new: |-
      (Compressor has (superclasses (Motor)))
      (every Compressor has-definition (instance-of (Motor)) (watts (2200)))
  - name: the plant room is resurveyed at 46 degrees
    old: (hottest (44))
    new: (hottest (46))
  - name: degrees of frost move to their own slot and are capped at 25
    old: |2-
        (cold-start ((if ((the coldest of (the location of (the loads-of of Self))) < 0)
                      then (1 - (0.02 * (the coldest of (the location of (the loads-of of Self)))))
                      else 1))))
    new: |2-
        (frost ((the min of (:set 25 (the max of (:set 0 (0 - (the coldest of (the location of (the loads-of of Self))))))))))
        (cold-start ((1 + (0.02 * (the frost of Self))))))

refactorings:
  - name: the price of a metre of cable gets its own slot
    old: |2-
        (run-cost (((the metres of Self)
                    * (((the metre-price of (the cable of Self)) * (if ((the sheath of Self) = "pvc") then 1 else 1.6))
                       + (the fixing-price of (the method of Self)))))))
    new: |2-
        (sheathed-price (((the metre-price of (the cable of Self)) * (if ((the sheath of Self) = "pvc") then 1 else 1.6))))
        (run-cost (((the metres of Self) * ((the sheathed-price of Self) + (the fixing-price of (the method of Self)))))))
  - name: running amps move from Load down to its three kinds
    old: |2-
      
        (running-amps (((the volt-amps of Self) / 230))))
    new: |-
      )
      (every Luminaire has (running-amps (((the volt-amps of Self) / 230))))
      (every Heater has (running-amps (((the volt-amps of Self) / 230))))
      (every Motor has (running-amps (((the volt-amps of Self) / 230))))
  - name: the enclosure ladder is read from the top
    old: (if ((the ways-used of Self) <= 4) then 6 else (if ((the ways-used of Self) <= 9) then 12 else 24))
    new: (if ((the ways-used of Self) >= 10) then 24 else (if ((the ways-used of Self) >= 5) then 12 else 6))
  - name: supply advice compares demand with the fuse, best case first
    old: |-
      (if ((the headroom of Self) < 0) then "upgrade the supply"
                         else (if ((the headroom of Self) < (0.1 * (the service-fuse of Self))) then "no room for additions" else "adequate"))
    new: |-
      (if (not ((the headroom of Self) < (0.1 * (the service-fuse of Self)))) then "adequate"
                         else (if ((the demand of Self) > (the service-fuse of Self)) then "upgrade the supply" else "no room for additions"))

trueClaims:
  - name: a circuit that passes carries no more than its cable can
    for-all: { '*B': Board, '*C': Circuit }
    assume:
      - ((the circuits of *B) includes *C)
      - ((the design-amps of *C) > 0)
      - ((the capacity of *C) < 125)
      - ((the verdict of *C) = "ok")
    holds: ((the design-amps of *C) <= (the capacity of *C))
  - name: every circuit with heating tape, or in a wet place, takes two ways
    for-all: { '*B': Board }
    assume:
      - (has-value (the circuits of *B))
    holds: (allof ?c in (the circuits of *B) where ((has-value (the Trace-Heater loads of ?c)) or ((the location of ?c) isa Wet-Location)) must ((the ways of ?c) = 2))

falseClaims:
  - name: a board's demand is at least that of each of its sub-boards
    for-all: { '*B': Board, '*S': Sub-Board }
    assume:
      - ((the sub-boards of *B) includes *S)
      - ((the local-demand of *B) >= 0)
      - (allof (the sub-boards of *B) must ((the demand of It) > 0))
    holds: ((the demand of *B) >= (the demand of *S))
  - name: ten amps of lighting on 20 m of 2.5 mm cable is within the drop limit
    for-all: { '*C': Lighting-Circuit }
    assume:
      - ((the cable of *C) = *Cu-2p5)
      - (((the metres of *C) > 0) and ((the metres of *C) <= 20))
      - (((the design-amps of *C) > 0) and ((the design-amps of *C) <= 10))
      - (has-value (the drop-percent of *C))
    holds: ((the drop-percent of *C) <= (the drop-limit of *C))
  - name: only a compressor calls for a D curve
    for-all: { '*C': Power-Circuit }
    assume:
      - ((the curve of *C) = "D")
      - (allof (the loads of *C) must ((the running-amps of It) > 0))
    holds: (oneof (the loads of *C) where (It isa Compressor))

defects:
  - name: a heat pump inherits volt-amps as a heater and as a motor
    kind: rules-clash
    line: 11
    foundAt: 66
    old: (Cable-Run has (superclasses (Thing)))
    new: |-
      (Heat-Pump has (superclasses (Heater Compressor)))
      (Cable-Run has (superclasses (Thing)))
  - name: a second bunch factor for crowded buried feeders
    kind: errs-for-input
    line: 117
    old: |
      (every Sub-Board has
    new: |
      (every Sub-Board has
        (bunch-factor ((if (((the method of Self) = *Buried) and ((the bunched-with of Self) >= 6)) then 0.5)))
  - name: the bands of heat are out of order
    kind: dead-branch
    line: 72
    old: <= 45) then 0.79
    new: <= 30) then 0.79

# Rules and facts in situations.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: a fact in a named situation
  files:
    rules.km: |
      |(*Monday has (instance-of (Situation)))
      -(in-situation *Monday (*Shop has (closes (17))))
      +(in-situation *Monday (*Shop has (closes (18))))
  shown by:
    - (in-situation *Monday (the closes of *Shop))

- name: a guarded rule in a named situation
  files:
    rules.km: |
      |(*Drought has (instance-of (Situation)))
      |(in-situation *Drought
      -  (every Garden has (watering ((if ((the area of Self) > 100) then *Banned else *Evenings)))))
      +  (every Garden has (watering ((if ((the area of Self) > 150) then *Banned else *Evenings)))))
  shown by:
    - (*G has (instance-of (Garden)))
    - (in-situation *Drought (*G has (area (120))))
    - (in-situation *Drought (the watering of *G))

- name: a fact moves to another situation
  files:
    rules.km: |
      |(*Summer has (instance-of (Situation)))
      |(*Winter has (instance-of (Situation)))
      -(in-situation *Summer (*Pass has (status (*Open))))
      +(in-situation *Winter (*Pass has (status (*Open))))
  shown by:
    - (in-situation *Summer (the status of *Pass))

- name: a global fact becomes local
  files:
    rules.km: |
      |(*Sale has (instance-of (Situation)))
      -(*Coat has (price (80)))
      +(in-situation *Sale (*Coat has (price (80))))
  shown by:
    - (new-situation)
    - (the price of *Coat)

- name: a situation gets another supersituation
  files:
    rules.km: |
      |(*Peace has (instance-of (Situation)))
      |(*War has (instance-of (Situation)))
      |(in-situation *Peace (*Border has (status (*Open))))
      -(*Today has (instance-of (Situation)) (supersituations (*Peace)))
      +(*Today has (instance-of (Situation)) (supersituations (*War)))
  shown by:
    - (in-situation *Today (the status of *Border))

- name: a rule looks into the previous situation
  files:
    rules.km: |
      |(every River has
      -  (trend ((if ((the level of Self) > (in-situation (the prev-situation of (curr-situation)) (the level of Self)))
      +  (trend ((if ((the level of Self) >= (in-situation (the prev-situation of (curr-situation)) (the level of Self)))
      |           then *Rising else *Steady))))
  shown by:
    - (*R has (instance-of (River)))
    - (*S1 has (instance-of (Situation)))
    - (*S2 has (instance-of (Situation)) (prev-situation (*S1)))
    - (in-situation *S1 (*R has (level (3))))
    - (in-situation *S2 (*R has (level (3))))
    - (in-situation *S2 (the trend of *R))

- name: what holds in every situation of a class
  files:
    rules.km: |
      |(Blackout has (superclasses (Situation)))
      -(in-every-situation Blackout (*Hospital has (supply (*Generator))))
      +(in-every-situation Blackout (*Hospital has (supply (*Battery))))
  shown by:
    - (*B has (instance-of (Blackout)))
    - (in-situation *B (the supply of *Hospital))

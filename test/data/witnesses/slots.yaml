# Slot declarations.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: a slot that no rule uses becomes single-valued
  files:
    rules.km: |
      -(captain has (instance-of (Slot)) (cardinality (N-to-N)))
      +(captain has (instance-of (Slot)) (cardinality (N-to-1)))
  shown by:
    - (*T has (captain ((a Batter) (a Bowler))))
    - (the number of (the captain of *T))

- name: the inverse becomes single-valued
  files:
    rules.km: |
      -(passport has (instance-of (Slot)) (cardinality (N-to-N)))
      +(passport has (instance-of (Slot)) (cardinality (1-to-N)))
  shown by:
    - (*P has (passport-of ((a Citizen) (a Traveller))))
    - (the number of (the passport-of of *P))

- name: another inverse
  files:
    rules.km: |
      -(teaches has (instance-of (Slot)) (inverse (taught-by)))
      +(teaches has (instance-of (Slot)) (inverse (tutor)))
  shown by:
    - (*Ann has (teaches (*Bo)))
    - (the taught-by of *Bo)

- name: a subslot is dropped
  files:
    rules.km: |
      -(relatives has (instance-of (Slot)) (subslots (siblings cousins)))
      +(relatives has (instance-of (Slot)) (subslots (siblings)))
  shown by:
    - (*Ann has (cousins (*Bo)))
    - (the relatives of *Ann)

- name: a superslot changes, and a rule counts it
  files:
    rules.km: |
      -(starters has (instance-of (Slot)) (superslots (courses)))
      +(starters has (instance-of (Slot)) (superslots (extras)))
      |(every Dinner has (plates ((the number of (the courses of Self)))))
  shown by:
    - (*D has (instance-of (Dinner)) (starters (*Soup)))
    - (the plates of *D)

- name: a range is narrowed
  files:
    rules.km: |
      |(Pilot has (superclasses (Person)))
      -(flown-by has (instance-of (Slot)) (domain (Aircraft)) (range (Person)))
      +(flown-by has (instance-of (Slot)) (domain (Aircraft)) (range (Pilot)))
  shown by:
    - (the range of flown-by)

- name: a slot no longer persists
  files:
    rules.km: |
      -(balance has (instance-of (Slot)) (fluent-status (*Inertial-Fluent)))
      +(balance has (instance-of (Slot)) (fluent-status (*Fluent)))
  shown by:
    - (*S1 has (instance-of (Situation)))
    - (*S2 has (instance-of (Situation)) (prev-situation (*S1)))
    - (in-situation *S1 (*Account has (balance (5))))
    - (in-situation *S2 (the balance of *Account))

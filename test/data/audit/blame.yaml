# A line that starts with - is only in the base, old/, and one with + only in the new version, new/.

- name: a rule moves up, beside a new subclass
  files:
    a.km: |
      |(Damage has (superclasses (Impair)))
      |(Harm has (superclasses (Impair)))
      -(every Damage has (state (*Damaged)))
      +(every Impair has (state (*Damaged)))
      +(Shatter has (superclasses (Damage)))
  status: 1
  verdicts: changed added no-difference
  table: |
    changed | new/a.km:3 | moved the state from every Damage to every Impair | 2 answers; no difference from its removal at old/a.km:3
    added | new/a.km:4 | added the superclasses of Shatter | 2 new answers

- name: a rule moves to another file and class, out of a longer list
  files:
    a.km: |
      |(Van has (superclasses (Car)))
      -(every Car has (parts (*Engine *Ramp)))
      +(every Car has (parts (*Engine)))
    b.km: |
      +(every Van has (parts (*Ramp)))
  status: 1
  table: |
    changed | new/b.km:1 | moved the parts from every Car to every Van | 1 answer; no difference from its addition at new/b.km:1

- name: a rule that a new class has by chance is no part of a move
  files:
    a.km: |
      |(Car has (superclasses (Vehicle))) (Van has (superclasses (Vehicle)))
      -(every Car has (wheels (4)))
      -(every Van has (wheels (4)))
      +(every Vehicle has (wheels (4)))
      +(every Trolley has (wheels (4)))
  status: 0
  table: |
    no difference | new/a.km:2 | moved the wheels from every Car and Van to every Vehicle | the same answers in N scenarios
    added | new/a.km:3 | added the wheels of every Trolley | 1 new answer

- name: a refactoring that reads what another edit changed
  files:
    a.km: |
      |(every Car has
      -  (base (10))
      +  (base (15))
      -  (toll (((the base of Self) * 2))))
      +  (toll ((2 * (the base of Self)))))
  status: 1
  table: |
    changed | new/a.km:2 | changed the base of every Car | 2 answers
    no difference | new/a.km:3 | changed the toll of every Car | the same answers in N scenarios

- name: a refactoring that reads what has become an error
  files:
    a.km: |
      |(rate has (instance-of (Slot)) (cardinality (N-to-1)))
      |(Van has (superclasses (Vehicle)))
      |(every Vehicle has (rate (400)))
      +(every Van has (rate (550)))
      -(every Vehicle has (toll (((the rate of Self) * 2))))
      +(every Vehicle has (toll ((2 * (the rate of Self)))))
  status: 1
  table: |
    changed | new/a.km:4 | added the rate of every Van | 2 answers, 2 now errors
    no difference | new/a.km:5 | changed the toll of every Vehicle | the same answers in N scenarios

- name: a part is taken out into a new slot, beside two real edits and a new class
  files:
    a.km: |
      -(every Car has (toll (((the rate of Self) + (the fee of Self) + (if ((the tonnes of Self) > 3) then 8 else 0)))))
      +(every Car has (toll (((the rate of Self) + (the fee of Self) + (the levy of Self)))))
      +(every Car has (levy ((if ((the tonnes of Self) > 3) then 8 else 0))))
      -(every Car has (rate (5)))
      +(every Car has (rate (6)))
      -(every Car has (fee (10)))
      +(every Car has (fee (20)))
      +(Taxi has (superclasses (Car)))
  status: 1
  verdicts: no-difference added changed changed added
  table: |
    changed | new/a.km:3 | changed the rate of every Car | 2 answers
    changed | new/a.km:4 | changed the fee of every Car | 2 answers
    no difference | new/a.km:1 | changed the toll of every Car | the same answers in N scenarios
    added | new/a.km | 2 edits that add levy, Taxi | 4 new answers

- name: a slip in a refactoring is found behind another edit
  files:
    a.km: |
      -(every Car has (toll (((the rate of Self) + (if ((the tonnes of Self) > 3) then 8 else 0)))))
      +(every Car has (toll (((if ((the tonnes of Self) >= 3) then 8 else 0) + (the rate of Self)))))
      -(every Car has (rate (5)))
      +(every Car has (rate (6)))
  status: 1
  verdicts: changed changed
  table: |
    changed | new/a.km:2 | changed the rate of every Car | 3 answers
    changed | new/a.km:1 | changed the toll of every Car | 1 answer

- name: two edits that are both needed, and two that would each do
  files:
    a.km: |
      -(every Door has (is-unlocked (*No)) (is-oiled (*No)))
      +(every Door has (is-unlocked (*Yes)) (is-oiled (*Yes)))
      |(every Door has
      |  (opens ((if (((the is-unlocked of Self) = *Yes) and ((the is-oiled of Self) = *Yes)) then *Yes else *No)))
      |  (is-stuck ((if (((the is-unlocked of Self) = *No) and ((the is-oiled of Self) = *No)) then *Yes else *No))))
  status: 1
  changes: |
    changed (the is-oiled of (a Door)): (*No) => (*Yes); changed new/a.km:1
    changed (the is-unlocked of (a Door)): (*No) => (*Yes); changed new/a.km:1
    changed (the is-stuck of (a Door)): (*Yes) => (*No); changed new/a.km:1, changed new/a.km:1
    changed (the opens of (a Door)): (*No) => (*Yes); changed new/a.km:1, changed new/a.km:1
  table: |
    changed | new/a.km:1 | changed the is-unlocked of every Door | 3 answers
    changed | new/a.km:1 | changed the is-oiled of every Door | 3 answers

- name: a deleted file is tried apart from a refactoring
  files:
    a.km: |
      |(Van has (superclasses (Car)))
      |(every Car has (extras (1)))
      -(every Car has (price ((100 + (the sum of (the bag of (the extras of Self)))))))
      +(every Car has (price (((the sum of (the bag of (the extras of Self))) + 100))))
    b.km: |
      -(every Van has (extras (7)) (doors (5)))
  status: 1
  table: |
    changed | old/b.km:1 | removed the extras of every Van | 2 answers
    changed | old/b.km:1 | removed the doors of every Van | 1 answer
    no difference | new/a.km:3 | changed the price of every Car | the same answers in N scenarios

- name: the mistake in a new class is blamed on its line, and comes after what an old class lost
  files:
    a.km: |
      |(object has (instance-of (Slot)) (cardinality (N-to-1)))
      |(Obtain has (superclasses (Transfer)))
      |(every Transfer has (object (*Goods)))
      |(every Obtain has (summary ((:seq (the donor of Self) (the object of Self)))))
      +(Rent has (superclasses (Obtain)))
      +(every Rent has (donor (*Landlord)))
      +(every Rent has (object (*Flat)))
      +(every Send has (path (*Road)))
      |(every Send has (speed (3)))
      -(every Send has (origin (*Home)))
  status: 1
  table: |
    changed | old/a.km:6 | removed the origin of every Send | 1 answer
    changed | new/a.km:7 | added the object of every Rent | 2 answers about new names are errors
    added | new/a.km | 3 edits that add Rent, path | 3 new answers

- name: a new class is not blamed for the error that it inherits
  files:
    a.km: |
      |(rate has (instance-of (Slot)) (cardinality (N-to-1)))
      |(Van has (superclasses (Vehicle)))
      |(every Vehicle has (rate (400)))
      |(every Van has (rate (550)))
      +(Minivan has (superclasses (Van)))
  status: 0
  table: |
    added | new/a.km:5 | added the superclasses of Minivan | 2 new answers

- name: a new class that inherits two rules which clash is broken
  files:
    a.km: |
      |(rate has (instance-of (Slot)) (cardinality (N-to-1)))
      |(every Boat has (rate (400)))
      |(every Van has (rate (550)))
      +(Amphibian has (superclasses (Van Boat)))
  status: 1
  table: |
    changed | new/a.km:4 | added the superclasses of Amphibian | 1 answer about a new name is an error

# What follows

- name: the slots that read an edited rule, directly or not
  files:
    a.km: |
      |(every Policy has
      -  (discount (((the years of Self) * 0.1)))
      +  (discount (((the years of Self) * 0.05)))
      |  (premium ((400 * (1 - (the discount of Self)))))
      |  (tax (((the premium of Self) / 10)))
      |  (term (12)))
  status: 1
  downstream: |
    (the discount of *Policy)
      (the premium of *Policy)
      (the tax of *Policy)
  table: |
    changed | new/a.km:2 | changed the discount of every Policy | 1 answer

- name: readers that need more inputs, or another individual, get a witness of their own
  files:
    a.km: |
      |(holder has (instance-of (Slot)) (range (Driver)) (cardinality (N-to-1)))
      -(every Driver has (risk ((if ((the age of Self) < 25) then 2 else 1))))
      +(every Driver has (risk ((if ((the age of Self) < 21) then 2 else 1))))
      |(every Policy has
      |  (premium ((400 * (the risk of (the holder of Self)))))
      |  (total (((the premium of Self) * (the months of Self)))))
  status: 1
  downstream: |
    (the risk of *Driver)
    (the total of *Policy)
      (the premium of *Policy)
      (the risk of *Driver)
  table: |
    changed | new/a.km:2 | changed the risk of every Driver | 2 answers

- name: what the sweep finds goes on to parts, and to the instances that hold a fact's frame
  files:
    a.km: |
      -(every Car has (size (2)))
      +(every Car has (size (3)))
      |(every Car has (engine ((a Engine with (power (((the size of Self) * 50)))))))
      |(every Engine has (noise (((the power of Self) + 1))))
      -(*Bob has (instance-of (Driver)) (age (30)))
      +(*Bob has (instance-of (Driver)) (age (20)))
      |(*Cover has (instance-of (Policy)) (holder (*Bob)))
      |(every Policy has (premium ((if ((the age of (the holder of Self)) < 25) then 800 else 400))))
  status: 1
  downstream: |
    (the size of (a Car))
      (the noise of (the engine of (a Car)))
      (the power of (the engine of (a Car)))
    (the age of *Bob)
      (the premium of *Cover)
    (the premium of *Cover)
  table: |
    changed | new/a.km:4 | changed the age of *Bob | 2 answers
    changed | new/a.km:1 | changed the size of every Car | 1 answer

- name: an error downstream is a change of its own
  files:
    a.km: |
      |(every Parcel has
      -  (band ((if ((the weight of Self) > 20) then *Heavy else *Light)))
      +  (band ((if ((the weight of Self) > 20) then *Huge else *Light)))
      |  (label ((the band of Self) (possible-values *Heavy *Light))))
  status: 1
  downstream: |
    (the band of *Parcel)
      (the label of *Parcel)
    (the label of *Parcel)
      (the band of *Parcel)
  table: |
    changed | new/a.km:2 | changed the band of every Parcel | 2 answers, 1 now an error

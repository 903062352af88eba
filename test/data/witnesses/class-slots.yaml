# A class's own slots.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: a value of a class
  files:
    rules.km: |
      -(Copper has (superclasses (Metal)) (melting-point (1085)))
      +(Copper has (superclasses (Metal)) (melting-point (1058)))
  shown by:
    - (the melting-point of Copper)

- name: a rule reads its instance's class
  files:
    rules.km: |
      -(Express has (superclasses (Service)) (surcharge (4)))
      +(Express has (superclasses (Service)) (surcharge (5)))
      |(every Service has (price (((the fare of Self) + (the surcharge of (the instance-of of Self))))))
  shown by:
    - (*S has (instance-of (Express)) (fare (10)))
    - (the price of *S)

- name: a description in a class's own slot
  files:
    rules.km: |
      |(Otter has (superclasses (Mammal))
      -  (type-specimen ((a Specimen with (kept-in ((a Museum with (city (*Uppsala)))))))))
      +  (type-specimen ((a Specimen with (kept-in ((a Museum with (city (*London)))))))))
  shown by:
    - (the city of (the kept-in of (the type-specimen of Otter)))

- name: a rule of a metaclass
  files:
    rules.km: |
      |(Species has (superclasses (Class)))
      |(Lynx has (instance-of (Species)))
      -(every Species has (status ((if ((the population of Self) < 250) then *Endangered else *Stable))))
      +(every Species has (status ((if ((the population of Self) < 2500) then *Endangered else *Stable))))
  shown by:
    - (Lynx has (population (1000)))
    - (the status of Lynx)

- name: a class's own slot is computed from its instances
  files:
    rules.km: |
      |(Juror has (superclasses (Person))
      -  (quorate ((if ((the number of (the instances of Juror)) >= 3) then *Yes else *No))))
      +  (quorate ((if ((the number of (the instances of Juror)) >= 4) then *Yes else *No))))
  shown by:
    - (*A has (instance-of (Juror)))
    - (*B has (instance-of (Juror)))
    - (*C has (instance-of (Juror)))
    - (the quorate of Juror)

- name: every is left out, so the class has the value and its instances do not
  files:
    rules.km: |
      -(every Spider has (legs (8)))
      +(Spider has (legs (8)))
  shown by:
    - (the legs of (a Spider))

- name: a second superclass is dropped
  files:
    rules.km: |
      -(Seaplane has (superclasses (Aircraft Boat)))
      +(Seaplane has (superclasses (Aircraft)))
      |(every Boat has (mooring-fee (((the length of Self) * 2))))
  shown by:
    - ((a Seaplane) isa Boat)

# Definitions of classes and instances.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: a definition asks for another value
  files:
    rules.km: |
      |(Rose has (superclasses (Wine)))
      -(every Rose has-definition (instance-of (Wine)) (colour (*Pink)))
      +(every Rose has-definition (instance-of (Wine)) (colour (*Red)))
  shown by:
    - (*W has (instance-of (Wine)) (colour (*Pink)))
    - (*W isa Rose)

- name: a definition gains a third condition
  files:
    rules.km: |
      |(Studio has (superclasses (Flat)))
      |(every Studio has-definition
      |  (instance-of (Flat))
      +  (kitchen (*Open))
      |  (bedrooms (0))
      |  (bathrooms (1)))
  shown by:
    - (*F has (instance-of (Flat)) (bedrooms (0)) (bathrooms (1)))
    - (*F isa Studio)

- name: a definition asks about a filler's filler
  files:
    rules.km: |
      |(Hybrid has (superclasses (Car)))
      |(every Hybrid has-definition
      |  (instance-of (Car))
      -  (drive ((a Motor with (supply ((a Battery)))))))
      +  (drive ((a Motor with (supply ((a Fuel-Cell)))))))
  shown by:
    - (*B has (instance-of (Battery)))
    - (*M has (instance-of (Motor)) (supply (*B)))
    - (*C has (instance-of (Car)) (drive (*M)))
    - (*C isa Hybrid)

- name: the base class of a definition is narrowed
  files:
    rules.km: |
      |(Ferry has (superclasses (Ship)))
      -(every Icebreaker has-definition (instance-of (Ship)) (hull (*Reinforced)))
      +(every Icebreaker has-definition (instance-of (Ferry)) (hull (*Reinforced)))
  shown by:
    - (*S has (instance-of (Ship)) (hull (*Reinforced)))
    - (*S isa Icebreaker)

- name: a definition rests on a computed slot
  files:
    rules.km: |
      |(every Guest has (tier ((if ((the nights of Self) >= 30) then *Gold else (if ((the nights of Self) >= 10) then *Silver)))))
      |(Regular has (superclasses (Guest)))
      -(every Regular has-definition (instance-of (Guest)) (tier (*Gold)) (member (*Yes)))
      +(every Regular has-definition (instance-of (Guest)) (tier (*Silver)) (member (*Yes)))
      |(every Regular has (upgrade (*Suite)))
  shown by:
    - (*G has (instance-of (Guest)) (nights (12)) (member (*Yes)))
    - (the tier of *G)
    - (the upgrade of *G)

- name: a definition rests on another definition
  files:
    rules.km: |
      |(every Raptor has-definition (instance-of (Bird)) (diet (*Meat)))
      -(every Falconer has-definition (instance-of (Person)) (keeps ((a Raptor))))
      +(every Falconer has-definition (instance-of (Person)) (keeps ((a Bird))))
  shown by:
    - (*B has (instance-of (Bird)))
    - (*P has (instance-of (Person)) (keeps (*B)))
    - (*P isa Falconer)

- name: the definition of an instance
  files:
    rules.km: |
      -(*Everest has-definition (instance-of (Mountain)) (metres (8848)))
      +(*Everest has-definition (instance-of (Mountain)) (metres (8849)))
      |(*Everest has (country (*Nepal)))
  shown by:
    - (the country of (a Mountain with (metres (8848))))

- name: a definition with a string
  files:
    rules.km: |
      -(every Emergency-Call has-definition (instance-of (Call)) (dialled ("999")))
      +(every Emergency-Call has-definition (instance-of (Call)) (dialled ("112")))
  shown by:
    - (*C has (instance-of (Call)) (dialled ("999")))
    - (*C isa Emergency-Call)

# The inner nodes of named instances.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: a value two descriptions down
  files:
    rules.km: |
      |(*Louvre has (instance-of (Museum))
      -  (wings ((a Wing with (rooms ((a Gallery with (storey (1)))))))))
      +  (wings ((a Wing with (rooms ((a Gallery with (storey (2)))))))))
  shown by:
    - (the storey of (the rooms of (the wings of *Louvre)))

- name: the second of two fillers of one class
  files:
    rules.km: |
      |(*Duet has (instance-of (Piece))
      |  (voices ((a Voice with (clef (*Treble)))
      -           (a Voice with (clef (*Bass))))))
      +           (a Voice with (clef (*Alto))))))
  shown by:
    - (the clef of (the voices of *Duet))

- name: a description inside a sequence
  files:
    rules.km: |
      |(*Tour has (instance-of (Holiday))
      -  (legs ((:seq (a Leg with (nights (2))) (a Leg with (nights (3)))))))
      +  (legs ((:seq (a Leg with (nights (2))) (a Leg with (nights (4)))))))
  shown by:
    - (the nights of (the2 of (the legs of *Tour)))

- name: an instance's own rule needs an input
  files:
    rules.km: |
      |(*Tay-Bridge has (instance-of (Bridge))
      -  (status ((if ((the wind of Self) > 80) then *Closed else *Open))))
      +  (status ((if ((the wind of Self) > 70) then *Closed else *Open))))
  shown by:
    - (*Tay-Bridge has (wind (75)))
    - (the status of *Tay-Bridge)

- name: an instance's own constraint
  files:
    rules.km: |
      -(*Chair has (instance-of (Office)) (holder ((must-be-a Member))))
      +(*Chair has (instance-of (Office)) (holder ((must-be-a Trustee))))
  shown by:
    - (*Chair has (holder (*Ann)))
    - (the holder of *Chair)
    - (*Ann isa Trustee)

- name: a fact asserted through a path
  files:
    rules.km: |
      |(*Mill has (instance-of (Building)) (roof ((a Roof))))
      -((the roof of *Mill) has (covering (*Slate)))
      +((the roof of *Mill) has (covering (*Thatch)))
  shown by:
    - (the covering of (the roof of *Mill))

- name: an instance with no name, found by its class
  files:
    rules.km: |
      -(a Lighthouse with (keeper (*Ida)) (range (18)))
      +(a Lighthouse with (keeper (*Ida)) (range (21)))
  shown by:
    - (the range of (the keeper-of of *Ida))

# Every kind of constraint.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: must-be-a is narrowed
  files:
    rules.km: |
      |(Surgeon has (superclasses (Doctor)))
      -(every Operation has (lead ((must-be-a Doctor))))
      +(every Operation has (lead ((must-be-a Surgeon))))
  shown by:
    - (*Ann has (instance-of (Person)))
    - (*O has (instance-of (Operation)) (lead (*Ann)))
    - (the lead of *O)
    - (*Ann isa Surgeon)

- name: mustnt-be-a names another class
  files:
    rules.km: |
      -(every Cabin has (luggage ((mustnt-be-a Knife))))
      +(every Cabin has (luggage ((mustnt-be-a Firearm))))
  shown by:
    - (*K has (instance-of (Knife)))
    - ((a Cabin) &? (a Thing with (luggage (*K))))

- name: at-most is raised
  files:
    rules.km: |
      -(every Canoe has (paddlers ((at-most 3 Person))))
      +(every Canoe has (paddlers ((at-most 4 Person))))
  shown by:
    - (*A has (instance-of (Person)))
    - (*B has (instance-of (Person)))
    - (*C has (instance-of (Person)))
    - (*D has (instance-of (Person)))
    - (*Canoe has (instance-of (Canoe)) (paddlers (*A *B *C *D)))
    - (the paddlers of *Canoe)

- name: exactly one becomes at least one
  files:
    rules.km: |
      -(every Will has (executor ((exactly 1 Person))))
      +(every Will has (executor ((at-least 1 Person))))
  shown by:
    - (*A has (instance-of (Person)))
    - (*B has (instance-of (Person)))
    - (*W has (instance-of (Will)) (executor (*A *B)))
    - (the executor of *W)

- name: a possible value is dropped
  files:
    rules.km: |
      -(every Shirt has (size ((possible-values *Small *Medium *Large))))
      +(every Shirt has (size ((possible-values *Small *Medium))))
  shown by:
    - (*S has (instance-of (Shirt)) (size (*Large)))
    - (the size of *S)

- name: an excluded value is added
  files:
    rules.km: |
      -(every Wedding has (day ((excluded-values *Sunday))))
      +(every Wedding has (day ((excluded-values *Sunday *Monday))))
  shown by:
    - (*W has (instance-of (Wedding)) (day (*Monday)))
    - (the day of *W)

- name: a constraint on each value reads another slot
  files:
    rules.km: |
      -(every Withdrawal has (amount ((constraint (TheValue <= (the limit of (the account of Self)))))))
      +(every Withdrawal has (amount ((constraint (TheValue < (the limit of (the account of Self)))))))
  shown by:
    - (*A has (limit (300)))
    - (*W has (instance-of (Withdrawal)) (account (*A)) (amount (300)))
    - (the amount of *W)

- name: a constraint on the set of values
  files:
    rules.km: |
      -(every Rucksack has (weights ((set-constraint ((the sum of (the bag of TheValues)) < 23)))))
      +(every Rucksack has (weights ((set-constraint ((the sum of (the bag of TheValues)) < 25)))))
  shown by:
    - (*R has (instance-of (Rucksack)) (weights (20 4)))
    - (the weights of *R)

- name: an inequality between two slots is dropped
  files:
    rules.km: |
      |(every Contract has
      -  (witness ((<> (the signatory of Self))))
      |  (copies (2)))
  shown by:
    - (*C has (instance-of (Contract)) (signatory (*Ann)) (witness (*Ann)))
    - (the witness of *C)

- name: a description in must-be-a
  files:
    rules.km: |
      -(every Nursery has (paint ((must-be-a Paint with (finish (*Matt))))))
      +(every Nursery has (paint ((must-be-a Paint with (finish (*Gloss))))))
  shown by:
    - (*P has (instance-of (Paint)))
    - (*N has (instance-of (Nursery)) (paint (*P)))
    - (the paint of *N)
    - (the finish of *P)

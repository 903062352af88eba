# Partitions.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: a member is dropped
  files:
    rules.km: |
      |(Solid has (superclasses (Matter)))
      |(Liquid has (superclasses (Matter)))
      |(Gas has (superclasses (Matter)))
      -(a Partition with (members (Solid Liquid Gas)))
      +(a Partition with (members (Solid Liquid)))
  shown by:
    - ((a Gas) &? (a Solid))

- name: a member is added to a named partition
  files:
    rules.km: |
      -(*Kingdoms has (instance-of (Partition)) (members (Animal Plant)))
      +(*Kingdoms has (instance-of (Partition)) (members (Animal Plant Fungus)))
  shown by:
    - ((a Fungus) &? (a Plant))

- name: a partition is added
  files:
    rules.km: |
      |(Debit has (superclasses (Entry)))
      |(Credit has (superclasses (Entry)))
      +(a Partition with (members (Debit Credit)))
  shown by:
    - ((a Debit) &? (a Credit))

- name: a member is replaced by its subclass
  files:
    rules.km: |
      |(Oak has (superclasses (Tree)))
      |(Pine has (superclasses (Tree)))
      -(a Partition with (members (Tree Shrub)))
      +(a Partition with (members (Oak Shrub)))
  shown by:
    - ((a Pine) &? (a Shrub))

- name: one partition is split in two
  files:
    rules.km: |
      -(a Partition with (members (Spring Summer Autumn Winter)))
      +(a Partition with (members (Spring Summer)))
      +(a Partition with (members (Autumn Winter)))
  shown by:
    - ((a Spring) &? (a Winter))

- name: a class moves under a member
  files:
    rules.km: |
      |(a Partition with (members (Employee Contractor)))
      -(Intern has (superclasses (Person)))
      +(Intern has (superclasses (Employee)))
  shown by:
    - ((a Intern) &? (a Contractor))

- name: a partition that only a filler of a single-valued slot meets
  files:
    rules.km: |
      |(power has (instance-of (Slot)) (cardinality (N-to-1)))
      -(a Partition with (members (Mains Battery)))
      +(a Partition with (members (Mains Solar)))
      |(every Kettle has (power ((a Mains))))
  shown by:
    - ((a Kettle) &? (a Thing with (power ((a Battery)))))

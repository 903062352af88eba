# Paths through fillers.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: the last slot of a path
  files:
    rules.km: |
      -(every Letter has (destination ((the home of (the addressee of Self)))))
      +(every Letter has (destination ((the office of (the addressee of Self)))))
  shown by:
    - (*Ann has (home (*Leeds)))
    - (*L has (instance-of (Letter)) (addressee (*Ann)))
    - (the destination of *L)

- name: the middle of a path of three slots
  files:
    rules.km: |
      -(every Pupil has (emergency-number ((the phone of (the mother of (the family of Self))))))
      +(every Pupil has (emergency-number ((the phone of (the father of (the family of Self))))))
  shown by:
    - (*Eve has (phone ("555")))
    - (*Lees has (mother (*Eve)))
    - (*P has (instance-of (Pupil)) (family (*Lees)))
    - (the emergency-number of *P)

- name: a bound on a filler's filler
  files:
    rules.km: |
      |(every Flight has
      -  (runway ((if ((the thrust of (the engine of (the aircraft of Self))) > 300) then *Long else *Short))))
      +  (runway ((if ((the thrust of (the engine of (the aircraft of Self))) > 320) then *Long else *Short))))
  shown by:
    - (*E has (thrust (310)))
    - (*A has (engine (*E)))
    - (*F has (instance-of (Flight)) (aircraft (*A)))
    - (the runway of *F)

- name: a path through an inverse
  files:
    rules.km: |
      -(every Room has (postcode ((the postcode of (the rooms-of of Self)))))
      +(every Room has (postcode ((the district of (the rooms-of of Self)))))
  shown by:
    - (*R has (instance-of (Room)))
    - (*H has (rooms (*R)) (postcode ("N1")))
    - (the postcode of *R)

- name: two paths must meet in one individual
  files:
    rules.km: |
      |(every Review has
      |  (conflict ((if ((the employer of (the referee of Self)) = (the employer of (the author of (the paper of Self))))
      -              then (if (has-value (the employer of (the referee of Self))) then *Declared)))))
      +              then (if (has-value (the employer of (the referee of Self))) then *Barred)))))
  shown by:
    - (*Ann has (employer (*Acme)))
    - (*Bo has (employer (*Acme)))
    - (*P has (author (*Bo)))
    - (*R has (instance-of (Review)) (referee (*Ann)) (paper (*P)))
    - (the conflict of *R)

- name: a class filter in the middle of a path
  files:
    rules.km: |
      -(every Orchard has (harvest ((the fruit of (the Apple-Tree trees of Self)))))
      +(every Orchard has (harvest ((the fruit of (the Pear-Tree trees of Self)))))
  shown by:
    - (*T has (instance-of (Apple-Tree)) (fruit (*Cox)))
    - (*O has (instance-of (Orchard)) (trees (*T)))
    - (the harvest of *O)

- name: a recursive rule's step
  files:
    rules.km: |
      |(every Folder has
      |  (depth ((if (has-value (the parent of Self))
      -           then ((the depth of (the parent of Self)) + 1)
      +           then (0 + 1)
      |           else 0))))
  shown by:
    - (*A has (instance-of (Folder)))
    - (*B has (instance-of (Folder)) (parent (*A)))
    - (*C has (instance-of (Folder)) (parent (*B)))
    - (the depth of *C)

- name: a rule inside a description reads the outer instance
  files:
    rules.km: |
      |(every Bicycle has
      |  (parts ((a Frame with
      |            (tubes ((a Seat-Tube with
      -                      (length (((the inseam of (the rider of Self)) * 0.65))))))))))
      +                      (length (((the inseam of (the rider of Self)) * 0.67))))))))))
  shown by:
    - (*Ann has (inseam (80)))
    - (*B has (instance-of (Bicycle)) (rider (*Ann)))
    - (the length of (the tubes of (the parts of *B)))

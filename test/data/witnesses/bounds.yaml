# Bounds on computed values and on counts.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: a strict bound becomes inclusive
  files:
    rules.km: |
      -(every Exam has (result ((if ((the mark of Self) > 40) then *Pass else *Fail))))
      +(every Exam has (result ((if ((the mark of Self) >= 40) then *Pass else *Fail))))
  shown by:
    - (*E has (instance-of (Exam)) (mark (40)))
    - (the result of *E)

- name: a bound on a product of three inputs moves by a little
  files:
    rules.km: |
      |(every Crate has
      |  (volume (((the length of Self) * (the width of Self) * (the height of Self))))
      -  (freight ((if ((the volume of Self) > 1200) then *Pallet else *Post))))
      +  (freight ((if ((the volume of Self) > 1210) then *Pallet else *Post))))
  shown by:
    - (*C has (instance-of (Crate)) (length (1205)) (width (1)) (height (1)))
    - (the freight of *C)

- name: the exact boundary of a sum written in the condition
  files:
    rules.km: |
      |(every Trip has
      -  (rest-needed ((if (((the driving of Self) + (2 * (the loading of Self))) >= 37) then *Yes else *No))))
      +  (rest-needed ((if (((the driving of Self) + (2 * (the loading of Self))) > 37) then *Yes else *No))))
  shown by:
    - (*T has (instance-of (Trip)) (driving (17)) (loading (10)))
    - (the rest-needed of *T)

- name: a bound on a count
  files:
    rules.km: |
      |(every Table has
      -  (service-charge ((if ((the number of (the diners of Self)) > 5) then 12 else 0))))
      +  (service-charge ((if ((the number of (the diners of Self)) > 6) then 12 else 0))))
  shown by:
    - (*T has (instance-of (Table)) (diners (*A *B *C *D *E *F)))
    - (the service-charge of *T)

- name: a negative bound
  files:
    rules.km: |
      -(every Freezer has (status ((if ((the temperature of Self) <= -18) then *Safe else *Thawing))))
      +(every Freezer has (status ((if ((the temperature of Self) <= -19) then *Safe else *Thawing))))
  shown by:
    - (*F has (instance-of (Freezer)) (temperature (-18)))
    - (the status of *F)

- name: a fractional bound on a ratio
  files:
    rules.km: |
      |(every Mortgage has
      |  (ratio (((the debt of Self) / (the valuation of Self))))
      -  (insurance ((if ((the ratio of Self) > 0.8) then *Required else *Waived))))
      +  (insurance ((if ((the ratio of Self) > 0.85) then *Required else *Waived))))
  shown by:
    - (*M has (instance-of (Mortgage)) (debt (82)) (valuation (100)))
    - (the insurance of *M)

- name: a bound on a sum over fillers
  files:
    rules.km: |
      |(every Basket has
      |  (total ((the sum of (the bag of (the price of (the items of Self))))))
      -  (postage ((if ((the total of Self) >= 50) then 0 else 4))))
      +  (postage ((if ((the total of Self) >= 55) then 0 else 4))))
  shown by:
    - (*Tea has (price (52)))
    - (*B has (instance-of (Basket)) (items (*Tea)))
    - (the postage of *B)

- name: a bound on the count of fillers that pass a test
  files:
    rules.km: |
      |(every Ship has
      -  (may-sail ((if ((the number of (allof (the crew of Self) where ((the rank of It) = *Officer))) >= 2)
      +  (may-sail ((if ((the number of (allof (the crew of Self) where ((the rank of It) = *Officer))) >= 3)
      |              then *Yes else *No))))
  shown by:
    - (*Ann has (rank (*Officer)))
    - (*Bo has (rank (*Officer)))
    - (*S has (instance-of (Ship)) (crew (*Ann *Bo)))
    - (the may-sail of *S)

- name: a bound between two inputs
  files:
    rules.km: |
      -(every Lift has (overloaded ((if ((the load of Self) > ((the rating of Self) - 75)) then *Yes else *No))))
      +(every Lift has (overloaded ((if ((the load of Self) >= ((the rating of Self) - 75)) then *Yes else *No))))
  shown by:
    - (*L has (instance-of (Lift)) (load (525)) (rating (600)))
    - (the overloaded of *L)

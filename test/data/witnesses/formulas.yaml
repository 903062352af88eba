# Formulas.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: a product becomes a sum
  files:
    rules.km: |
      -(every Field has (area (((the length of Self) * (the width of Self)))))
      +(every Field has (area (((the length of Self) + (the width of Self)))))
  shown by:
    - (*F has (instance-of (Field)) (length (3)) (width (5)))
    - (the area of *F)

- name: the operands of a difference are swapped
  files:
    rules.km: |
      |(every Sale has
      -  (margin (((the price of Self) - (the cost of Self)))))
      +  (margin (((the cost of Self) - (the price of Self)))))
  shown by:
    - (*S has (instance-of (Sale)) (price (9)) (cost (4)))
    - (the margin of *S)

- name: a rate that counts only above an allowance
  files:
    rules.km: |
      |(every Salary has
      -  (tax ((the max of (:set 0 (((the gross of Self) - 12570) * 0.2))))))
      +  (tax ((the max of (:set 0 (((the gross of Self) - 12570) * 0.21))))))
  shown by:
    - (*S has (instance-of (Salary)) (gross (20000)))
    - (the tax of *S)

- name: a cap is raised
  files:
    rules.km: |
      -(every Stay has (parking-fee ((the min of (:set ((the hours of Self) * 3) 240)))))
      +(every Stay has (parking-fee ((the min of (:set ((the hours of Self) * 3) 250)))))
  shown by:
    - (*S has (instance-of (Stay)) (hours (100)))
    - (the parking-fee of *S)

- name: rounding changes
  files:
    rules.km: |
      -(every Recipe has (eggs ((the floor of (((the flour of Self) / 125) + 0.5)))))
      +(every Recipe has (eggs ((the floor of (((the flour of Self) / 125) + 0.25)))))
  shown by:
    - (*R has (instance-of (Recipe)) (flour (200)))
    - (the eggs of *R)

- name: an absolute value is dropped
  files:
    rules.km: |
      |(every Reading has
      -  (drift ((the abs of (the offset of Self)))))
      +  (drift (((the offset of Self) * 1))))
  shown by:
    - (*R has (instance-of (Reading)) (offset (-2)))
    - (the drift of *R)

- name: a formula reads the wrong one of five inputs
  files:
    rules.km: |
      |(every Invoice has
      |  (net (((the quantity of Self) * (the unit-price of Self))))
      -  (due ((((the net of Self) + (the carriage of Self)) - ((the deposit of Self) + (the credit of Self))))))
      +  (due ((((the net of Self) + (the carriage of Self)) - ((the deposit of Self) + (the deposit of Self))))))
  shown by:
    - (*I has (instance-of (Invoice)) (quantity (2)) (unit-price (30)) (carriage (5)) (deposit (7)) (credit (11)))
    - (the due of *I)

- name: a sum of a bag becomes a sum of a set, so equal values count once
  files:
    rules.km: |
      |(every Team has
      -  (score ((the sum of (forall-bag (the bag of (the players of Self)) (the goals of It))))))
      +  (score ((the sum of (the bag of (the goals of (the players of Self)))))))
  shown by:
    - (*Ann has (goals (2)))
    - (*Bo has (goals (2)))
    - (*T has (instance-of (Team)) (players (*Ann *Bo)))
    - (the score of *T)

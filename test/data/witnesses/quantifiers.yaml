# Quantifiers and class filters.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: a class filter is narrowed
  files:
    rules.km: |
      |(Dog has (superclasses (Pet)))
      |(Cat has (superclasses (Pet)))
      -(every Household has (insured ((the Pet residents of Self))))
      +(every Household has (insured ((the Dog residents of Self))))
  shown by:
    - (*Tom has (instance-of (Cat)))
    - (*H has (instance-of (Household)) (residents (*Tom)))
    - (the insured of *H)

- name: all becomes some
  files:
    rules.km: |
      |(every Convoy has
      -  (ready ((if (allof (the lorries of Self) must ((the tank of It) = *Full)) then *Yes else *No))))
      +  (ready ((if (oneof (the lorries of Self) where ((the tank of It) = *Full)) then *Yes else *No))))
  shown by:
    - (*A has (tank (*Full)))
    - (*B has (tank (*Empty)))
    - (*C has (instance-of (Convoy)) (lorries (*A *B)))
    - (the ready of *C)

- name: a bound in a where
  files:
    rules.km: |
      -(every Library has (overdue ((allof (the loans of Self) where ((the days of It) > 21)))))
      +(every Library has (overdue ((allof (the loans of Self) where ((the days of It) >= 21)))))
  shown by:
    - (*Loan has (days (21)))
    - (*L has (instance-of (Library)) (loans (*Loan)))
    - (the overdue of *L)

- name: the body of a forall with a guard
  files:
    rules.km: |
      |(every Choir has
      |  (soloists ((forall (the singers of Self)
      |               where ((It isa Tenor) and ((the grade of It) >= 8))
      -               (the stage-name of It)))))
      +               (the surname of It)))))
  shown by:
    - (*Bo has (instance-of (Tenor)) (grade (8)) (stage-name ("Bo")))
    - (*C has (instance-of (Choir)) (singers (*Bo)))
    - (the soloists of *C)

- name: a quantifier inside a quantifier
  files:
    rules.km: |
      |(every Menu has
      |  (unsafe ((allof (the dishes of Self)
      -             where (oneof2 (the ingredients of It) where (It2 isa Nut))))))
      +             where (oneof2 (the ingredients of It) where (It2 isa Peanut))))))
      |(Peanut has (superclasses (Nut)))
  shown by:
    - (*Almond has (instance-of (Nut)))
    - (*Cake has (ingredients (*Almond)))
    - (*M has (instance-of (Menu)) (dishes (*Cake)))
    - (the unsafe of *M)

- name: oneof becomes allof, which shows only with two that pass
  files:
    rules.km: |
      -(every Depot has (on-call ((oneof (the drivers of Self) where ((the shift of It) = *Night)))))
      +(every Depot has (on-call ((allof (the drivers of Self) where ((the shift of It) = *Night)))))
  shown by:
    - (*Ann has (shift (*Night)))
    - (*Bo has (shift (*Night)))
    - (*D has (instance-of (Depot)) (drivers (*Ann *Bo)))
    - (the on-call of *D)

- name: a quantifier over the instances of a class
  files:
    rules.km: |
      |(every Clinic has
      |  (patients ((allof (the all-instances of Resident)
      -               where (((the town of It) = (the town of Self)) and ((the age of It) > 64))))))
      +               where (((the town of It) = (the town of Self)) and ((the age of It) > 66))))))
  shown by:
    - (*Ann has (instance-of (Resident)) (town (*Ely)) (age (65)))
    - (*C has (instance-of (Clinic)) (town (*Ely)))
    - (the patients of *C)

- name: includes becomes equals
  files:
    rules.km: |
      |(every Applicant has
      -  (shortlisted ((if ((the languages of Self) includes *Welsh) then *Yes else *No))))
      +  (shortlisted ((if ((the languages of Self) = *Welsh) then *Yes else *No))))
  shown by:
    - (*A has (instance-of (Applicant)) (languages (*Welsh *French)))
    - (the shortlisted of *A)

# Conditions at any depth.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: a threshold is raised
  files:
    rules.km: |
      |(every Parcel has
      -  (band ((if ((the weight of Self) > 20) then *Heavy else *Light))))
      +  (band ((if ((the weight of Self) > 30) then *Heavy else *Light))))
  shown by:
    - (*P has (instance-of (Parcel)) (weight (25)))
    - (the band of *P)

- name: a branch behind three conditions on different slots
  files:
    rules.km: |
      |(every Loan has
      |  (decision ((if ((the income of Self) >= 40000)
      |              then (if ((the purpose of Self) = *House)
      |                    then (if ((the years of Self) < 25)
      -                          then *Approve
      +                          then *Refer
      |                          else *Refer)
      |                    else *Decline)
      |              else *Decline))))
  shown by:
    - (*L has (instance-of (Loan)) (income (40000)) (purpose (*House)) (years (10)))
    - (the decision of *L)

- name: the last of four conjuncts is dropped
  files:
    rules.km: |
      |(every Donor has
      |  (eligible ((if (((the age of Self) >= 18) and ((the age of Self) <= 65)
      |                  and ((the mass of Self) > 50)
      -                  and ((the recent-tattoo of Self) = *No)
      |                 ) then *Yes else *No))))
  shown by:
    - (*D has (instance-of (Donor)) (age (30)) (mass (70)) (recent-tattoo (*Yes)))
    - (the eligible of *D)

- name: and becomes or
  files:
    rules.km: |
      |(every Alarm has
      -  (state ((if (((the door of Self) = *Open) and ((the mode of Self) = *Armed)) then *Ringing else *Quiet))))
      +  (state ((if (((the door of Self) = *Open) or ((the mode of Self) = *Armed)) then *Ringing else *Quiet))))
  shown by:
    - (*A has (instance-of (Alarm)) (door (*Open)) (mode (*Off)))
    - (the state of *A)

- name: a string that is compared is respelled
  files:
    rules.km: |
      |(every Address has
      |  (zone ((if ((the country of Self) = "Norway")
      -          then (if ((the county of Self) = "Svalbard") then *Remote else *Home)
      +          then (if ((the county of Self) = "Spitsbergen") then *Remote else *Home)
      |          else *Abroad))))
  shown by:
    - (*A has (instance-of (Address)) (country ("Norway")) (county ("Svalbard")))
    - (the zone of *A)

- name: a condition on the result of another rule
  files:
    rules.km: |
      |(every Patient has
      |  (fever ((if ((the temperature of Self) > 38.5) then *High else *None))))
      |(every Patient has
      |  (ward ((if (((the fever of Self) = *High) and ((the age of Self) < 3))
      -          then *Paediatric
      +          then *Emergency
      |          else *Home))))
  shown by:
    - (*P has (instance-of (Patient)) (temperature (39)) (age (1)))
    - (the ward of *P)

- name: a branch that only a subclass takes
  files:
    rules.km: |
      |(Van has (superclasses (Vehicle)))
      |(Camper has (superclasses (Van)))
      |(every Vehicle has
      -  (toll ((if ((Self isa Camper) and ((the axles of Self) > 2)) then 14 else 5))))
      +  (toll ((if ((Self isa Camper) and ((the axles of Self) > 2)) then 16 else 5))))
  shown by:
    - (*V has (instance-of (Camper)) (axles (3)))
    - (the toll of *V)

- name: the last else of a chain, which needs a value that the rule does not name
  files:
    rules.km: |
      |(every Signal has
      |  (order ((if (not (has-value (the aspect of Self))) then *Stop
      |           else (if ((the aspect of Self) = *Red) then *Stop
      |           else (if ((the aspect of Self) = *Green) then *Go
      -           else *Caution))))))
      +           else *Go))))))
  shown by:
    - (*S has (instance-of (Signal)) (aspect (*Amber)))
    - (the order of *S)

- name: a threshold is raised on subtotal, which is spelt like one of KM's slots
  files:
    rules.km: |
      |(every Parcel has
      -  (band ((if ((the subtotal of Self) > 20) then *Heavy else *Light))))
      +  (band ((if ((the subtotal of Self) > 30) then *Heavy else *Light))))
  shown by:
    - (*P has (instance-of (Parcel)) (subtotal (25)))
    - (the band of *P)

- name: a threshold is raised on cable-length, which is spelt like one of KM's slots
  files:
    rules.km: |
      |(every Parcel has
      -  (band ((if ((the cable-length of Self) > 20) then *Heavy else *Light))))
      +  (band ((if ((the cable-length of Self) > 30) then *Heavy else *Light))))
  shown by:
    - (*P has (instance-of (Parcel)) (cable-length (25)))
    - (the band of *P)

- name: a threshold is raised on supervisor-count, which is spelt like one of KM's slots
  files:
    rules.km: |
      |(every Parcel has
      -  (band ((if ((the supervisor-count of Self) > 20) then *Heavy else *Light))))
      +  (band ((if ((the supervisor-count of Self) > 30) then *Heavy else *Light))))
  shown by:
    - (*P has (instance-of (Parcel)) (supervisor-count (25)))
    - (the band of *P)

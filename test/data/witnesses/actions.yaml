# Actions, their four lists and projection.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: the add-list gives another value
  files:
    rules.km: |
      |(state has (instance-of (Slot)) (fluent-status (*Inertial-Fluent)))
      |(object has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
      |(Lock has (superclasses (Event)))
      -(every Lock has (add-list ((:triple (the object of Self) state *Locked))))
      +(every Lock has (add-list ((:triple (the object of Self) state *Closed))))
  shown by:
    - (*A has (instance-of (Lock)) (object (*Door)))
    - (new-situation)
    - (do-and-next *A)
    - (the state of *Door)

- name: the del-list is dropped
  files:
    rules.km: |
      |(place has (instance-of (Slot)) (fluent-status (*Inertial-Fluent)))
      |(cargo has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
      |(source has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
      |(target has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
      |(every Haul has
      -  (del-list ((:triple (the cargo of Self) place (the source of Self))))
      |  (add-list ((:triple (the cargo of Self) place (the target of Self)))))
  shown by:
    - (*H has (instance-of (Haul)) (cargo (*Coal)) (source (*Pit)) (target (*Port)))
    - (new-situation)
    - (*Coal has (place (*Pit)))
    - (do-and-next *H)
    - (the place of *Coal)

- name: a precondition is dropped, so doing the action no longer assumes it
  files:
    rules.km: |
      |(oven has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
      |(heat has (instance-of (Slot)) (fluent-status (*Inertial-Fluent)))
      |(every Bake has
      -  (pcs-list ((:triple (the oven of Self) heat *Hot)))
      |  (add-list ((:triple (the oven of Self) smell *Bread))))
  shown by:
    - (*B has (instance-of (Bake)) (oven (*Oven)))
    - (new-situation)
    - (do-and-next *B)
    - (the heat of *Oven)

- name: a negated precondition names another value
  files:
    rules.km: |
      |(rider has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
      -(every Board has (ncs-list ((:triple (the rider of Self) ticket *Expired))))
      +(every Board has (ncs-list ((:triple (the rider of Self) ticket *Void))))
  shown by:
    - (*B has (instance-of (Board)) (rider (*Ann)))
    - (new-situation)
    - (*Ann has (ticket (*Expired)))
    - (try-do-and-next *B)

- name: a conditional effect
  files:
    rules.km: |
      |(pot has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
      |(minutes has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
      |(every Boil has
      -  (add-list ((if ((the minutes of Self) > 6)
      +  (add-list ((if ((the minutes of Self) > 8)
      |              then (:triple (the pot of Self) yolk *Hard)
      |              else (:triple (the pot of Self) yolk *Soft)))))
  shown by:
    - (*B has (instance-of (Boil)) (pot (*Pan)) (minutes (7)))
    - (new-situation)
    - (do-and-next *B)
    - (the yolk of *Pan)

- name: an effect is computed from the situation before
  files:
    rules.km: |
      |(account has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
      |(amount has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
      |(balance has (instance-of (Slot)) (fluent-status (*Inertial-Fluent)) (cardinality (N-to-1)))
      |(every Deposit has
      |  (del-list ((:triple (the account of Self) balance (the balance of (the account of Self)))))
      |  (add-list ((:triple (the account of Self) balance
      -               ((the balance of (the account of Self)) + (the amount of Self))))))
      +               ((the balance of (the account of Self)) - (the amount of Self))))))
  shown by:
    - (*D has (instance-of (Deposit)) (account (*Savings)) (amount (3)))
    - (new-situation)
    - (*Savings has (balance (10)))
    - (do-and-next *D)
    - (the balance of *Savings)

- name: a rule that holds only after an action
  files:
    rules.km: |
      |(lamp has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
      |(every Switch-On has (add-list ((:triple (the lamp of Self) power *On))))
      |(every Lamp has
      |  (glow ((if (((the power of Self) = *On) and (has-value (the prev-situation of (curr-situation))))
      -          then *Bright))))
      +          then *Dim))))
  shown by:
    - (*L has (instance-of (Lamp)))
    - (*S has (instance-of (Switch-On)) (lamp (*L)))
    - (new-situation)
    - (do-and-next *S)
    - (the glow of *L)

- name: a fact is no longer projected past an action
  files:
    rules.km: |
      -(colour has (instance-of (Slot)) (fluent-status (*Inertial-Fluent)))
      +(colour has (instance-of (Slot)) (fluent-status (*Fluent)))
      |(every Wait has (duration (1)))
  shown by:
    - (new-situation)
    - (*Fence has (colour (*Green)))
    - (do-and-next (a Wait))
    - (the colour of *Fence)

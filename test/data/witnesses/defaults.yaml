# Defaults and overriding.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: a default value
  files:
    rules.km: |
      -(every Booking has (meal ((:default *Standard))))
      +(every Booking has (meal ((:default *Vegetarian))))
  shown by:
    - (the meal of (a Booking))

- name: a default becomes a plain value, which shows only when it is ruled out
  files:
    rules.km: |
      -(every Bird has (travel ((:default *Flying))))
      +(every Bird has (travel (*Flying)))
  shown by:
    - (*B has (instance-of (Bird)) (travel ((<> *Flying))))
    - (the travel of *B)

- name: a computed default
  files:
    rules.km: |
      -(every Tenancy has (deposit ((:default ((the rent of Self) * 5)))))
      +(every Tenancy has (deposit ((:default ((the rent of Self) * 6)))))
  shown by:
    - (*T has (instance-of (Tenancy)) (rent (200)))
    - (the deposit of *T)

- name: a slot stops overriding
  files:
    rules.km: |
      -(voltage has (instance-of (Slot)) (inherit-with-overrides (t)))
      +(voltage has (instance-of (Slot)))
      |(every Socket has (voltage (230)))
      |(Shaver-Socket has (superclasses (Socket)))
      |(every Shaver-Socket has (voltage ((if ((the setting of Self) = *Low) then 110))))
  shown by:
    - (*S has (instance-of (Shaver-Socket)) (setting (*Low)))
    - (the voltage of *S)

- name: an overriding rule with a guard
  files:
    rules.km: |
      |(vat has (instance-of (Slot)) (inherit-with-overrides (t)))
      |(Clothing has (superclasses (Goods)))
      |(every Goods has (vat (20)))
      -(every Clothing has (vat ((if ((the wearer-age of Self) < 14) then 0 else 20))))
      +(every Clothing has (vat ((if ((the wearer-age of Self) < 16) then 0 else 20))))
  shown by:
    - (*C has (instance-of (Clothing)) (wearer-age (15)))
    - (the vat of *C)

- name: a subclass no longer rules a default out
  files:
    rules.km: |
      |(Kiwi has (superclasses (Bird)))
      |(every Bird has (travel ((:default *Flying))))
      -(every Kiwi has (travel (*Walking (<> *Flying))))
      +(every Kiwi has (travel (*Walking)))
  shown by:
    - (the travel of (a Kiwi))

- name: a fallback written with has-value
  files:
    rules.km: |
      |(every Print-Job has
      -  (sheets (((the pages of Self) * (if (has-value (the copies of Self)) then (the copies of Self) else 1)))))
      +  (sheets (((the pages of Self) * (if (has-value (the copies of Self)) then (the copies of Self) else 2)))))
  shown by:
    - (*J has (instance-of (Print-Job)) (pages (3)))
    - (the sheets of *J)

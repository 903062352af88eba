# Edits that no scenario can evaluate.
# A line that starts with - is only in the base, and one with + only in the new version.

- name: a guard that compares two constants
  files:
    rules.km: |
      -(every Order has (discount ((if (1 > 2) then 10 else 0))))
      +(every Order has (discount ((if (1 > 2) then 15 else 0))))

- name: a guard that contradicts itself
  files:
    rules.km: |
      |(every Lorry has
      |  (class-of-load ((if (((the number of (the axles of Self)) > 5) and ((the number of (the axles of Self)) < 3))
      -                   then *Abnormal
      +                   then *Special
      |                   else *Normal))))

- name: a branch that an earlier one always takes
  files:
    rules.km: |
      |(every Essay has
      |  (grade ((if ((the number of (the sources of Self)) > 2) then *Pass
      -           else (if ((the number of (the sources of Self)) > 4) then *Merit
      +           else (if ((the number of (the sources of Self)) > 4) then *Distinction
      |           else *Fail)))))

- name: a guard that calls a missing Lisp function
  files:
    rules.km: |
      -(every Share has (advice ((if #'(LAMBDA () (MARKET-IS-OPEN)) then *Buy else *Wait))))
      +(every Share has (advice ((if #'(LAMBDA () (MARKET-IS-OPEN)) then *Sell else *Wait))))

- name: a Lisp function that nothing calls
  kb: [kb/code.lisp, kb/rules.km]
  files:
    code.lisp: |
      -(defun old-tariff (units) (* units 3))
      +(defun old-tariff (units) (* units 4))
    rules.km: |
      |(every Meter has (rate (20)))

- name: the second half of an or whose first half is always true
  files:
    rules.km: |
      -(every Door has (unlocked ((if (t or ((the code of Self) = 1234)) then *Yes else *No))))
      +(every Door has (unlocked ((if (t or ((the code of Self) = 4321)) then *Yes else *No))))

- name: the body of a quantifier over nothing
  files:
    rules.km: |
      -(every Survey has (weights ((forall (allof (the answers of Self) where (1 = 2)) (It * 2)))))
      +(every Survey has (weights ((forall (allof (the answers of Self) where (1 = 2)) (It * 3)))))

# Each replaces the text "old" in payroll.km. An edit changes an answer of KM 2.5.45 on some valid case, and a refactoring none.
# Each false claim has a counterexample there, and each defect is an edit that breaks the KB at that line.

computed: >-
  signatory base-rate paid-hours leave-pay service-years worked-hours overtime-hours basic-pay overtime-pay allowances
  subtotal pension take-home status

edits:
  - name: pension starts above 120 only once pay passes 135
    old: ((the subtotal of Self) <= 120)
    new: ((the subtotal of Self) <= 135)
  - name: better sick pay after two years
    old: ">= 3) then 0.9"
    new: ">= 2) then 0.9"
  - name: double time is cut to time and three quarters
    old: (12 + 2 * (
    new: (12 + 1.75 * (
  - name: long-serving dispatch staff on night overtime get a meal allowance
    old: '"first aider") then 10 else 0)'
    new: |-
      "first aider") then 10 else 0)
                      + (if (((the department of (the employee of Self)) = *Dispatch) and ((the service-years of Self) >= 15)
                             and ((the overtime-hours of Self) > 6) and (has-value (the Night-Shift shifts of Self))) then 18 else 0)
  - name: apprentices become a kind of employee of their own
    old: (Apprentice has (superclasses (Hourly-Worker)))
    new: (Apprentice has (superclasses (Employee)))
  - name: the night bonus needs five nights
    old: ">= 4) then 30"
    new: ">= 5) then 30"
  - name: the duty allowance goes to fire wardens too
    old: ((the job-title of (the employee of Self)) = "first aider")
    new: ((:set "first aider" "fire warden") includes (the job-title of (the employee of Self)))
  - name: the highest manager signs, not the nearest
    old: (if ((the supervisor of Self) isa Manager) then (the supervisor of Self) else (the signatory of (the supervisor of Self)))
    new: ((the signatory of (the supervisor of Self)) or (if ((the supervisor of Self) isa Manager) then (the supervisor of Self)))

refactorings:
  - name: basic pay from the smaller of two hours
    old: (((the worked-hours of Self) - (the overtime-hours of Self)) * (the base-rate of (the employee of Self)))
    new: ((the min of (:set (the worked-hours of Self) (the contract-hours of (the employee of Self)))) * (the base-rate of (the employee of Self)))
  - name: break test turned round
    old: (if ((the break-minutes of Self) > 20) then ((the hours of Self) - (the break-minutes of Self) / 60) else (the hours of Self))
    new: (if ((the break-minutes of Self) <= 20) then (the hours of Self) else ((60 * (the hours of Self) - (the break-minutes of Self)) / 60))

trueClaims:
  - name: pension is at most 7% of the subtotal
    for-all: { '*P': Payslip }
    assume:
      - (has-value (the take-home of *P))
    holds: ((the pension of *P) <= (0.07 * (the subtotal of *P)))
  - name: an hourly worker gets at least the base rate for overtime
    for-all: { '*P': Payslip }
    assume:
      - (has-value (the take-home of *P))
      - ((the employee of *P) isa Hourly-Worker)
    holds: ((the overtime-pay of *P) >= ((the overtime-hours of *P) * (the base-rate of (the employee of *P))))

falseClaims:
  - name: take-home pay is never negative
    for-all: { '*P': Payslip }
    assume:
      - (has-value (the take-home of *P))
    holds: ((the take-home of *P) >= 0)
  - name: a cleared week in the bakery or dispatch has at most 62 hours
    for-all: { '*P': Payslip }
    assume:
      - ((the status of *P) = *Cleared)
      - ((:set *Bakery *Dispatch) includes (the department of (the employee of *P)))
    holds: ((the worked-hours of *P) <= 62)
  - name: a week of 20 hours or more pays the base rate for each
    for-all: { '*P': Payslip }
    assume:
      - (has-value (the take-home of *P))
      - ((the worked-hours of *P) >= 20)
    holds: ((the subtotal of *P) >= (0.99 * (the worked-hours of *P) * (the base-rate of (the employee of *P))))

defects:
  - name: zero-hours contracts are let in
    kind: division-by-zero
    line: 57
    old: ((TheValue >= 8) and
    new: ((TheValue >= 0) and
  - name: apprentices get a second base rate
    kind: rules-clash
    line: 67
    old: |
      (every Salaried-Worker has
    new: |
      (every Apprentice has
        (base-rate ((0.8 * (the hourly-rate of Self)))))

      (every Salaried-Worker has
  - name: a pension step for twenty years comes after the one for ten
    kind: dead-branch
    line: 103
    old: then 7 else 5)
    new: then 7 else (if ((the service-years of Self) >= 20) then 9 else 5))

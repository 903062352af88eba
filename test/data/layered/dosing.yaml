# Each replaces the text "old" in dosing.km. An edit changes an answer of KM 2.5.45 on some valid case, and a refactoring none.
# Each false claim has a counterexample there, and each defect is an edit that breaks the KB at that line.

computed: >-
  ideal-weight dosing-weight clearance kidney-loss delivery-minutes recipient full-dose adjusted-dose dose
  packs-per-dose drug-cost charge alerts dose-count preparation-fee mg-per-hour medicines-total porter-fee review-fee
  gross first-share co-payment patient-pays payer-pays claim-route

edits:
  - name: the lowest kidney band starts below 12
    old: ">= 15) then 0.5"
    new: ">= 12) then 0.5"
  - name: prior approval only above 65000
    old: "> 60000)"
    new: "> 65000)"
  - name: adjusted weight is used from 20 percent over ideal
    old: (1.25 * (the ideal
    new: (1.2 * (the ideal
  - name: low-weight elderly women on an anticoagulant with weak kidneys get an alert
    old: then "review course")
    new: |-
      then "review course")
                 (if (((the drug of Self) isa Anticoagulant) and ((the sex of (the recipient of Self)) = "F")
                      and ((the weight of (the recipient of Self)) < 48) and ((the age of (the recipient of Self)) > 80)
                      and ((the kidney-loss of (the recipient of Self)) >= 0.5))
                  then "bleeding risk")
  - name: aminoglycosides are filed directly under drugs
    old: (Aminoglycoside has (superclasses (Antibiotic)))
    new: (Aminoglycoside has (superclasses (Drug)))
  - name: equal charges are added only once
    old: (the sum of (forall-bag (the bag of (the orders of Self)) (the charge of It)))
    new: (the sum of (the bag of (the charge of (the orders of Self))))
  - name: transfers are fast-tracked too
    old: ((the admission-type of Self) = "emergency")
    new: ((:set "emergency" "transfer") includes (the admission-type of Self))
  - name: delivery time looks only one supplier back
    old: (the delivery-minutes of (the supplied-by of Self))
    new: (the walk-minutes of (the supplied-by of Self))
  - name: only emergencies count as readmissions
    old: (earlier-stay ((a Stay))))
    new: (earlier-stay ((a Stay))) (admission-type ("emergency")))
  - name: the patient cap of the mutual is raised
    old: (patient-cap (40000))
    new: (patient-cap (45000))
  - name: the age factor moves to a slot of its own and loses age 75
    old: "* (if (((the drug of Self) isa Opioid) and ((the age of (the recipient of Self)) >= 75)) then 0.5 else 1))))"
    new: |-
      * (the age-factor of Self))))
        (age-factor ((if (((the drug of Self) isa Opioid) and ((the age of (the recipient of Self)) > 75)) then 0.5 else 1)))
  - name: the infusion rate alert comes earlier
    old: (the drug of Self)) * 1.5))
    new: (the drug of Self)) * 1.4))

refactorings:
  - name: the kidney factor gets a slot of its own
    old: |-
      (adjusted-dose (((the full-dose of Self)
                         * (1 - (the renal-share of (the drug of Self)) * (the kidney-loss of (the recipient of Self)))
    new: |-
      (kidney-factor ((1 - (the renal-share of (the drug of Self)) * (the kidney-loss of (the recipient of Self)))))
        (adjusted-dose (((the full-dose of Self)
                         * (the kidney-factor of Self)
  - name: the dose count moves up from the three kinds of order
    old: |-
      (every Oral-Order has
        (dose-count (((the doses-per-day of Self) * (the days of Self))))
        (preparation-fee ((if ((the age of (the recipient of Self)) < 6) then 450 else 120))))

      (every Injection has
        (dose-count (((the doses-per-day of Self) * (the days of Self))))
        (preparation-fee ((85 * (the dose-count of Self)))))

      (every Infusion has
        (run-minutes ((constraint (TheValue >= 10))))
        (dose-count (((the doses-per-day of Self) * (the days of Self))))
    new: |-
      (every Order has
        (dose-count (((the doses-per-day of Self) * (the days of Self)))))

      (every Oral-Order has
        (preparation-fee ((if ((the age of (the recipient of Self)) < 6) then 450 else 120))))

      (every Injection has
        (preparation-fee ((85 * (the dose-count of Self)))))

      (every Infusion has
        (run-minutes ((constraint (TheValue >= 10))))
  - name: the porter fee tests for when it is due
    old: |-
      (porter-fee ((if (((the unit of Self) isa Critical-Care-Unit) or ((the delivery-minutes of (the unit of Self)) <= 20)) then 0
                      else (30 * ((the delivery-minutes of (the unit of Self)) - 20)))))
    new: |-
      (porter-fee ((if ((not ((the unit of Self) isa Critical-Care-Unit)) and ((the delivery-minutes of (the unit of Self)) > 20))
                      then (30 * ((the delivery-minutes of (the unit of Self)) - 20)) else 0)))
  - name: the infusion fee is worked out per day
    old: (340 * (the dose-count of Self) + (if (Self isa Pump-Infusion) then (600 * (the days of Self)) else 0))
    new: ((the days of Self) * (340 * (the doses-per-day of Self) + (if (Self isa Pump-Infusion) then 600 else 0)))

trueClaims:
  - name: a day's doses never pass the drug's ceiling
    for-all: { '*S': Stay, '*O': Order }
    assume:
      - ((the orders of *S) includes *O)
      - ((the daily-ceiling of (the drug of *O)) > 0)
    holds: (((the dose of *O) * (the doses-per-day of *O)) <= (1.001 * (the daily-ceiling of (the drug of *O))))
  - name: no patient pays more than the payer's cap
    for-all: { '*S': Stay }
    assume:
      - ((the patient-cap of (the payer of *S)) >= 0)
      - ((the gross of *S) > 0)
    holds: ((the patient-pays of *S) <= (the patient-cap of (the payer of *S)))

falseClaims:
  - name: an adult is dosed on at least 55% of the real weight
    for-all: { '*Pt': Patient }
    assume:
      - ((the age of *Pt) >= 18)
      - ((the weight of *Pt) <= 200)
    holds: ((the dosing-weight of *Pt) >= (0.55 * (the weight of *Pt)))
  - name: a short course of gentamicin raises no alert when the kidneys are sound
    for-all: { '*S': Stay, '*O': Order }
    assume:
      - ((the orders of *S) includes *O)
      - ((the drug of *O) = *Gentamicin)
      - ((the days of *O) <= 3)
      - ((the clearance of (the patient of *S)) >= 60)
    holds: (not (has-value (the alerts of *O)))
  - name: of two adults with the same payer, the one with the larger bill never pays less
    for-all: { '*A': Stay, '*B': Stay }
    assume:
      - ((the payer of *A) = (the payer of *B))
      - ((the age of (the patient of *A)) >= 18)
      - ((the age of (the patient of *B)) >= 18)
      - ((the gross of *A) > (the gross of *B))
    holds: ((the patient-pays of *A) >= (the patient-pays of *B))

defects:
  - name: a creatinine of zero is let in
    kind: division-by-zero
    line: 41
    old: (TheValue >= 20)
    new: (TheValue >= 0)
  - name: a pump gets a preparation fee of its own beside that of any infusion
    kind: rules-clash
    line: 102
    old: ;; ---- stays and the bill
    new: |-
      (every Pump-Infusion has
        (preparation-fee ((500 * (the days of Self)))))

      ;; ---- stays and the bill
  - name: a fee for infants comes after the one for small children
    kind: dead-branch
    line: 88
    old: then 450 else 120)
    new: then 450 else (if ((the age of (the recipient of Self)) < 2) then 700 else 120))

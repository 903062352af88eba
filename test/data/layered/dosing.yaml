# Each replaces the text "old" in dosing.km. An edit changes an answer of KM 2.5.45 on some valid case, and a refactoring none.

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

# An audit exits with 0 only if it looked and found nothing.
# A line that starts with - is only in the base, old/, and one with + only in the new version, kb/.
# An edit reads: its verdict, its kind and place, and the reason of the comment that allows it.

# Edits that are not reached

- name: an edit that is not reached fails
  files:
    a.km: |
      -(every Job has (fee ((if #'(LAMBDA () (OPEN-P)) then 5))))
      +(every Job has (fee ((if #'(LAMBDA () (OPEN-P)) then 6))))
  status: 1
  edits: ['not-reached, changed kb/a.km:1']

- name: a comment allows it from above the form, above the slot, or at the end of the line
  files:
    a.km: |
      +; km-test allow not-reached: the form
      |(every Job has
      |  (hours (8))
      -  (fee ((if (1 > 2) then 5))))
      +  (fee ((if (1 > 2) then 6))))
      |(every Car has
      +  ;; km-test allow not-reached: the slot
      |  (fee ((if (1 > 2)
      -         then 5)))
      +         then 6)))
      |  (tax ((if (1 > 2)
      -         then 5))))
      +         then 6)))) ; km-test allow not-reached: the line
  strict: true
  status: 0
  edits:
    - not-reached, changed kb/a.km:4, as the form
    - not-reached, changed kb/a.km:8, as the slot
    - not-reached, changed kb/a.km:10, as the line

- name: a comment is for one place
  files:
    a.km: |
      |(every Job has
      +  ; km-test allow not-reached: dead
      -  (fee ((if (1 > 2) then 5)))
      -  (tax ((if (1 > 2) then 5))))
      +  (fee ((if (1 > 2) then 6)))
      +  (tax ((if (1 > 2) then 6))))
  status: 1
  edits: ['not-reached, changed kb/a.km:3, as dead', 'not-reached, changed kb/a.km:4']

- name: for what was removed, the comment takes its place, stands above its form, or goes with it
  files:
    a.km: |
      |(every Bus has (seats (40)))
      |
      -(every Job has (fee ((if (1 > 2) then 5))))
      +; km-test allow not-reached: in its place
      |
      |(every Van has (seats (2)))
      +; km-test allow not-reached: above the form
      |(every Car has
      |  (seats (4))
      -  (fee ((if (1 > 2) then 5)))
      |  (doors (4)))
      -; km-test allow not-reached: gone with it
      -(every Cab has (fee ((if (1 > 2) then 5))))
      |(every Cab has (seats (4)))
      -(every Jet has (fee ((if (1 > 2) then 5))))
    b.km: |
      -(every Tug has (fee ((if (1 > 2) then 5))))
      +; km-test allow not-reached: all that is left
  strict: true
  status: 1
  edits:
    - not-reached, removed old/a.km:3, as in its place
    - not-reached, removed old/a.km:8, as above the form
    - not-reached, removed old/a.km:11, as gone with it
    - not-reached, removed old/a.km:13
    - not-reached, removed old/b.km:1, as all that is left

- name: a comment excuses no change, and needs a reason
  files:
    a.km: |
      -(every Car has (seats (4)))
      +(every Car has (seats (5))) ; km-test allow not-reached: not so
      -(every Job has (fee ((if (1 > 2) then 5))))
      +(every Job has (fee ((if (1 > 2) then 6)))) ; km-test allow not-reached
  status: 1
  edits: ['changed, changed kb/a.km:1', 'not-reached, changed kb/a.km:2']
  problems: ['kb/a.km:1 warning unused-allow', 'kb/a.km:2 warning unused-allow']

- name: a new comment by no edit is a warning, and an old one is none
  files: &idle
    a.km: |
      |(every Job has (fee ((if (1 > 2) then 5)))) ; km-test allow not-reached: old
      +; km-test allow not-reached: new
      |(every Car has (seats (4)))
  status: 0
  problems: ['kb/a.km:2 warning unused-allow']

- name: under --strict a warning fails too
  files: *idle
  strict: true
  status: 1
  problems: ['kb/a.km:2 error unused-allow']

- name: an edit that --only leaves out fails, whatever its comment
  files:
    a.km: |
      |(every Car has (seats (4)))
      -(every Job has (fee (5)))
      +(every Job has (fee (6))) ; km-test allow not-reached: later
  only: [Car]
  status: 1
  edits: ['not-reached, changed kb/a.km:2']

# Errors

- name: errors that are left switched off fail, although the base has them off too
  files:
    a.km: |
      |(SETQ *ON-ERROR* 'IGNORE)
  status: 1
  problems: ['kb/a.km:1 error errors-off']

- name: a comment allows that
  files:
    a.km: |
      |(SETQ *ON-ERROR* 'IGNORE) ; km-test allow errors-off: the library needs it
  strict: true
  status: 0

- name: a short path gives the same value, and is an error all the same
  files:
    a.km: |
      |(every Car has (seats (4)))
      -(every Car has (places ((the seats of Self))))
      +(every Car has (places ((Self seats))))
  status: 1
  edits: ['changed, changed kb/a.km:2']
  shows: ['changed (the places of (a Car)): (4) => error: short-path; changed a.km:2']

- name: an edit in text that neither version can read
  files:
    a.km: |
      |(every Car has (seats (4)))
      -(every Job has (fee (5))
      +(every Job has (fee (6))
      |(every Bus has (seats (40)))
  status: 1
  edits: ['not-reached, changed kb/a.km:2']

- name: a comment in such text is no edit
  files:
    a.km: |
      -(every Job has (fee (5))
      +(every Job has  (fee (5)) ; to be mended
      |(every Bus has (seats (40)))
  status: 0

- name: a semicolon in a string of such text starts no comment
  files:
    a.km: |
      -(every Job has (note ("a; b")) (fee (5))
      +(every Job has (note ("a; b")) (fee (6))
      |(every Bus has (seats (40)))
  status: 1
  edits: ['not-reached, changed kb/a.km:1']

- name: an edit in a form that loads in neither version
  files:
    a.km: |
      -(every Job has (fee 5) (hours (8)))
      +(every Job has (fee 5) (hours (9)))
  status: 1
  edits: ['not-reached, changed kb/a.km:1']

# Loading

- name: a morphism gives a rule another bound
  files:
    a.km: |
      -(load-kb "band.kb" :with-morphism '((Item -> Parcel) (LIMIT -> 20)))
      +(load-kb "band.kb" :with-morphism '((Item -> Parcel) (LIMIT -> 30)))
      -(every Car has (seats ((2 + 2))))
      +(every Car has (seats (4)))
    band.kb: &band |
      |(every Item has (band ((if ((the weight of Self) > LIMIT) then *Heavy else *Light))))
  status: 1
  edits: ['changed, changed kb/a.km:1', 'no-difference, changed kb/a.km:2']

- name: so does a renaming table
  files:
    a.km: |
      -(symbol-renaming-table ((LIMIT -> 20)))
      +(symbol-renaming-table ((LIMIT -> 30)))
      |(every Item has (band ((if ((the weight of Self) > LIMIT) then *Heavy else *Light))))
  status: 1
  edits: ['changed, changed kb/a.km:1']

- name: patterns leave a rule out
  files:
    a.km: |
      -(load-kb "fee.kb")
      +(load-kb "fee.kb" :load-patterns '((?x has &rest)))
    fee.kb: |
      |(Job has (superclasses (Thing)))
      |(every Job has (fee ((if ((the kind of Self) = *Rush) then 5))))
  status: 1
  edits: ['changed, added kb/a.km:1', 'changed, removed old/a.km:1']

- name: a load that has come to reset the KB
  files:
    a.km: |
      |(every Job has (fee ((if ((the kind of Self) = *Rush) then 5))))
      -(load-kb "more.kb")
      +(reload-kb "more.kb")
    more.kb: |
      |(every Job has (hours (8)))
  status: 1
  edits: ['changed, added kb/a.km:2', 'changed, removed old/a.km:2']

- name: options that load the same
  files:
    a.km: |
      -(load-kb "band.kb" :with-morphism '((Item -> Parcel) (LIMIT -> 20)))
      +(load-kb "band.kb" :with-morphism '((LIMIT -> 20) (Item -> Parcel)))
    band.kb: *band
  status: 0
  edits: ['no-difference, changed kb/a.km:1']

- name: an edit in a file that is loaded under a morphism
  files:
    a.km: |
      |(load-kb "band.kb" :with-morphism '((Item -> Parcel) (RESULT -> band)))
    band.kb: |
      -(every Item has (RESULT ((if ((the weight of Self) > 20) then *Heavy else *Light))))
      +(every Item has (RESULT ((if ((the weight of Self) > 30) then *Heavy else *Light))))
  status: 1
  edits: ['changed, changed kb/band.kb:1']

- name: an edit in a file that only a rule loads
  files:
    a.km: |
      |(every Job has (fee ((if ((the kind of Self) = *Rush) then ((load-kb "rush.kb") and (the rate of *Rush))))))
    rush.kb: |
      -(*Rush has (rate (5)))
      +(*Rush has (rate (6)))
  status: 1
  edits: ['not-reached, changed kb/rush.kb:1']

- name: a KB that is left in a situation
  files:
    a.km: |
      |(new-situation)
      |(*Box has (place (*Shelf)))
      -(global-situation)
  status: 1
  edits: ['changed, removed old/a.km:3']

- name: a fact of an earlier situation
  files:
    a.km: |
      |(new-situation)
      -(*Box has (place (*Shelf)))
      +(*Box has (place (*Truck)))
      |(new-situation)
      |(*Box has (place (*Floor)))
  status: 1
  edits: ['changed, changed kb/a.km:2']

# The order of loading

- name: a file's new name puts its variable last
  files:
    defaults.km: |
      -(SETQ *RATE* 5)
    local.km: |
      |(SETQ *RATE* 7)
    parcel.km: |
      |(every Parcel has (price (((the weight of Self) * #'(LAMBDA () *RATE*)))))
    standard.km: |
      +(SETQ *RATE* 5)
  status: 1
  edits: ['changed, moved kb/standard.km:1']

- name: a variable is read before it is set again
  files:
    a.km: |
      |(SETQ *RATE* 5)
      -(SETQ *RATE* 7)
      |(SETQ *PEAK* (* 2 *RATE*))
      +(SETQ *RATE* 7)
      |(every Parcel has (price (((the weight of Self) * #'(LAMBDA () *PEAK*)))))
  status: 1
  edits: ['changed, moved kb/a.km:2']

- name: two files are loaded in the other order
  files:
    a.km: |
      -(load-kb "low.kb")
      |(load-kb "high.kb")
      +(load-kb "low.kb")
    low.kb: |
      |(every Parcel now-has (band ((if ((the weight of Self) > 20) then *Heavy))))
    high.kb: |
      |(every Parcel now-has (band ((if ((the weight of Self) > 30) then *Heavy))))
  status: 1
  edits: ['changed, moved kb/low.kb:1']

- name: two definitions that one instance can meet change places
  files:
    a.km: |
      |(Express has (superclasses (Parcel)))
      |(Freight has (superclasses (Parcel)))
      |(a Partition with (members (Express Freight)))
      -(every Express has-definition (instance-of (Parcel)) (urgent (t)))
      |(every Freight has-definition (instance-of (Parcel)) (heavy (t)))
      +(every Express has-definition (instance-of (Parcel)) (urgent (t)))
  status: 1
  edits: ['changed, moved kb/a.km:5']

- name: with no partition, their order does not count
  files:
    a.km: |
      |(Express has (superclasses (Parcel)))
      |(Freight has (superclasses (Parcel)))
      -(every Express has-definition (instance-of (Parcel)) (urgent (t)))
      |(every Freight has-definition (instance-of (Parcel)) (heavy (t)))
      +(every Express has-definition (instance-of (Parcel)) (urgent (t)))
  status: 0

- name: the facts of two earlier situations change places
  files:
    a.km: |
      |(new-situation)
      -(*Box has (place (*Shelf)))
      +(*Box has (place (*Truck)))
      |(new-situation)
      -(*Box has (place (*Truck)))
      +(*Box has (place (*Shelf)))
      |(new-situation)
  status: 1
  edits: ['changed, moved kb/a.km:4']

- name: a rule that needs an input takes the first of some instances
  files:
    a.km: |
      -(*Ann has (instance-of (Person)))
      |(*Bo has (instance-of (Person)))
      +(*Ann has (instance-of (Person)))
      |(every Queue has (front ((if ((the state of Self) = *Open) then (the first of (the instances of Person))))))
  status: 1
  edits: ['changed, moved kb/a.km:2']

- name: a rule that needs an input takes the last instance that was made
  files:
    a.km: |
      -(a Car with (seats (2)))
      |(a Car with (seats (4)))
      +(a Car with (seats (2)))
      |(every Trip has (room ((if ((the mode of Self) = *Road) then (the seats of (thelast Car))))))
  status: 1
  edits: ['changed, moved kb/a.km:2']

- name: a fact comes too late for the form that would load a rule
  files:
    a.km: |
      -(*Tariff has (in-force (t)))
      |(if (the in-force of *Tariff) then (every Job has (fee ((if ((the kind of Self) = *Rush) then 5)))))
      +(*Tariff has (in-force (t)))
  status: 1
  edits: ['changed, moved kb/a.km:1']

- name: a setting is left at another value
  files:
    a.km: |
      -(SETQ *TOLERANCE* 0.1)
      |(SETQ *TOLERANCE* 0.001)
      +(SETQ *TOLERANCE* 0.1)
  status: 1
  edits: ['changed, moved kb/a.km:2']

- name: every kind of form is moved, to no effect
  files:
    a.km: |
      -(SETQ *RATE* 5)
      -(Van has (superclasses (Car)))
      -(*Ann has (instance-of (Person)) (drives (*Mine)))
      -(a Partition with (members (Van Cab)))
      -(every Van has-definition (instance-of (Car)) (seats (2)))
      -(every Car has (fee (#'(LAMBDA () (MISSING *RATE*)))))
      -(comment [Fee] "A fee.")
    m.km: |
      |(SETQ *PEAK* 7)
      |(Cab has (superclasses (Car)))
      |(every Cab has-definition (instance-of (Car)) (seats (4)))
      |(*Bo has (instance-of (Person)) (drives (*Mine)))
      |(every Car has (drivers ((the drives-of of Self))))
    z.km: |
      +(comment [Fee] "A fee.")
      +(every Car has (fee (#'(LAMBDA () (MISSING *RATE*)))))
      +(*Ann has (drives (*Mine)) (instance-of (Person)))
      +(Van has (superclasses (Car)))
      +(every Van has-definition (instance-of (Car)) (seats (2)))
      +(a Partition with (members (Van Cab)))
      +(SETQ *RATE* 5)
  strict: true
  status: 0

- name: the neighbour of an edit is not blamed, nor is a move that left no trace
  files:
    a.km: |
      -(*Pier has (miles (1)))
      |(*Maps has (instance-of (Theory)))
      -(every Boat has (assertions ('(*Port has (boats (Self))))))
      +(every Boat has (assertions ('(*Dock has (boats (Self))))))
      |(*Park has (miles (3)))
      +(*Pier has (miles (1)))
      |(a Boat)
  tests: [(orphans)]
  status: 1
  edits: ['changed, changed kb/a.km:2']

# Numbers

- name: numbers that KM's = takes for equal are still others
  files:
    a.km: |
      -(*Savings has (factor (1.00005)))
      +(*Savings has (factor (1.00013)))
      -(every Loan has (due ((if ((the days of Self) = 1) then (:seq 1.00005)))))
      +(every Loan has (due ((if ((the days of Self) = 1) then (:seq 1.00006)))))
      -(*City has (people (10000000)))
      +(*City has (people (10000001)))
  status: 1
  edits: ['changed, changed kb/a.km:1', 'changed, changed kb/a.km:2', 'changed, changed kb/a.km:3']

- name: rounding is no difference, in small numbers or in large
  files:
    a.km: |
      -(every Loan has (small (((0.1 + 0.6) + 0.2))) (large (((123456.7 * 1.1) * 1.3))))
      +(every Loan has (small ((0.1 + (0.6 + 0.2)))) (large ((123456.7 * (1.1 * 1.3)))))
  status: 0
  edits: ['no-difference, changed kb/a.km:1', 'no-difference, changed kb/a.km:1']

# Renames

- name: a slot whose declaration says only what is the default
  files:
    a.km: |
      -(color has (cardinality (N-to-N)))
      -(every Car has (color (*Red)))
      +(colour has (cardinality (N-to-N)))
      +(every Car has (colour (*Red)))
  status: 1
  edits: ['renamed, changed kb/a.km:1', 'renamed, changed kb/a.km:2']
  shows: ['changed (the color of (a Car)): (*Red) => NIL; changed a.km:1']

- name: a rename that no question shows
  files:
    a.km: |
      -(color has (cardinality (N-to-N)))
      +(colour has (cardinality (N-to-N)))
  status: 1
  edits: ['renamed, changed kb/a.km:1']

- name: Lisp that knows a class by its spelling
  files:
    a.km: |
      -(Gold has (superclasses (Member)))
      +(Premium has (superclasses (Member)))
      |(every Member has (discount (#'(LAMBDA () (IF (STRING= (SYMBOL-NAME (FIRST (KM0 '(the classes of Self)))) "Gold") 20 0)))))
      |(every Member has (price ((100 - (the discount of Self)))))
  status: 1
  edits: ['renamed, changed kb/a.km:1']
  shows:
    - 'changed (the discount of (a Premium)): (20) => (0); changed a.km:1'
    - 'changed (the price of (a Premium)): (80) => (100); changed a.km:1'

- name: a rule that compares the text of an input
  files:
    a.km: |
      -(*Gold has (instance-of (Tier)))
      +(*Premium has (instance-of (Tier)))
      |(every Member has (perk ((if ((make-phrase (the tier of Self)) = "gold") then "lounge" else "none"))))
  status: 1
  edits: ['renamed, changed kb/a.km:1']
  shows: ['changed (the perk of (a Member with (tier (*Premium)))): ("lounge") => ("none"); changed a.km:1']

- name: Lisp that is given the new spelling too
  files:
    a.km: |
      -(Gold has (superclasses (Member)))
      +(Premium has (superclasses (Member)))
      -(every Member has (discount (#'(LAMBDA () (IF (STRING= (SYMBOL-NAME (FIRST (KM0 '(the classes of Self)))) "Gold") 20 0)))))
      +(every Member has (discount (#'(LAMBDA () (IF (STRING= (SYMBOL-NAME (FIRST (KM0 '(the classes of Self)))) "Premium") 20 0)))))
  status: 1
  edits: ['no-difference, changed kb/a.km:2', 'renamed, changed kb/a.km:1']

# Errors

- name: one error in the place of another is a change, behind a guard too
  files:
    a.km: |
      -(every Parcel has (fee ((if ((the weight of Self) > 10) then (*A & *B) else 1))))
      +(every Parcel has (fee ((if ((the weight of Self) > 10) then #'(LAMBDA () (FOO)) else 1))))
  status: 1
  edits: ['changed, changed kb/a.km:1']
  shows: ['changed (the fee of *Parcel): error: unification => error: needs-lisp FOO; changed a.km:1']

- name: so is one missing Lisp function in the place of another
  files:
    a.km: |
      -(every Parcel has (fee ((if ((the weight of Self) > 10) then #'(LAMBDA () (FOO)) else 1))))
      +(every Parcel has (fee ((if ((the weight of Self) > 10) then #'(LAMBDA () (BAR)) else 1))))
  status: 1
  edits: ['changed, changed kb/a.km:1']
  shows: ['changed (the fee of *Parcel): error: needs-lisp FOO => error: needs-lisp BAR; changed a.km:1']

- name: and so it is in a test's question
  files:
    a.km: |
      -(*Scale has (limit (5)))
      +(*Scale has (limit (6)))
  tests: ["(if ((the limit of *Scale) = 5) then (*A & *B) else #'(LAMBDA () (FOO)))"]
  status: 1
  edits: ['changed, changed kb/a.km:1']
  shows:
    - "changed (if ((the limit of *Scale) = 5) then (*A & *B) else #'(LAMBDA NIL (FOO))): error: unification => error: needs-lisp FOO; changed a.km:1"

- name: what a failed form of a test leaves behind does not hide the edit from the next
  files:
    a.km: |
      -(*Scale has (limit (5)))
      +(*Scale has (limit (6)))
  tests: [['((*Box has (size (1))) and (*A & *B))', '(if (the size of *Box) then 0 else (the limit of *Scale))']]
  status: 1
  edits: ['changed, changed kb/a.km:1']
  shows: ['changed (if (the size of *Box) then 0 else (the limit of *Scale)): (5) => (6); changed a.km:1']

# Valid cases

- name: a fact in another order shows in the rule that reads it
  files:
    a.km: |
      -(*Menu has (instance-of (Menu)) (items (*Soup *Fish)))
      +(*Menu has (instance-of (Menu)) (items (*Fish *Soup)))
      |(every Guest has (meal ((if (the hungry of Self) then (the first of (the items of *Menu))))))
  status: 1
  edits: ['changed, changed kb/a.km:1']
  shows: ['changed (the meal of *Guest): (*Soup) => (*Fish); changed a.km:1']

- name: a changed fact shows its consequence
  files:
    a.km: |
      -(*G has (instance-of (Constant)) (value (9.80665)))
      +(*G has (instance-of (Constant)) (value (9.8067)))
      |(every Body has (mass ((possible-values 1000))) (weight (((the mass of Self) * (the value of *G)))))
  status: 1
  edits: ['changed, changed kb/a.km:1']
  shows: ['changed (the weight of *Body): (9806.65) => (9806.7); changed a.km:1']

- name: two values are shown, where a missing input would show a value and an error
  files:
    a.km: |
      |(every Policy has
      |  (worth ((possible-values 50000 70000)))
      -  (decision ((if (((the worth of Self) > 80000) or ((the age of Self) < 25)) then *Refer else *Accept))))
      +  (decision ((if (((the worth of Self) > 60000) or ((the age of Self) < 25)) then *Refer else *Accept))))
  status: 1
  edits: ['changed, changed kb/a.km:3']
  shows: ['changed (the decision of *Policy): (*Accept) => (*Refer); changed a.km:3']

- name: an answer that has become a runaway is a change
  files:
    a.km: |
      |(every Countdown has
      |  (n ((constraint (TheValue >= 0))))
      |  (total ((if (the n of Self) then (if ((the n of Self) <= 0) then 0
      -           else (1 + (the total of (a Countdown with (n (((the n of Self) - 1)))))))))))
      +           else (1 + (the total of (a Countdown with (n (((the n of Self) + 1)))))))))))
  status: 1
  edits: ['changed, changed kb/a.km:4']

- name: a tag is asked for
  files:
    a.km: |
      -(every Bike has (parts ((a Wheel called "front"))))
      +(every Bike has (parts ((a Wheel called "back"))))
  status: 1
  edits: ['changed, changed kb/a.km:1']
  shows: ['changed (the called of (the parts of (a Bike))): ("front") => ("back"); changed a.km:1']

- name: two bounds that differ only between whole numbers
  files:
    a.km: |
      -(every Parcel has (heavy (((the weight of Self) > 20))))
      +(every Parcel has (heavy (((the weight of Self) >= 21))))
  status: 1
  edits: ['changed, changed kb/a.km:1']

- name: the same bounds on an Integer
  files:
    a.km: |
      |(weight has (instance-of (Slot)) (range (Integer)))
      -(every Parcel has (heavy (((the weight of Self) > 20))))
      +(every Parcel has (heavy (((the weight of Self) >= 21))))
  status: 0
  edits: ['no-difference, changed kb/a.km:2']

- name: a guard against a zero is added
  files:
    a.km: |
      |(every Bill has (total ((possible-values 90))))
      -(every Bill has (share (((the total of Self) / (the diners of Self)))))
      +(every Bill has (share ((if ((the diners of Self) = 0) then 0 else ((the total of Self) / (the diners of Self))))))
  status: 1
  edits: ['changed, changed kb/a.km:2']
  shows: ['changed (the share of *Bill): (999999) => (0); changed a.km:2']

- name: a rewrite that differs only for want of an input is no change
  files:
    a.km: |
      |(every Farm has
      -  (rationed ((((the demand of Self) > 100) and ((the number of (the plots of Self)) > 1)))))
      +  (rationed ((((the number of (the plots of Self)) > 1) and ((the demand of Self) > 100)))))
  status: 0
  edits: ['no-difference, changed kb/a.km:2']

- name: a rule that needed no input, and now reads a slot that nothing gives, is a new error
  files:
    a.km: |
      -(every Car has (axles (2)) (big (((the axles of Self) > 1))))
      +(every Car has (axles (2)) (big (((the axels of Self) > 1))))
  status: 1
  edits: ['changed, changed kb/a.km:1']
  shows: ['changed (the big of (a Car)): (t) => error: no-value; changed a.km:1']

- name: an edited comparison that no valid case can make true is not reached
  files:
    a.km: |
      |(every Pupil has
      |  (age ((constraint (TheValue <= 18))))
      -  (fee ((if ((the age of Self) > 30) then 5 else 1))))
      +  (fee ((if ((the age of Self) > 40) then 5 else 1))))
  status: 1
  edits: ['not-reached, changed kb/a.km:3']

- name: an effect is not tried by an action whose result nobody asks for
  files:
    a.km: |
      |(stage has (instance-of (Slot)) (cardinality (N-to-1)) (fluent-status (*Inertial-Fluent)))
      |(fee has (instance-of (Slot)) (cardinality (N-to-1)) (fluent-status (*Inertial-Fluent)))
      |(every Pack has (pcs-list ((:triple (the box of Self) stage *New))) (add-list ((:triple (the box of Self) stage *Packed))))
      |(every Load has (pcs-list ((:triple (the box of Self) stage *Packed))) (add-list ((:triple (the box of Self) stage *Loaded))))
      |(every Send has (pcs-list ((:triple (the box of Self) stage *Loaded)))
      -  (add-list ((:triple (the box of Self) fee (if ((the hour of Self) > 12) then 1 else 2)))))
      +  (add-list ((:triple (the box of Self) fee (if ((the hour of Self) > 13) then 1 else 2)))))
  status: 1
  edits: ['changed, changed kb/a.km:6']
  shows: ['changed (the fee of *Box): (1) => (2); changed a.km:6']

- name: types that contradict each other get a warning, and the edit is audited
  files:
    a.km: |
      |(weight has (instance-of (Slot)) (range (Number)))
      |(every Parcel has (odd (((the weight of Self) = *Unknown)))
      -  (heavy (((the weight of Self) > 20))))
      +  (heavy (((the weight of Self) > 30))))
  status: 1
  edits: ['changed, changed kb/a.km:3']
  problems: ['kb/a.km:2 warning type-conflict']

- name: a comment allows that
  files:
    a.km: |
      |(weight has (instance-of (Slot)) (range (Number)))
      |; km-test allow type-conflict: the scales may be broken
      |(every Parcel has (odd (((the weight of Self) = *Unknown)))
      -  (twice (((the weight of Self) * 2))))
      +  (twice ((2 * (the weight of Self)))))
  strict: true
  status: 0
  edits: ['no-difference, changed kb/a.km:4']

# New names, and edits that are judged together

- name: a new class, a new instance and a new slot are added
  files:
    a.km: |
      |(every Car has (wheels (4)))
      +(Van has (superclasses (Car)))
      +(*Mine has (instance-of (Car)))
      +(every Car has (toll (((the wheels of Self) * (the miles of Self)))))
  status: 0
  edits: ['added, added kb/a.km:2', 'added, added kb/a.km:3', 'added, added kb/a.km:4']

- name: a branch for a new class is added
  files:
    a.km: |
      +(Van has (superclasses (Car)))
      -(every Car has (toll (((the miles of Self) * 2))))
      +(every Car has (toll ((if (Self isa Van) then 99 else ((the miles of Self) * 2)))))
  status: 0
  edits: ['added, added kb/a.km:1', 'added, changed kb/a.km:2']

- name: an old slot for an old class is a change
  files:
    a.km: |
      |(every Car has (wheels (4)))
      |(Bike has (superclasses (Thing)))
      +(every Bike has (wheels (2)))
  status: 1
  edits: ['changed, added kb/a.km:3']

- name: a new class that old instances are classified into is a change
  files:
    a.km: |
      |(every Car has (toll (((the miles of Self) * 2))) (rebate ((if ((the fuel of Self) = *None) then 1))))
      +(every Eco-Car has-definition (instance-of (Car)) (fuel (*Battery)))
  status: 1
  edits: ['changed, added kb/a.km:2', 'changed, added kb/a.km:2']

- name: a new input of an old rule is a change
  files:
    a.km: |
      -(every Car has (toll (((the miles of Self) * 2))))
      +(every Car has (toll ((if (the permit of Self) then 0 else ((the miles of Self) * 2)))))
  status: 1
  edits: ['changed, changed kb/a.km:1']

- name: a new class that is broken fails
  files:
    a.km: |
      |(wheels has (instance-of (Slot)) (cardinality (N-to-1)))
      |(every Car has (wheels (4)))
      +(Trike has (superclasses (Car)))
      +(every Trike has (wheels (3)))
  status: 1
  edits: ['added, added kb/a.km:3', 'changed, added kb/a.km:4']

- name: a part of a rule is taken out into a new slot
  files:
    a.km: |
      |(every Car has
      -  (toll ((10 + (if ((the tonnes of Self) > 3) then 8 else 0)))))
      +  (levy ((if ((the tonnes of Self) > 3) then 8 else 0)))
      +  (toll ((10 + (the levy of Self)))))
  status: 0
  edits: ['added, added kb/a.km:2', 'no-difference, changed kb/a.km:3']

- name: the same, with a slip
  files:
    a.km: |
      |(every Car has
      -  (toll ((10 + (if ((the tonnes of Self) > 3) then 8 else 0)))))
      +  (levy ((if ((the tonnes of Self) >= 3) then 8 else 0)))
      +  (toll ((10 + (the levy of Self)))))
  status: 1
  edits: ['changed, added kb/a.km:2', 'changed, changed kb/a.km:3']
  shows: ['changed (the toll of *Car): (10) => (18); changed a.km:3, added a.km:2']

- name: the same, with a branch in the new slot that nothing takes
  files:
    a.km: |
      |(every Car has
      -  (toll ((10 + (if ((the tonnes of Self) > 3) then 8 else 0)))))
      +  (levy ((if ((the tonnes of Self) > 3) then 8 else (if ((the tonnes of Self) > 5) then 9 else 0))))
      +  (toll ((10 + (the levy of Self)))))
  status: 1
  edits: ['added, added kb/a.km:2', 'not-reached, changed kb/a.km:3']

- name: a rule moves up from all subclasses
  files:
    a.km: |
      |(Vehicle has (subclasses (Car Van)))
      -(every Car has (toll (((the miles of Self) * 2))))
      -(every Van has (toll (((the miles of Self) * 2))))
      +(every Vehicle has (toll (((the miles of Self) * 2))))
  status: 0
  edits: ['added, added kb/a.km:2', 'no-difference, removed old/a.km:2', 'no-difference, removed old/a.km:3']

- name: a rule moves up from only some
  files:
    a.km: |
      |(Vehicle has (subclasses (Car Van)))
      -(every Car has (toll (((the miles of Self) * 2))))
      +(every Vehicle has (toll (((the miles of Self) * 2))))
  status: 1
  edits: ['changed, added kb/a.km:2', 'no-difference, removed old/a.km:2']

- name: a constant moves up under a test
  files:
    a.km: |
      |(Van has (superclasses (Car)))
      -(every Van has (levy (120)))
      +(every Car has (levy ((if (Self isa Van) then 120))))
  status: 0
  edits: ['no-difference, added kb/a.km:2', 'no-difference, removed old/a.km:2']

- name: a definition that asks for its own class does not stop the search
  files:
    a.km: |
      |(Heir has (superclasses (Person)))
      |(every Heir has-definition (instance-of (Person)) (parent ((a Heir))))
      -(every Person has (adult (((the age of Self) > 17))))
      +(every Person has (adult (((the age of Self) > 20))))
  status: 1
  edits: ['changed, changed kb/a.km:3']

- name: a precondition moves down to each kind of action
  files:
    a.km: |
      |(Move has (subclasses (Lift Drop)))
      -(every Move has (pcs-list ((:triple Self allowed t))))
      +(every Lift has (pcs-list ((:triple Self allowed t))))
      +(every Drop has (pcs-list ((:triple Self allowed t))))
      |(every Lift has (allowed (((the kilos of Self) < 9))))
      |(every Drop has (allowed (t)))
  status: 0
  edits: ['no-difference, added kb/a.km:2', 'no-difference, added kb/a.km:3', 'no-difference, removed old/a.km:2']

- name: any other rule that moves down takes an answer from the class
  files:
    a.km: |
      |(Vehicle has (subclasses (Car Van)))
      -(every Vehicle has (toll (((the miles of Self) * 2))))
      +(every Car has (toll (((the miles of Self) * 2))))
      +(every Van has (toll (((the miles of Self) * 2))))
  status: 1
  edits: ['no-difference, added kb/a.km:2', 'no-difference, added kb/a.km:3', 'changed, removed old/a.km:2']

- name: of two slots that are each worked out from the other, either is stated
  files:
    a.km: |
      |(every Rod has
      -  (feet (((the inches of Self) / 12)))
      +  (feet (((the inches of Self) / 10)))
      |  (inches (((the feet of Self) * 12))))
  status: 1
  edits: ['changed, changed kb/a.km:2']

- name: a definition that asks for a value outside the range
  files:
    a.km: |
      |(manner has (instance-of (Slot)) (range (Pace)))
      |(*Kindly has (instance-of (Tone)))
      |(*Rudely has (instance-of (Tone)))
      |(Plea has (superclasses (Speech)))
      -(every Plea has-definition (instance-of (Speech)) (manner (*Kindly)))
      +(every Plea has-definition (instance-of (Speech)) (manner (*Rudely)))
  status: 1
  edits: ['changed, changed kb/a.km:5']

- name: a witness takes a value from the enumeration, and makes none up
  files:
    a.km: |
      |(fuel has (instance-of (Slot)) (range (Fuel)) (cardinality (N-to-1)))
      |(Fuel has (instances (*Petrol *Diesel *Coal)))
      -(every Car has (fuel ((possible-values *Petrol *Diesel))))
      +(every Car has (fuel ((possible-values *Petrol *Diesel *Coal *Peat))))
  status: 1
  edits: ['changed, changed kb/a.km:3']
  shows: ['changed (the fuel of *Car): error: constraint => (*Coal); changed a.km:3']

- name: two tests for a class change places, and an individual may pass both
  files:
    a.km: |
      |(Rider has (subclasses (Student Senior)))
      -(every Rider has (fare (((the zones of Self) * (if (Self isa Student) then 2 else (if (Self isa Senior) then 1 else 3))))))
      +(every Rider has (fare (((the zones of Self) * (if (Self isa Senior) then 1 else (if (Self isa Student) then 2 else 3))))))
  status: 1
  edits: ['changed, changed kb/a.km:2']

- name: the same, where a partition keeps the classes apart
  files:
    a.km: |
      |(Rider has (subclasses (Student Senior)))
      |(a Partition with (members (Student Senior)))
      -(every Rider has (fare (((the zones of Self) * (if (Self isa Student) then 2 else (if (Self isa Senior) then 1 else 3))))))
      +(every Rider has (fare (((the zones of Self) * (if (Self isa Senior) then 1 else (if (Self isa Student) then 2 else 3))))))
  status: 0
  edits: ['no-difference, changed kb/a.km:3']

- name: a rule of a new class that an old one falls under must be reached
  files:
    a.km: |
      |(every Bus has (fee (1)))
      |(Car has (superclasses (Thing)))
      +(Taxed has (subclasses (Car)))
      +(every Taxed has (fee ((if (1 > 2) then 5))))
  status: 1
  edits: ['changed, added kb/a.km:3', 'not-reached, added kb/a.km:4']

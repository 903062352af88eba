# Lisp that rules call.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: a bound in a function
  kb: [kb/code.lisp, kb/rules.km]
  files:
    code.lisp: |
      -(defun tariff (units) (if (> units 100) 30 20))
      +(defun tariff (units) (if (> units 120) 30 20))
    rules.km: |
      |(every Meter has (rate (#'(LAMBDA () (LIST (TARIFF (KM-UNIQUE0 '(the units of Self))))))))
  shown by:
    - (*M has (instance-of (Meter)) (units (110)))
    - (the rate of *M)

- name: a function that another function calls
  kb: [kb/code.lisp, kb/rules.km]
  files:
    code.lisp: |
      -(defun square (x) (* x x))
      +(defun square (x) (+ x x))
      |(defun disc-area (r) (* 3 (square r)))
    rules.km: |
      |(every Pond has (area (#'(LAMBDA () (LIST (DISC-AREA (KM-UNIQUE0 '(the radius of Self))))))))
  shown by:
    - (*P has (instance-of (Pond)) (radius (5)))
    - (the area of *P)

- name: a parameter that counts only past a bound
  kb: [kb/code.lisp, kb/rules.km]
  files:
    code.lisp: |
      -(defparameter *daily-fine* 2)
      +(defparameter *daily-fine* 3)
      |(defun fine (days) (if (> days 14) (* (- days 14) *daily-fine*) 0))
    rules.km: |
      |(every Loan has (fine (#'(LAMBDA () (LIST (FINE (KM-UNIQUE0 '(the days of Self))))))))
  shown by:
    - (*L has (instance-of (Loan)) (days (20)))
    - (the fine of *L)

- name: a string that a function compares
  kb: [kb/code.lisp, kb/rules.km]
  files:
    code.lisp: |
      |(defun dial-code (country)
      |  (cond ((string= country "France") 33)
      -        ((string= country "Spain") 34)
      +        ((string= country "Spain") 43)
      |        (t 0)))
    rules.km: |
      |(every Phone has (prefix (#'(LAMBDA () (LIST (DIAL-CODE (KM-UNIQUE0 '(the country of Self))))))))
  shown by:
    - (*P has (instance-of (Phone)) (country ("Spain")))
    - (the prefix of *P)

- name: a lambda written in the rule
  files:
    rules.km: |
      |(every Year has
      -  (leap (#'(LAMBDA () (IF (= 0 (MOD (KM-UNIQUE0 '(the ordinal of Self)) 4)) '(*Yes) '(*No))))))
      +  (leap (#'(LAMBDA () (IF (= 0 (MOD (KM-UNIQUE0 '(the ordinal of Self)) 8)) '(*Yes) '(*No))))))
  shown by:
    - (*Y has (instance-of (Year)) (ordinal (12)))
    - (the leap of *Y)

- name: a function asks for a slot that the rule does not name
  kb: [kb/code.lisp, kb/rules.km]
  files:
    code.lisp: |
      |(defun crowded (room)
      -  (if (> (length (km0 `(|the| |guests| |of| ,room))) 2) '(|*Yes|) '(|*No|)))
      +  (if (> (length (km0 `(|the| |guests| |of| ,room))) 3) '(|*Yes|) '(|*No|)))
    rules.km: |
      |(every Room has (crowded (#'(LAMBDA () (CROWDED 'Self)))))
  shown by:
    - (*R has (instance-of (Room)) (guests (*A *B *C)))
    - (the crowded of *R)

- name: a function is called only behind a guard
  kb: [kb/code.lisp, kb/rules.km]
  files:
    code.lisp: |
      -(defun night-rate () 45)
      +(defun night-rate () 50)
    rules.km: |
      |(every Callout has
      |  (fee ((if (((the hour of Self) >= 22) and ((the urgency of Self) = *High))
      |         then #'(LAMBDA () (LIST (NIGHT-RATE)))
      |         else 30))))
  shown by:
    - (*C has (instance-of (Callout)) (hour (23)) (urgency (*High)))
    - (the fee of *C)

- name: an entry of a table is registered with another value
  kb: [kb/code.lisp, kb/rules.km]
  files:
    code.lisp: |
      |(defvar *rates* (make-hash-table :test 'equal))
      |(defun register (k v) (setf (gethash k *rates*) v))
      |(defun rate (k) (gethash k *rates* 0))
      -(register "FR" 20)
      +(register "FR" 21)
    rules.km: |
      |(every Sale has (rate ((forall (the country of Self) #'(LAMBDA () (RATE 'It))))))
  shown by:
    - (the rate of (a Sale with (country ("FR"))))

- name: an entry is pushed with another value
  kb: [kb/code.lisp, kb/rules.km]
  files:
    code.lisp: |
      |(defvar rates nil)
      |(defun rate (k) (or (cdr (assoc k rates :test #'equal)) 0))
      -(push (cons "FR" 20) rates)
      +(push (cons "FR" 21) rates)
    rules.km: |
      |(every Sale has (rate ((forall (the country of Self) #'(LAMBDA () (RATE 'It))))))
  shown by:
    - (the rate of (a Sale with (country ("FR"))))

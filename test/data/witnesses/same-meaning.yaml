# Rewrites that change no answer.
# A line that starts with - is only in the base, and one with + only in the new version.

- name: branches are swapped under a not
  files:
    rules.km: |
      |(every Parcel has
      -  (band ((if ((the weight of Self) > 20) then *Heavy else *Light))))
      +  (band ((if (not ((the weight of Self) > 20)) then *Light else *Heavy))))

- name: a rule moves to another file
  files:
    boats.km: |
      |(every Boat has (hulls (1)))
      -(every Boat has (fee (((the length of Self) * 3))))
    fees.km: |
      |(every Mooring has (fee (9)))
      +(every Boat has (fee (((the length of Self) * 3))))

- name: a rule is laid out anew
  files:
    rules.km: |
      -(every Exam has (result ((if ((the mark of Self) > 40) then *Pass else *Fail))))
      +(every Exam has
      +  (result ((if ((the mark of Self) > 40)
      +            then *Pass
      +            else *Fail))))

- name: comments are added
  files:
    rules.km: |
      -(every Hive has (queen ((a Bee))))
      +;;; Bees and their homes
      +(every Hive has (queen ((a Bee)))) ; only one
      +#| Drones are left out. |#

- name: two tests of an and change places
  files:
    rules.km: |
      |(every Alarm has
      -  (state ((if (((the door of Self) = *Open) and ((the mode of Self) = *Armed))
      +  (state ((if (((the mode of Self) = *Armed) and ((the door of Self) = *Open))
      |           then *Ringing else *Quiet))))

- name: two tests of an or change places
  files:
    rules.km: |
      |(every Day has
      -  (rate ((if (((the weekday of Self) = *Sunday) or ((the holiday of Self) = *Yes))
      +  (rate ((if (((the holiday of Self) = *Yes) or ((the weekday of Self) = *Sunday))
      |          then 2 else 1))))

- name: a set is reordered
  files:
    rules.km: |
      -(every Flag has (colours (*Red *White *Blue)))
      +(every Flag has (colours (*Blue *Red *White)))

- name: at least three, for not fewer than three
  files:
    rules.km: |
      |(every Club has
      -  (quorate ((if (not ((the number of (the present of Self)) < 3)) then *Yes else *No))))
      +  (quorate ((if ((the number of (the present of Self)) >= 3) then *Yes else *No))))

- name: more than two of a count, for at least three
  files:
    rules.km: |
      -(every Hand has (meld ((if ((the number of (the cards of Self)) >= 3) then *Yes else *No))))
      +(every Hand has (meld ((if ((the number of (the cards of Self)) > 2) then *Yes else *No))))

- name: a form is split in two
  files:
    rules.km: |
      -(every Desk has (legs (4)) (area (((the length of Self) * (the width of Self)))))
      +(every Desk has (legs (4)))
      +(every Desk has (area (((the length of Self) * (the width of Self)))))

- name: two forms are joined
  files:
    rules.km: |
      -(*Oslo has (instance-of (City)))
      -(*Oslo has (country (*Norway)))
      +(*Oslo has (instance-of (City)) (country (*Norway)))

- name: two slots change places
  files:
    rules.km: |
      |(every Tram has
      -  (gauge (1435))
      |  (fare ((if ((the zones of Self) > 1) then 3 else 2)))
      +  (gauge (1435))
      |)

- name: two forms change places
  files:
    rules.km: |
      -(every Oak has (fruit ((a Acorn))))
      |(Oak has (superclasses (Tree)))
      +(every Oak has (fruit ((a Acorn))))

- name: a comparison is turned round
  files:
    rules.km: |
      -(every Lorry has (banned ((if ((the tonnes of Self) > 7.5) then *Yes else *No))))
      +(every Lorry has (banned ((if (7.5 < (the tonnes of Self)) then *Yes else *No))))

- name: the factors of a product change places
  files:
    rules.km: |
      -(every Shift has (pay (((the number of (the hours of Self)) * 12))))
      +(every Shift has (pay ((12 * (the number of (the hours of Self))))))

- name: a doubling is written as a sum
  files:
    rules.km: |
      |(every Herd has
      -  (horns ((2 * (the number of (the goats of Self))))))
      +  (horns (((the number of (the goats of Self)) + (the number of (the goats of Self))))))

- name: a constant is worked out
  files:
    rules.km: |
      -(every Week has (hours ((7 * 24))))
      +(every Week has (hours (168)))

- name: nested ifs become an and
  files:
    rules.km: |
      |(every Visa has
      -  (fee ((if ((the kind of Self) = *Work) then (if ((the term of Self) = *Long) then 500)))))
      +  (fee ((if (((the kind of Self) = *Work) and ((the term of Self) = *Long)) then 500))))

- name: a not is moved inside an or
  files:
    rules.km: |
      |(every Beach has
      -  (open ((if (not (((the flag of Self) = *Red) or ((the tide of Self) = *High))) then *Yes else *No))))
      +  (open ((if ((not ((the flag of Self) = *Red)) and (not ((the tide of Self) = *High))) then *Yes else *No))))

- name: not equal, for the not of equal
  files:
    rules.km: |
      -(every Ticket has (valid ((if (not ((the stamp of Self) = *Void)) then *Yes else *No))))
      +(every Ticket has (valid ((if ((the stamp of Self) /= *Void) then *Yes else *No))))

- name: a path is split over a forall
  files:
    rules.km: |
      |(every Letter has
      -  (destination ((the home of (the Person addressee of Self)))))
      +  (destination ((forall (the Person addressee of Self) (the home of It)))))

- name: the members of a partition are reordered
  files:
    rules.km: |
      -(a Partition with (members (Solid Liquid Gas)))
      +(a Partition with (members (Gas Solid Liquid)))

- name: possible values are reordered
  files:
    rules.km: |
      -(every Shirt has (size ((possible-values *Small *Medium *Large))))
      +(every Shirt has (size ((possible-values *Large *Medium *Small))))

- name: a link is stated from its other end
  files:
    rules.km: |
      -(Trout has (superclasses (Fish)))
      +(Fish has (subclasses (Trout)))
      |(every Fish has (breathes (*Water)))

- name: the conditions of a definition are reordered
  files:
    rules.km: |
      -(every Studio has-definition (instance-of (Flat)) (bedrooms (0)) (bathrooms (1)))
      +(every Studio has-definition (instance-of (Flat)) (bathrooms (1)) (bedrooms (0)))

- name: a Lisp function's parameter is renamed
  kb: [kb/code.lisp, kb/rules.km]
  files:
    code.lisp: |
      -(defun tariff (n) (if (> n 2) 30 20))
      +(defun tariff (meters) (if (> meters 2) 30 20))
    rules.km: |
      |(every House has (rate (#'(LAMBDA () (LIST (TARIFF (LENGTH (KM0 '(the meters of Self)))))))))

- name: the nodes of a saved prototype are renumbered
  files:
    rules.km: |
      -(_Raft1 has (instance-of (Raft)) (prototype-of (Raft)) (prototype-scope (Raft))
      -  (prototype-participants (_Raft1 _Log2)) (parts (_Log2)))
      -(_Log2 has (instance-of (Log)) (wood (*Balsa)))
      +(_Raft7 has (instance-of (Raft)) (prototype-of (Raft)) (prototype-scope (Raft))
      +  (prototype-participants (_Raft7 _Log8)) (parts (_Log8)))
      +(_Log8 has (instance-of (Log)) (wood (*Balsa)))

- name: a sum is turned round in theme, which is spelt like one of KM's forms
  files:
    rules.km: |
      -(every Talk has (part ((a Slide with (theme ((1 + 2)))))))
      +(every Talk has (part ((a Slide with (theme ((2 + 1)))))))

- name: a sum is turned round in exists, which is spelt like one of KM's forms
  files:
    rules.km: |
      -(every Talk has (part ((a Slide with (exists ((1 + 2)))))))
      +(every Talk has (part ((a Slide with (exists ((2 + 1)))))))

# Text and comment tags.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: a word of a class's text
  files:
    rules.km: |
      -(every Delivery has (text ((:seq (the courier of Self) "brings" (the goods of Self)))))
      +(every Delivery has (text ((:seq (the courier of Self) "takes" (the goods of Self)))))
  shown by:
    - (*D has (instance-of (Delivery)) (courier (*Ann)) (goods (*Milk)))
    - (make-sentence (the text of *D))

- name: a phrase that is there only with a filler
  files:
    rules.km: |
      |(every Meeting has
      -  (text ((:seq "a meeting" (if (has-value (the venue of Self)) then (:seq "at" (the venue of Self)))))))
      +  (text ((:seq "a meeting" (if (has-value (the venue of Self)) then (:seq "in" (the venue of Self)))))))
  shown by:
    - (*M has (instance-of (Meeting)) (venue (*York)))
    - (make-phrase (the text of *M))

- name: a plural chosen by a count
  files:
    rules.km: |
      |(every Cart has
      |  (label ((make-phrase (:seq (the number of (the items of Self))
      -                             (if ((the number of (the items of Self)) = 1) then "item" else "items"))))))
      +                             (if ((the number of (the items of Self)) = 1) then "thing" else "items"))))))
  shown by:
    - (*C has (instance-of (Cart)) (items (*Pen)))
    - (the label of *C)

- name: the name of a class's instances
  files:
    rules.km: |
      -(every Aubergine has (name ("aubergine")))
      +(every Aubergine has (name ("eggplant")))
  shown by:
    - (make-phrase (a Aubergine))

- name: the text of a comment
  files:
    rules.km: |
      |(every Glacier has (motion ((*Downhill [Flow]))))
      -(comment [Flow] "Ice creeps under its own weight." "Ask how it moves.")
      +(comment [Flow] "Ice slides on meltwater." "Ask how it moves.")
  shown by:
    - (*G has (instance-of (Glacier)))
    - (the motion of *G)
    - (get-justification (:triple *G motion *Downhill))

- name: a rule gets another tag
  files:
    rules.km: |
      -(every Kettle has (noise ((a Whistle [Steam]))))
      +(every Kettle has (noise ((a Whistle [Lid]))))
      |(comment [Steam] "Steam escapes by the spout." "")
      |(comment [Lid] "The lid rattles." "")
  shown by:
    - (*K has (instance-of (Kettle)))
    - (get-justification (:triple *K noise (the noise of *K)))

- name: a comment on a guarded rule quotes a slot
  files:
    rules.km: |
      |(every Cheque has (status ((if ((the months of Self) > 6) then *Stale [Age]))))
      -(comment [Age] (:seq "It is" (the months of Self) "months" "old.") "")
      +(comment [Age] (:seq "It is" (the months of Self) "weeks" "old.") "")
  shown by:
    - (*C has (instance-of (Cheque)) (months (7)))
    - (the status of *C)
    - (get-justification (:triple *C status *Stale))

- name: the format of a string
  files:
    rules.km: |
      -(every Seat has (code ((km-format nil "~a-~a" (the row of Self) (the place of Self)))))
      +(every Seat has (code ((km-format nil "~a/~a" (the row of Self) (the place of Self)))))
  shown by:
    - (*S has (instance-of (Seat)) (row (4)) (place (9)))
    - (the code of *S)

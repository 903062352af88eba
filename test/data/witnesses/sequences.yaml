# Sequences, pairs and bags.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: two steps change places
  files:
    rules.km: |
      -(every Wash has (programme ((:seq *Soak *Rinse *Spin))))
      +(every Wash has (programme ((:seq *Soak *Spin *Rinse))))
  shown by:
    - (the programme of (a Wash))

- name: another place of a given sequence
  files:
    rules.km: |
      -(every Race has (bronze ((the3 of (the finishers of Self)))))
      +(every Race has (bronze ((the2 of (the finishers of Self)))))
  shown by:
    - (*R has (instance-of (Race)) (finishers ((:seq *Ann *Bo *Cy))))
    - (the bronze of *R)

- name: a bound on a sequence's length
  files:
    rules.km: |
      -(every Route has (kind ((if ((the seq-length of (the stops of Self)) > 3) then *Stopping else *Express))))
      +(every Route has (kind ((if ((the seq-length of (the stops of Self)) > 4) then *Stopping else *Express))))
  shown by:
    - (*R has (instance-of (Route)) (stops ((:seq *A *B *C *D))))
    - (the kind of *R)

- name: the unit of a pair is compared
  files:
    rules.km: |
      |(every Dose has
      |  (milligrams ((if ((the2 of (the amount of Self)) = *gram)
      -                then ((the1 of (the amount of Self)) * 1000)
      +                then ((the1 of (the amount of Self)) * 100)
      |                else (the1 of (the amount of Self))))))
  shown by:
    - (*D has (instance-of (Dose)) (amount ((:pair 2 *gram))))
    - (the milligrams of *D)

- name: a description inside a pair inside a sequence
  files:
    rules.km: |
      |(every Ceremony has
      |  (programme ((:seq (:pair 1 (a Speech))
      -                    (:pair 2 (a Anthem with (key (*G-Major))))))))
      +                    (:pair 2 (a Anthem with (key (*D-Major))))))))
  shown by:
    - (the key of (the2 of (the2 of (the programme of (a Ceremony)))))

- name: two given sequences are appended the other way round
  files:
    rules.km: |
      |(every Train has
      -  (coaches (((the front of Self) append (the rear of Self)))))
      +  (coaches (((the rear of Self) append (the front of Self)))))
  shown by:
    - (*T has (instance-of (Train)) (front ((:seq *A))) (rear ((:seq *B))))
    - (the coaches of *T)

- name: the body of a forall-seq
  files:
    rules.km: |
      -(every Melody has (transposed ((forall-seq (the pitches of Self) (It + 7)))))
      +(every Melody has (transposed ((forall-seq (the pitches of Self) (It + 5)))))
  shown by:
    - (*M has (instance-of (Melody)) (pitches ((:seq 60 62))))
    - (the transposed of *M)

# Each replaces the text "old" in degree.km. An edit changes an answer of KM 2.5.45 on some valid case, and a refactoring none.
# Each false claim has a counterexample there, and each defect is an edit that breaks the KB at that line.

computed: >-
  pass-mark exam-share all-prerequisites net-coursework first-mark best-resit counted-resit final-mark passed condoned
  credits-earned missing-prerequisites transfer-credits passed-modules failures failed-credits total-credits core-clear
  progression resit-fee second-year final-year second-year-mean final-year-mean degree-mark board-mark honours award

edits:
  - name: the dissertation uplift needs 72
    old: ((the final-mark of It) >= 70)
    new: ((the final-mark of It) >= 72)
  - name: condonement reaches six marks below the pass
    old: (the module of Self)) - 5))
    new: (the module of Self)) - 6))
  - name: a degree mark of 59.5 is rounded into the upper second
    old: (the board-mark of Self) >= 60)
    new: (the board-mark of Self) >= 59.5)
  - name: no resit fee for part-time direct entrants on accredited programmes with 180 credits
    old: then 40 else 65)
    new: |2-
      
                      then (if ((Self isa Direct-Entrant) and ((the programme of Self) isa Accredited-Programme) and ((the total-credits of Self) >= 180)) then 0 else 40)
                      else 65)
  - name: field courses stop being practical modules
    old: (Field-Course has (superclasses (Practical-Module)))
    new: (Field-Course has (superclasses (Module)))
  - name: equal final-year marks count once in the mean
    old: (forall-bag (the bag of (the final-year of Self)) (the final-mark of It))
    new: (the bag of (the final-mark of (the final-year of Self)))
  - name: two resits are averaged instead of taking the better
    old: (the max of (the resit-mark of (the resits of Self)))
    new: (the average of (forall-bag (the bag of (the resits of Self)) (the resit-mark of It)))
  - name: the diploma takes its short title
    old: '"Diploma of Higher Education"'
    new: '"DipHE"'
  - name: prerequisites are followed for two steps only
    old: (the all-prerequisites of It)
    new: (the prerequisites of It)
  - name: only full-time students count as direct entrants
    old: "  (entry-level (5)))"
    new: |2-
        (entry-level (5))
        (study-mode (*Full-Time)))
  - name: geophysics becomes core for geology
    old: (core-modules (*Mineral-Lab *Mapping *Thesis))
    new: (core-modules (*Mineral-Lab *Mapping *Geophysics *Thesis))
  - name: the late penalty moves to its own slot and loses the seventh day
    old: |2-
        (net-coursework ((if (Self isa Mitigated-Enrolment) then (the coursework-mark of Self)
                          else (if ((the days-late of Self) > 7) then 0
                                else (the max of (:set 0 ((the coursework-mark of Self) - (5 * (the days-late of Self)))))))))
    new: |2-
        (late-penalty ((if (Self isa Mitigated-Enrolment) then 0
                        else (if ((the days-late of Self) < 7) then (5 * (the days-late of Self)) else 100))))
        (net-coursework ((the max of (:set 0 ((the coursework-mark of Self) - (the late-penalty of Self))))))

refactorings:
  - name: the dissertation uplift gets its own slot
    old: |2-
        (board-mark (((the degree-mark of Self)
                      + (if (oneof (the final-year of Self) where (((the module of It) isa Dissertation) and ((the final-mark of It) >= 70))) then 2 else 0))))
    new: |2-
        (uplift ((if (oneof (the final-year of Self) where (((the module of It) isa Dissertation) and ((the final-mark of It) >= 70))) then 2 else 0)))
        (board-mark (((the degree-mark of Self) + (the uplift of Self))))
  - name: transfer credits move from Direct-Entrant up to Student
    old: |-
      (every Direct-Entrant has (transfer-credits (120)))

      (every Student has
    new: |-
      
      (every Student has
        (transfer-credits ((if (Self isa Direct-Entrant) then 120)))
  - name: the first mark as coursework plus a share of the gap
    old: |-
      (((((the exam-mark of Self) * (the exam-share of (the module of Self)))
                       + ((the net-coursework of Self) * (100 - (the exam-share of (the module of Self))))) / 100)))
    new: |-
      (((the net-coursework of Self)
                      + ((((the exam-mark of Self) - (the net-coursework of Self)) * (the exam-share of (the module of Self))) / 100))))
  - name: core-clear as no failed core module
    old: (allof (the failures of Self) must (not ((the core-modules of (the programme of Self)) includes (the module of It))))
    new: (not (oneof (the failures of Self) where ((the core-modules of (the programme of Self)) includes (the module of It))))

brokenAt: [121]

trueClaims:
  - name: without an upheld claim, a resit lifts no mark above the pass mark
    for-all: { '*E': Enrolment }
    assume:
      - (not (*E isa Mitigated-Enrolment))
      - (has-value (the resits of *E))
      - ((the first-mark of *E) < (the pass-mark of (the module of *E)))
    holds: ((the final-mark of *E) <= (the pass-mark of (the module of *E)))
  - name: a student who proceeds has passed or been condoned in every module
    for-all: { '*S': Student }
    assume:
      - (has-value (the enrolments of *S))
      - ((the progression of *S) = *Proceed)
    holds: (allof (the enrolments of *S) must ((the passed of It) or (the condoned of It)))

falseClaims:
  - name: of two equal pieces of work, the later never scores more
    for-all: { '*A': Enrolment, '*B': Enrolment }
    assume:
      - ((the module of *A) = (the module of *B))
      - ((the exam-mark of *A) = (the exam-mark of *B))
      - ((the coursework-mark of *A) = (the coursework-mark of *B))
      - ((the days-late of *A) > (the days-late of *B))
    holds: ((the first-mark of *A) <= (the first-mark of *B))
  - name: a first needs a degree mark of 70
    for-all: { '*S': Student }
    assume:
      - ((the honours of *S) = *First)
    holds: ((the degree-mark of *S) >= 70)
  - name: nobody with 60 in the exam and 50 in the coursework loses the credits
    for-all: { '*S': Student, '*E': Enrolment }
    assume:
      - ((the enrolments of *S) includes *E)
      - ((the exam-mark of *E) >= 60)
      - ((the coursework-mark of *E) >= 50)
      - ((the days-late of *E) <= 5)
      - (not ((the module of *E) isa Dissertation))
    holds: ((the credits-earned of *E) > 0)

defects:
  - name: failed credits are given as a share of those earned
    kind: division-by-zero
    line: 105
    old: '  (core-clear ((allof'
    new: |2-
        (failure-ratio (((the failed-credits of Self) / (the total-credits of Self))))
        (core-clear ((allof
  - name: a short dissertation inherits two credit values
    kind: rules-clash
    line: 43
    old: (every Dissertation has (exam-share (0)))
    new: |-
      (every Dissertation has (exam-share (0)) (credits (60)))
      (Short-Dissertation has (superclasses (Dissertation)))
      (every Short-Dissertation has (credits (30)))
  - name: a foundation entrant comes in at a level that is not offered
    kind: unmeetable-definition
    line: 98
    old: |
      (every Student has
    new: |
      (Foundation-Entrant has (superclasses (Student)))
      (every Foundation-Entrant has-definition (instance-of (Student)) (entry-level (3)))

      (every Student has

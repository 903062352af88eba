# Each replaces the text "old" in library.km. An edit changes an answer of KM 2.5.45 on some valid case, and a refactoring none.
# Each false claim has a counterexample there, and each defect is an edit that breaks the KB at that line.

computed: >-
  lending-days fine-share barred days-late fine in-order

edits:
  - name: a third renewal is allowed
    old: ((the renewals of (the copy of Self)) < 2)
    new: ((the renewals of (the copy of Self)) < 3)
  - name: anybody may take a copy that was set aside
    old: (((the whereabouts of (the copy of Self)) = *Set-Aside) and ((the wanted-by of (the copy of Self)) = (the patron of Self)))
    new: ((the whereabouts of (the copy of Self)) = *Set-Aside)
  - name: a copy is written off after 56 days
    old: "> 60)"
    new: "> 56)"
  - name: pensioners who renewed a Riverside film twice get a week of grace
    old: (if ((the days-late of Self) <= (the grace-days of (the branch of (the copy of Self)))) then 0
    new: |-
      (if (((the days-late of Self) <= (the grace-days of (the branch of (the copy of Self))))
                          or (((the patron of Self) isa Pensioner) and ((the copy of Self) isa Film) and ((the branch of (the copy of Self)) = *Riverside)
                              and ((the renewals of (the copy of Self)) = 2) and ((the days-late of Self) <= 7))) then 0
  - name: juniors may not borrow true crime either
    old: ((the theme of (the copy of Self)) = "horror")
    new: ((:set "horror" "true crime") includes (the theme of (the copy of Self)))
  - name: Riverside gives two days of grace
    old: (grace-days (3))
    new: (grace-days (2))
  - name: the renewal term is split out, and forgets short lending periods
    old: |-
      (every Renew has
        (in-order ((((the whereabouts of (the copy of Self)) = *Lent) and ((the renewals of (the copy of Self)) < 2)
                    and (not (the wanted-by of (the copy of Self))) and ((the days-late of Self) <= 5))))
        (pcs-list ((:triple (the copy of Self) holder (the patron of Self)) (:triple Self in-order t)))
        (add-list ((:triple (the copy of Self) renewals ((the renewals of (the copy of Self)) + 1))
                   (:triple (the copy of Self) due-date ((the date of Self) + (the min of (:set 14 (the lending-days of (the copy of Self))))))
    new: |-
      (renewal-days has (instance-of (Slot)) (domain (Copy)) (range (Number)) (cardinality (N-to-1)) (fluent-status (*Non-Fluent)))
      (every Copy has (renewal-days ((if (Self isa Film) then (the lending-days of Self) else 14))))
      (every Renew has
        (in-order ((((the whereabouts of (the copy of Self)) = *Lent) and ((the renewals of (the copy of Self)) < 2)
                    and (not (the wanted-by of (the copy of Self))) and ((the days-late of Self) <= 5))))
        (pcs-list ((:triple (the copy of Self) holder (the patron of Self)) (:triple Self in-order t)))
        (add-list ((:triple (the copy of Self) renewals ((the renewals of (the copy of Self)) + 1))
                   (:triple (the copy of Self) due-date ((the date of Self) + (the renewal-days of (the copy of Self))))
  - name: renewal is refused from the fifth day late
    old: ((the days-late of Self) <= 5)
    new: ((the days-late of Self) < 5)

refactorings:
  - name: payment test as what is left
    old: ((the amount of Self) <= (the owing of (the patron of Self)))
    new: (((the owing of (the patron of Self)) - (the amount of Self)) >= 0)
  - name: shelf or set aside, turned round
    old: (if (has-value (the wanted-by of (the copy of Self))) then *Set-Aside else *On-Shelf)
    new: (if (not (the wanted-by of (the copy of Self))) then *On-Shelf else *Set-Aside)

trueClaims:
  - name: paying never leaves a credit
    for-all: { '*M': Member, '*Pay': Pay }
    assume:
      - ((the patron of *Pay) = *M)
      - (has-value (the amount of *Pay))
      - ((the owing of *M) >= 0)
    holds: (allof ?s1 in (try-do *Pay) must (in-situation ?s1 ((the owing of *M) >= 0)))
  - name: a copy that is back within a week costs nothing
    for-all: { '*M': Member, '*C': Copy, '*First': Borrow, '*Second': Bring-Back }
    assume:
      - (((the patron of *First) = *M) and ((the copy of *First) = *C))
      - (((the patron of *Second) = *M) and ((the copy of *Second) = *C))
      - ((the date of *Second) <= ((the date of *First) + 7))
      - (((the owing of *M) = 0) and (the lending-days of *C) and (the grace-days of (the branch of *C)))
    holds: (allof ?s2 in (try-do *First) must (in-situation ?s2 (allof ?s1 in (try-do *Second) must (in-situation ?s1 ((the owing of *M) = 0)))))

falseClaims:
  - name: renewing never brings the due date forward
    for-all: { '*M': Member, '*C': Copy, '*First': Borrow, '*Second': Renew }
    assume:
      - (((the patron of *First) = *M) and ((the copy of *First) = *C))
      - (((the patron of *Second) = *M) and ((the copy of *Second) = *C))
      - ((the date of *First) <= (the date of *Second))
    holds: (allof ?s2 in (try-do *First) must (in-situation ?s2 (allof ?s1 in (try-do *Second) must (in-situation ?s1 ((the due-date of *C) >= ((the date of *First) + (the lending-days of *C)))))))
  - name: borrowing and renewing never leave a member barred
    for-all: { '*M': Member, '*C': Copy, '*First': Borrow, '*Second': Renew }
    assume:
      - (((the patron of *First) = *M) and ((the copy of *First) = *C))
      - (((the patron of *Second) = *M) and ((the copy of *Second) = *C))
      - ((the date of *First) <= (the date of *Second))
    holds: (allof ?s2 in (try-do *First) must (in-situation ?s2 (allof ?s1 in (try-do *Second) must (in-situation ?s1 (not (the barred of *M))))))
  - name: one late return does not bar a junior who owed nothing
    for-all: { '*M': Junior, '*C': Copy, '*First': Borrow, '*Second': Bring-Back }
    assume:
      - (((the patron of *First) = *M) and ((the copy of *First) = *C))
      - (((the patron of *Second) = *M) and ((the copy of *Second) = *C))
      - ((the date of *First) <= (the date of *Second))
      - ((the owing of *M) = 0)
    holds: (allof ?s2 in (try-do *First) must (in-situation ?s2 (allof ?s1 in (try-do *Second) must (in-situation ?s1 (not (the barred of *M))))))

defects:
  - name: a write-off wants the copy both lent and lost
    kind: impossible-action
    line: 100
    old: |-
      ((the days-late of Self) > 60))))
        (pcs-list (
    new: |-
      ((the days-late of Self) > 60))))
        (pcs-list ((:triple (the copy of Self) whereabouts *Lost) 
  - name: a large-print paperback inherits two prices
    kind: rules-clash
    line: 53
    old: (every Film has (lending-days (7)))
    new: |-
      (every Film has (lending-days (7)))
      (Paperback has (superclasses (Book)))
      (Large-Print has (superclasses (Book)))
      (Large-Paperback has (superclasses (Paperback Large-Print)))
      (every Paperback has (cover-price (900)))
      (every Large-Print has (cover-price (2200)))
  - name: an amnesty for juniors overlaps with the usual fine
    kind: errs-for-input
    line: 87
    old: |
      (every Reserve has
    new: |
      (every Bring-Back has
        (fine ((if (((the patron of Self) isa Junior) and ((the date of Self) >= 355) and ((the days-late of Self) > 30)) then 0))))

      (every Reserve has

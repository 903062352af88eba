# Each replaces the text "old" in tax.km. An edit changes an answer of KM 2.5.45 on some valid case, and a refactoring none.
# Each false claim has a counterexample there, and each defect is an edit that breaks the KB at that line.

computed: >-
  tax-below commuting-relief assessable home age qualifies support partner earned dividends pension-relief net-income
  allowance spare-allowance transfer-in taxable bracket state-tax local-tax dividend-tax tax-due means top-income
  child-count lone-parent full-support family-benefit needs covered-rent housing-benefit winter-payment benefits
  total-tax balance

edits:
  - name: the allowance transfer stops at 51000
    old: ((the net-income of Self) <= 52000)
    new: ((the net-income of Self) <= 51000)
  - name: pension relief is capped at 20000
    old: ((the earned of Self) / 5) 18000
    new: ((the earned of Self) / 5) 20000
  - name: a housing award under 120 a year is not paid
    old: (((the family-benefit of Self) + (the housing-benefit of Self)) + (the winter-payment of Self))
    new: (((the family-benefit of Self) + (if ((the housing-benefit of Self) < 120) then 0 else (the housing-benefit of Self))) + (the winter-payment of Self))
  - name: upland lone parents who rent privately and have an infant get the winter payment
    old: (if ((oneof (the adults of Self) where ((the age of It) >= 67)) and ((the means of Self) < 30000))
    new: |-
      (if (((oneof (the adults of Self) where ((the age of It) >= 67))
                               or ((the lone-parent of Self) and ((the province of Self) = *Uplands) and ((the tenure of Self) = *Private-Let)
                                   and (oneof (the Child dependants of Self) where ((the age of It) < 3))))
                              and ((the means of Self) < 30000))
  - name: annuities count as earnings, and so raise the limit on pension relief
    old: |-
      (subclasses (Earnings Annuity Letting Dividend)))
      (Earnings has (subclasses (Wage Trade)))
    new: |-
      (subclasses (Earnings Letting Dividend)))
      (Earnings has (subclasses (Wage Trade Annuity)))
  - name: family benefit tapers on the sum of the incomes, not the higher one
    old: (the max of (the net-income of (the adults of Self)))
    new: (the sum of (forall-bag (the bag of (the adults of Self)) (the net-income of It)))
  - name: the large-family supplement is paid for each child after the second
    old: (if ((the child-count of Self) >= 3) then 750 else 0)
    new: (750 * (the max of (:set 0 ((the child-count of Self) - 2))))
  - name: apprentices under twenty qualify like students
    old: ((the occupation of Self) = "student")
    new: ((:set "student" "apprentice") includes (the occupation of Self))
  - name: the recursion over lower brackets is unrolled, and holds for two of them only
    old: ((the tax-below of (the next-bracket-of of Self))
    new: (((((the starts-at of (the next-bracket-of of Self)) * (the rate of (the next-bracket-of of (the next-bracket-of of Self)))) / 100) or 0)
  - name: only council lets in the capital escape the rent ceiling
    old: (tenure (*Council-Let)))
    new: (tenure (*Council-Let)) (province (*Capital)))
  - name: the rent ceiling on the coast rises
    old: (rent-ceiling (9600))
    new: (rent-ceiling (9900))
  - name: the transferable allowance is split out, and overlooks the higher allowance from 67
    old: |-
      (transfer-in ((if ((has-value (the partner of Self)) and ((the net-income of Self) <= 52000))
                       then (the min of (:set 2200 (the spare-allowance of (the partner of Self))))
    new: |-
      (transferable ((the min of (:set 2200 (the max of (:set 0 (11000 - (the net-income of Self))))))))
        (transfer-in ((if ((has-value (the partner of Self)) and ((the net-income of Self) <= 52000))
                       then (the transferable of (the partner of Self))

refactorings:
  - name: income above needs gets a slot of its own
    old: |-
      (housing-benefit ((if ((the savings of Self) > 16000) then 0
                           else (the floor of (the max of (:set 0 ((the covered-rent of Self)
                                                                   - (((the max of (:set 0 ((the means of Self) - (the needs of Self)))) * 55) / 100))))))))
    new: |-
      (excess-means ((the max of (:set 0 ((the means of Self) - (the needs of Self))))))
        (housing-benefit ((if ((the savings of Self) > 16000) then 0
                           else (the floor of (the max of (:set 0 ((the covered-rent of Self)
                                                                   - (((the excess-means of Self) * 55) / 100))))))))
  - name: the rule for home moves from Person down to Taxpayer and Dependant
    needsDeclarations: true
    old: |2-
        (home (((the adults-of of Self) or (the dependants-of of Self))))
        (age ((the floor of (((the year-end of (the home of Self)) - (the born-on of Self)) / 10000)))))
    new: |2-
        (age ((the floor of (((the year-end of (the home of Self)) - (the born-on of Self)) / 10000)))))

      (every Taxpayer has (home ((the adults-of of Self))))
      (every Dependant has (home ((the dependants-of of Self))))
  - name: the family benefit taper as one clamped fraction
    old: |-
      (if ((the top-income of Self) <= 60000) then (the full-support of Self)
                          else (if ((the top-income of Self) >= 80000) then 0
                                else (the floor of (((the full-support of Self) * (80000 - (the top-income of Self))) / 20000))))
    new: (the floor of (((the full-support of Self) * (the min of (:set 20000 (the max of (:set 0 (80000 - (the top-income of Self))))))) / 20000))
  - name: the age test for a child is factored the other way
    old: (((the age of Self) < 16) or (((the age of Self) < 20) and ((the occupation of Self) = "student")))
    new: (((the age of Self) < 20) and (((the occupation of Self) = "student") or (not ((the age of Self) >= 16))))

trueClaims:
  - name: family benefit lies between nothing and the full support
    for-all: { '*H': Household }
    assume:
      - ((the number of (the adults of *H)) >= 1)
      - ((the child-count of *H) >= 1)
    holds: (((the family-benefit of *H) >= 0) and ((the family-benefit of *H) <= (the full-support of *H)))
  - name: above 117000 nobody keeps an allowance
    for-all: { '*H': Household, '*T': Taxpayer }
    assume:
      - ((the adults of *H) includes *T)
      - ((the net-income of *T) > 117000)
    holds: ((the allowance of *T) <= 0)

falseClaims:
  - name: housing benefit never passes the province's rent ceiling
    for-all: { '*H': Household }
    assume:
      - ((the number of (the adults of *H)) >= 1)
      - ((the rent-ceiling of (the province of *H)) > 0)
      - ((the means of *H) >= 10000)
    holds: ((the housing-benefit of *H) <= (the rent-ceiling of (the province of *H)))
  - name: of two spouses without dividends, the one with more income never pays less tax
    for-all: { '*H': Household, '*A': Taxpayer, '*B': Taxpayer }
    assume:
      - ((the adults of *H) includes *A)
      - ((the adults of *H) includes *B)
      - ((the spouse of *A) = *B)
      - (((the dividends of *A) = 0) and ((the dividends of *B) = 0))
      - ((the net-income of *A) > (the net-income of *B))
    holds: ((the tax-due of *A) >= (the tax-due of *B))
  - name: below 80000 a household with a qualifying child gets some family benefit
    for-all: { '*H': Household }
    assume:
      - (oneof (the Child dependants of *H) where (the qualifies of It))
      - ((the top-income of *H) < 80000)
    holds: ((the family-benefit of *H) > 0)

defects:
  - name: an income exactly on a boundary is in two brackets
    kind: errs-for-input
    line: 86
    foundAt: 84
    old: ((the taxable of Self) < (the starts-at
    new: ((the taxable of Self) <= (the starts-at
  - name: a higher rate for the very old is asked of those who are under 67
    kind: dead-branch
    line: 77
    old: then 13500 else 11000)
    new: then 13500 else (if ((the age of Self) >= 80) then 15000 else 11000))
  - name: a rebate tenancy is marked by a negative rent
    kind: unmeetable-definition
    line: 98
    old: |
      (every Household has
    new: |
      (Rebate-Tenancy has (superclasses (Household)))
      (every Rebate-Tenancy has-definition (instance-of (Household)) (tenure (*Private-Let)) (rent (-1)))

      (every Household has

# Each replaces the text "old" in airfare.km. An edit changes an answer of KM 2.5.45 on some valid case, and a refactoring none.
# Each false claim has a counterexample there, and each defect is an edit that breaks the KB at that line.

computed: >-
  domestic load-factor distance-fare leg-fare fare-share tier excess bag-fee handling lead-days international
  advance-factor fare levies bag-allowance extra-bags baggage-charge subtotal voucher total notes group-rebate

edits:
  - name: the flat heavy-bag fee starts above 8 kilos of excess
    old: ((the excess of Self) > 9)
    new: ((the excess of Self) > 8)
  - name: a flight is busy above 88% full
    old: "> 85)"
    new: "> 88)"
  - name: children pay 70% of the fare
    old: then 0.75
    new: then 0.7
  - name: silver flyers in premium who book early to go abroad get another bag
    old: (if ((the tier of (the traveller of Self)) = *Gold) then 1 else 0)
    new: |-
      (if (((the tier of (the traveller of Self)) = *Gold)
                                or (((the tier of (the traveller of Self)) = *Silver) and ((the cabin of Self) = *Premium) and (the international of Self) and ((the lead-days of Self) > 30)))
                            then 1 else 0)
  - name: handling is charged on every bag
    old: (every Sports-Bag has
    new: (every Bag has
  - name: the loyalty code is renamed
    old: '"LOYAL"'
    new: '"LOYAL10"'
  - name: a levy is paid once for each airport, not each leg
    old: (the sum of (forall-bag (the bag of (the legs of Self)) (the levy of (the origin of It))))
    new: (the sum of (forall-bag (the bag of (the origin of (the legs of Self))) (the levy of It)))
  - name: the bag price is split out, and looks at the first leg only
    old: (baggage-charge ((((the extra-bags of Self) * (if (the international of Self) then 70 else 35))
    new: |-
      (bag-price ((if (the domestic of (the first of (the legs of Self))) then 35 else 70)))
        (baggage-charge ((((the extra-bags of Self) * (the bag-price of Self))

refactorings:
  - name: long-haul fare with the constant folded
    old: (180 + ((the distance of Self) - 1500) / 20)
    new: (105 + (the distance of Self) / 20)
  - name: tiers from the bottom
    old: |-
      (if ((the miles of Self) >= 60000) then *Gold
                else (if ((the miles of Self) >= 25000) then *Silver else *Blue))
    new: |-
      (if ((the miles of Self) < 25000) then *Blue
                else (if ((the miles of Self) < 60000) then *Silver else *Gold))

trueClaims:
  - name: no bag costs more than 155 in fees
    for-all: { '*K': Booking }
    assume:
      - (has-value (the total of *K))
    holds: (allof (the bags of *K) must ((the bag-fee of It) <= 155))
  - name: a group rebate is at most 50
    for-all: { '*K': Group-Booking }
    assume:
      - (has-value (the total of *K))
      - (has-value (the party-size of *K))
    holds: ((the group-rebate of *K) <= 50)

falseClaims:
  - name: a total is never negative
    for-all: { '*K': Booking }
    assume:
      - (has-value (the total of *K))
      - (has-value (the legs of *K))
    holds: ((the total of *K) >= 0)
  - name: a flight of up to 1500 km costs at most 250
    for-all: { '*F': Flight }
    assume:
      - (has-value (the leg-fare of *F))
      - ((the distance of *F) <= 1500)
    holds: ((the leg-fare of *F) <= 250)
  - name: bags of 23 kilos within the allowance travel free
    for-all: { '*K': Booking }
    assume:
      - (has-value (the total of *K))
      - ((the extra-bags of *K) = 0)
      - (allof (the bags of *K) must ((the kilos of It) <= 23))
      - ((:set *Economy *Premium *Business) includes (the cabin of *K))
    holds: ((the baggage-charge of *K) = 0)

defects:
  - name: a second share for old frequent flyers gives two values to compare
    kind: errs-for-input
    line: 51
    old: |
      (every Frequent-Flyer has
    new: |
      (every Booking has
        (reduced (((the fare-share of (the traveller of Self)) < 1))))

      (every Frequent-Flyer has
        (fare-share ((if (((the age of Self) >= 75) and ((the miles of Self) > 40000)) then 0.9)))
  - name: a surcharge for more kilos than a bag can have
    kind: dead-branch
    line: 62
    old: (handling ((if ((the kilos of Self) > 15) then 45 else 25)))
    new: (handling ((if ((the kilos of Self) > 50) then 90 else (if ((the kilos of Self) > 15) then 45 else 25))))
  - name: the late factor is divided by the lead days
    kind: division-by-zero
    line: 74
    old: then 1.3 else 1
    new: then (3 / (the lead-days of Self)) else 1

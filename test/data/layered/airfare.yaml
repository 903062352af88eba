# Each replaces the text "old" in airfare.km. An edit changes an answer of KM 2.5.45 on some valid case, and a refactoring none.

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

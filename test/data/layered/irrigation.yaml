# Each replaces the text "old" in irrigation.km. An edit changes an answer of KM 2.5.45 on some valid case, and a refactoring none.

computed: >-
  evaporation useful-rain kept delivery efficiency progress growth-stage crop-factor water-used water-gained deficit
  reserve depletion advice cubic-metres notes seepage demand thirsty-plots water-bill rationed

edits:
  - name: watering is urgent above 75% depletion
    old: "> 80)"
    new: "> 75)"
  - name: a ripening crop uses more water
    old: then 0.7 else
    new: then 0.75 else
  - name: seedling vegetables on sand are watered early after a hot day
    old: (if ((the crop of Self) isa Vegetable) then 30 else 50)
    new: |-
      (if (((the crop of Self) isa Vegetable) and ((the soil of Self) = *Sand) and ((the growth-stage of Self) = *Seedling)
                                            and (oneof (the readings of Self) where ((the temperature of It) > 34))) then 15
                                        else (if ((the crop of Self) isa Vegetable) then 30 else 50))
  - name: rice on any soil is a paddy
    old: (crop (*Rice)) (soil (*Clay)))
    new: (crop (*Rice)))
  - name: losses above a lined feeder are ignored
    old: ((the kept of Self) * (the delivery of (the fed-by of Self)))
    new: ((the kept of Self) * (if ((the fed-by of Self) isa Lined-Channel) then (the kept of (the fed-by of Self)) else (the delivery of (the fed-by of Self))))
  - name: onions root deeper
    old: (root-depth (0.4))
    new: (root-depth (0.45))
  - name: rationing needs three thirsty plots
    old: ">= 2)"
    new: ">= 3)"
  - name: the losses are split out, and leave out seepage
    old: (deficit ((the max of (:set 0 (((the carried-over of Self) or 0) + (the water-used of Self) + ((the seepage of Self) or 0) - (the water-gained of Self))))))
    new: |-
      (losses ((((the carried-over of Self) or 0) + (the water-used of Self))))
        (deficit ((the max of (:set 0 ((the losses of Self) - (the water-gained of Self))))))

refactorings:
  - name: light rain test turned round
    old: (if ((the rain of Self) < 5) then 0 else (0.8 * (the rain of Self)))
    new: (if ((the rain of Self) >= 5) then ((the rain of Self) * 0.8) else 0)
  - name: rationing tests swapped
    old: |-
      (((the demand of Self) > (1.5 * (the quota of Self)))
                    and ((the number of (the thirsty-plots of Self)) >= 2))
    new: |-
      (((the number of (the thirsty-plots of Self)) > 1)
                    and ((the demand of Self) > (1.5 * (the quota of Self))))

# Each replaces the text "old" in irrigation.km. An edit changes an answer of KM 2.5.45 on some valid case, and a refactoring none.
# Each false claim has a counterexample there, and each defect is an edit that breaks the KB at that line.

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

trueClaims:
  - name: a plot that is to be watered gets some water
    for-all: { '*P': Plot }
    assume:
      - ((the advice of *P) = *Water)
      - (has-value (the cubic-metres of *P))
    holds: ((the cubic-metres of *P) > 0)
  - name: water never costs more than 0.2 a cubic metre
    for-all: { '*F': Farm }
    assume:
      - (has-value (the water-bill of *F))
    holds: ((the water-bill of *F) <= ((0.2 * (the demand of *F)) + 0.01))

falseClaims:
  - name: a plot that has used up its reserve is watered
    for-all: { '*P': Plot }
    assume:
      - ((the depletion of *P) >= 100)
    holds: ((the advice of *P) = *Water)
  - name: a farm that wants twice its quota is rationed
    for-all: { '*F': Farm }
    assume:
      - ((the demand of *F) > (2 * (the quota of *F)))
    holds: (has-value (the rationed of *F))
  - name: at least a third of the water gets down a channel
    for-all: { '*C': Channel }
    assume:
      - (has-value (the delivery of *C))
    holds: ((the delivery of *C) >= 1/3)

defects:
  - name: a trunk channel is longer than any channel may be
    kind: unmeetable-definition
    line: 50
    old: |
      (every Plot has
    new: |
      (Trunk-Channel has (superclasses (Channel)))
      (every Trunk-Channel has-definition (instance-of (Channel)) (length-km (25)))

      (every Plot has
  - name: cress has a season shorter than any crop may have
    kind: no-instance
    line: 29
    old: (every Soil has
    new: |-
      (Cress has (superclasses (Vegetable)))
      (every Cress has (season-days (14)))

      (every Soil has
  - name: a wording for light depletion, which is never watered
    kind: dead-branch
    line: 76
    old: else "this week")
    new: else (if ((the depletion of Self) < 25) then "when convenient" else "this week"))

# Projects whose mutants are each run from cold too. They hold what a warm workspace could get wrong.

files that read each other as they load:
  kb/1-parcels.km: |
    (weight has (instance-of (Slot)) (cardinality (N-to-1)))
    (holder has (instance-of (Slot)) (inverse (holds)))
    (Parcel has (superclasses (Mail)))
    (Letter has (superclasses (Mail)))
    (every Mail has (stamps (1)) (route ((a Route with (days (3))))))
    (every Parcel has (band ((if ((the weight of Self) >= 20) then *Heavy else *Light))))
    (every Crate has-definition (instance-of (Parcel)) (made-of (*Wood)))
  kb/2-stock.km: |
    (*Box has (instance-of (Parcel)) (weight (25)) (made-of (*Wood)) (holder (*Van)))
    (forall (the band of *Box) (It has (examples (*Box))))
  kb/3-more.km: |
    (every Mail has (stamps (2)))
    (Postcard has (superclasses (Mail)))
    (*Card has (instance-of (Postcard)) (holder (*Van)))
  specs/post.spec.yaml: |
    kb: ../kb
    tests:
      - query: (the examples of *Heavy)
        expect: (*Box)
      - query: (the stamps of (a Letter))
        expect: (1 2)
      - query: (the holds of *Van)
        expect: (*Box *Card)
      - query: (the instances of Crate)
        expect: (*Box)

a file that another loads, and one that a test loads:
  kb/main.km: |
    (load-kb "../lib/shapes.km")
    (every Square has (sides (4)) (corners (4)))
  lib/shapes.km: |
    (Square has (superclasses (Shape)))
    (every Shape has (flat (t)) (area (((the width of Self) * (the width of Self)))))
  specs/shapes.spec.yaml: |
    kb: ../kb
    setup: (*Tile has (instance-of (Square)) (width (3)))
    tests:
      - query: (the area of *Tile)
        expect: 9
  specs/late.spec.yaml: |
    tests:
      - steps:
          - do: (load-kb "../kb/main.km")
          - query: (the sides of (a Square))
            expect: 4

two KBs that share a file, and a rule that can run away:
  base.km: |
    (every Count has (down ((if ((the n of Self) > 0) then (the down of (a Count with (n (((the n of Self) - 1))))) else *Done))))
    (every Count has (unit (*Step)) (start (0)))
  extra.km: |
    (unit has (instance-of (Slot)) (fluent-status (*Non-Fluent)))
    (Timer has (superclasses (Count)))
    (*Noon has (instance-of (Situation)))
    (in-situation *Noon (*Clock has (hour (12)) (minute (0))))
  specs/base.spec.yaml: |
    kb: ../base.km
    tests:
      - query: (the down of (a Count with (n (2))))
        expect: (*Done)
  specs/extra.spec.yaml: |
    kb: [../base.km, ../extra.km]
    tests:
      - query: (the unit of (a Timer))
        expect: (*Step)
      - query: (in-situation *Noon (the hour of *Clock))
        expect: 12

a file that enters a situation, renames, and works values out as it loads:
  kb.km: |
    (every Lamp has (watts (40)) (bright (((the watts of Self) > 30))))
    (*Shed has (instance-of (Lamp)))
    (forall (the bright of *Shed) (*Shed has (grade (*Good))))
    (*Dusk has (instance-of (Situation)))
    (in-situation *Dusk)
    (*Porch has (instance-of (Lamp)) (state (*On)))
    (*Hall has (state (*Off)))
    (global-situation)
    (symbol-renaming-table ((Bulb -> Lamp)))
    (every Bulb has (socket (*Screw)))
    (every Bulb has (volts (230)))
  specs/lamps.spec.yaml: |
    kb: ../kb.km
    tests:
      - query: (in-situation *Dusk (the state of *Hall))
        expect: (*Off)
      - query: (in-situation *Dusk (the grade of *Shed))
        expect: (*Good)
      - query: (in-situation *Dusk (the volts of (a Lamp)))
        expect: 230

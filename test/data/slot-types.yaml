# The types that are inferred for the slots of a class. Each line is a class, a slot, and its type.

- name: declarations and constraints
  kb: |
    (Fuel has (instances (*Petrol *Diesel *Coal)))
    (Van has (superclasses (Vehicle)))
    (age has (instance-of (Slot)) (domain (Driver)) (range (Integer)))
    (fuel has (instance-of (Slot)) (range (Fuel)) (cardinality (N-to-1)))
    (fleet has (instance-of (Slot)) (range (Vehicle)) (cardinality (1-to-N)) (inverse (owner)))
    (every Driver has (age ((constraint ((17 <= TheValue) and (TheValue < 100))))) (adult (((the age of Self) > 20))))
    (every Van has (fuel ((possible-values *Petrol *Diesel))) (payload ((must-be-a Number) (constraint (TheValue > 0.5)))))
    (every Firm has (fleet ((at-least 2 Van) (at-most 5 Van))) (drawn ((the fuel of (the fleet of Self)))))
  types: |
    Driver age: whole number from 17 to 100 but 100, near 17 100 20
    Vehicle age: no input
    Driver adult: computed
    Van fuel: *Petrol *Diesel
    Vehicle fuel: *Petrol *Diesel *Coal
    Firm fleet: 2 to 5 of Van

- name: use, where nothing is declared
  kb: |
    (Member has (superclasses (Guest)))
    (*Inn has (instance-of (Hotel)) (rate (80.5)))
    (*Ritz has (instance-of (Hotel)) (rate (400)))
    (every Member has (tier ((if ((the points of Self) >= 5000) then *Gold else *Blue))))
    (every Guest has (adult (((the age of Self) >= 18))))
    (every Stay has
      (nights (((the last-day of Self) - (the first-day of Self))))
      (price (((the nights of Self) * (the rate of (the hotel of Self)) / (the number of (the guests of Self)))))
      (perk ((if (oneof (the guests of Self) where (((the tier of It) = *Gold) and (the adult of It) and ((the age of It) > 21))) then t)))
      (rebate ((if ((the code of Self) = "SPRING") then 10 else ((the credit of Self) or 0))))
      (wing ((if ((the view of Self) = *Sea) then *West else (if (the quiet of Self) then *North)))))
  types: |
    Stay last-day: whole number, after first-day
    Stay hotel: Hotel, or *Inn *Ritz
    Hotel rate: number, near 80.5 400
    Stay guests: many of Guest
    Guest tier: no input
    Member tier: computed
    Stay code: "SPRING" "other"
    Stay credit: optional whole number
    Stay view: *Sea *Other
    Stay quiet: optional t

- name: of the slots in a path, only one has many values
  kb: |
    (every Port has (levy (9)))
    (every Trip has
      (stops ((the number of (the legs of Self))))
      (levies ((the sum of (forall-bag (the bag of (the origin of (the legs of Self))) (the levy of It)))))
      (heaviest ((the max of (the kilos of (the bags of Self))))))
    (every Leg has (origin ((must-be-a Port))))
    (Bag has (superclasses (Thing)))
  types: |
    Trip legs: many of Leg
    Leg origin: Port
    Trip bags: many of Bag
    Bag kilos: whole number

- name: a chain ends
  kb: |
    (Zone has (subclasses (Building Storey)))
    (contains has (inverse (inside)))
    (every Zone has
      (site ((if (Self isa Building) then Self else (the site of (the inside of Self)))))
      (size ((1 + (the sum of (forall-bag (the bag of (the contains of Self)) (the size of It)))))))
  types: |
    Building inside: no input
    Zone contains: optional many of Zone, but no Building

- name: what actions change
  kb: |
    (default-fluent-status *Inertial-Fluent)
    (every Lend has
      (pcs-list ((:triple (the book of Self) place *Shelf)))
      (add-list ((:triple (the book of Self) place *Out) (:triple (the book of Self) due 14)
                 (:triple (the book of Self) loans ((the loans of (the book of Self)) + 1)))))
    (Book has (superclasses (Thing)))
  types: |
    Lend book: Book
    Book place: *Shelf *Out *Other, stated at the start
    Book loans: whole number, stated at the start
    Book due: whole number, near 14, empty at the start

- name: contradictions
  kb: |
    (size has (instance-of (Slot)) (range (Number)))
    (hue has (instance-of (Slot)) (range (Colour)))
    (pet has (instance-of (Slot)) (range (Animal)))
    (a Partition with (members (Animal Plant)))
    (every Shirt has
      (big (((the size of Self) = *Large)))
      (dark (((the hue of Self) > 3)))
      (cost (((the label of Self) * 2)))
      (plain (((the label of Self) = "none")))
      (age ((constraint (TheValue > 9)) (constraint (TheValue < 3))))
      (pet ((must-be-a Plant))))
    (every Dial has (code (((the mark of Self) + 1))))
    (every Exam has (passed (((the mark of Self) = *Pass))))
  types: |
    Shirt size: whole number; its range is Number, but a rule of Shirt has *Large for it
    Shirt hue: Colour; its range is Colour, but a rule of Shirt calculates with it
    Shirt label: whole number; a rule of Shirt calculates with it, but a rule of Shirt has "none" for it
    Shirt age: optional number from 9 to 3 but 9 3, near 9 3; for a Shirt, no number lies between 9 and 3
    Shirt pet: optional Plant; its range is Animal, but for a Shirt it is a Plant
    Dial mark: whole number

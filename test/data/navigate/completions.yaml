# `‸` is the cursor. The text is that of draft.km, unless `file` says otherwise, and is also tried with its lists closed.
# The labels are `all`, or start with `first`; they hold `has` in that order, and none of `lacks`.

# Slots, for the class at hand.
- text: (every Car has (‸
  first: [seats, engine, toll, size, color, insured]
  has: [owner, weight, nickname, cargo]
  lacks: [age, power, sails, sum, domain]
  incomplete: true
- { text: (every Car has (seats (2)) (‸, first: [engine], has: [cargo, seats] }
- { text: (a Boat with (‸, first: [sails], lacks: [cargo, age] }
- { text: (*Herbie has (‸, first: [seats, engine], lacks: [age] }
- { text: (*Tug has (‸, first: [sails] }
- { text: (every Car has (e‸, first: [engine], lacks: [seats] }
- { text: (every Car has (se‸ats (2)), first: [seats], word: seats }
- { text: (every Car has (x ((the ‸ of Self, first: [seats], lacks: [age, Car] }
- { text: (every Car has (x ((the ‸, first: [seats], has: [age, Car] }
- { text: (every Car has (x ((the ‸ of (the engine of Self, first: [power], lacks: [seats] }
- { text: (every Car has (x ((if (the ‸ of (the owner of Self, first: [owns, age], lacks: [seats] }
- { text: (every Car has (fresh (1)) (x ((the fr‸ of Self, first: [fresh] }
- { text: (the ‸ of (a Engine, first: [power], lacks: [seats] }
- { text: (the ‸ of (the owns of *Ada, has: [engine, color], lacks: [sails] }
- { text: (the ‸ of (the Van owns of (a Person, first: [tax, cargo] }
- { text: (the ‸ of (the first of (the owns of (a Person, has: [color], lacks: [age] }
- { text: (the ‸ of _Engine3, first: [power] }
- { text: (the (‸ *) of (a Engine)), first: [power] }
- { text: (the engine-‸ of (a Engine, all: [engine-of] }
- { text: (the su‸ of (a Engine, has: [sum] }
- { text: (forall (the owns of (a Person)) where (the ‸ of It, has: [color, sails], lacks: [age] }
- { text: (forall ?e in (the engine of *Herbie) (the ‸ of ?e, first: [power] }
- { text: ((?p == (the owner of *Herbie)) and (the ‸ of ?p, first: [owns, age] }
- { text: (every Vehicle has (x ((if (Self isa Boat) then (the ‸ of Self, first: [sails], lacks: [cargo] }
- { text: '(:triple *Ada ‸', first: [owns, age] }
- { text: (a Unheard with (‸, has: [nickname, age] }
- { text: (Car has (‸, first: [superclasses, subclasses, instances], lacks: [seats] }
- { text: (color has (‸, first: [instance-of, domain, range, cardinality] }
- { text: (*New has (‸, first: [instance-of, superclasses] }
- { text: (color has (inverse (ow‸, has: [owns] }
# A parenthesis is missing, so the lines below seem to be part of the list.
- text: |
    (every Car has
      (x ((the ‸
      (seats (2)))
  first: [seats, engine]
- text: |
    (every Boat has (x (1)
    (every Car has (x ((the ‸ of Self
  first: [seats, engine]

# Classes.
- { text: (a ‸, first: [Vehicle], has: [Car, Wreck, Partition], lacks: [seats, '*Red'] }
- { text: (every V‸, all: [Vehicle, Van] }
- { text: (a v‸, all: [Vehicle, Van] }
- { text: (Lorry has (superclasses (Ve‸, all: [Vehicle] }
- { text: (*Herbie isa ‸, first: [Car, Van] }
- { text: (every Van has (engine ((must-be-a ‸, first: [Engine, Diesel] }
- { text: (the ‸ owns of *Ada, first: [Vehicle], lacks: [age] }
- { text: (a Unheard‸, all: [] }

# Values.
- { text: (a Car with (color (‸, all: ['*Red', '*Blue', (a Color)] }
- { text: (a Car with (color (bl‸, all: ['*Blue'] }
- { text: (a Car with (color (*Red ‸, has: ['*Blue'] }
- { text: (a Car with (engine (‸, all: [(a Engine)] }
- { text: (a Car with (insured (‸, all: [t, f] }
- { text: (a Car with (size (‸, all: ['*Small', '*Large'] }
- { text: (a Car with (fuel (‸, all: ['"petrol"'] }
- { text: (a Boat with (flag (‸, first: ['*Jolly'] }
- { text: (every Car has (color ((if t then ‸, first: ['*Red', '*Blue'], lacks: ['*Ada'] }
- { text: ((the color of *Herbie) = ‸, all: ['*Red', '*Blue'] }
- { text: (every Car has (color ((constraint (TheValue /= ‸, has: ['*Red', '*Blue'] }
- { text: '(:triple *Herbie color ‸', first: ['*Red', '*Blue'] }
- { text: (the age of ‸, first: ['*Ada'], lacks: ['*Herbie'] }
- { text: (x has (cardinality (N‸, all: [N-to-1, N-to-N] }
- { text: (a Car with (color (*J‸, all: ['*Jolly'] }

# Variables.
- { text: '(forall ?c in x (*Ada isa ?‸', all: ['?c'] }
- { text: (every Car has (x ((1 + ‸, lacks: [the], incomplete: true }
- { text: (every Person has (x ((forall ?v in (the owns of Self) (the color of ‸, first: ['?v', '*Herbie'] }
- { text: (forall (the owns of *Ada) (the color of I‸, all: [It] }
- { text: (the color of S‸, lacks: [Self] }

# Keywords.
- { text: (‸, first: [every], has: [the, if], lacks: [must-be-a, QUOTE, of] }
- { text: (every Car has (x ((‸, has: [Self, must-be-a], lacks: [load-kb] }
- { text: (every Car has (x ((load-k‸, all: [load-kb] }
- { text: (‸ has (x (1)), has: ['*Herbie', Car], lacks: [the] }
- { text: (Car ‸, first: [has] }
- { text: (a Car ‸, all: [with, called, uniquely-called] }
- { text: (the seats ‸, all: [of] }
- { text: (if t ‸, all: [then] }
- { text: (if t then 1 ‸, all: [else] }
- { text: (t and no‸, has: [not] }
- { text: (t and 1 + 2 ‸, has: ['+'] }
- { text: (t and the seats ‸, all: [of] }
- { text: (the seats of *Herbie ‸, all: [] }

# Nothing.
- { text: '(a Car) ; (a ‸', all: [] }
- { text: '(a #| ‸ |#', all: [] }
- { text: (a Car called "Re‸d", all: [] }
- { text: (a Car called "Re‸, all: [] }
- { text: (every Car has ‸, all: [] }
- { text: "(x has (y (#'(LAMBDA () (a ‸", all: [] }
- { text: ‸, all: [] }
- { file: tax.lisp, text: (a ‸, all: [] }

# Suites.
- file: new.spec.yaml
  text: |
    setup: (*Mine has (instance-of (Engine)))
    tests:
      - query: (:seq "🚗" (the p‸ of *Mine))
  first: [power]
  word: p
- file: new.spec.yaml
  text: |
    tests:
      - steps:
          - do: (*Mine == (a Boat))
          - query: (the ‸ of *Mine
  first: [sails]
- file: new.spec.yaml
  text: |
    tests:
      - do: (*Other has (instance-of (Person)))
      - steps:
          - do: (*Mine has (instance-of (Person)))
          - query: (the age of ‸
          - do: (*Later has (instance-of (Person)))
  all: ['*Mine', '*Ada']
- file: new.spec.yaml
  text: |
    tests:
      - query: (the ‸ of (a Kayak))
    setup: |
      (Kayak has (superclasses (Boat)))
      (every Kayak has (paddles (2)))
  first: [paddles, sails]
  lacks: [age]
- file: new.spec.yaml
  text: |
    tests:
      - query: (the color of (a Car))
        expect: ‸
  all: ['*Red', '*Blue']
- file: new.spec.yaml
  text: |
    tests:
      - query: (the color of (a Car))
        expect: (*Red *B‸)
  all: ['*Blue']
- file: new.spec.yaml
  text: |
    tests:
      - for-all: { '?v': Ve‸ }
  all: [Vehicle]
- file: new.spec.yaml
  text: |
    tests:
      - name: (a ‸
  all: []
- file: new.spec.yaml
  text: |
    tests:
      - query: (a Car) # (a ‸
  all: []
- file: new.test.km
  text: |
    (*Mine has (instance-of (Boat)))
    (reset-kb)
    (*Mine has (instance-of (Engine)))
    (the ‸ of *Mine)
  first: [power]
  lacks: [sails]

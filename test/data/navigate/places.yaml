# `‸` is the cursor, in draft.km unless `file` says otherwise. A place is its file, line and column, and the text there.
# `uses` are the references without the declarations.

- { text: (a C‸ar), definitions: ['cars.km:2:2 Car'] }
- { text: (a Car‸), definitions: ['cars.km:2:2 Car'] }
- { text: (a ‸Boat), definitions: ['cars.km:1:50 Boat'] }
- { text: (a Wreck‸), definitions: ['cars.km:23:8 Wreck'] }
- { text: (a Person‸, definitions: ['people.km:1:2 Person'] }
- { text: (the color‸ of *Red), definitions: ['cars.km:9:2 color'] }
- { text: (the color-of‸ of *Red), definitions: ['cars.km:9:2 color'] }
- { text: (the owner‸ of *Herbie), definitions: ['people.km:2:78 owner'] }
- { text: (the engine-of‸ of x), definitions: ['cars.km:19:4 engine'] }
- { text: (the flag‸ of x), definitions: ['cars.km:27:24 flag'] }
- { text: (the x of *Red‸), definitions: ['cars.km:6:47 *Red'] }
- { text: (the x of *Tug‸), definitions: ['cars.km:27:2 *Tug'] }
- { text: (the x of _Van12‸), definitions: ['cars.km:3:2 Van'] }
- { text: '(a Engine [Wh‸y])', definitions: ['cars.km:24:10 [Why]'], references: ['cars.km:19:22 [Why]', 'cars.km:24:10 [Why]', 'draft.km:1:11 [Why]'] }
- text: "#'(LAMBDA () (ROAD-TAX‸ 1))"
  definitions: ['tax.lisp:2:8 road-tax']
  uses: ['cars.km:22:36 ROAD-TAX', 'draft.km:1:15 ROAD-TAX']
- { file: tax.lisp, text: "(defvar *rate* 2)\n(defun f () *rate*‸)", definitions: ['tax.lisp:1:9 *rate*'] }
- { text: (load-kb "peo‸ple.km"), definitions: ['people.km:1:1 '] }
- { text: (load-kb "nobody‸.km"), definitions: [] }
- { text: (print "people‸.km"), definitions: [], references: [] }
- { text: '(a Boat) ; Car‸', definitions: [], references: [] }
- { text: (the instance-of‸ of x), definitions: [] }
- { text: (if‸ t then 1), definitions: [], references: [] }
- { text: (a Unheard‸), definitions: [], references: ['draft.km:1:4 Unheard'] }
- { text: (a Unheard‸, references: ['draft.km:1:4 Unheard'] }

# Not in the string, the comments, or the other KB.
- { text: (a Car‸), uses: ['cars.km:3:25 Car', 'cars.km:18:8 Car', 'cars.km:26:28 Car', 'draft.km:1:4 Car'] }
- text: (a Van‸)
  references: ['cars.km:3:2 Van', 'cars.km:11:42 Van', 'cars.km:22:8 Van', 'draft.km:1:4 Van', 'cars.spec.yaml:1:33 Van', 'cars.spec.yaml:6:30 Van']
- { file: toys.km, text: (Van‸ has (superclasses (Toy))), references: ['toys.km:1:2 Van', 'toys.spec.yaml:3:15 Van'] }

# Variables.
- text: (forall ?x in (:set 1 2) (?x‸ + ?x))
  definitions: ['draft.km:1:9 ?x']
  uses: ['draft.km:1:27 ?x', 'draft.km:1:32 ?x']
- text: (:seq (forall ?x‸ in y ?x) (forall ?x in y ?x))
  references: ['draft.km:1:15 ?x', 'draft.km:1:23 ?x']
- { text: ((?n == 1) and (?n‸ + 1)), definitions: ['draft.km:1:3 ?n'], references: ['draft.km:1:3 ?n', 'draft.km:1:17 ?n'] }
- { text: (allof x where (the y of It‸, definitions: ['draft.km:1:2 allof'] }
- { text: (every Car has (x ((a Boat with (y (Self‸)))))), definitions: ['draft.km:1:8 Car'] }
- { text: (the y of It‸), definitions: [] }

# Suites.
- file: new.spec.yaml
  text: |
    setup: (*Demo has (instance-of (Car)))
    tests:
      - query: (:seq "🚗" *Demo‸)
  definitions: ['new.spec.yaml:1:9 *Demo']
  references: ['new.spec.yaml:1:9 *Demo', 'new.spec.yaml:3:23 *Demo']
- file: new.spec.yaml
  text: |
    tests:
      - do: (*Mine == (a Boat))
      - steps:
          - do: |
              (*Mine == (a Car))
          - query: (the seats of *Mine‸)
  definitions: ['new.spec.yaml:5:12 *Mine']
- file: new.spec.yaml
  text: |
    tests:
      - query: (a Diesel)
        expect: _Diesel1‸
  definitions: ['cars.km:5:2 Diesel']
- file: new.spec.yaml
  text: |
    tests:
      - query: (a Diesel‸)
  references: ['cars.km:5:2 Diesel', 'new.spec.yaml:2:15 Diesel']
- file: new.spec.yaml
  text: |
    tests:
      - name: a Diesel‸
  definitions: []
- file: new.test.km
  text: |
    (*Mine == (a Boat))
    (reset-kb)
    (*Mine == (a Car))
    (the seats of *Mine‸)
  definitions: ['new.test.km:3:2 *Mine']

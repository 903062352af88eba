# The outline of a text, or what a query finds: the kind, name and detail of each symbol, and where its name is.

- text: |
    (Lorry has (superclasses (Car)))
    (every Lorry also-has
      (axles (2 3)))
    (axles has (instance-of (Slot)))
    (in-situation *Noon (*Herbie has (color (*Blue))))
    (*Rex == (a Dog))
    (a-prototype Boat with (oars (2)))
    ((the Boat) has (mast ((a Mast))))
    (a Oar)
    (end-prototype)
    (comment [Tag] "text")
    (eval '(DEFUN TWICE (N) (* 2 N)))
    (print "nothing")
    (Half has (x
  symbols: |
    class · Lorry · draft.km:1 Lorry
      slot · superclasses · Car · draft.km:1 superclasses
    rule · every Lorry · also-has · draft.km:2 Lorry
      slot · axles · 2 3 · draft.km:3 axles
    slot · axles · draft.km:4 axles
      slot · instance-of · Slot · draft.km:4 instance-of
    instance · *Herbie · in *Noon · draft.km:5 *Herbie
      slot · color · *Blue · draft.km:5 color
    instance · *Rex · draft.km:6 *Rex
    rule · a-prototype Boat · draft.km:7 Boat
      slot · oars · 2 · draft.km:7 oars
    instance · (the Boat) · draft.km:8
      slot · mast · (a Mast) · draft.km:8 mast
    tag · [Tag] · draft.km:11 [Tag]
    function · TWICE · draft.km:12 TWICE
- file: tax.lisp
  text: |
    (defvar *rate* 2)
    (defun f () 1)
  symbols: |
    variable · *RATE* · tax.lisp:1 *rate*
    function · F · tax.lisp:2 f
- file: new.spec.yaml
  text: |
    tests:
      - name: a named test
        query: (a Car)
      - query: (a Van)
      - name:
  symbols: |
    test · a named test · new.spec.yaml:2 - name: a named test
    test · (a Van) · new.spec.yaml:4 - query: (a Van)
    test · line 5 · new.spec.yaml:5 - name:
- file: new.test.km
  text: |
    (print "first")
    (a Car)
    (print "")
    (a Van
  symbols: |
    test · first · new.test.km:1 (print "first")
    test · line 3 · new.test.km:3 (print "")
- query: van
  symbols: |
    class · Van · Car · cars.km:3 Van
    rule · every Van · cars.km:22 Van
    class · Van · Toy · toys.km:1 Van
    test · (a Van) · toys.spec.yaml:3 - query: (a Van)
    test · a van has four seats · cars.spec.yaml:3 - name: a van has four seats
    test · (the engine of (a Van)) · cars.spec.yaml:6 - query: (the engine of (a Van)) # Van
- query: RDT
  symbols: |
    function · ROAD-TAX · tax.lisp:2 road-tax
- query: red
  symbols: |
    instance · *Red · Color · cars.km:6 *Red
    slot · insured · cars.km:14 insured
- query: zzz
  symbols: ''

kb: [tax.lisp, cars.km, draft.km]

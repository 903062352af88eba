# What `mutate` edits. Each case starts from the files under `project`, changed by `before`, which are committed.
# `after` is then done to the working tree, and `mutated` lists the statements that have mutants with --base HEAD.
# A change is a file's text, null to delete it, [old, new] to replace a part, or { from: FILE } to move one there.

project:
  km-test.yaml: |
    kb: kb
  kb/car.km: |
    (every Car has (wheels (4)))
    (every Car has (doors (2)) (seats (5)))
    (*Mine has (owner (*Me)))
  kb/post.km: |
    (every Parcel has (band ((if ((the weight of Self) > (the limit of *Post)) then *Heavy else *Light))))
    (*Post has (limit (20)))
  drafts/boat.km: |
    (every Boat has (hulls (1)))
  specs/car.spec.yaml: |
    tests:
      - { name: wheels, query: (the wheels of (a Car)), expect: 4 }
      - { name: owner, query: (the owner-of of *Me), expect: '*Mine' }
  specs/post.spec.yaml: |
    tests:
      - query: (the band of (a Parcel with (weight ($weight))))
        expect: $band
        each:
          - { weight: 20, band: '*Light' }
          - { weight: 21, band: '*Heavy' }

edits:
  a form, with all its slots:
    after: { kb/car.km: [(doors (2)), (doors (3))] }
    mutated: [the doors of every Car, the seats of every Car]
  a file that is moved:
    after: { kb/mail.km: { from: kb/post.km } }
    mutated: []
  a file that is moved, in the list of a spec:
    before: { km-test.yaml: null, specs/car.spec.yaml: ['tests:', "kb: ../kb/car.km\ntests:"], specs/post.spec.yaml: null }
    after: { kb/auto.km: { from: kb/car.km }, specs/car.spec.yaml: [car.km, auto.km] }
    mutated: []
  a form that goes to another file:
    after: { kb/post.km: [(*Post has (limit (20))), ''], kb/car.km: [(*Mine, (*Post has (limit (20))) (*Mine] }
    mutated: []
  a move that leaves another rule in force:
    before: { kb/a.km: (every Van now-has (axles (2))), kb/b.km: (every Van now-has (axles (3))) }
    after: { kb/c.km: { from: kb/a.km } }
    mutated: [the axles of every Van]
  a file that joins the project's list:
    after: { km-test.yaml: 'kb: [kb, drafts]' }
    mutated: [the hulls of every Boat]
  a file that joins the list of a spec:
    before: { specs/car.spec.yaml: ['tests:', "kb: [../kb]\ntests:"] }
    after: { specs/car.spec.yaml: ['../kb', '../kb, ../drafts'] }
    mutated: [the hulls of every Boat]
  a file that joins by load-kb:
    after: { kb/more.km: (load-kb "../drafts/boat.km") }
    mutated: [the hulls of every Boat]
  a file that load-kb loads:
    before: { kb/more.km: (load-kb "../drafts/boat.km") }
    after: { drafts/boat.km: ['1', '2'] }
    mutated: [the hulls of every Boat]
  a file that leaves the project's list:
    before: { km-test.yaml: 'kb: [kb, drafts]' }
    after: { km-test.yaml: 'kb: kb' }
    mutated: []
    warnings: [base]
  a new spec for an old file:
    after: { specs/boat.spec.yaml: "kb: ../drafts\ntests: [{ query: (the hulls of (a Boat)), expect: 1 }]" }
    mutated: []
  Lisp, by the statements that call it:
    before:
      km-test.yaml: 'kb: [tax.lisp, kb]'
      tax.lisp: (defun rate () 2) (defun tax () (list (rate)))
      kb/tax.km: "(every Car has (tax (#'(LAMBDA () (TAX)))))"
    after: { tax.lisp: ['2', '3'] }
    mutated: [the tax of every Car]
  a slot that is removed from a form:
    after: { kb/car.km: [(doors (2)), ''] }
    mutated: [the seats of every Car]
  a form that is removed:
    after: { kb/car.km: [(every Car has (doors (2)) (seats (5))), ''] }
    mutated: []
    warnings: [base]

files that no spec loads:
  an edit:
    before: &untested
      km-test.yaml: 'kb: [kb, drafts]'
      specs/car.spec.yaml: ['tests:', "kb: ../kb\ntests:"]
      specs/post.spec.yaml: ['tests:', "kb: ../kb\ntests:"]
    after: { drafts/boat.km: ['1', '2'] }
    mutated: [the hulls of every Boat]
    warnings: [not-loaded]
  an edit, with only some of the specs:
    before: *untested
    after: { drafts/boat.km: ['1', '2'] }
    paths: [specs/car.spec.yaml]
    mutated: [the hulls of every Boat]
    warnings: [not-loaded]
  one that a spec outside the run loads:
    before: *untested
    after: { drafts/boat.km: ['1', '2'], specs/post.spec.yaml: ['../kb', '[../kb, ../drafts]'] }
    paths: [specs/car.spec.yaml]
    mutated: []
  one that a setup loads:
    before: *untested
    after: { drafts/boat.km: ['1', '2'], specs/new.spec.yaml: "kb: []\nsetup: (load-kb \"drafts/boat.km\")\ntests: [{ query: (the hulls of (a Boat)), expect: 2 }]" }
    mutated: [the hulls of every Boat]

tests that are lost:
  deleted:
    after: { specs/car.spec.yaml: ['- { name: wheels', '# { name: wheels'] }
    mutated: &wheels [the wheels of every Car]
    warnings: [base]
  skipped:
    after: { specs/car.spec.yaml: ['name: wheels', 'skip: true'] }
    mutated: *wheels
    warnings: [base]
  marked todo:
    after: { specs/car.spec.yaml: ['name: wheels', 'todo: true'] }
    mutated: *wheels
    warnings: [base]
  with a weaker check:
    after: { specs/car.spec.yaml: ['expect: 4', 'count: 1'] }
    mutated: *wheels
    warnings: [base]
  with a tolerance from its spec:
    before: { specs/car.spec.yaml: ['- { name: owner', '# { name: owner'] }
    after: { specs/car.spec.yaml: ['tests:', "tolerance: 100\ntests:"] }
    mutated: *wheels
    warnings: [base]
  left out of the project's specs:
    before: { specs/car.spec.yaml: ['- { name: owner', '# { name: owner'] }
    after: { km-test.yaml: "kb: kb\nspecs: specs/post.spec.yaml" }
    mutated: *wheels
    warnings: [base]
  one that read a fact by its inverse:
    after: { specs/car.spec.yaml: ['- { name: owner', '# { name: owner'] }
    mutated: [the owner of *Mine]
    warnings: [base]
  a row:
    after: { specs/post.spec.yaml: ['- { weight: 21', '# { weight: 21'] }
    mutated: &band [the band of every Parcel, the limit of *Post]
    warnings: [base]
  a spec:
    after: { specs/post.spec.yaml: null }
    mutated: *band
    warnings: [base]
  a claim, which reads every fact to learn which cases are valid:
    before: { specs/b.spec.yaml: "tests: [{ for-all: { '*C': Car }, holds: ((the seats of *C) > 1) }]" }
    after: { specs/b.spec.yaml: null }
    mutated: [the seats of every Car, the owner of *Mine, the limit of *Post]
    warnings: [base]
  one that checked what its setup had worked out:
    before: { specs/b.spec.yaml: "setup: (forall (the seats of (a Car)) (*A has (n (It))))\ntests: [{ query: (the n of *A), expect: 5 }]" }
    after: { specs/b.spec.yaml: null }
    mutated: [the seats of every Car]
    warnings: [base]
  the only spec of a KB:
    before: { specs/b.spec.yaml: "kb: ../drafts\ntests: [{ query: (the hulls of (a Boat)), expect: 1 }]" }
    after: { specs/b.spec.yaml: null }
    mutated: [the hulls of every Boat]
    warnings: [not-loaded, base]
  one whose twin tests another KB:
    before:
      twin.km: (every Car has (wheels ((2 + 2))))
      specs/b.spec.yaml: "kb: ../twin.km\ntests: [{ query: (the wheels of (a Car)), expect: 4 }]"
    after: { specs/car.spec.yaml: ['- { name: wheels', '# { name: wheels'] }
    mutated: *wheels
    warnings: [base]
  a form of a .km suite:
    before: { specs/a.test.km: ((the seats of (a Car)) = 5) (1 = 1) }
    after: { specs/a.test.km: (1 = 1) }
    mutated: [the seats of every Car]
    warnings: [base]
  a .km suite that now fails quietly:
    before: { specs/a.test.km: ((the seats of (a Car)) = 5) }
    after: { specs/a.test.km: (fail-quietly) ((the seats of (a Car)) = 5) }
    mutated: [the seats of every Car]
    warnings: [base]
  a test case in the KB:
    before:
      specs/b.spec.yaml: 'test-cases: true'
      kb/cases.km: "(Check has (test-case ('(((the seats of (a Car)) = 5)))))"
    after: { kb/cases.km: ['= 5', '> 0'] }
    mutated: [the seats of every Car]
    warnings: [base]

tests that are not lost:
  a spec that is moved:
    after: { specs/mail/a.spec.yaml: { from: specs/post.spec.yaml } }
    mutated: []
  a test that is renamed, laid out anew and put in another spec:
    after:
      specs/car.spec.yaml: ['- { name: wheels', '# { name: wheels']
      specs/b.spec.yaml: "tests:\n  - name: four\n    locked: true\n    query: (the wheels   of (a Car)) ; all\n    expect: [4]"
    mutated: []
  one that goes to a spec outside the run:
    after:
      specs/car.spec.yaml: ['- { name: wheels', '# { name: wheels']
      specs/b.spec.yaml: 'tests: [{ query: (the wheels of (a Car)), expect: 4 }]'
    paths: [specs/car.spec.yaml]
    mutated: []
  one that gains a check and a step:
    after: { specs/car.spec.yaml: ['query: (the wheels of (a Car)), expect: 4', 'steps: [{ query: (the wheels of (a Car)), expect: 4, count: 1 }, { query: 1, expect: 1 }]'] }
    mutated: []
  a row that becomes a test:
    after:
      specs/post.spec.yaml: ["    - { weight: 21, band: '*Heavy' }", '- { query: (the band of (a Parcel with (weight (21)))), expect: (*Heavy) }']
    mutated: []
  one that was skipped already:
    before: { specs/car.spec.yaml: ['name: wheels', 'skip: true'] }
    after: { specs/car.spec.yaml: ['- { skip', '# { skip'] }
    mutated: []
  a .km suite with a new form and a new heading:
    before: { specs/a.test.km: (print "a") ((the seats of (a Car)) = 5) }
    after: { specs/a.test.km: (print "b") (1 = 1) ((the seats of (a Car)) = 5) }
    mutated: []

# Each case is a repository. `commits` goes from a subject to the files that it writes, oldest first, and null deletes one.
# `listed` is what history says, newest first, and `oldest` where it stops. The KB is the folder kb, unless `kb` says otherwise.

- name: only the lines that the answer depends on are causes
  ask: [(the size of (a Van))]
  commits:
    start:
      kb/a.km: |
        (Van has (superclasses (Car)))
        (every Car has
          (color (*Red))
          (size (1)))
      kb/b.km: (every Boat has (size (7)))
    resize:
      kb/a.km: |
        (Van has (superclasses (Car)))
        (every Car has
          (color (*Blue))
          (size (2)))
      kb/b.km: (every Boat has (size (8)))
    boats: { kb/b.km: (every Boat has (size (9))) }
  listed: ['resize: (1) to (2) by changed kb/a.km:4']
  oldest: 'start: (1), new-kb'

- name: an edit that the question met, and that made no difference to it, is no cause
  ask: [(the size of *Mine)]
  commits:
    start:
      kb/a.km: |
        (Van has (superclasses (Car)))
        (*Mine has (instance-of (Van)))
        (every Car has (size (1)))
    resize:
      kb/a.km: |
        (Van has (superclasses (Car Product)))
        (*Mine has (instance-of (Van)))
        (every Car has (size (2)))
        (a Partition with (members (Van Truck)))
  listed: ['resize: (1) to (2) by changed kb/a.km:3']
  oldest: 'start: (1), new-kb'

- name: a class that comes to be has the causes that its answer needs
  ask: [(the size of (a Van))]
  commits:
    start: { kb/a.km: (every Car has (size (1))) }
    vans:
      kb/a.km: |
        (every Car has (size (2)))
        (Van has (superclasses (Car)))
        (every Van has (color (*Red)))
  listed: ['vans: NIL to (2) by changed kb/a.km:1, added kb/a.km:2']
  oldest: 'start: NIL, new-kb'

- name: a change that is taken back is listed twice
  ask: [(the size of (a Car))]
  commits:
    start: { kb/a.km: (every Car has (size (1))) }
    up: { kb/a.km: (every Car has (size (2))) }
    down: { kb/a.km: (every Car has (size (1))) }
  listed: ['down: (2) to (1) by changed kb/a.km:1', 'up: (1) to (2) by changed kb/a.km:1']
  oldest: 'start: (1), new-kb'

- name: the numbers of instances and the order of a set are no change
  ask: [(the parts of (a Car))]
  commits:
    start: { kb/b.km: (every Car has (parts ((a Engine) (a Wheel)))) }
    renumber: { kb/a.km: (a Boat) (a Boat) }
    reorder: { kb/b.km: (every Car has (parts ((a Wheel) (a Engine)))) }
  listed: []
  oldest: 'start: (_Engine1 _Wheel1), new-kb'

- name: an error is an answer
  ask: [(the total of (a Car))]
  commits:
    start: { kb/a.km: (every Car has (total ((1 + 1)))) }
    clash: { kb/b.km: (every Car has (total ((<> 2)))) }
    mend: { kb/b.km: (every Car has (total ((<> 3)))) }
  listed: ['mend: error: constraint to (2) by changed kb/b.km:1', 'clash: (2) to error: constraint by added kb/b.km:1']
  oldest: 'start: (2), new-kb'

- name: a new subclass in a new file, and that file deleted
  ask: [(the all-subclasses of Vehicle)]
  commits:
    start: { kb/car.km: (Car has (superclasses (Vehicle))), kb/z.km: (Cat has (superclasses (Animal))) }
    vans: { kb/a-van.km: (Van has (superclasses (Car))), kb/dog.km: (Dog has (superclasses (Animal))) }
    no vans: { kb/a-van.km: null }
  listed: ['no vans: (Car Van) to (Car) by removed kb/a-van.km:1', 'vans: (Car) to (Car Van) by added kb/a-van.km:1']
  oldest: 'start: (Car), new-kb'

- name: a fact that is written elsewhere, by its inverse
  ask: [(the owner-of of *Ann)]
  commits:
    start: { kb/a.km: (*Car has (size (1))), kb/b.km: (*Ann has (age (30))) }
    sell: { kb/a.km: "(*Car has (size (2))\n  (owner (*Ann)))" }
  listed: ['sell: NIL to (*Car) by added kb/a.km:2']
  oldest: 'start: NIL, new-kb'

- name: an edit that only a later file reads, while it loads
  ask: [(the instance-of of *Tom)]
  commits:
    start:
      kb/a.km: (*Limits has (big (2)))
      kb/b.km: (*Tom has (instance-of (Cat))) (if ((the big of *Limits) > 2) then (*Tom has (instance-of (Pet))))
    raise: { kb/a.km: (*Limits has (big (3))) }
  listed: ['raise: (Cat) to (Cat Pet) by changed kb/a.km:1']
  oldest: 'start: (Cat), new-kb'

- name: a rename that changes the order of loading, and one that does not
  ask: [(the size of *Car)]
  commits:
    start: { kb/b.km: (*Car now-has (size (1))), kb/c.km: (*Car now-has (size (2))) }
    harmless: { kb/c.km: null, kb/d.km: (*Car now-has (size (2))) }
    reorder: { kb/d.km: null, kb/a.km: (*Car now-has (size (2))) }
  listed: ['reorder: (2) to (1) by moved kb/a.km:1']
  oldest: 'start: (2), new-kb'

- name: a file that only load-kb reaches, and one that comes to hide it
  ask: [(the size of (a Car))]
  kb: [kb/main.km]
  commits:
    start: { kb/main.km: (load-kb "cars.txt"), kb/cars.txt: (every Car has (size (1))) }
    edit: { kb/cars.txt: (every Car has (size (2))) }
    hide: { cars.txt: (every Car has (size (3))) }
  listed: ['hide: (2) to (3) by changed cars.txt:1', 'edit: (1) to (2) by changed kb/cars.txt:1']
  oldest: 'start: (1), new-kb'

- name: a file that the question itself loads
  ask: [(load-kb "extra.km"), (the size of (a Car))]
  commits:
    start: { kb/a.km: (Car has (superclasses (Thing))), extra.km: (every Car has (size (1))) }
    edit: { extra.km: (every Car has (size (2))) }
  listed: ['edit: (1) to (2) by changed extra.km:1']
  oldest: 'start: (1), new-kb'

- name: a function in a Lisp file
  ask: [(the size of (a Car))]
  kb: [lib.lisp, kb]
  commits:
    start: { lib.lisp: "(defun other () 1)\n(defun size () 1)", kb/a.km: "(every Car has (size (#'(LAMBDA () (LIST (SIZE))))))" }
    other: { lib.lisp: "(defun other () 2)\n(defun size () 1)" }
    both: { lib.lisp: "(defun other () 3)\n(defun size () 3)" }
  listed: ['both: (1) to (3) by changed lib.lisp:2']
  oldest: 'start: (1), new-kb'

- name: each commit has the KB that its own project file lists, or else the next one's
  ask: [(the size of (a Car))]
  kb: []
  commits:
    start: { old/a.km: (every Car has (size (1))), new/a.km: (every Car has (size (2))) }
    project: { km-test.yaml: 'kb: old' }
    slip: { km-test.yaml: 'kb: [old, nowhere]' }
    garbled: { km-test.yaml: 'kb: [' }
    mend: { km-test.yaml: 'kb: old' }
    switch: { km-test.yaml: 'kb: new' }
  listed:
    - 'switch: (1) to (2) by changed new/a.km:1'
    - 'garbled: invalid-project in km-test.yaml'
    - 'slip: file in km-test.yaml'
  oldest: 'start: (1), new-kb'

- name: the commits before the KB are not listed, nor the one that adds it
  ask: [(the size of (a Car))]
  commits:
    readme: { README.md: Cars. }
    more: { README.md: All about cars. }
    start: { kb/a.km: (every Car has (size (1))) }
  listed: []
  oldest: 'start: (1), new-kb'
  total: 1

- name: a KB that was deleted for a while
  ask: [(the size of (a Car))]
  commits:
    start: { kb/a.km: (every Car has (size (1))) }
    delete: { kb/a.km: null }
    restore: { kb/a.km: (every Car has (size (2))) }
  listed: ['restore or delete: (1) to (2) by changed kb/a.km:1', 'delete: file']
  oldest: 'start: (1), new-kb'

- name: a KB's folder is followed to its older name, with the files that it had then
  ask: [(the size of (a Car))]
  kb: [kb, '!kb/draft.km']
  commits:
    start: { src/a.km: (every Car has (size (1))), src/b.km: (every Car has (size (5))), src/draft.km: (oops }
    prune: { src/b.km: null }
    move: { src/a.km: null, src/draft.km: null, kb/a.km: (every Car has (size (1))), kb/draft.km: (oops }
  listed: ['prune: (1 5) to (1) by removed src/b.km:1']
  oldest: 'start: (1 5), new-kb'

- name: so is a file
  ask: [(the size of (a Car))]
  kb: [cars.km]
  commits:
    start: { autos.km: (every Car has (size (1))) }
    edit: { autos.km: (every Car has (size (2))) }
    move: { autos.km: null, cars.km: (every Car has (size (2))) }
  listed: ['edit: (1) to (2) by changed autos.km:1']
  oldest: 'start: (1), new-kb'

- name: a change during a broken stretch is not pinned on one commit
  ask: [(the size of (a Car))]
  commits:
    start: { kb/a.km: (every Car has (size (1))), kb/b.km: (Boat has (size (1))) }
    break: { kb/b.km: (Boat has (size (1)) }
    resize: { kb/a.km: (every Car has (size (2))) }
    readme: { README.md: Cars. }
    mend: { kb/b.km: (Boat has (size (2))) }
  listed:
    - 'mend or readme or resize or break: (1) to (2) by changed kb/a.km:1'
    - 'readme: syntax in kb/b.km'
    - 'resize: syntax in kb/b.km'
    - 'break: syntax in kb/b.km'
  oldest: 'start: (1), new-kb'

- name: the newest and the oldest commits do not load
  ask: [(the size of (a Car))]
  commits:
    start: { kb/a.km: (every Car has (size 1)) }
    mend: { kb/a.km: (every Car has (size (1))) }
    break: { kb/b.km: ( }
  listed: ['break: syntax in kb/b.km', 'start: malformed in kb/a.km']
  oldest: 'mend: (1), does-not-load'

- name: the commit of --since gives the first answer, and is not listed
  ask: [(the size of (a Car))]
  since: HEAD~1
  commits: &three
    one: { kb/a.km: (every Car has (size (1))) }
    two: { kb/a.km: (every Car has (size (2))) }
    three: { kb/a.km: (every Car has (size (3))) }
  listed: ['three: (2) to (3) by changed kb/a.km:1']
  oldest: 'two: (2), since'
  total: 1

- name: nothing has happened since HEAD
  ask: [(the size of (a Car))]
  since: HEAD
  commits: *three
  listed: []
  oldest: 'three: (3), since'
  total: 0

- name: if the commit of --since does not load, the next one is not taken for the origin
  ask: [(the size of (a Car))]
  since: HEAD~1
  commits:
    start: { kb/a.km: (every Car has (size (1))) }
    break: { kb/a.km: (every Car has (size (2)) }
    mend: { kb/a.km: (every Car has (size (2))) }
  listed: []
  oldest: 'mend: (2), does-not-load'
  total: 1

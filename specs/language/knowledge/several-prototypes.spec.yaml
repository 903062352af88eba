# Answers recorded from the original KM 2.5.45.
tests:
  - name: the values of a later prototype come first
    steps:
      - query: (a-prototype Picnic)
        expect: '(_ProtoPicnic1 #|"a Picnic"|#)'
      - query: ((the Picnic) has (items ((a Rug))))
        expect: '(_ProtoPicnic1 #|"a Picnic"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (a-prototype Picnic)
        expect: '(_ProtoPicnic3 #|"a Picnic"|#)'
      - query: ((the Picnic) has (items ((a Flask))))
        expect: '(_ProtoPicnic3 #|"a Picnic"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (the first of (the items of (a Picnic)))
        expect: (_Flask7)
  - name: so do those of a later prototype in the saved form
    steps:
      - query: (_Old has (instance-of (Picnic)) (prototype-of (Picnic)) (prototype-scope (Picnic)) (prototype-participants (_Old)) (items (*Rug)))
        expect: '(_Old #|"a Picnic"|#)'
      - query: (_New has (instance-of (Picnic)) (prototype-of (Picnic)) (prototype-scope (Picnic)) (prototype-participants (_New)) (items (*Flask)))
        expect: '(_New #|"a Picnic"|#)'
      - query: (the seq of (the items of (a Picnic)))
        expect: ((:seq *Flask *Rug))
  - name: a definition over Thing meets three prototypes of one class
    steps:
      - query: (every Wet-Thing has-definition (instance-of (Thing)) (weather (*Rain)))
        expect: (Wet-Thing)
      - query: (a-prototype Picnic with (weather (*Sun)))
        expect: '(_ProtoPicnic1 #|"a Picnic"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (a-prototype Picnic)
        expect: '(_ProtoPicnic2 #|"a Picnic"|#)'
      - query: ((the Picnic) has (items ((a Rug))))
        expect: '(_ProtoPicnic2 #|"a Picnic"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (a-prototype Picnic)
        expect: '(_ProtoPicnic5 #|"a Picnic"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (*Outing has (instance-of (Picnic)))
        expect: (*Outing)
      - query: (the items of *Outing)
        expect: (_Rug7)
  - name: loading a prototype again does not double its values
    steps:
      - query: (a-prototype Picnic)
        expect: '(_ProtoPicnic1 #|"a Picnic"|#)'
      - query: ((the Picnic) has (items ((a Rug))))
        expect: '(_ProtoPicnic1 #|"a Picnic"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (a-prototype Picnic)
        expect: '(_ProtoPicnic3 #|"a Picnic"|#)'
      - query: ((the Picnic) has (items ((a Rug))))
        expect: '(_ProtoPicnic3 #|"a Picnic"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (the items of (a Picnic))
        expect: (_Rug7)
  - name: a participant that was deleted is not copied
    steps:
      - query: (a-prototype Picnic)
        expect: '(_ProtoPicnic1 #|"a Picnic"|#)'
      - query: ((the Picnic) has (items ((a Rug) (a Flask))))
        expect: '(_ProtoPicnic1 #|"a Picnic"|#)'
      - query: (delete (the Flask))
        expect: (t)
      - query: (end-prototype)
        expect: (t)
      - query: (the items of (a Picnic))
        expect: (_Rug6)
  - name: a prototype may hold another of its own class
    steps:
      - query: (a-prototype Doll)
        expect: '(_ProtoDoll1 #|"a Doll"|#)'
      - query: ((the Doll) has (holds ((a Doll))))
        expect: '(_ProtoDoll1 #|"a Doll"|#)'
      - query: (end-prototype)
        expect: (t)
      - query: (the holds of (the holds of (the holds of (a Doll))))
        expect: (_Doll9)
  - name: undo leaves prototype mode
    steps:
      - query: (start-logging)
        expect: (T)
      - query: (a-prototype Picnic)
        expect: '(_ProtoPicnic1 #|"a Picnic"|#)'
      - query: (undo)
        expect: (t)
      - query: (a Rug)
        expect: (_Rug1)
      - query: (a-prototype Picnic)
        expect: '(_ProtoPicnic2 #|"a Picnic"|#)'
  - name: restore-kb goes back into prototype mode
    steps:
      - query: (a-prototype Picnic)
        expect: '(_ProtoPicnic1 #|"a Picnic"|#)'
      - query: (store-kb)
        expect: (t)
      - query: (end-prototype)
        expect: (t)
      - query: (restore-kb)
        expect: (t)
      - query: (a Rug)
        expect: '(_ProtoRug2 #|"a Rug"|#)'
      - query: (the number of (the prototype-participants of (the prototypes of Picnic)))
        expect: (2)

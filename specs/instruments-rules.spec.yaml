# Each test pins an answer that some slip in the KB would change. km-test mutate --save adds more.
kb:
  - ../fixtures/instruments/families.km
  - ../fixtures/instruments/slots.km
  - ../fixtures/instruments/strings.km
  - ../fixtures/instruments/winds.km

tests:
  - name: the instance-of of *Families
    query: (the instance-of of *Families)
    expect: (Partition)
  - name: the members of *Families
    query: (the members of *Families)
    expect: (Stringed Wind)
  - name: the instance-of of $slot
    query: (the instance-of of $slot)
    expect: (Slot)
    each:
      - { slot: parts }
      - { slot: strings }
      - { slot: played-with }
      - { slot: material }
      - { slot: pitch }
      - { slot: section }
      - { slot: scale-length }
      - { slot: octave-position }
  - name: the cardinality of parts
    query: (the cardinality of parts)
    expect: (1-to-N)
  - name: the cardinality of $slot
    steps:
      - do: (*Thing has ($slot ($one $other)))
      - query: (the $slot of *Thing)
        error: unification
    each:
      - { slot: material, one: '*Material-1', other: '*Material-2' }
      - { slot: pitch, one: '*Pitch-1', other: '*Pitch-2' }
      - { slot: section, one: '*Section-1', other: '*Section-2' }
      - { slot: scale-length, one: '*Scale-length-1', other: '*Scale-length-2' }
      - { slot: octave-position, one: '*Octave-position-1', other: '*Octave-position-2' }
  - name: the cardinality of $slot (2)
    steps:
      - do: (*Thing has ($slot ($value)))
      - do: (*Another has ($slot ($value)))
      - query: (the $inverse of $value)
        expect: (*Another *Thing)
    each:
      - { slot: material, value: '*Material', inverse: material-of }
      - { slot: pitch, value: '*Pitch', inverse: pitch-of }
      - { slot: section, value: '*Section', inverse: section-of }
      - { slot: scale-length, value: '*Scale-length', inverse: scale-length-of }
      - { slot: octave-position, value: '*Octave-position', inverse: octave-position-of }
  - name: the subclasses of Part
    query: (the subclasses of Part)
    expect: (Body Bridge Endpin Fretboard Mouthpiece Neck Reed Slide Tube Valve Wire)
  - name: the subclasses of Implement
    query: (the subclasses of Implement)
    expect: (Bow Plectrum)
  - name: the superclasses of $class
    query: (the superclasses of $class)
    expect: $superclass
    each:
      - { class: Stringed, superclass: Instrument }
      - { class: Bowed, superclass: Stringed }
      - { class: Violin, superclass: Bowed }
      - { class: Viola, superclass: Bowed }
      - { class: Mandolin, superclass: Plucked }
      - { class: Wind, superclass: Instrument }
      - { class: Reed-Instrument, superclass: Wind }
      - { class: Clarinet, superclass: Reed-Instrument }
      - { class: Saxophone, superclass: Reed-Instrument }
      - { class: Trombone, superclass: Brass-Instrument }
  - name: the voice of every Stringed
    query: (the voice of (a Ukulele))
    expect: (_Wire1 _Wire2 _Wire3 _Wire4)
  - name: the parts of every Stringed
    query: (the parts of (a Stringed))
    expect: (_Body1 _Bridge1 _Neck1)
  - name: the parts of every Bowed
    query: (the material of (the parts of (a Bowed)))
    expect: (*Maple *Spruce)
  - name: the parts of every Bowed (2)
    query: (forall (the parts of (a Bowed)) (:seq It (the material of It)))
    expect: ((:seq _Body1 *Spruce) (:seq _Bridge1 *Maple) (:seq _Neck1 NIL))
  - name: the section of every Bowed
    query: (the section of (a Bowed))
    expect: (*Strings)
  - name: the scale-length of every $class
    query: (the scale-length of (a $class))
    expect: $length
    each:
      - { class: Violin, length: 32.5 }
      - { class: Viola, length: 37.5 }
      - { class: Ukulele, length: 34.5 }
      - { class: Mandolin, length: 35.2 }
  - name: the strings of every Violin
    query: (the strings of (a Violin))
    expect: (_Wire1 _Wire2 _Wire3 _Wire4)
  - name: the strings of every Viola
    query: (the pitch of (the Wire strings of (a Viola)))
    expect: (*A4 *C3 *D4 *G3)
  - name: the parts of every Cello
    query: (the parts of (a Cello))
    expect: (_Body1 _Bridge1 _Endpin1 _Neck1 _Wire1 _Wire2 _Wire3 _Wire4)
  - name: the parts of every Cello (2)
    query: (the strings of (a Cello))
    expect: (_Wire1 _Wire2 _Wire3 _Wire4)
  - name: the strings of every Cello
    query: (the pitch of (the Wire strings of (a Cello)))
    expect: (*A3 *C2 *D3 *G2)
  - name: the strings of every Ukulele
    query: (the strings of (a Ukulele))
    expect: (_Wire1 _Wire2 _Wire3 _Wire4)
  - name: the strings of every Ukulele (2)
    query: (the pitch of (the Wire strings of (a Ukulele)))
    expect: (*A4 *C4 *E4 *G4)
  - name: the played-with of every Mandolin
    query: (the played-with of (a Mandolin))
    expect: (_Plectrum1)
  - name: the parts of every Wind
    query: (the parts of (a Wind))
    expect: (_Mouthpiece1 _Tube1)
  - name: the played-with of every Wind
    query: (the played-with of (a Wind))
    expect: (*Breath)
  - name: the parts of every Reed-Instrument
    query: (the material of (the Reed parts of (a Reed-Instrument)))
    expect: (*Cane)
  - name: the parts of every Clarinet
    query: (forall (the parts of (a Clarinet with (instance-of (Violin)))) (:seq It (the material of It)))
    expect: ((:seq _Body1 *Spruce) (:seq _Bridge1 *Maple) (:seq _Mouthpiece1 NIL) (:seq _Neck1 NIL) (:seq _Reed1 *Cane) (:seq _Tube1 *Blackwood) (:seq _Wire1 NIL) (:seq _Wire2 NIL) (:seq _Wire3 NIL) (:seq _Wire4 NIL))
  - name: the parts of every Saxophone
    query: (forall (the parts of (a Saxophone with (instance-of (Violin)))) (:seq It (the material of It)))
    expect: ((:seq _Body1 *Spruce) (:seq _Bridge1 *Maple) (:seq _Mouthpiece1 NIL) (:seq _Neck1 NIL) (:seq _Reed1 *Cane) (:seq _Tube1 *Brass) (:seq _Wire1 NIL) (:seq _Wire2 NIL) (:seq _Wire3 NIL) (:seq _Wire4 NIL))
  - name: the parts of every Brass-Instrument
    query: (the material of (the parts of (a Brass-Instrument)))
    expect: (*Brass)
  - name: the parts of every Brass-Instrument (2)
    query: (forall (the parts of (a Trumpet)) (:seq It (the material of It)))
    expect: ((:seq _Mouthpiece1 NIL) (:seq _Tube1 *Brass) (:seq _Valve1 NIL) (:seq _Valve2 NIL) (:seq _Valve3 NIL))
  - name: the voice of every Brass-Instrument
    query: (the voice of (a Brass-Instrument))
    expect: (*Lips)
  - name: the section of every Brass-Instrument
    query: (the section of (a Brass-Instrument))
    expect: (*Brass-Section)
  - name: the parts of every Trombone
    query: (the parts of (a Trombone))
    expect: (_Mouthpiece1 _Slide1 _Tube1)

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
  - name: the instance-of of parts
    query: (the instance-of of parts)
    expect: (Slot)
  - name: the cardinality of parts
    query: (the cardinality of parts)
    expect: (1-to-N)
  - name: the instance-of of strings
    query: (the instance-of of strings)
    expect: (Slot)
  - name: the instance-of of played-with
    query: (the instance-of of played-with)
    expect: (Slot)
  - name: the instance-of of material
    query: (the instance-of of material)
    expect: (Slot)
  - name: the cardinality of material
    steps:
      - do: (*Thing has (material (*Material-1 *Material-2)))
      - query: (the material of *Thing)
        error: unification
  - name: the cardinality of material (2)
    steps:
      - do: (*Thing has (material (*Material)))
      - do: (*Another has (material (*Material)))
      - query: (the material-of of *Material)
        expect: (*Another *Thing)
  - name: the instance-of of pitch
    query: (the instance-of of pitch)
    expect: (Slot)
  - name: the cardinality of pitch
    steps:
      - do: (*Thing has (pitch (*Pitch-1 *Pitch-2)))
      - query: (the pitch of *Thing)
        error: unification
  - name: the cardinality of pitch (2)
    steps:
      - do: (*Thing has (pitch (*Pitch)))
      - do: (*Another has (pitch (*Pitch)))
      - query: (the pitch-of of *Pitch)
        expect: (*Another *Thing)
  - name: the instance-of of section
    query: (the instance-of of section)
    expect: (Slot)
  - name: the cardinality of section
    steps:
      - do: (*Thing has (section (*Section-1 *Section-2)))
      - query: (the section of *Thing)
        error: unification
  - name: the cardinality of section (2)
    steps:
      - do: (*Thing has (section (*Section)))
      - do: (*Another has (section (*Section)))
      - query: (the section-of of *Section)
        expect: (*Another *Thing)
  - name: the instance-of of scale-length
    query: (the instance-of of scale-length)
    expect: (Slot)
  - name: the cardinality of scale-length
    steps:
      - do: (*Thing has (scale-length (*Scale-length-1 *Scale-length-2)))
      - query: (the scale-length of *Thing)
        error: unification
  - name: the cardinality of scale-length (2)
    steps:
      - do: (*Thing has (scale-length (*Scale-length)))
      - do: (*Another has (scale-length (*Scale-length)))
      - query: (the scale-length-of of *Scale-length)
        expect: (*Another *Thing)
  - name: the instance-of of octave-position
    query: (the instance-of of octave-position)
    expect: (Slot)
  - name: the cardinality of octave-position
    steps:
      - do: (*Thing has (octave-position (*Octave-position-1 *Octave-position-2)))
      - query: (the octave-position of *Thing)
        error: unification
  - name: the cardinality of octave-position (2)
    steps:
      - do: (*Thing has (octave-position (*Octave-position)))
      - do: (*Another has (octave-position (*Octave-position)))
      - query: (the octave-position-of of *Octave-position)
        expect: (*Another *Thing)
  - name: the subclasses of Part
    query: (the subclasses of Part)
    expect: (Body Bridge Endpin Fretboard Mouthpiece Neck Reed Slide Tube Valve Wire)
  - name: the subclasses of Implement
    query: (the subclasses of Implement)
    expect: (Bow Plectrum)
  - name: the superclasses of Stringed
    query: (the superclasses of Stringed)
    expect: (Instrument)
  - name: the voice of every Stringed
    query: (the voice of (a Ukulele))
    expect: (_Wire1 _Wire2 _Wire3 _Wire4)
  - name: the parts of every Stringed
    query: (the parts of (a Stringed))
    expect: (_Body1 _Bridge1 _Neck1)
  - name: the superclasses of Bowed
    query: (the superclasses of Bowed)
    expect: (Stringed)
  - name: the parts of every Bowed
    query: (the material of (the parts of (a Bowed)))
    expect: (*Maple *Spruce)
  - name: the parts of every Bowed (2)
    query: (forall (the parts of (a Bowed)) (:seq It (the material of It)))
    expect: ((:seq _Body1 *Spruce) (:seq _Bridge1 *Maple) (:seq _Neck1 NIL))
  - name: the section of every Bowed
    query: (the section of (a Bowed))
    expect: (*Strings)
  - name: the superclasses of Violin
    query: (the superclasses of Violin)
    expect: (Bowed)
  - name: the scale-length of every Violin
    query: (the scale-length of (a Violin))
    expect: (32.5)
  - name: the strings of every Violin
    query: (the strings of (a Violin))
    expect: (_Wire1 _Wire2 _Wire3 _Wire4)
  - name: the superclasses of Viola
    query: (the superclasses of Viola)
    expect: (Bowed)
  - name: the scale-length of every Viola
    query: (the scale-length of (a Viola))
    expect: (37.5)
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
  - name: the scale-length of every Ukulele
    query: (the scale-length of (a Ukulele))
    expect: (34.5)
  - name: the strings of every Ukulele
    query: (the strings of (a Ukulele))
    expect: (_Wire1 _Wire2 _Wire3 _Wire4)
  - name: the strings of every Ukulele (2)
    query: (the pitch of (the Wire strings of (a Ukulele)))
    expect: (*A4 *C4 *E4 *G4)
  - name: the superclasses of Mandolin
    query: (the superclasses of Mandolin)
    expect: (Plucked)
  - name: the scale-length of every Mandolin
    query: (the scale-length of (a Mandolin))
    expect: (35.2)
  - name: the played-with of every Mandolin
    query: (the played-with of (a Mandolin))
    expect: (_Plectrum1)
  - name: the superclasses of Wind
    query: (the superclasses of Wind)
    expect: (Instrument)
  - name: the parts of every Wind
    query: (the parts of (a Wind))
    expect: (_Mouthpiece1 _Tube1)
  - name: the played-with of every Wind
    query: (the played-with of (a Wind))
    expect: (*Breath)
  - name: the superclasses of Reed-Instrument
    query: (the superclasses of Reed-Instrument)
    expect: (Wind)
  - name: the parts of every Reed-Instrument
    query: (the material of (the Reed parts of (a Reed-Instrument)))
    expect: (*Cane)
  - name: the superclasses of Clarinet
    query: (the superclasses of Clarinet)
    expect: (Reed-Instrument)
  - name: the parts of every Clarinet
    query: (forall (the parts of (a Clarinet with (instance-of (Violin)))) (:seq It (the material of It)))
    expect: ((:seq _Body1 *Spruce) (:seq _Bridge1 *Maple) (:seq _Mouthpiece1 NIL) (:seq _Neck1 NIL) (:seq _Reed1 *Cane) (:seq _Tube1 *Blackwood) (:seq _Wire1 NIL) (:seq _Wire2 NIL) (:seq _Wire3 NIL) (:seq _Wire4 NIL))
  - name: the superclasses of Saxophone
    query: (the superclasses of Saxophone)
    expect: (Reed-Instrument)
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
  - name: the superclasses of Trombone
    query: (the superclasses of Trombone)
    expect: (Brass-Instrument)
  - name: the parts of every Trombone
    query: (the parts of (a Trombone))
    expect: (_Mouthpiece1 _Slide1 _Tube1)

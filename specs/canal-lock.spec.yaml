# yaml-language-server: $schema=../schema/spec.schema.json
kb: ../fixtures/canal-lock.km
setup: (in-situation *Dawn)
# Levels are right to a centimetre.
tolerance: 0.01
tests:
  - name: a boat goes up through the lock
    timeout: 10
    steps:
      - do: |
          (do-and-next (a Open with (gate (*Bottom-Gate))))
          (do-and-next (a Pass with (gate (*Bottom-Gate)) (boat (*Kingfisher))))
          (do-and-next (a Shut with (gate (*Bottom-Gate))))
      - query: (the location of *Kingfisher)
        expect: (*Chamber)
      - do: (do-and-next (a Raise-Paddles with (gate (*Top-Gate))))
      - query: ((the height of *Kingfisher) - (the level of *Lower-Reach))
        expect: 2.4
      - do: |
          (do-and-next (a Open with (gate (*Top-Gate))))
          (do-and-next (a Pass with (gate (*Top-Gate)) (boat (*Kingfisher))))
      - query: (the location of *Kingfisher)
        expect: (*Upper-Reach)

  - name: an action changes the next situation, and leaves this one as it was
    steps:
      - query: (do (a Open with (gate (*Bottom-Gate))))
        expect: (_Situation1)
      - query: (in-situation _Situation1 (the state of *Bottom-Gate))
        expect: (*Open)
      - query: (the state of *Bottom-Gate)
        expect: (*Shut)

  - name: what an action does not touch carries over
    steps:
      - do: (do-and-next (a Raise-Paddles with (gate (*Top-Gate))))
      - query: (the level of *Chamber)
        expect: 12.4
      - query: (the height of *Kingfisher)
        expect: 10

  - name: the top gate will not open against the water
    query: (try-do (a Open with (gate (*Top-Gate))))
    expect: NIL

  - name: the chamber cannot be filled while the bottom gate is open
    steps:
      - do: (do-and-next (a Open with (gate (*Bottom-Gate))))
      - query: (try-do (a Raise-Paddles with (gate (*Top-Gate))))
        expect: NIL

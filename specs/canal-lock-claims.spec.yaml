# yaml-language-server: $schema=../schema/spec.schema.json
kb: ../fixtures/canal-lock.km
setup: (in-situation *Dawn)
tests:
  - name: the two gates are never open at once
    after: [Open, Shut, Raise-Paddles]
    holds: (not (((the state of *Top-Gate) = *Open) and ((the state of *Bottom-Gate) = *Open)))

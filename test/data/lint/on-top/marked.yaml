# A line that must have a finding says so in a KM comment.
kb: kb.km
setup: |
  (Courier has (superclasses (Driver)))
  (depot has (instance-of (Slot)))
  (*Standard has (instance-of (Policy)) (nickname ("plain")))
  ; km-test allow cannot-fail: an input under its old name must be harmless
  (*Old has (instance-of (Driver)) (milage (4)))
tests:
  - name: names that the KB or the spec has
    steps:
      - query: (the premium of (a Policy with (holder ((a Courier with (mileage (1)) (depot (*North)))))))
      - query: (the holder-of of (a Person))
      - query: (the nickname of *Standard)
      - do: (every Trainee has (premiums (1)))
      - query: (the premiums of (a Trainee))
  - name: what is merely unknown, or out of place, may be the point of a test
    steps:
      - query: (the weather of (a Sting))
      - query: (the excess of (a Driver))
      - do: (a Policy with (holder (*Nobody)) (excess (*High)))
  - name: misspelt names
    steps:
      - do: |
          (the premuim of *Standard) ; warning: undeclared-slot … Did you mean premium?
          (a Polciy) ; warning: undeclared-class … Did you mean Policy?
          (a Persen) ; warning: Did you mean Person?
          (a *Driver) ; warning: Did you mean Driver?
          (a Driver with (mileag (1))) ; warning: Did you mean mileage?
          (a Courrier) ; warning: Did you mean Courier?
          (the nicknmae of *Standard) ; warning: Did you mean nickname?
          (the cover of *Standrad) ; warning: undeclared-instance … Did you mean *Standard?
  - name: values
    steps:
      - do: |
          (a Policy with (cover (*Comprehensiv))) ; warning: Did you mean *Comprehensive?
          (a Policy with (excess ("150"))) ; warning: out-of-range … Did you mean 150?
  - name: forms
    steps:
      - do: |
          (an Policy) ; error: Write a for an
          (a Policy with (excess 150)) ; error: malformed
  - name: comments
    steps:
      - do: |
          (the holdre of *Standard) ; km-test allow undeclared-slot: its old name must give nothing
          (a Policy) ; km-test allow undeclared-class: none, warning: There is no undeclared-class to allow
  - name: a table
    steps:
      - do: |
          (a $class with (excess ($excess)) (cover $covers) $more)
          (a Policy with (cover (*Basic$n *$name)) ($slot (1)))
          ($policy $operator 4)
          (a Policy with (exces ($excess))) ; warning: Did you mean excess?
    each: []

# The inner nodes of prototypes, as written and as saved.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: a value of a part
  files:
    rules.km: |
      |(a-prototype Violin)
      -((the Violin) has (parts ((a Bow with (hair (*Horse))))))
      +((the Violin) has (parts ((a Bow with (hair (*Nylon))))))
      |(end-prototype)
  shown by:
    - (the hair of (the parts of (a Violin)))

- name: a link between two parts
  files:
    rules.km: |
      |(a-prototype Torch)
      |((the Torch) has (parts ((a Cell) (a Bulb) (a Switch))))
      -((the Cell) has (feeds ((the Switch))))
      +((the Cell) has (feeds ((the Bulb))))
      |(end-prototype)
  shown by:
    - (the instance-of of (the feeds of (the Cell parts of (a Torch))))

- name: a part three levels down
  files:
    rules.km: |
      |(a-prototype Castle)
      |((the Castle) has (parts ((a Keep))))
      |((the Keep) has (rooms ((a Chapel))))
      |((the Chapel) has (windows ((a Lancet))))
      -((the Lancet) has (panes (12)))
      +((the Lancet) has (panes (16)))
      |(end-prototype)
  shown by:
    - (the panes of (the windows of (the rooms of (the parts of (a Castle)))))

- name: a prototype with a scope
  files:
    rules.km: |
      |(a-prototype Tent with (season (*Winter)))
      -((the Tent) has (pegs ((a Snow-Stake))))
      +((the Tent) has (pegs ((a Ice-Screw))))
      |(end-prototype)
  shown by:
    - (the instance-of of (the pegs of (a Tent with (season (*Winter)))))

- name: a value of a saved prototype's inner node
  files:
    rules.km: |
      |(_Cell1 has (instance-of (Cell)) (prototype-of (Cell)) (prototype-scope (Cell))
      |  (prototype-participants (_Cell1 _Nucleus2 _Envelope3))
      |  (parts (_Nucleus2)))
      |(_Nucleus2 has (instance-of (Nucleus)) (prototype-participant-of (_Cell1)) (boundary (_Envelope3)))
      -(_Envelope3 has (instance-of (Envelope)) (prototype-participant-of (_Cell1)) (layers (2)))
      +(_Envelope3 has (instance-of (Envelope)) (prototype-participant-of (_Cell1)) (layers (1)))
  shown by:
    - (the layers of (the boundary of (the parts of (a Cell))))

- name: a saved prototype's link goes to the other of two nodes of one class
  files:
    rules.km: |
      |(_Trade1 has (instance-of (Trade)) (prototype-of (Trade)) (prototype-scope (Trade))
      |  (prototype-participants (_Trade1 _Firm2 _Firm3 _Payment4))
      |  (buyer (_Firm2)) (seller (_Firm3)) (steps (_Payment4)))
      |(_Firm2 has (instance-of (Firm)))
      |(_Firm3 has (instance-of (Firm)))
      -(_Payment4 has (instance-of (Payment)) (payer (_Firm2)))
      +(_Payment4 has (instance-of (Payment)) (payer (_Firm3)))
  shown by:
    - (*T has (instance-of (Trade)))
    - ((the payer of (the steps of *T)) = (the buyer of *T))

- name: the scope of a saved prototype
  files:
    rules.km: |
      |(Sourdough has (superclasses (Loaf)))
      |(_Loaf1 has (instance-of (Loaf)) (prototype-of (Loaf))
      -  (prototype-scope (Loaf))
      +  (prototype-scope (Sourdough))
      |  (prototype-participants (_Loaf1 _Starter2))
      |  (leaven (_Starter2)))
      |(_Starter2 has (instance-of (Starter)))
  shown by:
    - (the leaven of (a Loaf))

- name: the class of a saved prototype's inner node
  files:
    rules.km: |
      |(_Mill1 has (instance-of (Mill)) (prototype-of (Mill)) (prototype-scope (Mill))
      |  (prototype-participants (_Mill1 _Shaft2 _Drive3))
      |  (parts (_Shaft2)))
      |(_Shaft2 has (instance-of (Shaft)) (turned-by (_Drive3)))
      -(_Drive3 has (instance-of (Waterwheel)))
      +(_Drive3 has (instance-of (Sail)))
  shown by:
    - (the instance-of of (the turned-by of (the parts of (a Mill))))

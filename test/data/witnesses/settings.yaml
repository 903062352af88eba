# Settings.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: the default fluent status
  files:
    rules.km: |
      -(default-fluent-status *Inertial-Fluent)
      +(default-fluent-status *Fluent)
      |(every Tank has (capacity (40)))
  shown by:
    - (new-situation)
    - (*T has (level (5)))
    - (next-situation)
    - (the level of *T)

- name: classification is switched off
  files:
    rules.km: |
      +(disable-classification)
      |(every Minor has-definition (instance-of (Person)) (school (*Primary)))
  shown by:
    - (*P has (instance-of (Person)) (school (*Primary)))
    - (*P isa Minor)

- name: sanity checks are switched on
  files:
    rules.km: |
      +(sanity-checks)
      |(every Thermostat has (mode ((if (sanity-check ((the target of Self) < 35)) then *Heating else *Fault))))
  shown by:
    - (*T has (instance-of (Thermostat)) (target (40)))
    - (the mode of *T)

- name: the tolerance of an approximate comparison
  files:
    rules.km: |
      -(SETQ *TOLERANCE* 0.0001)
      +(SETQ *TOLERANCE* 0.01)
      |(every Gauge has (zeroed ((if ((the reading of Self) = 1.0) then *Yes else *No))))
  shown by:
    - (*G has (instance-of (Gauge)) (reading (1.005)))
    - (the zeroed of *G)

- name: prototypes are switched off
  files:
    rules.km: |
      |(a-prototype Kite)
      |((the Kite) has (parts ((a Sail))))
      |(end-prototype)
      +(SETQ *USE-PROTOTYPES* NIL)
  shown by:
    - (the parts of (a Kite))

- name: inheritance is switched off
  files:
    rules.km: |
      |(every Hive has (queen ((a Bee))))
      +(SETQ *USE-INHERITANCE* NIL)
  shown by:
    - (the queen of (a Hive))

- name: a slot is no longer cloned
  files:
    rules.km: |
      +(SETQ *UNCLONABLE-SLOTS* (CONS 'author *UNCLONABLE-SLOTS*))
      |(_Form1 has (instance-of (Form)) (prototype-of (Form)) (prototype-scope (Form)) (prototype-participants (_Form1))
      |  (pages (2)) (author ("Ida")))
  shown by:
    - (the author of (a Form))

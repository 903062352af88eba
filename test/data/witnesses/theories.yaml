# Theories.
# A line that starts with - is only in the base, and one with + only in the new version.
# The original KM 2.5.45 answers the last form of "shown by" differently in the two.

- name: a fact in a theory
  files:
    rules.km: |
      |(*Ptolemy has (instance-of (Theory)))
      -(in-theory *Ptolemy (*Sun has (orbits (*Earth))))
      +(in-theory *Ptolemy (*Sun has (orbits (*Mars))))
  shown by:
    - (see-theory *Ptolemy)
    - (the orbits of *Sun)

- name: a formula in a theory
  files:
    rules.km: |
      |(*Newton has (instance-of (Theory)))
      -(in-theory *Newton (every Body has (force (((the mass of Self) * (the acceleration of Self))))))
      +(in-theory *Newton (every Body has (force (((the mass of Self) / (the acceleration of Self))))))
  shown by:
    - (*B has (instance-of (Body)) (mass (6)) (acceleration (3)))
    - (see-theory *Newton)
    - (the force of *B)

- name: a rule moves to another theory
  files:
    rules.km: |
      |(*Scots-Law has (instance-of (Theory)))
      |(*English-Law has (instance-of (Theory)))
      -(in-theory *Scots-Law (every Jury has (size (15))))
      +(in-theory *English-Law (every Jury has (size (15))))
  shown by:
    - (see-theory *Scots-Law)
    - (the size of (a Jury))

- name: a theory is no longer made visible
  files:
    rules.km: |
      |(*Metric has (instance-of (Theory)))
      |(in-theory *Metric (every Road has (unit (*Kilometre))))
      -(see-theory *Metric)
  shown by:
    - (the unit of (a Road))

- name: a rule that needs two theories at once
  files:
    rules.km: |
      |(*Tides has (instance-of (Theory)))
      |(*Pilotage has (instance-of (Theory)))
      |(in-theory *Tides (every Harbour has (tide (*Spring))))
      |(in-theory *Pilotage
      -  (every Harbour has (entry ((if ((the tide of Self) = *Spring) then *Any-Time)))))
      +  (every Harbour has (entry ((if ((the tide of Self) = *Spring) then *High-Water)))))
  shown by:
    - (see-theory *Tides)
    - (see-theory *Pilotage)
    - (the entry of (a Harbour))

- name: a constraint in a theory
  files:
    rules.km: |
      |(*Kosher has (instance-of (Theory)))
      -(in-theory *Kosher (every Meal has (meat ((excluded-values *Pork *Rabbit)))))
      +(in-theory *Kosher (every Meal has (meat ((excluded-values *Pork)))))
  shown by:
    - (see-theory *Kosher)
    - (*M has (instance-of (Meal)) (meat (*Rabbit)))
    - (the meat of *M)

kb: claims.km
setup: (*Pat has (instance-of (Driver)) (age (40)))
tests:
  - for-all: { '*D': Driver }
    holds: ((the risk of *D) >= 1)
  - for-all: { '*P': Policy }
    holds: ((the premium of *P) >= 0) # fails: The claim is false
  - name: a bound in an assumption is met, however far off
    for-all: { '*D': Driver }
    assume: [((the age of *D) > 70000), ((the age of *D) < 70002)]
    holds: ((the risk of *D) = 1)
  - name: individuals are linked as the assumptions say
    for-all: { '*P': Policy, '*D': Driver, '*F': Fleet }
    assume: [((the holder of *P) = *D), ((the drivers of *F) includes *D), ((the safe-years of *D) = 0)]
    holds: (((the premium of *P) = (400 * (the risk of *D))) and ((the size of *F) > 0))
  - name: a member need not be the only one
    for-all: { '*D': Driver, '*F': Fleet }
    assume: ((the drivers of *F) includes *D)
    holds: ((the size of *F) = 1) # fails: The claim is false
  - name: two individuals that differ in one input
    for-all: { '*A': Policy, '*B': Policy }
    assume:
      - ((the safe-years of (the holder of *A)) = (the safe-years of (the holder of *B)))
      - ((the age of (the holder of *A)) = ((the age of (the holder of *B)) + 1))
    holds: ((the premium of *A) = (the premium of *B)) # fails: The claim is false
  - name: an individual inside a description has its inputs
    for-all: { '*D': Driver }
    holds: ((the premium of (a Policy with (holder (*D)))) < 800) # fails: The claim is false
  - name: an individual of a defined class meets its definition
    for-all: { '*N': Novice }
    holds: ((the excess of *N) = 500)
  - name: a class that no rule gives the slot is a counterexample
    for-all: { '*V': Vehicle }
    holds: ((the rate of *V) > 0) # fails: no-value
  - name: so is an input that nothing keeps in bounds
    for-all: { '*D': Driver }
    holds: ((the safe-years of *D) >= 0) # fails: The claim is false

  - name: a case meets the constraints of the class that is chosen for it
    for-all: { '*P': Passenger }
    holds: ((the fare of *P) > 0)

  - name: a load that the assumptions ask for is not made up
    for-all: { '*S': Shelf }
    assume: ((the load of *S) > (the capacity of *S))
    after: Stock
    holds: ((the load of *S) <= (the capacity of *S)) # fails: The claim is false
  - name: a made-up load above the capacity is no counterexample
    for-all: { '*S': Shelf }
    after: Stock
    holds: ((the load of *S) <= (the capacity of *S))
  - for-all: { '*S': Shelf }
    after: [Stock, Return]
    holds: ((the load of *S) <= (the capacity of *S)) # fails: The claim is false
  - name: an assumption is about the start, and so cannot stand in for the claim
    for-all: { '*S': Shelf }
    assume: ((the load of *S) <= (the capacity of *S))
    after: Return
    holds: ((the load of *S) <= (the capacity of *S)) # fails: were true before the last actions

  - for-all: { '*D': Driver }
    assume: [((the age of *D) > 20), ((the age of *D) < 10)]
    holds: ((the risk of *D) = 1) # fails: No case met the assumption ((the age of *D) < 10) along with the others
  - for-all: { '*D': Driver }
    assume: ((the risk of *D) = 3)
    holds: ((the risk of *D) = 1) # fails: No case met the assumption ((the risk of *D) = 3), so
  - for-all: { '*D': Driver }
    assume: [((the risk of *D) = 2), ((the age of *D) > 30)]
    holds: ((the risk of *D) = 1) # fails: No case met the assumption ((the risk of *D) = 2) along with
  - for-all: { '*D': Driver }
    assume: ((the age of *D) < 17)
    holds: ((the risk of *D) = 1) # fails: No case met the assumption ((the age of *D) < 17), so
  - for-all: { '*P': Policy }
    holds: ((the risk of *P) >= 0) # fails: The KB gives a Policy no risk. That is a slot of a Driver
  - for-all: { '*D': Driver }
    holds: (if ((the risk of *D) > 2) then ((the age of *D) = 42) else t) # fails: ((the risk of *D) > 2) was never true
  - for-all: { '*D': Driver }
    holds: (if ((the risk of *D) > 1) then ((the age of *D) < 25) else t)
  - for-all: { '*D': Driver }
    holds: ((the risk of *D) - 1) # fails: is no test
  - for-all: { '*D': Driver }
    holds: (*D has (age (30))) # fails: is no test
  - name: a slot that is declared for anything is no stray
    for-all: { '*D': Driver }
    assume: ((the serial of *D) = 7)
    holds: ((the risk of *D) >= 1)
  - for-all: { '*D': Drivr }
    holds: ((the risk of *D) = 1) # fails: Did you mean Driver?
  - for-all: { '*Pat': Driver }
    holds: ((the risk of *Pat) = 1) # fails: has *Pat already
  - for-all: { '*D': Driver }
    holds: (not (the rsik of *D)) # fails: Did you mean risk?
  - for-all: { '*D': Driver }
    holds: ((the bonus of *D) >= 1) # fails: The KB has no slot bonus
  - for-all: { '*D': Driver }
    assume: ((the age of *D) > 20)
    holds: (not (the risk of *Q)) # fails: The KB has no instance *Q
  - for-all: { '*D': Novice }
    holds: ((the licence of *D) /= *Provisonal) # fails: Did you mean *Provisional?
  - for-all: { '*S': Shelf }
    after: Driver
    holds: ((the load of *S) >= 0) # fails: Driver is no class of actions
  - for-all: { '*S': Shelf }
    after: [Stock, Scrap]
    holds: ((the load of *S) >= 0) # fails: No case could do a Scrap
  - for-all: { '*D': Driver }
    holds: (allof (allof *D where ((the risk of It) = 3)) must ((the age of It) > 99)) # fails: had no member in any case
  - for-all: { '*D': Driver }
    allow: cannot-fail
    holds: (allof (allof *D where ((the risk of It) = 3)) must ((the age of It) > 99))

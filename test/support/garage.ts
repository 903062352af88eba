export const garageKb = `(Car has (superclasses (Vehicle)))

(every Car has
  (parts ((a Engine) (a Chassis)))
  (wheel-count (4)))

(every Boat has (hull-count (1)))
`;

export const garageSpec = `kb: ../kb
tests:
  - name: parts
    query: (the parts of (a Car))
    expect: (_Chassis1 _Engine1)
  - name: wheels
    query: (the wheel-count of (a Car))
    expect: 4
`;

/** A project whose two tests pass. */
export const garage = { 'kb/car.km': garageKb, 'specs/car.spec.yaml': garageSpec };

/** Fails the test `parts`, on line 4 of the spec, through line 4 of the KB. */
export const withMotor = garageKb.replace('Engine', 'Motor');

/** A small project in which all is well: lint finds nothing, each test passes, and each rule is used. */
export const CAR_PROJECT = {
  'km-test.yaml': 'kb: kb\n',
  'kb/classes.km': `(Car has (superclasses (Thing)))
(Engine has (superclasses (Thing)))
(Motor has (superclasses (Thing)))
(engine has (instance-of (Slot)) (domain (Car)))
(wheels has (instance-of (Slot)) (domain (Car)) (range (Number)))
(nickname has (instance-of (Slot)))
(power has (instance-of (Slot)) (domain (Engine)))
`,
  'kb/rules.km': `(every Car has
  (nickname ("🚗")) (engine ((a Engine)))
  (wheels ((2 + 2))))
`,
  'specs/car.spec.yaml': `tests:
  - name: a car has four wheels
    query: (the wheels of (a Car))
    expect: (4)
  - name: a car has an engine
    steps:
      - do: (*Mine has (instance-of (Car)))
      - query: (the engine of *Mine)
        expect: (_Engine1)
  - { name: 🚗, query: (the nickname of (a Car)), expect: ("🚗") }
`,
};

export const [CLASSES, RULES, SPEC] = ['kb/classes.km', 'kb/rules.km', 'specs/car.spec.yaml'] as const;

/** The failure of the first test, as `Editor.marks` has it. */
export const WRONG_WHEELS = `mismatch ${SPEC}:3 query: (the wheels of (a Car))`;

/** The same files under each of the two line ends that editors use. */
export const LINE_ENDS = Object.entries({ LF: '\n', CRLF: '\r\n' }).map(([name, end]) => ({
  name,
  files: Object.fromEntries(Object.entries(CAR_PROJECT).map(([file, text]) => [file, text.replaceAll('\n', end)])),
}));

// KBs of any size, each of which strains one part of a reasoner. The answers follow from how they are built.
// A shape takes a size, and gives the KB's forms and a list of tests, each a list of [query, answer].

const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);
const slot = (name, properties = '') => `(${name} has (instance-of (Slot)) ${properties})`;
const kind = (name, parent = 'Thing') => `(${name} has (superclasses (${parent})))`;
const howMany = (expression, n) => [`(the number of ${expression})`, `(${n})`];

function deepTaxonomy(n) {
  const clades = upTo(n).flatMap((i) => [
    kind(`Clade${i}`, i === 1 ? 'Thing' : `Clade${i - 1}`),
    `(every Clade${i} has (traits (*Trait${i})))`,
  ]);
  return {
    kb: [slot('traits'), ...clades],
    tests: [[howMany(`(the traits of (a Clade${n}))`, n)], [howMany('(the all-subclasses of Clade1)', n - 1)]],
  };
}

function shelf(n, shelve) {
  const books = upTo(n).map((i) => `*Book${i}`);
  return {
    kb: [
      slot('books', '(inverse (shelf))'),
      slot('pages'),
      ...books.map((book, i) => `(${book} has (instance-of (Book)) (pages (${i + 1})))`),
      ...shelve(books).map((some) => `(*Shelf has (books (${some.join('\n  ')})))`),
    ],
    tests: [
      [
        howMany('(the books of *Shelf)', n),
        [`(the shelf of *Book${n})`, '(*Shelf)'],
        [`(allof (the books of *Shelf) where ((the pages of It) = ${n}))`, `(*Book${n})`],
      ],
    ],
  };
}

/** Two classes describe the same seats, in opposite orders. */
function setUnification(n) {
  const seats = (order, more) => order.map((i) => `(a Seat with (place (${i})) ${more})`).join('\n  ');
  return {
    kb: [
      slot('seats'),
      slot('place', '(cardinality (N-to-1))'),
      kind('Seat'),
      kind('Theatre', 'Hall'),
      `(every Hall has (seats (${seats(upTo(n), '(frame (*Iron))')})))`,
      `(every Theatre has (seats (${seats(upTo(n).reverse(), '(cover (*Velvet))')})))`,
    ],
    tests: [[howMany('(allof (the seats of (a Theatre)) where ((the frame of It) and (the cover of It)))', n)]],
  };
}

function situationChain(n) {
  const inertial = '(cardinality (N-to-1)) (fluent-status (*Inertial-Fluent))';
  return {
    kb: [
      slot('rung', inertial),
      slot('hat', inertial),
      kind('Climb', 'Event'),
      `(every Climb has
  (del-list ((:triple *Climber rung (the rung of *Climber))))
  (add-list ((:triple *Climber rung ((the rung of *Climber) + 1)))))`,
      '(*Ground has (instance-of (Situation)))',
      '(in-situation *Ground (*Climber has (rung (0)) (hat (*Helmet))))',
    ],
    tests: [
      [
        ['(in-situation *Ground)', '(*Ground)'],
        ...upTo(n).map((i) => ['((do-and-next (a Climb)) and (the rung of *Climber))', `(${i})`]),
        ['(the hat of *Climber)', '(*Helmet)'],
      ],
    ],
  };
}

/** A river of n towns, each of which has the rule. */
function river(n, rule, step) {
  const towns = upTo(n).map((i) => `(*Town${i} has (instance-of (Town)) (next (${i < n ? `*Town${i + 1}` : ''})))`);
  return { kb: [slot('next'), kind('Town'), `(every Town has ${rule})`, ...towns], tests: [[step]] };
}

function classification(n) {
  const districts = upTo(n).flatMap((i) => [
    kind(`Letter-To${i}`, 'Letter'),
    `(every Letter-To${i} has-definition (instance-of (Letter)) (postcode (*Code${i})))`,
  ]);
  const letters = upTo(n).map((i) => `(*Letter${i} has (instance-of (Letter)) (postcode (*Code${i})))`);
  return {
    kb: [slot('postcode'), kind('Letter'), ...districts, ...letters],
    tests: [[howMany('(the classes of (the all-instances of Letter))', n)]],
  };
}

/** Four facts about each star. */
function manyFacts(n) {
  const count = Math.ceil(n / 4);
  const stars = upTo(count).map(
    (i) => `(*Star${i} has (instance-of (Star)) (parsecs (${i})) (label ("S${i}")) (cluster (*Cluster${i >> 4})))`,
  );
  return {
    kb: [slot('parsecs'), slot('label'), slot('cluster', '(inverse (stars))'), kind('Star'), ...stars],
    tests: [
      [[`(the label of *Star${count})`, `("S${count}")`]],
      [howMany('(allof (the instances of Star) where ((the parsecs of It) > 1))', count - 1)],
    ],
  };
}

/** Like a real library: n classes in a bushy tree, whose parts are inherited and unified, and a test of each class. */
function library(n) {
  const parentOf = (i) => Math.floor((i + 2) / 4);
  const depthOf = (i) => (i === 0 ? 0 : 1 + depthOf(parentOf(i)));
  const devices = upTo(n).flatMap((i) => [
    kind(`Device${i}`, i === 1 ? 'Thing' : `Device${parentOf(i)}`),
    kind(`Module${i}`),
    `(every Device${i} has
  (parts ((a Case with (marks (*Mark${i}))) (a Module${i} with (housing ((the Case parts of Self)))))))`,
  ]);
  return {
    kb: [slot('parts', '(inverse (part-of))'), slot('marks'), slot('housing'), kind('Case'), ...devices],
    tests: upTo(n).map((i) => [
      howMany(`(the parts of (a Device${i}))`, depthOf(i) + 1),
      howMany(`(the marks of (the housing of (the parts of (a Device${i}))))`, depthOf(i)),
    ]),
  };
}

export const shapes = {
  'deep-taxonomy': deepTaxonomy,
  'wide-slot': (n) => shelf(n, (books) => [books]),
  'growing-slot': (n) => shelf(n, (books) => books.map((book) => [book])),
  'set-unification': setUnification,
  'situation-chain': situationChain,
  'transitive-closure': (n) =>
    river(
      n,
      '(downstream ((the next of Self) (the downstream of (the next of Self))))',
      howMany('(the downstream of *Town1)', n - 1),
    ),
  classification,
  'many-facts': manyFacts,
  'deep-recursion': (n) =>
    river(n, '(miles ((if (the next of Self) then ((the miles of (the next of Self)) + 1) else 0)))', [
      '(the miles of *Town1)',
      `(${n - 1})`,
    ]),
  library,
};

import { rmSync } from 'node:fs';
import t from 'tap';
import { runAction, type Step } from './support/action.ts';
import { Repository } from './support/repository.ts';
import type { Files } from './support/sandbox.ts';

const bike = (seats: string): Files => ({ 'kb/bike.km': `(every Bike has (seats (${seats})))\n` });
const drivers = (age: number, rest = ''): Files => ({
  'kb/driver.km': `(every Driver has (age ((constraint (TheValue >= ${age})))))\n${rest}`,
});
const SPEC = 'kb: ../kb/car.km\ntests:\n  - query: (the wheels of (a Car))\n    expect: 4\n';
const PROJECT: Files = {
  'km-test.yaml': 'kb: kb\n',
  'kb/car.km': '(every Car has (wheels (4)))\n',
  'specs/car.spec.yaml': SPEC,
  ...bike('1'),
  ...drivers(17),
};
const CHANGED = bike('2');
const ERRING = bike('(*One & *Two)');
const BROKEN = { 'kb/bike.km': '(every Bike has (seats (1))' };
const NO_PROJECT = ['km-test.yaml'];
const TEENS = '(Teen has (superclasses (Driver)))\n(Pupil has (superclasses (Teen)))\n(every Teen has (age (17)))\n';
const ageTest = (age: number, mark = ''): Files => ({
  'specs/age.spec.yaml': `tests:
  - name: too young
    ${mark}
    steps:
      - { query: (a Driver), expect: _Driver1 }
      - { query: '(the age of (_Driver1 has (age (${age}))))', error: constraint }
`,
});

const BANDS = {
  'kb/parcel.km': `(every Parcel has (band ((if ((the kilos of Self) > 5) then *Heavy
                                else (if ((the kilos of Self) > 20) then *Freight else *Light)))))\n`,
};
const flights = (bound: string): Files => ({
  'kb/flight.km': `(every Flight has\n  (seats ((constraint (TheValue ${bound} 0))))\n  (share ((100 / (the seats of Self)))))\n`,
});
const NOT_NEGATIVE = '(every Sale has (price ((constraint (TheValue >= 0)))))';
const prices = (rest: string): Files => ({
  'kb/sale.km': `(every Sale has (price ((50 - (the cut of Self)))))\n${rest}\n`,
});

interface Request {
  /** Over `PROJECT`, and less what it `lacks`. */
  readonly base?: Files;
  readonly lacks?: readonly string[];
  readonly edit?: Files;
  readonly removes?: readonly string[];
  readonly inputs?: Record<string, string>;
  readonly status: number;
  readonly says?: string | RegExp;
}

const HIDDEN = {
  base: { 'specs/sum.spec.yaml': 'tests:\n  - query: (1 + 1)\n    expect: 2\n' },
  edit: { 'specs/car.yaml': SPEC },
  removes: ['specs/car.spec.yaml'],
};
const MOVED = { ...HIDDEN, edit: { 'checks/car.spec.yaml': SPEC } };

const REQUESTS: Record<string, Request> = {
  'a changed answer passes': { edit: CHANGED, status: 0, says: /^::warning file=kb\/bike.km/m },
  'an answer that has become an error fails': { edit: ERRING, status: 1, says: /^::error file=kb\/bike.km/m },
  'so does a KB that has ceased to load': { edit: BROKEN, status: 1 },
  'another condition adds to the default': { edit: ERRING, inputs: { 'fail-on': 'not-reached' }, status: 1 },
  'none lets a new error pass': { edit: ERRING, inputs: { 'fail-on': 'none' }, status: 0 },
  'but not a load error': { edit: BROKEN, inputs: { 'fail-on': 'none' }, status: 1 },
  'none stands alone': { inputs: { 'fail-on': 'none, change' }, status: 2, says: 'none by itself' },
  'fail-on-change fails on a change': { edit: CHANGED, inputs: { 'fail-on-change': 'true' }, status: 1 },
  'strict fails on a new warning of lint': {
    edit: { 'kb/van.km': '(every Van has (parts ((a Whel))))' },
    inputs: { strict: 'true', 'fail-on': 'none' },
    status: 1,
    says: /^::error .*undeclared-class/m,
  },

  'a finding of check in an edited statement fails': {
    edit: BANDS,
    status: 1,
    says: /^::error file=kb\/parcel.km.*dead-branch/m,
  },
  'unless the base has it too': {
    base: BANDS,
    edit: { 'kb/parcel.km': `\n${BANDS['kb/parcel.km'].replace('*Light', '*Small')}` },
    status: 0,
  },
  'or the project ignores its code': { edit: { ...BANDS, 'km-test.yaml': 'kb: kb\nignore: dead-branch\n' }, status: 0 },
  'a loosened constraint that lets a zero in fails': {
    base: flights('>'),
    edit: flights('>='),
    status: 1,
    says: /^::error file=kb\/flight.km,line=2.*can-fail/m,
  },
  'a new constraint that a rule can break fails': { base: prices(''), edit: prices(NOT_NEGATIVE), status: 1 },
  'unless a test expects that error': {
    base: prices(''),
    edit: {
      ...prices(NOT_NEGATIVE),
      'specs/price.spec.yaml': 'tests:\n  - query: (the price of (a Sale with (cut (90))))\n    error: constraint\n',
    },
    status: 0,
  },

  'fail-on-change needs a KB': {
    lacks: NO_PROJECT,
    inputs: { 'fail-on-change': 'true' },
    status: 2,
    says: 'needs a KB',
  },
  'so does base': { lacks: NO_PROJECT, inputs: { base: 'HEAD^' }, status: 2, says: 'base needs a KB' },
  'none needs no KB': { lacks: NO_PROJECT, inputs: { 'fail-on': 'none' }, status: 0 },
  'fail-on needs an audit': { inputs: { audit: 'false', 'fail-on': 'change' }, status: 2, says: 'audit is false' },
  'a base that is the checkout gives way to that of the event': { edit: ERRING, inputs: { base: 'HEAD' }, status: 1 },

  'a spec that has lost its name': {
    edit: { 'specs/car.yaml': SPEC },
    removes: ['specs/car.spec.yaml'],
    status: 2,
    says: 'No tests were found',
  },
  'one of several': { ...HIDDEN, status: 2, says: 'specs/car.spec.yaml is now specs/car.yaml' },
  'also with no audit': { ...HIDDEN, inputs: { audit: 'false', paths: 'specs' }, status: 2, says: 'did not run' },
  'unless it is listed': { ...HIDDEN, inputs: { paths: 'specs\nspecs/car.yaml' }, status: 0 },
  'a spec may take another name that is found': { ...HIDDEN, edit: { 'specs/auto.spec.yml': SPEC }, status: 0 },
  'or be put away': { ...HIDDEN, edit: { 'attic/car.yaml': SPEC }, status: 0 },
  'a spec that a glob has lost': { ...HIDDEN, inputs: { paths: 'specs/*.spec.yaml' }, status: 2, says: 'did not run' },
  'a spec moved to where none is looked for': { ...MOVED, status: 2, says: 'is now checks/car.spec.yaml' },
  "or out of the project file's glob": {
    ...MOVED,
    base: { ...MOVED.base, 'km-test.yaml': 'kb: kb\nspecs: specs/*.spec.yaml\n' },
    status: 2,
    says: 'is now checks/car.spec.yaml',
  },
  'unless the project file follows it': {
    ...MOVED,
    edit: { ...MOVED.edit, 'km-test.yaml': 'kb: kb\nspecs: [specs, checks]\n' },
    status: 0,
  },
  'or the job names its own share of the specs': { ...MOVED, inputs: { paths: 'specs' }, status: 0 },
  'specs that are gone': { removes: ['specs'], status: 2, says: 'the base has specs' },
  "a project file's specs that are gone": {
    base: { 'km-test.yaml': 'kb: kb\nspecs: checks/car.yaml\n', 'checks/car.yaml': SPEC },
    lacks: ['specs'],
    edit: { 'km-test.yaml': 'kb: kb\n' },
    status: 2,
    says: 'the base has specs',
  },
  'a KB that has never had specs': { lacks: ['specs'], edit: CHANGED, status: 0, says: /^::notice .*No test ran/m },
  'a project file that is gone': { edit: ERRING, removes: NO_PROJECT, status: 2, says: 'The base lists a KB' },
  'unless the workflow wants no audit': { removes: NO_PROJECT, inputs: { audit: 'false' }, status: 0 },

  'a tighter constraint is a new error': { edit: drivers(18), status: 1 },
  'one on a new class or slot is not': {
    edit: {
      'kb/new.km': `(every Pilot has (age ((constraint (TheValue >= 21)))))
        (every Car has (doors ((possible-values 2 4))))
        (owner has (instance-of (Slot)) (cardinality (N-to-1)))`,
    },
    status: 0,
  },
  'but a new rule that errs is': {
    edit: { 'kb/new.km': '(every Van has (fee ((constraint (TheValue < 5)) (if ((the size of Self) > 3) then 9))))' },
    status: 1,
  },
  'a tighter constraint passes if a test expects the error': {
    edit: { ...drivers(18), ...ageTest(17) },
    status: 0,
    says: /^(?![\s\S]*::error)/,
  },
  'by another value too': { edit: { ...drivers(21), ...ageTest(19) }, status: 0 },
  'also if the base gave that test another error': {
    base: { 'kb/driver.km': '(every Driver has (age ((constraint (if (TheValue = 17) then (*A & *B) else t)))))\n' },
    edit: { ...drivers(18), ...ageTest(17) },
    status: 0,
  },
  'in any shard': { edit: { ...drivers(18), ...ageTest(17) }, inputs: { shard: '2/2' }, status: 0 },
  'a test of an old error accepts nothing': { edit: { ...drivers(18), ...ageTest(5) }, status: 1 },
  'nor does a skipped one': { edit: { ...drivers(18), ...ageTest(17, 'skip: true') }, status: 1 },
  'nor is the error of another edit accepted': { edit: { ...drivers(18), ...ageTest(17), ...ERRING }, status: 1 },
  'nor that of a class which the test does not name': {
    base: drivers(17, TEENS),
    edit: { ...drivers(18, TEENS), ...ageTest(17) },
    status: 1,
  },
};

for (const [name, { base, lacks = [], edit, removes = [], inputs = {}, status, says = /./ }] of Object.entries(
  REQUESTS,
)) {
  t.test(`a pull request: ${name}`, async (t) => {
    const box = new Repository(t);
    const commit = (files: Files | undefined, gone: readonly string[]): string => {
      box.write(files ?? {});
      for (const path of gone) rmSync(box.path(path), { recursive: true });
      return box.commit();
    };
    const request = { base: { sha: commit({ ...PROJECT, ...base }, lacks) }, head: { sha: commit(edit, removes) } };
    const step = runAction(t, box, inputs, { pull_request: request });
    t.match(step, { status, stdout: says });
    if (status !== 0) t.notMatch(step.summary, '✅ km-test\n');
  });
}

t.test('the tests that audit --save writes accept every new error', async (t) => {
  const kin = `${TEENS}(Cadet has (superclasses (Driver)))\n(every Cadet has (age (17)))\n`;
  const box = new Repository(t, { ...PROJECT, ...drivers(17, kin) });
  box.write(drivers(18, kin));
  box.kmTest(['audit', '--base', 'HEAD', '--save', 'specs/age.spec.yaml']);
  t.match(runAction(t, box, { base: 'HEAD' }), { status: 0, outputs: { changed: /^[1-9]/ } });
});

t.test('other events, in a checkout of depth 1', async (t) => {
  const ZEROS = '0'.repeat(40);
  const author = new Repository(t, PROJECT);
  const first = author.git('rev-parse', 'HEAD');
  const main = author.commit(CHANGED);
  author.git('switch', '--quiet', '--create', 'topic', first);
  const erring = author.commit(ERRING);
  const topic = author.commit({ README: '' });
  author.git('switch', '--quiet', '--create', 'broken');
  const broken = author.commit(BROKEN);
  author.git('switch', '--quiet', 'main');
  const origin = author.publish(t);
  const on = (ref: string, commit: string, event: object, inputs = {}): Step =>
    runAction(
      t,
      origin.checkOut(t, commit),
      inputs,
      { repository: { default_branch: 'main' }, ...event },
      { GITHUB_REF: `refs/${ref}` },
    );
  const change = { 'fail-on': 'change' };
  const newError = { status: 1, stdout: /^::error file=kb\/bike.km/m };
  const noChange = { status: 0, outputs: { changed: /^0$/ } };

  t.match(on('heads/topic', topic, { before: first }), newError, 'a push of two commits');
  t.match(on('heads/topic', topic, { before: erring }), noChange, 'a push of one');
  t.match(on('heads/topic', topic, { before: ZEROS }), newError, 'a new branch');
  t.match(
    on('heads/topic', topic, { before: ZEROS }, { base: ZEROS }),
    newError,
    'whose `before` is given as the base',
  );
  t.match(on('heads/topic', topic, { before: main, forced: true }), newError, 'a force push');
  const lost = { before: '1'.repeat(40), forced: true };
  t.match(on('heads/topic', topic, lost), newError, 'over a commit that is lost');
  t.match(on('heads/main', topic, lost), { status: 2, stdout: 'not in the checkout' }, 'to the default branch');
  t.match(on('heads/main', first, { before: ZEROS }), { status: 0, stdout: 'all of it is new' }, 'the first push');
  t.match(on('heads/main', topic, { before: ZEROS }), newError, 'with an error');
  t.match(on('tags/v1', main, { before: ZEROS }, change), { status: 1, outputs: { changed: /^1$/ } }, 'a tag');
  t.equal(on('heads/main', main, { before: first }, { ...change, base: 'main' }).status, 1, 'base: main, on main');

  t.match(on('heads/topic', topic, {}), newError, 'a run by hand, on a branch');
  const nightly = on('heads/main', main, {});
  t.match(nightly, { status: 0, stdout: /^::notice .*The KB loads/m }, 'a scheduled run');
  t.notMatch(nightly.summary, '✅');
  t.match(on('heads/main', broken, {}), newError, 'of a KB that does not load');
  for (const inputs of [change, { strict: 'true' }, { 'min-mutation-score': '50' }]) {
    t.match(on('heads/main', main, {}, inputs), { status: 2, stdout: `${Object.keys(inputs)[0]} cannot be checked` });
  }
  t.match(on('heads/main', main, {}, { base: 'main' }), { status: 2, stdout: 'nothing to compare' });
});

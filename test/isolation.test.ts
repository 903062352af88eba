import { join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { checkProperty } from './support/property.ts';
import { kbText, testText } from './support/random-km.ts';
import { specTexts } from './support/recorded-specs.ts';
import { root, Sandbox } from './support/sandbox.ts';
import { engineWith, transcript } from './support/transcript.ts';

/** The transcript of each test on an engine of its own, and on one that has run all the others. */
function aloneAndAfterOthers(kb: string, tests: readonly string[]): { alone: string[][]; after: string[][] } {
  const shared = engineWith(kb);
  const start = shared.checkpoint();
  const runOnShared = (test: string): string[] => {
    shared.rollback(start);
    return transcript(shared, test);
  };
  tests.forEach(runOnShared);
  return { alone: tests.map((test) => transcript(engineWith(kb), test)), after: tests.map(runOnShared) };
}

t.test('a random test has the same answers, output and step count alone and after others', async (t) => {
  const property = fc.property(kbText, fc.array(testText, { minLength: 4, maxLength: 8 }), (kb, tests) => {
    const { alone, after } = aloneAndAfterOthers(kb, tests);
    return JSON.stringify(alone) === JSON.stringify(after);
  });
  checkProperty(t, property, { seed: 12, runs: 300 });
});

for (const folder of ['test/data/isolation', 'specs/language/situations', 'specs/language/knowledge']) {
  t.test(`so has each test in ${folder}`, async (t) => {
    const specs = specTexts(folder);
    t.ok(specs.length > 0);
    for (const { file, setup, tests } of specs) {
      const { alone, after } = aloneAndAfterOthers(setup, tests);
      t.same(after, alone, file);
    }
  });
}

t.test('the tests that once saw one another pass', async (t) => {
  const { status, stdout } = new Sandbox(t).kmTest([join(root, 'test/data/isolation')]);
  t.equal(status, 0, 'km-test exits with 0', { stdout });
});

t.test('forms that together keep too much memory are refused, and the next suite runs', async (t) => {
  const hoards = {
    lists: `(EVAL '(PROGN (DOTIMES (I 2) (PUSH (MAKE-LIST 900000) *KEEP*)) T))`,
    instances: `(EVAL '(DOTIMES (I 30000) (KM0 '#$(a Car))))`,
  };
  for (const [name, form] of Object.entries(hoards)) {
    const sandbox = new Sandbox(t, {
      'hoard.km': `(EVAL '(DEFVAR *KEEP* NIL))\n${`${form}\n`.repeat(40)}`,
      'a.spec.yaml': 'kb: hoard.km\ntests:\n  - query: (1 + 1)\n    expect: 2\n',
      'b.spec.yaml': 'tests:\n  - query: (1 + 1)\n    expect: 2\n',
    });
    const args = ['--max-old-space-size=200', join(import.meta.dirname, 'cli.js'), '--reporter', 'json'];
    const { problems, tests } = JSON.parse(sandbox.spawn(process.execPath, args).stdout);
    t.match(problems, [{ code: 'size-limit', file: 'hoard.km', message: /more memory than is allowed/ }], name);
    t.match(tests, [{ status: 'failed' }, { status: 'passed' }], name);
  }
});

import fc from 'fast-check';
import t from 'tap';
import { DiskFiles } from '../src/kb/files/disk-files.ts';
import { type KbFiles, withTexts } from '../src/kb/files/kb-files.ts';
import { isLimit, type Reads } from '../src/km/index.ts';
import { Workspace } from '../src/workspace/workspace.ts';
import { checkProperty } from './support/property.ts';
import { lispStatement, statement, testText } from './support/random-km.ts';
import { transcript } from './support/transcript.ts';

/** Each file's statements. `part.km` is not listed: only `load-kb` reaches it. */
type Kb = Readonly<Record<string, readonly string[] | undefined>>;

const FOLDER = '/no such folder';
const KM_FILES = ['a.km', 'b.km', 'c.km', 'part.km'];

const kmLine = fc.oneof(
  { arbitrary: statement, weight: 30 },
  fc.constantFrom('(load-kb "part.km")', '(every Car has', '(Car has (size 1))'),
);
const lineOfFile = fc.oneof(
  { arbitrary: fc.tuple(fc.constantFrom(...KM_FILES), kmLine), weight: 4 },
  fc.tuple(fc.constant('0.lisp'), lispStatement),
);
const action = fc.constantFrom('add', 'add', 'replace', 'replace', 'remove', 'move', 'delete the file');
const edit = fc.record({ action, line: lineOfFile, position: fc.nat(5) });
type Edit = typeof edit extends fc.Arbitrary<infer Value> ? Value : never;

function edited(kb: Kb, { action, line: [file, text], position }: Edit): Kb {
  const lines = kb[file] ?? [];
  const at = position % Math.max(1, lines.length);
  const results = {
    add: lines.toSpliced(position, 0, text),
    replace: lines.toSpliced(at, 1, text),
    remove: lines.toSpliced(at, 1),
    move: [...lines.toSpliced(at, 1), ...lines.slice(at, at + 1)],
    'delete the file': undefined,
  };
  return { ...kb, [file]: results[action] };
}

function filesOf(kb: Kb): [files: KbFiles, paths: string[]] {
  const texts = Object.entries(kb).flatMap(([file, lines]) =>
    lines ? [[`${FOLDER}/${file}`, lines.join('\n')] as const] : [],
  );
  const listed = texts.map(([path]) => path).filter((path) => !path.endsWith('part.km'));
  return [withTexts(new DiskFiles(FOLDER), new Map(texts)), listed.sort()];
}

function run(workspace: Workspace, test: string): { seen: string; reads: Reads | undefined } {
  workspace.reset();
  const { result, reads } = workspace.track(() => transcript(workspace.engine, test));
  return { seen: result.join('\n'), reads };
}

const firstKb = fc
  .array(lineOfFile, { minLength: 4, maxLength: 16 })
  .map((lines) => lines.reduce<Kb>((kb, line) => edited(kb, { action: 'add', line, position: 99 }), {}));

t.test(
  'after any edits a workspace answers as a cold load does, and a test that they do not touch as it did',
  async (t) => {
    const count = { untouched: 0, changed: 0 };
    const edits = fc.array(edit, { minLength: 1, maxLength: 5 });
    const tests = fc.array(testText, { minLength: 4, maxLength: 8 });
    const property = fc.property(firstKb, edits, tests, (first, edits, tests) => {
      let kb = first;
      const warm = new Workspace(...filesOf(kb), { followsEdits: true });
      fc.pre(!warm.problems.some(isLimit));
      let results = tests.map((test) => run(warm, test));
      for (const each of edits) {
        kb = edited(kb, each);
        const { changes } = warm.follow(...filesOf(kb));
        const cold = new Workspace(...filesOf(kb));
        fc.pre(!cold.problems.some(isLimit));
        if (JSON.stringify(warm.problems) !== JSON.stringify(cold.problems)) throw new Error('the problems differ');
        results = tests.map((test, index) => {
          const before = results[index];
          const now = run(warm, test);
          if (now.seen !== run(cold, test).seen) throw new Error(`a cold load differs on ${test}`);
          if (now.seen !== before.seen) count.changed++;
          if (before.reads === undefined || changes.touch(before.reads)) return now;
          if (now.seen !== before.seen) throw new Error(`an untouched test went from ${before.seen} to ${now.seen}`);
          if (!changes.isEmpty) count.untouched++;
          return before;
        });
      }
    });
    const runs = checkProperty(t, property, { seed: 14, runs: 300 });
    t.ok(count.untouched > 1.7 * runs && count.changed > 0.7 * runs, 'both outcomes were put to the test', count);
  },
);

const WHAT_TOUCHES = {
  kb: {
    '0.lisp': ['(DEFUN F () (G))', '(DEFUN G () 1)', '(DEFUN H () 1)'],
    'a.km': [
      "(every Car has (size (1)) (color ((#'(LAMBDA () (LIST (F)))))))",
      '(every Van has (size (1)))',
      '(Van has (superclasses (Car)))',
    ],
  },
  tests: ['(the size of (a Car))', '(the size of (a Van))', '(the color of (a Car))'],
  edits: [
    ['a comment', 'a.km', 1, '; Vans.\n(every Van has (size (1)))', []],
    ['a rule of a subclass', 'a.km', 1, '(every Van has (size (2)))', [1]],
    ['a rule that nothing asks for', 'a.km', 1, '(every Van has (size (1)) (doors (1)))', []],
    ['a function that a rule calls through another', '0.lisp', 1, '(DEFUN G () 2)', [2]],
    ['a function that nothing calls', '0.lisp', 2, '(DEFUN H () 2)', []],
    ['a setting', '0.lisp', 2, '(SETQ *TOLERANCE* 1)', [0, 1, 2]],
  ],
} as const;

t.test('an edit touches only the tests that read it', async (t) => {
  const { kb, tests, edits } = WHAT_TOUCHES;
  for (const [name, file, position, text, expected] of edits) {
    const workspace = new Workspace(...filesOf(kb), { followsEdits: true });
    const results = tests.map((test) => run(workspace, test));
    const { changes } = workspace.follow(...filesOf(edited(kb, { action: 'replace', line: [file, text], position })));
    const touched = [...results.keys()].filter((index) => changes.touch(results[index].reads as Reads));
    t.same(touched, expected, name);
  }
});

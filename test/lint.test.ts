import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { parse } from 'yaml';
import { isLintCode, LINT_CODES } from '../src/common/codes.ts';
import { lint, lintVersion } from '../src/features/lint/index.ts';
import { DiskFiles } from '../src/kb/files/disk-files.ts';
import { withTexts } from '../src/kb/files/kb-files.ts';
import { diagnoseForm } from '../src/km/diagnose/diagnose-form.ts';
import { createEngine, type Problem, readForms, readTerm, Source } from '../src/km/index.ts';
import { checkMarks } from './support/marked-lines.ts';
import { checkProperty } from './support/property.ts';
import { root, Sandbox } from './support/sandbox.ts';

const folder = join(root, 'test/data/lint');
const files = readdirSync(folder).filter((file) => file.endsWith('.km'));

function lintText(path: string, text: string): Problem[] {
  return lintVersion(withTexts(new DiskFiles(folder), new Map([[path, text]])), [path]).problems;
}

for (const file of files) {
  t.test(`${file} gives its marked findings`, async (t) => {
    const { problems } = lint([join(folder, file)], folder);
    for (const severity of ['error', 'warning'])
      checkMarks(t, problems, readFileSync(join(folder, file), 'utf8'), severity);
    t.ok(problems.every(({ code, column, excerpt, fix }) => isLintCode(code) && column && excerpt && fix));
  });
}

t.test('a replacement, put in the place of its range, makes the problem go', async (t) => {
  const mended = new Set<string>();
  for (const path of files.map((file) => join(folder, file))) {
    const lines = readFileSync(path, 'utf8').split(/(?<=\n)/);
    const before = lint([path], folder).problems;
    for (const { code, message, line = 0, column = 0, endLine = 0, endColumn = 0, replacement } of before) {
      if (replacement === undefined) continue;
      const edit = lines[line - 1].slice(0, column - 1) + replacement + lines[endLine - 1].slice(endColumn - 1);
      const text = lines.toSpliced(line - 1, endLine - line + 1, edit).join('');
      const after = lintText(path, text);
      const count = (problems: readonly Problem[]): number =>
        problems.filter((each) => each.line === line && (each.message === message || each.code === 'syntax')).length;
      t.equal(count(after), count(before) - 1, `${code}: ${edit.trim()}`);
      mended.add(code);
    }
  }
  const ofLint = [
    'arithmetic-precedence',
    'impossible-comparison',
    'missing-step',
    'misspelt-constant',
    'needs-lisp',
    'out-of-domain',
    'out-of-range',
    'slot-as-class',
    'undeclared-class',
    'undeclared-instance',
    'undeclared-slot',
  ];
  t.same(
    ofLint.filter((code) => !mended.has(code)),
    [],
    'the data has a case of each',
  );
});

type Slip = [old: string, slip: string, code: string, replacement?: string];

t.test('a KB of real size gives no finding about types, and each slip in it gives one', async (t) => {
  const slips = parse(readFileSync(join(folder, 'slips.yaml'), 'utf8')) as Partial<Record<string, Slip[]>>;
  const layered = join(root, 'test/data/layered');
  for (const file of readdirSync(layered).filter((name) => name.endsWith('.km'))) {
    const path = join(layered, file);
    const text = readFileSync(path, 'utf8');
    // Some of these KBs declare only a few of their slots.
    const findings = (kb: string): Problem[] => lintText(path, kb).filter(({ code }) => code !== 'undeclared-slot');
    t.same(findings(text), [], file);
    for (const [old, slip, code, replacement] of slips[basename(file, '.km')] ?? []) {
      const line = text.slice(0, text.indexOf(old)).split('\n').length;
      const found = findings(text.replace(old, slip)).map((each) => [
        each.line,
        each.code,
        replacement && each.replacement,
      ]);
      t.same(found, code === 'unseen' ? [] : [[line, code, replacement]], slip);
    }
  }
});

t.test('loading gives the same errors for the forms that fail', async (t) => {
  const text = readFileSync(join(folder, 'slot-shapes.km'), 'utf8');
  checkMarks(t, createEngine().load(new Source('slot-shapes.km', text)), text, 'error');
});

t.test('a rule that is no form gets the same fix when it runs', async (t) => {
  const fixes = {
    '(an Engine)': /Write a for an/,
    '(if (1 > 2) then *A else if (2 > 1) then *B)': /Write else \(if/,
    '(the size Self)': /Add of here/,
    '(*Red *Green)': /remove one pair of parentheses/,
    '(*Red *Green *Blue)': /remove one pair of parentheses/,
  };
  for (const [rule, fix] of Object.entries(fixes)) {
    const engine = createEngine();
    t.same(engine.load(new Source('kb.km', `(every Car has\n  (parts (${rule})))`)), []);
    t.match(engine.evaluate(readTerm('(the parts of (a Car))')).error, { code: 'unknown-form', line: 2, fix });
  }
});

t.test('any form is diagnosed, with a place and a fix for each error', async (t) => {
  const words =
    'a an the of has with every if then else and && :default :triple :set It Self * color Car *Red 1 [Tag] NIL';
  const { form } = fc.letrec<{ form: string; item: string }>((recur) => ({
    item: fc.oneof({ depthSize: 'medium' }, fc.constantFrom(...words.split(' ')), recur('form')),
    form: fc.array(recur('item'), { maxLength: 5 }).map((items) => `(${items.join(' ')})`),
  }));
  const isDiagnosed = (pairs: string[], linearPaths: boolean): boolean =>
    [
      ...readForms(
        new Source(
          'kb.km',
          `(Car has ${pairs.join(' ')})\n(a Car with (color (${pairs.join(' ')})))\n${pairs[0] ?? ''}`,
        ),
        () => {},
      ),
    ]
      .flatMap((each) => diagnoseForm(each, { isSlot: ({ name }) => name === 'color', linearPaths }))
      .every(({ line, fix }) => line !== undefined && fix !== undefined);
  checkProperty(t, fc.property(fc.array(form, { maxLength: 3 }), fc.boolean(), isDiagnosed), { runs: 2000 });
});

t.test('a chain of variables that each use the last twice has few possible values', async (t) => {
  const links = Array.from({ length: 40 }, (_, n) => `(?a${n + 1} == (:set ?a${n} ?a${n}))`);
  const rule = `(every Thing has (v (((?a0 == (:set "a" "b")) and ${links.join(' and ')} and (?a40 + 3)))))`;
  t.match(new Sandbox(t, { 'a.km': rule }).kmTest(['lint', 'a.km', '--reporter', 'pretty']).stdout, /1 warning/);
});

t.test('a cycle gives the place of each link', async (t) => {
  t.match(lint([join(folder, 'cycles.km')], folder).problems[0].related, [
    { line: 5, note: 'Animal is a subclass of Dog' },
    { line: 1, note: 'Dog is a subclass of Mammal' },
    { line: 2, note: 'Mammal is a subclass of Animal' },
  ]);
});

t.test('every code is in the manual', async (t) => {
  const manual = readFileSync(join(root, 'docs/lint.md'), 'utf8');
  t.same(
    LINT_CODES.filter((code) => !manual.includes(`\`${code}\``)),
    [],
  );
});

t.test('the command', async (t) => {
  const box = new Sandbox(t, {
    'kb/main.km':
      '(load-kb "../parts.km")\n(every Car has (motor ((a Engine))) (fast ((1 above 2) (a Whel))))\n(EVAL (LOOP))',
    'parts.km': '(Engine has (superclasses (Thing)))\n(Wheel has (superclasses (Thing)))',
    'operators.lisp': "(push (list '|above| #'>) *user-defined-infix-operators*)",
    'reasonless.km': '(a Car) ; km-test allow undeclared-class',
    'bad.km': '(Car has (doors 4))',
  });
  const findings = (...args: string[]): unknown => {
    const { status, stdout } = box.kmTest(['lint', ...args, '--reporter', 'json']);
    const { problems } = JSON.parse(stdout) as { problems: Problem[] };
    return [status, ...problems.map(({ file, line, code }) => `${file}:${line} ${code}`)];
  };
  t.same(findings('kb'), [0, 'kb/main.km:2 unknown-operator', 'kb/main.km:2 undeclared-class']);
  t.same(findings('kb', '--strict'), [1, 'kb/main.km:2 unknown-operator', 'kb/main.km:2 undeclared-class']);
  t.same(findings('reasonless.km'), [0, 'reasonless.km:1 undeclared-class', 'reasonless.km:1 unused-allow']);
  t.same(findings('operators.lisp', 'kb', 'bad.km', '--ignore', 'undeclared-class'), [1, 'bad.km:1 malformed']);
  t.match(box.kmTest(['lint', 'kb', '--ignore', 'undeclared-slots']), {
    status: 2,
    stderr: /Did you mean undeclared-slot\?/,
  });
  t.match(box.kmTest(['lint', 'absent']), { status: 2, stderr: /absent/ });
});

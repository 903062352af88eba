import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import {
  builtInLispNames,
  changesBetween,
  createEngine,
  type Engine,
  kmVariables,
  readTerm,
  Source,
} from '../src/km/index.ts';
import { root, Sandbox } from './support/sandbox.ts';

t.test('docs/lisp.md names every operator and variable, and no other', async (t) => {
  const page = readFileSync(join(root, 'docs/lisp.md'), 'utf8');
  const listed = page.slice(page.indexOf('\n## Every name'));
  const names = new Set([...listed.matchAll(/`([^`]+)`/g)].map(([, name]) => name.toUpperCase()));
  const actual = [...builtInLispNames(), ...kmVariables().map(({ name }) => name)];
  t.same([...names].sort(), actual.sort());
});

t.test('what the original would refuse, or answer otherwise, is an error at its line', async (t) => {
  const text = readFileSync(join(root, 'test/data/lisp-refusals.yaml'), 'utf8');
  for (const { lisp, km = '', problems } of parse(text) as { lisp?: string; km?: string; problems: string[] }[]) {
    const engine = createEngine();
    const found = [
      ...(lisp ? engine.loadLisp(new Source('a.lisp', lisp)) : []),
      ...engine.load(new Source('a.km', km)),
    ];
    const lines = found.map(
      ({ file, line, severity, code, message }) => `${file}:${line} ${severity} ${code}: ${message}`,
    );
    t.same(
      lines.map((line, index) => line.slice(0, problems[index]?.length)),
      problems,
      lisp ?? km,
    );
  }
});

t.test('a KB may hold the name of a gensym, but no answer or output may show it', async (t) => {
  const engine = createEngine();
  t.same(engine.load(new Source('a.km', "(every Link has (serial (#'(LAMBDA () (STRING (GENSYM))))))")), []);
  const errorOf = (query: string): string | undefined => engine.evaluate(readTerm(query)).error?.code;
  t.equal(errorOf('((the serial of (a Link)) /= (the serial of (a Link)))'), undefined);
  t.equal(errorOf('(make-phrase (:seq "see" (the serial of (a Link))))'), 'unsupported');
  t.equal(errorOf("(EVAL '(PROGN (PRINT (GENSYM)) 1))"), 'unsupported');
});

t.test('a stand-in takes effect where a comment allows it', async (t) => {
  const standIn =
    '; km-test allow lisp-redefinition: the sandbox lacks it\n(defun singletonp (x) (length x))\n(defun own (x) x) ; km-test allow lisp-redefinition: idle';
  const engine = createEngine();
  t.same(
    engine.loadLisp(new Source('a.lisp', standIn)).map(({ code, line }) => `${line} ${code}`),
    ['3 unused-allow'],
  );
  t.same(engine.evaluate(readTerm("(EVAL '(SINGLETONP '(a b)))")).values, [2]);
});

const LISP = `(defvar *table* (make-hash-table :test 'string=))
(setf (gethash "a" *table*) (list (constantly 1) (complement #'null) (nth-value 1 (ignore-errors (car 1)))))
(defvar *seed* (list (random 100) (get-universal-time)))
(defconstant +one+ 1)
(defvar *broken* (car 1))
(let () (car 1) (defun broken () 1))
(defun stored-color (car) (get-vals car '|color|))
(defun count-slots (car) (length (get-slotsvals car)))
(defun plus (a b) (+ a b))
(setq *user-defined-infix-operators* \`((|plus| ,#'plus)))`;
const KM = '(*Car has (color (*Red))) (*Van has (color (*Blue)))';

function loaded(lisp: string, km: string): Engine {
  const engine = createEngine();
  engine.loadLisp(new Source('a.lisp', lisp));
  engine.load(new Source('a.km', km));
  return engine;
}

t.test('a change touches the work that reaches it through Lisp, and no other', async (t) => {
  const engine = loaded(LISP, KM);
  const before = engine.contents();
  const calls = [
    "(STORED-COLOR '*Car)",
    "(COUNT-SLOTS '*Car)",
    "(STORED-COLOR '*Van)",
    '(RANDOM 9)',
    '(CONSTANTP (QUOTE +ONE+))',
  ];
  const reads = calls.map((call) => {
    const start = engine.checkpoint();
    const work = engine.track(() => engine.evaluate(readTerm(`(#'(LAMBDA () ${call}))`)));
    engine.rollback(start);
    t.equal(work.result.error, undefined, call);
    return work.reads;
  });
  const touchedBy = (other: Engine): number[] => {
    const changes = changesBetween(before, other.contents());
    return reads.flatMap((each, index) => (changes.touch(each) ? [index] : []));
  };
  t.ok(changesBetween(before, engine.contents()).isEmpty, 'all of it was rolled back');
  t.ok(changesBetween(before, loaded(LISP, KM).contents()).isEmpty);
  t.same(touchedBy(loaded(LISP, KM.replace('*Red', '*Blue'))), [0, 1]);
  t.same(touchedBy(loaded(LISP, `${KM} (*Car has (age (3)))`)), [1]);
  t.same(touchedBy(loaded(LISP.replace('(length', '(list-length'), KM)), [1]);
  t.same(touchedBy(loaded(`${LISP} (random 2)`, KM)), [3]);
  t.same(touchedBy(loaded(LISP.replace('defconstant', 'defparameter'), KM)), [4]);
});

const PROJECT = {
  'kb/car.km': `(Car has (superclasses (Thing)) (test-case ('(((the wheels of (a Car)) = 4)))))
(every Car has (wheels (#'(LAMBDA () (WHEELS)))) (seats ((2 twice 1))))
(Van has (superclasses (Thing)) (test-case ('((the load of (a Van))))))
(every Van has (load (#'(LAMBDA () (NOWHERE (FUNCALL 'ALSO-NOWHERE))))))`,
  'tools/a-operators.lisp': "(setq *user-defined-infix-operators* (list (list '|twice| #'twice)))",
  'tools/b-wheels.lisp': `(defun wheels () (let ((count (car *counts*))) (flet ((local (x) x)) (case count ((one) 1) (t (local count))))))
(defun unused () (never-reached))`,
  'tools/c-twice.lisp': "(defun twice (a b) (when (fboundp 'hook) (hook)) (* 2 a b))",
  'tools/unused.lisp': '(error "Not for loading.")',
  'data/counts.lisp': '(defparameter *counts* (list (twice 2 1)))',
};

t.test('lint lists the Lisp that the rules can reach and nothing defines', async (t) => {
  const sandbox = new Sandbox(t, PROJECT);
  const findings = (...kb: string[]): string[] =>
    sandbox.kmTest(['lint', ...kb]).stdout.match(/\S+ warning\[needs-lisp\].*/g) ?? [];
  t.match(findings('kb'), [/car.km:2:.* WHEELS /, /car.km:4:.* NOWHERE /, /car.km:4:.* ALSO-NOWHERE /]);
  t.match(sandbox.kmTest(['lint', 'kb']).stdout, 'tools/b-wheels.lisp defines it');
  const withWheels = findings('tools/b-wheels.lisp', 'kb');
  t.match(withWheels, [/b-wheels.lisp:1:.* variable \*COUNTS\* /, / NOWHERE /, / ALSO-NOWHERE /]);
  t.equal(withWheels.length, 3);
  t.match(
    findings('tools/[a-c]*.lisp', 'data/counts.lisp', 'kb').join(),
    /^[^,]* NOWHERE [^,]*,[^,]* ALSO-NOWHERE [^,]*$/,
  );
});

t.test('init lists the Lisp that the rules need in an order that loads, and says why a todo fails', async (t) => {
  const sandbox = new Sandbox(t, PROJECT);
  const stdout = /^Added 4 Lisp files.*needed by 1 todo test: km-test lint/s;
  t.match(sandbox.kmTest(['init', 'kb', 'tools', 'data']), { status: 0, stdout });
  t.same(sandbox.read('km-test.yaml').match(/(?<=- ).*/g), [
    'tools/c-twice.lisp',
    'tools/a-operators.lisp',
    'tools/b-wheels.lisp',
    'data/counts.lisp',
    'kb',
  ]);
  t.match(
    sandbox.read('specs/kb.spec.yaml'),
    /todo:\n +- Van # kb\/car.km:3: The Lisp function NOWHERE is not defined.\n\n/,
  );
  const run = sandbox.kmTest([]);
  t.equal(run.status, 0);
  t.notMatch(run.stdout, 'skipped-lisp');
});

t.test('init asks first about the KB, and not about the few frames among its Lisp', async (t) => {
  const sandbox = new Sandbox(t, {
    'kb/car.km': "(Car has (superclasses (Thing))) (every Car has (size (#'(LAMBDA () (+ (A) (B))))))",
    'tools/a.lisp': '(defun a () 1)',
    'tools/b.lisp': '(defun b () 2)',
    'tools/widgets.km': '(Widget has (superclasses (Thing))) (every Widget has (hidden (t)))',
  });
  t.equal(sandbox.kmTest(['init', 'kb', 'tools']).status, 0);
  t.match(sandbox.read('specs/kb.spec.yaml'), /tests:\n {2}- name: a Car has size 3\n/);
});

t.test('init keeps the order of a build script among files that define the same function', async (t) => {
  const sandbox = new Sandbox(t, {
    'kb/car.km': "(Car has (superclasses (Thing))) (every Car has (size (#'(LAMBDA () (+ (A) (B) (BOTH))))))",
    'tools/a.lisp': '(defun a () 1) (defun both () 10)',
    'tools/b.lisp': '(defun b () 2) (defun both () 20)',
    'tools/system.lisp': '(defsystem tools () (:serial "b" "a"))',
  });
  t.equal(sandbox.kmTest(['init', 'kb']).status, 0);
  t.match(sandbox.kmTest(['eval', '(the size of (a Car))']).stdout, '(13)');
});

t.test('init takes the files that only fill the tables which the rules read', async (t) => {
  const sandbox = new Sandbox(t, {
    'kb/car.km': "(Car has (superclasses (Thing))) (every Car has (size (#'(LAMBDA () (TOTAL)))))",
    'tools/a-pushes.lisp': '(push 1 *sizes*)',
    'tools/b-registers.lisp': '(register 20)',
    'tools/c-property.lisp': "(setf (get 'car 'extra) 300)",
    'tools/d-unrelated.lisp': "(setf (get 'car 'color) 1) (print (total))",
    'tools/sizes.lisp': `(defvar *sizes* nil) (defun register (size) (push size *sizes*))
(defun total () (apply #'+ (get 'car 'extra 0) *sizes*))`,
  });
  t.match(sandbox.kmTest(['init', 'kb']).stdout, 'Added 4 Lisp files');
  t.match(sandbox.kmTest(['eval', '(the size of (a Car))']).stdout, '(321)');
});

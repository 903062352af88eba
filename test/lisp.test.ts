import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { Lisp } from '../src/km/lisp/lisp.ts';
import type { HostFunction, LispHost } from '../src/km/lisp/lisp-host.ts';
import {
  KmError,
  List,
  list,
  type Problem,
  printTerm,
  readForms,
  readTerm,
  Source,
  type Sym,
  sym,
  type Term,
} from '../src/km/syntax/index.ts';
import { root } from './support/sandbox.ts';

/** A host with no KB, whose `KM0` answers with its argument. */
class PlainHost implements LispHost {
  output = '';
  stepsLeft = 3_000_000;
  private depth = 0;
  private readonly variables = new Map<Sym, Term | undefined>([[sym('*TOLERANCE*'), 0]]);
  private readonly trail: (() => void)[] = [];

  step(): void {
    if (--this.stepsLeft < 0) throw new KmError('step-limit', 'No steps are left.');
  }
  enter(): void {
    if (this.depth === 200) throw new KmError('depth-limit', 'Too deep.');
    this.depth++;
  }
  leave(): void {
    this.depth--;
  }
  print(text: string): void {
    this.output += text;
  }
  variable(name: Sym): Term | undefined {
    return this.variables.get(name);
  }
  setVariable(name: Sym, value: Term | undefined): void {
    const old = this.variables.get(name);
    this.onRollback(() => this.variables.set(name, old));
    this.variables.set(name, value);
  }
  isKmVariable({ name }: Sym): boolean {
    return name === '*TOLERANCE*';
  }
  givesKbLists(): boolean {
    return false;
  }
  capture(body: () => void): string {
    const start = this.output.length;
    body();
    return this.output.slice(start);
  }
  noteRead(): void {}

  onRollback(undo: () => void): void {
    this.trail.push(undo);
  }
  hostFunction({ name }: Sym): HostFunction | undefined {
    if (name === 'KM0') return ([query]) => query;
    if (name !== 'FAILING-QUERY') return undefined;
    return () => {
      throw new KmError('arithmetic', 'The query failed.');
    };
  }
  keepingKb<T>(body: () => T): T {
    const start = this.trail.length;
    try {
      return body();
    } finally {
      for (const undo of this.trail.splice(start).reverse()) undo();
    }
  }
}

function sandbox(file = ''): {
  lisp: Lisp;
  host: PlainHost;
  problems: Problem[];
  ask: (code: string) => string;
  fail: (code: string) => Problem | undefined;
} {
  const host = new PlainHost();
  const lisp = new Lisp(host);
  const ask = (code: string): string => printTerm(lisp.evaluate(readTerm(code, { foldCase: true })));
  const fail = (code: string): Problem | undefined => {
    try {
      ask(code);
      return undefined;
    } catch (error) {
      if (error instanceof KmError) return error.toProblem();
      throw error;
    }
  };
  return { lisp, host, problems: lisp.load(new Source('helpers.lisp', file)), ask, fail };
}

// Each form is followed by what SBCL gives for it: see support/record-lisp.lisp.
const folder = join(root, 'test/data/lisp');
for (const file of readdirSync(folder)) {
  t.test(`${file} answers as in SBCL`, async (t) => {
    const source = new Source(file, readFileSync(join(folder, file), 'utf8'));
    const { lisp } = sandbox();
    for (const { term, span } of readForms(source, (problem) => t.fail(problem.message), { foldCase: true })) {
      let actual: Term;
      try {
        actual = lisp.evaluate(list([sym('FORMAT'), list([]), '~{~s~^, ~}', list([sym('MULTIPLE-VALUE-LIST'), term])]));
      } catch (error) {
        if (!(error instanceof KmError && (error.code === 'lisp' || error.code === 'arithmetic'))) throw error;
        actual = 'error';
      }
      const expected = /^ ;=> ?(.*)/.exec(source.text.slice(span.end))?.[1];
      t.equal(
        printTerm(actual, { readably: false }).replaceAll('\n', '\\n'),
        expected,
        `line ${source.locate(span.offset).line}`,
      );
    }
  });
}

t.test('what is missing is named when it is reached, and not before', async (t) => {
  const { problems, ask, fail } = sandbox(`(in-package :km)
(defun fine () 1)
(defun solve (x)
  (ignore-errors (solve-equation x)))
(defun read-table () (with-open-file (in #p"table.txt") (read in)))
(defvar *table* (read-table))
(defmethod area ((s square)) 1)
(defun justified () (format nil "~10<a~>"))
(defclass square () ())
(car 1)`);
  t.match(problems, [
    { severity: 'warning', code: 'skipped-lisp', line: 6, message: /WITH-OPEN-FILE/ },
    { severity: 'warning', code: 'skipped-lisp', line: 9, message: /DEFCLASS/ },
    { severity: 'error', code: 'skipped-lisp', line: 10 },
  ]);
  t.equal(problems.length, 3);
  t.equal(ask('(fine)'), '1');
  t.match(fail('(solve 1)'), {
    code: 'needs-lisp',
    lispName: 'SOLVE-EQUATION',
    file: 'helpers.lisp',
    line: 4,
    column: 18,
    fix: /\.lisp file.*under kb/,
  });
  t.match(fail('*table*'), { code: 'needs-lisp', lispName: 'WITH-OPEN-FILE', line: 5, message: /no files/ });
  t.match(fail('(area 1)'), { code: 'needs-lisp', lispName: 'DEFMETHOD' });
  t.match(fail('(justified)'), { code: 'needs-lisp', lispName: 'FORMAT directive ~<' });
  t.match(fail('(|list| 1)'), { code: 'lisp', fix: /Write LIST/ });
  t.match(fail('(constructor)'), { code: 'needs-lisp' });
  t.equal(ask("(list (fboundp 'solve) (fboundp 'solve-equation) (fboundp 'km0))"), '(T NIL T)');
});

t.test('what depended on a failed form fails when it is used, and names the form', async (t) => {
  const { problems, ask, fail } = sandbox(`(defvar *table* (make-hash-table))
(defun fill-table () (setf (gethash 1 *table*) 'one (gethash 2 *table*) (car 2)))
(fill-table)
(setq rate 1 total 2)
(setq rate (/ 1 0))
(let ((total 0)) (defun early () (list 1)) (setq total (error "No.")) (defun late () 2))
(defparameter *mended* (car 1))
(setq *mended* 3)
(setq *tolerance* (car 1))
(directory "*.km")`);
  t.same(
    problems.map(({ severity, line }) => `${severity} ${line}`),
    ['error 3', 'error 5', 'error 6', 'warning 7', 'error 9', 'error 10'],
  );
  t.match(fail('(ignore-errors (gethash 1 *table*))'), {
    code: 'needs-lisp',
    message: /helpers\.lisp:3, which failed/,
  });
  t.match(fail('rate'), { message: /helpers\.lisp:5, which failed. Division/ });
  t.match(fail('(late)'), { message: /helpers\.lisp:6, which failed. No\./ });
  t.equal(ask('(list total (early) *mended* *tolerance*)'), '(2 (1) 3 0)');
});

t.test("Allegro's extensions", async (t) => {
  const { ask, fail } = sandbox();
  t.equal(ask('(sys:with-timeout (0 :late) 1 2)'), '2');
  t.equal(
    ask(`(let ((h (make-hash-table :test 'string=))) (setf (gethash "A" h) 1) (list (gethash 'a h) (gethash "a" h)))`),
    '(1 NIL)',
  );
  t.equal(ask('(excl::split-re " " "a b  c")'), '("a" "b" "" "c")');
  t.equal(ask('(excl::split-re " *[,;] *|--+" "a , b;c---d-e")'), '("a" "b" "c" "d-e")');
  t.equal(ask('(excl::split-re "x" "1X2x3" :case-fold t :start 1)'), '("" "2" "3")');
  t.match(fail('(excl::split-re "(a+)+b" "aaa")'), { code: 'needs-lisp' });
});

t.test('chance is the same in every run, and is rolled back', async (t) => {
  const draws = '(list (random 1000000) (random 1.0))';
  const { ask } = sandbox();
  const first = ask(`(keeping-kb ${draws})`);
  t.equal(ask(draws), first);
  t.not(ask(draws), first);
  t.equal(sandbox().ask(draws), first);
});

t.test('KM and Lisp pass terms to each other', async (t) => {
  const { lisp, host, ask, fail } = sandbox(
    '(defun parts (car) (km0 `#$(the parts of ,#tcar))) (defvar *tolerance* 1)',
  );
  t.equal(printTerm(lisp.call(sym('PARTS'), [sym('_Car1')])), '(the parts of _Car1)');
  t.equal(lisp.call(readTerm("#'(LAMBDA (A B) (- A B))"), [5, 3]), 2);
  const query = readTerm('(the legs of (a Dog))');
  t.equal(lisp.call(sym('KM0'), [query]), query, 'an unchanged list keeps its place in the file');
  ask('(setq *tolerance* (list 1 (list 2 3)))');
  t.equal(printTerm(host.variable(sym('*TOLERANCE*')) ?? ''), '(1 (2 3))');
  t.equal(ask('(format t "~a~%" 1)') + host.output, 'NIL1\n');
  t.match(fail('(ignore-errors (failing-query))'), { message: 'The query failed.' });
  t.equal(ask("(progn (defun km0 (x) 'mine) (km0 1))"), 'MINE');
  const values = readTerm('((:seq "a b" |c d| |12| \'e))');
  t.equal(lisp.format('~a', [values]), '((seq a b c d 12 (QUOTE e)))');
  t.equal(lisp.format('~a', [values], { readably: true }), '((:seq "a b" |c d| |12| (QUOTE e)))');
});

t.test('a rollback undoes every change', async (t) => {
  const { host, ask } = sandbox(`
(defvar *list* (list 1 2))
(setq *undeclared* (list 1))
(defvar *table* (make-hash-table))
(defvar *vector* (make-array 1 :fill-pointer t))
(defvar *stream* (make-string-output-stream))
(setf (gethash 'a *table*) 1 (gethash 'b *table*) 2)
(defstruct box content)
(defvar *box* (make-box))
(let ((count 0)) (defun next () (incf count)))
(defun edition () 1)`);
  const state = `(format nil "~a" (list *list* *undeclared* (loop for k being the hash-keys of *table* collect k) (hash-table-count *table*)
    *vector* *box* (next) (edition) (get 'a 'b) (random 1000) (fboundp 'extra) (get-output-stream-string *stream*)))`;
  const before = host.keepingKb(() => ask(state));
  ask(`(keeping-kb (setf (car *list*) 0 (car *undeclared*) 0 (box-content *box*) 1 (get 'a 'b) 1 (gethash 'c *table*) 1)
    (nconc *list* '(3)) (remhash 'a *table*) (vector-push-extend 1 *vector*) (next) (random 1000) (princ 1 *stream*)
    (defun edition () 2) (defun extra ()))`);
  t.equal(ask(state), before);
});

t.test('a list that holds another many times reaches KM without being copied out', async (t) => {
  const { lisp, fail } = sandbox('(defun doubled (n) (let ((x 1)) (dotimes (i n x) (setq x (list x x)))))');
  const doubled = lisp.call(sym('DOUBLED'), [12]);
  t.ok(doubled instanceof List && doubled.items[0] === doubled.items[1]);
  t.equal(printTerm(doubled).replace(/[^1]/g, '').length, 2 ** 12);
  t.match(fail('(doubled 60)'), { code: 'size-limit', message: /memory/ });
  const wrapped = '(let* ((x (doubled 12)) (y x)) (dotimes (i 995) (setq y (list y))) (list x y))';
  t.match(fail(wrapped), { code: 'size-limit', message: /deep/ });
});

t.test('nothing runs or grows without a limit', async (t) => {
  const circle = '(let ((l (list 1))) (setf (cdr l) l))';
  const knot = '(let ((l (list 1))) (setf (car l) l) l)';
  const runaways = {
    'step-limit': [
      '(loop)',
      '(do () (nil))',
      '(tagbody again (go again))',
      '(loop (ignore-errors (loop)))',
      '(block nil (unwind-protect (loop) (return 1)))',
      `(member 2 ${circle})`,
      `(equal ${circle} ${circle})`,
      '(format nil "~{x~}" \'(1))',
    ],
    'depth-limit': [
      '(labels ((f () (f))) (f))',
      "(progn (defmacro m () '(m)) (m))",
      "(progn (setq c '(eval c)) (eval c))",
    ],
    'size-limit': [
      circle,
      knot,
      `(length ${circle})`,
      `(princ ${knot})`,
      '(make-list 2000000)',
      "(make-array '(2000 2000))",
      '(let ((s "x")) (loop (setq s (concatenate \'string s s))))',
      '(let ((n 2)) (loop (setq n (* n n))))',
      '(expt 10 1000000000)',
      '(format nil "~1000000000a" 1)',
    ],
  };
  for (const [code, forms] of Object.entries(runaways)) {
    for (const form of forms) {
      const { host, fail } = sandbox();
      if (code === 'step-limit') host.stepsLeft = 2000;
      t.equal(fail(form)?.code, code, form);
    }
  }
  const { ask, fail } = sandbox('(defvar *level* 1)');
  t.match(fail('(let ((*level* 2)) (loop (make-string 900000)))'), { code: 'size-limit', message: /memory/ });
  t.equal(ask('*level*'), '1');
});

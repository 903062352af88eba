import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import t, { type Test } from 'tap';
import { lint } from '../src/features/lint/index.ts';
import { findSuites } from '../src/features/run/find-suites.ts';
import { runSpecs } from '../src/features/run/index.ts';
import { createEngine } from '../src/index.ts';
import { displayPath } from '../src/kb/disk/files.ts';
import { expandKb, missingKb } from '../src/kb/paths/expand-kb.ts';
import { isError } from '../src/km/index.ts';
import { coldAudit } from './support/cold-audit.ts';
import { type Files, Sandbox } from './support/sandbox.ts';

const DECOY = 'token: DECOY, (DECOY has (a b c))\n';
const CAR = '(Car has (superclasses (Thing)))\n(every Car has (doors (4)))\n';

const REFUSAL = /is (outside the repository|hidden|ignored by git)/;

/** A repository in repo/, with decoys beside it, under its .git and among what it ignores. */
class Project extends Sandbox {
  constructor(t: Test, files: Files = {}) {
    const decoys = 'outside/decoy.txt outside/decoy.km lisp/decoy.lisp repo/.env repo/secret.txt repo/kb/secret.lisp';
    super(t, {
      ...Object.fromEntries(decoys.split(' ').map((file) => [file, DECOY])),
      'repo/.gitignore': 'secret*\nvendor\n',
      'repo/kb/car.km': CAR,
      ...files,
    });
    this.git('init', '-q', 'repo');
    this.write({ 'repo/.git/decoy': DECOY });
  }

  link(path: string, target: string): void {
    mkdirSync(dirname(this.path(path)), { recursive: true });
    symlinkSync(this.path(target), this.path(path));
  }

  commit(): void {
    this.git('-C', 'repo', 'add', '-A');
    this.git('-C', 'repo', 'commit', '-qm', 'Edit');
  }

  /** All that the command printed. */
  run(...args: string[]): string {
    const { stdout, stderr } = this.kmTest(args, { cwd: 'repo' });
    return stdout + stderr;
  }
}

function checkRefused(t: Test, output: string, name: string): void {
  t.match(output, REFUSAL, name);
  t.notMatch(output, /DECOY/, name);
}

const WAYS_OUT: Record<string, (box: Project) => void> = {
  'load-kb': (box) => box.write({ 'repo/kb/a.km': '(load-kb "../../outside/decoy.txt" :verbose t)' }),
  'load-triples': (box) => box.write({ 'repo/kb/a.km': `(load-triples "${box.path('outside/decoy.txt')}")` }),
  Lisp: (box) => box.write({ 'repo/kb/a.km': '(EVAL (LOAD-KB "../outside/decoy.txt"))' }),
  '.git': (box) => box.write({ 'repo/kb/a.km': '(load-kb ".git/decoy")' }),
  'a KB outside': (box) => box.write({ 'repo/kb/a.km': '(load-kb "../outside/decoy.km")' }),
  'Lisp outside': (box) => box.write({ 'repo/kb/a.km': '(load-kb "../lisp/decoy.lisp")' }),
  'a hidden file': (box) => box.write({ 'repo/kb/a.km': '(load-kb ".env")' }),
  'an ignored file': (box) => box.write({ 'repo/kb/a.km': '(load-kb "secret.txt")' }),
  'ignored Lisp': (box) => box.write({ 'repo/kb/a.km': '(load-kb "secret.lisp")' }),
  'a clone in an ignored folder': (box) => {
    box.write({ 'repo/vendor/notes.txt': DECOY, 'repo/kb/a.km': '(load-kb "vendor/notes.txt")' });
    box.git('init', '-q', 'repo/vendor');
  },
  'a link to a KB outside': (box) => box.link('repo/kb/a.km', 'outside/decoy.km'),
  'a link to an ignored file': (box) => box.link('repo/kb/a.km', 'repo/secret.txt'),
  'a link to a folder of KM': (box) => box.link('repo/kb/more', 'outside'),
  'a link': (box) => box.link('repo/kb/a.km', 'outside/decoy.txt'),
  'a link into .git': (box) => box.link('repo/kb/a.km', 'repo/.git/decoy'),
  'a linked folder': (box) => {
    box.link('repo/lib', 'outside');
    box.write({ 'repo/kb/a.km': '(load-kb "lib/decoy.km")' });
  },
};

for (const [way, arrange] of Object.entries(WAYS_OUT)) {
  t.test(`a KB cannot show a file by way of ${way}`, async (t) => {
    const box = new Project(t);
    arrange(box);
    const cwd = box.path('repo');
    checkRefused(t, JSON.stringify(lint(expandKb(['kb'], cwd).files, cwd)), 'lint');
    t.throws(() => createEngine({ cwd }).load('kb'), REFUSAL);
  });
}

for (const way of ['an ignored file', 'a link to a KB outside']) {
  t.test(`every command refuses ${way}`, async (t) => {
    const box = new Project(t, { 'repo/a.spec.yaml': 'kb: kb\ntests:\n  - query: (1 + 1)\n    expect: 2\n' });
    box.commit();
    WAYS_OUT[way](box);
    for (const command of ['a.spec.yaml', 'eval --kb kb 1', 'repl --kb kb', 'init kb', 'audit kb --base HEAD']) {
      checkRefused(t, box.run(...command.split(' ')), command);
    }
    box.commit();
    box.git('-C', 'repo', 'rm', '-q', 'kb/a.km');
    t.notMatch(box.run('audit', 'kb', '--base', 'HEAD', '--reporter', 'json'), /DECOY/, 'in the base');
  });
}

t.test('nor can a save in memory that goes by the name of a file outside', async (t) => {
  const box = new Project(t, {
    'repo/kb/a.km': `(*X has (size (#'(LAMBDA () (LOAD-KB "./decoy.km")))))
      (save-kb "../outside/a.km") (load-kb "../outside/a.km") (the size of *X)`,
  });
  t.throws(() => createEngine({ cwd: box.path('repo') }).load('kb'), /There is no file|No file/i);
});

const specOf = (kb: string, query = '(1 + 1)', expect = '2'): string =>
  `kb: ${kb}\ntests:\n  - query: ${query}\n    expect: ${expect}\n`;

t.test('nor can a spec, a suite, a project file or a glob show one', async (t) => {
  const box = new Project(t, { 'outside/decoy.yaml': DECOY, 'repo/secret.yaml': DECOY });
  const run = async (...paths: string[]): Promise<string> =>
    JSON.stringify(await runSpecs(paths, { cwd: box.path('repo') }));
  for (const kb of ['../outside/decoy.txt', '../lisp/decoy.lisp', '../lisp/*', '.env', 'secret.txt', 'kb/*']) {
    box.write({ 'repo/a.spec.yaml': specOf(kb), 'repo/km-test.yaml': '' });
    checkRefused(t, await run('a.spec.yaml'), `a spec's ${kb}`);
    checkRefused(t, JSON.stringify(await runSpecs(['repo/a.spec.yaml'], { cwd: box.dir })), 'from above');
    box.write({ 'repo/a.spec.yaml': specOf('kb'), 'repo/km-test.yaml': `kb: ${kb}` });
    checkRefused(t, await run('a.spec.yaml'), `the project's ${kb}`);
  }
  for (const specs of ['../outside/decoy.yaml', 'secret.yaml']) {
    box.write({ 'repo/km-test.yaml': `specs: ${specs}` });
    checkRefused(t, await run(), specs);
  }
  box.write({ 'repo/km-test.yaml': '' });
  box.link('repo/b.spec.yaml', 'outside/decoy.txt');
  box.link('repo/c.test.km', 'outside/decoy.km');
  box.link('repo/lib', 'outside');
  for (const file of ['b.spec.yaml', 'c.test.km']) checkRefused(t, await run(file), file);
  checkRefused(t, box.run('lint', 'lib/*.txt'), 'a glob');
});

t.test('lint looks for missing Lisp only where a project could list it', async (t) => {
  const box = new Project(t, {
    'repo/kb/a.km': "(*X has (size (#'(LAMBDA () (LIST (ONE) (TWO))))))",
    'repo/secret-one.lisp': '(defun one () 1)',
    'repo/two.lisp': '(defun two () 2)',
  });
  const found = JSON.stringify(lint([box.path('repo/kb/a.km')], box.path('repo')));
  t.match(found, 'two.lisp');
  t.notMatch(found, 'secret-one');
});

const library = (folder: string): Files => ({
  [`${folder}/load.km`]: '(load-kb "parts/boat.km")',
  [`${folder}/parts/boat.km`]: `(load-kb "../hull.km") (every Boat has (oars (#'(LAMBDA () (LIST (TWICE 1))))))`,
  [`${folder}/hull.km`]: '(every Boat has (hulls (1)))',
  [`${folder}/tools/more/twice.lisp`]: '(defun twice (x) (* 2 x))',
});

for (const [place, folder, named] of [
  ['outside the repository', 'download', '../download'],
  ['in a folder that git ignores', 'repo/vendor', 'vendor'],
  ['behind a link', 'download', 'lib'],
]) {
  t.test(`a library ${place} loads, with its loader and its Lisp`, async (t) => {
    const kb = [`${named}/tools/more/twice.lisp`, `${named}/load.km`, 'kb'];
    const box = new Project(t, {
      ...library(folder),
      'repo/km-test.yaml': `kb: [${kb.join()}]`,
      'repo/kb/a.km': `(load-kb "${named}/hull.km")`,
      'repo/a.spec.yaml': specOf(`[${kb.join()}]`, '((the oars of (a Boat)) + (the hulls of (a Boat)))', '3'),
    });
    box.link('repo/lib', 'download');
    box.commit();
    const cwd = box.path('repo');
    t.match(await runSpecs([], { cwd }), { exitCode: 0, summary: { passed: 1 } });
    t.same(lint(expandKb(kb, cwd).files, cwd).problems.filter(isError), []);
    t.doesNotThrow(() => createEngine({ cwd }).load(...kb));
    box.write({ 'repo/kb/car.km': CAR.replace('4', '5') });
    t.match(await coldAudit([], { base: 'HEAD', cwd }), { exitCode: 1, summary: { changed: 1 }, oldErrors: 0 });
  });
}

t.test('so do a file of the repository, a link that git ignores, and a file that the user names', async (t) => {
  const box = new Project(t, {
    'outside/boat.txt': '(every Boat has (hulls (2)))',
    'outside/LAMP.KB': '(every Lamp has (bulbs (3)))',
    'repo/bike.txt': '(every Bike has (wheels (2)))',
    'repo/secret-car.km': CAR,
    'repo/main.km': '(load-kb "secret-car.km") (load-kb "vendor/LAMP.KB") (load-kb "bike.txt")',
  });
  box.link('repo/vendor', 'outside');
  const engine = createEngine({ cwd: box.path('repo') });
  engine.load('main.km', '../outside/boat.txt');
  const query =
    '(:seq (the doors of (a Car)) (the bulbs of (a Lamp)) (the wheels of (a Bike)) (the hulls of (a Boat)))';
  t.equal(engine.ask(query).text, '((:seq 4 3 2 2))');
  t.match(box.run('eval', '(load-kb "../outside/boat.txt")', '(the hulls of (a Boat))'), /^\(2\)$/m);
});

t.test('a spec that the user names outside the repository loads what is beside it', async (t) => {
  const box = new Project(t, {
    ...library('other/kb'),
    'other/specs/more.km': '(every Boat has (sails (2)))',
    'other/specs/a.spec.yaml': `setup: (load-kb "more.km")\n${specOf('[../kb/tools/*/*, ../kb/load.km]', '(the sails of (a Boat))')}`,
  });
  t.match(await runSpecs(['../other/specs'], { cwd: box.path('repo') }), { exitCode: 0, summary: { passed: 1 } });
});

t.test('a save that the user did not type stays in memory', async (t) => {
  const targets = ['kb/car.km', 'secret.txt', '../outside/decoy.km', 'new.km', 'shown.km'];
  const box = new Project(t, {
    'repo/save.km': `${targets.map((file) => `(save-kb "${file}")`).join('\n')} (showme Car "shown.km")`,
    'repo/rule.km': `(*X has (size (#'(LAMBDA () (SAVE-KB "kb/car.km") (LIST 7)))))`,
  });
  const contents = (): unknown[] =>
    targets.map((file) => existsSync(box.path(`repo/${file}`)) && box.read(`repo/${file}`));
  const before = contents();
  const doors = '(the doors of (a Car))';
  t.match(box.run('eval', '--kb', 'kb', '--kb', 'save.km', '(reload-kb "new.km")', doors), /^\(4\)$/m);
  t.match(box.run('eval', '--kb', 'kb', '(load-kb "save.km")'), 'new.km saved!');
  t.match(box.run('eval', '--kb', 'rule.km', '(the size of *X)'), /^\(7\)$/m);
  t.match(box.run('eval', `#'(LAMBDA () (SAVE-KB (FORMAT NIL "new.km")))`), 'its name is computed');
  t.same(contents(), before);

  const typed = ['(every Van has (doors (2)))', '(save-kb "new.km")', '(reload-kb "new.km")', '(the doors of (a Van))'];
  t.match(box.run('eval', '--kb', 'save.km', ...typed), /^\(2\)$/m, 'a typed save takes the place of one in memory');
});

t.test('a save that the user typed goes anywhere, but not through a link to a private file', async (t) => {
  const box = new Project(t, { 'outside/mine.txt': '' });
  box.link('repo/out.km', 'outside/decoy.txt');
  t.match(box.run('eval', '--kb', 'kb', '(save-kb "../outside/mine.txt")', '(save-kb "out.km")'), /Cannot write out/);
  t.match(box.read('outside/mine.txt'), /doors/);
  t.equal(box.read('outside/decoy.txt'), DECOY);
  box.link('repo/dangling.km', 'outside/gone.km');
  t.match(box.run('eval', '(save-kb "dangling.km")'), 'leads nowhere');
});

t.test('the files that a pattern gives', async (t) => {
  const names = 'kb/CAR.KM kb/OPS.LISP kb/a.km kb/a.km~ kb/lamp.kb kb/notes.txt old/a.kb s/A.SPEC.YAML s/B.Test.KM';
  const box = new Sandbox(t, Object.fromEntries(names.split(' ').map((name) => [name, ''])));
  const shown = (files: string[]): string => files.map((file) => displayPath(file, box.dir)).join(' ');
  const expected = {
    kb: 'kb/CAR.KM kb/a.km',
    'kb/*.km': 'kb/CAR.KM kb/a.km',
    'kb/*': 'kb/CAR.KM kb/OPS.LISP kb/a.km',
    'kb/*.*': 'kb/CAR.KM kb/OPS.LISP kb/a.km',
    '**/*.kb': 'kb/lamp.kb old/a.kb',
    'kb/*.{kb,txt}': 'kb/lamp.kb kb/notes.txt',
  };
  for (const [pattern, files] of Object.entries(expected)) t.equal(shown(expandKb([pattern], box.dir).files), files);
  t.equal(shown(findSuites(['s'], box.dir).files), 's/A.SPEC.YAML s/B.Test.KM');
  t.match(missingKb('old', box.dir), { message: /It holds \.kb files/, fix: "'old/**/*.kb'" });

  box.write({ 'kb/OPS.LISP': '(defun twice (x) (* 2 x))' });
  const engine = createEngine({ cwd: box.dir });
  engine.load('kb/OPS.LISP');
  t.equal(engine.ask("#'(LAMBDA () (LIST (TWICE 2)))").text, '(4)');
});

t.test('an audit finds the same files in a revision', async (t) => {
  const box = new Project(t, { 'repo/kb/BUS.KM': '(every Bus has (size (1)))', 'repo/kb/x.kb': '(*X has (size (1)))' });
  box.commit();
  for (const kb of ['kb', 'kb/*.kb']) {
    t.match(JSON.parse(box.run('audit', kb, '--base', 'HEAD', '--reporter', 'json')), { summary: { changed: 0 } });
  }
});

t.test('a binary file gets one error, wherever it is named', async (t) => {
  const image = gzipSync(Array.from({ length: 20_000 }, (_, i) => i * i).join());
  const box = new Sandbox(t, { 'a.km': image, 'b.lisp': image, 'c.km': '(load-kb "a.km")', 'd.km': Buffer.alloc(99) });
  for (const file of ['a.km', 'b.lisp', 'c.km', 'd.km']) {
    t.throws(() => createEngine({ cwd: box.dir }).load(file), { message: /^.*it is a binary file, .*$/ });
    t.equal(lint([box.path(file)], box.dir).problems.length, 1);
  }
  t.match(box.kmTest(['a.km']), { status: 2, stdout: /it is a binary file/ });
  box.write({ 'padded.km': `; \x01\n${CAR}\x1a${'\0'.repeat(500)}` });
  t.doesNotThrow(() => createEngine({ cwd: box.dir }).load('padded.km'));
});

t.test('KM in UTF-16 is refused, but a spec is not, nor the base of an audit', async (t) => {
  const wide = (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le');
  const box = new Project(t, {
    'repo/kb/car.km': wide(CAR),
    'repo/old/car.km': wide(CAR),
    'repo/a.lisp': wide('(defun one () 1)'),
    'repo/load.km': '(load-kb "kb/car.km")',
    'repo/a.test.km': wide('(1 = 1)'),
    'repo/a.spec.yaml': wide(specOf('kb')),
  });
  box.commit();
  const cwd = box.path('repo');
  for (const file of ['kb/car.km', 'a.lisp', 'load.km']) {
    t.match(lint([box.path(`repo/${file}`)], cwd).problems, [{ code: 'file', line: 1, message: 'UTF-16' }], file);
    t.throws(() => createEngine({ cwd }).load(file), /UTF-16/);
  }
  t.match(await runSpecs(['a.test.km'], { cwd }), { exitCode: 2, problems: [{ message: 'UTF-16' }] });
  t.match(await coldAudit(['kb'], { base: 'HEAD', cwd }), { exitCode: 2, problems: [{ message: 'UTF-16' }] });
  box.write({ 'repo/kb/car.km': CAR });
  t.equal((await runSpecs(['a.spec.yaml'], { cwd })).exitCode, 0);
  for (const base of ['HEAD', 'old']) t.equal((await coldAudit(['kb'], { base, cwd })).exitCode, 0, base);
});

t.test('lint follows a loader', async (t) => {
  const loaders = {
    '(load-kb "k.km")': 'k.km malformed',
    '(defun start () (when t (km::reload-kb "k.km")))': 'k.km malformed',
    '(dolist (file \'("k.km")) (fastload-kb file))': 'k.km malformed',
    '(load-newest-kb "k")': 'k.km malformed',
    '(load-kb "absent.km")': 'load.lisp file',
    '(when nil (load-kb "absent.km"))': 'load.lisp unfollowed-load',
    '(load-kb *main*)': 'load.lisp unfollowed-load',
  };
  const box = new Sandbox(t, { 'k.km': '(*Car has (doors 4))' });
  for (const [text, finding] of Object.entries(loaders)) {
    box.write({ 'load.lisp': text });
    const { problems } = lint([box.path('load.lisp')], box.dir);
    t.equal(problems.map(({ file, code }) => `${file} ${code}`).join(), finding, text);
  }
});

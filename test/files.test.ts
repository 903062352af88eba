import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import t, { type Test } from 'tap';
import { createEngine } from '../src/index.ts';
import { displayPath } from '../src/kb/disk/files.ts';
import { expandKb, missingKb } from '../src/kb/paths/expand-kb.ts';
import { decodeText, encodeText } from '../src/km/index.ts';
import { lint } from '../src/lint/index.ts';
import { findSuites } from '../src/run/find-suites.ts';
import { type Files, Sandbox } from './support/sandbox.ts';

const DECOY = 'token: DECOY, (DECOY has (a b c))\n';
const CAR = '(Car has (superclasses (Thing)))\n(every Car has (doors (4)))\n';

/** A repository in repo/, with decoys beside it and under its .git. */
class Project extends Sandbox {
  constructor(t: Test, files: Files = {}) {
    super(t, { 'outside/decoy.txt': DECOY, 'outside/car.km': CAR, 'repo/kb/car.km': CAR, ...files });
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
  t.match(output, /not named as a KB or Lisp file/, name);
  t.notMatch(output, /DECOY/, name);
}

const WAYS_OUT: Record<string, (box: Project) => void> = {
  'load-kb': (box) => box.write({ 'repo/kb/a.km': '(load-kb "../../outside/decoy.txt" :verbose t)' }),
  'load-triples': (box) => box.write({ 'repo/kb/a.km': `(load-triples "${box.path('outside/decoy.txt')}")` }),
  Lisp: (box) => box.write({ 'repo/kb/a.km': '(EVAL (LOAD-KB "../outside/decoy.txt"))' }),
  '.git': (box) => box.write({ 'repo/kb/a.km': '(load-kb ".git/decoy")' }),
  'a link': (box) => box.link('repo/kb/a.km', 'outside/decoy.txt'),
  'a link into .git': (box) => box.link('repo/kb/a.km', 'repo/.git/decoy'),
  'a linked folder': (box) => {
    box.link('repo/lib', 'outside');
    box.write({ 'repo/kb/a.km': '(load-kb "lib/decoy.txt")' });
  },
};

for (const [way, arrange] of Object.entries(WAYS_OUT)) {
  t.test(`a KB cannot show a file by way of ${way}`, async (t) => {
    const box = new Project(t);
    arrange(box);
    const cwd = box.path('repo');
    checkRefused(t, JSON.stringify(lint(expandKb(['kb'], cwd).files, cwd)), 'lint');
    t.throws(() => createEngine({ cwd }).load('kb'), /not named as a KB or Lisp file/);
  });
}

for (const way of ['load-kb', 'a link']) {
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

t.test('nor can a spec, a suite or a glob show one', async (t) => {
  const box = new Project(t, { 'repo/a.spec.yaml': 'kb: ../outside/decoy.txt\ntests:\n  - do: (a Car)\n' });
  box.link('repo/b.spec.yaml', 'outside/decoy.txt');
  box.link('repo/c.test.km', 'outside/decoy.txt');
  box.link('repo/lib', 'outside');
  for (const file of ['a.spec.yaml', 'b.spec.yaml', 'c.test.km']) checkRefused(t, box.run(file), file);
  checkRefused(t, box.run('lint', 'lib/*.txt'), 'a glob');
});

t.test('a library, a file of the repository and a file that the user names all load', async (t) => {
  const box = new Project(t, {
    'outside/boat.txt': '(every Boat has (hulls (2)))',
    'outside/LAMP.KB': '(every Lamp has (bulbs (3)))',
    'repo/bike.txt': '(every Bike has (wheels (2)))',
    'repo/main.km': '(load-kb "../outside/car.km") (load-kb "lamp.km") (load-kb "bike.txt")',
  });
  box.link('repo/lamp.km', 'outside/LAMP.KB');
  const engine = createEngine({ cwd: box.path('repo') });
  engine.load('main.km', '../outside/boat.txt');
  const query =
    '(:seq (the doors of (a Car)) (the bulbs of (a Lamp)) (the wheels of (a Bike)) (the hulls of (a Boat)))';
  t.equal(engine.ask(query).text, '((:seq 4 3 2 2))');
  t.match(box.run('eval', '(load-kb "../outside/boat.txt")', '(the hulls of (a Boat))'), /^\(2\)$/m);
});

t.test('a save that the user did not type', async (t) => {
  const kept = ['outside/decoy.txt', 'outside/car.km', 'repo/notes.txt', 'repo/a.test.km', 'repo/.git/decoy'];
  const unmade = ['outside/new.km', 'outside/gone.km', 'repo/.git/hooks/pre-commit', 'repo/.envrc'];
  const box = new Project(t, { 'repo/notes.txt': 'notes', 'repo/a.test.km': '(1 = 1)', 'repo/old.km': '' });
  box.link('repo/link.km', 'repo/notes.txt');
  box.link('repo/dangling.km', 'outside/gone.km');
  box.link('repo/lib', 'outside');
  const refused = [...kept, ...unmade, 'repo/link.km', 'repo/dangling.km', 'repo/lib/car.km'];
  const saves = [...refused, 'repo/old.km', 'repo/new.txt'].map((file) => `(save-kb "../${file}")`);
  box.write({ 'repo/save.km': [CAR, ...saves, '(showme Car "../outside/shown.km")'].join('\n') });
  const before = kept.map((file) => box.read(file));
  t.equal(box.run('eval', '--kb', 'save.km', '1').match(/Cannot write/g)?.length, refused.length + 1);
  t.match(box.run('eval', '(load-kb "save.km")'), /Cannot write/);
  box.write({ 'repo/rule.km': `(*X has (size (#'(LAMBDA () (SAVE-KB "notes.txt")))))` });
  t.match(box.run('eval', '--kb', 'rule.km', '(the size of *X)'), /may replace only a KB file/);
  t.same(
    kept.map((file) => box.read(file)),
    before,
  );
  t.notOk(unmade.some((file) => existsSync(box.path(file))));
  for (const file of ['repo/old.km', 'repo/new.txt']) t.match(box.read(file), /doors/);
});

t.test('a save that the user typed goes anywhere, but not through a link to a private file', async (t) => {
  const box = new Project(t, { 'outside/mine.txt': '' });
  box.link('repo/out.km', 'outside/decoy.txt');
  t.match(box.run('eval', '--kb', 'kb', '(save-kb "../outside/mine.txt")', '(save-kb "out.km")'), /Cannot write out/);
  t.match(box.read('outside/mine.txt'), /doors/);
  t.equal(box.read('outside/decoy.txt'), DECOY);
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
    t.throws(() => createEngine({ cwd: box.dir }).load(file), { message: /^.*it is a binary file\.$/ });
    t.equal(lint([box.path(file)], box.dir).problems.length, 1);
  }
  t.match(box.kmTest(['a.km']), { status: 2, stdout: /it is a binary file/ });
  box.write({ 'padded.km': `; \x01\n${CAR}\x1a${'\0'.repeat(500)}` });
  t.doesNotThrow(() => createEngine({ cwd: box.dir }).load('padded.km'));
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

t.test('mixed encodings', async (t) => {
  const bytes = (raw: string): Buffer => Buffer.from(raw, 'latin1');
  const texts = {
    '"caf\xc3\xa9" ; 90\xb0': '"café" ; 90°',
    '\xef\xbb\xbf"caf\xe9"': '"café"',
    '\xabCAF\xc9\xbb': '«CAFÉ»',
    '\x93\x80 5\x94': '\x93\x80 5\x94',
    'caf\xc3\xa9 \x93': 'café \x93',
    '(\0a\0)\0': '(a)',
  };
  for (const [raw, text] of Object.entries(texts)) t.equal(decodeText(bytes(raw)).text, text);

  const decoded = decodeText(bytes('caf\xc3\xa9 caf\xe9 1'));
  t.ok(bytes('caf\xc3\xa9 caf\xe9 \xc2\xb0').equals(encodeText({ ...decoded, text: 'café café °' })));

  const piece = fc.constantFrom('a', ' ', '\n', '\xc3\xa9', '\xe9', '\x93', '\xe2\x86\x92', '\xef\xbb\xbf', '\xed\xa0');
  const survives = (raw: string): boolean => bytes(raw).equals(encodeText(decodeText(bytes(raw))));
  t.doesNotThrow(() => fc.assert(fc.property(fc.string({ unit: piece }), survives), { seed: 1, numRuns: 2000 }));
});

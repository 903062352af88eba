import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { Linter } from '../src/features/lint/index.ts';
import { ProjectReader } from '../src/features/project-index/index.ts';
import { type FileIndex, fileIndex, KbIndex } from '../src/index/index.ts';
import { DiskFiles } from '../src/kb/files/disk-files.ts';
import { Source } from '../src/km/index.ts';
import { specTextOf } from '../src/spec/index.ts';
import { checkMarks } from './support/marked-lines.ts';
import { root } from './support/sandbox.ts';

const folder = join(root, 'test/data/lint/on-top');
const spec = readFileSync(join(folder, 'marked.yaml'), 'utf8');

function indexOf(...files: string[]): KbIndex {
  return new KbIndex(
    new DiskFiles(folder),
    files.map((file) => join(folder, file)),
  );
}

function textsOf(text: string): FileIndex[] {
  const { passages } = specTextOf(new Source('a.spec.yaml', text));
  return passages.filter(({ role }) => role === 'forms').map(({ source }) => fileIndex(source, false));
}

t.test('a spec gives its marked findings, and each replacement mends one', async (t) => {
  const [linter, kb] = [new Linter(), indexOf('kb.km')];
  const problems = linter.lintOnTop(kb, textsOf(spec));
  for (const severity of ['error', 'warning']) checkMarks(t, problems, spec, severity);
  const lines = spec.split('\n');
  for (const { line = 0, column = 0, endColumn = 0, replacement } of problems) {
    if (replacement === undefined) continue;
    const mended = lines[line - 1].slice(0, column - 1) + replacement + lines[line - 1].slice(endColumn - 1);
    t.equal(linter.lintOnTop(kb, textsOf(lines.with(line - 1, mended).join('\n'))).length, problems.length - 1, mended);
  }
});

t.test('what a text declares holds for no other text, nor for the KB', async (t) => {
  const [linter, kb] = [new Linter(), indexOf('kb.km')];
  const ofKb = linter.lint(kb);
  t.match(ofKb, [{ message: /Person is declared nowhere/ }]);
  const setup = 'setup: (Person has (superclasses (Thing))) (Polciy has (superclasses (Thing)))\n';
  const tests = 'tests:\n  - query: (a Polciy)\n';
  t.same(linter.lintOnTop(kb, textsOf(setup + tests)), []);
  t.match(linter.lintOnTop(kb, textsOf(tests)), [{ file: 'a.spec.yaml', line: 2, column: 15, replacement: 'Policy' }]);
  t.same(linter.lint(kb), ofKb);
});

t.test('with no KB a spec may mean a bad form, and a .km suite does not', async (t) => {
  const codesIn = (texts: FileIndex[]): string[] => new Linter().lintOnTop(indexOf(), texts).map(({ code }) => code);
  t.same(codesIn(textsOf('setup: (every Car has (doors 4))')), []);
  t.same(codesIn([fileIndex(new Source('suite.km', '(every Car has (doors 4))'))]), ['malformed']);
  t.same(codesIn(textsOf('setup: (every Car has')), ['syntax']);
});

t.test("the project's own specs and suites have no findings", async (t) => {
  const suites = ['specs', 'fixtures'].flatMap((each) => new ProjectReader(join(root, each)).read().suites);
  const problems = suites.flatMap(({ kb, passages }) => {
    const evaluated = passages.filter(({ role, mayBeWrong }) => role === 'forms' && !mayBeWrong);
    return new Linter().lintOnTop(
      kb.index,
      evaluated.map(({ index }) => index),
    );
  });
  t.ok(suites.length > 50);
  t.same(problems, []);
});

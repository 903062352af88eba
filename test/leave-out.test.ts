import { symlinkSync } from 'node:fs';
import t from 'tap';
import { displayPath } from '../src/kb/disk/files.ts';
import { commitTree, expandInTree } from '../src/kb/git/index.ts';
import { expandKb } from '../src/kb/paths/expand-kb.ts';
import { runAction } from './support/action.ts';
import { coldAudit } from './support/cold-audit.ts';
import { Repository } from './support/repository.ts';
import { Sandbox } from './support/sandbox.ts';

const car = (wheels: number): string => `(every Car has (wheels (${wheels})))\n`;
const BROKEN = '(every Car has (wheels (';

t.test('a list gives the same files on the disk and in a revision', async (t) => {
  const names = ['!x.km', 'x.km', 'kb/a.km', 'kb/b.old.KM', 'kb/drafts/c.km', 'kb/drafts/d.km', 'kb/drafts2.km'];
  const box = new Repository(t, Object.fromEntries(names.map((name) => [name, car(4)])));
  const tree = commitTree(box.dir, box.commit(), {});
  const lists = {
    'kb !kb/drafts': 'kb/a.km kb/b.old.KM kb/drafts2.km',
    '!kb/drafts/ kb': 'kb/a.km kb/b.old.KM kb/drafts2.km',
    'kb !kb\\drafts !./kb/a.km': 'kb/b.old.KM kb/drafts2.km',
    'kb !**/*.old.km !kb/draft*': 'kb/a.km',
    'kb/drafts !kb/drafts/c.km kb/drafts/c.km': 'kb/drafts/d.km kb/drafts/c.km',
    'kb/*/*.km !kb/drafts x.km kb/drafts/d.km': 'x.km kb/drafts/d.km',
    'x.km !x.km': 'x.km !x.km',
    'kb/a.km !kb/draft': 'kb/a.km idle:!kb/draft',
    'kb !kb !other': 'missing:!kb',
    '!kb': 'missing:!kb',
  };
  for (const [list, expected] of Object.entries(lists)) {
    const patterns = list.split(' ');
    for (const { files, missing, idle } of [expandKb(patterns, box.dir), expandInTree(tree, patterns, box.dir)]) {
      const words = [
        ...files.map((path) => displayPath(path, box.dir)),
        ...missing.map((pattern) => `missing:${pattern}`),
        ...idle.map((pattern) => `idle:${pattern}`),
      ];
      t.equal(words.join(' '), expected, list);
    }
  }
});

t.test('a revision with symbolic links gives the files that its checkout does', async (t) => {
  const box = new Repository(t);
  box.write({ 'kb/a.km': '', 'kb/sub/b.km': '', 'lib/c.km': '', 'vendor/d.km': '', '.gitignore': 'vendor\n' });
  const links = { 'kb/again': 'sub', 'kb/lib': '../lib', 'kb/c.km': '../lib/c.km', 'kb/up': '.', 'kb/v': '../vendor' };
  for (const [link, target] of Object.entries(links)) symlinkSync(target, box.path(link));
  const tree = commitTree(box.dir, box.commit({}));
  for (const list of ['.', 'kb', 'kb lib', 'kb/lib/*.km', '**/b.km', 'kb/*/*.km', 'kb/up/up/a.km', 'kb !kb/lib', 'x']) {
    const { roots: _, ...onDisk } = expandKb(list.split(' '), box.dir);
    t.strictSame(expandInTree(tree, list.split(' '), box.dir), onDisk, list);
  }
});

t.test('in a spec, in --kb and in arguments', async (t) => {
  const box = new Sandbox(t, {
    'kb/car.km': car(4),
    'kb/drafts/van.km': BROKEN,
    'specs/car.spec.yaml': "kb: [../kb, '!../kb/drafts']\ntests:\n  - query: (the wheels of (a Car))\n    expect: 4\n",
    'specs/car.test.km': '((the wheels of (a Car)) = 4)',
  });
  t.match(box.kmTest(['--kb', 'kb', '--kb', '!kb/drafts']), { status: 0 });
  t.match(box.kmTest(['lint', 'kb']), { status: 1 });
  t.match(box.kmTest(['lint', 'kb', '!kb/drafts']), { status: 0 });
  const idle = ['--kb', 'kb/car.km', '--kb', '!kb/van.km'];
  t.match(box.kmTest([...idle, '--reporter=pretty']), { status: 0, stdout: '!kb/van.km leaves out no file' });
  t.match(box.kmTest(['lint', 'kb/car.km', '!kb/van.km', '--reporter=pretty']), {
    status: 0,
    stdout: 'leaves out no file',
  });
  t.match(box.kmTest(['lint', 'kb', '!kb']), { status: 2, stderr: 'No KB is left after !kb.' });
});

t.test('an audit leaves the same out of both versions', async (t) => {
  const draft = '(every Car has (doors (2)))';
  const box = new Repository(t, { 'kb/car.km': car(4), 'kb/drafts/a.km': draft });
  box.write({ 'old/car.km': car(4), 'old/drafts/a.km': draft });
  box.commit();
  box.write({ 'kb/car.km': car(3), 'kb/drafts/a.km': BROKEN });
  for (const base of ['HEAD', 'old']) {
    const { changes, problems } = await coldAudit(['kb', '!kb/drafts', '!kb/draft'], { base, cwd: box.dir });
    t.same(
      changes.map(({ slot }) => slot),
      ['wheels'],
      base,
    );
    t.same(
      problems.map(({ message }) => message),
      ['!kb/draft leaves out no file of the KB.'],
      base,
    );
  }
  t.match(runAction(t, box, { audit: 'kb\n!kb/drafts', base: 'HEAD' }), { status: 0, stdout: '1 answer changed' });
});

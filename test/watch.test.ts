import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import t, { type Test } from 'tap';
import { type RunOptions, type RunResult, runSpecs } from '../src/features/run/index.ts';
import { Sessions } from '../src/features/run/sessions/sessions.ts';
import { refFiles } from '../src/features/watch/audit-inputs.ts';
import { FileWatcher } from '../src/features/watch/file-watcher.ts';
import { runInputs } from '../src/features/watch/run-inputs.ts';
import { type Files, Sandbox } from './support/sandbox.ts';

const ONE = '(every Car has (size (1)))';
const TWO = '(every Car has (size (2)))';
const spec = (kb?: string): string =>
  `${kb ? `kb: ${kb}\n` : ''}tests:\n  - query: (the size of (a Car))\n    expect: 1\n`;

interface Story {
  readonly first: Files;
  readonly next: Files | ((sandbox: Sandbox) => void);
  /** Before and after. */
  readonly statuses: readonly [number, number];
  readonly paths?: readonly string[];
  readonly options?: RunOptions;
}

const STORIES: Record<string, Story> = {
  "a file that a spec's glob matches": {
    first: { 'a.spec.yaml': spec('kb/*.kb'), 'kb/a.kb': ONE },
    next: { 'kb/b.kb': TWO },
    statuses: [0, 1],
  },
  "a file in new folders that the project's glob matches": {
    first: { 'km-test.yaml': "kb: ['*/rules/**/*.txt']", 'a.spec.yaml': spec(), 'a/rules/a.txt': ONE },
    next: { 'b/rules/deep/b.txt': TWO },
    statuses: [0, 1],
  },
  'Lisp that a glob of --kb matches': {
    first: { 'a.test.km': '((the size of (a Car)) = 1)', 'kb/a.km': ONE },
    options: { kb: ['kb/*'] },
    next: { 'kb/b.lisp': '(defun broken (' },
    statuses: [0, 1],
  },
  'the first match of a glob': {
    first: { 'a.spec.yaml': spec('kb/*.kb') },
    next: { 'kb/a.kb': ONE },
    statuses: [2, 0],
  },
  'a link that leads nowhere': {
    first: { 'a.spec.yaml': spec('kb'), 'kb/a.km': ONE },
    next: (sandbox) => symlinkSync('gone.km', sandbox.path('kb/b.km')),
    statuses: [0, 1],
  },
  'a file that load-kb looked for': {
    first: { 'a.spec.yaml': spec('load.km'), 'load.km': '(load-kb "parts/rules.txt")' },
    next: { 'parts/rules.txt': ONE },
    statuses: [1, 0],
  },
  'a project file': {
    first: { 'a.spec.yaml': spec(), 'kb/a.km': ONE },
    next: { 'km-test.yaml': 'kb: kb' },
    statuses: [1, 0],
  },
  'a project file named .yml, beside a spec in a subfolder': {
    first: { 'km-test.yaml': 'kb: kb', 'sub/a.spec.yaml': spec(), 'kb/a.km': ONE, 'sub/kb/a.km': TWO },
    next: { 'sub/km-test.yml': 'kb: kb' },
    statuses: [0, 1],
  },
  'a nested project file that is deleted': {
    first: { 'km-test.yaml': 'kb: kb', 'sub/km-test.yaml': 'kb: [', 'sub/a.spec.yaml': spec(), 'kb/a.km': ONE },
    next: (sandbox) => rmSync(sandbox.path('sub/km-test.yaml')),
    statuses: [2, 0],
  },
  'a project file, while there is no spec to run': {
    first: { 'checks/a.yaml': spec('../kb'), 'kb/a.km': ONE },
    next: { 'km-test.yaml': 'specs: checks/a.yaml' },
    statuses: [2, 0],
  },
  'an empty specs folder, which takes the place of the working directory': {
    first: { 'a.spec.yaml': spec('kb'), 'kb/a.km': ONE },
    next: (sandbox) => mkdirSync(sandbox.path('specs')),
    statuses: [0, 2],
  },
  'an empty folder that was named': {
    first: { 'a.spec.yaml': spec('kb'), 'kb/a.km': ONE },
    paths: ['a.spec.yaml', 'more'],
    next: (sandbox) => mkdirSync(sandbox.path('more')),
    statuses: [2, 0],
  },
  'a file that is deleted': {
    first: { 'a.spec.yaml': spec('kb/*.kb'), 'kb/a.kb': ONE, 'kb/b.kb': TWO },
    next: (sandbox) => rmSync(sandbox.path('kb/b.kb')),
    statuses: [1, 0],
  },
};

function comparable({ tests, problems, exitCode }: RunResult): unknown {
  return { tests: tests.map((each) => ({ ...each, seconds: 0 })), problems, exitCode };
}

async function tell(t: Test, { first, next, statuses, paths = [], options }: Story): Promise<void> {
  const sandbox = new Sandbox(t, first);
  const cold = { ...options, cwd: sandbox.dir };
  const warm = { ...cold, sessions: new Sessions({ staysWarm: true }) };
  const watcher = new FileWatcher(() => runInputs(paths, cold, sandbox.dir));
  watcher.mark();
  const before = await runSpecs(paths, warm);
  watcher.add(Object.values(before.dependencies).flat(), Infinity);

  const change = watcher.nextChange();
  if (typeof next === 'function') next(sandbox);
  else sandbox.write(next);
  await change;
  const after = await runSpecs(paths, warm);
  t.same([before.exitCode, after.exitCode], statuses);
  t.same(comparable(after), comparable(await runSpecs(paths, cold)), "it is a cold run's result");
}

for (const [name, story] of Object.entries(STORIES)) t.test(`a watcher sees ${name}`, (t) => tell(t, story));

t.test('a file that no run reads is no change', async (t) => {
  const sandbox = new Sandbox(t, { 'a.spec.yaml': spec("['*.km', '!draft.km']"), 'a.km': ONE, 'draft.km': TWO });
  const watcher = new FileWatcher(() => runInputs([], {}, sandbox.dir));
  watcher.mark();
  sandbox.write({ 'report.xml': '<a/>', 'draft.km': '', 'a.km': TWO });
  t.same(await watcher.nextChange(), [sandbox.path('a.km')]);
});

t.test("a watcher sees git's refs move", async (t) => {
  const sandbox = new Sandbox(t);
  sandbox.git('init', '-b', 'main');
  for (const subject of ['one', 'two']) sandbox.git('commit', '--allow-empty', '-m', subject);
  sandbox.git('worktree', 'add', 'linked');
  const refs = refFiles(sandbox.path('linked'));
  const watcher = new FileWatcher(() => ({ paths: refs() }));
  watcher.mark();
  const moves: readonly (readonly [string, string])[] = [
    ['branch topic/old HEAD~', '.git/refs/heads/topic/old'],
    ['pack-refs --all', '.git/packed-refs'],
    ['update-ref refs/heads/topic/old HEAD', '.git/refs/heads/topic/old'],
    ['-C linked checkout --detach HEAD~', '.git/worktrees/linked/HEAD'],
  ];
  for (const [command, file] of moves) {
    sandbox.git(...command.split(' '));
    t.ok((await watcher.nextChange()).includes(sandbox.path(file)), command);
  }
});

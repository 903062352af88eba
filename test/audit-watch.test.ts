import t, { type Test } from 'tap';
import { AuditPool } from '../src/features/audit/audit-pool.ts';
import { auditKb } from '../src/features/audit/index.ts';
import { auditInputs } from '../src/features/watch/audit-inputs.ts';
import { FileWatcher } from '../src/features/watch/file-watcher.ts';
import { type Files, Sandbox } from './support/sandbox.ts';

const wheels = (count: number): string => `(every Car has (wheels (${count})))\n`;
const DOORS = '(every Car has (doors (2)))\n';
const LOADER = '(load-kb "parts.txt")';

interface Story {
  /** Each is committed in turn, if the base is a revision. */
  readonly versions: readonly Files[];
  readonly kb?: readonly string[];
  readonly base: string;
  /** Files to save, or the arguments of git. */
  readonly next: Files | string;
  /** How many answers differ, before and after. */
  readonly changed: readonly [number, number];
}

const STORIES: Record<string, Story> = {
  'HEAD move': {
    versions: [{ 'kb/a.km': wheels(4) }, { 'kb/a.km': wheels(5) }],
    base: 'HEAD',
    next: 'reset --soft HEAD~',
    changed: [0, 1],
  },
  'a statement go from a file that both versions had alike': {
    versions: [{ 'old/a.km': wheels(4) + DOORS, 'kb/a.km': wheels(4) + DOORS }],
    base: 'old',
    next: { 'kb/a.km': wheels(4) },
    changed: [0, 1],
  },
  'a new file in the KB': {
    versions: [{ 'old/a.km': wheels(4), 'kb/a.km': wheels(4) }],
    base: 'old',
    next: { 'kb/more/b.km': wheels(5) },
    changed: [0, 1],
  },
  'a new file in the base': {
    versions: [{ 'old/a.km': wheels(4), 'kb/a.km': wheels(4) }],
    base: 'old',
    next: { 'old/more/b.km': DOORS },
    changed: [0, 1],
  },
  'a file that the base loads': {
    versions: [{ 'old/a.km': LOADER, 'old/parts.txt': wheels(4), 'kb/a.km': LOADER, 'kb/parts.txt': wheels(4) }],
    base: 'old',
    next: { 'old/parts.txt': wheels(3) },
    changed: [0, 1],
  },
  "the base's project file": {
    versions: [
      { 'km-test.yaml': 'kb: a.km', 'a.km': wheels(4), 'old/km-test.yaml': 'kb: a.km', 'old/a.km': wheels(4) },
      { 'old/b.kb': DOORS },
    ],
    kb: [],
    base: 'old',
    next: { 'old/km-test.yaml': 'kb: [a.km, b.kb]' },
    changed: [0, 1],
  },
  'a new spec': {
    versions: [{ 'old/a.km': wheels(4), 'kb/a.km': wheels(5) }],
    base: 'old',
    next: { 'specs/a.spec.yaml': 'kb: ../kb\ntests:\n  - query: (2 * (the wheels of (a Car)))\n' },
    changed: [1, 2],
  },
};

async function tell(t: Test, { versions, kb = ['kb'], base, next, changed }: Story): Promise<void> {
  const box = new Sandbox(t);
  const inGit = (command: string): unknown => base === 'HEAD' && box.git(...command.split(' '));
  inGit('init');
  for (const files of versions) {
    box.write(files);
    for (const command of ['add --all', 'commit --message next']) inGit(command);
  }
  const pool = new AuditPool({ staysWarm: true });
  t.teardown(() => pool.close());
  const cold = { base, cwd: box.dir };
  const watcher = new FileWatcher(auditInputs(kb, base, box.dir));
  watcher.mark();
  const before = await auditKb(kb, { ...cold, pool });
  watcher.add(before.dependencies ?? [], Infinity);

  const change = watcher.nextChange();
  if (typeof next === 'string') inGit(next);
  else box.write(next);
  await change;
  const after = await auditKb(kb, { ...cold, pool });
  t.same([before.summary.changed, after.summary.changed], changed);
  t.strictSame({ ...after, seconds: 0 }, { ...(await auditKb(kb, cold)), seconds: 0 }, "it is a cold run's result");
}

for (const [name, story] of Object.entries(STORIES)) t.test(`a watching audit sees ${name}`, (t) => tell(t, story));

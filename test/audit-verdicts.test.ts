import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { AuditPool } from '../src/features/audit/audit-pool.ts';
import type { JudgedEdit } from '../src/features/audit/results.ts';
import { type AuditCase, changeLine, versionOf } from './support/audit-cases.ts';
import { coldAudit } from './support/cold-audit.ts';
import { root, Sandbox } from './support/sandbox.ts';

interface VerdictCase extends AuditCase {
  readonly status: number;
  readonly edits?: readonly string[];
  /** Some of the changes. */
  readonly shows?: readonly string[];
  readonly strict?: boolean;
  readonly only?: readonly string[];
  /** The tests of the KB's spec: each a query, or several. */
  readonly tests?: readonly (string | readonly string[])[];
}

const cases = parse(readFileSync(join(root, 'test/data/audit/verdicts.yaml'), 'utf8')) as VerdictCase[];
// One warm pool audits every case in the same place, as a watcher would.
const pool = new AuditPool({ staysWarm: true });
const box = new Sandbox(t);
t.teardown(() => pool.close());

function editLine({ verdict, kind, file, line, allowed }: JudgedEdit): string {
  return `${verdict}, ${kind} ${file}:${line}${allowed === undefined ? '' : `, as ${allowed}`}`;
}

for (const each of cases) {
  t.test(each.name, async (t) => {
    const { status, edits = [], shows = [], problems = [], strict, only, tests } = each;
    for (const name of ['old', 'kb', 'a.spec.yaml']) rmSync(box.path(name), { recursive: true, force: true });
    box.write({ ...versionOf(each, '-', 'old'), ...versionOf(each, '+', 'kb') });
    const specTests = tests?.map((queries) => ({ steps: [queries].flat().map((query) => ({ query })) }));
    if (specTests) box.write({ 'a.spec.yaml': JSON.stringify({ kb: 'kb', tests: specTests }) });
    const result = await coldAudit(['kb'], { base: 'old', cwd: box.dir, strict, only, pool: only ? undefined : pool });
    const lines = result.changes.map(changeLine);
    t.strictSame(
      {
        status: result.exitCode,
        edits: result.edits.map(editLine),
        shows: shows.every((line) => lines.includes(line)) ? shows : lines,
        problems: result.problems.map(({ file, line, severity, code }) => `${file}:${line} ${severity} ${code}`),
      },
      { status, edits, shows, problems },
    );
  });
}

t.test('a base that is the KB itself is refused, however it is named', async (t) => {
  const files = { 'kb/a.km': '(every Car has (wheels (4)))', 'lib/b.km': '(every Bus has (wheels (6)))' };
  const box = new Sandbox(t, { ...files, '.gitignore': 'kb\nload.km', 'load.km': '(load-kb "lib/b.km")' });
  symlinkSync('kb', box.path('link'));
  box.git('init');
  box.git('add', '--all');
  for (const subject of ['one', 'two']) box.git('commit', '--allow-empty', '--message', subject);
  const outside = new Sandbox(t, files);
  const refusal = async (kb: readonly string[], base: string): Promise<string | undefined> => {
    const { exitCode, problems } = await coldAudit(kb, { base, cwd: box.dir });
    return exitCode === 2 ? problems[0].message : undefined;
  };
  for (const base of ['kb', './lib/../kb/', 'link', box.path('kb'), 'HEAD']) {
    t.match(await refusal(['kb'], base), 'would compare it with itself', base);
  }
  t.match(await refusal(['kb/a.km'], 'link/a.km'), 'would compare it with itself');
  t.match(await refusal(['lib'], 'HEAD~..HEAD~'), 'would compare a commit with itself');
  t.match(await refusal([outside.dir], outside.path('kb')), 'is a file of both the KB and its base');
  t.equal(await refusal([outside.dir, `!${outside.path('kb')}`], outside.path('kb')), undefined);
  t.equal(await refusal(['kb', 'lib'], 'HEAD'), undefined, 'one tracked file is enough');
  t.equal(await refusal(['load.km'], 'HEAD'), undefined, 'even if it is load-kb that reads it');
});

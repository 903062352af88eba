import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import type { AuditResult } from '../src/features/audit/index.ts';
import { createEngine } from '../src/index.ts';
import { type AuditCase, versionOf } from './support/audit-cases.ts';
import { coldAudit } from './support/cold-audit.ts';
import { root, Sandbox } from './support/sandbox.ts';

interface RenameCase extends AuditCase {
  readonly renames?: string[];
  readonly others?: string[];
  readonly 'renamed edits'?: number;
}

const cases = parse(readFileSync(join(root, 'test/data/audit/renames.yaml'), 'utf8')) as RenameCase[];

/** An answer's words, without their order or the numbers of instances. */
function words(answer: string): string[] {
  const bare = answer.replace(/#\|.*?\|#/g, '').replace(/(?<=_[^\s()]*)\d+/g, '');
  return bare.split(/[\s()]+/).sort();
}

function answer(cwd: string, kb: readonly string[], forms: readonly string[]): string {
  const engine = createEngine({ cwd });
  engine.load(...kb);
  return engine.ask(forms.join('\n')).text;
}

for (const each of cases) {
  t.test(each.name, async (t) => {
    const { kb = ['kb'], renames = [], others = [] } = each;
    const box = new Sandbox(t, versionOf(each, '-', 'kb'));
    box.git('init');
    box.git('add', '--all');
    box.git('commit', '--message', 'base');
    box.git('mv', 'kb', 'older');
    box.write({ ...versionOf(each, '+', 'kb'), ...versionOf(each, '-', 'base/kb') });
    const result = await coldAudit(kb, { base: 'HEAD', cwd: box.dir });
    const short = (file: string): string => file.replace(/^kb\//, '');

    t.equal(result.exitCode, 1);
    t.strictSame(
      (result.renames ?? []).map(({ from, to, file, line, uses }) => `${from} => ${to} ${short(file)}:${line} ${uses}`),
      renames,
    );
    const renamed = result.edits.filter(({ verdict }) => verdict === 'renamed');
    t.equal(renamed.length > 0, renames.length > 0);
    if (each['renamed edits'] !== undefined) t.equal(renamed.length, each['renamed edits']);
    if (renames.length === 0) return;

    const rest = result.changes.filter(({ renamedFrom }) => renamedFrom === undefined);
    const causes = rest
      .flatMap((change) => change.causes)
      .map(({ kind, file, line }) => `${kind} ${short(file)}:${line}`);
    t.equal(result.changes.length - rest.length, renames.length, 'one change stands for each rename');
    t.strictSame([...new Set(causes)], others);
    for (const { steps, query, baseSteps = steps, baseQuery = query, before, after } of result.changes) {
      t.strictSame(words(before), words(answer(box.path('base'), kb, [...baseSteps, baseQuery])), baseQuery);
      t.strictSame(words(after), words(answer(box.dir, kb, [...steps, query])), query);
      t.not(before, after);
    }
  });
}

t.test('the reports give a rename one line, and then what else changed', async (t) => {
  const kb = (name: string, seats: number): string =>
    `(${name} has (superclasses (Vehicle)))\n(every ${name} has (wheels (4)) (doors (2)))\n(every ${name} has (seats (${seats})))\n`;
  const box = new Sandbox(t, { 'old/a.km': kb('Car', 4), 'same/a.km': kb('Auto', 4), 'kb/a.km': kb('Auto', 5) });
  const report = (folder: string, reporter: string): string =>
    box.kmTest(['audit', folder, '--base', 'old', '--reporter', reporter]).stdout;

  const [headline, rename, ...rest] = report('same', 'pretty').trimEnd().split('\n');
  t.equal(headline, 'Apart from 1 rename, no answer changed since old.');
  t.equal(rename, 'same/a.km:1: renamed Car to Auto, in 3 uses');
  t.notMatch(rest.join('\n'), /Auto|renamed/);
  t.match(report('kb', 'pretty'), /changed the seats of every Auto.*- 4.*\+ 5.*asked in the old names/s);
  t.match(report('kb', 'github'), /^::warning file=kb\/a.km,line=1,.*::renamed Car to Auto, in 3 uses$/m);

  const json = JSON.parse(report('kb', 'json')) as Pick<AuditResult, 'renames' | 'changes'>;
  t.strictSame(json.renames, [{ from: 'Car', to: 'Auto', file: 'kb/a.km', line: 1, uses: 3 }]);
  const [standIn, other] = json.changes;
  t.has(standIn, { renamedFrom: 'Car', query: '(the superclasses of Auto)', before: '(Thing)', after: '(Vehicle)' });
  t.match([...(other.baseSteps ?? []), other.baseQuery].join(' '), /\bCar\b/);
});

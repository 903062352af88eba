import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { auditKb } from '../src/audit/index.ts';
import { createEngine } from '../src/index.ts';
import { type AuditCase, versionOf } from './support/audit-cases.ts';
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
    const result = await auditKb(kb, { base: 'HEAD', cwd: box.dir });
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

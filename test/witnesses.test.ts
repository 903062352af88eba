import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t, { type Test } from 'tap';
import { parse } from 'yaml';
import { AuditPool } from '../src/features/audit/audit-pool.ts';
import { type AuditResult, auditKb, type Change } from '../src/features/audit/index.ts';
import { type AuditCase, versionOf } from './support/audit-cases.ts';
import { checkAnswers, replay } from './support/replay.ts';
import { type Files, root, Sandbox } from './support/sandbox.ts';

const data = join(root, 'test/data/witnesses');

// One warm pool does all the audits, so each also shows that nothing is left of the one before.
const pool = new AuditPool({ staysWarm: true });
t.teardown(() => pool.close());

async function audit(t: Test, each: AuditCase): Promise<{ result: AuditResult; box: Sandbox }> {
  const project = each.kb && `kb: ${JSON.stringify(each.kb)}`;
  const projects: Files = project ? { 'old/km-test.yaml': project, 'new/km-test.yaml': project } : {};
  const box = new Sandbox(t, { ...versionOf(each, '-', 'old/kb'), ...versionOf(each, '+', 'new/kb'), ...projects });
  const [kb, base] = project ? [[], '../old'] : [['kb'], '../old/kb'];
  return { result: await auditKb(kb, { base, cwd: box.path('new'), pool }), box };
}

function checkWitness(t: Test, box: Sandbox, { kb = ['kb'] }: AuditCase, change: Change): void {
  const { steps, query } = change;
  checkAnswers(t, box, kb, change);
  // A valid case gives each individual its class and its inputs, whether or not the answer turns on them.
  for (const step of steps.filter((each) => !each.includes(' has (instance-of '))) {
    const others = steps.toSpliced(steps.indexOf(step), 1);
    t.notSame(replay(box, kb, [...others, query]), replay(box, kb, [...steps, query]), `it needs ${step}`);
  }
}

const EXPECTED: Record<string, string> = { 'same-meaning.yaml': 'no-difference', 'unreachable.yaml': 'not-reached' };

for (const file of readdirSync(data)) {
  const expected = EXPECTED[file] ?? 'changed';
  for (const each of parse(readFileSync(join(data, file), 'utf8')) as AuditCase[]) {
    t.test(`${file}: ${each.name}`, async (t) => {
      const { result, box } = await audit(t, each);
      const verdicts = new Set(result.edits.map(({ verdict }) => verdict));
      t.equal(result.exitCode, expected === 'no-difference' ? 0 : 1, 'the status', { problems: result.problems });
      if (expected === 'no-difference')
        t.notOk(verdicts.has('not-reached'), 'every edit was reached', { edits: result.edits });
      else t.ok(verdicts.has(expected as 'changed'), `an edit is ${expected}`, { edits: result.edits });
      for (const change of result.changes.slice(0, 3)) checkWitness(t, box, each, change);
    });
  }
}

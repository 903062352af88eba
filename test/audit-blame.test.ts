// An audit blames an edit only for what it did, and shows what follows from it.
// LAYERED=all mixes every edit of every layered KB with the refactorings that leave its text alone.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { AuditPool } from '../src/features/audit/audit-pool.ts';
import type { AuditResult } from '../src/features/audit/index.ts';
import { editTableLines } from '../src/report/edit-table.ts';
import { plain } from '../src/report/terminal.ts';
import { type AuditCase, changeLine, versionOf } from './support/audit-cases.ts';
import { coldAudit } from './support/cold-audit.ts';
import { type Edit, isWhole, names, read } from './support/layered.ts';
import { checkAnswers } from './support/replay.ts';
import { type Files, root, Sandbox } from './support/sandbox.ts';

interface BlameCase extends AuditCase {
  readonly status: number;
  readonly table: string;
  /** Of the edits, in order. */
  readonly verdicts?: string;
  /** Each change's query, and then those downstream of it. */
  readonly downstream?: string;
}

const cases = parse(readFileSync(join(root, 'test/data/audit/blame.yaml'), 'utf8')) as BlameCase[];
const pool = new AuditPool({ staysWarm: true });
const box = new Sandbox(t);
t.teardown(() => pool.close());

function audit(files: Files): Promise<AuditResult> {
  for (const name of ['old', 'new']) rmSync(box.path(name), { recursive: true, force: true });
  box.write(files);
  return coldAudit(['new'], { base: 'old', cwd: box.dir, pool });
}

const text = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

for (const each of cases) {
  t.test(each.name, async (t) => {
    const result = await audit({ ...versionOf(each, '-', 'old'), ...versionOf(each, '+', 'new') });
    const { changes, edits, exitCode } = result;
    const rows = editTableLines(result, plain).filter((line, index) => index > 0 && line.includes('  '));
    t.equal(text(rows.map((row) => row.replace(/ {2,}/g, ' | ').replace(/\d+ scenarios?/, 'N scenarios'))), each.table);
    t.equal(exitCode, each.status);
    if (each.verdicts) t.equal(edits.map(({ verdict }) => verdict).join(' '), each.verdicts);
    if (each.changes) t.equal(text(changes.map(changeLine)), each.changes);
    const lines = changes.flatMap(({ query, downstream = [] }) => [
      query,
      ...downstream.map((next) => `  ${next.query}`),
    ]);
    if (each.downstream) t.equal(text(lines), each.downstream);
    for (const change of changes.filter(({ baseQuery }) => baseQuery === undefined)) {
      for (const next of change.downstream ?? []) checkAnswers(t, box, ['.'], { ...change, ...next });
    }
  });
}

const applied = (kb: string, edit: Edit): string => kb.replace(edit.old, () => edit.new);

for (const name of isWhole ? names : ['airfare']) {
  const { text: kb, edits, refactorings } = read(name);
  for (const edit of isWhole ? edits : edits.slice(1, 2)) {
    t.test(`${name}: beside refactorings, ${edit.name} is the only edit that changes anything`, async (t) => {
      const alone = await audit({ 'old/k.km': kb, 'new/k.km': applied(kb, edit) });
      const own = new Set(alone.edits.map(({ subject }) => subject));
      const others = refactorings.filter(({ old }) => applied(kb, edit).includes(old));
      const mixed = await audit({ 'old/k.km': kb, 'new/k.km': others.slice(0, 4).reduce(applied, applied(kb, edit)) });
      const blamed = mixed.edits.filter(({ verdict }) => verdict === 'changed').map(({ subject }) => subject);
      t.ok(mixed.edits.length > alone.edits.length && blamed.length > 0);
      t.strictSame(
        blamed.filter((subject) => !own.has(subject)),
        [],
      );
      for (const change of mixed.changes.slice(0, 2)) {
        for (const next of change.downstream ?? []) checkAnswers(t, box, ['.'], { ...change, ...next });
      }
    });
  }
}

// Usage: SHARED=DIR npm test -- test/long/sampled-edits.test.ts
// DIR is the benchmark's folder of real KBs. Asking everything takes some ten seconds for each edit.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import t from 'tap';
import { type AuditResult, auditKb } from '../../src/features/audit/index.ts';

interface SampledEdit {
  readonly kb: readonly string[];
  readonly file: string;
  readonly line: number;
  readonly offset: number;
  readonly length: number;
  /** `{}` stands for the old text. */
  readonly new: string;
}

if (process.env.SHARED === undefined) throw new Error('Set SHARED to the folder of real KBs.');
const shared = resolve(process.env.SHARED, 'kb');
const sampled: SampledEdit[] = JSON.parse(readFileSync(join(shared, 'edits/sampled.json'), 'utf8'));
const base = join(shared, 'clib/core');

const found = ({ changes, edits, problems, summary }: AuditResult) => ({
  changes,
  edits,
  problems,
  of: summary.probes,
});

t.setTimeout(0);
for (const { file, line, offset, length, new: text } of sampled.filter(({ kb }) => kb.length === 1)) {
  t.test(`${file}:${line}`, { timeout: 0 }, async (t) => {
    const cwd = t.testdir();
    cpSync(base, join(cwd, 'core'), { recursive: true });
    const path = join(cwd, file);
    const old = readFileSync(path, 'latin1');
    const replacement = text.replaceAll('{}', () => old.slice(offset, offset + length));
    rmSync(path);
    writeFileSync(path, old.slice(0, offset) + replacement + old.slice(offset + length), 'latin1');
    const quick = await auditKb(['core'], { base, cwd });
    const slow = await auditKb(['core'], { base, cwd, asksEverything: true });
    t.not(slow.exitCode, 2, 'there was an audit');
    t.strictSame(found(quick), found(slow), `the same ${slow.changes.length} changes`);
  });
}

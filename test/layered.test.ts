// Audits of KBs whose rules compute from inputs, through several layers.
// LAYERED=all adds the six KBs that are left out for time, the refactorings of all, and each edit without the KB's declarations.
import t, { type Test } from 'tap';
import { type AuditOptions, type AuditResult, type Change } from '../src/features/audit/index.ts';
import { coldAudit } from './support/cold-audit.ts';
import { type Edit, isWhole, names, read } from './support/layered.ts';
import { checkAnswers } from './support/replay.ts';
import { Sandbox } from './support/sandbox.ts';

const asWritten = (text: string): string => text;
const undeclared = (text: string): string => text.replace(/ \((domain|range) \([^()]*\)\)|\(must-be-a [\w-]+\)/g, '');

function versions(t: Test, text: string, edit: Edit, recast = asWritten): Sandbox {
  return new Sandbox(t, { 'old/kb/k.km': recast(text), 'new/kb/k.km': recast(text.replace(edit.old, () => edit.new)) });
}

function audit(box: Sandbox, options: Partial<AuditOptions> = {}): Promise<AuditResult> {
  return coldAudit(['kb'], { base: '../old/kb', cwd: box.path('new'), ...options });
}

/** What a reader of the KB would object to in a witness. */
function objections({ steps, before, after }: Change, computed: string, text: string): string[] {
  const stated = [...steps.join(' ').matchAll(/\(([a-z][\w-]*) \(/g)].map(([, slot]) => slot);
  const madeUp = [...new Set(steps.join(' ').match(/\*[\w-]+/g))].filter((name) => !text.includes(name));
  const hasClass = (name: string): boolean =>
    steps.some((step) => step.startsWith(`(${name} has (instance-of (`) && !step.includes('(Thing)'));
  return [
    ...[before, after].filter((answer) => answer.startsWith('error')),
    ...stated.filter((slot) => computed.split(' ').includes(slot)).map((slot) => `it states ${slot}`),
    ...madeUp.filter((name) => !hasClass(name)).map((name) => `${name} has no class`),
  ];
}

for (const name of names) {
  const { text, computed, edits, refactorings } = read(name);
  for (const recast of isWhole && undeclared(text) !== text ? [asWritten, undeclared] : [asWritten]) {
    const title = (edit: Edit): string => `${name}${recast === undeclared ? ', undeclared' : ''}: ${edit.name}`;
    for (const edit of edits) {
      t.test(title(edit), async (t) => {
        const box = versions(t, text, edit, recast);
        const { changes, exitCode } = await audit(box);
        t.same([exitCode, changes.length > 0], [1, true]);
        t.same(
          changes.flatMap((change) => objections(change, computed, text + edit.new)),
          [],
        );
        for (const change of changes.slice(0, 2)) checkAnswers(t, box, ['kb'], change);
      });
    }
    for (const edit of isWhole || name === 'airfare' ? refactorings : []) {
      if (edit.needsDeclarations && recast === undeclared) continue;
      t.test(title(edit), async (t) => {
        const { changes, edits, exitCode } = await audit(versions(t, text, edit, recast));
        t.same({ changes, exitCode }, { changes: [], exitCode: 0 }, 'it passes', { edits });
      });
    }
  }
}

t.test('the report is the same on any number of threads', async (t) => {
  const { text, edits } = read('airfare');
  const edited = edits.slice(0, 4).reduce((kb, edit) => kb.replace(edit.old, () => edit.new), text);
  const box = new Sandbox(t, { 'old/kb/k.km': text, 'new/kb/k.km': edited });
  const [one, three] = [await audit(box), await audit(box, { jobs: 3 })];
  t.equal(one.edits.filter(({ verdict }) => verdict === 'changed').length, 4);
  t.strictSame({ ...three, seconds: 0 }, { ...one, seconds: 0 });
});

import { WorkerPool } from '../../common/worker-pool.ts';
import { diffLines } from '../../compare/index.ts';
import { Refusal } from '../../kb/refusal.ts';
import { isError, printTerm } from '../../km/index.ts';
import type { Shard } from '../../run/options.ts';
import { type Answer, agree, answerLines, showAnswer } from '../../scenario/answer.ts';
import type { AuditResult, Cause, Change, JudgedEdit } from '../results.ts';
import type { Asking, RealVersions } from './rename-worker.ts';
import type { DeclaredRename, Renaming } from './renaming.ts';
import { renameInAnswer, renameInPrinted, wordsOf } from './rewrite.ts';

type Ask = (asking: Asking) => Promise<Answer>;

/** Turns the audit of `renaming.base` into one of the real base. The first shard has the renames' changes and edits. */
export async function withRenames(
  result: AuditResult,
  renaming: Renaming,
  { shard, ...versions }: RealVersions & { readonly shard: Shard },
): Promise<AuditResult> {
  const entry = new URL('./rename-worker.js', import.meta.url);
  const pool = new WorkerPool<Asking, Answer>(entry, { size: 1, data: versions });
  const ask: Ask = (asking) =>
    pool.run(asking).catch((error: Error) => {
      const message = `The audit stopped, because a worker thread died: ${error.message}`;
      throw new Refusal([{ severity: 'error', code: 'internal', message }]);
    });
  const share = shard.index === 1 ? renaming : { renames: [], edits: [] };
  const found = await Promise.all([
    ...share.renames.map((rename) => witnessOf(rename, ask)),
    ...result.changes.map((change) => onRealBase(change, renaming, ask)),
  ]).finally(() => pool.close());

  const changes = found.filter((change) => change !== undefined);
  const causes = new Set(changes.flatMap((change) => change.causes).map(placeOf));
  const others = result.edits.map((edit): JudgedEdit => {
    const restored = inOldNames(edit, renaming);
    const lostItsChanges = edit.verdict === 'changed' && !causes.has(placeOf(restored));
    return lostItsChanges ? { ...restored, verdict: 'no-difference' } : restored;
  });
  const edits = [...others, ...share.edits.map((edit): JudgedEdit => ({ ...edit, verdict: 'renamed' }))];
  const failsAnyway = result.problems.some(isError) || (result.exitCode === 1 && result.changes.length === 0);
  return {
    ...result,
    summary: { ...result.summary, changed: changes.length, edits: edits.length },
    changes,
    edits,
    renames: renaming.renames.map(({ rename }) => rename),
    exitCode: changes.length > 0 || failsAnyway ? 1 : 0,
  };
}

function placeOf({ file, line, subject }: Cause): string {
  return `${file}:${line} ${subject}`;
}

/** The first question about the frame's declaration that the two versions answer differently. */
async function witnessOf({ rename, declarations, cause }: DeclaredRename, ask: Ask): Promise<Change | undefined> {
  const questions = declarations.map(({ slot = '' }) => ({ slot: printTerm(slot), frame: rename.to }));
  // KM takes any name that it does not know for a Thing, so a frame just under Thing shows only from above.
  questions.push({ slot: 'subclasses', frame: 'Thing' }, { slot: 'instances', frame: 'Thing' });
  for (const { slot, frame } of questions) {
    const query = `(the ${slot} of ${frame})`;
    const before = await ask({ version: 'base', forms: [query] });
    const after = await ask({ version: 'head', forms: [query] });
    if (agree(before, after, [])) continue;
    return {
      frame,
      slot,
      onInstance: false,
      kind: 'changed',
      steps: [],
      query,
      before: showAnswer(before),
      after: showAnswer(after),
      diff: diffLines(answerLines(before), answerLines(after)),
      ...(after.error && { error: after.error }),
      causes: [cause],
      renamedFrom: rename.from,
    };
  }
  return undefined;
}

/** Undefined if the real base answers as the new version does. */
async function onRealBase(change: Change, renaming: Renaming, ask: Ask): Promise<Change | undefined> {
  const { oldNames } = renaming;
  const forms = [...change.steps, change.query];
  const baseForms = forms.map((form) => renameInPrinted(form, oldNames));
  const hasNewName = baseForms.some((form, index) => form !== forms[index]);
  const restored: Change = {
    ...change,
    ...(hasNewName && { baseSteps: baseForms.slice(0, -1), baseQuery: baseForms.at(-1) }),
    before: renameInAnswer(change.before, oldNames),
    diff: change.diff.map((line) =>
      line.kind === 'missing' ? { ...line, text: renameInAnswer(line.text, oldNames) } : line,
    ),
    causes: change.causes.map((cause) => inOldNames(cause, renaming)),
  };
  // KM makes text of names, so only the real base knows what a string was.
  const holdsString = wordsOf(change.before.replace(/#\|".*?"\|#/g, '')).some((word) => word.startsWith('"'));
  if (!holdsString) return restored;
  const before = await ask({ version: 'base', forms: baseForms });
  if (showAnswer(before) === restored.before) return restored;
  if (showAnswer(before) === renameInAnswer(change.after, oldNames)) return undefined;
  const after = change.diff.filter(({ kind }) => kind !== 'missing').map(({ text }) => text);
  return { ...restored, before: showAnswer(before), diff: diffLines(answerLines(before), after) };
}

/** What an edit says of the base, as the real one has it. */
function inOldNames<Edit extends Cause>(edit: Edit, { oldNames, oldFiles }: Renaming): Edit {
  const { kind, file, subject, before } = edit;
  return {
    ...edit,
    ...(before !== undefined && { before: renameInPrinted(before, oldNames) }),
    ...(kind === 'removed' && { file: oldFiles.get(file) ?? file, subject: renameInPrinted(subject, oldNames) }),
  };
}

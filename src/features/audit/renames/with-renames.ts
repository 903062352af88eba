import { withoutLabelNumbers } from '../../../common/without-label-numbers.ts';
import { type Answer, answerLines, diffLines, sameAnswer, showAnswer } from '../../../compare/index.ts';
import { Refusal } from '../../../kb/refusal.ts';
import { printTerm } from '../../../km/index.ts';
import { WorkerPool } from '../../../threads/worker-pool.ts';
import type { Settings } from '../messages.ts';
import type { AuditResult, Cause, Change, JudgedEdit } from '../results.ts';
import { exitCodeOf } from '../verdicts.ts';
import type { Asking, RenameJob, RenameSettings } from './rename-worker.ts';
import type { DeclaredRename, Renaming } from './renaming.ts';
import { renameInAnswer, renameInPrinted, renameInStrings, wordsOf } from './rewrite.ts';
import type { Question } from './spelling-questions.ts';

type Ask = (asking: Asking) => Promise<Answer>;

/** Turns the audit of `renaming.base` into one of the real base. The first shard has the renames' changes and edits. */
export async function withRenames(
  result: AuditResult,
  renaming: Renaming,
  { shard, base, head, cwd, maxSteps }: Settings,
): Promise<AuditResult> {
  const entry = new URL('./rename-worker.js', import.meta.url);
  const data: RenameSettings = { versions: { base, head, renamed: renaming.base }, cwd, maxSteps };
  const pool = new WorkerPool<RenameJob, unknown>(entry, { size: 1, data });
  const run = <Result>(job: RenameJob): Promise<Result> =>
    (pool.run(job) as Promise<Result>).catch((error: Error) => {
      const message = `The audit stopped, because a worker thread died: ${error.message}`;
      throw new Refusal([{ severity: 'error', code: 'internal', message }]);
    });
  const share = shard.index === 1 ? renaming : { renames: [], edits: [] };
  const findChanges = async (): Promise<(Change | undefined)[]> => {
    const newNames = [...renaming.oldNames.keys()].map(({ name }) => name);
    const asked = new Set(result.changes.map(({ query }) => query));
    const questions = shard.index === 1 ? await run<Question[]>({ newNames }) : [];
    return Promise.all([
      ...share.renames.map((rename) => witnessOf(rename, run)),
      ...questions.filter(({ query }) => !asked.has(query)).map((each) => brokenBySpelling(each, renaming, run)),
      ...result.changes.map((change) => onRealBase(change, renaming, run)),
    ]);
  };

  const changes = (await findChanges().finally(() => pool.close())).filter((change) => change !== undefined);
  const causes = new Set(changes.flatMap((change) => change.causes).map(placeOf));
  const others = result.edits.map((edit): JudgedEdit => {
    const restored = inOldNames(edit, renaming);
    const lostItsChanges = edit.verdict === 'changed' && !causes.has(placeOf(restored));
    return lostItsChanges ? { ...restored, verdict: 'no-difference' } : restored;
  });
  const edits = [...others, ...share.edits.map((edit): JudgedEdit => ({ ...edit, verdict: 'renamed' }))];
  return {
    ...result,
    summary: { ...result.summary, changed: changes.length, edits: edits.length },
    changes,
    edits,
    renames: renaming.renames.map(({ rename }) => rename),
    exitCode: exitCodeOf({ ...result, changes, edits }),
  };
}

function placeOf({ file, line, subject }: Cause): string {
  return `${file}:${line} ${subject}`;
}

/** The first question about the frame's declaration, or else about a use of the old name, that shows the rename. */
async function witnessOf(
  { rename, declarations, oldUses, cause }: DeclaredRename,
  ask: Ask,
): Promise<Change | undefined> {
  const about = (slot: string, frame: string): Question => ({
    frame,
    slot,
    onInstance: false,
    query: `(the ${slot} of ${frame})`,
  });
  const questions = [
    ...declarations.map(({ slot = '' }) => about(printTerm(slot), rename.to)),
    // KM takes any name that it does not know for a Thing, so a frame just under Thing shows only from above.
    about('subclasses', 'Thing'),
    about('instances', 'Thing'),
    ...oldUses,
  ];
  for (const question of questions) {
    const before = await ask({ version: 'base', forms: [question.query] });
    const after = await ask({ version: 'head', forms: [question.query] });
    if (!sameAnswer(before, after)) return { ...changeOf(question, before, after, [cause]), renamedFrom: rename.from };
  }
  return undefined;
}

/** Defined if the new names alone change the answer, and the new version has not made up for that. */
async function brokenBySpelling(question: Question, renaming: Renaming, ask: Ask): Promise<Change | undefined> {
  const { query } = question;
  const baseQuery = renameInPrinted(query, renaming.oldNames);
  const before = await ask({ version: 'base', forms: [baseQuery] });
  const after = await ask({ version: 'head', forms: [query] });
  if (agreeButForNames(before, after, renaming)) return undefined;
  if (agreeButForNames(before, await ask({ version: 'renamed', forms: [query] }), renaming)) return undefined;
  const named = renaming.renames.filter(({ rename }) => wordsOf(query).includes(rename.to));
  const causes = (named.length > 0 ? named : renaming.renames).map(({ cause }) => cause);
  return { ...changeOf(question, before, after, causes), ...(baseQuery !== query && { baseSteps: [], baseQuery }) };
}

/** The names may also stand in text that was made of them. */
function agreeButForNames(older: Answer, newer: Answer, { oldNames }: Renaming): boolean {
  const plain = ({ values, error }: Answer): Answer => ({
    values: values.map((text) => renameInStrings(renameInAnswer(text, oldNames), oldNames)),
    error,
  });
  return sameAnswer(plain(older), plain(newer));
}

function changeOf(question: Question, before: Answer, after: Answer, causes: readonly Cause[]): Change {
  return {
    ...question,
    kind: 'changed',
    steps: [],
    before: showAnswer(before),
    after: showAnswer(after),
    diff: diffLines(answerLines(before), answerLines(after)),
    ...(after.error && { error: after.error }),
    causes,
  };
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
  // A rule may see how a name is spelled, so only the real base knows what the answer was.
  const before = await ask({ version: 'base', forms: baseForms });
  const unnumbered = (answer: string): string => wordsOf(withoutLabelNumbers(answer)).sort().join(' ');
  if (unnumbered(showAnswer(before)) === unnumbered(restored.before)) return restored;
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

import {
  type Answer,
  answerLines,
  type DiffLine,
  diffLines,
  sameAnswer,
  showAnswer,
  texts,
} from '../../../compare/index.ts';
import { lexemesOf } from '../../../km/index.ts';
import { isInShard, type Shard } from '../../../threads/shard.ts';
import type { AuditPool } from '../audit-pool.ts';
import {
  type AuditResult,
  type Cause,
  type Change,
  type Downstream,
  type JudgedEdit,
  shownAnswers,
} from '../results.ts';
import { exitCodeOf } from '../verdicts.ts';
import type { DeclaredRename, Renaming } from './renaming.ts';
import { renameInAnswer, renameInPrinted, renameInStrings } from './rewrite.ts';
import type { Question } from './spelling-questions.ts';

/** Turns the audit of `renaming.base` into one of the real base. The first shard has the renames' changes and edits. */
export async function withRenames(
  result: AuditResult,
  renaming: Renaming,
  pool: AuditPool,
  shard: Shard | undefined,
): Promise<AuditResult> {
  const isFirstShard = isInShard(0, shard);
  const share = isFirstShard ? renaming : { renames: [], edits: [] };
  const newNames = [...renaming.oldNames.keys()].map(({ name }) => name);
  const asked = new Set(result.changes.map(({ query }) => query));
  const questions = isFirstShard ? await pool.call('spellingQuestions', newNames) : [];
  const found = await Promise.all([
    ...share.renames.map((rename) => witnessOf(rename, pool)),
    ...questions.filter(({ query }) => !asked.has(query)).map((each) => brokenBySpelling(each, renaming, pool)),
    ...result.changes.map((change) => withDownstreamOnRealBase(change, renaming, pool)),
  ]);
  const changes = found.filter((change) => change !== undefined);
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
    editNotes: result.editNotes?.map((note) => ({ ...note, cause: inOldNames(note.cause, renaming) })),
    renames: renaming.renames.map(({ rename }) => rename),
    exitCode: exitCodeOf({ ...result, changes, edits }),
  };
}

function placeOf({ file, line, subject }: Cause): string {
  return `${file}:${line} ${subject}`;
}

/** The first of its questions that shows the rename. */
async function witnessOf({ rename, questions, cause }: DeclaredRename, pool: AuditPool): Promise<Change | undefined> {
  for (const question of questions) {
    const before = await pool.call('answer', 'writtenBase', [question.query]);
    const after = await pool.call('answer', 'head', [question.query]);
    if (!sameAnswer(before, after)) return { ...changeOf(question, before, after, [cause]), renamedFrom: rename.from };
  }
  return undefined;
}

/** Defined if the new names alone change the answer, and the new version has not made up for that. */
async function brokenBySpelling(question: Question, renaming: Renaming, pool: AuditPool): Promise<Change | undefined> {
  const { query } = question;
  const baseQuery = renameInPrinted(query, renaming.oldNames);
  const before = await pool.call('answer', 'writtenBase', [baseQuery]);
  const after = await pool.call('answer', 'head', [query]);
  if (sameButForNames(before, after, renaming)) return undefined;
  if (sameButForNames(before, await pool.call('answer', 'base', [query]), renaming)) return undefined;
  const named = renaming.renames.filter(({ rename }) => lexemesOf(query).includes(rename.to));
  const causes = (named.length > 0 ? named : renaming.renames).map(({ cause }) => cause);
  return { ...changeOf(question, before, after, causes), ...(baseQuery !== query && { baseSteps: [], baseQuery }) };
}

/** The names may also stand in text that was made of them. */
function sameButForNames(older: Answer, newer: Answer, { oldNames }: Renaming): boolean {
  const plain = ({ values, error }: Answer): Answer => ({
    values: values.map((text) => renameInStrings(renameInAnswer(text, oldNames), oldNames)),
    error,
  });
  return sameAnswer(plain(older), plain(newer));
}

function changeOf(question: Question, before: Answer, after: Answer, causes: readonly Cause[]): Change {
  return { ...question, kind: 'changed', steps: [], ...shownAnswers(before, after), causes };
}

async function withDownstreamOnRealBase(
  { downstream = [], ...change }: Change,
  renaming: Renaming,
  pool: AuditPool,
): Promise<Change | undefined> {
  const others = downstream.map(async (each): Promise<Downstream[]> => {
    const real = await onRealBase({ ...change, ...each }, renaming, pool);
    return real ? [{ ...each, baseQuery: real.baseQuery, before: real.before, diff: real.diff }] : [];
  });
  const [own, ...rest] = await Promise.all([onRealBase(change, renaming, pool), ...others]);
  return own && { ...own, ...(rest.flat().length > 0 && { downstream: rest.flat() }) };
}

/** Undefined if the real base answers as the new version does. */
async function onRealBase(change: Change, renaming: Renaming, pool: AuditPool): Promise<Change | undefined> {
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
  const before = await pool.call('answer', 'writtenBase', baseForms);
  const linesBut = (skipped: DiffLine['kind']): string[] => texts(change.diff.filter(({ kind }) => kind !== skipped));
  const assumed = linesBut('unexpected').map((line) => renameInAnswer(line, oldNames));
  // A change has only the lines of its answers, so an error is compared as its line.
  if (sameAnswer({ values: answerLines(before) }, { values: assumed })) return restored;
  if (showAnswer(before) === renameInAnswer(change.after, oldNames)) return undefined;
  return { ...restored, before: showAnswer(before), diff: diffLines(answerLines(before), linesBut('missing')) };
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

import { isError, type Problem } from '../../km/index.ts';
import type { Searched } from './messages.ts';
import type { Overview } from './overview.ts';
import { type AuditResult, type Cause, type Change, causeKey, type JudgedEdit } from './results.ts';

/** `searched` goes by the edit's index in the overview. Each comment that allowed nothing gets a warning, unless the audit is partial. */
export function judgeEdits(
  overview: Overview,
  searched: ReadonlyMap<number, Searched>,
  changes: readonly Change[],
  partial: AuditResult['partial'],
): { edits: JudgedEdit[]; warnings: Problem[] } {
  const causesOf = (some: readonly Change[]): Map<string, Cause> =>
    new Map(some.flatMap((change) => change.causes).map((cause) => [causeKey(cause), cause]));
  const causes = causesOf(changes.filter(({ isAddition }) => !isAddition));
  // An edit that a new name's answer only passes through is not what added it.
  const adding = causesOf(
    changes.filter(({ isAddition }) => isAddition).map((each) => ({ ...each, causes: each.causes.slice(0, 1) })),
  );
  const { comments } = overview;
  const needed = new Set<number>();
  const judged = overview.edits.flatMap(({ cause, isTentative, isLeftOut, newName }, index): JudgedEdit[] => {
    const { reached = 0, obstacle } = searched.get(index) ?? {};
    if (causes.has(causeKey(cause))) return [{ ...cause, verdict: 'changed' }];
    if (isTentative) return [];
    if (isLeftOut) return [{ ...cause, verdict: 'not-reached', reason: 'It lies outside what --only names.' }];
    if (obstacle === undefined && (newName !== undefined || (cause.kind !== 'removed' && adding.has(causeKey(cause)))))
      return [{ ...cause, verdict: 'added' }];
    if (obstacle === undefined) return [{ ...cause, verdict: 'no-difference', scenarios: reached }];
    needed.add(index);
    const comment = comments.find(({ edits }) => edits.includes(index));
    return [{ ...cause, verdict: 'not-reached', reason: obstacle, ...(comment && { allowed: comment.reason }) }];
  });
  // Some moves, and edits in a file whose name a question computes, are known only by what they did.
  for (const { cause } of overview.edits) causes.delete(causeKey(cause));
  const others = partial?.shard ? [] : [...causes.values()];
  const unused = partial ? [] : comments.filter(({ edits }) => !edits.some((index) => needed.has(index)));
  return {
    edits: [...judged, ...others.map((cause): JudgedEdit => ({ ...cause, verdict: 'changed' }))],
    warnings: unused.flatMap(({ warning }) => warning ?? []),
  };
}

/** True for an edit that was not reached, unless a comment allows that. */
export function isUnchecked({ verdict, allowed }: JudgedEdit): boolean {
  return verdict === 'not-reached' && allowed === undefined;
}

export function exitCodeOf({ changes, edits, problems }: Pick<AuditResult, 'changes' | 'edits' | 'problems'>): 0 | 1 {
  const fails = (edit: JudgedEdit): boolean => edit.verdict === 'renamed' || isUnchecked(edit);
  return changes.some(({ isAddition }) => !isAddition) || edits.some(fails) || problems.some(isError) ? 1 : 0;
}

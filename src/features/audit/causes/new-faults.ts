// A mistake in a new class fails every question that comes to it. The edits that only lead a question there made none.

import { groupBy } from '../../../common/collections.ts';
import { type Problem, W } from '../../../km/index.ts';
import type { Finding } from '../messages.ts';
import { type Cause, causeKey } from '../results.ts';
import type { VersionPair } from '../versions/version-pair.ts';
import type { AuditEdit } from './audit-edits.ts';

export function withCauses(finding: Finding, keeps: (cause: Cause) => boolean): Finding {
  const { change, distances } = finding;
  const isKept = change.causes.map(keeps);
  if (!isKept.includes(true)) return finding;
  const kept = <Item>(items: readonly Item[]): Item[] => items.filter((_, index) => isKept[index]);
  return { ...finding, change: { ...change, causes: kept(change.causes) }, distances: kept(distances) };
}

/** For an error about a new name, that lies in a statement about one: that statement alone. */
export function atItsError(finding: Finding, pair: VersionPair): Finding {
  const error = faultOf(finding);
  const holdsError = (edit: AuditEdit): boolean => !!error && pair.novelty().isAboutNewName(edit) && holds(edit, error);
  return error ? withCauses(finding, (cause) => pair.editsOf([cause]).some(holdsError)) : finding;
}

/** Each error about a new name keeps the causes that it has in all answers about that name. Of those, new rules and facts come first. */
export function atTheirSource(findings: readonly Finding[], pair: VersionPair): Finding[] {
  const keyOf = ({ change: { frame, error } }: Finding): string =>
    [frame, error?.code, error?.file, error?.line].join();
  const alike = groupBy(findings.filter(faultOf), keyOf);
  const isShared = (finding: Finding, cause: Cause): boolean =>
    alike.get(keyOf(finding))?.every(({ change }) => change.causes.map(causeKey).includes(causeKey(cause))) ?? true;
  const isLink = ({ after }: AuditEdit): boolean => after?.slot === W.superclasses || after?.slot === W.instanceOf;
  const isOwn = (edit: AuditEdit): boolean => pair.novelty().isAboutNewName(edit) && !isLink(edit);
  return findings.map((finding) => {
    if (!faultOf(finding)) return finding;
    const shared = withCauses(finding, (cause) => isShared(finding, cause));
    return withCauses(shared, (cause) => pair.editsOf([cause]).some(isOwn));
  });
}

function faultOf({ change: { isAboutNewName, isAddition, error } }: Finding): Problem | undefined {
  return isAboutNewName && !isAddition ? error : undefined;
}

function holds({ range: { source, offset, end } }: AuditEdit, { file, line = 0, column = 0 }: Problem): boolean {
  const [first, last] = [offset, end]
    .map((each) => source.locate(each))
    .map((at) => line - at.line || column - at.column);
  return file === source.file && first >= 0 && last < 0;
}

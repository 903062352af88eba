import { groupBy } from '../common/collections.ts';
import { clip, counted } from '../common/text.ts';
import type { AuditResult, Cause } from '../features/audit/index.ts';
import type { Ground, RuleSource } from '../features/run/index.ts';
import type { Failure } from './failures.ts';
import { indent, printable, type Style } from './terminal.ts';
import { atMost, lineText, placeText } from './wording.ts';

const FAILURES_LISTED = 5;
const LONGEST_TEXT = 200;

/** A line of the KB that a failure leads back to. */
interface Origin {
  readonly file: string;
  readonly line: number;
  /** The edit, the rule or the error that is there. */
  readonly text: string;
}

export interface SharedCause extends Origin {
  readonly failures: readonly Failure[];
}

type Audit = Pick<AuditResult, 'edits' | 'changes'>;

/**
 * The lines of the KB that several failures lead back to, the commonest first. A failure is under one at most.
 * With an audit, they are the edits that a failure drew on. Otherwise a line is named only if no other would do as well.
 */
export function sharedCauses(failures: readonly Failure[], audit?: Audit): SharedCause[] {
  const editsBehind = editFinder(audit);
  const decides = deciderAmong(failures);
  const traced = failures.map((failure) => {
    const edits = editsBehind(failure);
    return { failure, origins: edits.length > 0 ? edits : ownOrigins(failure, decides) };
  });
  const uses = groupBy(
    traced.flatMap(({ origins }) => [...new Set(origins.map(lineText))]),
    (place) => place,
  );
  const weight = (origin: Origin): number => uses.get(lineText(origin))?.length ?? 0;
  const placed = traced
    .filter(({ origins }) => origins.length > 0)
    .map(({ failure, origins }) => ({ failure, origin: origins.toSorted((a, b) => weight(b) - weight(a))[0] }));
  return [...groupBy(placed, ({ origin }) => lineText(origin)).values()]
    .filter((group) => group.length > 1)
    .map((group) => ({ ...group[0].origin, failures: group.map(({ failure }) => failure) }))
    .sort((a, b) => b.failures.length - a.failures.length);
}

function ownOrigins(
  { file: spec, query, error, grounds = [] }: Failure,
  decides: (ground: Ground) => boolean,
): Origin[] {
  if (query === undefined) return [];
  if (error?.file !== undefined && error.line !== undefined && error.file !== spec) {
    return [{ file: error.file, line: error.line, text: error.message }];
  }
  return grounds.filter(decides).map(({ file, line, text }) => ({ file, line, text }));
}

/**
 * Where a rule multiplies a constant, either may be the mistake. So a line has decided only if it rests on no other,
 * and is the one line that all the failures which rest on it have in common.
 */
function deciderAmong(failures: readonly Failure[]): (ground: Ground) => boolean {
  const uses = groupBy(
    failures.flatMap(({ grounds = [] }) => grounds.map((ground) => ({ ground, grounds }))),
    ({ ground }) => lineText(ground),
  );
  const deciders = [...uses].filter(([place, all]) => {
    const isEverywhere = (other: string): boolean =>
      all.every(({ grounds }) => grounds.some((each) => lineText(each) === other));
    const hasRival = all[0].grounds.map(lineText).some((other) => other !== place && isEverywhere(other));
    return !hasRival && all.every(({ ground }) => ground.isLast);
  });
  const places = new Set(deciders.map(([place]) => place));
  return (ground) => places.has(lineText(ground));
}

function editFinder({ edits, changes }: Audit = { edits: [], changes: [] }): (failure: Failure) => Origin[] {
  const suspects = edits.filter(({ kind }) => kind !== 'moved');
  const bySubject = groupBy(suspects, ({ subject }) => subject);
  const byLine = groupBy(
    suspects.filter(({ kind }) => kind !== 'removed'),
    lineText,
  );
  const byQuery = groupBy(changes, ({ query }) => query);
  const ofRule = (source: RuleSource): Cause[] =>
    bySubject.get(source.rule.split(': ', 1)[0]) ?? byLine.get(lineText(source)) ?? [];
  return ({ query, error, sources = [], grounds = [] }) => {
    const onError = error && byLine.get(lineText(error));
    const ofQuery = byQuery.get(query ?? '')?.flatMap(({ causes }) => causes);
    const ofGrounds = grounds.flatMap((ground) => byLine.get(lineText(ground)) ?? []);
    const found = [...(onError ?? []), ...sources.flatMap(ofRule), ...ofGrounds, ...(ofQuery ?? [])];
    return found.map(({ file, line, kind, subject }) => ({ file, line, text: `${kind} ${subject}` }));
  };
}

/** `3 failures lead back to kb/cars.km:5` */
export function sharedCauseTitle(cause: SharedCause): string {
  return `${counted(cause.failures.length, 'failure')} lead back to ${lineText(cause)}`;
}

/** What is on the line, and the first of its failures. */
export function sharedCauseLines({ text, failures }: SharedCause, style: Style): string[] {
  const places = failures.map((failure) => `${placeText(failure)} ${failure.test}`);
  const [first, ...rest] = [text, ...atMost(places, FAILURES_LISTED)].map((line) =>
    printable(clip(line, LONGEST_TEXT)),
  );
  return [style.dim(first), ...indent(rest)];
}

import { clip, clipAtDifference, counted } from '../common/text.ts';
import { type Change, causeKey, type Downstream } from '../features/audit/index.ts';
import { keysOf, type ShownCause } from './audit-edits.ts';
import { type CauseGroup, type FoldedChange, foldChanges, unfolded } from './audit-groups.ts';
import { type AuditReport, apartFromRenames, causeHeading, frameTally } from './audit-text.ts';
import { prettyDiff } from './diff-text.ts';
import { groupsInOrder } from './edit-table.ts';
import { queryLines } from './failure-text.ts';
import { indent, printable, type Style } from './terminal.ts';
import { atMost, listed, placeText } from './wording.ts';

// An edit and its witnesses, for each reporter that people read.

const LONGEST_EDIT = 200;
const DIFF_LINES_SHOWN = 20;
const OTHER_CAUSES_LISTED = 3;
const DOWNSTREAM_LISTED = 8;
const LONGEST_ANSWER = 100;
/** Witnesses in a whole report, and of one edit. Each edit that is shown has at least one. */
const WITNESSES_SHOWN = 30;
const WITNESSES_OF_AN_EDIT = 5;

type ShownGroup = CauseGroup & { readonly title: string; readonly lines: string[] };

/** As much of the changes as a person will read, edit by edit. The `notes` say what was left out, if anything was. */
export function excerptOf(report: AuditReport, style: Style): { groups: ShownGroup[]; notes: string[] } {
  const all = groupsApartFromRenames(report);
  const shown = all.slice(0, WITNESSES_SHOWN);
  const most = Math.min(WITNESSES_OF_AN_EDIT, Math.floor(WITNESSES_SHOWN / shown.length));
  const groups = shown.map((each) => ({
    ...each,
    title: causeHeading(each.cause),
    lines: groupLines(each, style, most),
  }));
  const rest = all.length - shown.length;
  const note = `The witnesses of ${counted(rest, 'more edit')} are not shown: --reporter json lists them all.`;
  return { groups, notes: rest === 0 ? [] : [note] };
}

/** A rename's own witness only shows that one version lacks the name. */
export function groupsApartFromRenames(report: AuditReport): CauseGroup[] {
  return groupsInOrder({ ...report, changes: apartFromRenames(report).changes });
}

/** The edit, and then a witness for each way in which it changed answers. */
export function groupLines({ cause, changes }: CauseGroup, style: Style, most = WITNESSES_OF_AN_EDIT): string[] {
  const folded = foldChanges(changes);
  const told = new Set<string>();
  const blocks = [
    cause ? editLines(cause, style) : [],
    ...folded
      .slice(0, most)
      .map((each) => [...witnessLines(each, cause, style), ...indent(downstreamLines(each.change, told))]),
    restLines(folded.slice(most).flatMap(unfolded), style),
  ];
  return blocks.filter((lines) => lines.length > 0).flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}

export function editLines(cause: ShownCause, style: Style): string[] {
  const { before, after } = cause;
  const side = (label: string, text: string | undefined, other = ''): string[] =>
    text === undefined ? [] : [style.dim(printable(`${label} ${clipAtDifference(text, other, LONGEST_EDIT)}`))];
  if (cause.kind === 'moved') return side('rule:', after);
  const isReplaced = Boolean(before && after);
  return [
    ...side(isReplaced ? 'was:' : 'removed:', before, after),
    ...side(isReplaced ? 'now:' : 'added:', after, before),
  ];
}

function witnessLines(folded: FoldedChange, shownCause: ShownCause | undefined, style: Style): string[] {
  const { steps, query } = folded.change;
  const notes = witnessNotes(folded, shownCause).map((note) => style.dim(printable(note)));
  return [
    ...[...steps, query].flatMap((form) => queryLines(form, style)),
    ...indent([...prettyDiff(diffWithNil(folded.change), style, DIFF_LINES_SHOWN), ...notes]),
  ];
}

/** Leaves out what has a witness of its own, and what is among the `told`, to which it adds. */
function downstreamLines({ steps, downstream = [] }: Change, told: Set<string>): string[] {
  const keyOf = ({ query }: Downstream): string => [...steps, query].join();
  const lines = downstream.filter((each) => !each.isListed && !told.has(keyOf(each))).map(downstreamText);
  for (const each of downstream) told.add(keyOf(each));
  if (lines.length === 0) return [];
  const rest = (count: number): string => `and ${count} more: --reporter json lists them all`;
  return ['also changed in this case:', ...indent(atMost(lines, DOWNSTREAM_LISTED, rest).map(printable))];
}

export function downstreamText(downstream: Downstream): string {
  return `${downstream.query} ${wasAndIs(downstream)}`;
}

export function wasAndIs({ before, after }: Pick<Change, 'before' | 'after'>): string {
  return `was ${clipAtDifference(before, after, LONGEST_ANSWER)}, is now ${clipAtDifference(after, before, LONGEST_ANSWER)}`;
}

export function witnessNotes(
  folded: FoldedChange,
  shownCause: ShownCause | undefined,
  mostCauses = OTHER_CAUSES_LISTED,
): string[] {
  const { baseQuery, error, causes } = folded.change;
  const others = causes.filter((cause) => !keysOf(shownCause).includes(causeKey(cause)));
  const notes = [
    error && clip([placeText(error), error.message].filter(Boolean).join(': '), LONGEST_EDIT),
    baseQuery !== undefined && 'the base was asked in the old names',
    ...foldNotes(folded),
    others.length > 0 && `also depends on ${listed([...new Set(others.map(placeText))], mostCauses)}`,
  ];
  return notes.flatMap((note) => note || []);
}

/** The change's diff, with a line for an answer of NIL. */
export function diffWithNil({ before, after, diff }: Pick<Change, 'before' | 'after' | 'diff'>): Change['diff'] {
  const nil = (kind: 'missing' | 'unexpected', answer: string): Change['diff'] =>
    answer === 'NIL' && before !== after ? [{ kind, text: answer }] : [];
  return [...nil('missing', before), ...diff, ...nil('unexpected', after)];
}

/** What there is to say beyond the two answers: that the frame or the slot came or went, and what is folded in. */
function foldNotes({ change: { kind, frame, slot, wholeFrame }, repeats, alike, others }: FoldedChange): string[] {
  const rest = others.length === 0 ? '' : `, with ${counted(others.length, 'more answer')}`;
  return [
    kind !== 'changed' && (wholeFrame ? `${frame} is ${kind}${rest}` : `the slot ${slot} is ${kind}`),
    repeats.length > 0 && `and ${frameTally(repeats, 'subclass', 'subclasses')}: ${namesIn(repeats, 'frame')}`,
    alike.length > 0 && `and ${alike.length} more alike, about ${namesIn(alike, 'frame')}`,
  ].flatMap((note) => note || []);
}

function restLines(changes: readonly Change[], style: Style): string[] {
  if (changes.length === 0) return [];
  const text = `And ${counted(changes.length, 'more answer')}, about ${namesIn(changes, 'slot')}: --reporter json lists them all.`;
  return [style.dim(printable(text))];
}

function namesIn(changes: readonly Change[], field: 'frame' | 'slot'): string {
  return listed([...new Set(changes.map((change) => change[field]))]);
}

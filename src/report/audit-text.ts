import type { AuditResult, Cause, Change } from '../audit/results.ts';
import { counted } from '../common/counted.ts';
import { byEveryCause, type CauseGroup, type FoldedChange, foldChanges } from './audit-groups.ts';
import { prettyDiff } from './diff-text.ts';
import { countProblems } from './problem-text.ts';
import { indent, printable, type Style } from './terminal.ts';
import { clip, placeText } from './wording.ts';

// The words of an audit's report, for each reporter that people read.

const NAMES_LISTED = 8;
const ERRORS_LISTED = 2;
const LONGEST_EDIT = 200;
const EDIT_CONTEXT = 40;
const COMMIT_DIGITS = 10;

/** Three lines: what changed, why, and what was asked. */
export function auditSummary(result: AuditResult): [string, string, string] {
  return [headline(result), reasons(result), extent(result)];
}

function headline(result: AuditResult): string {
  const { changes, comparison } = result;
  const where = comparison?.head ? ` at ${revisionText(comparison.head.name)}` : '';
  return `${changes.length === 0 ? 'No answer changed' : changeTally(changes)}${where} since ${baseText(result)}.`;
}

function baseText({ base, comparison }: AuditResult): string {
  if (comparison === undefined) return base;
  const name = revisionText(comparison.name);
  return comparison.isMergeBase ? `the merge base with ${name} (${revisionText(comparison.base)})` : name;
}

function revisionText(name: string): string {
  return /^[0-9a-f]{40,64}$/.test(name) ? name.slice(0, COMMIT_DIGITS) : name;
}

/** `12 answers changed in 6 classes` */
export function changeTally(changes: readonly Change[]): string {
  return `${counted(changes.length, 'answer')} changed in ${frameTally(changes, 'class', 'classes')}`;
}

function frameTally(changes: readonly Change[], noun: string, plural: string): string {
  const count = (some: readonly Change[]): number => new Set(some.map(({ frame }) => frame)).size;
  const classes = count(changes.filter(isOfClass));
  const instances = count(changes.filter((each) => !isOfClass(each)));
  return [classes > 0 && counted(classes, noun, plural), instances > 0 && counted(instances, 'instance')]
    .filter(Boolean)
    .join(' and ');
}

function isOfClass({ onInstance, slot }: Change): boolean {
  return onInstance || slot === 'superclasses';
}

function reasons({ changes, problems, oldErrors }: AuditResult): string {
  const causes = byEveryCause(changes).flatMap(({ cause }) => cause ?? []);
  const files = new Set(causes.map(({ file }) => file));
  const where = causes.length === 1 ? `at ${placeText(causes[0])}` : `in ${counted(files.size, 'file')}`;
  const old = oldErrors === 0 ? '' : ` (${counted(oldErrors, 'old one')}: see km-test lint)`;
  const caused = causes.length === 0 ? '' : `Caused by ${counted(causes.length, 'edit')}, ${where}. `;
  return `${caused}${loadingText(problems)}${old}.`;
}

function loadingText(problems: AuditResult['problems']): string {
  const { errors } = countProblems(problems.filter(({ code }) => code !== 'errors-off'));
  if (errors > 0) return counted(errors, 'new load error');
  const areErrorsOff = problems.some(({ code }) => code === 'errors-off');
  return areErrorsOff ? 'Load errors are unchecked, as the KB switches errors off' : 'No new load errors';
}

function extent({ summary: { probes, unchecked, runaway }, unchecked: errors }: AuditResult): string {
  const commonest = listed(
    errors.map(({ error, count }) => `${count} ${error}`),
    ERRORS_LISTED,
    '…',
  );
  const parts = [
    `${counted(probes, 'question')} asked`,
    unchecked > 0 && `${unchecked} unchecked, as they fail in both versions (${commonest})`,
    runaway > 0 && `${runaway} ran away and ${runaway === 1 ? 'was' : 'were'} cut short`,
  ];
  return `${parts.filter(Boolean).join('; ')}.`;
}

function listed(names: readonly string[], most = NAMES_LISTED, more = `and ${names.length - most} more`): string {
  return (names.length > most ? [...names.slice(0, most), more] : names).join(', ');
}

/** `changed the parts of every Car` */
export function causeText(cause: Cause | undefined): string {
  return cause ? `${cause.kind} ${cause.subject}` : 'no edit was found to explain these';
}

export function causeHeading(cause: Cause | undefined): string {
  return cause ? `${placeText(cause)}: ${causeText(cause)}` : causeText(cause);
}

/** The edit, and then each change that it made. */
export function groupLines({ cause, changes }: CauseGroup, style: Style): string[] {
  const side = (label: string, text: string | undefined): string[] =>
    text === undefined ? [] : [style.dim(printable(`${label} ${clip(text, LONGEST_EDIT)}`))];
  const isReplaced = Boolean(cause?.before && cause.after);
  const [before, after] = fromDifference(cause?.before, cause?.after);
  const edit = [...side(isReplaced ? 'was:' : 'removed:', before), ...side(isReplaced ? 'now:' : 'added:', after)];
  const blocks = [edit, ...foldChanges(changes).map((folded) => changeLines(folded, cause, style))];
  return blocks.filter((lines) => lines.length > 0).flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}

/** Drops a long start that both texts share, so that what differs is not clipped away. */
function fromDifference(before: string | undefined, after: string | undefined): (string | undefined)[] {
  if (before === undefined || after === undefined) return [before, after];
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared]) shared++;
  const start = shared > LONGEST_EDIT / 2 ? before.lastIndexOf(' ', shared - EDIT_CONTEXT) : -1;
  return [before, after].map((text) => (start < 0 ? text : `…${text.slice(start)}`));
}

function changeLines(folded: FoldedChange, shownCause: Cause | undefined, style: Style): string[] {
  const { query, before, after, diff, error, causes } = folded.change;
  const nil = (kind: 'missing' | 'unexpected', answer: string): Change['diff'] =>
    answer === 'NIL' && before !== after ? [{ kind, text: answer }] : [];
  const others = causes.filter((cause) => JSON.stringify(cause) !== JSON.stringify(shownCause));
  const notes = [
    error && clip([placeText(error), error.message].filter(Boolean).join(': '), LONGEST_EDIT),
    ...foldNotes(folded),
    others.length > 0 && `also depends on ${listed([...new Set(others.map(placeText))], 3)}`,
  ];
  return [
    printable(query),
    ...indent([
      ...prettyDiff([...nil('missing', before), ...diff, ...nil('unexpected', after)], style),
      ...notes.flatMap((note) => (note ? style.dim(printable(note)) : [])),
    ]),
  ];
}

/** What there is to say beyond the two answers: that the frame or the slot came or went, and what is folded in. */
export function foldNotes({ change: { kind, frame, slot, wholeFrame }, repeats, others }: FoldedChange): string[] {
  const notes: string[] = [];
  const rest = others.length === 0 ? '' : `, with ${counted(others.length, 'more answer')}`;
  if (kind !== 'changed') notes.push(wholeFrame ? `${frame} is ${kind}${rest}` : `the slot ${slot} is ${kind}`);
  if (repeats.length > 0) {
    notes.push(`and ${frameTally(repeats, 'subclass', 'subclasses')}: ${listed(repeats.map((each) => each.frame))}`);
  }
  return notes;
}

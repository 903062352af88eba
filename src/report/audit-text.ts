import { counted } from '../common/text.ts';
import type { AuditResult, Cause, Change, Rename } from '../features/audit/index.ts';
import { isError, type Problem, W } from '../km/index.ts';
import type { ShownCause } from './audit-edits.ts';
import { byEveryCause, isNewError } from './audit-groups.ts';
import { countProblems } from './problem-text.ts';
import { limitsText, listed, type Mood, placeText } from './wording.ts';

// The words that open an audit's report, for each reporter that people read.

const ERRORS_LISTED = 2;
const COMMIT_DIGITS = 10;
const NOT_OF_LOADING = ['errors-off', 'unused-allow', 'base'];

export interface AuditReport extends AuditResult {
  /** If both versions were linted: the findings that the base does not have, less those among `problems`. */
  readonly lint?: readonly Problem[];
  /** If they were checked: the findings in the edited statements that the base does not have. */
  readonly check?: readonly Problem[];
}

export function allProblems({ problems, lint = [], check = [] }: AuditReport): Problem[] {
  return [...problems, ...lint, ...check];
}

/** An answer has become an error, or there is a load, lint or check error that the base does not have. */
export function hasNewError(report: AuditReport): boolean {
  return report.changes.some(isNewError) || allProblems(report).some(isError);
}

export function auditMood(report: AuditReport): Mood {
  const { exitCode, changes, edits, summary, partial } = report;
  if (exitCode === 2 || hasNewError(report)) return 'failed';
  if (changes.length > 0 || summary.notReached > 0 || exitCode === 1) return 'changed';
  return edits.some(({ allowed }) => allowed !== undefined) || partial ? 'unsure' : 'clean';
}

/** A line each for what changed, each rename, why, and what was asked, and one more if the audit is partial. */
export function auditSummary(report: AuditReport): string[] {
  const rest = apartFromRenames(report);
  const renames = (report.renames ?? []).map((rename) => `${placeText(rename)}: ${renameText(rename)}`);
  const partial = report.partial
    ? [`This audit is partial (${limitsText(report.partial)}), and says nothing of the rest.`]
    : [];
  return [headline(rest), ...renames, reasons(rest), extent(report), ...partial];
}

/** `renamed Car to Auto, in 12 uses` */
export function renameText({ from, to, uses }: Rename): string {
  return `renamed ${from} to ${to}, in ${counted(uses, 'use')}`;
}

/** Without the changes and edits that a rename's one line stands for. */
export function apartFromRenames(report: AuditReport): AuditReport {
  if (report.renames === undefined) return report;
  const changes = report.changes.filter(({ renamedFrom }) => renamedFrom === undefined);
  const edits = report.edits.filter(({ verdict }) => verdict !== 'renamed');
  return { ...report, changes, edits, summary: { ...report.summary, changed: changes.length, edits: edits.length } };
}

function headline(result: AuditResult): string {
  const { comparison, summary, partial, renames } = result;
  const changes = result.changes.filter(({ isAboutNewName }) => !isAboutNewName);
  const broken = result.changes.filter(({ isAboutNewName }) => isAboutNewName);
  const inNew = broken.length === 0 ? '' : ` ${changeTally(broken)}.`;
  const where = comparison?.head ? ` at ${revisionText(comparison.head.name)}` : '';
  const period = `${where} since ${baseText(result)}`;
  const aside = renames ? `Apart from ${counted(renames.length, 'rename')}, ` : '';
  const label = `${partial ? 'Partial audit: ' : ''}${aside}`;
  const unreached = `${summary.notReached} of ${counted(summary.edits, 'edit')} ${wasOrWere(summary.notReached)} not reached`;
  const allowed = result.edits.filter((edit) => edit.allowed !== undefined).length;
  const excused =
    allowed === 0 ? '' : ` ${counted(allowed, 'edit')} ${wasOrWere(allowed)} not reached, which the KB allows.`;
  if (changes.length > 0) {
    const errors = changes.filter(isNewError).length;
    const toErrors = errors === 0 ? '' : `, ${errors} to ${errors === 1 ? 'an error' : 'errors'}`;
    return `${label}${changeTally(changes)}${period}${toErrors}.${inNew}${summary.notReached > 0 ? ` ${unreached}.` : ''}${excused}`;
  }
  if (broken.length > 0) {
    const rest = summary.notReached > 0 ? unreached : `No other answer changed${period}`;
    return `${label}${changeTally(broken)}. ${rest}.${excused}`;
  }
  if (summary.notReached === 0) return `${label}${renames ? 'no' : 'No'} answer changed${period}.${excused}`;
  return `${label}${unreached}, so answers may have changed${period}, although no question showed it.${excused}`;
}

function wasOrWere(count: number): string {
  return count === 1 ? 'was' : 'were';
}

function baseText({ base, comparison }: AuditResult): string {
  if (comparison === undefined) return base;
  const name = revisionText(comparison.name);
  return comparison.isMergeBase ? `the merge base with ${name} (${revisionText(comparison.base)})` : name;
}

function revisionText(name: string): string {
  return /^[0-9a-f]{40,64}$/.test(name) ? name.slice(0, COMMIT_DIGITS) : name;
}

/** `12 answers changed in 6 classes`, or what `newErrorsText` says if the base had none of them. */
export function changeTally(changes: readonly Change[]): string {
  if (changes.every(({ isAboutNewName }) => isAboutNewName)) return newErrorsText(changes.length);
  return `${counted(changes.length, 'answer')} changed in ${frameTally(changes, 'class', 'classes')}`;
}

export function newErrorsText(count: number): string {
  return count === 1 ? '1 answer about a new name is an error' : `${count} answers about new names are errors`;
}

export function frameTally(changes: readonly Change[], noun: string, plural: string): string {
  const count = (some: readonly Change[]): number => new Set(some.map(({ frame }) => frame)).size;
  const classes = count(changes.filter(isOfClass));
  const instances = count(changes.filter((each) => !isOfClass(each)));
  return [classes > 0 && counted(classes, noun, plural), instances > 0 && counted(instances, 'instance')]
    .filter(Boolean)
    .join(' and ');
}

function isOfClass(change: Change): boolean {
  return change.onInstance || change.isOfClass || change.slot === W.superclasses.name;
}

function reasons(report: AuditReport): string {
  const { problems, oldErrors, lint = [], check = [] } = report;
  const old = oldErrors === 0 ? '' : ` (${counted(oldErrors, 'old one')}: see km-test lint)`;
  const findings = Object.entries({ lint, check }).flatMap(([command, found]) => {
    const { errors, warnings } = countProblems(found);
    return [
      errors > 0 && counted(errors, `new ${command} error`),
      warnings > 0 && counted(warnings, `new ${command} warning`),
    ];
  });
  const linting = findings.filter(Boolean).join(' and ');
  // Beside such an error, that the KB still loads is no comfort.
  const isLoadingMoot = [...lint, ...check].some(isError) && problems.length === 0;
  const sentences = [editsText(report), !isLoadingMoot && `${loadingText(problems)}${old}`, linting];
  return `${sentences.filter(Boolean).join('. ')}.`;
}

function editsText({ changes, edits }: AuditResult): string {
  const causes = byEveryCause(changes).flatMap(({ cause }) => cause ?? []);
  if (causes.length === 0) return edits.length === 0 ? '' : `${counted(edits.length, 'edit')}, ${whereText(edits)}`;
  const share =
    edits.length > causes.length ? `${causes.length} of ${edits.length} edits` : counted(causes.length, 'edit');
  return `Caused by ${share}, ${whereText(causes)}`;
}

function whereText(edits: readonly Cause[]): string {
  const files = new Set(edits.map(({ file }) => file));
  return edits.length === 1 ? `at ${placeText(edits[0])}` : `in ${counted(files.size, 'file')}`;
}

function loadingText(problems: AuditResult['problems']): string {
  const { errors } = countProblems(problems.filter(({ code }) => !NOT_OF_LOADING.includes(code)));
  if (errors > 0) return counted(errors, 'new load error');
  const areErrorsOff = problems.some(({ code }) => code === 'errors-off');
  return areErrorsOff ? 'Load errors are unchecked, as the KB switches errors off' : 'No new load errors';
}

function extent({ summary, unchecked: errors }: AuditResult): string {
  const { probes, outOfReach, unchecked, runaway } = summary;
  const commonest = listed(
    errors.toSorted((a, b) => b.count - a.count).map(({ error, count }) => `${count} ${error}`),
    ERRORS_LISTED,
    () => '…',
  );
  const parts = [
    `${counted(probes - outOfReach, 'question')} asked`,
    outOfReach > 0 && `${outOfReach} left out, as they cannot meet an edit`,
    unchecked > 0 && `${unchecked} unchecked, as they fail in both versions (${commonest})`,
    runaway > 0 && `${runaway} ran away and ${wasOrWere(runaway)} cut short`,
  ];
  return `${parts.filter(Boolean).join('; ')}.`;
}

/** `changed the parts of every Car` */
export function causeText(cause: ShownCause | undefined): string {
  return cause ? (cause.title ?? `${cause.kind} ${cause.subject}`) : 'no edit was found to explain these';
}

export function causeHeading(cause: ShownCause | undefined): string {
  return cause ? `${placeText(cause)}: ${causeText(cause)}` : causeText(cause);
}

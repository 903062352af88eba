import { diffArrays } from 'diff';
import { counted } from '../../common/text.ts';
import { type Cause, type Change, causeKey, type Verdict } from '../../features/audit/index.ts';
import { keysOf, type ShownCause } from '../audit-edits.ts';
import { alwaysFailingText } from '../audit-failing.ts';
import { type AuditReport, allProblems, auditMood, auditSummary, causeHeading, causeText } from '../audit-text.ts';
import { breaksSomething, type EditRow, failsAlone, findingText, verdictText } from '../edit-rows.ts';
import { type AddedRows, EVIDENCE_NOTE, foldedRows } from '../edit-table.ts';
import { groupsApartFromRenames } from '../witness-text.ts';
import { placeText } from '../wording.ts';
import { type Content, html, more, multiline } from './markup.ts';
import { pageText, problemEntries, type Row, type Tone } from './page.ts';
import { columns, note, section } from './parts.ts';
import { SourceLines } from './source-lines.ts';
import { undrawnNotes, witnesses } from './witnesses.ts';

const MOST_OPEN = 10;
const MOST_WORD_EDITS = 200;
const MOODS = { clean: 'good', unsure: 'unsure', changed: 'bad', failed: 'bad' } as const;
const TONES: Record<Verdict, Tone> = {
  changed: 'bad',
  'not-reached': 'unsure',
  'no-difference': 'good',
  added: 'good',
  renamed: 'unsure',
};

export function htmlAudit(report: AuditReport): string {
  const [headline, ...summary] = report.exitCode === 2 ? ['The audit could not be done.'] : auditSummary(report);
  return pageText({
    command: 'km-test audit',
    tone: MOODS[auditMood(report)],
    headline,
    summary: [...summary, ...undrawnNotes(report)],
    entries: [...problemEntries(allProblems(report)), ...editEntries(report), ...failingEntries(report)],
    rest: note(report.edits.some(({ verdict }) => verdict === 'no-difference') && EVIDENCE_NOTE),
  });
}

function failingEntries(report: AuditReport): Row[] {
  const failing = alwaysFailingText(report);
  if (failing === undefined) return [];
  const body = html`<pre>${multiline(failing.lines.join('\n'))}</pre>`;
  return [{ status: 'unchecked', tone: 'unsure', title: failing.title, body, isOpen: true }];
}

/** Each change stands under its nearest cause. */
function editEntries(report: AuditReport): Row[] {
  const base = new SourceLines((file) => report.texts?.base.get(file));
  const head = new SourceLines((file) => report.texts?.head.get(file));
  const groups = new Map(groupsApartFromRenames(report).map((group) => [causeKey(group.cause), group]));
  const quoted = (cause: Cause): Content => {
    const lines = cause.kind === 'removed' ? base.excerpt(cause, 'in the base') : head.excerpt(cause);
    return columns(section('Edit', editBlock(cause) ?? note(causeText(cause))), section('Source', lines));
  };
  const bodyOf = (cause: ShownCause | undefined, changes: readonly Change[]): Content => [
    cause && (cause.kind === 'moved' && cause.parts ? cause.parts.map(quoted) : [quoted(cause), usesOf(cause)]),
    witnesses(changes, cause, head),
  ];
  const { rows, added } = foldedRows(report);
  const entries: Row[] = [];
  for (const row of rows) {
    const { edit } = row;
    const nearest = groups.get(causeKey(edit))?.changes ?? [];
    groups.delete(causeKey(edit));
    const elsewhere = row.changes.length - nearest.length;
    const pointer = elsewhere > 0 && `It has a part in ${counted(elsewhere, 'answer')} shown under other edits.`;
    entries.push({
      status: verdictText(edit.verdict),
      tone: toneOf(row),
      title: edit.kind === 'changed' && !edit.title ? edit.subject : causeText(edit),
      place: placeText(edit),
      remark: findingText(row),
      body: [bodyOf(edit, edit.verdict === 'added' ? ownAdditions(row) : nearest), note(pointer)],
      isOpen: nearest.length > 0 && entries.length < MOST_OPEN,
    });
  }
  // No edit explains these, or another shard has the edit.
  for (const { cause, changes } of groups.values()) {
    const heading = { title: causeText(cause), place: cause && placeText(cause) };
    const remark = counted(changes.length, 'answer');
    entries.push({ status: 'changed', tone: 'bad', ...heading, remark, body: bodyOf(cause, changes) });
  }
  return added ? [...entries, addedEntry(added, (row) => bodyOf(row.edit, ownAdditions(row)))] : entries;
}

/** A new answer may be an error that fails nothing, as when it needs Lisp. That is still no reason for green. */
function toneOf(row: EditRow): Tone {
  const { edit, additions } = row;
  if (breaksSomething(row) || (edit.verdict !== 'renamed' && failsAlone(row))) return 'bad';
  return TONES[edit.verdict] === 'good' && additions.some(({ error }) => error) ? 'quiet' : TONES[edit.verdict];
}

function ownAdditions({ edit, additions }: EditRow): Change[] {
  return additions.filter(({ causes }) => keysOf(edit).includes(causeKey(causes.at(0))));
}

function addedEntry({ rows, place, title, finding }: AddedRows, bodyOf: (row: EditRow) => Content): Row {
  const body = rows.map((row) => more(`${causeHeading(row.edit)} (${findingText(row)})`, bodyOf(row)));
  const tone = rows.every((row) => toneOf(row) === 'good') ? 'good' : 'quiet';
  return { status: 'added', tone, title, place, remark: finding, body };
}

function usesOf({ parts = [] }: ShownCause): Content {
  const lines = parts.map((part) => `${placeText(part)}: ${part.subject}`);
  return lines.length > 0 && more(counted(lines.length, 'statement'), html`<pre>${multiline(lines.join('\n'))}</pre>`);
}

/** The old and the new expression, with the words that differ underlined. */
function editBlock({ before = '', after = '' }: Cause): Content {
  if (before === '' && after === '') return undefined;
  const wordsOf = (text: string): string[] => text.split(/([\s()])/).filter(Boolean);
  const pieces =
    before && after ? diffArrays(wordsOf(before), wordsOf(after), { maxEditLength: MOST_WORD_EDITS }) : undefined;
  const side = (text: string, other: 'added' | 'removed'): Content =>
    pieces
      ?.filter((piece) => !piece[other])
      .map(({ value, added, removed }) => (added || removed ? html`<u>${value.join('')}</u>` : value.join(''))) ??
    multiline(text);
  return html`<pre class="diff">${before && html`<del>- ${side(before, 'added')}</del>`}${after && html`<ins>+ ${side(after, 'removed')}</ins>`}</pre>`;
}

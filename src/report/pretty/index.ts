import type { WhyResult } from '../../features/explain/index.ts';
import { ROLES, type Role, type Whereabouts } from '../../features/where/index.ts';
import { alwaysFailingText } from '../audit-failing.ts';
import { type AuditReport, allProblems, auditMood, auditSummary } from '../audit-text.ts';
import { editTableLines } from '../edit-table.ts';
import { queryLines, whyLines } from '../failure-text.ts';
import { type LintReport, lintPassed, lintTally } from '../lint-text.ts';
import type { Blocks } from '../output.ts';
import { prettyProblems } from '../problem-text.ts';
import { padCells } from '../table.ts';
import { headlined, printable, printableLines, type Style, titled } from '../terminal.ts';
import { excerptOf } from '../witness-text.ts';

export function prettyAudit(report: AuditReport, style: Style): Blocks {
  const { groups, notes } = excerptOf(report, style);
  const failing = alwaysFailingText(report);
  return [
    report.exitCode === 2 ? [] : headlined(auditSummary(report), auditMood(report), style),
    editTableLines(report, style),
    ...prettyProblems(allProblems(report), style),
    ...groups.map(({ title, lines }) => titled(title, lines, style)),
    notes,
    failing ? titled(failing.title, failing.lines.map(printable), style) : [],
  ];
}

export function prettyLint(report: LintReport, style: Style): Blocks {
  const paint = lintPassed(report) ? style.green : style.red;
  return [...prettyProblems(report.problems, style), [paint(lintTally(report))]];
}

export function prettyWhy({ forms, answer, why, problems }: WhyResult, style: Style): Blocks {
  const asked = answer === undefined ? [] : [...queryLines(forms.at(-1) ?? '', style), ...printableLines(answer)];
  const isSelfEvident = answer !== undefined && why.length === 0;
  const reasons = isSelfEvident ? ['No rule or fact lies behind this answer.'] : whyLines(why, style);
  return [...prettyProblems(problems, style), asked, reasons];
}

const HEADINGS: Record<Role, string> = { declared: 'Declared', rules: 'Rules', facts: 'Facts', used: 'Used' };
const KINDS = { class: 'a class', slot: 'a slot', instance: 'an instance', lisp: 'defined in Lisp' };

/** The problems are the caller's to show, on standard error. */
export function prettyWhere(found: Whereabouts, { bold, cyan }: Style): Blocks {
  const sections = ROLES.filter((role) => found[role].length > 0).map((role) => {
    const rows = found[role].map(({ file, line, subject }) => [`${file}:${line}`, subject].map(printable));
    const lines = padCells(rows).map(([place, subject]) => `  ${cyan(place)}  ${subject}`);
    return [bold(HEADINGS[role]), ...lines];
  });
  return sections.length > 0 || found.builtIn ? [[printable(whatItIs(found))], ...sections] : [];
}

function whatItIs({ name, kind, builtIn, declared }: Whereabouts): string {
  if (kind === undefined) return declared.length > 0 ? `${name} is a frame.` : `${name} is declared nowhere.`;
  if (builtIn) return `${name} is ${KINDS[kind]}, built into KM.`;
  return `${name} is ${KINDS[kind]}${declared.length > 0 ? '' : ', declared nowhere'}.`;
}

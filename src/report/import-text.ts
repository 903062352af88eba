import { counted } from '../common/text.ts';
import type { ChangedStep, Imported, Omission } from '../features/import/index.ts';
import { failureDetails } from './failure-text.ts';
import { indent, printable, type Style } from './terminal.ts';

/** Blocks of lines: what differs, what was left out, and what was written. */
export function importBlocks(imported: Imported, transcript: string, spec: string, style: Style): string[][] {
  const { differences, omissions } = imported;
  return [
    ...differences.map((difference) => differenceLines(difference, transcript, spec, style)),
    omissions.map((omission) => omissionLine(omission, transcript)),
    summaryLines(imported, transcript, spec).map(printable),
  ];
}

function differenceLines({ line, query, failure }: ChangedStep, file: string, spec: string, style: Style): string[] {
  const command = `km-test why ${spec}:LINE, with the line of this step`;
  const details = failureDetails({ ...failure, file, line, query, test: '' }, style, command);
  return [`${style.red('DIFFERS')} ${printable(`${file}:${line}`)}`, ...indent(details)];
}

function omissionLine({ line, lastLine, reason, isLoss }: Omission, file: string): string {
  const extent = lastLine === line ? '' : ` (to line ${lastLine})`;
  return printable(`${file}:${line}: ${isLoss ? 'not read' : 'left out'}${extent}: ${reason}`);
}

function summaryLines(imported: Imported, transcript: string, spec: string): string[] {
  const { tests, known, differences, untried, locked } = imported;
  if (tests.length === 0 && known === 0) return [`Nothing was written: ${transcript} has no form at a KM> prompt.`];
  if (tests.length === 0) return [`Nothing was added: ${spec} has the tests of ${transcript} already.`];
  const steps = tests.flatMap((test) => test.steps);
  const unanswered = steps.filter((step) => step.do !== undefined && step.output === undefined).length;
  const already = known === 0 ? '' : `, which had ${counted(known, 'test')} already`;
  const lines = [`Saved ${counted(tests.length, 'test')} of ${counted(steps.length, 'step')} in ${spec}${already}.`];
  if (unanswered > 0) lines.push(`Only run, for want of an answer in the transcript: ${counted(unanswered, 'form')}.`);
  const allowing = steps.filter(({ allow }) => allow !== undefined).length;
  if (allowing > 0) lines.push(`Marked "allow", as they seem to check nothing: ${counted(allowing, 'step')}.`);
  if (untried > 0) lines.push(`Not tried, because an earlier one ran past a limit: ${counted(untried, 'step')}.`);
  if (differences.length === 0) return [...lines, 'None differs today.'];
  const differ = counted(differences.length, 'step differs', 'steps differ');
  const errors = differences.filter(({ failure }) => failure.error).length;
  const advice = errors < differences.length && !locked ? ` To take today's answers, run km-test --update ${spec}` : '';
  lines.push(`${differ} today.${advice}`);
  if (errors > 0) lines.push('An error is never recorded: mend the KB, or give its step "error" in place of "expect".');
  return lines;
}

import { clip, counted } from '../../common/text.ts';
import {
  type BrokenCommit,
  type ChangingCommit,
  type CommitLabel,
  type HistoryResult,
  type ListedCommit,
  type OldestAnswer,
  shortHash,
} from '../../features/history/index.ts';
import { causeHeading } from '../audit-text.ts';
import { prettyDiff } from '../diff-text.ts';
import { queryLines } from '../failure-text.ts';
import type { Blocks } from '../output.ts';
import { prettyProblem, prettyProblems } from '../problem-text.ts';
import { indent, printable, type Style } from '../terminal.ts';
import { diffWithNil, editLines } from '../witness-text.ts';
import { listed } from '../wording.ts';

const DIFF_LINES_SHOWN = 20;
const CAUSES_SHOWN = 5;
const LONGEST_ANSWER = 300;

const BEGINNINGS: Record<OldestAnswer['reason'], string> = {
  'new-kb': 'The KB begins here, and answers',
  since: 'The walk stops here, as --since asks. The answer was already',
  'shallow-clone': 'The walk had to stop here, as the clone is shallow. The answer was already',
  'does-not-load': 'This is the oldest of these commits that loads. It answers',
};

export function prettyHistory(result: HistoryResult, style: Style): Blocks {
  const { forms, commits, oldest, problems, exitCode } = result;
  if (exitCode === 2) return prettyProblems(problems, style);
  // The broken commits that are older than the oldest answer come after it.
  const cut = commits.length - (oldest?.brokenBefore ?? 0);
  return [
    forms.flatMap((form) => queryLines(form, style)),
    ...commitBlocks(commits.slice(0, cut), style),
    oldest ? oldestLines(oldest, style) : [],
    ...commitBlocks(commits.slice(cut), style),
    ...prettyProblems(problems, style),
    [style.bold(tally(result))],
  ];
}

/** Neighbours that fail to load in the same way share a block. */
function commitBlocks(commits: readonly ListedCommit[], style: Style): string[][] {
  const blocks: string[][] = [];
  let alike: BrokenCommit[] = [];
  for (const [index, commit] of commits.entries()) {
    if (commit.kind === 'changed') {
      blocks.push([heading(commit, style), ...indent(changeLines(commit, style))]);
      continue;
    }
    alike.push(commit);
    const next = commits.at(index + 1);
    if (next?.kind === commit.kind && JSON.stringify(next.error) === JSON.stringify(commit.error)) continue;
    const verdict =
      alike.length === 1 ? 'The KB does not load.' : `The KB does not load at these ${alike.length} commits.`;
    const lines = [style.red(verdict), ...prettyProblem(commit.error, style)];
    blocks.push([...alike.map((each) => heading(each, style)), ...indent(lines)]);
    alike = [];
  }
  return blocks;
}

function heading({ commit, date, author, subject }: CommitLabel, style: Style): string {
  const origin = printable(`${date.slice(0, 'yyyy-mm-dd'.length)}  ${author}`);
  return `${style.yellow(shortHash(commit))}  ${style.dim(origin)}  ${style.bold(printable(subject))}`;
}

function changeLines(change: ChangingCommit, style: Style): string[] {
  const { error, causes, orIn } = change;
  const rest = causes.length - CAUSES_SHOWN;
  return [
    ...(orIn ? [`The answer changed here, or while the KB did not load: ${listed(orIn.map(shortHash))}.`] : []),
    ...prettyDiff(diffWithNil(change), style, DIFF_LINES_SHOWN),
    ...(error ? indent(prettyProblem(error, style)) : []),
    ...causes
      .slice(0, CAUSES_SHOWN)
      .flatMap((cause) => [style.cyan(printable(causeHeading(cause))), ...indent(editLines(cause, style))]),
    ...(causes.length === 0 ? [style.dim('No edit was found to explain it.')] : []),
    ...(rest > 0 ? [style.dim(`And ${counted(rest, 'more cause')}: --reporter json lists them all.`)] : []),
  ];
}

function oldestLines(oldest: OldestAnswer, style: Style): string[] {
  const { reason, answer, error } = oldest;
  const sentence = printable(`${BEGINNINGS[reason]} ${clip(answer, LONGEST_ANSWER)}.`);
  return [heading(oldest, style), ...indent([sentence, ...(error ? prettyProblem(error, style) : [])])];
}

function tally({ summary: { commits, changed, broken }, oldest }: HistoryResult): string {
  const all = counted(commits, 'commit');
  if (oldest === undefined) return `There is no answer: the KB loads at none of the ${all}.`;
  const changes =
    changed === 0 ? `No change of the answer was found in ${all}.` : `The answer changed at ${changed} of ${all}.`;
  return broken === 0 ? changes : `${changes} At ${broken} the KB does not load.`;
}

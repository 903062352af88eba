import { extname } from 'node:path';
import { sameAnswer, showAnswer } from '../../compare/index.ts';
import { type CommitTree, GitError, treesOf, workingTree } from '../../kb/git/index.ts';
import { expandKb } from '../../kb/paths/expand-kb.ts';
import { hasSourceName } from '../../kb/paths/file-names.ts';
import { noKb, refusal } from '../../kb/refusal.ts';
import { type Budget, isLimit, type Problem } from '../../km/index.ts';
import { isProjectFile } from '../../project/index.ts';
import { shownAnswers } from '../audit/index.ts';
import { CommitKbs, type NoKb } from './commit-kbs.ts';
import { type CommitRange, commitRange } from './commit-range.ts';
import { type Answered, Question } from './question.ts';
import { type CommitLabel, type HistoryResult, type ListedCommit, type OldestAnswer, shortHash } from './results.ts';
import { limitWarning, shallowWarning, uncommittedWarning } from './warnings.ts';

export interface HistorySettings {
  readonly cwd: string;
  /** KM text. The answer is that of the last form. */
  readonly forms: readonly string[];
  /** The KB's files, folders and globs, as they are named today. */
  readonly patterns: readonly string[];
  /** They come from the project file, so each commit has its own. */
  readonly followsProject: boolean;
  /** A revision. Only the commits after it are listed. */
  readonly since?: string;
  /** For all the forms together, at one commit. */
  readonly budget: Pick<Budget, 'seconds' | 'maxSteps'>;
}

/** Goes from the working tree back through the commits, and notes where the answer changes. Throws `Refusal` or `GitError`. */
export class HistoryWalk {
  private readonly question: Question;
  private readonly range: CommitRange;
  private readonly kbs: CommitKbs;
  private readonly trees: Generator<CommitTree, void>;
  private readonly onDisk: Answered | NoKb;
  private readonly listed: ListedCommit[] = [];
  private readonly problems: Problem[] = [];
  private done = 0;
  private skipped = 0;
  /** The oldest commit so far that gave an answer, and those beyond it, which gave none. */
  private newer: (Answered & { readonly label: CommitLabel }) | undefined;
  private unanswered: (NoKb & { readonly label: CommitLabel })[] = [];

  constructor(private readonly settings: HistorySettings) {
    const { cwd, forms, patterns, followsProject, since, budget } = settings;
    this.question = new Question(forms, budget, cwd);
    const found = expandKb(patterns, cwd);
    this.range = commitRange(found, since, cwd);
    const { root, commits } = this.range;
    const endings = new Set(found.files.map(extname));
    this.trees = treesOf(
      root,
      commits,
      (name) => hasSourceName(name) || isProjectFile(name) || endings.has(extname(name)),
    );
    this.kbs = new CommitKbs(patterns, followsProject, cwd);
    this.onDisk = this.question.answerIn(this.kbs.next(undefined, { tree: workingTree(root), hasSamePaths: false }));
  }

  /** Takes up to so many more commits. */
  advance(count: number): { done: number; total: number } {
    const { commits } = this.range;
    for (const { id, subject, author, date } of commits.slice(this.done, this.done + count)) {
      const missing = this.kbs.missing;
      const outcome = this.outcomeOfNext(id);
      if (this.done++ === 0) this.checkHead(outcome, missing);
      const label = { commit: id, subject, author, date };
      if ('error' in outcome) this.unanswered.push({ ...outcome, label });
      else this.meet(outcome, label);
    }
    return { done: this.done, total: commits.length };
  }

  /** How many versions needed all their files loaded, and how many were asked. The working tree is one of them. */
  work(): Question['counts'] {
    return this.question.counts;
  }

  /** Once every commit has been taken. */
  result(): HistoryResult {
    const { newer, unanswered, skipped, range, settings } = this;
    // What lies beyond these is the time before the KB.
    const broken = unanswered.slice(0, unanswered.findLastIndex(({ isAbsent }) => !isAbsent) + 1);
    if (newer === undefined && broken.length === 0) {
      const which = range.end === 'new-kb' ? 'no commit' : 'none of these commits';
      const fix = 'Commit it first. A file that git ignores has no history.';
      throw refusal('history', `The KB at ${settings.patterns.join(', ')} is in ${which}.`, fix);
    }
    const last = range.commits[range.commits.length - 1];
    const outside = range.end === 'since' ? last.id : undefined;
    const commits = [...this.listed, ...broken.map(brokenCommit).filter(({ commit }) => commit !== outside)];
    const changed = commits.filter(({ kind }) => kind === 'changed').length;
    const beyond = unanswered.length - broken.length;
    const reason = broken.length > 0 ? 'does-not-load' : beyond > 0 ? 'new-kb' : range.end;
    const isLastCounted = outside === undefined && reason !== 'shallow-clone';
    const total = range.commits.length - Math.max(beyond, isLastCounted ? 0 : 1);
    const oldest: OldestAnswer | undefined = newer && {
      ...newer.label,
      answer: showAnswer(newer.answer),
      ...(newer.answer.error && { error: newer.answer.error }),
      brokenBefore: commits.length - this.listed.length,
      reason,
    };
    const limit = [...commits.filter(({ kind }) => kind === 'changed'), oldest]
      .map((each) => each?.error)
      .find(isLimit);
    const problems = [
      ...this.problems,
      ...(limit ? [limitWarning(limit)] : []),
      ...(range.end === 'shallow-clone' ? [shallowWarning(last.id)] : []),
    ];
    const summary = { commits: total, changed, broken: commits.length - changed, skipped };
    return { forms: settings.forms, summary, commits, oldest, problems, exitCode: oldest ? 0 : 1 };
  }

  private outcomeOfNext(id: string): Answered | NoKb {
    try {
      return this.question.answerIn(this.kbs.next(id, this.trees.next().value as CommitTree));
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      const newer = this.range.commits[this.done - 1]?.id;
      const fixes = [error.details.fix, newer && `To stop short of it, add --since ${shortHash(newer)}.`];
      throw refusal('history', `At commit ${shortHash(id)}: ${error.message}`, fixes.filter(Boolean).join(' '));
    }
  }

  /** `missing` are the patterns that give no file on the disk. */
  private checkHead(head: Answered | NoKb, missing: readonly string[]): void {
    const { onDisk, kbs, settings } = this;
    const mistaken = settings.followsProject ? [] : missing.filter((pattern) => kbs.missing.includes(pattern));
    if (mistaken.length > 0) throw noKb(mistaken, settings.cwd);
    const [now, committed] = [onDisk, head].map((each) => ('answer' in each ? each.answer : undefined));
    if (now && committed ? !sameAnswer(committed, now) : now !== committed) this.problems.push(uncommittedWarning(now));
  }

  private meet(older: Answered, label: CommitLabel): void {
    const { newer, unanswered } = this;
    if (newer?.answer === older.answer) this.skipped++;
    else if (newer && !sameAnswer(older.answer, newer.answer)) {
      const causes = this.question.causesBetween(older, newer);
      const orIn = unanswered.length === 0 ? undefined : unanswered.map((each) => each.label.commit);
      this.listed.push({ ...newer.label, kind: 'changed', ...shownAnswers(older.answer, newer.answer), causes, orIn });
    }
    for (const each of unanswered) this.listed.push(brokenCommit(each));
    this.unanswered = [];
    this.newer = { ...older, label };
  }
}

function brokenCommit({ label, error }: NoKb & { readonly label: CommitLabel }): ListedCommit {
  return { ...label, kind: 'does-not-load', error };
}

import { type Answer, answerLines, type DiffLine, diffLines, showAnswer } from '../../compare/index.ts';
import type { CommitPair } from '../../kb/git/index.ts';
import type { Problem } from '../../km/index.ts';
import type { Shard } from '../../threads/shard.ts';
import type { InstanceGraph, WhyNode } from '../explain/index.ts';

// Everything here is plain data. Paths are relative to the working directory, with `/`.

/** An edit to the KB. */
export interface Cause {
  /** For what was removed, its place in the base. */
  readonly file: string;
  readonly line: number;
  /** `moved`: it says the same, but at another point in the order of loading. */
  readonly kind: 'added' | 'removed' | 'changed' | 'moved';
  /** What was edited, such as `the parts of every Car`. */
  readonly subject: string;
  /** The expressions that only the base has, and those that only the new version has. */
  readonly before?: string;
  readonly after?: string;
}

/** The same for a cause and for the edit that it stands for. */
export function causeKey(cause: Cause | undefined): string {
  return cause ? JSON.stringify([cause.file, cause.line, cause.kind, cause.subject, cause.before, cause.after]) : '';
}

/**
 * - `changed`: it is a cause of at least one change.
 * - `no-difference`: valid cases evaluated all of the edited part, and gave the same answers. That is evidence, not proof.
 * - `added`: it is about a name that the base lacks, and changes no answer that the base can give.
 * - `not-reached`: some of the edited part was never evaluated.
 * - `renamed`: it is part of a consistent rename.
 */
export type Verdict = 'changed' | 'no-difference' | 'added' | 'not-reached' | 'renamed';

/** An edit, and what the audit found out about it. It equals, field for field, the cause that stands for it in changes. */
export interface JudgedEdit extends Cause {
  readonly verdict: Verdict;
  /** With `not-reached`: why, as a sentence. */
  readonly reason?: string;
  /** With `not-reached`: the reason given by the comment that allows it. It then fails nothing. */
  readonly allowed?: string;
  /** With `no-difference`: how many scenarios evaluated it. */
  readonly scenarios?: number;
}

/** @internal What reports need to know of an edit, beside its documented fields. */
export interface EditNote {
  readonly cause: Cause;
  /** The first and the last of its statement. */
  readonly lines: readonly [number, number];
  /** The class, slot or instance that it is about, if the base lacks that. */
  readonly newName?: string;
  /** Shared by the edits that together move a rule: `the state from every Damage to every Impair`. */
  readonly move?: string;
}

/** A witness: a scenario on which the two versions answer differently. */
export interface Change {
  /** The class or named instance that the witness is about. */
  readonly frame: string;
  readonly slot: string;
  /** The question is about a new instance of the frame, which is then a class. */
  readonly onInstance: boolean;
  /** @internal The question is about the frame itself, and that is a class. */
  readonly isOfClass?: true;
  /** `added` and `removed`: only one version has the frame, or has the slot on it. */
  readonly kind: 'added' | 'removed' | 'changed';
  /** It is the frame that only one version has, and not just the slot. */
  readonly wholeFrame?: true;
  /** @internal It is about a name that the base lacks, so the base has no answer to it. */
  readonly isAboutNewName?: true;
  /** @internal That, and the new version's answer is no fault. */
  readonly isAddition?: true;
  /** The forms to evaluate on the freshly loaded KB, ahead of the query. */
  readonly steps: readonly string[];
  readonly query: string;
  /** If those have a new name of a rename: the same in the old names. It is to these that `before` is the answer. */
  readonly baseSteps?: readonly string[];
  readonly baseQuery?: string;
  /** Answers as a spec would expect them, or `error: ` and the error's code. */
  readonly before: string;
  readonly after: string;
  /** The same, value by value: `missing` ones are gone, and `unexpected` ones are new. */
  readonly diff: readonly DiffLine[];
  /** The new version's error, if it gives one. */
  readonly error?: Problem;
  /** The other slots that differ in the same case, if any do. Each is asked after `steps`, in the place of `query`. */
  readonly downstream?: readonly Downstream[];
  /** @internal Its error is one that a passing test expects. */
  readonly isExpected?: true;
  /** The nearest first. */
  readonly causes: readonly Cause[];
  /** The highest superclass whose answer changed in the same way, for the same reasons. */
  readonly inheritedFrom?: string;
  /** On the one change that stands for a rename: the old name. */
  readonly renamedFrom?: string;
  /** @internal Under the option `illustrate`. */
  readonly illustration?: Illustration;
}

/** @internal What a page shows of a witness beside its diff. Throughout, an instance has the label that the diff gives it. */
export interface Illustration {
  /** Its instances in both versions. */
  readonly graph?: InstanceGraph;
  /** Why the new version answers as it does. */
  readonly why: readonly WhyNode[];
  /** The new version's. */
  readonly error?: Problem;
}

/** What follows from a change: another question about its case that the two versions answer differently. */
export interface Downstream extends Pick<Change, 'query' | 'baseQuery' | 'before' | 'after' | 'diff' | 'error'> {
  /** @internal It is a change of its own too. */
  readonly isListed?: true;
}

export function shownAnswers(before: Answer, after: Answer): Pick<Change, 'before' | 'after' | 'diff' | 'error'> {
  const diff = diffLines(answerLines(before), answerLines(after));
  return { before: showAnswer(before), after: showAnswer(after), diff, ...(after.error && { error: after.error }) };
}

/** A class, slot or instance that has another name in all its uses. */
export interface Rename {
  readonly from: string;
  readonly to: string;
  /** Where the new version declares it. */
  readonly file: string;
  readonly line: number;
  /** How many times the new version writes the name, or a slot's inverse. */
  readonly uses: number;
}

export interface UncheckedQuestion {
  /** The forms to evaluate on the freshly loaded KB, ahead of the query. */
  readonly steps: readonly string[];
  readonly query: string;
}

/** The questions that failed in both versions, and have this error in the new one. */
export interface UncheckedError {
  readonly error: string;
  readonly count: number;
  /** Those among them that show a mistake in the KB. The others want an input or Lisp, or were cut short. */
  readonly alwaysFail: number;
  /** A few of those that always fail or, if none does, of the others. The same under any number of jobs. */
  readonly examples: readonly UncheckedQuestion[];
}

export interface AuditSummary {
  readonly probes: number;
  /** Those among them that were not asked, as the KB's text shows that they cannot meet an edit. */
  readonly outOfReach: number;
  readonly changed: number;
  /** Questions that ended in an error in both versions. */
  readonly unchecked: number;
  /** Questions that a limit cut short, in either version. */
  readonly runaway: number;
  readonly edits: number;
  /** The edits that were not reached, less those that a comment allows. Any fails the audit. */
  readonly notReached: number;
}

export interface AuditResult {
  /** The revision or folder, as it was given. */
  readonly base: string;
  /** The commits that it stood for, unless it is a folder. */
  readonly comparison?: CommitPair;
  readonly summary: AuditSummary;
  /** Those nearest to their causes first. The same, in the same order, under any number of jobs. */
  readonly changes: readonly Change[];
  /** Answers about names that the base lacks. They fail nothing, and the summary does not count them. */
  readonly additions: readonly Change[];
  /** In the order of the new version's files, and then what was removed. A shard has only its share of them. */
  readonly edits: readonly JudgedEdit[];
  /** @internal */
  readonly editNotes?: readonly EditNote[];
  /** Present if there are any. One change stands for each, and the other changes are what else changed. */
  readonly renames?: readonly Rename[];
  /** Present if only some of the questions were asked: those of one shard, or those about some classes and slots. */
  readonly partial?: { readonly shard?: Shard; readonly only?: readonly string[] };
  /** First the errors of questions that always fail, and then the commonest. */
  readonly unchecked: readonly UncheckedError[];
  /** Load errors that the base does not have. With status 2, why there was no audit. */
  readonly problems: readonly Problem[];
  /** The number of load errors that the base has too. */
  readonly oldErrors: number;
  /** The absolute paths at which `load-kb` has looked for files, or would, in either version. */
  readonly dependencies?: readonly string[];
  /** @internal Under the option `illustrate`: the text of each file that a page quotes, in either version. */
  readonly texts?: Readonly<Record<'base' | 'head', ReadonlyMap<string, string>>>;
  readonly seconds: number;
  /** 0: it looked, and found nothing. 1: a change, a rename, an error or an edit not reached. 2: there was no audit. */
  readonly exitCode: 0 | 1 | 2;
}

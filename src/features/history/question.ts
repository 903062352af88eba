import { type Answer, answerOf } from '../../compare/index.ts';
import { refusal, refuseIfAny } from '../../kb/refusal.ts';
import { readVersion, type Version } from '../../kb/versions/version.ts';
import { type Budget, isError, type Problem, type ReadForm, readScript } from '../../km/index.ts';
import { Follower } from '../../workspace/follower.ts';
import type { ScriptForm, ScriptResult } from '../../workspace/script.ts';
import type { TrialOptions } from '../../workspace/workspace.ts';
import { type Cause, DEFAULT_MAX_STEPS, LoadedVersion, Variants, VersionPair } from '../audit/index.ts';
import { causesOf } from './causes-of.ts';
import { type CommitKb, type LoadableKb, type NoKb, throwIfUnavailable } from './commit-kbs.ts';

/** The file name of what is typed, as in `eval`. */
const INPUT = '<input>';
const NO_FILES: Version = { origin: { kind: 'disk' }, paths: [], characters: 0 };

export interface Answered {
  readonly kb: LoadableKb;
  readonly answer: Answer;
}

/** An audit's workspace, under the limits of `eval`. It starts with no files. */
class LimitedVersion extends LoadedVersion {
  constructor(
    cwd: string,
    private readonly budget: Budget,
  ) {
    super(NO_FILES, cwd, { maxSteps: DEFAULT_MAX_STEPS, staysWarm: true });
  }

  override run(forms: readonly ScriptForm[], options?: TrialOptions): ScriptResult {
    return super.run(forms, { budget: this.budget, ...options });
  }
}

/** Puts some forms to one version of a KB after another, in one warm workspace. Any method may throw `Refusal` or `GitError`. */
export class Question {
  private readonly forms: readonly ReadForm[];
  private readonly workspace: LimitedVersion;
  private readonly follower: Follower<Answer>;
  /** Causes are found by watching two versions side by side. So the first change brings a second workspace. */
  private other: LimitedVersion | undefined;
  private readonly variants = new Variants();

  constructor(
    texts: readonly string[],
    private readonly budget: Budget,
    private readonly cwd: string,
  ) {
    const scripts = texts.map((text) => readScript(text, INPUT));
    refuseIfAny(scripts.flatMap(({ problems }) => problems.filter(isError)));
    this.forms = scripts.flatMap(({ forms }) => forms);
    if (this.forms.length === 0) throw refusal('usage', 'There is no form to ask.');
    this.workspace = new LimitedVersion(cwd, budget);
    this.follower = new Follower(this.workspace, () => this.ask());
  }

  get counts(): Follower<Answer>['counts'] {
    return this.follower.counts;
  }

  /** The answer, or why the KB does not load. It is the very same answer as before if the KB could not touch that. */
  answerIn(kb: CommitKb): Answered | NoKb {
    if ('error' in kb) return kb;
    const followed = this.follower.follow(kb.files, kb.paths);
    if ('result' in followed) return { kb, answer: followed.result };
    throwIfUnavailable(kb.files, kb.paths);
    this.throwIfUnusable(followed.errors);
    return { error: followed.errors[0] };
  }

  /** The edits from `older` to `newer` that changed the answer. `older` is the version that was asked last. */
  causesBetween(older: Answered, newer: Answered): readonly Cause[] {
    const forms = this.forms.map(({ term }) => term);
    return causesOf(forms, [older.answer, newer.answer], this.pairOf(older.kb, newer.kb), this.variants);
  }

  private pairOf(older: LoadableKb, newer: LoadableKb): VersionPair {
    const { cwd, workspace, budget } = this;
    const [base, head] = [older, newer].map(({ files, paths }) => readVersion(files, paths));
    this.other ??= new LimitedVersion(cwd, budget);
    // Most files need not be parsed again.
    this.other.reload(newer.files, newer.paths, workspace.listed);
    this.other.followVersion(head);
    workspace.followVersion(base);
    const maxSteps = budget.maxSteps ?? DEFAULT_MAX_STEPS;
    return new VersionPair(workspace, this.other, { base, head, cwd, maxSteps, tests: [], usesReach: false });
  }

  private ask(): Answer {
    const { workspace } = this;
    const answer = answerOf(workspace.run(this.forms), workspace.engine.kb);
    this.throwIfUnusable(answer.error ? [answer.error] : []);
    return answer;
  }

  /** No error is the KB's own if git could not supply a file to `load-kb`, or the thread's stack overflowed. */
  private throwIfUnusable(errors: readonly Problem[]): void {
    const { unavailable } = this.workspace;
    if (unavailable) throw unavailable;
    refuseIfAny(errors.filter(({ code }) => code === 'stack-overflow'));
  }
}

import { diffLines } from '../compare/index.ts';
import { type Changes, changesBetween, isError, type Problem, printTerm, type Sym } from '../km/index.ts';
import type { Shard } from '../run/options.ts';
import { errorsOffWarnings } from '../run/unchecked.ts';
import { type Answer, agree, answerLines, errorName, ownLabel, ranAway, showAnswer } from './answer.ts';
import { CauseFinder } from './cause-finder.ts';
import { InnerProbes } from './inner-probes.ts';
import { LoadedVersion, type Sample } from './loaded-version.ts';
import { newProblems } from './new-problems.ts';
import { INSTANCE_OF, type Probe, queryOf, SUPERCLASSES } from './probe.ts';
import { probesOf } from './probes-of.ts';
import { asRefusal } from './refusal.ts';
import type { Change } from './results.ts';
import { lineage } from './trace.ts';
import type { Version } from './version.ts';

const KINDS = ['removed', 'changed', 'added'] as const;

export interface Settings {
  readonly base: Version;
  readonly head: Version;
  readonly cwd: string;
  readonly maxSteps: number;
  readonly shard: Shard;
}

export interface Finding {
  readonly change: Change;
  /** From the frame to its nearest cause. */
  readonly distance: number;
  /** The classes above the frame, nearest first. */
  readonly above: readonly string[];
}

/** What came of the questions about some frames. */
export interface Tally {
  probes: number;
  runaway: number;
  readonly findings: Finding[];
  /** The error of each question that had one in both versions. */
  readonly unchecked: string[];
}

/** Holds both versions, and asks them the same questions. */
export class Auditor {
  /** Load problems that the base does not have, and a warning if the new version hides its errors. */
  readonly problems: readonly Problem[];
  readonly oldErrors: number;
  private readonly base: LoadedVersion;
  private readonly head: LoadedVersion;
  private readonly frames: readonly Sym[];
  private readonly changes: Changes;
  private readonly startsAlike: boolean;
  private readonly inner: InnerProbes;
  private causes: CauseFinder | undefined;

  constructor({ base, head, cwd, maxSteps, shard }: Settings) {
    this.base = new LoadedVersion(base, cwd, maxSteps);
    this.head = new LoadedVersion(head, cwd, maxSteps);
    this.problems = [...newProblems(this.base.problems, this.head.problems), ...errorsOffWarnings(this.head.engine.kb)];
    this.oldErrors = this.head.problems.filter((each) => isError(each) && !this.problems.includes(each)).length;
    this.frames = [...new Set([...this.base.frames, ...this.head.frames])]
      .sort(byName)
      .filter((_, index) => index % shard.count === shard.index - 1);
    this.changes = changesBetween(this.base.engine.contents(), this.head.engine.contents());
    this.inner = new InnerProbes([this.base.engine.kb, this.head.engine.kb]);
    this.startsAlike = this.inHead(() => this.head.reset()).isAlike;
  }

  /** Why the answers do not count, if a version turned out to lack a file. */
  get refusal(): readonly Problem[] | undefined {
    const error = this.head.unavailable ?? this.base.unavailable;
    return error && asRefusal(error).problems;
  }

  /** Audits one of `count` parts of the frames. `index` counts from 0. */
  audit(index: number, count: number): Tally {
    const tally: Tally = { probes: 0, runaway: 0, findings: [], unchecked: [] };
    const edge = (part: number): number => Math.floor((part * this.frames.length) / count);
    for (const frame of this.frames.slice(edge(index), edge(index + 1))) this.auditFrame(frame, tally);
    return tally;
  }

  /** Does something in the new version. `isAlike` if it met nothing that differs, so that the base would do the same. */
  private inHead<Result>(work: () => Result): { result: Result; isAlike: boolean } {
    const { fileRequests } = this.head;
    const { result, reads } = this.head.engine.track(work);
    return { result, isAlike: !this.changes.touch(reads) && this.head.fileRequests === fileRequests };
  }

  private auditFrame(frame: Sym, tally: Tally): void {
    const { base, head } = this;
    const isClass = base.view().isClass(frame) || head.view().isClass(frame);
    const sample = (version: LoadedVersion): Sample => (isClass ? version.sample(frame) : { classes: [] });
    const { result: ofHead, isAlike } = this.inHead(() => sample(head));
    const ofBase = sample(base);
    const [inBase, inHead] = [probesOf(frame, base, ofBase.classes), probesOf(frame, head, ofHead.classes)].map(byKey);
    const growth = Math.sign(head.standing(frame) - base.standing(frame));

    const probes = [...new Map([...inBase, ...inHead])].sort(([a], [b]) => (a < b ? -1 : 1));
    for (const [key, probe] of probes) {
      const ask = (): Answer => head.ask(probe, ofHead.instance);
      // Watching has its price, and no question about a frame that differs would be spared.
      const asked = this.startsAlike && isAlike ? this.inHead(ask) : { result: ask(), isAlike: false };
      const after = asked.result;
      const before = asked.isAlike ? after : base.ask(probe, ofBase.instance);
      tally.probes++;
      if (ranAway(before) || ranAway(after)) tally.runaway++;
      if (before.error && after.error) tally.unchecked.push(errorName(after.error));

      const isSame = before === after || agree(before, after, probe.onInstance ? [ownLabel(frame)] : []);
      if (isSame && after.values.length > 0) for (const next of this.inner.within(probe)) probes.push([key, next]);
      if (isSame && !(growth !== 0 && this.declaresFrame(probe))) continue;
      const kind = KINDS[1 + (growth || Number(inHead.has(key)) - Number(inBase.has(key)))];
      tally.findings.push(this.finding(probe, before, after, growth === 0 ? { kind } : { kind, wholeFrame: true }));
    }
  }

  /** A frame that is declared in only one version is a change, even if KM's default answer is the same. */
  private declaresFrame({ frame, slot, onInstance }: Probe): boolean {
    const isStored = (version: LoadedVersion): boolean => version.view().storedValues(frame, slot).length > 0;
    return !onInstance && (slot === SUPERCLASSES || slot === INSTANCE_OF) && [this.base, this.head].some(isStored);
  }

  private finding(probe: Probe, before: Answer, after: Answer, nature: Pick<Change, 'kind' | 'wholeFrame'>): Finding {
    const { base, head } = this;
    const above = lineage(probe.frame, (head.standing(probe.frame) >= base.standing(probe.frame) ? head : base).view());
    this.causes ??= new CauseFinder(base, head, this.problems);
    const { causes, distance } = this.causes.explain(probe, above);
    const change: Change = {
      frame: printTerm(probe.frame),
      slot: printTerm(probe.slot),
      onInstance: probe.onInstance,
      ...nature,
      steps: ['(new-situation)'],
      query: printTerm(queryOf(probe)),
      before: showAnswer(before),
      after: showAnswer(after),
      diff: diffLines(answerLines(before), answerLines(after)),
      ...(after.error && { error: after.error }),
      causes,
    };
    return { change, distance, above: [...above.keys()].slice(1).map((name) => printTerm(name)) };
  }
}

function byName(a: Sym, b: Sym): number {
  return a.name < b.name ? -1 : 1;
}

function byKey(probes: readonly Probe[]): Map<string, Probe> {
  return new Map(probes.map((probe) => [`${Number(probe.onInstance)}${probe.slot.name}`, probe]));
}

import { resolve } from 'node:path';
import { type Answer, answerOf } from '../../compare/index.ts';
import { asRefusal } from '../../kb/refusal.ts';
import type { Version } from '../../kb/versions/version.ts';
import { namesIn, printTerm, readTerm, sym, type Term, textIn, textWith } from '../../km/index.ts';
import { PairRunner, type Sides } from '../../search/pair-runner.ts';
import { type SearchResult, search } from '../../search/search.ts';
import { isBlindEdit } from '../../search/targets/loading-forms.ts';
import { targetOfEdit, targetOfMove } from '../../search/targets/target-of-edit.ts';
import { shardOf } from '../../threads/shard.ts';
import type { AuditEdit } from './causes/audit-edits.ts';
import { lineage } from './causes/trace.ts';
import { loadObstacle } from './edits/unloaded-edits.ts';
import { type Illustration, illustrate } from './illustrate.ts';
import type { AuditSettings, Chunk, Finding, Findings, Searched } from './messages.ts';
import { type Overview, overviewOf } from './overview.ts';
import { type Question, spellingQuestions } from './renames/spelling-questions.ts';
import { type Change, shownAnswers } from './results.ts';
import { witnessIn } from './sweep/known-tests.ts';
import { type Probe, probeIn, standingOf } from './sweep/probe.ts';
import { QuestionFilter } from './sweep/question-filter.ts';
import { type ChangedAnswer, Sweep } from './sweep/sweep.ts';
import { newTally } from './sweep/tally.ts';
import { LoadedVersion } from './versions/loaded-version.ts';
import { VersionPair } from './versions/version-pair.ts';

const SEARCH_LIMITS = { maxSteps: 300_000, maxScenarios: 3000 };
/** With more edits than this, they share the steps of this many. */
const MOST_FULL_SEARCHES = 40;
const LEAST_SHARE = 0.02;
/** A move that may have no effect is common, and its search starts from the cases that would show one. */
const SHARE_OF_A_MOVE = 0.1;
const BLIND_EDIT = 'It changes what other forms load to, and no scenario showed how.';

/** Holds both versions on one worker thread, and asks them the same questions. Any method may throw `Refusal`. */
export class Auditor {
  private readonly base: LoadedVersion;
  private readonly head: LoadedVersion;
  /** With none, both versions are asked everything. */
  private readonly filter: QuestionFilter | undefined;
  private readonly sweep: Sweep;
  private pair: VersionPair;
  /** One of the versions with a single edit changed. It is kept warm for the next edit. */
  private third: LoadedVersion | undefined;
  /** Loaded only if there are renames. */
  private writtenBase: LoadedVersion | undefined;

  constructor(private settings: AuditSettings) {
    const { cwd, maxSteps, staysWarm, asksEverything, only } = settings;
    this.head = new LoadedVersion(settings.head, cwd, { maxSteps, staysWarm });
    this.base = new LoadedVersion(settings.base, cwd, { maxSteps, staysWarm, like: this.head });
    const wants = ({ frame, slot }: Probe): boolean => !only || only.includes(frame.name) || only.includes(slot.name);
    this.filter = asksEverything ? undefined : new QuestionFilter(this.base, this.head, wants, staysWarm);
    this.sweep = new Sweep(this.base, this.head, wants);
    this.pair = new VersionPair(this.base, this.head, settings);
  }

  /** For an auditor that stays warm: goes on to other versions, under the same limits. */
  follow(settings: AuditSettings): this {
    this.settings = settings;
    this.writtenBase = undefined;
    this.head.followVersion(settings.head);
    const changesOfBase = this.base.followVersion(settings.base);
    this.filter?.forget(changesOfBase);
    this.pair = new VersionPair(this.base, this.head, settings);
    return this;
  }

  /** No answer counts once a version has turned out to lack a file, such as one of a submodule that is not checked out. */
  refuseIfIncomplete(): void {
    const error = this.head.unavailable ?? this.base.unavailable;
    if (error) throw asRefusal(error);
  }

  overview(): Overview {
    return overviewOf(this.pair);
  }

  sweepFrames(chunk: Chunk): Findings {
    const { pair, filter, sweep } = this;
    const tally = newTally();
    const differences = chunkOf(shardOf(pair.frames, this.settings.shard), chunk).flatMap((frame) =>
      sweep.differencesIn(frame, filter?.questionsAbout(frame, pair, tally) ?? 'all', tally),
    );
    const findings = differences.map((difference) => this.finding(difference));
    this.refuseIfIncomplete();
    return { ...tally, findings };
  }

  runTests(chunk: Chunk): Findings {
    const { base, head, pair, settings } = this;
    const runner = new PairRunner([base, head], settings.maxSteps);
    const isWanted = (test: readonly Term[]): boolean =>
      settings.only?.some((name) => namesIn(test).has(sym(name))) ?? true;
    const tests = chunkOf(shardOf(pair.tests(), settings.shard), chunk).filter(isWanted);
    const tally = newTally();
    const picked = tests.filter((test) => this.filter?.picksTest(test, pair, tally) ?? true);
    const witnesses = picked.flatMap((test) => witnessIn(test, runner) ?? []);
    const findings = witnesses.map((witness) => this.finding({ ...witness, about: probeIn(witness), kind: 'changed' }));
    this.refuseIfIncomplete();
    return { ...tally, probes: tests.flat().length, findings };
  }

  /** `index` is that of an edit in the overview. */
  searchEdit(index: number): Searched {
    const { base, head, pair } = this;
    const edit = pair.editsOfShard()[index];
    const nothing = { ...newTally(), findings: [], reached: 0 };
    if (edit.obstacle !== undefined) return { ...nothing, obstacle: edit.obstacle };
    const isTentative = edit.move !== undefined && pair.possibleEdits().includes(edit);
    const isBlind = isBlindEdit(edit.statements, pair.changes);
    const fairShare = isTentative ? SHARE_OF_A_MOVE : 1;
    const peers = isTentative ? pair.possibleEdits() : pair.edits();
    const share = Math.max(LEAST_SHARE, fairShare * Math.min(1, MOST_FULL_SEARCHES / peers.length));
    const target = edit.move ? targetOfMove(edit.move, pair) : targetOfEdit(edit.before, edit.after, pair);
    const seedsFor = pair.seedFinder();
    const options = {
      maxSteps: share * SEARCH_LIMITS.maxSteps,
      maxScenarios: share * SEARCH_LIMITS.maxScenarios,
      // What acts only while the KB loads is evaluated by no witness.
      hasRivals: pair.edits().length > 1 && !isTentative && !isBlind,
      approaches: seedsFor(edit.statements[0]),
    };
    const mayBeAnothers = (isTentative || isBlind) && pair.edits().some((other) => other !== edit);
    const kind = edit.cause.kind === 'moved' ? 'changed' : edit.cause.kind;
    const findingOf = ({ witness, subject, isDoubtful }: SearchResult): Finding | undefined =>
      witness &&
      this.finding(
        { ...witness, about: probeIn(witness, subject), kind },
        isDoubtful || mayBeAnothers ? undefined : edit,
      );

    const result = search([base, head], target, pair.vocabulary, options);
    let found = findingOf(result);
    // The difference may be all another edit's. One that this edit makes by itself shows it better.
    if (found && found.change.causes.length > 1 && share === 1) {
      const sides = this.isolate(edit);
      const own = sides && search(sides, target, pair.vocabulary, { ...options, hasRivals: false });
      const witness = own?.witness && new PairRunner([base, head], this.settings.maxSteps).run(own.witness);
      if (own && witness) found = findingOf({ ...own, witness });
    }
    this.refuseIfIncomplete();
    return {
      ...nothing,
      probes: result.tried,
      findings: found ? [found] : [],
      reached: result.reached,
      obstacle: (edit.after && loadObstacle(edit.after, head.problems)) ?? (isBlind ? BLIND_EDIT : result.obstacle),
    };
  }

  illustrate(change: Change): Illustration {
    return illustrate(change, this.base, this.head);
  }

  /** What one version answers to a script of printed forms. */
  answer(name: 'base' | 'writtenBase' | 'head', forms: readonly string[]): Answer {
    const { cwd, maxSteps, base, writtenBase = base } = this.settings;
    this.writtenBase ??= new LoadedVersion(writtenBase, cwd, { maxSteps, like: this.head });
    const version = name === 'writtenBase' ? this.writtenBase : this[name];
    const { values, error } = answerOf(version.run(forms.map((form) => readTerm(form))), version.engine.kb);
    return { values, error };
  }

  spellingQuestions(newNames: readonly string[]): Question[] {
    return spellingQuestions(this.head.view(), newNames.map(sym));
  }

  /** Two versions that differ in this edit alone. Undefined for a statement that was only moved. */
  private isolate({ before, after, range, cause }: AuditEdit): Sides | undefined {
    if (cause.kind === 'moved') return undefined;
    const { base, head, cwd, maxSteps } = this.settings;
    const version = after ? head : base;
    const text = textWith(range, before && after ? textIn(before.range) : '');
    const texts = new Map([[resolve(cwd, range.source.file), text]]);
    const edited: Version = { ...version, origin: { kind: 'texts', texts, over: version.origin } };
    if (this.third) this.third.followVersion(edited);
    else this.third = new LoadedVersion(edited, cwd, { maxSteps, staysWarm: true, like: this.head });
    return after ? [this.third, this.head] : [this.base, this.third];
  }

  private finding(difference: ChangedAnswer, aimedAt?: AuditEdit): Finding {
    const { about, steps, query, before, after, kind, wholeFrame } = difference;
    const { frame, slot, onInstance } = about;
    const holder = standingOf(frame, this.head.view()) === 'placed' ? this.head : this.base;
    const above = lineage(frame, holder.view());
    const { causes, distance } = this.pair.causes().explain(difference, about, above, aimedAt);
    const change: Change = {
      frame: printTerm(frame),
      slot: printTerm(slot),
      onInstance,
      kind,
      ...(wholeFrame && { wholeFrame }),
      steps: steps.map((step) => printTerm(step)),
      query: printTerm(query),
      ...shownAnswers(before, after),
      causes,
    };
    return { change, distance, above: [...above.keys()].slice(1).map((name) => printTerm(name)) };
  }
}

function chunkOf<Item>(items: readonly Item[], { index, count }: Chunk): readonly Item[] {
  const edge = (chunk: number): number => Math.floor((chunk * items.length) / count);
  return items.slice(edge(index), edge(index + 1));
}

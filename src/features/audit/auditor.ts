import { type Answer, answerOf } from '../../compare/index.ts';
import { asRefusal } from '../../kb/refusal.ts';
import { namesIn, readTerm, sym, type Term } from '../../km/index.ts';
import { PairRunner } from '../../search/pair-runner.ts';
import { shardOf } from '../../threads/shard.ts';
import { withoutInnocents } from './causes/culprits.ts';
import { Variants } from './causes/variants.ts';
import { withDownstream, withSweptDownstream } from './downstream/with-downstream.ts';
import { EditSearch } from './edit-search.ts';
import { findingOf } from './finding.ts';
import { illustrate } from './illustrate.ts';
import type { AuditSettings, Chunk, Finding, Findings, Searched } from './messages.ts';
import { type Overview, overviewOf } from './overview.ts';
import { type Question, spellingQuestions } from './renames/spelling-questions.ts';
import type { Change, Illustration, UncheckedError } from './results.ts';
import { witnessIn } from './sweep/known-tests.ts';
import { type Probe, probeIn } from './sweep/probe.ts';
import { QuestionFilter } from './sweep/question-filter.ts';
import { Sweep } from './sweep/sweep.ts';
import { type FailedProbe, newTally } from './sweep/tally.ts';
import { uncheckedErrors } from './sweep/unchecked.ts';
import { wantsInput } from './sweep/wants-input.ts';
import { LoadedVersion } from './versions/loaded-version.ts';
import { VersionPair } from './versions/version-pair.ts';

/** Holds both versions on one worker thread, and asks them the same questions. Any method may throw `Refusal`. */
export class Auditor {
  private readonly base: LoadedVersion;
  private readonly head: LoadedVersion;
  /** With none, both versions are asked everything. */
  private readonly filter: QuestionFilter | undefined;
  private readonly sweep: Sweep;
  private pair: VersionPair;
  private readonly variants = new Variants();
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
    const findings = chunkOf(shardOf(pair.frames, this.settings.shard), chunk).flatMap((frame) => {
      const differences = sweep.differencesIn(frame, filter?.questionsAbout(frame, pair, tally) ?? 'all', tally);
      const valid = differences.filter((each) => !wantsInput(each, pair) && !pair.novelty().isOfAbstractClass(each));
      return withSweptDownstream(
        valid.map((each) => findingOf(each, pair)),
        pair,
      );
    });
    this.refuseIfIncomplete();
    return { ...tally, findings };
  }

  runTests(chunk: Chunk): Findings {
    const { base, head, pair, settings } = this;
    const runner = new PairRunner([base, head], { stepsPerForm: settings.maxSteps, countsRunaways: true });
    const isWanted = (test: readonly Term[]): boolean =>
      settings.only?.some((name) => namesIn(test).has(sym(name))) ?? true;
    const tests = chunkOf(shardOf(pair.tests(), settings.shard), chunk).filter(isWanted);
    const tally = newTally();
    const picked = tests.filter((test) => this.filter?.picksTest(test, pair, tally) ?? true);
    const witnesses = picked.flatMap((test) => witnessIn(test, runner) ?? []);
    const findings = witnesses.flatMap((witness) =>
      withDownstream(findingOf({ ...witness, about: probeIn(witness), kind: 'changed' }, pair), pair),
    );
    this.refuseIfIncomplete();
    return { ...tally, probes: tests.flat().length, findings };
  }

  /** `index` is that of an edit in the overview. Answers are known to show it in the `shown` slots. */
  searchEdit(index: number, shown: readonly string[]): Searched {
    const { pair } = this;
    const search = new EditSearch(pair.editsOfShard()[index], pair, this.variants);
    const whole = ({ findings }: Searched): Finding[] =>
      findings.flatMap((finding) => {
        const [own, ...errors] = withDownstream(finding, pair);
        return [own, ...this.withoutInnocents(errors)];
      });
    const searched = shown.length > 0 ? search.consequence(shown) : search.witness();
    const findings = whole(searched);
    const further = shown.length > 0 ? undefined : search.beyond(findings);
    if (further) findings.push(...whole(further));
    this.refuseIfIncomplete();
    return { ...searched, probes: searched.probes + (further?.probes ?? 0), findings };
  }

  withoutInnocents(findings: readonly Finding[]): Finding[] {
    return withoutInnocents(findings, this.pair, this.variants);
  }

  sortUnchecked(failed: readonly FailedProbe[]): UncheckedError[] {
    const errors = uncheckedErrors(failed, this.pair);
    this.refuseIfIncomplete();
    return errors;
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
}

function chunkOf<Item>(items: readonly Item[], { index, count }: Chunk): readonly Item[] {
  const edge = (chunk: number): number => Math.floor((chunk * items.length) / count);
  return items.slice(edge(index), edge(index + 1));
}

import { unmatched } from '../../../common/collections.ts';
import {
  type Changes,
  type Checkpoint,
  joinReads,
  list,
  type Problem,
  printTerm,
  type Reads,
  type Sym,
  slotQuery,
  type Term,
} from '../../../km/index.ts';
import type { LoadedVersion } from '../versions/loaded-version.ts';
import type { VersionPair } from '../versions/version-pair.ts';
import { keyOf, NO_SAMPLE, type Probe, probesOf, type Sample, sampleOf } from './probe.ts';
import { countAsked, countLeftOut, type Tally } from './tally.ts';

/** How the two versions differ. With no `reach`, every question counts as being in reach. */
type Edits = Pick<VersionPair, 'changes' | 'reach'>;

/** The keys of some of a frame's questions, or all of them. */
export type Picked = ReadonlySet<string> | 'all';

/** A question that the base was asked: its error, if it had one, and what it read. */
type Asked = { readonly probe: Probe; readonly error?: Problem; readonly reads: Reads };

/** What the base did with the questions about one frame. */
interface BaseRun {
  readonly outcomes: readonly Omit<Asked, 'reads'>[];
  readonly reads: Reads;
}

/**
 * Picks the queries and tests that the two versions may answer differently. One that static reachability shows cannot meet
 * an edit is left out. Any other runs on the base with its reads tracked: if it read no `weight`, and only a `weight` was
 * edited, the new version would take the same steps, and is not asked.
 */
export class QuestionFilter {
  private readonly baseRuns = new Map<Sym, BaseRun>();
  /** By the text of the test. */
  private readonly readsOfTests = new Map<string, Reads>();

  constructor(
    private readonly base: LoadedVersion,
    private readonly head: LoadedVersion,
    private readonly wants: (probe: Probe) => boolean,
    /** Keeps what the base's questions and tests read, for the next audit against it. */
    private readonly staysWarm = false,
  ) {}

  /** To be called when the base itself has changed. */
  forget(changesOfBase: Changes): void {
    if (changesOfBase.isEmpty) return;
    this.readsOfTests.clear();
    for (const [frame, { reads }] of this.baseRuns) {
      if (changesOfBase.touch(reads)) this.baseRuns.delete(frame);
    }
  }

  /** Adds to the tally the questions that it does not pick. */
  questionsAbout(frame: Sym, edits: Edits, tally: Tally): Picked {
    const kept = this.baseRuns.get(frame);
    if (kept === undefined || edits.changes.touch(kept.reads)) return this.runOnBase(frame, edits, tally);
    for (const { probe, error } of kept.outcomes) {
      if (edits.reach?.canMeetAt(frame, probe.slot) === false) countLeftOut(tally, 1);
      else countAsked(tally, probe, error, error);
    }
    return new Set();
  }

  /** Adds the test's forms to the tally if it is left out. */
  picksTest(test: readonly Term[], { changes, reach }: Edits, tally: Tally): boolean {
    if (reach?.canMeet(test) === false) {
      countLeftOut(tally, test.length);
      return false;
    }
    const reads = this.staysWarm ? this.keptReadsOf(test) : this.readsOf(test);
    return reads === undefined || changes.touch(reads);
  }

  private keptReadsOf(test: readonly Term[]): Reads | undefined {
    const text = printTerm(list(test));
    const reads = this.readsOfTests.get(text) ?? this.readsOf(test);
    if (reads) this.readsOfTests.set(text, reads);
    return reads;
  }

  /** As in `PairRunner.firstDifference`, a form that fails is taken back. Undefined if the test loads a file. */
  private readsOf(test: readonly Term[]): Reads | undefined {
    const { base } = this;
    return base.track(() => {
      let from: Checkpoint | undefined;
      for (const form of test) if (!base.run([form], { from }).error) from = base.engine.checkpoint();
    }).reads;
  }

  private runOnBase(frame: Sym, { changes, reach }: Edits, tally: Tally): Picked {
    const { base } = this;
    const { engine, fileRequests } = base;
    const situation = base.enterSituation();
    if (situation.error || !situation.reads || changes.touch(situation.reads)) return 'all';
    const opening = engine.track(() => (engine.kb.isClass(frame) ? sampleOf(frame, base) : NO_SAMPLE));
    const { result: sample } = opening;
    if ((sample !== NO_SAMPLE && !sample.instance) || changes.touch(opening.reads)) return 'all';

    base.enterSituation();
    const listing = engine.track(() => probesOf(frame, engine.kb, sample).filter(this.wants));
    const { result: probes } = listing;
    const picked = new Set(changes.touch(listing.reads) ? this.probesOfOneVersion(frame, probes).map(keyOf) : []);
    const isPicked = (probe: Probe): boolean => picked.size > 0 && picked.has(keyOf(probe));
    const inReach = new Set(probes.filter((probe) => isPicked(probe) || (reach?.canMeetAt(frame, probe.slot) ?? true)));

    // A later edit may reach any question, so a warm filter asks them all, and counts them as a cold one does.
    const asked = this.askBase(this.staysWarm ? probes : [...inReach], sample);
    // The two versions may hold other things in a file that a question loads.
    if (base.fileRequests > fileRequests) return 'all';
    countLeftOut(tally, probes.length - inReach.size);
    for (const { probe, error, reads } of asked.filter(({ probe }) => inReach.has(probe))) {
      if (changes.touch(reads)) picked.add(keyOf(probe));
      if (!isPicked(probe)) countAsked(tally, probe, error, error);
    }
    if (this.staysWarm) {
      const reads = joinReads([situation.reads, opening.reads, listing.reads, ...asked.map(({ reads }) => reads)]);
      this.baseRuns.set(frame, { outcomes: asked.map(({ probe, error }) => ({ probe, error })), reads });
    }
    return picked;
  }

  /** The questions about a new instance share the making of it. */
  private askBase(probes: readonly Probe[], { instance }: Sample): Asked[] {
    const { base } = this;
    const ask = (probe: Probe, subject: Sym, from: Checkpoint): Asked => {
      const { result, reads } = base.engine.track(() => base.run([slotQuery(probe.slot, subject)], { from }));
      return { probe, error: result.error, reads };
    };
    const asked = [];
    const ofInstance = probes.filter(({ onInstance }) => onInstance);
    if (instance && ofInstance.length > 0) {
      sampleOf(ofInstance[0].frame, base);
      const withSample = base.engine.checkpoint();
      for (const probe of ofInstance) asked.push(ask(probe, instance, withSample));
    }
    const { checkpoint } = base.enterSituation();
    for (const probe of probes) if (!probe.onInstance) asked.push(ask(probe, probe.frame, checkpoint));
    return asked;
  }

  /** The questions that only one of the versions gives rise to. */
  private probesOfOneVersion(frame: Sym, ofBase: readonly Probe[]): Probe[] {
    const { head } = this;
    const sample = head.view().isClass(frame) ? sampleOf(frame, head) : NO_SAMPLE;
    head.enterSituation();
    const ofHead = probesOf(frame, head.engine.kb, sample);
    return [...unmatched(ofHead, ofBase, keyOf), ...unmatched(ofBase, ofHead, keyOf)];
  }
}

import { unmatched } from '../common/unmatched.ts';
import { Labels } from '../compare/labels.ts';
import {
  type Changes,
  type Checkpoint,
  isLimit,
  joinReads,
  type Problem,
  type Reach,
  type Reads,
  Sym,
  sym,
  type Tracked,
} from '../km/index.ts';
import { type Answer, agree, answerOf, errorName, ownLabel, showAnswer } from '../scenario/answer.ts';
import { anInstance, form, INSTANCE_OF, NEW_SITUATION, slotOf, THING } from '../scenario/forms.ts';
import type { Witness } from '../scenario/trial.ts';
import { keyOf, type Probe, probesOf, queryOf, type Sample, STANDINGS, SUPERCLASSES, standingOf } from './probe.ts';
import type { Change } from './results.ts';
import type { LoadedVersion } from './versions/loaded-version.ts';

/** What came of some questions. */
export interface Tally {
  probes: number;
  /** Those among them that were not asked, as the KB's text shows that they cannot meet an edit. */
  outOfReach: number;
  runaway: number;
  /** The error of each question that had one in both versions. */
  readonly unchecked: string[];
}

/** A question that the two versions answer differently. */
export interface Difference extends Witness, Pick<Change, 'kind' | 'wholeFrame'> {
  readonly about: Probe;
}

export interface SweepOptions {
  /** Which questions to ask. */
  readonly wants: (probe: Probe) => boolean;
  /** Keeps what the base's questions read, for the next audit against it. */
  readonly staysWarm?: boolean;
  /** Asks both versions every question, for tests to hold the quick way against. */
  readonly asksEverything?: boolean;
}

/** How the two versions differ. */
interface Edits {
  readonly changes: Changes;
  /** With none, every question counts as being in reach. */
  readonly reach: Reach | undefined;
}

/** What the base did with the questions about one frame. */
interface Survey {
  readonly tally: Tally;
  readonly reads: Reads;
}

/** In the place of the keys of some questions. */
const ALL = undefined;

/**
 * Asks about every frame, and a bare instance of every class. The base goes first, and a question that read nothing
 * that differs is not put to the new version, which would take the same steps.
 */
export class Sweep {
  private readonly surveys = new Map<Sym, Survey>();

  constructor(
    private readonly base: LoadedVersion,
    private readonly head: LoadedVersion,
    private readonly options: SweepOptions,
  ) {}

  /** To be called when the base itself has changed. */
  forget(changesOfBase: Changes): void {
    for (const [frame, { reads }] of this.surveys) {
      if (changesOfBase.touch(reads)) this.surveys.delete(frame);
    }
  }

  differencesIn(frame: Sym, edits: Edits, tally: Tally): Difference[] {
    const kept = this.surveys.get(frame);
    if (kept && !edits.changes.touch(kept.reads)) {
      addTo(tally, kept.tally);
      return [];
    }
    const touched = this.options.asksEverything ? ALL : this.screen(frame, edits, tally);
    return touched?.size === 0 ? [] : this.compare(frame, touched, tally);
  }

  /** Asks the base, and counts the questions that the changes do not touch. Gives the keys of the others. */
  private screen(frame: Sym, { changes, reach }: Edits, tally: Tally): ReadonlySet<string> | undefined {
    const { base } = this;
    const { engine, fileRequests } = base;
    const situation = base.enterSituation();
    if (situation.error || situation.loadsFiles || changes.touch(situation.reads)) return ALL;
    const opening = engine.track(() => (engine.kb.isClass(frame) ? sampleOf(frame, base) : NO_SAMPLE));
    const { result: sample } = opening;
    if ((sample !== NO_SAMPLE && !sample.instance) || changes.touch(opening.reads)) return ALL;
    base.enterSituation();
    const listing = engine.track(() => probesOf(frame, engine.kb, sample).filter(this.options.wants));
    const { result: probes } = listing;
    const touched = new Set(changes.touch(listing.reads) ? this.probesOfHead(frame, probes).map(keyOf) : []);
    const isTouched = (probe: Probe): boolean => touched.size > 0 && touched.has(keyOf(probe));
    const inReach = probes.filter((probe) => isTouched(probe) || (reach?.canMeetAt(frame, probe.slot) ?? true));
    const reads = [situation.reads, opening.reads, listing.reads];
    const whole = newTally();
    const outOfReach = probes.length - inReach.length;
    const spared = { ...newTally(), probes: outOfReach, outOfReach };
    for (const [probe, asked] of this.askBase(inReach, sample)) {
      count(whole, asked.result, asked.result);
      if (changes.touch(asked.reads)) touched.add(keyOf(probe));
      if (!isTouched(probe)) count(spared, asked.result, asked.result);
      if (this.options.staysWarm) reads.push(asked.reads);
    }
    // The two versions may hold other things in a file that a question loads.
    if (base.fileRequests > fileRequests) return ALL;
    addTo(tally, spared);
    if (this.options.staysWarm && outOfReach === 0) this.surveys.set(frame, { tally: whole, reads: joinReads(reads) });
    return touched;
  }

  /** Gives each question's error, if it had one, and what it read. Those about a new instance share the making of it. */
  private *askBase(probes: readonly Probe[], { instance }: Sample): Iterable<[Probe, Tracked<Problem | undefined>]> {
    const { base } = this;
    const { engine } = base;
    const ask = (subject: Sym, { slot }: Probe): Tracked<Problem | undefined> =>
      engine.track(() => engine.evaluate(slotOf(slot, subject)).error);
    let withSample: Checkpoint | undefined;
    for (const probe of probes.filter(({ onInstance }) => onInstance)) {
      if (withSample === undefined) sampleOf(probe.frame, base);
      withSample ??= engine.checkpoint();
      base.returnTo(withSample);
      yield [probe, ask(instance ?? probe.frame, probe)];
    }
    for (const probe of probes.filter(({ onInstance }) => !onInstance)) {
      base.enterSituation();
      yield [probe, ask(probe.frame, probe)];
    }
  }

  /** The questions that only one of the versions gives rise to. */
  private probesOfHead(frame: Sym, ofBase: readonly Probe[]): Probe[] {
    const { head } = this;
    const sample = head.view().isClass(frame) ? sampleOf(frame, head) : NO_SAMPLE;
    head.enterSituation();
    const ofHead = probesOf(frame, head.engine.kb, sample);
    return [...unmatched(ofHead, ofBase, keyOf), ...unmatched(ofBase, ofHead, keyOf)];
  }

  /** Puts these questions, or else all, to both versions. */
  private compare(frame: Sym, keys: ReadonlySet<string> | undefined, tally: Tally): Difference[] {
    const { base, head } = this;
    const isClass = [base, head].some((version) => version.view().isClass(frame));
    const [ofBase, ofHead] = [base, head].map((version) => {
      const sample = isClass ? sampleOf(frame, version) : NO_SAMPLE;
      version.enterSituation();
      const { kb } = version.engine;
      const probes = new Map(probesOf(frame, kb, sample).map((probe) => [keyOf(probe), probe]));
      return { sample, probes, rank: STANDINGS.indexOf(standingOf(frame, kb)) };
    });
    const probes = [...new Map([...ofBase.probes, ...ofHead.probes])]
      .filter(([key, probe]) => (keys?.has(key) ?? true) && this.options.wants(probe))
      .sort(([a], [b]) => (a < b ? -1 : 1));
    const isWholeFrame = ofBase.rank !== ofHead.rank;
    const found = probes.flatMap(([key, probe]) => {
      const before = ask(base, probe, ofBase.sample, { isInSituation: true });
      const after = ask(head, probe, ofHead.sample, { isInSituation: true });
      count(tally, before.error, after.error);
      const kind = isWholeFrame
        ? kindOf({ isInBase: ofBase.rank > ofHead.rank, isInHead: ofHead.rank > ofBase.rank })
        : kindOf({ isInBase: ofBase.probes.has(key), isInHead: ofHead.probes.has(key) });
      const isSame = agree(before, after, probe.onInstance ? [ownLabel(frame)] : []);
      return isSame && !isWholeFrame ? [] : [{ probe, before, after, kind, isSame }];
    });
    return found.flatMap(({ probe, before, after, kind, isSame }) => {
      const witness = isSame ? this.fromAbove(probe) : this.simplest(probe, { before, after });
      return witness ? [{ ...witness, about: probe, kind, ...(isWholeFrame && { wholeFrame: true as const }) }] : [];
    });
  }

  /** The new situation is a step of the witness only if the answers need it. */
  private simplest(probe: Probe, { before, after }: Pick<Witness, 'before' | 'after'>): Witness {
    const isNeedless = (version: LoadedVersion, answer: Answer): boolean => {
      const sample = probe.onInstance ? sampleOf(probe.frame, version, { isInSituation: false }) : NO_SAMPLE;
      return showAnswer(ask(version, probe, sample, { isInSituation: false })) === showAnswer(answer);
    };
    const steps = isNeedless(this.base, before) && isNeedless(this.head, after) ? [] : [NEW_SITUATION];
    return { steps, query: queryOf(probe), before, after };
  }

  /** KM takes a name that it does not know for a Thing, so a frame just under Thing shows only from above. */
  private fromAbove({ frame, slot, onInstance }: Probe): Witness | undefined {
    if (onInstance || (slot !== SUPERCLASSES && slot !== INSTANCE_OF)) return undefined;
    if (![this.base, this.head].some((each) => each.view().storedValues(frame, slot).length > 0)) return undefined;
    const query = form(slotOf(sym(slot === SUPERCLASSES ? 'subclasses' : 'instances'), THING), 'includes', frame);
    const [before, after] = [this.base, this.head].map((each) => answerOf(each.evaluateAll([query]), each.engine.kb));
    return agree(before, after) ? undefined : { steps: [], query, before, after };
  }
}

const NO_SAMPLE: Sample = { classes: [] };

function kindOf({ isInBase, isInHead }: { isInBase: boolean; isInHead: boolean }): Change['kind'] {
  if (isInBase === isInHead) return 'changed';
  return isInHead ? 'added' : 'removed';
}

function sampleOf(className: Sym, version: LoadedVersion, { isInSituation = true } = {}): Sample {
  const making = anInstance(className);
  const [instance] = (isInSituation ? version.evaluateInSituation(making) : version.evaluateAll([making])).values;
  return instance instanceof Sym ? { instance, classes: version.engine.kb.classesOf(instance) } : { classes: [] };
}

function ask(version: LoadedVersion, probe: Probe, { instance }: Sample, { isInSituation = true }): Answer {
  const query = queryOf(probe);
  const outcome = isInSituation ? version.evaluateInSituation(query) : version.evaluateAll([query]);
  const labels = new Labels(version.engine.kb);
  if (probe.onInstance && instance?.isAnonymous) labels.bind([[ownLabel(probe.frame), instance]]);
  return answerOf(outcome, version.engine.kb, labels);
}

export function newTally(): Tally {
  return { probes: 0, outOfReach: 0, runaway: 0, unchecked: [] };
}

function count(tally: Tally, before: Problem | undefined, after: Problem | undefined): void {
  tally.probes++;
  if (isLimit(before) || isLimit(after)) tally.runaway++;
  if (before && after) tally.unchecked.push(errorName(after));
}

export function addTo(tally: Tally, { probes, outOfReach, runaway, unchecked }: Tally): void {
  tally.probes += probes;
  tally.outOfReach += outOfReach;
  tally.runaway += runaway;
  for (const error of unchecked) tally.unchecked.push(error);
}

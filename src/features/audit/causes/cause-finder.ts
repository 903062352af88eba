import { firstOfEach, getOrMake } from '../../../common/collections.ts';
import type { Statement } from '../../../index/index.ts';
import { hasReadLisp, namesIn, type Source, Sym, slotQuery, W } from '../../../km/index.ts';
import { BranchTrace, TargetRegion } from '../../../search/branch-trace.ts';
import { type Hunk, hunksOf } from '../../../search/hunks.ts';
import type { Script } from '../../../search/scenario.ts';
import { type Cause, causeKey } from '../results.ts';
import { type Probe } from '../sweep/probe.ts';
import type { LoadedVersion } from '../versions/loaded-version.ts';
import { type AuditEdit, findAuditEdits } from './audit-edits.ts';
import { dependsOn, EditIndex, type Evidence, mayDependOn } from './dependence.ts';
import { Trace } from './trace.ts';

/** Beyond any distance in a taxonomy. */
const FAR = 1_000_000;

/** The causes, the nearest first, and how far each is: least for an edit of this very slot, on this frame or just above it. */
type Explanation = { readonly causes: readonly Cause[]; readonly distances: readonly number[] };

interface Leads {
  /** The edit whose search found the answer. */
  readonly aimedAt?: AuditEdit;
  /** If it holds of some edits in the trace, the others are no causes. */
  readonly isLikely?: (edit: AuditEdit) => boolean;
}

/** All that may be behind a change. */
interface CandidateEdits {
  readonly edited: readonly AuditEdit[];
  /** The moves that leave some trace in the loaded KB. */
  readonly telling: readonly AuditEdit[];
  /** Every move. */
  readonly moved: readonly AuditEdit[];
}

/** Says which edits a changed answer draws on, by watching both versions answer again. */
export class CauseFinder {
  private readonly collectors: readonly EvidenceCollector[];
  private readonly index: EditIndex;

  constructor(
    private readonly base: LoadedVersion,
    private readonly head: LoadedVersion,
    private readonly edits: CandidateEdits,
    changedSettings: readonly Sym[],
  ) {
    this.collectors = [base, head].map((version) => new EvidenceCollector(version, changedSettings));
    this.index = new EditIndex(edits.edited, (slot) => this.collectors.map((each) => each.inverseOf(slot)));
  }

  /** `above` is the lineage of the frame that the script is about. */
  explain(script: Script, about: Probe, above: ReadonlyMap<Sym, number>, { aimedAt, isLikely }: Leads): Explanation {
    const [base, head] = this.collectors.map((collector) => collector.collect(script, about));
    const late = findAuditEdits(base.sources, head.sources, { base: this.base });
    const suspected = this.suspected(late, [base, head], aimedAt);
    const likely = isLikely ? suspected.filter(isLikely) : [];
    const ranked = this.withoutUnreached(likely.length > 0 ? likely : suspected, script)
      .map((each) => ({
        cause: each.cause,
        distance: each === aimedAt ? 0 : distance(each.statements[0], about, above),
      }))
      .sort((a, b) => a.distance - b.distance);
    const distinct = firstOfEach(ranked, ({ cause }) => causeKey(cause));
    return { causes: distinct.map(({ cause }) => cause), distances: distinct.map((each) => each.distance) };
  }

  /** An edit in a branch that was not taken is no cause, though its rule was used. */
  private withoutUnreached(edits: readonly AuditEdit[], { steps, query }: Script): readonly AuditEdit[] {
    if (edits.length < 2) return edits;
    const hunks = edits.map(({ before, after }) => hunksOf(before, after));
    const isGuarded = (own: readonly Hunk[]): boolean =>
      own.length > 0 && own.every((hunk) => hunk.branches.length > 0);
    if (!hunks.some(isGuarded)) return edits;
    const execution = new BranchTrace(new TargetRegion(hunks.filter(isGuarded).flat()));
    for (const version of [this.base, this.head]) version.run([...steps, query], { observers: [execution] });
    const reached = edits.filter(
      (_, index) => !isGuarded(hunks[index]) || hunks[index].some((hunk) => execution.hasReached(hunk)),
    );
    return reached.length > 0 ? reached : edits;
  }

  /** An edit can also act while the KB loads, where no question sees it. So each test that finds none has a looser one. */
  private suspected(
    late: readonly AuditEdit[],
    evidence: readonly Evidence[],
    aimedAt: AuditEdit | undefined,
  ): readonly AuditEdit[] {
    const { telling, moved } = this.edits;
    const edited = late.length === 0 ? this.edits.edited : [...this.edits.edited, ...late];
    const attempts = [
      [[...this.index.candidates(evidence.map(({ trace }) => trace)), ...late], dependsOn],
      [edited, mayDependOn],
      [telling, dependsOn],
      [telling, mayDependOn],
      // Beside an edit, a move that left no trace is the less likely cause.
      [edited.length > 0 ? [] : moved, dependsOn],
      [edited.length > 0 ? [] : moved, mayDependOn],
    ] as const;
    for (const [edits, test] of attempts) {
      const found = edits.filter(({ statements }) =>
        statements.some((statement) => evidence.some((each) => test(statement, each))),
      );
      if (aimedAt) return [aimedAt, ...found.filter((each) => each !== aimedAt)];
      if (found.length > 0) return found;
    }
    return edited.length > 0 ? edited : moved;
  }
}

function distance({ frame, slot, prototype }: Statement, probe: Probe, above: ReadonlyMap<Sym, number>): number {
  const owner = prototype ?? frame;
  const links = owner && above.get(owner);
  if (links === undefined) return slot === probe.slot || frame === probe.slot ? 3 * FAR : 4 * FAR;
  if (slot === probe.slot) return links;
  // Every question about a frame depends on its place in the taxonomy, so that says least.
  return (slot === W.superclasses || slot === W.instanceOf ? 2 * FAR : FAR) + links;
}

/** Runs a question on one version, and notes what it drew on. */
export class EvidenceCollector {
  private readonly inverses = new Map<Sym, Sym>();
  private readonly defined: ReadonlySet<Sym>;

  constructor(
    private readonly version: LoadedVersion,
    private readonly changedSettings: readonly Sym[],
  ) {
    const definitions = version.view().rules();
    this.defined = new Set(definitions.filter(({ kind }) => kind === 'definition').map(({ frame }) => frame));
  }

  /** `sources` are the files that the question itself loaded. */
  collect({ steps, query }: Script, about: Probe): Evidence & { readonly sources: readonly Source[] } {
    const { version, changedSettings } = this;
    const trace = new Trace(version.view());
    const { result, reads } = version.engine.track(() => version.run([...steps, query], { observers: [trace] }));
    const sources = version.lateSources;
    namesIn(result.values, trace.frames);
    // Slots that KM has built in are read without a word to the observer.
    const classes = version.view().classesOf(about.frame);
    if (!about.onInstance) trace.slotRead(about.frame, about.slot, classes);
    return {
      trace,
      sources,
      changedSettings,
      inverseOf: (slot) => this.inverseOf(slot),
      isDefined: (name) => this.defined.has(name),
      usedLisp: (name) => hasReadLisp(reads, name),
    };
  }

  inverseOf(slot: Sym): Sym {
    return getOrMake(this.inverses, slot, () => {
      const [value] = this.version.run([slotQuery(W.inverse, slot)]).values;
      this.version.reset();
      return value instanceof Sym ? value : slot;
    });
  }
}

import type { Statement } from '../kb/statements/statements.ts';
import { list, type Problem, type Source, Sym, sym } from '../km/index.ts';
import { dependsOn, type Evidence, mayDependOn } from './dependence.ts';
import { EditIndex } from './edit-index.ts';
import type { LoadedVersion } from './loaded-version.ts';
import { INSTANCE_OF, type Probe, queryOf, SUPERCLASSES } from './probe.ts';
import type { Cause } from './results.ts';
import { findSuspects, type Suspect, type Suspects } from './suspects.ts';
import { namesIn, Trace } from './trace.ts';

/** Beyond any distance in a taxonomy. */
const FAR = 1_000_000;

export interface Explanation {
  /** The nearest first. */
  readonly causes: readonly Cause[];
  /** How far the nearest is: least for an edit of this very slot, on this frame or a class close above it. */
  readonly distance: number;
}

/** Says which edits are behind a changed answer, by watching both versions answer again. */
export class CauseFinder {
  private readonly edits: Suspects;
  private readonly witnesses: readonly Witness[];
  private readonly index: EditIndex;

  constructor(base: LoadedVersion, head: LoadedVersion, errors: readonly Problem[]) {
    this.edits = findSuspects(base.sources, head.sources, errors);
    this.witnesses = [new Witness(base), new Witness(head)];
    this.index = new EditIndex(this.edits.edited, (slot) => this.witnesses.map((each) => each.inverseOf(slot)));
  }

  /** `above` is the lineage of the probe's frame. */
  explain(probe: Probe, above: ReadonlyMap<Sym, number>): Explanation {
    const [base, head] = this.witnesses.map((witness) => witness.watch(probe));
    const late = findSuspects(base.sources, head.sources, []).edited;
    const ranked = this.suspects(late, [base, head])
      .map(({ statements: [statement], cause }) => ({ cause, distance: distance(statement, probe, above) }))
      .sort((a, b) => a.distance - b.distance);
    const causes = new Map(ranked.map(({ cause }) => [JSON.stringify(cause), cause]));
    return { causes: [...causes.values()], distance: ranked[0]?.distance ?? Infinity };
  }

  /** An edit can also act while the KB loads, where no question sees it. So each test that finds none has a looser one. */
  private suspects(late: readonly Suspect[], evidence: readonly Evidence[]): readonly Suspect[] {
    const { moved } = this.edits;
    const edited = late.length === 0 ? this.edits.edited : [...this.edits.edited, ...late];
    const attempts = [
      [[...this.index.candidates(evidence.map(({ trace }) => trace)), ...late], dependsOn],
      [edited, mayDependOn],
      [moved, dependsOn],
      [moved, mayDependOn],
    ] as const;
    for (const [edits, test] of attempts) {
      const found = edits.filter(({ statements }) =>
        statements.some((statement) => evidence.some((each) => test(statement, each))),
      );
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
  return (slot === SUPERCLASSES || slot === INSTANCE_OF ? 2 * FAR : FAR) + links;
}

/** Watches one version. */
export class Witness {
  private readonly inverses = new Map<Sym, Sym>();
  private readonly defined: ReadonlySet<Sym>;

  constructor(private readonly version: LoadedVersion) {
    const definitions = version.view().rules();
    this.defined = new Set(definitions.filter(({ kind }) => kind === 'definition').map(({ frame }) => frame));
  }

  /** `sources` are the files that the question itself loaded. */
  watch(probe: Probe): Evidence & { readonly sources: readonly Source[] } {
    const { version } = this;
    const trace = new Trace(version.view());
    version.engine.observe(trace);
    const { values } = version.evaluate(queryOf(probe));
    const sources = version.lateSources;
    version.engine.observe(undefined);
    version.reset();
    namesIn(values, trace.frames);
    // Slots that KM has built in are read without a word to the observer.
    if (!probe.onInstance) trace.slotRead(probe.frame, probe.slot, version.view().classesOf(probe.frame));
    return { trace, sources, inverseOf: (slot) => this.inverseOf(slot), isDefined: (name) => this.defined.has(name) };
  }

  inverseOf(slot: Sym): Sym {
    let inverse = this.inverses.get(slot);
    if (inverse === undefined) {
      const [value] = this.version.evaluate(list([sym('the'), sym('inverse'), sym('of'), slot])).values;
      this.version.reset();
      inverse = value instanceof Sym ? value : slot;
      this.inverses.set(slot, inverse);
    }
    return inverse;
  }
}

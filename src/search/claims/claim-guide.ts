import { byName, getOrMake } from '../../common/collections.ts';
import type { List, Sym } from '../../km/index.ts';
import { BranchTrace } from '../branch-trace.ts';
import type { Feedback } from '../cases/oracle.ts';

const MOST_KINDS = 256;

interface Gap {
  readonly key: number;
  readonly gap: number;
  /** The comparison stands in the claim's own text. */
  readonly isOwn: boolean;
}

/** Keeps each comparison of one assumption, or of `holds`, as often as it is made. */
export class PartTrace extends BranchTrace {
  readonly all: Gap[] = [];

  protected override noteGap(comparison: List, key: number, gap: number): void {
    this.all.push({ key, gap, isOwn: this.region.isNear(comparison) });
  }
}

/** One assumption, or `holds`, in one case. */
interface Part {
  /** It went as it would in a counterexample. */
  readonly isAsWanted: boolean;
  readonly trace: PartTrace;
}

/**
 * Steers a search to where all of a claim's parts go as in a counterexample. Where only one does not, it aims at that
 * part's own comparison. If it has none, it aims at those of the rules that went as they never did when the part went as wanted.
 */
export class ClaimGuide {
  /** For each part, the comparisons and their signs in all the cases in which it went as wanted. */
  private readonly seen: (Set<number> | undefined)[] = [];
  private readonly marks = new Map<string, number>();

  /** `done` has the classes under `after` that the case did. */
  feedbackOf(parts: readonly Part[], ofRun: BranchTrace, done: readonly Sym[]): Feedback {
    const features = parts.flatMap(({ trace }) => [...trace.near, ...trace.far]);
    const all = parts.flatMap(({ trace }) => trace.all);
    for (const [index, { isAsWanted }] of parts.entries()) {
      if (isAsWanted) for (const each of all) (this.seen[index] ??= new Set()).add(outcomeOf(each));
    }
    const missed = parts.flatMap(({ isAsWanted }, index) => (isAsWanted ? [] : index));
    const near = new Set<number | string>([missed.join(), ...ofRun.near]);
    const aimed = missed.length === 1 ? this.obstacles(missed[0], parts[missed[0]].trace.all, all) : [];
    const gaps = new Map([...all.toReversed(), ...aimed].map(({ key, gap }) => [key, gap]));
    const aims = new Set(aimed.map(({ key }) => key));
    if (missed.length !== 1) return { near, far: new Set([...features, ...ofRun.far]), gaps, aims };

    // Features are whole numbers, so a fraction keeps apart those of each kind of case.
    const kind = [missed[0], ...[...new Set(done)].sort(byName).map(({ name }) => name)].join();
    const mark = getOrMake(this.marks, kind, () => (this.marks.size % MOST_KINDS) / MOST_KINDS);
    for (const feature of features) near.add(typeof feature === 'number' ? feature + mark : feature);
    // Two individuals on either side of one bound are how "more never gives less" most often fails.
    const outcomes = new Set(all.map(outcomeOf));
    for (const { key, gap } of all) if (gap < 0 && (outcomes.has(key) || outcomes.has(key + 1))) near.add(-key - mark);
    const distance = aimed.reduce((sum, { gap }) => sum + 2 - 1 / (1 + Math.abs(gap)), 0);
    return { near, far: ofRun.far, gaps, aims, distance: aimed.length > 0 ? distance : undefined };
  }

  private obstacles(index: number, ofPart: readonly Gap[], all: readonly Gap[]): Gap[] {
    const last = ofPart.at(-1);
    if (last?.isOwn) {
      // Of the members of a quantifier, that which came closest.
      const alike = ofPart.filter(({ key, gap }) => key === last.key && Math.sign(gap) === Math.sign(last.gap));
      return alike.sort((a, b) => Math.abs(a.gap) - Math.abs(b.gap)).slice(0, 1);
    }
    const seen = this.seen[index];
    const unseen = seen ? all.filter((each) => !seen.has(outcomeOf(each))) : [];
    return unseen.length > 0 ? unseen : ofPart.slice(-1);
  }
}

function outcomeOf({ key, gap }: Gap): number {
  return key + Math.sign(gap);
}

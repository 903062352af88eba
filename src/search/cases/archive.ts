import { getOrMake } from '../../common/collections.ts';
import type { Sym } from '../../km/index.ts';
import type { Random } from '../random.ts';
import type { Case } from './case.ts';
import type { Feedback } from './oracle.ts';

export interface Entry {
  readonly judged: Case;
  readonly feedback: Feedback;
}

interface Shelf {
  /** How many cases have had the feature. */
  hits: number;
  /** If cases have a distance, the first came closest. */
  readonly entries: Entry[];
}

/** A comparison of two numbers, as the search has come to know it. */
export interface Objective {
  readonly key: number;
  readonly isAim: boolean;
  /** The signs that its gap has had. */
  readonly signs: Set<number>;
  /** Some cases that made it. The first came closest. */
  readonly entries: Entry[];
  /** For each slot that a climb has turned: how much likelier it is to be turned again. */
  readonly leverage: Map<Sym, number>;
  climbs: number;
}

const KEPT_PER_FEATURE = 4;
const SHARE_OF_NEAR = 0.65;
const SHARE_OF_CLOSEST = 0.6;
/** How many times the climbs of any other a comparison gets, if it is aimed at, and while it has gone only one way. */
const PRIORITY = { aim: 12, oneSided: 6 };

/** Keeps a few cases for each thing that was covered, and hands out those that cover the rarest. */
export class Archive {
  private readonly near = new Map<number | string, Shelf>();
  private readonly far = new Map<number | string, Shelf>();
  private readonly objectives = new Map<number, Objective>();

  constructor(private readonly random: Random) {}

  /** Says whether it covered something new near the target. */
  add(entry: Entry): boolean {
    const known = this.near.size;
    this.shelve(entry, entry.feedback.near, this.near);
    this.shelve(entry, entry.feedback.far, this.far);
    for (const [key, gap] of entry.feedback.gaps) this.noteGap(entry, key, gap);
    return this.near.size > known;
  }

  pick(): Entry | undefined {
    const { random, near, far } = this;
    const shelves = [...(far.size === 0 || (near.size > 0 && random.chance(SHARE_OF_NEAR)) ? near : far).values()];
    if (shelves.length === 0) return undefined;
    // The smaller of two, or cases would only grow.
    const { entries } = random.weighted(shelves, ({ hits }) => 1 / hits);
    if (entries[0].feedback.distance !== undefined && random.chance(SHARE_OF_CLOSEST)) return entries[0];
    const [one, other] = [random.pick(entries), random.pick(entries)];
    return other.judged.inputs.length < one.judged.inputs.length ? other : one;
  }

  /** The comparison to climb towards next, of those that the case made, or else of all. */
  objective(of?: Entry): Objective | undefined {
    const all = of
      ? [...of.feedback.gaps.keys()].flatMap((key) => this.objectives.get(key) ?? [])
      : [...this.objectives.values()];
    const priorityOf = ({ isAim, signs, climbs }: Objective): number =>
      ((isAim ? PRIORITY.aim : 1) * (signs.has(1) && signs.has(-1) ? 1 : PRIORITY.oneSided)) / Math.sqrt(1 + climbs);
    return all.length === 0 ? undefined : this.random.weighted(all, priorityOf);
  }

  /** One of the comparisons that the case aims at. */
  aimOf({ feedback }: Entry): Objective | undefined {
    return feedback.aims.size > 0 ? this.objectives.get(this.random.pick([...feedback.aims])) : undefined;
  }

  /** A comparison that is aimed at, and that no climb has gone for yet. */
  untriedAim(): Objective | undefined {
    return [...this.objectives.values()].find(({ isAim, climbs }) => isAim && climbs === 0);
  }

  private noteGap(entry: Entry, key: number, gap: number): void {
    const { signs, entries } = getOrMake(this.objectives, key, () => {
      return {
        key,
        isAim: entry.feedback.aims.has(key),
        signs: new Set<number>(),
        entries: [],
        leverage: new Map(),
        climbs: 0,
      };
    });
    signs.add(Math.sign(gap));
    const closest = Math.abs(entries.at(0)?.feedback.gaps.get(key) ?? Infinity);
    entries[Math.abs(gap) < closest ? 0 : Math.min(entries.length, 1 + this.random.below(KEPT_PER_FEATURE - 1))] =
      entry;
  }

  private shelve(entry: Entry, features: Iterable<number | string>, shelves: Map<number | string, Shelf>): void {
    // One draw serves all the shelves, so that a case costs the same however much it covers.
    const place = this.random.below(2 * KEPT_PER_FEATURE);
    const { distance } = entry.feedback;
    for (const feature of features) {
      const shelf = shelves.get(feature);
      if (shelf === undefined) shelves.set(feature, { hits: 1, entries: [entry] });
      else if (shelf.hits++ < KEPT_PER_FEATURE) shelf.entries.push(entry);
      else if (place < KEPT_PER_FEATURE && (place > 0 || distance === undefined)) shelf.entries[place] = entry;
      if (shelf && distance !== undefined && distance < (shelf.entries[0].feedback.distance ?? Infinity)) {
        shelf.entries[0] = entry;
      }
    }
  }
}

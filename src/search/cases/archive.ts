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
  readonly entries: Entry[];
}

const KEPT_PER_FEATURE = 4;
const SHARE_OF_NEAR = 0.75;

/** Keeps a few cases for each thing that was covered, and hands out those that cover the rarest. */
export class Archive {
  private readonly near = new Map<number | string, Shelf>();
  private readonly far = new Map<number | string, Shelf>();

  constructor(private readonly random: Random) {}

  /** Says whether it covered something new near the target. */
  add(entry: Entry): boolean {
    const known = this.near.size;
    this.shelve(entry, entry.feedback.near, this.near);
    this.shelve(entry, entry.feedback.far, this.far);
    return this.near.size > known;
  }

  pick(): Entry | undefined {
    const { random, near, far } = this;
    const shelves = [...(far.size === 0 || (near.size > 0 && random.chance(SHARE_OF_NEAR)) ? near : far).values()];
    return shelves.length === 0 ? undefined : random.pick(random.weighted(shelves, ({ hits }) => 1 / hits).entries);
  }

  private shelve(entry: Entry, features: Iterable<number | string>, shelves: Map<number | string, Shelf>): void {
    // One draw serves all the shelves, so that a case costs the same however much it covers.
    const place = this.random.below(2 * KEPT_PER_FEATURE);
    for (const feature of features) {
      const shelf = shelves.get(feature);
      if (shelf === undefined) shelves.set(feature, { hits: 1, entries: [entry] });
      else if (shelf.hits++ < KEPT_PER_FEATURE) shelf.entries.push(entry);
      else if (place < KEPT_PER_FEATURE) shelf.entries[place] = entry;
    }
  }
}

import { type FoundKb, findKb, type Settings } from '../../project/index.ts';
import { type FoundSuites, findSuites } from '../run/index.ts';

type Found = FoundKb | FoundSuites;

interface Listing<Result extends Found> {
  readonly found: Result;
  readonly find: () => Result;
  isInUse: boolean;
}

/** What each list of files, folders and globs came to on the disk. A keystroke must not walk the folders again. */
export class Listings {
  private readonly kbs = new Map<string, Listing<FoundKb>>();
  private readonly suites = new Map<string, Listing<FoundSuites>>();

  constructor(private readonly cwd: string) {}

  kb(named: readonly string[], { kb }: Settings): FoundKb {
    return kept(this.kbs, [named, kb], () => findKb(named, { kb }, this.cwd));
  }

  suitesOf({ specs }: Settings): FoundSuites {
    return kept(this.suites, specs, () => findSuites([], this.cwd, { specs }));
  }

  /** The files and folders that were looked in. */
  get roots(): string[] {
    return this.all.flatMap(({ found }) => found.roots);
  }

  /** Looks at the disk, and gives what is there for each list that it no longer bears out. */
  outdated(): Found[] {
    return this.all.flatMap(({ found, find }) => {
      const now = find();
      return JSON.stringify(now) === JSON.stringify(found) ? [] : now;
    });
  }

  /** Forgets those that were not asked for since the last call, such as a path that was half typed. */
  sweep(): void {
    for (const listings of [this.kbs, this.suites]) {
      for (const [key, listing] of listings) {
        if (!listing.isInUse) listings.delete(key);
        listing.isInUse = false;
      }
    }
  }

  private get all(): Listing<Found>[] {
    return [...this.kbs.values(), ...this.suites.values()];
  }
}

function kept<Result extends Found>(listings: Map<string, Listing<Result>>, list: unknown, find: () => Result): Result {
  const key = JSON.stringify([list]);
  const listing = listings.get(key) ?? { found: find(), find, isInUse: true };
  listing.isInUse = true;
  listings.set(key, listing);
  return listing.found;
}

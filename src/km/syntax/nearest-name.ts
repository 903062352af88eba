/** Nobody misspells a longer name by hand, and an index takes a level of recursion for each character. */
const MAX_INDEXED_LENGTH = 200;

/**
 * The candidate that `name` most likely misspells, if one is close: at most one slip in every four characters,
 * and three in all. A difference of case costs little. Of equally close candidates, the first in order of text wins.
 */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const folded = name.toLowerCase();
  let nearest: string | undefined;
  let least = allowedSlips(name);
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > least) continue;
    const distance = editDistance(folded, candidate.toLowerCase(), least);
    if (distance < least || (distance === least && (nearest === undefined || candidate < nearest))) {
      nearest = candidate;
      least = distance;
    }
  }
  return nearest;
}

/** The names that start with one text, in lower case. */
interface Branch {
  /** Those that end here, as they are written. */
  readonly names: string[];
  readonly next: Map<string, Branch>;
}

/** Answers as `nearestName` does, for many names against the same candidates, without trying each candidate. */
export class NameIndex {
  private readonly root: Branch = { names: [], next: new Map() };

  constructor(candidates: Iterable<string>) {
    for (const candidate of candidates) {
      if (candidate.length <= MAX_INDEXED_LENGTH) this.add(candidate);
    }
  }

  nearest(name: string): string | undefined {
    if (name.length > MAX_INDEXED_LENGTH) return undefined;
    for (let slips = 0; slips <= allowedSlips(name); slips++) {
      const others = this.within(name.toLowerCase(), slips).filter((candidate) => candidate !== name);
      if (others.length > 0) return others.sort()[0];
    }
    return undefined;
  }

  private add(name: string): void {
    let branch = this.root;
    for (const letter of name.toLowerCase().split('')) {
      const next = branch.next.get(letter) ?? { names: [], next: new Map() };
      branch.next.set(letter, next);
      branch = next;
    }
    branch.names.push(name);
  }

  private within(folded: string, slips: number): string[] {
    const found: string[] = [];
    const visit = (branch: Branch, distances: Distances): void => {
      if (distances.least > slips) return;
      if (distances.row[folded.length] <= slips) found.push(...branch.names);
      for (const [letter, next] of branch.next) visit(next, extended(distances, letter, folded));
    };
    visit(this.root, fromEmptyText(folded));
    return found;
  }
}

function allowedSlips({ length }: string): number {
  return length < 3 ? 0 : Math.min(3, Math.max(1, Math.floor((length + 1) / 4)));
}

/** From some text to each start of a target, in insertions, deletions, changes and swaps of neighbours. */
interface Distances {
  readonly row: readonly number[];
  /** No longer text can come closer than this. */
  readonly least: number;
  /** The text's last letter, and the row of the text without it. */
  readonly letter: string;
  readonly above: readonly number[];
}

function fromEmptyText(target: string): Distances {
  return { row: Array.from({ length: target.length + 1 }, (_, j) => j), least: 0, letter: '', above: [] };
}

function extended(before: Distances, letter: string, target: string): Distances {
  const above = before.row;
  const row = [above[0] + 1];
  let least = row[0];
  for (let j = 1; j <= target.length; j++) {
    row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (letter === target[j - 1] ? 0 : 1));
    const isSwap = j > 1 && letter === target[j - 2] && before.letter === target[j - 1];
    if (isSwap) row[j] = Math.min(row[j], before.above[j - 2] + 1);
    least = Math.min(least, row[j]);
  }
  return { row, least, letter, above };
}

/** Gives up once the distance must pass `limit`. */
function editDistance(text: string, target: string, limit: number): number {
  let distances = fromEmptyText(target);
  for (let i = 0; i < text.length; i++) {
    distances = extended(distances, text[i], target);
    if (distances.least > limit) return distances.least;
  }
  return distances.row[target.length];
}

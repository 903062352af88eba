import editDistance from 'damerau-levenshtein';

/** Nobody misspells a longer name by hand, and the time to compare two grows with the square of their length. */
const MAX_LENGTH = 200;

/**
 * The candidate that `name` most likely misspells, if one is close: at most one slip in every four characters,
 * and three in all. Case does not count. Of equally close candidates, the first in order of text wins.
 */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const slips = allowedSlips(name);
  return new NameIndex([...candidates].filter(({ length }) => Math.abs(length - name.length) <= slips)).nearest(name);
}

/** Answers as `nearestName` does, for many names against the same candidates. */
export class NameIndex {
  private readonly byLength: { name: string; has: Characters }[][] = [];

  constructor(candidates: Iterable<string>) {
    for (const name of candidates) {
      if (name.length <= MAX_LENGTH) (this.byLength[name.length] ??= []).push({ name, has: charactersOf(name) });
    }
  }

  nearest(name: string): string | undefined {
    const [folded, has] = [name.toLowerCase(), charactersOf(name)];
    for (let slips = 0; slips <= allowedSlips(name); slips++) {
      // Most candidates are ruled out by their length or their characters, which is far quicker than the distance.
      const likely: string[] = [];
      for (let length = name.length - slips; length <= name.length + slips; length++) {
        for (const each of this.byLength[length] ?? []) {
          const mayBeClose = lacking(has, each.has) <= slips && lacking(each.has, has) <= slips;
          if (mayBeClose && each.name !== name) likely.push(each.name);
        }
      }
      const found = likely.sort().find((each) => editDistance(folded, each.toLowerCase()).steps <= slips);
      if (found !== undefined) return found;
    }
    return undefined;
  }
}

function allowedSlips({ length }: string): number {
  return length < 3 ? 0 : Math.min(3, Math.max(1, Math.floor((length + 1) / 4)));
}

/** Which characters a name holds, as two sets of bits. Characters outside ASCII share bits with those inside. */
interface Characters {
  readonly letters: number;
  readonly others: number;
}

function charactersOf(name: string): Characters {
  const folded = name.toLowerCase();
  let [letters, others] = [0, 0];
  for (let i = 0; i < folded.length; i++) {
    if (folded[i] >= 'a') letters |= 1 << folded.charCodeAt(i);
    else others |= 1 << folded.charCodeAt(i);
  }
  return { letters, others };
}

/** How many of the characters of `a` are not in `b`. One slip accounts for one of them at most. */
function lacking(a: Characters, b: Characters): number {
  let count = 0;
  for (let bits = a.letters & ~b.letters; bits !== 0; bits &= bits - 1) count++;
  for (let bits = a.others & ~b.others; bits !== 0; bits &= bits - 1) count++;
  return count;
}

/**
 * The candidate that `name` most likely misspells, if one is close: at most one slip in every four characters,
 * and three in all. A difference of case costs little. Of equally close candidates, the first in order of text wins.
 */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const folded = name.toLowerCase();
  let nearest: string | undefined;
  let least = name.length < 3 ? 0 : Math.min(3, Math.max(1, Math.floor((name.length + 1) / 4)));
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

/** Counts insertions, deletions, changes and swaps of neighbours. Gives up once the count must pass `limit`. */
function editDistance(a: string, b: string, limit: number): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
      }
      least = Math.min(least, row[j]);
    }
    if (least > limit) return least;
    [twoAbove, above] = [above, row];
  }
  return above[b.length];
}

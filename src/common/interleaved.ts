/** Takes one item from each list in turn, so that the first few are of every kind. */
export function interleaved<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const rounds: Item[][] = [];
  for (const list of lists) list.forEach((item, round) => (rounds[round] ??= []).push(item));
  return rounds.flat();
}

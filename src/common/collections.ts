/** Groups keep the order in which they first appear. `Map.groupBy` needs Node 21. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) getOrMake(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** Of the items that share a key, the first. */
export function firstOfEach<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[] {
  return [...groupBy(items, keyOf).values()].map(([first]) => first);
}

/** Like `groupBy`, for items that may each have several keys, or none. */
export function indexBy<Item, Key>(items: Iterable<Item>, keysOf: (item: Item) => Iterable<Key>): Map<Key, Item[]> {
  const index = new Map<Key, Item[]>();
  for (const item of items) for (const key of keysOf(item)) getOrMake(index, key, () => []).push(item);
  return index;
}

/** `flatMap`, for many items that each give few. There V8's own takes several times as long. */
export function gathered<Item, Part>(items: readonly Item[], partsOf: (item: Item) => readonly Part[]): Part[] {
  const all: Part[] = [];
  for (const item of items) for (const part of partsOf(item)) all.push(part);
  return all;
}

/** Takes one item from each list in turn, so that the first few are of every kind. */
export function interleaved<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const rounds: Item[][] = [];
  for (const list of lists) list.forEach((item, round) => (rounds[round] ??= []).push(item));
  return rounds.flat();
}

/** In an order whose every beginning is spread over the whole list. */
export function scattered<Item>(items: readonly Item[]): Item[] {
  if (items.length <= 2) return [...items];
  const middle = items.length >> 1;
  return interleaved([scattered(items.slice(0, middle)), scattered(items.slice(middle))]);
}

/** True if both hold the same items in the same order. */
export function sameItems<Item>(
  a: readonly Item[],
  b: readonly Item[],
  isSame = (one: Item, other: Item): boolean => one === other,
): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
}

/** The items that are left, in order, once each of `others` has cancelled one item with the same key. */
export function unmatched<Item>(
  items: readonly Item[],
  others: readonly Item[],
  keyOf: (item: Item) => string,
): Item[] {
  const counts = new Map<string, number>();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const key = keyOf(item);
    const count = counts.get(key) ?? 0;
    if (count > 0) counts.set(key, count - 1);
    return count === 0;
  });
}

/** What the map has under the key. If it has nothing, `make` gives the value, which is stored there. */
export function getOrMake<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  const known = map.get(key);
  if (known !== undefined) return known;
  const made = make();
  map.set(key, made);
  return made;
}

/** How many items hold, given that those which do come first. It is a binary search. */
export function partitionPoint<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (holds(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The items and all that `next` leads to from them, nearest first. */
export function closureOf<Item>(items: Iterable<Item>, next: (item: Item) => Iterable<Item>): Set<Item> {
  const found = new Set(items);
  for (const item of found) for (const further of next(item)) found.add(further);
  return found;
}

/** A comparator, by UTF-16 units and not by any locale. */
export function byName(a: { readonly name: string }, b: { readonly name: string }): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}

/** `3` and `8-10`, for 3, 8, 9 and 10. */
export function runsOf(numbers: Iterable<number>): string[] {
  const runs: { first: number; last: number }[] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run?.last === number - 1) run.last = number;
    else runs.push({ first: number, last: number });
  }
  return runs.map(({ first, last }) => (first === last ? `${first}` : `${first}-${last}`));
}

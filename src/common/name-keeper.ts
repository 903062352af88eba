/** Gives a function that makes each name unique: `parts`, then `parts (2)`, and so on. */
export function nameKeeper(
  taken: readonly string[] = [],
  numbered = (name: string, copy: number): string => `${name} (${copy})`,
): (wanted: string) => string {
  /** Each name that is taken, with the last number tried for it. */
  const copies = new Map(taken.map((name) => [name, 1]));
  return (wanted) => {
    let name = wanted;
    let copy = copies.get(wanted) ?? 1;
    while (copies.has(name)) name = numbered(wanted, ++copy);
    copies.set(name, 1).set(wanted, copy);
    return name;
  };
}

/** Tests for one of the names in `text`, which white space separates. Unlike a `WordSet`, it is lazy and interns none. */
export function nameList(text: string): (name: string) => boolean {
  let names: ReadonlySet<string> | undefined;
  return (name) => {
    names ??= new Set(text.trim().split(/\s+/));
    return names.has(name);
  };
}

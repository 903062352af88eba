// `_Car1` says its class: as a label, by its stem, and as a name that KM made, by all but its number.

import { getOrMake } from '../../common/collections.ts';
import { type Sym, sym, withoutTrailingDigits } from '../../km/index.ts';
import type { Renaming } from './renaming.ts';
import type { Scope } from './scope.ts';
import type { TextFile } from './text-file.ts';

export const PREFIXES = ['_', '_Proto', '_Some'];

/** The anonymous names of the file that are spelt as those of the class's instances. */
export function instanceNamesIn(file: TextFile, { name }: Sym): Sym[] {
  return file.namesWith(name).filter((each) => partsOf(each, name) !== undefined);
}

/** The new name of each anonymous instance of a renamed class. No two get the same, and none gets one that is taken. */
export class InstanceNames {
  private readonly given = new Map<Sym, Sym>();
  private readonly taken: Set<Sym>;
  /** Those that KM is told, by a KB, a `.km` suite or a `setup`. Any other is a label. */
  private readonly literals: ReadonlySet<Sym>;
  /** Those that the names of other classes can have too: `_Proto`, beside a class `ProtoCar`. */
  private readonly ambiguous: ReadonlySet<string>;

  constructor(
    private readonly renaming: Renaming,
    { files }: Scope,
  ) {
    const { from, to } = renaming;
    this.taken = new Set(files.flatMap((file) => file.namesWith(withoutTrailingDigits(to.name))));
    const told = files.flatMap((file) => {
      const setup = file.passages.filter(({ key }) => key === undefined || key === 'setup');
      return instanceNamesIn(file, from).filter((name) => setup.some(({ index }) => index.names.has(name)));
    });
    this.literals = new Set(told);
    const isName = (prefix: string): boolean => files.some((file) => file.holds(sym(prefix.slice(1) + from.name)));
    this.ambiguous = new Set(PREFIXES.slice(1).filter(isName));
  }

  /**
   * Undefined if it stays. A label's stem has no room for digits that end its class, so the label of such a class
   * is known only by its comment. `isCommented` says that it has one in its test, which names the class.
   */
  newNameOf(name: Sym, isCommented: boolean): Sym | undefined {
    const { from, to, isOnlySlot } = this.renaming;
    const isLiteral = this.literals.has(name);
    const [old, stem] = [from, to].map((each) => (isLiteral ? each.name : withoutTrailingDigits(each.name)));
    const parts = isOnlySlot ? undefined : partsOf(name, old);
    if (parts === undefined || this.ambiguous.has(parts.prefix)) return undefined;
    if (old !== from.name && !isCommented) return undefined;
    if (old === stem) return name;
    return getOrMake(this.given, name, () => {
      let free = sym(parts.prefix + stem + parts.number);
      for (let number = BigInt(parts.number) + 1n; this.taken.has(free); number++)
        free = sym(`${parts.prefix}${stem}${number}`);
      this.taken.add(free);
      return free;
    });
  }
}

function partsOf({ name, isAnonymous }: Sym, stem: string): { prefix: string; number: string } | undefined {
  if (!isAnonymous) return undefined;
  const numberAfter = (prefix: string): string => name.slice(prefix.length + stem.length);
  const prefix = PREFIXES.find((each) => name.startsWith(each + stem) && /^\d*$/.test(numberAfter(each)));
  return prefix === undefined ? undefined : { prefix, number: numberAfter(prefix) };
}

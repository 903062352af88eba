// KM takes a misspelt name for a new one, and gives no error. This finds the name that was meant.
import editDistance from 'damerau-levenshtein';
import {
  looksLikeInverse,
  NameIndex,
  type NameKind,
  printTerm,
  SLOTS,
  type Sym,
  sym,
  usualInverse,
  withOtherStar,
  withoutStar,
} from '../km/index.ts';

/** Many a name is one letter away from `log` or `last`, so no built-in slot this short is offered. */
const SHORT_SLOT = 6;

/** Suggests among the known names of one kind. It asks for each kind once, so those must not change. */
export class Speller<Kind extends string = NameKind> {
  private readonly indexes = new Map<Kind | 'inverse', { names: ReadonlySet<Sym>; index: NameIndex }>();

  constructor(private readonly known: (kind: Kind) => Iterable<Sym>) {}

  /** Another known name that is close: `Engine` for `Enigne`, `*Red` for `Red`, `parts-of` for `prats-of`. */
  nearest(kind: Kind, name: Sym): Sym | undefined {
    const key = kind === 'slot' && looksLikeInverse(name) ? 'inverse' : kind;
    const { names, index } = this.indexes.get(key) ?? this.indexOf(kind, key === 'inverse');
    this.indexes.set(key, { names, index });
    if (names.has(withOtherStar(name))) return withOtherStar(name);
    const nearest = index.nearest(name.name);
    return nearest === undefined ? undefined : sym(nearest);
  }

  private indexOf(kind: Kind, withInverses: boolean): { names: ReadonlySet<Sym>; index: NameIndex } {
    const isOffered = (name: Sym): boolean =>
      kind !== 'slot' || name.name.length > SHORT_SLOT || !SLOTS.builtIn.has(name);
    const offered = [...this.known(kind)].filter(isOffered);
    const names = new Set(withInverses ? [...offered, ...offered.map(usualInverse)] : offered);
    return { names, index: new NameIndex([...names].map(({ name }) => name)) };
  }
}

export function didYouMean(kind: NameKind | 'value', name: Sym, nearest: Sym): string {
  return `The KB has no ${kind} ${printTerm(name)}. Did you mean ${printTerm(nearest)}?`;
}

/** Sure enough to fail a test. Short words that differ in one letter, as `Cat` and `Car` do, are too common for that. */
export function isSureMisspelling(name: Sym, nearest: Sym): boolean {
  const [typed, known] = [name, nearest].map((each) => withoutStar(each.name).toLowerCase());
  const changed = typed.split('').filter((letter, index) => letter !== known[index]).length;
  return !(typed.length < 5 && typed.length === known.length && changed === 1) && !differInDigits(name, nearest);
}

/**
 * Sure enough where nothing says which of two values is right: they differ in case or in hyphens alone, or by one slip
 * in a word. `"unmarried"` is not that close to `"married"`, nor `"grade A"` to `"grade B"`.
 */
export function isOneSlipFrom(text: string, other: string): boolean {
  const [a, b] = [text, other].map((each) =>
    withoutStar(each)
      .toLowerCase()
      .split(/[\s_-]+/),
  );
  if (a.join('') === b.join('')) return text !== other && /\p{L}{2}/u.test(text);
  const differing = a.flatMap((word, index) => (word === b[index] ? [] : [[word, b[index]]]));
  if (a.length !== b.length || differing.length !== 1) return false;
  const [[word, known]] = differing;
  const isWord = (each: string): boolean => /^\p{L}{3,40}$/u.test(each);
  const isLong = Math.max(word.length, known.length) >= 4;
  // A slip is rare in the first letter, and many words differ there: `light` and `night`.
  const startsAlike = word[0] === known[0] || word.startsWith(known[1] + known[0]);
  return (
    isWord(word) &&
    isWord(known) &&
    isLong &&
    startsAlike &&
    editDistance(word, known).steps === 1 &&
    isSureMisspelling(sym(word), sym(known))
  );
}

/** A test may well bring in `*Gate2` beside the KB's `*Gate1`. */
export function differInDigits(a: Sym, b: Sym): boolean {
  return a.name.replace(/\d/g, '') === b.name.replace(/\d/g, '');
}

// Gives a KB's own slots and classes other names.
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import {
  hasOwnMeaning,
  Item,
  isNamedInstance,
  isPlainName,
  looksLikeInverse,
  readForms,
  SLOTS,
  Source,
  type Sym,
  usualInverse,
  walk,
} from '../../src/km/index.ts';
import { engineWith } from './transcript.ts';

/** Each starts or ends as one of KM's own words does. */
const LOOKALIKES = {
  slot: `subtotal theme cable-length supervisor-count iffy prototype-cost clone-army showroom situation-report handbag
    all-comers notional forallowance do-over enable-flag defence has-clones-too instance-cost oneoff`,
  class: 'Forall-Sale Individual-Plan Prototype-Shop Theatre Situation-Room Vitamin-B12 Numbered-Seat Selfie Slot-Car',
};
/** For the names beyond those. A star stands for letters that keep them far apart, as lint looks for misspellings. */
const PATTERNS = {
  slot: 'sub* the* *-length super* if* prototype-* clone-* show* *-situation *bag all-* not*',
  class: 'Forall-* Individual-* The* Prototype-* *',
};
/** These hold tests and documentation by convention, so their names do matter. */
const CONVENTIONS = ['test-case', 'description'];
/** A comment, a string, or a word. */
const TOKEN = /;.*|#\|[^]*?\|#|"(?:[^"\\]|\\.)*"|[^\s()'",;]+/g;

export class Renaming {
  /** Old to new. */
  constructor(private readonly names: ReadonlyMap<string, string>) {}

  /** Also renames what KM derives from a name: the inverse `parts-of`, and the instance `_Car1`. */
  of(text: string): string {
    return text.replace(TOKEN, (word) => {
      const [, inverted = ''] = /^(.+)-of$/.exec(word) ?? [];
      const [, stem = '', number] = /^_(.*\D)(\d+)$/.exec(word) ?? [];
      const [slot, className] = [inverted, stem].map((name) => this.names.get(name));
      if (slot) return `${slot}-of`;
      if (className === undefined) return this.names.get(word) ?? word;
      // A label has no room for the digits that end a class, so it takes a comment.
      const label = `_${className.replace(/\d+$/, '')}${number}`;
      return /\d$/.test(className) ? `${label} #|"a ${className}"|#` : label;
    });
  }

  toString(): string {
    return [...this.names].map(([from, to]) => `${from} => ${to}`).join(', ');
  }
}

/** Renames every slot and class of the texts at once, in no particular alphabetical order. */
export function renamingsOf(texts: readonly string[]): fc.Arbitrary<Renaming> {
  const own = ownNames(texts);
  const pairs = (['slot', 'class'] as const).map((kind) => {
    const old = [...own].filter(([, role]) => role === kind).map(([name]) => name);
    const free = newNames(kind, old.length).filter((name) => !own.has(name));
    return fc
      .shuffledSubarray(free, { minLength: old.length, maxLength: old.length })
      .map((names) => old.map((name, index) => [name, names[index]] as const));
  });
  return fc.noShrink(fc.tuple(...pairs).map((both) => new Renaming(new Map(both.flat()))));
}

function ownNames(texts: readonly string[]): Map<string, 'slot' | 'class'> {
  const names = new Map<string, 'slot' | 'class'>();
  const note = (name: Sym, kind: 'slot' | 'class'): void => {
    const isKms = hasOwnMeaning(name) || SLOTS.implicit.has(name) || CONVENTIONS.includes(name.name);
    if (!isKms && !isNamedInstance(name)) names.set(name.name, kind);
  };
  const text = texts.join('\n');
  const { kb } = engineWith(text, {});
  for (const form of readForms(new Source('kb.km', text), () => {})) {
    walk(Item.of(form), ({ item: { term }, role }) => {
      if (!isPlainName(term) || hasOwnMeaning(term)) return;
      if (role === 'slot' || kb.isSlot(term)) note(looksLikeInverse(term) ? usualInverse(term) : term, 'slot');
      else if (role === 'class' || kb.isClass(term)) note(term, 'class');
    });
  }
  return names;
}

function newNames(kind: 'slot' | 'class', count: number): string[] {
  const patterns = PATTERNS[kind].split(' ');
  const made = Array.from({ length: count + 2 }, (_, index) => {
    const letters = createHash('sha1')
      .update(String(index))
      .digest()
      .subarray(0, 9)
      .map((byte) => 97 + (byte % 26));
    const name = patterns[index % patterns.length].replace('*', String.fromCharCode(...letters));
    return kind === 'class' ? name[0].toUpperCase() + name.slice(1) : name;
  });
  const lookalikes = LOOKALIKES[kind].split(/\s+/);
  return [...lookalikes, ...made.slice(0, Math.max(2, count + 2 - lookalikes.length))];
}

// What the spelling of a name says. This is the only place that looks at it.
import { Sym, sym, type Term } from '../syntax/term.ts';
import { PLACEHOLDERS } from '../terms/traits.ts';
import { RESERVED, W } from '../terms/words.ts';
import { BUILT_IN_FRAMES } from './built-in-frames.ts';

const INVERSE_SUFFIX = '-of';
const ENGINE_WORDS = new Set<Term>(Object.values(W));

/** The inverse of a slot that declares none: `parts-of` for `parts`, and the other way round. */
export function usualInverse(slot: Sym): Sym {
  return sym(looksLikeInverse(slot) ? slot.name.slice(0, -INVERSE_SUFFIX.length) : slot.name + INVERSE_SUFFIX);
}

export function looksLikeInverse({ name }: Sym): boolean {
  return name.length > INVERSE_SUFFIX.length && name.endsWith(INVERSE_SUFFIX);
}

/** True for a word that may be neither a frame, an asserted slot nor a value. */
export function isReservedWord(term: Term | undefined): boolean {
  return RESERVED.has(term);
}

/** True for a word that KM replaces by a value before it evaluates the text around it: `Self`, `It`, `?x`. */
export function isPlaceholder(term: Term | undefined): boolean {
  return term instanceof Sym && (term.isVariable || term === W.Self || PLACEHOLDERS.has(term));
}

/** True for a name that KM treats in a way of its own, so that no other name can stand for it. */
export function hasOwnMeaning(name: Sym): boolean {
  return RESERVED.has(name) || BUILT_IN_FRAMES.has(name) || ENGINE_WORDS.has(name);
}

/** True for the name of a class, a slot or a named instance, as opposed to a word of the syntax or an anonymous name. */
export function isPlainName(term: Term | undefined): term is Sym & { readonly isPlain: true } {
  if (!(term instanceof Sym) || !term.isFrame || term.isKeyword || term.isAnonymous) return false;
  return !(RESERVED.has(term) || isPlaceholder(term) || term === W.star);
}

/** `*Red`. Lisp's variables, which end in a star too, are none. */
export function isNamedInstance(term: Term | undefined): term is Sym & { readonly isNamed: true } {
  return term instanceof Sym && term.name.startsWith('*') && !term.name.endsWith('*');
}

/** `*TOLERANCE*` */
export function isLispVariable(term: Term | undefined): term is Sym & { readonly isLispVariable: true } {
  return term instanceof Sym && /^\*.+\*$/s.test(term.name);
}

/** `*Red` for `Red`, and the other way round. */
export function withOtherStar({ name }: Sym): Sym {
  return sym(name.startsWith('*') ? name.slice(1) : `*${name}`);
}

/** `Red` for `*Red`, and for `Red`. */
export function withoutStar(name: string): string {
  return name.startsWith('*') ? name.slice(1) : name;
}

/** `Car` for `_Car12`. */
export function stemOf({ name }: Sym): string {
  return withoutTrailingDigits(name.slice(1));
}

export function withoutTrailingDigits(text: string): string {
  let end = text.length;
  while (end > 0 && text[end - 1] >= '0' && text[end - 1] <= '9') end--;
  return text.slice(0, end);
}

/** The classes that an anonymous instance may be named after: `ProtoCar` and `Car`, for `_ProtoCar12`. */
export function classesInName(instance: Sym): string[] {
  const stem = stemOf(instance);
  return [...new Set([stem, stem.replace(/^(Proto|Some)(?=.)/, '')])];
}

/** `_Car7` or `_ProtoCar7` with another class. Undefined if it is not the name of an instance of `from`. */
export function withOtherClass(instance: string, from: string, to: string): string | undefined {
  const number = (prefix: string): string => instance.slice(prefix.length + from.length);
  const prefix = ['_', '_Proto'].find((each) => instance.startsWith(each + from) && /^\d+$/.test(number(each)));
  return prefix && prefix + to + number(prefix);
}

export type NameKind = 'class' | 'slot' | 'instance';

/** What KM's conventions make of `Car`, `parts` and `*Red`. It is a guess, for a name that the KB says nothing of. */
export function kindByConvention(term: Term | undefined): NameKind | undefined {
  if (!isPlainName(term)) return undefined;
  if (/^\*\p{L}/u.test(term.name)) return 'instance';
  if (/^\p{Lu}/u.test(term.name)) return 'class';
  return /^\p{Ll}./u.test(term.name) ? 'slot' : undefined;
}

/** False for a variable, and for an instance such as `*Primes`, which may have a `cardinality` in the KB's own sense. */
export function mayBeSlot({ name }: Sym): boolean {
  return !/^[*_?]/.test(name);
}

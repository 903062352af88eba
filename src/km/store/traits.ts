import { KmError } from '../syntax/problem.ts';
import { type CommentTag, List, type Note, Sym, type Term, UNQUOTE } from '../syntax/term.ts';
import { W, WordSet } from './words.ts';

/** What a term holds at any depth. Lists cache it, so that a walk can skip the parts that it would not change. */
export const Trait = {
  /** Every name and list has this one. */
  any: 1,
  anonymous: 2,
  self: 4,
  /** A word that a quantifier or a constraint replaces: `It`, `?x`, `TheValue`… */
  placeholder: 8,
  unquote: 16,
  /** `a`, `an` or `some`. */
  article: 32,
  /** A note with tags or a path. */
  noted: 64,
  tagged: 128,
  /** A tag or a source mark that is still an item of its list, as it was read. */
  writtenNote: 256,
} as const;

const PLACEHOLDERS = new WordSet('It It2 TheValue TheValues TheSituation SubSelf');
const ARTICLES = new WordSet('a an some');
/** Parts are shared, so a few steps can build a term that no walk would finish. Every term gets its traits first. */
const MAX_TERM_SIZE = 10_000_000;
const FIRST_NAME_BIT = 9;
const NAME_BITS = 21;

/** A bit that is set in the traits of every term that holds this anonymous name, and of few others. */
export function nameBit(name: Sym): number {
  return 1 << (FIRST_NAME_BIT + (name.id % NAME_BITS));
}

function nameTraits(name: Sym): number {
  if (name.isAnonymous) return Trait.any | Trait.anonymous | nameBit(name);
  if (name === W.Self) return Trait.any | Trait.self;
  if (name.isVariable || PLACEHOLDERS.has(name)) return Trait.any | Trait.placeholder;
  if (name.isTag || name === W.comm || name === W.at) return Trait.any | Trait.writtenNote;
  if (name === UNQUOTE) return Trait.any | Trait.unquote;
  return ARTICLES.has(name) ? Trait.any | Trait.article : Trait.any;
}

export function traitsOf(term: Term): number {
  if (term instanceof List) return term.traits || listTraits(term);
  return term instanceof Sym ? nameTraits(term) : 0;
}

function listTraits(term: List): number {
  let traits: number = Trait.any;
  let size = term.items.length;
  for (const item of term.items) {
    traits |= traitsOf(item);
    if (item instanceof List) size += item.size;
  }
  if (size > MAX_TERM_SIZE)
    throw new KmError('size-limit', `An expression or a value has more than ${MAX_TERM_SIZE} parts.`);
  term.size = size;
  if (term.note !== undefined) {
    if (term.note.path) traits |= Trait.noted;
    for (const tag of term.note.tags) traits |= Trait.noted | Trait.tagged | traitsOf(tag.self);
  }
  term.traits = traits;
  return traits;
}

export function hasTrait(term: Term, trait: number): boolean {
  return (traitsOf(term) & trait) !== 0;
}

/** Replaces names that have `trait`, at any depth. Unchanged parts are shared, and changed lists keep place and note. */
export function replaceNames(term: Term, trait: number, replace: (name: Sym) => Term): Term {
  if (term instanceof Sym) return nameTraits(term) & trait ? replace(term) : term;
  if (!(term instanceof List) || !hasTrait(term, trait)) return term;
  const items = replaceInEach(term.items, trait, replace);
  const note = term.note?.tags.length ? replaceInNote(term.note, trait, replace) : term.note;
  return items === term.items && note === term.note ? term : new List(items, term.source, term.offset, note);
}

/** Gives `terms` itself if nothing changes. */
export function replaceInEach(terms: readonly Term[], trait: number, replace: (name: Sym) => Term): readonly Term[] {
  let copy: Term[] | undefined;
  for (let i = 0; i < terms.length; i++) {
    const replaced = replaceNames(terms[i], trait, replace);
    if (replaced === terms[i]) continue;
    copy ??= terms.slice();
    copy[i] = replaced;
  }
  return copy ?? terms;
}

function replaceInNote(note: Note, trait: number, replace: (name: Sym) => Term): Note {
  const tags = note.tags.map((tag): CommentTag => ({ ...tag, self: replaceNames(tag.self, trait, replace) }));
  return tags.every((tag, i) => tag.self === note.tags[i].self) ? note : { ...note, tags };
}

/** KM quirk: substitution is textual, so it reaches into quotes and inner binders, and the outermost binder wins. */
export function substitute(term: Term, name: Sym, value: Term): Term {
  const trait = nameTraits(name) & ~Trait.any || Trait.any;
  return replaceNames(term, trait, (found) => (found === name ? value : found));
}

export function bindSelf(terms: readonly Term[], self: Term): readonly Term[] {
  return replaceInEach(terms, Trait.self, () => self);
}

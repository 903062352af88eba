import { KmError } from '../syntax/problem.ts';
import { COMMA, COMMA_AT, type CommentTag, List, type Note, Sym, type Term, UNQUOTE } from '../syntax/term.ts';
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
  /** A note whose heir is still `Self`. */
  heirless: 512,
} as const;

const AWAITS_SELF = Trait.self | Trait.heirless;
export const PLACEHOLDERS = new WordSet('It It2 TheValue TheValues TheSituation SubSelf');
const ARTICLES = new WordSet('a an some');
/** Parts are shared, so a few steps can build a term that no walk would finish. Every term gets its traits first. */
const MAX_TERM_SIZE = 10_000_000;
const FIRST_NAME_BIT = 10;
const NAME_BITS = 20;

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

function findTraits(term: Sym | List): number {
  term.traits = term instanceof Sym ? nameTraits(term) : listTraits(term);
  return term.traits;
}

export function traitsOf(term: Term): number {
  return term instanceof List || term instanceof Sym ? term.traits || findTraits(term) : 0;
}

function listTraits(term: List): number {
  const { items, note } = term;
  let traits: number = Trait.any;
  let size = items.length;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (item instanceof Sym) traits |= item.traits || findTraits(item);
    else if (item instanceof List) {
      traits |= item.traits || findTraits(item);
      size += item.size;
    }
  }
  if (size > MAX_TERM_SIZE) {
    throw new KmError('size-limit', `An expression or a value has more than ${MAX_TERM_SIZE} parts.`);
  }
  term.size = size;
  // KM quirk: SBCL keeps `,x` in a struct, so no substitution reaches inside it.
  if (items[0] === COMMA || items[0] === COMMA_AT) return Trait.any;
  if (note === undefined) return traits;
  for (const tag of note.tags) traits |= Trait.noted | Trait.tagged | traitsOf(tag.self);
  if (note.heir !== undefined) traits |= note.heir === W.Self ? Trait.heirless : traitsOf(note.heir);
  return note.path ? traits | Trait.noted : traits;
}

export function hasTrait(term: Term, trait: number): boolean {
  return (traitsOf(term) & trait) !== 0;
}

/** Replaces names that have `trait`, at any depth. Unchanged parts are shared, and changed lists keep place and note. */
export function replaceNames(term: Term, trait: number, replace: (name: Sym) => Term): Term {
  if ((traitsOf(term) & trait) === 0) return term;
  return term instanceof List ? replaceInList(term, trait, replace) : replace(term as Sym);
}

function replaceInList(term: List, trait: number, replace: (name: Sym) => Term): List {
  const items = replaceInEach(term.items, trait, replace);
  const note = term.note && replaceInNote(term.note, trait, replace);
  return items === term.items && note === term.note ? term : new List(items, term.source, term.offset, note);
}

/** Gives `terms` itself if nothing changes. The engine's hottest loop, so it calls nothing for an item that it skips. */
export function replaceInEach(terms: readonly Term[], trait: number, replace: (name: Sym) => Term): readonly Term[] {
  let copy: Term[] | undefined;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i];
    let replaced = term;
    if (term instanceof Sym) {
      if ((term.traits || findTraits(term)) & trait) replaced = replace(term);
    } else if (term instanceof List && (term.traits || findTraits(term)) & trait) {
      replaced = replaceInList(term, trait, replace);
    }
    if (replaced === term) continue;
    copy ??= terms.slice();
    copy[i] = replaced;
  }
  return copy ?? terms;
}

function replaceInNote(note: Note, trait: number, replace: (name: Sym) => Term): Note {
  const heir = note.heir === undefined || note.heir === W.Self ? note.heir : replaceNames(note.heir, trait, replace);
  return withNames(note, heir, replaceInTags(note.tags, trait, replace));
}

function replaceInTags(tags: Note['tags'], trait: number, replace: (name: Sym) => Term): Note['tags'] {
  if (tags.length === 0) return tags;
  const replaced = tags.map((tag): CommentTag => ({ ...tag, self: replaceNames(tag.self, trait, replace) }));
  return replaced.every((tag, i) => tag.self === tags[i].self) ? tags : replaced;
}

function withNames(note: Note, heir: Term | undefined, tags: Note['tags']): Note {
  if (heir === note.heir && tags === note.tags) return note;
  return { tags, path: note.path, heir, rule: note.rule, wraps: note.wraps };
}

/** KM quirk: substitution is textual, so it reaches into quotes and inner binders, and the outermost binder wins. */
export function substitute(term: Term, name: Sym, value: Term): Term {
  const trait = traitsOf(name) & ~Trait.any || Trait.any;
  return replaceNames(term, trait, (found) => (found === name ? value : found));
}

/** Puts `self` in the place of each `Self`, in notes too. Gives `terms` itself if there is none. */
export function withSelf(terms: readonly Term[], self: Term): readonly Term[] {
  let copy: Term[] | undefined;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i];
    if (term !== W.Self && !(term instanceof List && (term.traits || findTraits(term)) & AWAITS_SELF)) continue;
    copy ??= terms.slice();
    copy[i] = term instanceof List ? listWithSelf(term, self) : self;
  }
  return copy ?? terms;
}

/** Each use of a rule copies it, so the copy's traits are derived from the rule's, and not found by another walk. */
function listWithSelf(term: List, self: Term): List {
  const note = term.note && noteWithSelf(term.note, self);
  const bound = new List(withSelf(term.items, self), term.source, term.offset, note);
  if ((term.traits & Trait.self) === 0) bound.hash = term.hash;
  if (self instanceof Sym && self !== W.Self) {
    bound.traits = (term.traits & ~AWAITS_SELF) | traitsOf(self);
    bound.size = term.size;
  }
  return bound;
}

function noteWithSelf(note: Note, self: Term): Note {
  const tags = note.tags.length > 0 ? replaceInTags(note.tags, Trait.self, () => self) : note.tags;
  return withNames(note, note.heir === W.Self ? self : note.heir, tags);
}

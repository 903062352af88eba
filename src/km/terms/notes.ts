import { sameTerm } from '../syntax/equality.ts';
import { type CommentTag, List, list, NIL, type Note, Sym, startsWith, type Term } from '../syntax/term.ts';
import { hasTrait, Trait } from './traits.ts';
import { W, WordSet } from './words.ts';

/** Heads that make a list by themselves. KM reads any other lone item with a note as that item. */
const LONE_HEADS = new WordSet(':seq :bag :args :triple :pair :function no-inheritance');
const BLANK: Note = { tags: [], path: undefined, heir: undefined, rule: undefined, wraps: false };

/** `items` as a list in the place of `at`, with `at`'s note and the given changes to it. */
export function noted(items: readonly Term[], at: List | undefined, changes: Partial<Note>): List {
  const old = at?.note ?? BLANK;
  const { tags = old.tags, path = old.path, heir = old.heir, rule = old.rule } = changes;
  const wraps = items.length === 1 && (tags.length > 0 || path !== undefined) && !LONE_HEADS.has(items[0]);
  return new List(items, at?.source, at?.offset, { tags, path, heir, rule, wraps });
}

/** Other items in the place of `at`, with its note. */
export function rebuilt(at: List, items: readonly Term[]): List {
  return at.note ? noted(items, at, {}) : list(items, at);
}

export function isTag(term: Term): term is Sym & { readonly isTag: true } {
  return term instanceof Sym && term.isTag && term.name.endsWith(']');
}

/** Moves each `[Tag]`, and the `(comm …)` and `(@ …)` marks of saved KBs, out of its list and into the list's note. */
export function liftNotes(term: Term): Term {
  if (!(term instanceof List) || !hasTrait(term, Trait.writtenNote) || takesTagsAsData(term.items)) return term;
  const items: Term[] = [];
  const tags: CommentTag[] = [];
  let path: List | undefined;
  for (const item of term.items) {
    if (isTag(item)) tags.push({ name: item, self: W.Self });
    else if (startsWith(item, W.at)) path = list(item.items.slice(2));
    else if (startsWith(item, W.comm) && isTag(item.items[1])) tags.push(writtenTag(item.items[1], item));
    else items.push(liftNotes(item));
  }
  if (items.length === 0) return NIL;
  return tags.length > 0 || path ? noted(items, term, { tags, path }) : rebuilt(term, items);
}

function writtenTag(name: Sym, { items: [, , self = W.Self, subslot] }: List): CommentTag {
  return subslot instanceof Sym ? { name, self, subslot } : { name, self };
}

const TAG_READERS = new WordSet('comment show-comment explanation');

/** True for a `[Tag]`, or a mark of a saved KB, that is no part of the form which has these items. */
export function isRemarkIn(items: readonly Term[], item: Term): boolean {
  return (isTag(item) || startsWith(item, W.at) || startsWith(item, W.comm)) && !takesTagsAsData(items);
}

function takesTagsAsData([head, second]: readonly Term[]): boolean {
  return TAG_READERS.has(head) && (isTag(second) || startsWith(second, W.triple));
}

/** True for the forms that are about tags, which may stand in a situation. */
export function readsTags({ items: [head, , body] }: List): boolean {
  return TAG_READERS.has(head === W.inSituation && body instanceof List ? body.items[0] : head);
}

/** The form with no tag on any of its parts. Their other notes stay. */
export function withoutInnerTags(form: List): List {
  const untagged = (term: Term): Term =>
    term instanceof List && hasTrait(term, Trait.tagged) ? noted(term.items.map(untagged), term, { tags: [] }) : term;
  return form.items.some((item) => hasTrait(item, Trait.tagged)) ? rebuilt(form, form.items.map(untagged)) : form;
}

/** The term as its author wrote it, less the tags. */
export function plain(term: Term): Term {
  if (!(term instanceof List) || !hasTrait(term, Trait.noted)) return term;
  return term.note?.wraps ? plain(term.items[0]) : list(term.items.map(plain), term);
}

/** The term with its tags back among its items, each written by `write`. */
export function withWrittenTags(term: Term, write: (tag: CommentTag) => Term = (tag) => tag.name): Term {
  if (!(term instanceof List) || !hasTrait(term, Trait.tagged)) return plain(term);
  const items = term.items.map((item) => withWrittenTags(item, write));
  const tags = term.note?.tags ?? [];
  return term.note?.wraps && tags.length === 0 ? items[0] : list([...items, ...tags.map(write)], term);
}

/** Every tag in the term, in the order of the text. */
export function tagsIn(term: Term): CommentTag[] {
  if (!(term instanceof List) || !hasTrait(term, Trait.tagged)) return [];
  return [...term.items.flatMap(tagsIn), ...(term.note?.tags ?? [])];
}

export function sameTag(a: CommentTag, b: CommentTag): boolean {
  return a.name === b.name && a.subslot === b.subslot && sameTerm(a.self, b.self);
}

/** KM quirk: two copies of an expression are different if their tags differ, or they come from different rules or heirs. */
export function identical(a: Term, b: Term): boolean {
  return a === b || (!(a instanceof Sym) && sameTerm(a, b) && sameNotesThroughout(a, b));
}

function sameNotesThroughout(a: Term, b: Term): boolean {
  if (!hasTrait(a, Trait.noted) && !hasTrait(b, Trait.noted)) return true;
  if (!(a instanceof List && b instanceof List) || !sameNote(a, b)) return false;
  return a.items.every((item, i) => sameNotesThroughout(item, b.items[i]));
}

export function sameNote({ note: a = BLANK }: List, { note: b = BLANK }: List): boolean {
  if (a.tags.length !== b.tags.length || !a.tags.every((tag, i) => sameTag(tag, b.tags[i]))) return false;
  return sameTerm(a.heir ?? NIL, b.heir ?? NIL) && sameTerm(a.path ?? NIL, b.path ?? NIL);
}

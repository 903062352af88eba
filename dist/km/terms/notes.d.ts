import { type CommentTag, List, type Note, Sym, type Term } from '../syntax/term.ts';
/** `items` as a list in the place of `at`, with `at`'s note and the given changes to it. */
export declare function noted(items: readonly Term[], at: List | undefined, changes: Partial<Note>): List;
/** Other items in the place of `at`, with its note. */
export declare function rebuilt(at: List, items: readonly Term[]): List;
export declare function isTag(term: Term): term is Sym & {
    readonly isTag: true;
};
/** Moves each `[Tag]`, and the `(comm …)` and `(@ …)` marks of saved KBs, out of its list and into the list's note. */
export declare function liftNotes(term: Term): Term;
/** True for the forms that are about tags, which may stand in a situation. */
export declare function readsTags({ items: [head, , body] }: List): boolean;
/** The form with no tag on any of its parts. Their other notes stay. */
export declare function withoutInnerTags(form: List): List;
/** The term as its author wrote it, less the tags. */
export declare function plain(term: Term): Term;
/** The term with its tags back among its items, each written by `write`. */
export declare function withWrittenTags(term: Term, write?: (tag: CommentTag) => Term): Term;
/** Every tag in the term, in the order of the text. */
export declare function tagsIn(term: Term): CommentTag[];
export declare function sameTag(a: CommentTag, b: CommentTag): boolean;
/** KM quirk: two copies of an expression are different if their tags differ, or they come from different rules or heirs. */
export declare function identical(a: Term, b: Term): boolean;
export declare function sameNote({ note: a }: List, { note: b }: List): boolean;

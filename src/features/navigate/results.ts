// What navigation gives. It is all plain data, and no text in it has markup.
import type { Extent } from '../../spec/index.ts';

/** `file` is a `Source.file`. */
export type Place = { readonly file: string } & Extent;

/** `function` and `variable` are Lisp's. A `rule` is an `(every Class has …)`, and a `tag` a `(comment [Tag] …)`. */
export type SymbolKind = 'class' | 'slot' | 'instance' | 'rule' | 'function' | 'variable' | 'tag' | 'test';

export interface OutlineSymbol {
  /** Never empty. */
  readonly name: string;
  readonly kind: SymbolKind;
  readonly detail?: string;
  readonly extent: Extent;
  /** Inside `extent`. */
  readonly nameExtent: Extent;
  readonly children: readonly OutlineSymbol[];
}

export type FoundSymbol = Pick<OutlineSymbol, 'name' | 'kind' | 'detail'> & Place;

export interface HoverItem {
  /** KM text, on one line. */
  readonly code: string;
  readonly note?: string;
  readonly place?: Place;
}

export type HoverBlock =
  /** KM text, which may have several lines. */
  | { readonly kind: 'code'; readonly text: string }
  | { readonly kind: 'text'; readonly text: string }
  /** `more` counts the items that are left out. */
  | { readonly kind: 'list'; readonly title: string; readonly items: readonly HoverItem[]; readonly more: number };

export interface Hover {
  readonly extent: Extent;
  readonly blocks: readonly HoverBlock[];
}

/** A `value` is a constant, or an expression such as `(a Engine)`. */
export type CompletionKind = 'class' | 'slot' | 'instance' | 'value' | 'keyword' | 'variable';

export interface Completion {
  /** The text to put in. */
  readonly label: string;
  readonly kind: CompletionKind;
  readonly detail?: string;
}

export interface Completions {
  /** The word to replace. It is on one line, and holds the cursor. */
  readonly extent: Extent;
  /** Best first. */
  readonly items: readonly Completion[];
  /** Some are left out, so ask again when more has been typed. */
  readonly isIncomplete: boolean;
}

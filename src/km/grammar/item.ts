import { printTerm } from '../syntax/printer.ts';
import { type Problem, type ProblemCode, placeAt } from '../syntax/problem.ts';
import { itemSpans, rangeOf, textIn } from '../syntax/ranges.ts';
import type { Range, Span } from '../syntax/source.ts';
import { List, list, nameOf, type Term } from '../syntax/term.ts';
import { isRemarkIn } from '../terms/notes.ts';
import { ATOM, type Form, parse } from './form.ts';

/** A term as it stands in a text. Unlike a term, it has a place even if it is a name. Places are found on demand. */
export class Item {
  private ranges: readonly Range[] | undefined = undefined;

  constructor(
    readonly term: Term,
    private readonly locate: () => Range | undefined,
    /** The rest of a chain, as `b = c` is in `(a and b = c)`: a list that has no parentheses of its own. */
    readonly isBare = false,
  ) {}

  /** With no `span`, a list is looked up in its source, and any other term has no place. */
  static of({ term, span }: { readonly term: Term; readonly span?: Range }): Item {
    return new Item(term, () => span ?? (term instanceof List ? rangeOf(term) : undefined));
  }

  /** Where it starts. For a list this costs nothing, where `range` reads the text again. */
  get span(): Span | undefined {
    return (this.term instanceof List ? this.term.span : undefined) ?? this.locate();
  }

  /** Undefined for a term that was computed. */
  get range(): Range | undefined {
    return this.locate();
  }

  /** Empty unless it is a name. */
  get name(): string {
    return nameOf(this.term);
  }

  /** As it must be written, so a name has its bars. Messages and fixes use this. */
  get text(): string {
    return printTerm(this.term);
  }

  /** As it stands in its source, layout and comments included. It can stand anywhere, so a bare list gains parentheses. */
  get written(): string {
    const { range } = this;
    if (range === undefined) return this.text;
    return this.isBare ? `(${textIn(range)})` : textIn(range);
  }

  /** What a list holds, less its comment tags and source marks. */
  children(): Item[] {
    const { term } = this;
    if (!(term instanceof List)) return [];
    const children: Item[] = [];
    for (let index = 0; index < term.items.length; index++) {
      const child = term.items[index];
      if (!isRemarkIn(term.items, child)) children.push(new Item(child, () => this.rangeOfChild(term, index)));
    }
    return children;
  }

  /** `formOf` the term, with an item for each part. */
  form(): Form<Item> {
    return this.term instanceof List ? formOfItems(this.children()) : ATOM;
  }

  /** Another term in the same place. */
  replacedBy(term: Term): Item {
    return new Item(term, () => this.range);
  }

  /** A list of other items in the same place. */
  withChildren(items: readonly Item[]): Item {
    return new AssembledItem(items, () => this.range, this.isBare);
  }

  /** `replacement` is the text that would mend it, if it stood in the item's place. */
  problem(
    severity: Problem['severity'],
    code: ProblemCode,
    message: string,
    fix: string,
    replacement?: string,
  ): Problem {
    return { severity, code, message, fix, ...placeAt(this.range), ...(replacement !== undefined && { replacement }) };
  }

  private rangeOfChild(term: List, index: number): Range | undefined {
    this.ranges ??= itemSpans(term);
    return this.ranges[index] ?? this.range;
  }
}

/** A list that the text does not have as it is. */
class AssembledItem extends Item {
  constructor(
    private readonly items: readonly Item[],
    locate: () => Range | undefined,
    isBare: boolean,
  ) {
    super(listOf(items), locate, isBare);
  }

  override children(): Item[] {
    return [...this.items];
  }
}

/** The form that a list of these would have. */
export function formOfItems(items: readonly Item[]): Form<Item> {
  return parse(
    items.map(({ term }) => term),
    items,
    (rest) => new AssembledItem(rest, () => across(rest[0].range, rest[rest.length - 1].range), true),
  );
}

function across(first: Range | undefined, last: Range | undefined): Range | undefined {
  return first && last && { ...first, end: last.end };
}

export function listOf(items: readonly Item[]): List {
  return list(items.map(({ term }) => term));
}

/** Short enough for a message: a long list keeps its first items. */
export function brief(term: Term, room = 70): string {
  const text = printTerm(term);
  if (text.length <= room) return text;
  if (!(term instanceof List)) return `${text.slice(0, room)}…`;
  let shown = '';
  for (const item of term.items) {
    const part = printTerm(item);
    if (shown.length + part.length > room)
      return `(${shown}${item instanceof List && room > 30 ? `${brief(item, 30)} ` : ''}…)`;
    shown += `${part} `;
  }
  return `(${shown.trimEnd()})`;
}

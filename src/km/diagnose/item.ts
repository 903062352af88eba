import { printTerm } from '../syntax/printer.ts';
import { type Problem, placeAt } from '../syntax/problem.ts';
import { itemSpans } from '../syntax/ranges.ts';
import type { Span } from '../syntax/source.ts';
import { List, list, Sym, startsWith, type Term } from '../syntax/term.ts';
import { isTag } from '../terms/notes.ts';
import { W } from '../terms/words.ts';

export interface PlacedTerm {
  readonly term: Term;
  readonly span: Span;
}

/** A term as it stands in a file. Unlike a term, it has a place even if it is a name. */
export class Item {
  private spans: readonly Span[] | undefined;

  constructor(
    readonly term: Term,
    private readonly locate: () => Span | undefined,
  ) {}

  static of({ term, span }: PlacedTerm): Item {
    return new Item(term, () => span);
  }

  get span(): Span | undefined {
    return (this.term instanceof List ? this.term.span : undefined) ?? this.locate();
  }

  /** Empty unless it is a name. */
  get name(): string {
    return this.term instanceof Sym ? this.term.name : '';
  }

  /** As it must be written, so a name has its bars. Messages and fixes use this. */
  get text(): string {
    return printTerm(this.term);
  }

  /** What a list holds, less its comment tags and source marks. */
  children(): Item[] {
    const { term } = this;
    if (!(term instanceof List)) return [];
    const children: Item[] = [];
    for (let index = 0; index < term.items.length; index++) {
      const child = term.items[index];
      if (isTag(child) || startsWith(child, W.at) || startsWith(child, W.comm)) continue;
      children.push(new Item(child, () => this.spanOfChild(term, index)));
    }
    return children;
  }

  private spanOfChild(term: List, index: number): Span | undefined {
    this.spans ??= itemSpans(term);
    return this.spans[index] ?? this.span;
  }

  problem(severity: Problem['severity'], code: string, message: string, fix: string): Problem {
    return { severity, code, message, fix, ...placeAt(this.span) };
  }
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

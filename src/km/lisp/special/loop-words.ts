import { List, Sym, sym, type Term } from '../../syntax/term.ts';
import { bareName } from '../code.ts';
import { malformed } from '../errors.ts';

/** A cursor over the clauses of a `loop`. */
export class LoopWords {
  private position = 0;

  constructor(private readonly items: readonly Term[]) {}

  get isDone(): boolean {
    return this.position >= this.items.length;
  }

  next(): Term {
    if (this.isDone) throw malformed(undefined, 'the rest of a LOOP clause');
    return this.items[this.position++];
  }

  /** Takes the next item if it is one of these words. */
  accept(...words: readonly string[]): string | undefined {
    const item = this.items[this.position];
    if (!(item instanceof Sym && words.includes(bareName(item)))) return undefined;
    this.position++;
    return bareName(item);
  }

  expect(...words: readonly string[]): string {
    const word = this.accept(...words);
    if (word === undefined) throw malformed(this.items[this.position], `one of ${words.join(', ')}`);
    return word;
  }

  /** The forms up to the next word. */
  forms(): Term[] {
    const forms: Term[] = [];
    while (this.items[this.position] instanceof List) forms.push(this.next());
    return forms;
  }

  /** Takes the next item if it is a type. */
  acceptType(): Term | undefined {
    if (this.accept('OF-TYPE')) return this.next();
    const name = this.accept('FIXNUM', 'FLOAT', 'T');
    return name === undefined ? undefined : sym(name);
  }
}

import { Float, type KmNumber, List, Sym, type Term } from '../../syntax/term.ts';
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
    const item = this.items[this.position];
    this.position++;
    return item;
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

  private acceptTypeName(): string | undefined {
    if (!this.accept('OF-TYPE')) return this.accept('FIXNUM', 'FLOAT', 'T');
    const type = this.next();
    return type instanceof Sym ? type.name : undefined;
  }

  /** Takes the next item if it is a type, and gives that type's zero if it is one of numbers. */
  acceptType(): KmNumber | undefined {
    const name = this.acceptTypeName();
    if (name?.endsWith('FLOAT')) return new Float(0, name === 'DOUBLE-FLOAT');
    return /^(FIXNUM|INTEGER|RATIONAL|REAL|NUMBER)$/.test(name ?? '') ? 0 : undefined;
  }
}

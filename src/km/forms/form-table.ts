import type { Demand } from '../reason/reasoner.ts';
import { nearestName } from '../syntax/nearest-name.ts';
import { type List, Sym, sym, type Term } from '../syntax/term.ts';
import type { Values } from '../terms/term-lists.ts';
import { NameTable, RESERVED } from '../terms/words.ts';
import type { Machine } from './machine.ts';

/** A form with its pattern taken apart. */
export interface Entry {
  readonly form: Form;
  /** For each fixed position: the word that must stand there, or the name of its placeholder. */
  readonly tokens: readonly (Sym | string)[];
  /** The name of the placeholder that takes the rest, if there is one. */
  readonly rest: string | undefined;
}

function compile(form: Form, pattern: string): Entry {
  const tokens = pattern.split(' ').map((token) => /^<([a-z.]+)>$/.exec(token)?.[1] ?? sym(token));
  const last = tokens.at(-1);
  const hasRest = typeof last === 'string' && last.endsWith('...');
  return { form, tokens: hasRest ? tokens.slice(0, -1) : tokens, rest: hasRest ? last.slice(0, -3) : undefined };
}

function fits({ tokens, rest }: Entry, items: Values): boolean {
  if (rest === undefined ? items.length !== tokens.length : items.length < tokens.length) return false;
  for (let i = 0; i < tokens.length; i++) if (typeof tokens[i] !== 'string' && tokens[i] !== items[i]) return false;
  return true;
}

export function partsOf({ tokens }: Entry, items: Values): Values {
  const parts: Term[] = [];
  for (let i = 0; i < items.length; i++) if (i >= tokens.length || typeof tokens[i] === 'string') parts.push(items[i]);
  return parts;
}

/** Finds the form of a list by its first word or by its operator. */
export class FormTable {
  readonly entries: readonly Entry[];
  private readonly byHead = new NameTable<Entry[]>();
  private readonly byOperator = new NameTable<Entry[]>();

  constructor(forms: readonly Form[]) {
    this.entries = forms.map((form) => compile(form, form.pattern));
    const shouted = forms
      .filter((form) => form.isCommand)
      .map((form) =>
        compile(
          form,
          form.pattern.replace(/^\S+/, (word) => word.toUpperCase()),
        ),
      );
    for (const entry of [...this.entries, ...shouted]) {
      const [head, operator] = entry.tokens;
      const [index, key] = head instanceof Sym ? [this.byHead, head] : [this.byOperator, operator];
      if (key instanceof Sym) index.set(key, [...(index.get(key) ?? []), entry]);
    }
  }

  private search(entries: readonly Entry[] | undefined, items: Values): Entry | undefined {
    if (entries) for (let i = 0; i < entries.length; i++) if (fits(entries[i], items)) return entries[i];
    return undefined;
  }

  /** A first word that is not reserved may be a frame, as in `(comment has …)`, so an operator after it comes first. */
  find({ items }: List): Entry | undefined {
    const head = items[0];
    const prefixed = this.search(this.byHead.get(head), items);
    if (prefixed && (RESERVED.has(head) || items.length < 2)) return prefixed;
    return (items.length > 1 ? this.search(this.byOperator.get(items[1]), items) : undefined) ?? prefixed;
  }

  /** The pattern that a list with no form was most likely meant to have. */
  nearest({ items }: List): string | undefined {
    const meant = (word: Term | undefined, index: NameTable<Entry[]>, guesses: boolean): Entry[] => {
      if (!(word instanceof Sym)) return [];
      if (!guesses) return index.get(word) ?? [];
      const words = this.entries
        .flatMap(({ tokens }) => tokens.slice(0, 2))
        .flatMap((key) => (key instanceof Sym && index.get(key) && /^[a-z:]/.test(key.name) ? [key.name] : []));
      const guess = /^[a-z:].../i.test(word.name) ? nearestName(word.name, words) : undefined;
      return guess === undefined ? [] : (index.get(sym(guess)) ?? []);
    };
    for (const guesses of [false, true]) {
      const candidates = [...meant(items[0], this.byHead, guesses), ...meant(items[1], this.byOperator, guesses)];
      const [best] = candidates.sort((a, b) => distance(a, items) - distance(b, items));
      if (best) return `(${best.form.pattern})`;
    }
    return undefined;
  }
}

/** Counts the words of the pattern that the list lacks, those that it has less than not at all, and the difference in length. */
function distance({ tokens, rest }: Entry, items: Values): number {
  const words = tokens.filter((token) => token instanceof Sym);
  const present = words.filter((word) => items.includes(word)).length;
  const surplus = items.length - tokens.length;
  return words.length - 3 * present + (rest !== undefined && surplus >= 0 ? 0.5 : Math.abs(surplus));
}

/** `parts` are the items that the pattern's placeholders matched, in order. A `...` placeholder adds all that is left. */
export type Action = (km: Machine, parts: Values, demand: Demand, whole: List) => Values;

export interface Form {
  /**
   * Words, and placeholders that say what an item is: `<expr>`, `<exprs>` (a list of expressions), `<class>`, `<slot>`,
   * `<name>`, `<filler>` (a `(slot (values))`) or `<raw>` (anything). The last may end in `...` to take the rest,
   * and `<chain...>` takes the rest as one expression.
   */
  readonly pattern: string;
  readonly run: Action;
  /** A command opens no goal, is known in upper case too, and may answer NIL in a suite. */
  readonly isCommand: boolean;
}

export function form(pattern: string, run: Action): Form {
  return { pattern, run, isCommand: false };
}

/** For a form that KM first restates as another, so many `times`. */
export function restating(run: Action, times = 1): Action {
  return times === 0 ? run : (km, parts, demand, whole) => km.restating(times, () => run(km, parts, demand, whole));
}

export function command(pattern: string, run: Action): Form {
  return { pattern, run, isCommand: true };
}

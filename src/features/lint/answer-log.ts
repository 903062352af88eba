import { getOrMake, sameItems } from '../../common/collections.ts';

/** One question that was put to the KB. */
interface Answer<Kb, Item, Value = unknown> {
  readonly ask: (kb: Kb) => Value;
  readonly value: Value;
  /** The items whose results rest on it. */
  readonly readers: Set<Item>;
}

/** A result, and the answers that it was worked out from. */
interface Derived<Kb, Item, Result> {
  readonly result: Result;
  readonly answers: readonly Answer<Kb, Item>[];
}

/**
 * Keeps the result for each item from one version of a KB to the next. The work on an item may depend on the item,
 * and on the answers to this log's questions, and on nothing else. If those answers stay the same, so does its result.
 * Items share their questions, so asking each of those again costs far less than the work.
 */
export class AnswerLog<Kb, Item, Result> {
  private readonly tables: Map<unknown, Answer<Kb, Item>>[] = [];
  private readonly derived = new Map<Item, Derived<Kb, Item, Result>>();
  private kb?: Kb;
  private working?: { readonly kb: Kb; readonly item: Item; readonly answers: Answer<Kb, Item>[] };

  /** Gives `ask` for the KB at hand, with its answers logged. Questions with one key must be the same question. */
  question<Args extends readonly unknown[], Value>(
    ask: (kb: Kb, ...args: Args) => Value,
    keyOf: (...args: Args) => unknown = (...args) => args[0],
  ): (...args: Args) => Value {
    const table = new Map<unknown, Answer<Kb, Item, Value>>();
    this.tables.push(table);
    const answerTo = (args: Args, kb: Kb): Answer<Kb, Item, Value> => {
      const answer = { ask: (later: Kb) => ask(later, ...args), value: ask(kb, ...args), readers: new Set<Item>() };
      table.set(keyOf(...args), answer);
      return answer;
    };
    return (...args) => {
      if (this.working === undefined) throw new Error('A logged question was asked outside the work on an item.');
      const { kb, item, answers } = this.working;
      const answer = table.get(keyOf(...args)) ?? answerTo(args, kb);
      const { readers } = answer;
      if (readers.size < readers.add(item).size) answers.push(answer);
      return answer.value;
    };
  }

  /** The result of `work` for each item in this version of the KB. Any other item is forgotten. */
  resultsIn(kb: Kb, items: readonly Item[], work: (item: Item) => Result): Result[] {
    const wanted = new Set(items);
    for (const item of this.derived.keys()) if (!wanted.has(item)) this.forget(item);
    for (const table of this.tables) {
      table.forEach(({ ask, value, readers }, key) => {
        if (readers.size > 0 && (kb === this.kb || isSame(ask(kb), value))) return;
        table.delete(key);
        for (const item of readers) this.forget(item);
      });
    }
    this.kb = kb;
    return items.map((item) => getOrMake(this.derived, item, () => this.derive(kb, item, work)).result);
  }

  private derive(kb: Kb, item: Item, work: (item: Item) => Result): Derived<Kb, Item, Result> {
    const answers: Answer<Kb, Item>[] = [];
    this.working = { kb, item, answers };
    try {
      return { result: work(item), answers };
    } finally {
      this.working = undefined;
    }
  }

  private forget(item: Item): void {
    for (const { readers } of this.derived.get(item)?.answers ?? []) readers.delete(item);
    this.derived.delete(item);
  }
}

/** Arrays, sets and plain objects are compared by what they hold, in order. Anything else is compared by identity. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) return sameItems(a, b, isSame);
  if (a instanceof Set && b instanceof Set) return isSame([...a], [...b]);
  if (!isPlain(a) || !isPlain(b)) return false;
  for (const key in a) if (!isSame(a[key], b[key])) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return value?.constructor === Object;
}

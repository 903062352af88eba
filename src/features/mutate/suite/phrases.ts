import { answerText } from '../../../compare/index.ts';

/** Such as `age 24`, `3 shifts` or `has band *Young`. */
export interface Phrase {
  /** The same for two phrases about one thing. */
  readonly label: string;
  readonly text: string;
  /** If it can be the cell of a table: the value, and the words before and after it. */
  readonly cell?: { readonly value: string; readonly before: string; readonly after: string };
  /** How the tests that read it went. */
  readonly turns?: string;
}

/** What a test is about, in the KB's own words: `a Driver with age 24 has band *Young`. */
export interface Title {
  /** Such as `a Driver`, or `after Borrow, a Renew`. */
  readonly subject: string;
  /** What the rule read, the most decisive first, and then what the test states. */
  readonly facts: readonly Phrase[];
  /** How many of those the rule read. */
  readonly decisive: number;
  readonly outcome: Phrase;
  /** Those of its other steps. */
  readonly further: readonly string[];
}

export function countPhrase(label: string, count: string, name = label): Phrase {
  return { label, text: `${count} ${name}`, cell: { value: count, before: '', after: ` ${name}` } };
}

/** As the cell of a table has it: a lone value needs no parentheses. */
export function cellOf(values: readonly string[]): string {
  return values.length === 1 && !/^\(|#\|/.test(values[0]) ? values[0] : answerText(values);
}

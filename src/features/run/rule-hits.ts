import { List, type Observer, printTerm, type Rule } from '../../km/index.ts';
import type { RuleHits } from './results.ts';
import type { RulePlace, TaskResult } from './task.ts';

/** Notes which rules each test of one task uses. */
export class RuleLog implements Observer {
  readonly rules = new Set<Rule>();
  readonly used: string[] = [];
  private readonly current = new Set<Rule>();

  ruleUsed(rule: Rule): void {
    this.current.add(rule);
  }

  /** With `counts` false, what the test used is dropped. */
  endTest(counts = true): void {
    if (counts) for (const id of new Set(placesOf(this.current).map((place) => place.id))) this.used.push(id);
    this.current.clear();
  }

  /** These count towards the total. */
  declare(rules: readonly Rule[]): void {
    for (const rule of rules) this.rules.add(rule);
  }
}

export function placesOf(rules: Iterable<Rule>): RulePlace[] {
  return [...rules].flatMap(({ span, expression }) => {
    if (span === undefined) return [];
    const place = span.source.locate(span.offset);
    // Names and numbers may share the place of the list that holds them.
    const atom = expression instanceof List ? '' : printTerm(expression);
    return { ...place, id: `${place.file}:${place.line}:${place.column}:${atom}` };
  });
}

/** Adds up what the tasks report, in any order. */
export class RuleTally {
  private readonly places = new Map<string, RulePlace>();
  private readonly hits = new Map<string, number>();

  add({ rules = [], rulesUsed = [] }: TaskResult): void {
    for (const place of rules) this.places.set(place.id, place);
    for (const id of rulesUsed) this.hits.set(id, (this.hits.get(id) ?? 0) + 1);
  }

  totals(): RuleHits[] {
    return [...this.places.values()]
      .sort((a, b) => byText(a.file, b.file) || a.line - b.line || a.column - b.column || byText(a.id, b.id))
      .map(({ id, ...place }) => ({ ...place, hits: this.hits.get(id) ?? 0 }));
  }
}

function byText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

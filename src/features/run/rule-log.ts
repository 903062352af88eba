import { List, type Observer, printTerm, type Rule } from '../../km/index.ts';
import type { RulePlace, TaskResult } from './task.ts';

/** Notes which rules each test of one task uses. */
export class RuleLog implements Observer {
  private readonly rules = new Set<Rule>();
  private readonly used: string[] = [];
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

  findings(): Pick<TaskResult, 'rules' | 'rulesUsed'> {
    return { rules: placesOf(this.rules), rulesUsed: this.used };
  }
}

function placesOf(rules: Iterable<Rule>): RulePlace[] {
  return [...rules].flatMap(({ span, expression }) => {
    if (span === undefined) return [];
    const place = span.source.locate(span.offset);
    // Names and numbers may share the place of the list that holds them.
    const atom = expression instanceof List ? '' : printTerm(expression);
    return { ...place, id: `${place.file}:${place.line}:${place.column}:${atom}` };
  });
}
